package wirewrap.rtl.internal.engine;

/** The compiled engine's optimisations. None changes what a design does. */
public enum Pass {
    /** Like operations on the same operands are one node. */
    HASHING,
    /** Small cones of gates give way to their shortest formulas. */
    REWRITE,
    /** Logic is grouped by the leaves that it depends on, so that a change runs only its own groups. */
    GROUPS,
    /** A very small group of logic joins the one group that reads it. */
    SCRAPS,
    /** A select is a branch, and logic that only one of its arms needs moves into that arm. */
    BRANCHES,
    /** Many registers on one edge are copied as one. */
    BLOCK_COPIES,
    /** The gated forms of one clock are gated in one word. */
    GATED_CLOCKS,
    /** A clock's fall that nothing uses is no instant. */
    UNUSED_FALLS,
    /** Each delay, model and level of a latch has code of its own, unless they are many. */
    ACTORS,
    /** A net that was not announced, but is read often, is compiled after all. */
    LATE_NETS,
    /** In a long run, edges get code of their own for each state of the sequencer. */
    SHORTCUTS,
    /** Shortcuts are looked up by which gated forms of the clock will have an edge. */
    EDGE_SETS,
    /** A shortcut says for itself that the watched nets have not changed. */
    WATCH_GUARDS,
    /** A whole cycle of a circuit with one clock is one call. */
    LOCKSTEP,
    /** In lockstep, each gate works out 63 cycles at once. */
    WINDOWS,
    /** In a window, a flip-flop that holds or toggles its own value is solved in one step. */
    SELF_LOOPS
}
