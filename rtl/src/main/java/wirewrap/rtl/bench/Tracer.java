package wirewrap.rtl.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import wirewrap.rtl.electrical.TimingResult;
import wirewrap.rtl.internal.names.Target;
import wirewrap.rtl.internal.netlist.Bits;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.sim.Probes;
import wirewrap.rtl.internal.sim.Sampler;
import wirewrap.rtl.internal.sim.Simulation;
import wirewrap.rtl.internal.sim.Spool;
import wirewrap.rtl.internal.wave.Backlog;
import wirewrap.rtl.internal.wave.GateCone;
import wirewrap.rtl.internal.wave.GateWave;
import wirewrap.waveforms.io.BadInputException;
import wirewrap.waveforms.time.Time;
import wirewrap.waveforms.vcd.VcdWriter;

/** Streams a run to a VCD file. */
final class Tracer implements Probe {
    private static final int SHOWN_OF_ALL = 64;
    private static final int NOTED_AT_ONCE = 4;

    /** Fewer one-bit nets than this are watched one by one, and so are those that have nearly as many roots. */
    private static final int FEWEST_GATES = 64;

    private record Declared(Target target, int id, boolean isPlainBit) {}

    private final Simulation simulation;
    private final Path file;
    private final VcdWriter writer;
    private final WavePen pen;
    private final Backlog backlog;
    private final Sampler sampler;
    private final Set<String> noted = new LinkedHashSet<>();
    private final boolean timed;
    private Runnable stopFollowingRigs = () -> {};
    private long notedAt;
    private boolean begun;
    private boolean ended;

    Tracer(
            Simulation simulation,
            Probes probes,
            Wave wave,
            List<Target> targets,
            boolean timed,
            Optional<Spool> goodWave) {
        this.simulation = simulation;
        this.file = wave.file;
        this.timed = timed;
        writer = new VcdWriter(file, new Time(1), wave.until.orElse(Time.seconds(1)));
        pen = new WavePen(writer, goodWave);
        wave.focus.ifPresent(
                focus -> writer.focus(focus.from().picos(), focus.to().picos()));
        int violations = timed ? writer.text(List.of("timing", "violation")) : -1;
        if (timed) {
            writer.show(violations);
            simulation.maker().onViolation(result -> note(violations, result));
        }
        List<Declared> others = new ArrayList<>();
        for (Target target : targets) {
            boolean shown = !wave.signals.isEmpty() || others.size() < SHOWN_OF_ALL;
            others.add(new Declared(target, pen.declare(probes, target, shown), isPlainBit(probes, target)));
        }
        List<Declared> bits = timed || goodWave.isPresent()
                ? List.of()
                : others.stream().filter(Declared::isPlainBit).toList();
        List<Cell> nets = bits.stream().map(bit -> bit.target().cell()).toList();
        Optional<GateCone> cone = Optional.of(nets)
                .filter(any -> nets.size() >= FEWEST_GATES)
                .map(any -> new GateCone(simulation.written(), nets))
                .filter(gates -> 2 * gates.roots().size() <= nets.size());
        if (cone.isPresent()) {
            VcdWriter.Bits together =
                    writer.bits(bits.stream().map(Declared::id).toList());
            others.removeIf(Declared::isPlainBit);
            backlog = new Backlog(pen, new GateWave(cone.get(), nets, together));
            cone.get().roots().forEach(root -> simulation.observe(root.id()));
        } else {
            backlog = new Backlog(pen);
        }
        sampler = new Sampler(simulation, backlog);
        others.forEach(other -> simulation.observe(other.target().cell().id()));
        Runnable begin = () -> {
            if (!ended) {
                begun = true;
                others.forEach(other -> sampler.follow(other.target(), other.id()));
                cone.ifPresent(this::followRoots);
                if (timed) {
                    text(violations, simulation.now(), "none");
                }
            }
        };
        if (wave.from.picos() <= simulation.now()) {
            begin.run();
        } else {
            simulation.at(wave.from.picos(), begin);
        }
        wave.until.ifPresent(time -> simulation.at(time.picos(), this::end));
    }

    private static boolean isPlainBit(Probes probes, Target target) {
        return target.cell().width() == 1 && probes.shape(target).states().isEmpty();
    }

    /** A gate that is forced or faulty no longer follows its inputs, so it is watched too. */
    private void followRoots(GateCone cone) {
        Consumer<List<Cell>> follow = word -> sampler.follow(word, cone.idOf(word));
        cone.rootsInWords().forEach(follow);
        stopFollowingRigs =
                simulation.onRig(rig -> cone.takeRewired(rig).forEach(gate -> follow.accept(List.of(gate))));
    }

    private void text(int id, long picos, String text) {
        backlog.later(picos, () -> pen.text(id, picos, text));
    }

    /** Refuses a bad wave before any file is touched, and gives its signals. */
    static List<Target> vetted(Simulation simulation, Wave wave) {
        Time start = new Time(Math.max(wave.from.picos(), simulation.now()));
        if (wave.until.filter(end -> end.compareTo(start) < 0).isPresent()) {
            throw new BadInputException(
                    wave.file + ": the wave would end at " + wave.until.get() + ", before it starts at " + start);
        }
        return Sampler.targets(simulation.names(), wave.signals);
    }

    static int declare(VcdWriter writer, Probes probes, Target target) {
        return declare(writer, probes, target, List.of(), "");
    }

    static int declare(VcdWriter writer, Probes probes, Target target, List<String> root, String ending) {
        Cell cell = target.cell();
        List<String> path = new ArrayList<>(root);
        path.addAll(cell.scope().names());
        path.add(cell.name() + ending + Bits.suffix(target.low(), target.width(), cell.width()));
        if (cell.isAnalog()) {
            return writer.analog(path);
        }
        int id = writer.digital(path, target.width());
        Map<Long, String> states = probes.shape(target).states();
        if (!states.isEmpty()) {
            writer.nameStates(id, states);
        }
        return id;
    }

    Path file() {
        return file;
    }

    /** Whether the file holds the present instant. */
    boolean isRecording() {
        return begun && !ended;
    }

    void mark(Time time) {
        writer.mark(time.picos());
    }

    @Override
    public void close() {
        try (writer) {
            end();
        }
    }

    private void note(int id, TimingResult result) {
        if (isRecording()) {
            long now = sampler.catchUp();
            writer.mark(now);
            if (now != notedAt) {
                notedAt = now;
                noted.clear();
            }
            // The count makes a repeat a change. A viewer shows one value at a time, so the last sums up its instant.
            noted.add(result.part() + "." + result.pin() + " " + result.rule() + " #" + result.violations());
            String more = noted.size() > NOTED_AT_ONCE ? "; " + (noted.size() - NOTED_AT_ONCE) + " more" : "";
            text(id, now, noted.stream().limit(NOTED_AT_ONCE).collect(Collectors.joining("; ")) + more);
        }
    }

    private void end() {
        try {
            if (isRecording() && timed && simulation.isPowered()) {
                // Asking brings out a contention or a float that begins as the wave ends.
                List<TimingResult> unused = simulation.engine().timing();
            }
        } finally {
            if (isRecording()) {
                ended = true;
                stopFollowingRigs.run();
                long end = sampler.stop();
                backlog.drain();
                pen.end(end);
            }
            ended = true;
        }
    }
}
