package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LRETURN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;
import wirewrap.rtl.internal.compiled.logic.Ordering;

/**
 * Writes a transaction as a class of one block. Once the guards have passed, each store is made as soon as nothing is
 * left to read the old value, so that few values wait in the processor's registers.
 */
final class TransactionWriter {
    /** A store whose values are in locals. */
    private record Waiting(int slot, Runnable store) {}

    private final Transaction change;
    private final Plan plan;
    private final Dag dag;
    private final ClassFile file = new ClassFile(0);
    private final Routine routine = new Routine(file);
    private final BlockWriter logic;
    private final Ordering ordering;
    private final Map<Integer, Integer> ports = new LinkedHashMap<>();

    /** By slot, how many nodes have yet to read a leaf. */
    private final Map<Integer, Integer> readsLeft = new HashMap<>();

    private final List<Waiting> waiting = new ArrayList<>();

    TransactionWriter(Plan program, Transaction change) {
        this.change = change;
        dag = change.dag;
        Stream.concat(change.guards.stream(), change.effects())
                .forEach(literal -> ports.computeIfAbsent(literal, dag::port));
        plan = program.sibling(dag);
        change.slotsOfLeaves().forEach(plan::bind);
        int[] nodes = IntStream.concat(
                        Arrays.stream(change.nodes()), ports.values().stream().mapToInt(Dag::node))
                .filter(node -> dag.operandCount(node) > 0)
                .toArray();
        logic = new BlockWriter(plan, new BitSet(), routine).branching(nodes).nesting(nodes);
        ordering = new Ordering(dag.size(), dag::operandNodes);
        countReads(nodes, 1);
    }

    /** Empty if it is too long for HotSpot to compile. */
    Optional<byte[]> write(int firstLevelWord, Flags raised) {
        Label refused = new Label();
        compute(change.guards.stream().map(this::port));
        routine.op(LCONST_0);
        for (int guard : change.guards) {
            logic.pushWide(port(guard));
            routine.op(LOR);
        }
        routine.op(LCONST_0, LCMP);
        routine.code.visitJumpInsn(IFNE, refused);
        computePorts(change.result);
        commit(firstLevelWord);
        raised.forEachWord((bits, word) -> routine.raiseFlags(word, () -> routine.pushLong(bits)));
        logic.pushWide(port(change.result));
        routine.op(LRETURN);
        routine.code.visitLabel(refused);
        if (refused.getOffset() > ClassFile.MOST_BYTES) {
            return Optional.empty();
        }
        routine.code.visitFrame(F_FULL, 0, null, 0, null);
        routine.pushLong(Transactions.REFUSED);
        ClassFile.endBlock(routine.code);
        return Optional.of(file.finish());
    }

    private void commit(int firstLevelWord) {
        change.levels.forEach((bank, literal) -> {
            computePorts(literal);
            routine.storeFlags(firstLevelWord + bank, () -> logic.pushWide(port(literal)));
        });
        for (Clocking.Write write : change.writes) {
            computePorts(write.enable(), write.address(), write.data());
            whenUnread(write.leaf(), () -> write(write));
        }
        change.stores.forEach((slot, literal) -> {
            computePorts(literal);
            whenUnread(slot, () -> {
                Storage storage = Storage.of(change.gates.width(literal));
                routine.pushSlot(storage, slot);
                logic.pushAsKept(port(literal));
                routine.op(storage.opcode(IASTORE));
            });
        });
        if (!waiting.isEmpty()) {
            throw new IllegalStateException("a store still waits for a read that never came");
        }
    }

    private void write(Clocking.Write write) {
        int addressBits = change.gates.width(write.address());
        logic.pushAsKept(port(write.enable()));
        routine.ifTrue(() -> {
            file.pushMemory(routine.code, write.memory());
            logic.pushWide(port(write.address()));
            if (WordOperations.asIndex(routine, addressBits, plan.memories[write.memory()])) {
                logic.pushWide(port(write.data()));
                routine.op(LASTORE);
            } else {
                logic.pushWide(port(write.data()));
                routine.call(Helpers.class, "store", "([JJJ)V");
            }
        });
    }

    /** Makes this store, and any that were waiting, in order, as far as their old values have been read. */
    private void whenUnread(int slot, Runnable store) {
        waiting.add(new Waiting(slot, store));
        List<Waiting> ready = waiting.stream()
                .filter(each -> readsLeft.getOrDefault(each.slot(), 0) == 0)
                .toList();
        waiting.removeAll(ready);
        ready.forEach(each -> each.store().run());
    }

    private void computePorts(int... literals) {
        compute(Arrays.stream(literals).mapToObj(this::port));
    }

    private void compute(Stream<Integer> literals) {
        IntStream.Builder visited = IntStream.builder();
        literals.forEach(literal -> ordering.depthFirst(Dag.node(literal), visited));
        int[] nodes = visited.build().filter(node -> dag.operandCount(node) > 0).toArray();
        logic.write(nodes, slot -> {}, slot -> false);
        countReads(nodes, -1);
    }

    private void countReads(int[] nodes, int step) {
        Arrays.stream(nodes)
                .flatMap(this::reads)
                .filter(operand -> dag.kind(operand) == Kind.LEAF)
                .forEach(leaf -> readsLeft.merge(plan.slot(leaf), step, Integer::sum));
    }

    /** A select may read its condition's operands again. */
    private IntStream reads(int node) {
        IntStream operands = Arrays.stream(dag.operandNodes(node));
        return dag.kind(node) == Kind.SELECT
                ? IntStream.concat(operands, Arrays.stream(dag.operandNodes(Dag.node(dag.operand(node, 0)))))
                : operands;
    }

    private int port(int literal) {
        return ports.getOrDefault(literal, literal);
    }
}
