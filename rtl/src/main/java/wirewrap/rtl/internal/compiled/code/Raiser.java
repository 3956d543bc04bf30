package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers a routine's changes, and at its end raises their readers' flags, with no branch and one store to a word. */
final class Raiser {
    static final int NO_WORD = -1;

    /** These bound a routine's size. */
    private static final int MOST_WORDS_OF_A_CHANGE = 5;

    private static final int MOST_WORDS = 12;
    private static final int CERTAIN = -1;

    private record Term(int local, long bits) {}

    private final Routine routine;
    private final Classes classes;
    private final int returnedWord;
    private final Map<Flags, Integer> differences = new LinkedHashMap<>();
    private final Map<Integer, List<Term>> terms = new TreeMap<>();

    /** The flags of {@code returnedWord} are the routine's result, since its caller has that word in a register. */
    Raiser(Routine routine, Classes classes, int returnedWord) {
        this.routine = routine;
        this.classes = classes;
        this.returnedWord = returnedWord;
    }

    /** Takes a long from the stack, and raises the flags unless it is 0. */
    void raiseIfAny(Flags readers) {
        Integer local = differences.get(readers);
        if (local == null) {
            differences.put(readers, routine.keep(Storage.WORD));
        } else {
            routine.load(local);
            routine.op(LOR);
            routine.store(local);
        }
    }

    void raise(Flags readers) {
        add(readers, CERTAIN);
    }

    /** Leaves the routine's result on the stack. */
    void finish() {
        differences.forEach((readers, local) -> {
            routine.load(local);
            routine.op(DUP2, LNEG, LOR);
            routine.shift(LSHR, Long.SIZE - 1);
            routine.store(local);
            add(readers, local);
        });
        terms.forEach((word, parts) -> {
            if (word != returnedWord) {
                routine.raiseFlags(word, () -> push(parts));
            }
        });
        push(terms.getOrDefault(returnedWord, List.of()));
    }

    private void add(Flags readers, int local) {
        boolean inLine = readers.wordCount() <= MOST_WORDS_OF_A_CHANGE && terms.size() < MOST_WORDS;
        readers.forEachWord((bits, word) -> {
            if (inLine || word == returnedWord) {
                terms.computeIfAbsent(word, any -> new ArrayList<>()).add(new Term(local, bits));
            }
        });
        if (!inLine) {
            routine.owner.pushScattered(routine.code, classes.scattered.size());
            classes.scattered.add(readers);
            routine.owner.pushFlags(routine.code);
            if (local == CERTAIN) {
                routine.pushLong(1);
            } else {
                routine.load(local);
            }
            routine.call(Helpers.class, "raise", "(" + Flags.class.descriptorString() + "[JJ)V");
        }
    }

    private void push(List<Term> parts) {
        routine.pushLong(0);
        for (Term term : parts) {
            routine.pushLong(term.bits());
            if (term.local() != CERTAIN) {
                routine.load(term.local());
                routine.op(LAND);
            }
            routine.op(LOR);
        }
    }
}
