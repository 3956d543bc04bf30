package wirewrap.rtl.internal.compiled.shortcut;

import java.util.List;
import wirewrap.rtl.internal.compiled.code.Blocks;

/**
 * Code for some edges of one clock source, for the states that pass its guards. It gives the new values of the
 * key's leaves that it sets.
 *
 * @param span at least the time from its first edge to its last
 * @param length at least the time from its first edge to the one after its last
 * @param hiddenCauses what changes before the last edge, and so must not be watched, unless it is guarded
 * @param causes all that it changes
 * @param next how it leaves the source, as {@link Start#bits}
 * @param kept the bits of the key's other leaves
 * @param settles whether the last instant needs nothing more
 * @param isUnheard whether it settles, and leaves the guarded nets as they were
 * @param rounds how many it runs of the last instant
 * @param quietSlots the leaves that it expects not to change
 */
record Shortcut(
        Blocks code,
        int edges,
        long span,
        long length,
        long hiddenCauses,
        long causes,
        long next,
        long kept,
        boolean settles,
        boolean isUnheard,
        int rounds,
        List<Integer> quietSlots) {}
