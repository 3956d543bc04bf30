package wirewrap.rtl.internal.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wirewrap.rtl.internal.sim.Pen;

/** Changes that wait to be written, in the order of time. A negative id is that of a word of a {@link GateWave}'s roots. */
final class Batch {
    private static final int WORDS = 4;
    private static final long ANALOG = 1L << Integer.SIZE;
    private static final long ACTION = 2L << Integer.SIZE;

    private final List<Runnable> actions = new ArrayList<>();
    private long[] words = new long[WORDS * 64];
    private int size;

    void digital(int id, long picos, long value, long unknown) {
        add(picos, id, value, unknown);
    }

    void analog(int id, long picos, double volts) {
        add(picos, ANALOG | id, Double.doubleToRawLongBits(volts), 0);
    }

    void action(long picos, Runnable action) {
        add(picos, ACTION, actions.size(), 0);
        actions.add(action);
    }

    private void add(long picos, long subject, long value, long unknown) {
        int at = WORDS * size++;
        if (at == words.length) {
            words = Arrays.copyOf(words, 2 * at);
        }
        words[at] = picos;
        words[at + 1] = subject;
        words[at + 2] = value;
        words[at + 3] = unknown;
    }

    int size() {
        return size;
    }

    long picos(int change) {
        return words[WORDS * change];
    }

    int id(int change) {
        return (int) words[WORDS * change + 1];
    }

    long value(int change) {
        return words[WORDS * change + 2];
    }

    /** Leaves out the roots. */
    void play(int from, int to, Pen pen) {
        for (int change = from; change < to; change++) {
            long subject = words[WORDS * change + 1];
            if (subject >= ACTION) {
                actions.get((int) value(change)).run();
            } else if (subject >= ANALOG) {
                pen.analog(id(change), picos(change), Double.longBitsToDouble(value(change)));
            } else if (subject >= 0) {
                pen.digital(id(change), picos(change), value(change), words[WORDS * change + 3]);
            }
        }
    }

    void clear() {
        size = 0;
        actions.clear();
    }
}
