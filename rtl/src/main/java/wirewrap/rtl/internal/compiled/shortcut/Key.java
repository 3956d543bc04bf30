package wirewrap.rtl.internal.compiled.shortcut;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import wirewrap.rtl.internal.compiled.code.Wiring;
import wirewrap.rtl.internal.netlist.Bits;

/**
 * What tells one state of a sequencer from another.
 *
 * @param slots of leaves, by whose values shortcuts are looked up
 * @param guesses nodes that those leaves nearly decide, such as the next address in a control store. A shortcut takes
 *     each for a constant, under a guard.
 * @param conditions the slot of the word that says which gated forms of the clock pass its next rise, if the leaves
 *     leave that in doubt. It is worked out before each lookup.
 */
record Key(List<Integer> slots, List<Integer> guesses, OptionalInt conditions) {
    static final int MOST_BITS = 61;
    static final Key NONE = new Key(List.of(), List.of(), OptionalInt.empty());

    Key withSlots(List<Integer> others) {
        return new Key(others, guesses, conditions);
    }

    Key withSlot(int slot) {
        return withSlots(with(slots, slot));
    }

    Key withGuess(int node) {
        return new Key(slots, with(guesses, node), conditions);
    }

    Key withoutGuesses() {
        return new Key(slots, List.of(), conditions);
    }

    Key withConditions(int slot) {
        return new Key(slots, guesses, OptionalInt.of(slot));
    }

    int bitsOfLeaves(Wiring wiring) {
        return slots.stream().mapToInt(wiring::width).sum();
    }

    /** The bits of the leaves that are not among these slots. */
    long maskWithout(Set<Integer> others, Wiring wiring) {
        long mask = 0;
        int low = 0;
        for (int slot : slots) {
            mask |= others.contains(slot) ? 0 : Bits.ones(wiring.width(slot)) << low;
            low += wiring.width(slot);
        }
        return mask;
    }

    int bits(Wiring wiring) {
        return bitsOfLeaves(wiring) + conditions.stream().map(wiring::width).sum();
    }

    private static List<Integer> with(List<Integer> list, int more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
