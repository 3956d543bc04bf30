package wirewrap.rtl.internal.compiled;

import java.util.Arrays;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.engine.Engine;

/**
 * Which flags are due to go up and when, in a heap whose entries can be moved, so that a cancelled event leaves nothing
 * behind. A timer goes by its flag, and has at most one event ahead of it.
 */
final class Timers {
    /** Places count from 1, and place 0 has the time of an idle timer. */
    private static final int IDLE = 0;

    private static final int FIRST = 1;

    /** By flag. */
    private int[] places = {};

    /** By place. */
    private long[] times = {Engine.NEVER, Engine.NEVER};

    private int[] flags = new int[times.length];
    private int last;
    private long next = Engine.NEVER;

    /** Makes room for this flag's timer. */
    void add(int flag) {
        if (flag >= places.length) {
            places = Arrays.copyOf(places, 2 * flag + 1);
            times = Arrays.copyOf(times, places.length + FIRST);
            flags = Arrays.copyOf(flags, times.length);
        }
    }

    long next() {
        return next;
    }

    long timeOf(int flag) {
        return times[places[flag]];
    }

    void fireAllAt(long now, Program program) {
        while (next == now) {
            program.fire(flags[FIRST]);
            remove(FIRST);
        }
    }

    void set(int flag, long time) {
        int place = places[flag];
        if (time != Engine.NEVER) {
            sift(flag, time, place == IDLE ? ++last : place);
        } else if (place != IDLE) {
            remove(place);
        }
    }

    private void remove(int place) {
        places[flags[place]] = IDLE;
        int moved = last--;
        if (place < moved) {
            sift(flags[moved], times[moved], place);
        } else if (place == FIRST) {
            next = Engine.NEVER;
        }
    }

    private void sift(int flag, long time, int from) {
        int at = from;
        for (; at > FIRST && times[at >>> 1] > time; at >>>= 1) {
            put(flags[at >>> 1], times[at >>> 1], at);
        }
        for (int child = 2 * at; child <= last; child = 2 * at) {
            if (child < last && times[child + 1] < times[child]) {
                child++;
            }
            if (times[child] >= time) {
                break;
            }
            put(flags[child], times[child], at);
            at = child;
        }
        put(flag, time, at);
        next = times[FIRST];
    }

    private void put(int flag, long time, int place) {
        flags[place] = flag;
        times[place] = time;
        places[flag] = place;
    }
}
