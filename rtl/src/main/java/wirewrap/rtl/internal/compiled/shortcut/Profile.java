package wirewrap.rtl.internal.compiled.shortcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import wirewrap.rtl.internal.compiled.code.Clocking;
import wirewrap.rtl.internal.compiled.code.Wiring;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Interpreter;

/** Samples of the states in which a clock source's edges come: many of what might be in a key, and a few whole. */
final class Profile {
    private static final int WHOLE_STATES = 48;
    private static final int WIDEST_LEAF = 31;
    private static final int MOST_ADDRESSES = 24;

    /** The values go by slot. */
    record State(IntToLongFunction values, Start start) {}

    final List<State> states = new ArrayList<>();

    /** The slots of the leaves that may be in a key. */
    final List<Integer> leaves;

    /** The nodes that may be guessed. */
    final List<Integer> addresses;

    /** The slots of the words that gate the source's rises. */
    final List<Integer> conditions;

    final int size;

    private final Wiring wiring;
    private final IntToLongFunction values;
    private final Interpreter interpreter;
    private final Map<Integer, int[]> samplesOfNode = new HashMap<>();
    private int count;

    Profile(Wiring wiring, IntToLongFunction values, int source, int size) {
        this.wiring = wiring;
        this.values = values;
        this.size = size;
        interpreter = new Interpreter(wiring.dag, leaf -> values.applyAsLong(wiring.slotOf(leaf)), wiring.memories());
        leaves = wiring.valueLeaves.stream()
                .filter(slot -> slot != source && wiring.width(slot) <= WIDEST_LEAF)
                .toList();
        addresses = wiring.romAddresses().boxed().limit(MOST_ADDRESSES).toList();
        conditions = wiring.clocking.banks.stream()
                .filter(bank -> bank.follows(source) && bank.edges().size() > 1)
                .map(Clocking.Bank::slot)
                .toList();
        leaves.forEach(slot -> samplesOfNode.put(node(slot), new int[size]));
        conditions.forEach(slot -> samplesOfNode.put(node(slot), new int[size]));
        addresses.forEach(node -> samplesOfNode.put(node, new int[size]));
    }

    /** Takes a sample, and says whether it has enough. */
    boolean add(Start start) {
        samplesOfNode.forEach(
                (node, samples) -> samples[count] = Long.hashCode(interpreter.value(Dag.literal(node), count + 1L)));
        if (count % Math.max(1, size / WHOLE_STATES) == 0) {
            long[] state =
                    IntStream.range(0, wiring.slotCount()).mapToLong(values).toArray();
            states.add(new State(slot -> state[slot], start));
        }
        return ++count == size;
    }

    /** About how many different values its parts have had together. */
    int variety(Key key) {
        long[] hashes = new long[size];
        List<Integer> nodes = new ArrayList<>(key.guesses());
        key.slots().forEach(slot -> nodes.add(node(slot)));
        key.conditions().ifPresent(slot -> nodes.add(node(slot)));
        for (int node : nodes) {
            int[] samples = Objects.requireNonNull(samplesOfNode.get(node));
            for (int i = 0; i < size; i++) {
                hashes[i] = (hashes[i] + samples[i]) * 0x9E3779B97F4A7C15L;
            }
        }
        Arrays.sort(hashes);
        return 1
                + (int) IntStream.range(1, size)
                        .filter(i -> hashes[i] != hashes[i - 1])
                        .count();
    }

    private int node(int slot) {
        return Dag.node(wiring.literal(slot));
    }
}
