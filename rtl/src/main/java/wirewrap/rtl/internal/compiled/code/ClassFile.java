package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * One generated class of {@link Blocks}. It holds its arrays in static final fields, so that HotSpot knows their
 * addresses and lengths, and checks no constant index.
 */
final class ClassFile {
    static final int MOST_BLOCKS = 128;

    /** HotSpot never compiles a method of 8,000 bytes. */
    static final int MOST_BYTES = 7900;

    /** So few that the constant pool cannot overflow, even if every operand is a new constant. */
    private static final int MOST_NODES = 7000;

    /** Each costs the initialiser up to 15 bytes. */
    private static final int MOST_ARRAYS = 200;

    private static final String PARENT = Type.getInternalName(Blocks.class);

    private record Field(String name, String descriptor) {}

    private final int number;
    private final String name;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Map<Integer, Field> arrays = new HashMap<>();
    private int blocks;
    private int nodes;

    ClassFile(int number) {
        this.number = number;
        name = name(number);
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, PARENT, null);
    }

    static void pushInt(MethodVisitor code, int value) {
        if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    static void pushLong(MethodVisitor code, long value) {
        if (value == 0 || value == 1) {
            code.visitInsn(value == 0 ? LCONST_0 : LCONST_1);
        } else {
            code.visitLdcInsn(value);
        }
    }

    int blockCount() {
        return blocks;
    }

    /** A block's address, which is unique among one engine's classes. */
    int lastBlock() {
        return number * MOST_BLOCKS + blocks - 1;
    }

    boolean isFull() {
        return blocks >= MOST_BLOCKS || nodes >= MOST_NODES || arrays.size() >= MOST_ARRAYS;
    }

    void countNodes(int count) {
        nodes += count;
    }

    MethodVisitor newBlock() {
        return method(ACC_PUBLIC | ACC_STATIC, "block" + blocks++, "()J");
    }

    static void endBlock(MethodVisitor code) {
        code.visitInsn(LRETURN);
        end(code);
    }

    /** Adds a block that calls others directly, which is far quicker than choosing each through {@link Blocks}. */
    int chain(List<Integer> addresses) {
        MethodVisitor code = newBlock();
        for (int address : addresses) {
            call(code, address);
            code.visitInsn(POP2);
        }
        pushLong(code, 0);
        endBlock(code);
        return lastBlock();
    }

    /** Adds a block that gives what another gives. */
    void forward(int address) {
        MethodVisitor code = newBlock();
        call(code, address);
        endBlock(code);
    }

    static void call(MethodVisitor code, int address) {
        code.visitMethodInsn(INVOKESTATIC, name(address / MOST_BLOCKS), "block" + address % MOST_BLOCKS, "()J", false);
    }

    void pushFlags(MethodVisitor code) {
        pushArray(code, Loader.FLAGS, Storage.WORD.arrayDescriptor());
    }

    /** Pushes the array of flags, and the index. */
    void pushFlags(MethodVisitor code, int word) {
        pushFlags(code);
        pushInt(code, word);
    }

    /** Pushes one of {@link Classes#scattered}. */
    void pushScattered(MethodVisitor code, int index) {
        pushArray(code, Loader.SCATTERED, Flags[].class.descriptorString());
        pushInt(code, index);
        code.visitInsn(AALOAD);
    }

    /** Pushes the slot's array, and the index. */
    void pushSlot(MethodVisitor code, Storage storage, int slot) {
        pushArray(code, storage == Storage.BIT ? Loader.BITS : Loader.WORDS, storage.arrayDescriptor());
        pushInt(code, slot);
    }

    void pushMemory(MethodVisitor code, int memory) {
        pushArray(code, memory, Storage.WORD.arrayDescriptor());
    }

    /** Pushes one of {@link Classes#constants}. */
    void pushConstant(MethodVisitor code, int number, Class<?> type) {
        pushArray(code, Loader.FIRST_CONSTANT - number, type.descriptorString());
    }

    byte[] finish() {
        writeInitialiser();
        MethodVisitor constructor = method(ACC_PUBLIC, "<init>", "()V");
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, PARENT, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        end(constructor);
        writeRun();
        writer.visitEnd();
        return writer.toByteArray();
    }

    private static String name(int number) {
        return "wirewrap/generated/Blocks" + number;
    }

    private void pushArray(MethodVisitor code, int array, String descriptor) {
        Field field = arrays.get(array);
        if (field == null) {
            field = new Field(array < 0 ? "slots" + -array : "memory" + array, descriptor);
            arrays.put(array, field);
        }
        code.visitFieldInsn(GETSTATIC, name, field.name(), field.descriptor());
    }

    private void writeInitialiser() {
        MethodVisitor code = method(ACC_STATIC, "<clinit>", "()V");
        arrays.forEach((array, field) -> {
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, field.name(), field.descriptor(), null, null);
            code.visitLdcInsn(Type.getObjectType(name));
            pushInt(code, array);
            String signature = "(Ljava/lang/Class;I)Ljava/lang/Object;";
            code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Loader.class), "array", signature, false);
            code.visitTypeInsn(CHECKCAST, Type.getType(field.descriptor()).getInternalName());
            code.visitFieldInsn(PUTSTATIC, name, field.name(), field.descriptor());
        });
        code.visitInsn(RETURN);
        end(code);
    }

    private void writeRun() {
        MethodVisitor code = method(ACC_PUBLIC, "run", "(I)J");
        Label[] cases = new Label[blocks];
        Arrays.setAll(cases, any -> new Label());
        code.visitVarInsn(ILOAD, 1);
        code.visitTableSwitchInsn(0, blocks - 1, cases[0], cases);
        for (int block = 0; block < blocks; block++) {
            code.visitLabel(cases[block]);
            code.visitFrame(F_SAME, 0, null, 0, null);
            code.visitMethodInsn(INVOKESTATIC, name, "block" + block, "()J", false);
            code.visitInsn(LRETURN);
        }
        end(code);
    }

    private MethodVisitor method(int access, String method, String descriptor) {
        MethodVisitor code = writer.visitMethod(access, method, descriptor, null, null);
        code.visitCode();
        return code;
    }

    private static void end(MethodVisitor code) {
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
