package wirewrap.rtl.internal.compiled;

import java.util.List;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;

/**
 * Takes the clock sources and the timers in the order of their times. Sources are few and always running, so a scan
 * finds the next edge sooner than a heap would.
 */
final class Clocks {
    private final ClockSource[] sources;
    private final Timers timers;
    private final Present present;
    private final Probes probes;
    private long edgesInRuns;

    Clocks(Netlist netlist, Leaves leaves, Plan plan, Program program, Timers timers, Present present, Probes probes) {
        this.probes = probes;
        this.timers = timers;
        this.present = present;
        sources = netlist.cells().stream()
                .filter(cell -> cell.op() == Op.CLOCK)
                .map(cell -> new ClockSource(cell, leaves.slot(cell.id()), plan, program, present, probes.counts))
                .toArray(ClockSource[]::new);
    }

    List<ClockSource> sources() {
        return List.of(sources);
    }

    void seek(long now, Program program) {
        for (ClockSource source : sources) {
            source.seek(now, program);
        }
    }

    /** Says that a memory may have been written by other means than its ports. */
    void check(long[] memory) {
        for (ClockSource source : sources) {
            source.shortcuts.check(memory);
        }
    }

    /** For an instant that has failed. A shortcut starts from a settled state, and now there may be none. */
    void breakOff(Program program) {
        passFalls(program);
        for (ClockSource source : sources) {
            source.shortcuts.abandon();
        }
    }

    long next() {
        long next = timers.next();
        for (ClockSource source : sources) {
            next = Math.min(next, source.nextEdge());
        }
        return next;
    }

    /**
     * Runs the instants up to the limit, for as long as generated code can settle them and no listener is due. Gives
     * what {@link Program#runRounds} gave at the last, which is then the present.
     */
    boolean run(Program program, long limit) {
        long watched = probes.counts.causes();
        for (ClockSource source : sources) {
            source.heed(watched);
        }
        boolean settled = true;
        long edges = 0;
        do {
            ClockSource first = null;
            long edge = Engine.NEVER;
            long second = Engine.NEVER;
            for (ClockSource source : sources) {
                second = Math.min(second, Math.max(edge, source.nextHeeded()));
                if (source.nextHeeded() < edge) {
                    first = source;
                    edge = source.nextHeeded();
                }
            }
            long timer = timers.next();
            if (Math.min(edge, timer) > limit) {
                present.now = limit;
                break;
            }
            if (timer < edge) {
                settled = runTimers(program, Math.min(limit, edge - 1), watched);
            } else if (first != null && edge < Math.min(second, timer)) {
                edges++;
                settled = first.tick(program, Math.min(limit, Math.min(second, timer) - 1));
            } else {
                settled = runAllAt(edge, program, watched);
            }
        } while (settled && !probes.findChanges(program));
        passFalls(program);
        edgesInRuns += Math.max(0, edges - 1);
        return settled;
    }

    /** How many edges have followed another with no return to the runtime. */
    long edgesInRuns() {
        return edgesInRuns;
    }

    private void passFalls(Program program) {
        for (ClockSource source : sources) {
            source.passFallUpTo(present.now, program);
        }
    }

    /** No edge that is heeded comes by the limit. */
    private boolean runTimers(Program program, long limit, long watchedCauses) {
        long fall = Engine.NEVER;
        for (ClockSource source : sources) {
            fall = Math.min(fall, source.nextEdge());
        }
        if (fall <= timers.next()) {
            return runAllAt(timers.next(), program, watchedCauses);
        }
        long last = Math.min(limit, fall - 1);
        boolean settled;
        do {
            present.now = timers.next();
            timers.fireAllAt(present.now, program);
            settled = program.wake();
        } while (settled && timers.next() <= last && (program.changedCauses() & watchedCauses) == 0);
        return settled;
    }

    private boolean runAllAt(long now, Program program, long watchedCauses) {
        present.now = now;
        for (ClockSource source : sources) {
            if (source.nextEdge() <= now) {
                source.passFallUpTo(now - 1, program);
                if (source.nextEdge() == now) {
                    source.fire(program);
                }
                source.heed(watchedCauses);
            }
        }
        timers.fireAllAt(now, program);
        return program.wake();
    }
}
