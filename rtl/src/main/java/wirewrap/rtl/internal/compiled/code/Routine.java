package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** One generated method as it is written. It takes nothing and returns a long. */
final class Routine {
    final MethodVisitor code;
    final ClassFile owner;
    private final List<Object> localTypes = new ArrayList<>();
    private int locals;
    private int variables;

    Routine(ClassFile owner) {
        this.owner = owner;
        code = owner.newBlock();
    }

    void op(int... opcodes) {
        for (int opcode : opcodes) {
            code.visitInsn(opcode);
        }
    }

    void pushInt(int value) {
        ClassFile.pushInt(code, value);
    }

    void pushLong(long value) {
        ClassFile.pushLong(code, value);
    }

    /** Applies an operation on longs to the top of the stack and a constant. */
    void with(long constant, int opcode) {
        pushLong(constant);
        op(opcode);
    }

    void shift(int opcode, int distance) {
        if (distance != 0) {
            pushInt(distance);
            op(opcode);
        }
    }

    /** Moves the top of the stack to a new local, which no {@link #mark} may follow. */
    int keep(Storage storage) {
        int local = locals;
        locals += storage == Storage.WORD ? 2 : 1;
        localTypes.add(type(storage));
        code.visitVarInsn(storage.opcode(ISTORE), local);
        return local;
    }

    /** Moves the long on the stack to a new local that lasts across branches. It must come before any. */
    int variable() {
        variables++;
        return keep(Storage.WORD);
    }

    void load(int local) {
        code.visitVarInsn(LLOAD, local);
    }

    void store(int local) {
        code.visitVarInsn(LSTORE, local);
    }

    void loadSlot(Storage storage, int slot) {
        pushSlot(storage, slot);
        op(storage.opcode(IALOAD));
    }

    void loadSlotAsLong(Storage storage, int slot) {
        loadSlot(storage, slot);
        if (storage == Storage.BIT) {
            op(I2L);
        }
    }

    void loadFlags(int word) {
        owner.pushFlags(code, word);
        op(LALOAD);
    }

    void storeFlags(int word, Runnable value) {
        owner.pushFlags(code, word);
        value.run();
        op(LASTORE);
    }

    void raiseFlags(int word, Runnable bits) {
        storeFlags(word, () -> {
            bits.run();
            loadFlags(word);
            op(LOR);
        });
    }

    /** Takes a long, which must be all that is on the stack, and runs the body unless it is 0. */
    void ifAny(Runnable body) {
        unless(IFEQ, body);
    }

    void ifNone(Runnable body) {
        unless(IFNE, body);
    }

    /**
     * Takes an int for a jump, which must be all that is on the stack, and leaves what one of two arms pushes. The locals
     * kept so far last across it, so no {@link #mark} may come before. Those that an arm keeps end with the arm.
     */
    void choose(int jump, Storage result, Runnable notTaken, Runnable taken) {
        Label other = new Label();
        Label end = new Label();
        Object[] types = localTypes.toArray();
        code.visitJumpInsn(jump, other);
        arm(notTaken);
        code.visitJumpInsn(GOTO, end);
        code.visitLabel(other);
        code.visitFrame(F_FULL, types.length, types, 0, null);
        arm(taken);
        code.visitLabel(end);
        code.visitFrame(F_FULL, types.length, types, 1, new Object[] {type(result)});
    }

    /** Like {@link #choose}, with one arm that leaves nothing, and runs unless the int is 0. */
    void ifTrue(Runnable body) {
        Label end = new Label();
        Object[] types = localTypes.toArray();
        code.visitJumpInsn(IFEQ, end);
        arm(body);
        code.visitLabel(end);
        code.visitFrame(F_FULL, types.length, types, 0, null);
        op(NOP);
    }

    /** Pushes the slot's array, and the index. */
    void pushSlot(Storage storage, int slot) {
        owner.pushSlot(code, storage, slot);
    }

    private void arm(Runnable body) {
        int first = locals;
        int count = localTypes.size();
        body.run();
        locals = first;
        localTypes.subList(count, localTypes.size()).clear();
    }

    private static Integer type(Storage storage) {
        return storage == Storage.WORD ? LONG : INTEGER;
    }

    Label mark(Label label) {
        code.visitLabel(label);
        Object[] types = new Object[variables];
        Arrays.fill(types, LONG);
        code.visitFrame(F_FULL, variables, types, 0, null);
        // Two frames cannot share an offset.
        op(NOP);
        return label;
    }

    void call(int address) {
        ClassFile.call(code, address);
    }

    void run(int address) {
        call(address);
        op(POP2);
    }

    void call(Class<?> library, String method, String descriptor) {
        code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(library), method, descriptor, false);
    }

    void invoke(Class<?> face, String method, String descriptor) {
        code.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(face), method, descriptor, true);
    }

    private void unless(int jump, Runnable body) {
        Label end = new Label();
        op(LCONST_0, LCMP);
        code.visitJumpInsn(jump, end);
        body.run();
        mark(end);
    }
}
