package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import wirewrap.rtl.internal.compiled.code.Clocking.Bank;
import wirewrap.rtl.internal.compiled.code.Clocking.Gate;

/** Writes the routines that make a clock source's edges, and then run the instant's rounds. */
final class SourceWriter {
    /** More banks than this on one source are too many for one routine. */
    private static final int MOST_BANKS = 100;

    /** A rise after a fall that may have been left out, and that fall by itself, which needs no settling. */
    record Rise(int routine, int fall) {}

    private final Clocking clocking;
    private final Readers readers;
    private final Slots slots;
    private final Classes classes;
    private final int firstLevelWord;
    private final int rounds;

    SourceWriter(Clocking clocking, Readers readers, Slots slots, Classes classes, int firstLevelWord, int rounds) {
        this.clocking = clocking;
        this.readers = readers;
        this.slots = slots;
        this.classes = classes;
        this.firstLevelWord = firstLevelWord;
        this.rounds = rounds;
    }

    int tick(int source) {
        return classes.add(8, routine -> {
            new CommitWriter(classes, readers, slots).invert(routine, source);
            routine.call(rounds);
        });
    }

    /**
     * Empty if the source's fall can matter.
     *
     * @param firstRound for a bank of one edge, the routines that sample and commit at it
     */
    Optional<Rise> rise(int source, int tick, IntFunction<List<Integer>> firstRound) {
        int[] banks = IntStream.range(0, clocking.banks.size())
                .filter(bank -> bank(bank).follows(source))
                .toArray();
        boolean gated = IntStream.of(banks).anyMatch(bank -> bank(bank).gate().isPresent());
        // The one other reader is the flag of its cause. Another source could move a gate's condition after the fall.
        if (readers.count(source) != banks.length + 1
                || banks.length > MOST_BANKS
                || (gated && clocking.sources.size() > 1)
                || !IntStream.of(banks).allMatch(bank -> bank(bank).ignoresFallOf(source))) {
            return Optional.empty();
        }
        int fall = fall(source, banks);
        int rise = banks.length == 1 && !gated
                ? directRise(source, banks[0], classes.sequence(firstRound.apply(banks[0])))
                : classes.sequence(List.of(fall, tick));
        return Optional.of(new Rise(rise, fall));
    }

    private int fall(int source, int[] banks) {
        return classes.add(banks.length + 1, routine -> {
            routine.pushSlot(Storage.BIT, source);
            routine.op(ICONST_0, BASTORE);
            for (int number : banks) {
                Bank bank = bank(number);
                routine.storeFlags(firstLevelWord + number, () -> {
                    if (bank.gate().filter(Gate::openWhileLow).isPresent()) {
                        routine.loadSlotAsLong(slots.storage(bank.slot()), bank.slot());
                    } else {
                        routine.pushLong(0);
                    }
                });
            }
            routine.pushLong(0);
        });
    }

    /** The first round is known beforehand: this edge comes, and no other. */
    private int directRise(int source, int bank, int firstRound) {
        return classes.add(8, routine -> {
            routine.pushSlot(Storage.BIT, source);
            routine.op(ICONST_1, BASTORE);
            routine.storeFlags(firstLevelWord + bank, () -> routine.pushLong(1));
            routine.run(firstRound);
            routine.call(rounds);
        });
    }

    private Bank bank(int number) {
        return clocking.banks.get(number);
    }
}
