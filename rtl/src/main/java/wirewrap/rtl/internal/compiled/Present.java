package wirewrap.rtl.internal.compiled;

/** The instant that is being run, as delays and models see it. */
final class Present {
    long now;

    /** False at power-up and after a restore, when a clock's level is only noted. */
    boolean hasEdges;
}
