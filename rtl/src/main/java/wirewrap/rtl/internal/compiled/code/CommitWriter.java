package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import java.util.stream.IntStream;
import wirewrap.rtl.internal.compiled.code.Clocking.Transfer;
import wirewrap.rtl.internal.compiled.code.Clocking.Write;
import wirewrap.rtl.internal.engine.Pass;

/** Writes what an edge, a level or a delay changes: registers and memory words, and the flags of their readers. */
final class CommitWriter {
    /** More registers than this are copied as one, since comparing each costs more than the logic that it spares. */
    private static final int MOST_COMPARED = 32;

    private static final int MOST_WRITES = 32;

    private record Copy(int next, int state) {}

    private final Classes classes;
    private final Readers readers;
    private final Slots slots;

    CommitWriter(Classes classes, Readers readers, Slots slots) {
        this.classes = classes;
        this.readers = readers;
        this.slots = slots;
    }

    int transfer(Transfer registers, Passes passes) {
        if (registers.count() <= MOST_COMPARED || !passes.fires(Pass.BLOCK_COPIES)) {
            return singly(states(registers)
                    .mapToObj(state -> copyOf(registers, state))
                    .toList());
        }
        return classes.add(3 * MOST_COMPARED + 8, routine -> {
            Raiser raiser = new Raiser(routine, classes, Raiser.NO_WORD);
            copyAll(routine, raiser, registers, readers.looseOf(states(registers)));
            raiser.finish();
        });
    }

    /** Inverts a one-bit leaf, such as a clock source or a delay's output, and leaves the stack as it was. */
    void invert(Routine routine, int leaf) {
        routine.pushSlot(Storage.BIT, leaf);
        routine.op(DUP2, BALOAD, ICONST_1, IXOR, BASTORE);
        raiseReaders(routine, leaf);
    }

    void raiseReaders(Routine routine, int leaf) {
        Raiser raiser = new Raiser(routine, classes, Raiser.NO_WORD);
        raiser.raise(readers.of(IntStream.of(leaf)));
        raiser.finish();
        routine.op(POP2);
    }

    int loads(List<Actor.Follower> storage) {
        return singly(storage.stream()
                .map(follower -> new Copy(follower.sampled(), follower.state()))
                .toList());
    }

    private int singly(List<Copy> copies) {
        return classes.sequence(Classes.chunks(copies, MOST_COMPARED).stream()
                .map(some -> classes.add(3 * some.size() + 8, routine -> {
                    Raiser raiser = new Raiser(routine, classes, Raiser.NO_WORD);
                    Flags loose = readers.looseOf(some.stream().mapToInt(Copy::state));
                    some.forEach(copy -> copyOne(routine, raiser, copy, loose));
                    raiser.finish();
                }))
                .toList());
    }

    int writes(List<Write> ports) {
        return classes.sequence(Classes.chunks(ports, MOST_WRITES).stream()
                .map(some -> classes.add(3 * some.size(), routine -> {
                    Raiser raiser = new Raiser(routine, classes, Raiser.NO_WORD);
                    Flags loose = readers.looseOf(some.stream().mapToInt(Write::leaf));
                    for (Write port : some) {
                        routine.owner.pushMemory(routine.code, port.memory());
                        IntStream.of(port.enable(), port.address(), port.data())
                                .forEach(slot -> routine.loadSlotAsLong(slots.storage(slot), slot));
                        routine.call(Helpers.class, "write", "([JJJJ)J");
                        routine.op(DUP2);
                        raiser.raiseIfAny(readers.exactOf(port.leaf()));
                        raiser.raiseIfAny(loose);
                    }
                    raiser.finish();
                }))
                .toList());
    }

    private static Copy copyOf(Transfer registers, int state) {
        return new Copy(state - registers.to() + registers.from(), state);
    }

    private void copyOne(Routine routine, Raiser raiser, Copy copy, Flags loose) {
        int next = copy.next();
        int state = copy.state();
        Storage storage = slots.storage(state);
        routine.loadSlotAsLong(storage, state);
        routine.loadSlotAsLong(storage, next);
        routine.op(LXOR, DUP2);
        raiser.raiseIfAny(readers.exactOf(state));
        raiser.raiseIfAny(loose);
        routine.pushSlot(storage, state);
        routine.loadSlot(storage, next);
        routine.op(storage.opcode(IASTORE));
    }

    /** The few registers that clocks and levels depend on go first, by themselves, so that the rest wake none. */
    private void copyAll(Routine routine, Raiser raiser, Transfer registers, Flags loose) {
        List<Integer> urgent = states(registers)
                .filter(readers::hasUrgent)
                .limit(MOST_COMPARED)
                .boxed()
                .toList();
        urgent.forEach(state -> copyOne(routine, raiser, copyOf(registers, state), loose));
        Flags others = readers.of(states(registers).filter(state -> !urgent.contains(state)));
        for (Storage storage : Storage.values()) {
            int[] run = states(registers)
                    .filter(state -> slots.storage(state) == storage)
                    .toArray();
            if (run.length > 0) {
                routine.pushSlot(storage, run[0] - registers.to() + registers.from());
                routine.pushInt(run[0]);
                routine.pushInt(run.length);
                routine.call(Helpers.class, "copy", "(" + storage.arrayDescriptor() + "III)J");
                raiser.raiseIfAny(others);
            }
        }
    }

    private static IntStream states(Transfer registers) {
        return IntStream.range(registers.to(), registers.to() + registers.count());
    }
}
