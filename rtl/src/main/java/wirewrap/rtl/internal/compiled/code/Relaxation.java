package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.LOR;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;

/** Logic by itself, whose ports may write back to its leaves, compiled to run until those stop changing. */
public final class Relaxation {
    final Slots slots;

    private final Plan plan;
    private final Dag dag;
    private final Classes classes = new Classes();
    private final BitSet flipped = new BitSet();
    private final Blocks[] loaded;
    private final int[] entries;
    private final int[] sizes;

    /**
     * Compiles the stages, each of which reads only itself and those before it. A stage is nodes in order, and runs
     * again while a leaf changes that it read before it wrote.
     *
     * @param plan an empty one
     * @param visible the nodes whose values are the first slots, in order
     * @param leafOfPort the visible leaf that each of these ports writes
     */
    public Relaxation(Plan plan, int[] visible, Map<Integer, Integer> leafOfPort, List<int[]> stages) {
        this.plan = plan;
        dag = plan.dag;
        for (int node : visible) {
            plan.allot(node);
        }
        leafOfPort.forEach(plan::shareSlot);
        List<List<int[]>> blocks =
                stages.stream().map(stage -> Schedule.blocks(dag, stage)).toList();
        allotCrossings(blocks.stream().flatMap(List::stream).toList());
        entries = blocks.stream().mapToInt(this::write).toArray();
        sizes = stages.stream().mapToInt(stage -> stage.length).toArray();
        slots = new Slots(plan, 0);
        Loader loader = new Loader(slots, plan.memories, new long[0]);
        loaded = classes.finish().stream().map(loader::load).toArray(Blocks[]::new);
    }

    public long[] words() {
        return slots.words;
    }

    /** Gives the number of nodes that it worked out. */
    public long run() {
        long work = 0;
        for (int stage = 0; stage < entries.length; stage++) {
            Blocks code = loaded[entries[stage] / ClassFile.MOST_BLOCKS];
            do {
                work += sizes[stage];
            } while (code.run(entries[stage] % ClassFile.MOST_BLOCKS) != 0);
        }
        return work;
    }

    private void allotCrossings(List<int[]> blocks) {
        int[] blockOf = new int[dag.size()];
        for (int block = 1; block <= blocks.size(); block++) {
            for (int node : blocks.get(block - 1)) {
                blockOf[node] = block;
                for (int operand : dag.operandNodes(node)) {
                    if (blockOf[operand] != block && dag.kind(operand) != Kind.CONSTANT) {
                        plan.allot(operand);
                    }
                }
            }
        }
    }

    /** A routine that gives 0 unless it must run again. */
    private int write(List<int[]> blocks) {
        BitSet read = new BitSet();
        BitSet readEarly = new BitSet();
        List<Integer> routines = new ArrayList<>();
        for (int[] nodes : blocks) {
            for (int node : nodes) {
                for (int operand : dag.operandNodes(node)) {
                    if (dag.kind(operand) == Kind.LEAF) {
                        read.set(plan.slot(operand));
                    }
                }
                if (dag.kind(node) == Kind.PORT && read.get(plan.slot(node))) {
                    readEarly.set(plan.slot(node));
                }
            }
            routines.add(classes.add(nodes.length, routine -> {
                routine.pushLong(0);
                new BlockWriter(plan, flipped, routine).write(nodes, slot -> routine.op(LOR), readEarly::get);
            }));
        }
        return classes.sequence(routines);
    }
}
