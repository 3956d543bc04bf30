package wirewrap.rtl.internal.compiled.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;
import wirewrap.rtl.internal.compiled.logic.Ordering;
import wirewrap.rtl.internal.engine.Pass;

/** Divides the logic that is needed into tasks, in an order in which each comes after all that it reads. */
final class Schedule {
    /** With its comparisons and flags, a node can take 150 bytes. */
    private static final int NODES_IN_CHECKED_BLOCK = 48;

    /** The most bytecode that a one-bit gate, a select and any other node can take. */
    private static final int GATE_BYTES = 34;

    private static final int SELECT_BYTES = 72;
    private static final int NODE_BYTES = 56;

    /** In more logic than this with one set of causes, so much changes at once that looking for changes is a loss. */
    private static final int MOST_CHECKED_NODES = 480;

    /** Choosing a task, and comparing and flagging its results, costs about as much as running this many nodes. */
    private static final int MOST_NODES_IN_SCRAP = 24;

    /** A node has all the causes of its operands and no demand that they lack, so this order is topological. */
    private static final Comparator<Group> UPSTREAM_FIRST = Comparator.comparing(
                    (Group group) -> ~group.demands(), Long::compareUnsigned)
            .thenComparing(Group::causes, Long::compareUnsigned);

    private record Group(long causes, long demands) {}

    private final Plan plan;
    private final Dag dag;
    private final List<Task> tasks = new ArrayList<>();

    Schedule(Plan plan) {
        this.plan = plan;
        this.dag = plan.dag;
        // Depth first, most values are used just after they are made, and never leave the processor's registers.
        IntStream.Builder needed = IntStream.builder();
        Ordering ordering = new Ordering(dag.size(), dag::operandNodes);
        plan.roots.forEach(root -> ordering.depthFirst(root.node(), needed));
        int[] nodes = needed.build().filter(node -> dag.operandCount(node) > 0).toArray();
        if (nodes.length > MOST_CHECKED_NODES && plan.isSynchronous()) {
            divide(nodes, ~(1L << Plan.ALWAYS));
            return;
        }
        long[] causes = plan.causes();
        if (Arrays.stream(nodes).anyMatch(node -> causes[node] != causes[nodes[0]])
                && !plan.passes.fires(Pass.GROUPS)) {
            Arrays.fill(causes, -1);
        }
        long[] demands = demands();
        absorbScraps(nodes, causes, demands);
        Map<Group, IntStream.Builder> groups = new TreeMap<>(UPSTREAM_FIRST);
        for (int node : nodes) {
            groups.computeIfAbsent(
                            new Group(Task.isSampled(demands[node]) ? -1 : causes[node], demands[node]),
                            any -> IntStream.builder())
                    .add(node);
        }
        groups.forEach((group, members) -> divide(members.build().toArray(), group.demands()));
    }

    List<Task> tasks() {
        return tasks;
    }

    /** A node of a very small group joins the one group that reads it, which spares a slot, a comparison and a flag. */
    private void absorbScraps(int[] nodes, long[] causes, long[] demands) {
        Map<Group, Integer> sizes = new HashMap<>();
        for (int node : nodes) {
            sizes.merge(new Group(causes[node], demands[node]), 1, Integer::sum);
        }
        Group several = new Group(0, 0);
        Group[] readers = new Group[dag.size()];
        for (int i = nodes.length - 1; i >= 0; i--) {
            int node = nodes[i];
            Group own = new Group(causes[node], demands[node]);
            Group reader = readers[node];
            if (reader != null
                    && sizes.getOrDefault(own, 0) <= MOST_NODES_IN_SCRAP
                    && isNoBusier(reader, own)
                    && !reader.equals(own)
                    && plan.passes.fires(Pass.SCRAPS)) {
                own = reader;
                causes[node] = reader.causes();
            }
            for (int operand : dag.operandNodes(node)) {
                readers[operand] = readers[operand] == null || readers[operand].equals(own) ? own : several;
            }
        }
    }

    /** Whether it is needed at the same times, and moved by no further clock source. */
    private boolean isNoBusier(Group group, Group other) {
        return group.demands() == other.demands() && (group.causes() & ~other.causes() & plan.clockCauses()) == 0;
    }

    private void divide(int[] nodes, long demands) {
        boolean checked = nodes.length <= MOST_CHECKED_NODES && !Task.isSampled(demands);
        if (!checked) {
            tasks.add(new Task(blocks(dag, nodes), demands, false));
            return;
        }
        for (int from = 0; from < nodes.length; from += NODES_IN_CHECKED_BLOCK) {
            int[] block = Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + NODES_IN_CHECKED_BLOCK));
            tasks.add(new Task(List.of(block), demands, true));
        }
    }

    /** Cuts nodes into as few methods as can be. */
    static List<int[]> blocks(Dag dag, int[] nodes) {
        List<int[]> blocks = new ArrayList<>();
        for (int from = 0, to; from < nodes.length; from = to) {
            to = endOfBlock(dag, nodes, from);
            blocks.add(Arrays.copyOfRange(nodes, from, to));
        }
        return blocks;
    }

    private static int endOfBlock(Dag dag, int[] nodes, int from) {
        int to = from;
        for (int bytes = 0; to < nodes.length && bytes < ClassFile.MOST_BYTES; to++) {
            Kind kind = dag.kind(nodes[to]);
            boolean isGate = kind == Kind.AND || kind == Kind.XOR || kind == Kind.PORT;
            bytes += isGate && dag.width(nodes[to]) == 1 ? GATE_BYTES : kind == Kind.SELECT ? SELECT_BYTES : NODE_BYTES;
        }
        return to;
    }

    private long[] demands() {
        long[] demands = new long[dag.size()];
        for (Plan.Root root : plan.roots) {
            demands[root.node()] |= root.demand() == Plan.ALWAYS ? -1 : 1L << root.demand();
        }
        for (int node = demands.length - 1; node >= 0; node--) {
            for (int operand : dag.operandNodes(node)) {
                demands[operand] |= demands[node];
            }
        }
        return demands;
    }
}
