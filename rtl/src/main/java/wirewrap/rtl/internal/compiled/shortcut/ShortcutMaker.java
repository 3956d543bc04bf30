package wirewrap.rtl.internal.compiled.shortcut;

import java.util.List;
import java.util.Optional;
import wirewrap.rtl.internal.compiled.code.Blocks;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.code.Transaction;

/** Makes a shortcut from the present state: it decides how many edges to follow, and has them compiled. */
final class ShortcutMaker {
    private static final int MOST_EDGES = 16;

    /** In nodes. Beside this much, looking up another shortcut costs nothing. */
    private static final int ENOUGH_WORK = 250;

    /** A key's leaf of more bits than this is taken for a sequencer's state, at whose change a shortcut ends. */
    private static final int WIDEST_PHASE = 3;

    private final Program program;
    private final Study study;
    private final Key key;

    private final List<Integer> guarded;

    /** No edge of its shortcuts but the last changes one of the guarded literals. */
    ShortcutMaker(Program program, Study study, Key key, List<Integer> guarded) {
        this.guarded = guarded;
        this.program = program;
        this.study = study;
        this.key = key;
    }

    /** The slack is how long after the first edge the last one may come. */
    Optional<Shortcut> make(Start start, long slack, long watchedCauses) {
        long period = start.halves() * study.source().longestHalf();
        long room = Math.min(MOST_EDGES - 1, slack / period) + 1;
        Tracer tracer = new Tracer(study, key, program::get, start);
        int edges = 0;
        long hidden;
        boolean settles;
        boolean isUnheard;
        do {
            hidden = tracer.causes();
            settles = tracer.edge();
            isUnheard = settles && tracer.keeps(guarded);
        } while (++edges < room && isUnheard && canGoOn(tracer, watchedCauses));
        if (edges == 1 && !settles && tracer.rounds() == 0) {
            return Optional.empty();
        }
        Transaction change = tracer.transaction();
        Specialiser specialiser = new Specialiser(change, study.roms(), program::get, study.quiet()::isQuiet);
        Optional<Blocks> code = study.compiler().compile(specialiser.guarded(), settles);
        if (code.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Shortcut(
                code.get(),
                edges,
                (edges - 1) * period,
                edges * period,
                hidden,
                tracer.causes(),
                tracer.next().bits,
                key.maskWithout(change.stores.keySet(), study.wiring()),
                settles,
                isUnheard,
                tracer.rounds(),
                specialiser.assumedSlots()));
    }

    private boolean canGoOn(Tracer tracer, long watchedCauses) {
        boolean stepped = key.slots().stream()
                .limit(1)
                .anyMatch(step -> study.wiring().width(step) > WIDEST_PHASE && tracer.hasSet(step));
        return !stepped
                && key.conditions().isEmpty()
                && !tracer.hasWritten()
                && (tracer.causes() & watchedCauses) == 0
                && tracer.transaction().size() < ENOUGH_WORK;
    }
}
