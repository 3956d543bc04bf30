package wirewrap.rtl.internal.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.names.Names;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.rig.Effect;
import wirewrap.rtl.internal.rig.Hook;
import wirewrap.rtl.internal.rig.Rig;

/**
 * One run of a netlist, in terms of its cells as written. The engine is built as late as possible, so that it knows
 * what is watched and forced. A hook that comes later costs a new engine, which takes over from a snapshot.
 */
public final class Simulation {
    /** Everything that {@link #restore} needs. */
    public record Saved(
            Simulation owner,
            long now,
            Engine.State state,
            List<Hook> hooks,
            List<Effects.Entry> effects,
            List<Agenda.Entry> agenda,
            Map<Integer, long[]> sources) {}

    /** It outlasts engines. {@code start} has one watch, and gives the way to stop that. */
    private static final class Watch {
        final Function<Engine, Runnable> start;
        final Runnable begin;
        Runnable stop = () -> {};

        Watch(Function<Engine, Runnable> start, Runnable begin) {
            this.start = start;
            this.begin = begin;
        }

        void moveTo(Engine engine) {
            stop = start.apply(engine);
        }
    }

    private final Netlist written;
    private final Names names;
    private final EngineMaker maker;
    private final Agenda agenda = new Agenda();
    private final List<Hook> hooks = new ArrayList<>();
    private final Effects effects = new Effects(this::work);
    private final Set<Watch> watches = new LinkedHashSet<>();
    private final Changes pending = new Changes();

    /** Value and unknown of each SOURCE, kept here since reading the engine would settle what is half changed. */
    private final Map<Integer, long[]> sources = new HashMap<>();

    private final List<Consumer<Rig>> rigListeners = new ArrayList<>();
    private final Limit limit = new Limit();

    private Rig rig;
    private @Nullable Engine engine;
    private @Nullable Pacer pacer;
    private boolean running;
    private boolean acting;
    private boolean stopped;

    public Simulation(Netlist written, EngineMaker maker) {
        this.written = written;
        this.names = new Names(written);
        this.maker = maker;
        this.rig = new Rig(written, List.of());
    }

    public EngineMaker maker() {
        return maker;
    }

    /** Once, when the run is about to go past this time, the action is called. It may read, or end the run by throwing. */
    public void limit(long picos, Runnable action) {
        limit.set(picos, action);
    }

    public Netlist written() {
        return written;
    }

    public Names names() {
        return names;
    }

    public boolean isPowered() {
        return engine != null;
    }

    /** The netlist that the engine runs, with the hooks in it. It powers up. */
    public Rig rig() {
        engine();
        return rig;
    }

    /** Powers up if need be. Do not keep the result across {@link #attach} or {@link #restore}. */
    public Engine engine() {
        Engine present = unchanged();
        pending.giveTo(present);
        return present;
    }

    /** The engine without the changes made since it last ran, so that a new listener can still see what they cause. */
    Engine unchanged() {
        if (engine != null) {
            return engine;
        }
        Engine built = build();
        pending.powerUp(built);
        engine = built;
        watches.forEach(watch -> watch.moveTo(built));
        List.copyOf(watches).forEach(watch -> watch.begin.run());
        List.copyOf(rigListeners).forEach(listener -> listener.accept(rig));
        return built;
    }

    int seen(int cell) {
        return rig.seen(cell);
    }

    public long now() {
        return engine == null ? 0 : engine.now();
    }

    /** Changes something; before power-up, that gives its first value. */
    public void change(Consumer<Engine> action) {
        if (running) {
            action.accept(engine());
        } else {
            pending.add(action);
        }
    }

    /** Clears some bits of a stored word, and then inverts some. */
    void rewrite(Cell storage, int word, long cleared, long inverted) {
        pending.rewrite(storage, word, cleared, inverted);
        if (running) {
            engine();
        }
    }

    /** Sets the masked bits of a SOURCE. */
    public void drive(int source, long mask, long value, long unknown) {
        long[] old = sources.getOrDefault(source, new long[2]);
        long[] next = {(old[0] & ~mask) | (value & mask), (old[1] & ~mask) | (unknown & mask)};
        sources.put(source, next);
        change(target -> target.drive(source, next[0], next[1]));
    }

    public long value(int cell) {
        return settled().value(rig.seen(cell));
    }

    public long unknown(int cell) {
        return settled().unknown(rig.seen(cell));
    }

    /** Listeners hear of pending changes inside a run, where they can stop it and cannot start another. */
    Engine settled() {
        limit.calledAt(now());
        if (acting && !running && !pending.isEmpty()) {
            step(now(), until -> engine().runUntil(until));
        } else if (!running && !pending.isEmpty()) {
            runUntil(now());
        }
        return engine();
    }

    /** Says that a cell will be read often. */
    public void observe(int cell) {
        maker.observe(cell);
    }

    /** {@code begin} runs when the engine is there to read, and after each restore. Gives the way to stop watching. */
    Runnable watch(int cell, Engine.Listener listener, Runnable begin) {
        observe(cell);
        return keep(new Watch(
                target -> {
                    int seen = rig.seen(cell);
                    target.watch(seen, listener);
                    return () -> target.unwatch(seen, listener);
                },
                begin));
    }

    /** Like {@link #watch}, for {@link Engine#watchBits}. The listener is also given the word at each beginning. */
    Runnable watchBits(List<Integer> cells, Engine.Listener listener) {
        cells.forEach(this::observe);
        return keep(new Watch(target -> target.watchBits(seen(cells), listener), () -> {
            long[] values = new long[1];
            long[] unknown = new long[1];
            unchanged().bitReader(seen(cells)).read(values, unknown);
            listener.changed(values[0], unknown[0]);
        }));
    }

    private List<Integer> seen(List<Integer> cells) {
        return cells.stream().map(rig::seen).toList();
    }

    private Runnable keep(Watch watch) {
        watches.add(watch);
        if (engine != null) {
            watch.moveTo(engine);
            watch.begin.run();
        }
        return () -> {
            if (watches.remove(watch)) {
                watch.stop.run();
            }
        };
    }

    /** Tells of the rig that runs now, if one does, and of each later one. Gives the way to stop. */
    public Runnable onRig(Consumer<Rig> listener) {
        rigListeners.add(listener);
        if (engine != null) {
            listener.accept(rig);
        }
        return () -> rigListeners.remove(listener);
    }

    public void onProgress(LongConsumer listener) {
        pacer = new Pacer(listener);
    }

    /** The action follows whatever else happens at its time. */
    public void at(long picos, Runnable action) {
        agenda.add(Math.max(picos, now()), action);
        if (running) {
            engine().stop();
        }
    }

    public long nextEvent() {
        return Math.min(engine().nextEvent(), agenda.next());
    }

    public void runUntil(long picos) {
        runUntil(picos, until -> engine().runUntil(until));
    }

    /** Runs by a stepper of the caller's own, which brings the engine to the times that it is given. */
    public void runUntil(long picos, LongConsumer stepper) {
        if (running || acting) {
            throw new IllegalStateException("an action cannot run the bench: it is called from inside a run");
        }
        limit.calledAt(now());
        stopped = false;
        engine();
        do {
            acting = true;
            try {
                agenda.runDue(now());
            } finally {
                acting = false;
            }
            // After a stop, only what is still due at this instant remains to be done.
            boolean atLimit = now() >= limit.picos();
            step(stopped || atLimit ? now() : Math.min(Math.min(picos, limit.picos()), agenda.next()), stepper);
            if (atLimit && !stopped && now() < Math.min(picos, agenda.next())) {
                limit.reached();
            }
        } while (agenda.next() <= now() || (!stopped && now() < picos));
    }

    private void step(long until, LongConsumer stepper) {
        engine();
        running = true;
        try {
            stepper.accept(pacer == null ? until : Math.min(until, pacer.sliceEnd(now())));
        } finally {
            running = false;
        }
    }

    /** From a listener: ends the run once this instant has settled. */
    public void stop() {
        stopped = true;
        if (running) {
            engine().stop();
        }
    }

    /** Builds hooks into the netlist, where they are not yet. */
    public void attach(List<Hook> wanted) {
        List<Hook> fresh =
                wanted.stream().distinct().filter(hook -> !hooks.contains(hook)).toList();
        if (!fresh.isEmpty()) {
            requireAtRest("force a net for the first time");
            Engine.State state = engine == null ? null : engine.snapshot();
            hooks.addAll(fresh);
            if (state != null) {
                replaceEngine(state);
            }
        }
    }

    List<Hook> hooks() {
        return hooks;
    }

    public Effects effects() {
        return effects;
    }

    public Saved snapshot() {
        requireAtRest("take a snapshot");
        Engine.State state = settled().snapshot();
        return new Saved(this, now(), state, List.copyOf(hooks), effects.save(), agenda.save(), Map.copyOf(sources));
    }

    public void restore(Saved saved) {
        requireAtRest("restore a snapshot");
        if (saved.owner() != this) {
            throw new IllegalArgumentException("this snapshot is of another bench");
        }
        pending.clear();
        effects.restore(saved.effects());
        sources.clear();
        sources.putAll(saved.sources());
        agenda.restore(saved.agenda());
        // Idle hooks can stay, which saves compiling again when the same fault is tried once more.
        int shared = saved.hooks().size();
        if (hooks.size() >= shared
                && hooks.subList(0, shared).equals(saved.hooks())
                && hooks.subList(shared, hooks.size()).stream().allMatch(Hook::canRest)) {
            engine().restore(saved.state());
        } else {
            hooks.clear();
            hooks.addAll(saved.hooks());
            replaceEngine(saved.state());
        }
        List.copyOf(watches).forEach(watch -> watch.begin.run());
    }

    private void work(Effect effect) {
        Hook hook = effect.hook();
        if (hook.canRest()) {
            change(target -> {
                Rig.Controls controls = rig.controls(hook);
                long mask = rig.netlist().cell(controls.keep()).mask();
                target.drive(controls.keep(), ~effect.clear() & mask, 0);
                target.drive(controls.invert(), effect.invert() & mask, 0);
                target.drive(controls.floating(), effect.floating() & mask, 0);
            });
        }
    }

    private void replaceEngine(Engine.State state) {
        Engine built = build();
        built.restore(state);
        watches.forEach(watch -> watch.moveTo(built));
        engine = built;
        List.copyOf(rigListeners).forEach(listener -> listener.accept(rig));
    }

    private Engine build() {
        rig = new Rig(written, hooks);
        return maker.build(rig);
    }

    private void requireAtRest(String action) {
        if (running) {
            throw new IllegalStateException("a listener cannot " + action + ": hand that to at(now(), ...)");
        }
    }
}
