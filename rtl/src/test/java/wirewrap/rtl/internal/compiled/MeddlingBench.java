package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import wirewrap.rtl.electrical.OscillationException;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;

/** Leaves an engine alone for many edges at a time, and between them drives, stores, watches and restores at random. */
final class MeddlingBench {
    private record Heard(long picos, int listener, long value, long unknown) {}

    private final Netlist netlist;
    private final Engine engine;
    private final Random random;
    private final List<Cell> nets;
    private final List<Heard> heard = new ArrayList<>();
    private int listeners;

    private MeddlingBench(Netlist netlist, Engine engine, long seed) {
        this.netlist = netlist;
        this.engine = engine;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        nets = RandomDesign.netsOf(netlist);
    }

    /** All that it hears, and what {@code state} makes of the engine after each stride. */
    static List<Object> log(Netlist netlist, Engine engine, long seed, Function<Engine, Object> state) {
        List<Object> log = new ArrayList<>();
        try {
            new MeddlingBench(netlist, engine, seed).run(log, state);
        } catch (OscillationException e) {
            log.add("oscillates at " + engine.now());
        }
        return log;
    }

    private void run(List<Object> log, Function<Engine, Object> state) {
        Engine.State saved = engine.snapshot();
        for (int i = random.nextInt(3); i > 0; i--) {
            engine.watch(anyNet(), listener());
        }
        for (int stride = 0; stride < 40; stride++) {
            int net = anyNet();
            Engine.Listener listener = listener();
            if (random.nextInt(4) == 0) {
                engine.watch(net, listener);
            }
            engine.runUntil(engine.now() + random.nextInt(200));
            engine.unwatch(net, listener);
            // Within an instant, listeners are told in any order.
            heard.sort(Comparator.comparingLong(Heard::picos).thenComparingInt(Heard::listener));
            log.add(List.of(List.copyOf(heard), engine.value(net), engine.unknown(net), state.apply(engine)));
            heard.clear();
            netlist.cells().forEach(this::meddle);
            if (random.nextInt(20) == 0) {
                Engine.State earlier = saved;
                saved = engine.snapshot();
                engine.restore(earlier);
            }
        }
    }

    private Engine.Listener listener() {
        int number = listeners++;
        return (value, unknown) -> heard.add(new Heard(engine.now(), number, value, unknown));
    }

    private int anyNet() {
        return nets.get(random.nextInt(nets.size())).id();
    }

    private void meddle(Cell cell) {
        if (cell.op() == Op.SOURCE && random.nextInt(10) == 0) {
            engine.drive(cell.id(), random.nextLong() & cell.mask(), 0);
        } else if ((cell.op() == Op.REGISTER || cell.op() == Op.MEMORY) && random.nextInt(60) == 0) {
            engine.store(cell.id(), 0, random.nextLong() & cell.mask(), 0);
        }
    }
}
