package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import wirewrap.rtl.internal.compiled.code.Clocking.Bank;
import wirewrap.rtl.internal.compiled.code.Clocking.Edge;
import wirewrap.rtl.internal.compiled.code.Dispatch.Case;

/**
 * Writes the rounds of an instant, all but the settling of loops of gates. After the flags come a word for each bank,
 * with its clocks' last levels, then a bit for each edge that has come, and then the count of rounds.
 */
final class RoundWriter {
    /** After each so many rounds the runtime takes one, since it knows what to say if they never end. */
    private static final int MOST_ROUNDS = 64;

    /**
     * The routines that the runtime calls.
     *
     * @param round samples and commits. It gives 0 if there was nothing to do.
     * @param rounds runs rounds. It gives 0 if all has settled.
     * @param wake commits the actors whose timers have fired, and then is {@code rounds}
     * @param ticks for each clock source: makes its next edge, and then is {@code rounds}
     * @param rises for each clock source whose rise is all that is used of it, by its number
     * @param counter the word that counts rounds, which is the last
     */
    record Entries(
            int round, int rounds, int wake, List<Integer> ticks, Map<Integer, SourceWriter.Rise> rises, int counter) {}

    private final Classes classes;
    private final Dispatch dispatch;
    private final Readers readers;
    private final Slots slots;

    RoundWriter(Readers readers, Slots slots, Classes classes) {
        this.classes = classes;
        this.dispatch = new Dispatch(classes);
        this.readers = readers;
        this.slots = slots;
    }

    Entries write(Plan plan, int flagWords, int[] meets, ActorWriter.Acting actors) {
        List<Bank> banks = plan.clocking.banks;
        int firstEdgeWord = flagWords + banks.size();
        int[] firstEdge = new int[banks.size()];
        int end = firstEdgeWord * Long.SIZE;
        CommitWriter commits = new CommitWriter(classes, readers, slots);
        List<Case> finders = new ArrayList<>();
        List<Case> transfers = new ArrayList<>();
        for (int i = 0; i < banks.size(); i++) {
            Bank bank = banks.get(i);
            boolean fits = end % Long.SIZE + bank.edges().size() <= Long.SIZE;
            firstEdge[i] = fits ? end : (end / Long.SIZE + 1) * Long.SIZE;
            end = firstEdge[i];
            finders.add(new Case(bank.reader(), finder(bank, flagWords + i, end, meets)));
            for (Edge edge : bank.edges()) {
                transfers.add(new Case(end++, commits.transfer(edge.registers(), plan.passes)));
            }
        }
        int counter = (end + Long.SIZE - 1) / Long.SIZE;
        List<Case> writes = plan.clocking.writes.stream()
                .map(some -> new Case(firstEdge[some.bank()] + some.edge(), commits.writes(some.ports())))
                .toList();
        int count = count(counter);
        int sample = classes.sequence(
                List.of(actors.sample(), dispatch.taking(finders), dispatch.anyOf(firstEdgeWord, counter)));
        // A port's address or data may be a register itself, so memories go first. A level wins over an edge.
        int commit =
                classes.sequence(List.of(dispatch.leaving(writes), dispatch.taking(transfers), actors.commit(), count));
        int round = round(sample, commit);
        int rounds = rounds(meets[Plan.ALWAYS], dispatch.anyOf(0, plan.loopWords()), round, counter);
        IntFunction<List<Integer>> firstRound = bank -> Stream.concat(
                        Stream.of(meets[banks.get(bank).edges().get(0).demand()], count),
                        Stream.concat(writes.stream(), transfers.stream())
                                .filter(step -> step.flag() == firstEdge[bank])
                                .map(Case::routine))
                .toList();
        SourceWriter sources = new SourceWriter(plan.clocking, readers, slots, classes, flagWords, rounds);
        List<Integer> ticks = plan.clocking.sources.stream().map(sources::tick).toList();
        Map<Integer, SourceWriter.Rise> rises = new HashMap<>();
        for (int i = 0; i < ticks.size(); i++) {
            int number = i;
            sources.rise(plan.clocking.sources.get(i), ticks.get(i), firstRound)
                    .ifPresent(rise -> rises.put(number, rise));
        }
        return new Entries(round, rounds, classes.sequence(List.of(actors.commit(), rounds)), ticks, rises, counter);
    }

    private int finder(Bank bank, int levelWord, int firstEdge, int[] meets) {
        List<Edge> edges = bank.edges();
        return classes.add(2 * edges.size() + 4, routine -> {
            routine.loadSlotAsLong(slots.storage(bank.slot()), bank.slot());
            bank.gate().ifPresent(gate -> {
                routine.loadSlotAsLong(Storage.BIT, gate.source());
                if (gate.openWhileLow()) {
                    routine.with(1, LSUB);
                } else {
                    routine.op(LNEG);
                }
                routine.op(LAND);
            });
            int level = routine.variable();
            routine.load(level);
            routine.loadFlags(levelWord);
            routine.op(LXOR);
            routine.load(level);
            routine.with(bank.inverted() ? -1 : 0, LXOR);
            routine.op(LAND);
            int came = routine.variable();
            routine.storeFlags(levelWord, () -> routine.load(level));
            routine.load(came);
            routine.ifAny(() -> {
                routine.raiseFlags(firstEdge / Long.SIZE, () -> {
                    routine.load(came);
                    routine.shift(LSHL, firstEdge % Long.SIZE);
                });
                for (int i = 0; i < edges.size(); i++) {
                    int meet = meets[edges.get(i).demand()];
                    routine.load(came);
                    routine.with(1L << i, LAND);
                    routine.ifAny(() -> routine.run(meet));
                }
            });
            routine.pushLong(0);
        });
    }

    private int count(int counter) {
        return classes.add(2, routine -> {
            routine.storeFlags(counter, () -> {
                routine.loadFlags(counter);
                routine.with(1, LADD);
            });
            routine.op(LCONST_0);
        });
    }

    private int round(int sample, int commit) {
        return classes.add(2, routine -> {
            routine.call(sample);
            routine.ifNone(() -> routine.op(LCONST_0, LRETURN));
            routine.run(commit);
            routine.pushLong(1);
        });
    }

    private int rounds(int meetAlways, int anyLoop, int round, int counter) {
        return classes.add(8, routine -> {
            Label again = routine.mark(new Label());
            routine.run(meetAlways);
            routine.call(anyLoop);
            routine.ifNone(() -> {
                routine.call(round);
                routine.ifNone(() -> {
                    routine.storeFlags(counter, () -> routine.op(LCONST_0));
                    routine.op(LCONST_0, LRETURN);
                });
                routine.loadFlags(counter);
                routine.with(MOST_ROUNDS - 1, LAND);
                routine.ifAny(() -> routine.code.visitJumpInsn(GOTO, again));
            });
            routine.pushLong(1);
        });
    }
}
