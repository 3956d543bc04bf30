package wirewrap.rtl.internal.compiled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wirewrap.rtl.internal.compiled.shortcut.Watched;

/** Counts the watches on each cause and each net, so that a run knows cheaply which changes may be heard. */
final class WatchCounts implements Watched {
    /** For a watch of several nets. */
    static final int NO_LITERAL = -1;

    private record Net(long causes, int watches) {}

    private final int[] watchesOfCause = new int[Long.SIZE];
    private final Map<Integer, Net> nets = new HashMap<>();
    private long version;
    private long causes;
    private int size;

    /** The step is 1 for a new watch, and -1 for one that ends. */
    void count(int literal, long watchCauses, int step) {
        version++;
        size += step;
        add(watchesOfCause, watchCauses, step);
        causes = causesIn(watchesOfCause);
        if (literal != NO_LITERAL) {
            nets.merge(
                    literal,
                    new Net(watchCauses, step),
                    (net, more) -> net.watches() + step == 0 ? null : new Net(watchCauses, net.watches() + step));
        }
    }

    int size() {
        return size;
    }

    /** No watched net changes without one of these. */
    long causes() {
        return causes;
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    public Set<Integer> literals() {
        return nets.keySet();
    }

    @Override
    public long causesOtherThan(List<Integer> literals) {
        int[] counts = watchesOfCause.clone();
        for (int literal : literals) {
            Net net = nets.get(literal);
            if (net != null) {
                add(counts, net.causes(), -net.watches());
            }
        }
        return causesIn(counts);
    }

    private static void add(int[] counts, long causes, int watches) {
        for (long left = causes; left != 0; left &= left - 1) {
            counts[Long.numberOfTrailingZeros(left)] += watches;
        }
    }

    private static long causesIn(int[] counts) {
        long causes = 0;
        for (int cause = 0; cause < Long.SIZE; cause++) {
            causes |= counts[cause] > 0 ? 1L << cause : 0;
        }
        return causes;
    }
}
