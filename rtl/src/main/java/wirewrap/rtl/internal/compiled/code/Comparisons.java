package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import java.util.function.IntConsumer;
import wirewrap.rtl.internal.compiled.logic.Arithmetic;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;

/** Lets a branch test a comparison or a bit of a word directly, which spares making a 0 or a 1 of it. */
final class Comparisons {
    private Comparisons() {}

    static boolean isDirect(Dag dag, int node) {
        return switch (dag.kind(node)) {
            case EQUAL, SLICE -> true;
            case LESS_UNSIGNED -> dag.width(Dag.node(dag.operand(node, 0))) < Long.SIZE;
            default -> false;
        };
    }

    /** Leaves an int on the stack, and gives the jump that is taken on it if the node is 1. */
    static int push(Dag dag, int node, Routine routine, IntConsumer pushAsLong) {
        pushAsLong.accept(dag.operand(node, 0));
        if (dag.operandCount(node) == 1) {
            routine.with(1L << Arithmetic.first((int) dag.parameter(node)), LAND);
            routine.op(LCONST_0, LCMP);
            return IFNE;
        }
        pushAsLong.accept(dag.operand(node, 1));
        routine.op(LCMP);
        return dag.kind(node) == Kind.EQUAL ? IFEQ : IFLT;
    }
}
