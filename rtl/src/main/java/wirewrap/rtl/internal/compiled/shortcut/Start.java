package wirewrap.rtl.internal.compiled.shortcut;

import java.util.List;

/** How a clock source stands before an edge. */
public enum Start {
    LOW(0),
    HIGH(1),
    /** Only its rises are run, and it may have been left high. */
    BEFORE_RISE(2);

    private static final List<Start> ALL = List.of(values());

    /** Its place in the number by which shortcuts are looked up, above the key. */
    final long bits;

    Start(long number) {
        bits = number << Key.MOST_BITS;
    }

    static Start of(long lookup) {
        return ALL.get((int) (lookup >>> Key.MOST_BITS));
    }

    /** Half periods from one edge that is run to the next. */
    int halves() {
        return this == BEFORE_RISE ? 2 : 1;
    }
}
