package wirewrap.rtl.internal.compiled.shortcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import wirewrap.rtl.internal.compiled.code.Transaction;
import wirewrap.rtl.internal.compiled.code.Wiring;
import wirewrap.rtl.internal.compiled.logic.Kind;
import wirewrap.rtl.internal.compiled.logic.Ordering;
import wirewrap.rtl.internal.engine.Pass;

/** Finds a design's sequencer: leaves that have few values, and whose values leave an edge little to do. */
final class KeySearch {
    /** More nodes than this would not fit in a method. */
    private static final int MOST_WORK_OF_AN_EDGE = 1000;

    /** A guard costs this many nodes, for the chance that it fails. */
    private static final int GUARD_COST = 6;

    /** The key grows only to save this share of the work, and more for each doubling of its values. */
    private static final double LEAST_SAVING = 0.03;

    private static final double SAVING_PER_DOUBLING = 0.05;

    /** The most values, on average, that the guesses may have for one value of the leaves. */
    private static final double MOST_DOUBT = 2;

    /** A state, with what its edge does given the key so far. */
    private record Traced(IntToLongFunction values, Transaction change) {}

    private final Study study;
    private final Wiring wiring;
    private final Profile profile;
    private Key key = Key.NONE;
    private List<Traced> residue;

    private KeySearch(Study study) {
        this.study = study;
        wiring = study.wiring();
        profile = study.profile();
        residue = traced(key);
    }

    /** The leaf with the most values comes first. Empty if an edge has too little work, or too much would be left. */
    static Optional<Key> in(Study study, int leastWork) {
        KeySearch search = new KeySearch(study);
        return cost(search.residue) < leastWork ? Optional.empty() : search.best();
    }

    private Optional<Key> best() {
        addLeaves();
        profile.addresses.forEach(this::addGuess);
        addLeaves();
        addConditions();
        List<Integer> slots = new ArrayList<>(key.slots());
        slots.sort(Comparator.comparingInt(slot -> -profile.variety(Key.NONE.withSlot(slot))));
        return cost(residue) > MOST_WORK_OF_AN_EDGE ? Optional.empty() : Optional.of(key.withSlots(slots));
    }

    /** They are known before the edge only where its fall is no instant: nothing else then depends on the source. */
    private void addConditions() {
        double mostDoubt = study.passes().isEager() ? 0 : MOST_DOUBT;
        if (profile.states.stream().allMatch(state -> state.start() == Start.BEFORE_RISE)) {
            profile.conditions.stream()
                    .map(key::withConditions)
                    .filter(longer -> longer.bits(wiring) <= Key.MOST_BITS)
                    .max(Comparator.comparingInt(profile::variety))
                    .filter(longer -> profile.variety(longer) > mostDoubt * profile.variety(key))
                    .filter(longer -> study.passes().fires(Pass.EDGE_SETS))
                    .ifPresent(longer -> {
                        key = longer;
                        residue = traced(longer);
                    });
        }
    }

    private void addLeaves() {
        BitSet read = new BitSet();
        for (Traced traced : residue) {
            Arrays.stream(traced.change().nodes())
                    .filter(node -> traced.change().dag.kind(node) == Kind.LEAF)
                    .forEach(leaf -> read.set(traced.change().slotsOfLeaves().getOrDefault(leaf, 0)));
        }
        List<Integer> candidates = new ArrayList<>(profile.leaves);
        candidates.removeIf(slot -> !read.get(slot));
        var costs =
                candidates.stream().collect(Collectors.toMap(slot -> slot, slot -> cost(given(residue, slot::equals))));
        double before = cost(residue);
        candidates.removeIf(slot -> costs.getOrDefault(slot, before) > before * (1 - LEAST_SAVING / 4));
        candidates.sort(Comparator.comparingDouble(slot -> costs.getOrDefault(slot, before)));
        candidates.forEach(slot -> offer(key.withSlot(slot), given(residue, slot::equals)));
    }

    /** An address comes with the leaves that foretell it best, which may be of no use without it. */
    private void addGuess(int address) {
        Key longer = key.withGuess(address);
        if (cost(traced(longer)) > cost(residue) * (1 - LEAST_SAVING)) {
            return;
        }
        List<Integer> support = new ArrayList<>();
        new Ordering(wiring.dag.size(), wiring.dag::operandNodes).depthFirst(address, node -> {
            if (wiring.dag.kind(node) == Kind.LEAF && profile.leaves.contains(wiring.slotOf(node))) {
                support.add(wiring.slotOf(node));
            }
        });
        for (Key last = Key.NONE; !longer.equals(last); ) {
            last = longer;
            double least = 0.9 * confusion(last);
            for (int slot : support) {
                double confusion = confusion(last.withSlot(slot));
                if (confusion < least) {
                    least = confusion;
                    longer = last.withSlot(slot);
                }
            }
        }
        if (doubt(longer) <= MOST_DOUBT) {
            offer(longer, traced(longer));
        }
    }

    private void offer(Key longer, List<Traced> simpler) {
        double saving = 1 - cost(simpler) / cost(residue);
        int variety = profile.variety(longer);
        double doublings = Math.log((double) variety / profile.variety(key)) / Math.log(2);
        if (longer.bits(wiring) <= Key.MOST_BITS
                && 2 * variety <= profile.size
                && saving >= LEAST_SAVING + SAVING_PER_DOUBLING * doublings) {
            key = longer;
            residue = simpler;
        }
    }

    private double confusion(Key candidate) {
        return profile.variety(candidate) * Math.pow(doubt(candidate), 2);
    }

    private double doubt(Key candidate) {
        return (double) profile.variety(candidate) / profile.variety(candidate.withoutGuesses());
    }

    private List<Traced> traced(Key candidate) {
        List<Traced> traces = new ArrayList<>();
        for (Profile.State state : profile.states) {
            Tracer tracer = new Tracer(study, candidate, state.values(), state.start());
            tracer.edge();
            traces.add(new Traced(state.values(), tracer.transaction()));
        }
        return given(traces, study.quiet()::isQuiet);
    }

    private List<Traced> given(List<Traced> general, IntPredicate isFixed) {
        return general.stream()
                .map(it -> new Traced(
                        it.values(), new Specialiser(it.change(), study.roms(), it.values(), isFixed).unguarded()))
                .toList();
    }

    private static double cost(List<Traced> traces) {
        return traces.stream()
                .map(Traced::change)
                .mapToInt(change -> 1 + change.size() + GUARD_COST * change.guards.size())
                .average()
                .orElseThrow();
    }
}
