package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LNEG;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.objectweb.asm.MethodVisitor;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;

/** Writes one block as a method. Values stay in locals, and only those that others read are stored. */
final class BlockWriter {
    /** This bounds the recursion. */
    private static final int DEEPEST = 20;

    private final Plan plan;
    private final Dag dag;
    private final BitSet flipped;
    private final MethodVisitor code;
    private final Routine routine;
    private final WordOperations words;
    private final Map<Integer, Integer> locals = new HashMap<>();

    /** The nodes that are worked out where they are read, with the depth of each. */
    private final Map<Integer, Integer> nested = new HashMap<>();

    private Arms arms = new Arms();

    /** {@code flipped} has the nodes that are kept inverted, which makes every gate one instruction. */
    BlockWriter(Plan plan, BitSet flipped, Routine routine) {
        this.plan = plan;
        this.dag = plan.dag;
        this.flipped = flipped;
        this.routine = routine;
        this.code = routine.code;
        this.words = new WordOperations(plan, routine, this::pushWide);
    }

    /** Finds the nodes that need no local, since one other alone reads them. It follows {@link #branching}. */
    BlockWriter nesting(int[] nodes) {
        Map<Integer, Integer> uses = new HashMap<>();
        Arrays.stream(nodes)
                .flatMap(node -> Arrays.stream(dag.operandNodes(node)))
                .forEach(operand -> uses.merge(operand, 1, Integer::sum));
        for (int node : nodes) {
            int depth = 1
                    + Arrays.stream(dag.operandNodes(node))
                            .map(operand -> nested.getOrDefault(operand, 0))
                            .max()
                            .orElse(0);
            if (uses.getOrDefault(node, 0) == 1
                    && depth <= DEEPEST
                    && plan.slot(node) == Plan.NO_SLOT
                    && !arms.isBranch(node)) {
                nested.put(node, depth);
            }
        }
        return this;
    }

    /** Says that these nodes will be written with nothing on the stack, so that their selects can be branches. */
    BlockWriter branching(int[] nodes) {
        arms = new Arms(plan, nodes);
        return this;
    }

    /** For each slot that is compared, {@code takeDifference} finds its changed bits on the stack, as a long. */
    void write(int[] nodes, IntConsumer takeDifference, IntPredicate isCompared) {
        for (int node : nodes) {
            flipped.set(node, comesInverted(node));
            if (nested.containsKey(node) || arms.isInArm(node)) {
                continue;
            }
            compute(node);
            locals.put(node, routine.keep(storage(node)));
            int slot = plan.slot(node);
            if (slot == Plan.NO_SLOT) {
                continue;
            }
            if (isCompared.test(slot)) {
                pushStored(node);
                pushAsKept(Dag.literal(node));
                code.visitInsn(storage(node).opcode(IXOR));
                widen(node);
                takeDifference.accept(slot);
            }
            routine.pushSlot(storage(node), slot);
            pushAsKept(Dag.literal(node));
            code.visitInsn(storage(node).opcode(IASTORE));
        }
    }

    private boolean comesInverted(int node) {
        boolean first = isKeptInverted(dag.operand(node, 0));
        boolean second = isKeptInverted(dag.operand(node, 1));
        return switch (dag.kind(node)) {
            case AND -> first && second;
            case XOR -> first != second;
            case SELECT -> second && isKeptInverted(dag.operand(node, 2));
            default -> false;
        };
    }

    /** Leaves the node's value on the stack, or its inverse if it {@link #comesInverted}. */
    private void compute(int node) {
        int a = dag.operand(node, 0);
        int b = dag.operand(node, 1);
        switch (dag.kind(node)) {
            case PORT -> push(a, false);
            case AND -> and(storage(node), a, b);
            case XOR -> {
                pushAsKept(a);
                pushAsKept(b);
                code.visitInsn(storage(node).opcode(IXOR));
            }
            case SELECT -> {
                if (arms.isBranch(node)) {
                    branch(node);
                } else {
                    select(storage(node), a, b, dag.operand(node, 2));
                }
            }
            default -> arithmetic(node);
        }
    }

    private void and(Storage storage, int a, int b) {
        boolean neither = isKeptInverted(a) && isKeptInverted(b);
        for (int operand : new int[] {a, b}) {
            pushAsKept(operand);
            if (isKeptInverted(operand) && !neither) {
                // Every bit, so that it becomes an and-not instruction. The other operand clears the spare ones.
                invert(storage, -1);
            }
        }
        code.visitInsn(storage.opcode(neither ? IOR : IAND));
    }

    private void select(Storage storage, int select, int whenLow, int whenHigh) {
        boolean inverse = isKeptInverted(whenLow) && isKeptInverted(whenHigh);
        boolean swapped = isKeptInverted(select);
        push(swapped ? whenHigh : whenLow, inverse);
        routine.op(storage == Storage.WORD ? DUP2 : DUP);
        push(swapped ? whenLow : whenHigh, inverse);
        routine.op(storage.opcode(IXOR));
        pushAsKept(select);
        if (storage == Storage.WORD) {
            routine.op(I2L, LNEG);
        }
        routine.op(storage.opcode(IAND), storage.opcode(IXOR));
    }

    private void branch(int select) {
        int condition = dag.operand(select, 0);
        boolean direct = isDirect(Dag.node(condition));
        int jump = IFNE;
        if (direct) {
            jump = Comparisons.push(dag, Dag.node(condition), routine, this::pushWide);
        } else {
            pushAsKept(condition);
        }
        boolean swapped = direct ? Dag.isInverted(condition) : isKeptInverted(condition);
        routine.choose(jump, storage(select), () -> arm(select, swapped), () -> arm(select, !swapped));
    }

    /** Its operands must be at hand, and not worked out a second time. */
    private boolean isDirect(int condition) {
        return Comparisons.isDirect(dag, condition)
                && (nested.containsKey(condition)
                        || (locals.containsKey(condition)
                                && Arrays.stream(dag.operandNodes(condition)).noneMatch(nested::containsKey)));
    }

    private void arm(int select, boolean high) {
        for (int node : arms.nodesOf(select, high)) {
            if (!nested.containsKey(node)) {
                compute(node);
                locals.put(node, routine.keep(storage(node)));
            }
        }
        push(dag.operand(select, high ? 2 : 1), flipped.get(select));
    }

    private void arithmetic(int node) {
        words.write(node);
        if (storage(node) != Storage.WORD) {
            code.visitInsn(L2I);
        }
    }

    private Storage storage(int node) {
        return Storage.of(dag.width(node));
    }

    private boolean isKeptInverted(int literal) {
        return Dag.isInverted(literal) != flipped.get(Dag.node(literal));
    }

    void pushWide(int literal) {
        push(literal, false);
        widen(Dag.node(literal));
    }

    private void push(int literal, boolean inverse) {
        pushAsKept(literal);
        if (isKeptInverted(literal) != inverse) {
            invert(storage(Dag.node(literal)), dag.mask(Dag.node(literal)));
        }
    }

    void pushAsKept(int literal) {
        int node = Dag.node(literal);
        Integer local = locals.get(node);
        if (local != null) {
            code.visitVarInsn(storage(node).opcode(ILOAD), local);
        } else if (nested.containsKey(node)) {
            compute(node);
        } else if (dag.kind(node) == Kind.CONSTANT) {
            pushConstant(storage(node), dag.parameter(node));
        } else {
            pushStored(node);
        }
    }

    private void pushStored(int node) {
        routine.loadSlot(storage(node), plan.slot(node));
    }

    private void pushConstant(Storage storage, long value) {
        if (storage == Storage.WORD) {
            ClassFile.pushLong(code, value);
        } else {
            ClassFile.pushInt(code, (int) value);
        }
    }

    private void widen(int node) {
        if (storage(node) != Storage.WORD) {
            code.visitInsn(I2L);
        }
    }

    private void invert(Storage storage, long mask) {
        pushConstant(storage, mask);
        code.visitInsn(storage.opcode(IXOR));
    }
}
