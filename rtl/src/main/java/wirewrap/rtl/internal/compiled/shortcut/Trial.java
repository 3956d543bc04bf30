package wirewrap.rtl.internal.compiled.shortcut;

import java.util.function.LongSupplier;

/**
 * Now and then runs short laps with shortcuts and without, and times them. Their gain hangs on the processor's caches
 * and its guessing of branches, which no count foretells. The verdict changes nothing but the speed.
 */
final class Trial {
    private static final int PAIRS = 15;
    private static final int EDGES_IN_LAP = 4096;

    private final LongSupplier nanos;
    private long interval;
    private long edgesLeft;

    /** Odd in a lap with shortcuts, even in one without, and 0 between trials. */
    private int lap;

    private long lapBegan;
    private long timeWith;
    private int wins;
    private int losses;

    /** The first comes after so many edges, and each later one after twice as many as the last. */
    Trial(long interval, LongSupplier nanos) {
        this.interval = interval;
        this.nanos = nanos;
        edgesLeft = interval;
    }

    boolean allowsShortcuts() {
        return lap == 0 || lap % 2 == 1;
    }

    /** How many edges may run before they are counted. */
    int room() {
        return (int) Math.min(EDGES_IN_LAP, edgesLeft);
    }

    /** Counts edges, and gives false if shortcuts have just lost a second trial running: at the first, many may be new. */
    boolean pass(int edges) {
        edgesLeft -= edges;
        return edgesLeft > 0 || nextLap();
    }

    private boolean nextLap() {
        long time = nanos.getAsLong() - lapBegan;
        lapBegan += time;
        if (lap == 0) {
            wins = 0;
        } else if (allowsShortcuts()) {
            timeWith = time;
        } else if (timeWith < time) {
            wins++;
        }
        if (lap++ < 2 * PAIRS) {
            edgesLeft = EDGES_IN_LAP;
            return true;
        }
        lap = 0;
        interval *= 2;
        edgesLeft = interval;
        losses = 2 * wins > PAIRS ? 0 : losses + 1;
        return losses < 2;
    }
}
