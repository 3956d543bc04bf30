package wirewrap.rtl.internal.compiled.code;

/** What generated code calls, where a loop or a branch is better left to Java. A result is 0 if nothing changed. */
public final class Helpers {
    private Helpers() {}

    public static void raise(Flags readers, long[] flags, long changed) {
        if (changed != 0) {
            readers.raise(flags);
        }
    }

    public static void store(long[] words, long address, long data) {
        if (address >= 0 && address < words.length) {
            words[(int) address] = data;
        }
    }

    public static long write(long[] words, long enable, long address, long data) {
        if (enable == 0 || address < 0 || address >= words.length) {
            return 0;
        }
        long before = words[(int) address];
        words[(int) address] = data;
        return before ^ data;
    }

    public static long copy(byte[] slots, int from, int to, int count) {
        for (int i = 0; i < count; i++) {
            if (slots[from + i] != slots[to + i]) {
                System.arraycopy(slots, from, slots, to, count);
                return 1;
            }
        }
        return 0;
    }

    public static long copy(long[] slots, int from, int to, int count) {
        for (int i = 0; i < count; i++) {
            if (slots[from + i] != slots[to + i]) {
                System.arraycopy(slots, from, slots, to, count);
                return 1;
            }
        }
        return 0;
    }
}
