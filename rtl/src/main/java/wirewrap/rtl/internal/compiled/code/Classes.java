package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.LOR;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/** The class files of one engine as they are written. A routine goes by its address, and follows those that it calls. */
final class Classes {
    private static final int MOST_CALLS = 500;

    /** Sets of flags that are too scattered to be raised in line. */
    final List<Flags> scattered = new ArrayList<>();

    /** The objects that routines hold as constants, by number. */
    final List<Object> constants = new ArrayList<>();

    private final IdentityHashMap<Object, Integer> constantNumbers = new IdentityHashMap<>();
    private final List<byte[]> files = new ArrayList<>();
    private ClassFile open = new ClassFile(0);

    /**
     * Adds a routine, whose body leaves its result on the stack and adds no other.
     *
     * @param nodes its constants, in units of the most that a node can need
     */
    int add(int nodes, Consumer<Routine> body) {
        Routine routine = new Routine(open);
        body.accept(routine);
        ClassFile.endBlock(routine.code);
        open.countNodes(nodes);
        int address = open.lastBlock();
        if (open.isFull()) {
            close();
        }
        return address;
    }

    /** A routine that calls these in turn, and gives the OR of their results. */
    int sequence(List<Integer> addresses) {
        if (addresses.size() == 1) {
            return addresses.get(0);
        }
        if (addresses.size() > MOST_CALLS) {
            return sequence(
                    chunks(addresses, MOST_CALLS).stream().map(this::sequence).toList());
        }
        return add(addresses.size(), routine -> {
            routine.pushLong(0);
            for (int address : addresses) {
                routine.call(address);
                routine.op(LOR);
            }
        });
    }

    int constant(Object object) {
        return constantNumbers.computeIfAbsent(object, any -> {
            constants.add(object);
            return constants.size() - 1;
        });
    }

    List<byte[]> finish() {
        if (open.blockCount() > 0) {
            close();
        }
        return files;
    }

    static <T> List<List<T>> chunks(List<T> items, int most) {
        List<List<T>> chunks = new ArrayList<>();
        for (int from = 0; from < items.size(); from += most) {
            chunks.add(items.subList(from, Math.min(items.size(), from + most)));
        }
        return chunks;
    }

    private void close() {
        files.add(open.finish());
        open = new ClassFile(files.size());
    }
}
