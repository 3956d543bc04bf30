package wirewrap.rtl.internal.compiled.code;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;
import wirewrap.rtl.internal.compiled.logic.Ordering;

/** A compiled plan read backwards: what logic lies behind each slot. */
public final class Wiring {
    public final Dag dag;
    public final Clocking clocking;
    public final List<Actor.Load> loads;

    /** The literals whose changes the runtime must hear of, other than for {@link #loads}. */
    public final List<Integer> runtimeInputs;

    /** The slots of the leaves that hold a value, as opposed to standing for a memory. */
    public final List<Integer> valueLeaves;

    private final Plan plan;
    private final int[] literals;
    private final long[] causes;

    Wiring(Plan plan) {
        this.plan = plan;
        dag = plan.dag;
        clocking = plan.clocking;
        causes = plan.causes();
        literals = new int[plan.slotCount()];
        plan.roots.forEach(root -> literals[plan.slot(root.node())] = dag.operand(root.node(), 0));
        int[] leaves = IntStream.range(0, dag.size())
                .filter(node -> dag.kind(node) == Kind.LEAF && plan.slot(node) != Plan.NO_SLOT)
                .toArray();
        Arrays.stream(leaves).forEach(leaf -> literals[plan.slot(leaf)] = Dag.literal(leaf));
        BitSet memories = new BitSet();
        IntStream.range(0, dag.size())
                .filter(node -> dag.kind(node) == Kind.READ)
                .forEach(node -> memories.set(Dag.node(dag.operand(node, 1))));
        valueLeaves = Arrays.stream(leaves)
                .filter(leaf -> !memories.get(leaf))
                .mapToObj(plan::slot)
                .toList();
        loads = plan.actors.stream()
                .filter(Actor.Load.class::isInstance)
                .map(Actor.Load.class::cast)
                .toList();
        BitSet loaders = new BitSet();
        loads.forEach(load -> loaders.set(load.reader()));
        runtimeInputs = plan.subscriptions.stream()
                .filter(subscription ->
                        subscription.reader() < plan.runtimeWords() * Long.SIZE && !loaders.get(subscription.reader()))
                .map(subscription -> literals[subscription.slot()])
                .distinct()
                .toList();
    }

    /** Of a leaf or a port. */
    public int literal(int slot) {
        return literals[slot];
    }

    public int width(int slot) {
        return dag.width(Dag.node(literals[slot]));
    }

    public int slotOf(int leafNode) {
        return plan.slot(leafNode);
    }

    public int slotCount() {
        return literals.length;
    }

    public long causesOf(int literal) {
        return causes[Dag.node(literal)];
    }

    public long[][] memories() {
        return plan.memories;
    }

    /** The nodes, other than leaves and constants, that address a ROM. Those upstream come first. */
    public IntStream romAddresses() {
        IntStream.Builder needed = IntStream.builder();
        Ordering ordering = new Ordering(dag.size(), dag::operandNodes);
        plan.roots.forEach(root -> ordering.depthFirst(root.node(), needed));
        return needed.build()
                .filter(node -> dag.kind(node) == Kind.READ && isRom((int) dag.parameter(node)))
                .map(read -> Dag.node(dag.operand(read, 0)))
                .filter(address -> dag.operandCount(address) > 0)
                .distinct();
    }

    public boolean isRom(int memory) {
        return plan.roms.get(memory);
    }
}
