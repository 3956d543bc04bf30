package wirewrap.rtl.internal.compiled.shortcut;

import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.compiled.code.Passes;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.engine.Pass;

/**
 * Watches a long run, and then compiles one clock source's edges anew for each state of the design's sequencer. With
 * that state known, the control store, its decoders and the selects fold away, and so does the search for edges.
 */
public final class Shortcuts {
    /** A clock source: its slot, and at least the time between two of its edges. */
    public record Source(int slot, long longestHalf) {}

    /**
     * In edges.
     *
     * @param first before sampling begins
     * @param stride between samples, on average
     * @param misses of one key before a shortcut is made for it
     * @param trial before it is first asked whether shortcuts pay
     */
    private record Patience(long first, int samples, int stride, int misses, long trial) {}

    private static final Patience USUAL = new Patience(8_000_000, 4096, 32, 1000, 12_000_000);
    private static final Patience EAGER = new Patience(0, 8, 1, 1, 1_000_000);

    /** Tracing a larger design costs too much, and its transactions would not fit in a method. */
    private static final int MOST_NODES = 20_000;

    /** A shortcut that can cover only a few edges pays only if an edge has this many nodes. */
    private static final int LEAST_WORK_IF_CROWDED = 256;

    private static final int FEW_EDGES = 3;

    private final Program program;
    private final Source source;
    private final Watched watched;
    private final Passes passes;
    private final Patience patience;
    private @Nullable Study study;
    private @Nullable ShortcutTable table;
    private long wait;
    private long longWait;
    private Trial trial;
    private int dither;
    private boolean settled;

    /** Positive if in most samples something else was due within a few edges. */
    private int crowded;

    public Shortcuts(Program program, Passes passes, Source source, Watched watched) {
        this.watched = watched;
        this.program = program;
        this.source = source;
        this.passes = passes;
        patience = passes.isEager() ? EAGER : USUAL;
        longWait = patience.trial();
        trial = new Trial(patience.trial(), System::nanoTime);
        wait = passes.allows(Pass.SHORTCUTS) && program.nodeCount() <= MOST_NODES ? patience.first() : Long.MAX_VALUE;
    }

    /**
     * Runs the source's next edges from a settled state, for as long as it has shortcuts for them and no listener may be
     * due.
     *
     * @param slack how long after the first edge the last one may come
     * @return how many it has run
     */
    public int run(Start start, long slack) {
        ShortcutTable ready = table;
        if (ready == null) {
            if (--wait < 0) {
                sample(start, slack);
            }
            return 0;
        }
        int edges = trial.allowsShortcuts() ? ready.run(start, slack, trial.room()) : 0;
        settled = ready.isSettled();
        if (!trial.pass(Math.max(1, edges))) {
            giveUp();
        }
        return edges;
    }

    /** Whether the instant of the last edge that it ran needs no more rounds. */
    public boolean isSettled() {
        return settled;
    }

    /** Says that a memory may have been written by other means than its ports. */
    public void check(long[] memory) {
        if (study != null && !study.roms().stillHolds(memory)) {
            restart(patience.first());
        }
    }

    /** For when the state may never be settled again. */
    public void abandon() {
        restart(Long.MAX_VALUE);
    }

    private void sample(Start start, long slack) {
        Study open = study == null ? Study.of(program, source, passes, patience.samples()) : study;
        study = open;
        open.quiet().notice(program::get);
        // An even stride could keep in step with the design, and see only one of its phases.
        dither = dither * 1_103_515_245 + 12_345;
        wait = (dither >>> 16) % (2L * patience.stride() - 1);
        crowded += slack / source.longestHalf() / start.halves() < FEW_EDGES ? 1 : -1;
        if (open.profile().add(start)) {
            KeySearch.in(open, crowded > 0 && !passes.isEager() ? LEAST_WORK_IF_CROWDED : 0)
                    .ifPresentOrElse(key -> begin(open, key), this::giveUp);
        }
    }

    private void begin(Study done, Key key) {
        table = new ShortcutTable(program, done, key, watched, patience.misses());
        long untilMostAreMade = 16L * done.profile().variety(key) * patience.misses();
        trial = new Trial(Math.max(patience.trial(), untilMostAreMade), System::nanoTime);
    }

    /** The design may have been doing something else when it was watched, so it is watched again, ever more rarely. */
    private void giveUp() {
        longWait *= 16;
        restart(longWait);
    }

    private void restart(long after) {
        crowded = 0;
        study = null;
        table = null;
        wait = after;
    }
}
