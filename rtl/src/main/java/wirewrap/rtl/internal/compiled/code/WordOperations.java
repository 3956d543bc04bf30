package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.function.IntConsumer;
import wirewrap.rtl.internal.compiled.logic.Arithmetic;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;

/**
 * Writes {@link Arithmetic}'s operations. The common ones are spelled out, because HotSpot stops putting calls in line
 * once a method has grown by 8,000 bytes.
 */
final class WordOperations {
    /** A distance of so many bits is one that Java can shift by. */
    private static final int DISTANCE_BITS = 6;

    private final Plan plan;
    private final Dag dag;
    private final Routine routine;
    private final IntConsumer pushAsLong;

    WordOperations(Plan plan, Routine routine, IntConsumer pushAsLong) {
        this.plan = plan;
        this.dag = plan.dag;
        this.routine = routine;
        this.pushAsLong = pushAsLong;
    }

    /** Leaves the node's value on the stack, as a long. */
    void write(int node) {
        if (dag.kind(node) == Kind.READ) {
            read(node);
            return;
        }
        pushAsLong.accept(dag.operand(node, 0));
        if (dag.operandCount(node) == 2) {
            pushAsLong.accept(dag.operand(node, 1));
        }
        if (!spellOut(node)) {
            routine.pushInt((int) dag.parameter(node));
            routine.call(Arithmetic.class, dag.kind(node).method(), "(JJI)J");
        }
    }

    private boolean spellOut(int node) {
        int parameter = (int) dag.parameter(node);
        boolean narrow = width(node, 0) < Long.SIZE;
        switch (dag.kind(node)) {
            case ADD -> cutAfter(node, LADD);
            case SUBTRACT -> cutAfter(node, LSUB);
            case MULTIPLY -> cutAfter(node, LMUL);
            case PARITY -> {
                routine.call(Long.class, "bitCount", "(J)I");
                cutAfter(node, I2L);
            }
            case SLICE -> {
                routine.shift(LUSHR, Arithmetic.first(parameter));
                if (Arithmetic.first(parameter) + dag.width(node) < width(node, 0)) {
                    cutAfter(node);
                }
            }
            case CONCAT -> {
                routine.shift(LSHL, parameter);
                routine.op(LOR);
            }
            case SIGN_EXTEND -> {
                routine.shift(LSHL, Long.SIZE - width(node, 0));
                routine.shift(LSHR, Long.SIZE - width(node, 0));
                cutAfter(node);
            }
            case EQUAL -> {
                return narrow && signAfter(LXOR, LCONST_1, LSUB);
            }
            case LESS_UNSIGNED -> {
                return narrow && signAfter(LSUB);
            }
            case SHIFT_LEFT, SHIFT_UNSIGNED -> {
                if (!isShortDistance(Dag.node(dag.operand(node, 1)))) {
                    return false;
                }
                cutAfter(node, L2I, dag.kind(node) == Kind.SHIFT_LEFT ? LSHL : LUSHR);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean isShortDistance(int node) {
        return dag.width(node) <= DISTANCE_BITS
                || (dag.kind(node) == Kind.CONSTANT && dag.parameter(node) >>> DISTANCE_BITS == 0);
    }

    /** Turns the long on the stack into an int, and says so, if every address of so many bits is in the memory. */
    static boolean asIndex(Routine routine, int addressBits, long[] memory) {
        if (addressBits >= Integer.SIZE || 1L << addressBits > memory.length) {
            return false;
        }
        // The mask changes nothing, but shows HotSpot that the index needs no check.
        routine.op(L2I);
        routine.pushInt((1 << addressBits) - 1);
        routine.op(IAND);
        return true;
    }

    private void read(int node) {
        int memory = (int) dag.parameter(node);
        routine.owner.pushMemory(routine.code, memory);
        pushAsLong.accept(dag.operand(node, 0));
        if (asIndex(routine, width(node, 0), plan.memories[memory])) {
            routine.op(LALOAD);
        } else {
            routine.call(Arithmetic.class, "read", "([JJ)J");
        }
    }

    private void cutAfter(int node, int... opcodes) {
        routine.op(opcodes);
        routine.with(dag.mask(node), LAND);
    }

    private boolean signAfter(int... opcodes) {
        routine.op(opcodes);
        routine.shift(LUSHR, Long.SIZE - 1);
        return true;
    }

    private int width(int node, int operand) {
        return dag.width(Dag.node(dag.operand(node, operand)));
    }
}
