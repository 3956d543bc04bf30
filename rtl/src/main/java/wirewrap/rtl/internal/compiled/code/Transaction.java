package wirewrap.rtl.internal.compiled.code;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Gates;
import wirewrap.rtl.internal.compiled.logic.Kind;
import wirewrap.rtl.internal.compiled.logic.Ordering;

/** A change of state that is made whole or not at all, as literals of logic on the state before it. */
public final class Transaction {
    public final Dag dag = new Dag();
    public final Gates gates = new Gates(dag);

    /** Nothing changes unless these are all 0. */
    public final Set<Integer> guards = new LinkedHashSet<>();

    /** The new values of leaves, by slot. */
    public final Map<Integer, Integer> stores = new TreeMap<>();

    /** The levels at which edges were last looked for, by bank. */
    public final Map<Integer, Integer> levels = new TreeMap<>();

    /** In order. The enable, the address and the data are literals. */
    public final List<Clocking.Write> writes = new ArrayList<>();

    /** The readers that must look again, though their inputs may seem to them unchanged. */
    public final Set<Integer> readers = new LinkedHashSet<>();

    /** What its code gives if the guards pass. It has fewer than 64 bits. */
    public int result = gates.constant(0, 1);

    private final Map<Integer, Integer> leafOfSlot = new HashMap<>();
    private final Map<Integer, Integer> slotOfLeaf = new HashMap<>();

    /** The literal for what a slot holds beforehand. */
    public int leaf(int slot, int width) {
        return leafOfSlot.computeIfAbsent(slot, any -> {
            int leaf = dag.leaf(width);
            slotOfLeaf.put(Dag.node(leaf), slot);
            return leaf;
        });
    }

    /** By node. */
    public Map<Integer, Integer> slotsOfLeaves() {
        return slotOfLeaf;
    }

    /** Makes these the result, side by side, with the first lowest. */
    public void give(List<Integer> literals) {
        result = literals.stream().reduce(gates::concat).orElse(result);
    }

    public void require(int literal, long value) {
        int difference = gates.xor(literal, gates.constant(value, gates.width(literal)));
        if (!gates.isZero(difference)) {
            guards.add(difference);
        }
    }

    /** All the nodes that it needs, each after its operands. */
    public int[] nodes() {
        IntStream.Builder nodes = IntStream.builder();
        Ordering ordering = new Ordering(dag.size(), dag::operandNodes);
        Stream.concat(guards.stream(), effects()).forEach(literal -> ordering.depthFirst(Dag.node(literal), nodes));
        return nodes.build().toArray();
    }

    /** In nodes and stores. */
    public int size() {
        return nodes().length + stores.size() + levels.size();
    }

    /** Equal for two that do the same, and were built in the same order. */
    LongBuffer signature() {
        LongStream.Builder parts = LongStream.builder();
        int[] places = new int[dag.size()];
        IntUnaryOperator renumbered = literal -> Dag.literal(places[Dag.node(literal)]) | (literal & 1);
        int place = 0;
        for (int node : nodes()) {
            places[node] = place++;
            long parameter = dag.kind(node) == Kind.LEAF ? slotOfLeaf.getOrDefault(node, 0) : dag.parameter(node);
            parts.add(dag.kind(node).name().hashCode()).add(dag.width(node)).add(parameter);
            for (int i = 0; i < dag.operandCount(node); i++) {
                parts.add(renumbered.applyAsInt(dag.operand(node, i)));
            }
        }
        Stream.concat(guards.stream(), effects()).forEach(literal -> parts.add(renumbered.applyAsInt(literal)));
        for (Collection<Integer> targets : List.of(
                stores.keySet(),
                levels.keySet(),
                writes.stream().map(Clocking.Write::memory).toList(),
                readers)) {
            targets.forEach(parts::add);
            parts.add(targets.size());
        }
        return LongBuffer.wrap(parts.add(guards.size()).add(place).build().toArray());
    }

    Stream<Integer> effects() {
        return Stream.of(
                        Stream.of(result),
                        stores.values().stream(),
                        levels.values().stream(),
                        writes.stream().flatMap(write -> Stream.of(write.enable(), write.address(), write.data())))
                .flatMap(literals -> literals);
    }
}
