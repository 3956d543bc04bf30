package wirewrap.rtl.internal.compiled;

import wirewrap.rtl.internal.compiled.code.Passes;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.shortcut.Shortcuts;
import wirewrap.rtl.internal.compiled.shortcut.Start;
import wirewrap.rtl.internal.compiled.shortcut.Watched;
import wirewrap.rtl.internal.engine.ClockEdges;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.engine.Pass;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;

/**
 * A CLOCK cell. The time is all its state. If only its rise is used and nobody watches it, a fall is no instant: it is
 * passed with the next rise, or when the runtime takes over.
 */
final class ClockSource {
    final Shortcuts shortcuts;

    private final ClockEdges edges;
    private final Present present;
    private final Passes passes;
    private final int slot;
    private final int number;
    private final boolean onlyRises;
    private final long cause;
    private boolean hidesFalls;
    private long nextHeeded;
    private boolean anyShortcut;
    private long fallsPassed;

    ClockSource(Cell clock, int slot, Plan plan, Program program, Present present, Watched watched) {
        this.present = present;
        this.edges = new ClockEdges(clock.detail(Detail.Rate.class).frequency());
        this.slot = slot;
        passes = plan.passes;
        number = plan.clocking.sources.indexOf(slot);
        onlyRises = program.onlyRises(number);
        cause = program.causeOf(slot);
        shortcuts = new Shortcuts(program, plan.passes, new Shortcuts.Source(slot, edges.nextEdge() + 1), watched);
    }

    void seek(long now, Program program) {
        edges.seek(now);
        program.set(slot, edges.isHigh() ? 1 : 0);
    }

    int slot() {
        return slot;
    }

    boolean isHigh() {
        return edges.isHigh();
    }

    long nextEdge() {
        return unwrapped(edges.nextEdge());
    }

    /** Comes before {@link #nextHeeded}, after any edge that was not a {@link #tick}. */
    void heed(long watchedCauses) {
        hidesFalls = onlyRises && (watchedCauses & cause) == 0;
        nextHeeded = hidesFalls && edges.isHigh() ? edgeAfterNext() : nextEdge();
    }

    /** The next edge that has to be run. */
    long nextHeeded() {
        return nextHeeded;
    }

    /**
     * Runs the edge at {@link #nextHeeded}, and perhaps others up to the limit. Gives what {@link Program#runRounds}
     * would at the last, which is then the present.
     */
    boolean tick(Program program, long limit) {
        Start start = hidesFalls ? Start.BEFORE_RISE : edges.isHigh() ? Start.HIGH : Start.LOW;
        int taken = shortcuts.run(start, limit - nextHeeded);
        if (taken == 0) {
            advance(1);
            return hidesFalls ? program.rise(number) : program.tick(number);
        }
        anyShortcut = anyShortcut || passes.fires(Pass.SHORTCUTS);
        advance(taken);
        return shortcuts.isSettled() || program.runRounds();
    }

    void passFallUpTo(long time, Program program) {
        if (hidesFalls && edges.isHigh() && nextEdge() <= time) {
            edges.advance();
            program.fall(number);
            fallsPassed++;
        }
    }

    long fallsPassed() {
        return fallsPassed;
    }

    /** Passes the next two edges with no effect on the logic, and gives the time of the second. */
    long skipCycle() {
        edges.advance();
        long end = edges.nextEdge();
        edges.advance();
        return end;
    }

    void fire(Program program) {
        edges.advance();
        program.set(slot, edges.isHigh() ? 1 : 0);
    }

    private void advance(int heeded) {
        edges.advance(hidesFalls ? 2 * heeded - (edges.isHigh() ? 1 : 2) : heeded - 1);
        present.now = edges.nextEdge();
        edges.advance();
        nextHeeded = hidesFalls ? edgeAfterNext() : nextEdge();
    }

    private long edgeAfterNext() {
        return edges.nextEdge() < 0 ? Engine.NEVER : unwrapped(edges.edgeAfterNext());
    }

    /** An edge past the end of time has wrapped. */
    private static long unwrapped(long edge) {
        return edge < 0 ? Engine.NEVER : edge;
    }
}
