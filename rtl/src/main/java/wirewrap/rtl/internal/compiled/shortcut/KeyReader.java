package wirewrap.rtl.internal.compiled.shortcut;

import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.compiled.code.Blocks;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.code.Transaction;
import wirewrap.rtl.internal.compiled.code.Transactions;
import wirewrap.rtl.internal.compiled.code.Wiring;
import wirewrap.rtl.internal.compiled.logic.Substitution;

/** Reads a key's present value, with generated code: its leaves, and above them any conditions. */
final class KeyReader {
    private final Program program;
    private final Study study;
    private final Key key;
    private final Blocks leaves;
    private final int leafBits;
    private final int refusalsPerAttempt;
    private final boolean hasConditions;
    private @Nullable Blocks conditions;
    private long refusalsLeft;
    private int attempts;

    KeyReader(Program program, Study study, Key key, int refusalsPerAttempt) {
        this.program = program;
        this.study = study;
        this.key = key;
        this.refusalsPerAttempt = refusalsPerAttempt;
        Wiring wiring = study.wiring();
        leafBits = key.bitsOfLeaves(wiring);
        Transaction reading = new Transaction();
        reading.give(key.slots().stream()
                .map(slot -> reading.leaf(slot, wiring.width(slot)))
                .toList());
        leaves = study.compiler().compile(reading, true).orElseThrow();
        hasConditions = key.conditions().isPresent();
    }

    long leaves() {
        return leaves.run(0);
    }

    /** Adds the conditions to the leaves. */
    long completing(long leafValues) {
        return hasConditions ? leafValues | conditions() << leafBits : leafValues;
    }

    private long conditions() {
        long value = conditions == null ? Transactions.REFUSED : conditions.run(0);
        return value != Transactions.REFUSED ? value : conditionsAfterRefusal();
    }

    /** A leaf that was taken for quiet has changed. If that goes on, the code is made again. */
    private long conditionsAfterRefusal() {
        int slot = key.conditions().orElseThrow();
        if (--refusalsLeft < 0) {
            refusalsLeft = (long) refusalsPerAttempt << attempts++;
            study.quiet().notice(program::get);
            compile(study.wiring().literal(slot));
        }
        return program.current(slot);
    }

    private void compile(int literal) {
        Wiring wiring = study.wiring();
        Transaction reading = new Transaction();
        Substitution copy = new Substitution(
                wiring.dag,
                reading.gates,
                leaf -> reading.leaf(wiring.slotOf(leaf), wiring.dag.width(leaf)),
                study.roms(),
                (node, copied) -> copied);
        reading.result = copy.of(literal);
        Specialiser specialiser = new Specialiser(reading, study.roms(), program::get, study.quiet()::isQuiet);
        conditions = study.compiler().compile(specialiser.guarded(), true).orElse(null);
    }
}
