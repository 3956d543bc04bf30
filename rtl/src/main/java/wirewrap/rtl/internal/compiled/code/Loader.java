package wirewrap.rtl.internal.compiled.code;

import java.util.List;

/** Loads one engine's classes, so that they are collected with it, and hands them its arrays and constants. */
public final class Loader extends ClassLoader {
    static final int BITS = -1;
    static final int WORDS = -2;
    static final int FLAGS = -3;
    static final int SCATTERED = -4;
    static final int FIRST_CONSTANT = -5;

    private final Slots slots;
    private final long[][] memories;
    private final long[] flags;
    private final Flags[] scattered;
    private final List<Object> constants;

    /** For code that has no constants but the arrays of its state. */
    Loader(Slots slots, long[][] memories, long[] flags) {
        this(slots, memories, flags, new Flags[0], List.of());
    }

    Loader(Slots slots, long[][] memories, long[] flags, Flags[] scattered, List<Object> constants) {
        super(Loader.class.getClassLoader());
        this.slots = slots;
        this.memories = memories;
        this.flags = flags;
        this.scattered = scattered;
        this.constants = constants;
    }

    /** For a generated class as it initialises. Memories have their own numbers, and all else negative ones. */
    public static Object array(Class<?> generated, int number) {
        Loader loader = (Loader) generated.getClassLoader();
        return switch (number) {
            case BITS -> loader.slots.bits;
            case WORDS -> loader.slots.words;
            case FLAGS -> loader.flags;
            case SCATTERED -> loader.scattered;
            default -> number < 0 ? loader.constants.get(FIRST_CONSTANT - number) : loader.memories[number];
        };
    }

    Blocks load(byte[] classFile) {
        try {
            return defineClass(null, classFile, 0, classFile.length)
                    .asSubclass(Blocks.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("generated code cannot be loaded", e);
        }
    }
}
