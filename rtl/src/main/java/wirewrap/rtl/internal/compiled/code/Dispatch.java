package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes routines that test flags and call others. Each test is a branch of its own, which the processor learns. */
final class Dispatch {
    /** So many cases are passed over with one test. */
    private static final int CASES_IN_GROUP = 6;

    private static final int MOST_WORDS_TESTED = 200;

    /** A routine to call if a flag is up. It returns any later flags of the same word that it raises. */
    record Case(int flag, int routine) {}

    private record Run(List<Case> cases, boolean lowers) {}

    private final Classes classes;
    private final Map<Run, Integer> written = new HashMap<>();

    Dispatch(Classes classes) {
        this.classes = classes;
    }

    /** Tries the cases in order, and lowers their flags. */
    int taking(List<Case> cases) {
        return write(cases, true);
    }

    /** Tries the cases in order, and leaves their flags as they are. */
    int leaving(List<Case> cases) {
        return write(cases, false);
    }

    /** A routine that gives 0 unless a flag is up in these words. */
    int anyOf(int fromWord, int toWord) {
        List<Integer> words = IntStream.range(fromWord, toWord).boxed().toList();
        return classes.sequence(Classes.chunks(words, MOST_WORDS_TESTED).stream()
                .map(some -> classes.add(some.size(), routine -> {
                    routine.pushLong(0);
                    for (int word : some) {
                        routine.loadFlags(word);
                        routine.op(LOR);
                    }
                }))
                .toList());
    }

    private int write(List<Case> cases, boolean lowers) {
        List<Integer> parts = new ArrayList<>();
        for (int from = 0, to = 0; from < cases.size(); from = to) {
            while (to < cases.size() && to - from < Long.SIZE && word(cases.get(to)) == word(cases.get(from))) {
                to++;
            }
            parts.add(written.computeIfAbsent(new Run(List.copyOf(cases.subList(from, to)), lowers), this::write));
        }
        return classes.sequence(parts);
    }

    /** The first test is a routine by itself, small enough for HotSpot to put in line. */
    private int write(Run run) {
        int word = word(run.cases().get(0));
        long all = bits(run.cases());
        int body = classes.add(2 * run.cases().size(), routine -> {
            routine.loadFlags(word);
            int up = routine.variable();
            for (List<Case> group : Classes.chunks(run.cases(), CASES_IN_GROUP)) {
                Runnable tests = () -> group.forEach(each -> test(routine, up, each));
                if (run.cases().size() <= CASES_IN_GROUP || group.size() == 1) {
                    tests.run();
                } else {
                    ifUp(routine, up, bits(group), tests);
                }
            }
            if (run.lowers()) {
                routine.storeFlags(word, () -> {
                    routine.load(up);
                    routine.loadFlags(word);
                    routine.op(LOR);
                    routine.with(~all, LAND);
                });
            }
            routine.pushLong(0);
        });
        return classes.add(2, routine -> {
            routine.loadFlags(word);
            routine.with(all, LAND);
            routine.ifAny(() -> routine.run(body));
            routine.pushLong(0);
        });
    }

    private static void test(Routine routine, int up, Case each) {
        ifUp(routine, up, 1L << each.flag(), () -> {
            routine.call(each.routine());
            routine.load(up);
            routine.op(LOR);
            routine.store(up);
        });
    }

    private static void ifUp(Routine routine, int up, long bits, Runnable body) {
        routine.load(up);
        routine.with(bits, LAND);
        routine.ifAny(body);
    }

    private static int word(Case each) {
        return each.flag() / Long.SIZE;
    }

    private static long bits(List<Case> cases) {
        return cases.stream().mapToLong(each -> 1L << each.flag()).reduce(0, (a, b) -> a | b);
    }
}
