package wirewrap.rtl.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import wirewrap.rtl.electrical.TimingResult;
import wirewrap.rtl.electrical.Volts;

/**
 * Runs one netlist, on one thread. Nets go by their cells' ids. A value is two words, as in Verilog's PLI: a bit is Z
 * where only {@code unknown} is set, and X where both are.
 *
 * <p>What {@link #drive} and {@link #store} change counts as changing together, at the present time, when something
 * next runs or reads. Before the first such call they give the power-up values. Power-up makes no edges, and waits for
 * no propagation delay.
 *
 * <p>Forcing a net is driving the sources of a FORCE cell, so only a netlist with faults in it pays for them.
 */
public interface Engine {
    long NEVER = Long.MAX_VALUE;

    /** How often listeners may change something within one instant, before it counts as not settling. */
    int MOST_LISTENER_ROUNDS = 100_000;

    long now();

    /** When the next clock edge, delay or wake-up falls, or {@link #NEVER}. */
    long nextEvent();

    /**
     * Runs every instant up to and including this time, and leaves {@link #now} there; or, after {@link #stop}, at the
     * instant of the stop.
     *
     * @throws wirewrap.rtl.electrical.OscillationException if an instant does not settle
     */
    void runUntil(long picos);

    /** From a listener: ends {@link #runUntil} once the present instant has settled. */
    void stop();

    /** Whether {@link #stop} was called during the last {@link #runUntil}, even at its very end. */
    boolean wasStopped();

    /** Sets a SOURCE. With two values, an unknown bit is 1. */
    void drive(int source, long value, long unknown);

    /** Sets an ANALOG_SOURCE. */
    void drive(int source, Volts volts);

    /** Overwrites a word of a MEMORY, or as word 0, a REGISTER or LATCH. */
    void store(int storage, int word, long value, long unknown);

    long value(int cell);

    long unknown(int cell);

    Volts volts(int cell);

    long wordValue(int memory, int word);

    long wordUnknown(int memory, int word);

    /**
     * Calls the listener after each settled instant that leaves the net different from before; for an analog net, with
     * other {@link Volts}. It is not called for the value that the net has now. It may read, drive, store, watch,
     * unwatch and stop; what it changes settles at the same time, once all the listeners have been called.
     */
    void watch(int cell, Listener listener);

    void unwatch(int cell, Listener listener);

    /**
     * Like {@link #watch}, for up to 64 one-bit nets as one word, the first lowest. The listener may hear a value more
     * than once. Gives the way to stop.
     */
    default Runnable watchBits(List<Integer> cells, Listener listener) {
        BitReader reader = bitReader(cells);
        long[] values = new long[1];
        long[] unknown = new long[1];
        Listener each = (any, alsoAny) -> {
            reader.read(values, unknown);
            listener.changed(values[0], unknown[0]);
        };
        cells.forEach(cell -> watch(cell, each));
        return () -> cells.forEach(cell -> unwatch(cell, each));
    }

    /** Everything that decides what happens next, immutable, and equal where the states are. */
    State snapshot();

    /**
     * Takes a snapshot from an engine of this kind, on this netlist or on another derived from the same one as
     * written. Sources that it lacks take their initial values. Restoring makes no edges and calls no listener, and
     * listeners stay.
     */
    void restore(State state);

    /**
     * Asked before anything else: a way to put the engine back as it was built, before power-up, where that is cheaper
     * than building another. No listener may be left on it then.
     */
    default Optional<Runnable> restarter() {
        return Optional.empty();
    }

    /** What the run has found about timing so far. Empty on an engine that checks none. */
    default List<TimingResult> timing() {
        return List.of();
    }

    /**
     * Told of every violation as it happens, repeats too, with its result so far. A contention or a float is told as
     * time moves on from its beginning, and before that whenever {@link #timing} finds it standing.
     */
    default void onViolation(Consumer<TimingResult> listener) {}

    /** Drives many one-bit sources at once: source i from bit i % 64 of word i / 64. */
    default BitWriter bitWriter(List<Integer> sources) {
        return bits -> {
            for (int i = 0; i < sources.size(); i++) {
                drive(sources.get(i), bits[i / Long.SIZE] >>> i & 1, 0);
            }
        };
    }

    /** Reads many one-bit nets at once, packed as for {@link #bitWriter}. */
    default BitReader bitReader(List<Integer> cells) {
        return (values, unknown) -> {
            Arrays.fill(values, 0);
            Arrays.fill(unknown, 0);
            for (int i = 0; i < cells.size(); i++) {
                values[i / Long.SIZE] |= value(cells.get(i)) << i;
                unknown[i / Long.SIZE] |= unknown(cells.get(i)) << i;
            }
        };
    }

    /** A quicker way through whole cycles, which an engine may have where one clock's rise is all that ever acts. */
    default Optional<Lockstep> lockstep(List<Integer> sources, List<Integer> cells) {
        return Optional.empty();
    }

    interface Lockstep {
        /** True while the clock is low and nothing is watched. */
        boolean isReady();

        /** When ready: drives the sources, reads the cells, and runs until the clock has next risen and fallen. */
        void cycle(long[] inputs, long[] outputs);

        /** A {@link #cycle} for each of the first so many rows. */
        default void cycles(int count, long[][] inputs, long[][] outputs) {
            for (int i = 0; i < count; i++) {
                cycle(inputs[i], outputs[i]);
            }
        }
    }

    @FunctionalInterface
    interface BitWriter {
        void drive(long[] bits);
    }

    @FunctionalInterface
    interface BitReader {
        void read(long[] values, long[] unknown);
    }

    @FunctionalInterface
    interface Listener {
        void changed(long value, long unknown);
    }

    interface State {}
}
