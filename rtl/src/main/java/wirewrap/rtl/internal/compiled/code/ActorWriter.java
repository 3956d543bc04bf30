package wirewrap.rtl.internal.compiled.code;

import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LXOR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import wirewrap.rtl.internal.compiled.code.Actor.Follower;
import wirewrap.rtl.internal.compiled.code.Actor.Pin;
import wirewrap.rtl.internal.compiled.code.Dispatch.Case;

/**
 * Writes each actor's sampling and committing. What it calls in Java is a constant of the generated class, so HotSpot
 * knows each model's own code, and can put it in line.
 */
final class ActorWriter {
    private static final int MOST_IN_ROUTINE = 32;

    /** The routines for all the actors. {@code sample} gives 0 unless any has something to commit. */
    record Acting(int sample, int commit) {}

    /** Each gives the flag for its commit, if it has one to make. */
    private final List<Case> samples = new ArrayList<>();

    private final List<Case> commits = new ArrayList<>();

    private final Classes classes;
    private final CommitWriter leaves;
    private final Slots slots;

    ActorWriter(Classes classes, Readers readers, Slots slots) {
        this.classes = classes;
        leaves = new CommitWriter(classes, readers, slots);
        this.slots = slots;
    }

    Acting write(Plan plan, Program program) {
        plan.actors.forEach(actor -> write(actor, program));
        Dispatch dispatch = new Dispatch(classes);
        int sample = classes.sequence(
                List.of(dispatch.taking(samples), dispatch.anyOf(plan.loopWords(), plan.runtimeWords())));
        return new Acting(sample, dispatch.taking(commits));
    }

    Acting call(Crowd crowd) {
        return new Acting(
                classes.add(2, routine -> call(routine, crowd::sample)),
                classes.add(2, routine -> call(routine, crowd::commit)));
    }

    private void write(Actor actor, Program program) {
        if (actor instanceof Actor.Load load) {
            add(actor, sample(load), leaves.loads(load.storage()));
        } else if (actor instanceof Actor.Delay delay) {
            add(actor, sample(delay), commit(delay));
        } else if (actor instanceof Actor.Model model) {
            add(actor, sample(model), commit(model));
        } else if (actor instanceof Actor.Other other) {
            add(actor, sample(other, program), commit(other, program));
        }
    }

    private void add(Actor actor, int sample, int commit) {
        samples.add(new Case(actor.reader(), sample));
        commits.add(new Case(Actor.committing(actor.reader()), commit));
    }

    private int sample(Actor.Load load) {
        int differs = anyOf(load.storage(), this::sample);
        return classes.add(4, routine -> {
            routine.loadSlotAsLong(Storage.BIT, load.level());
            routine.ifAny(() -> {
                routine.call(differs);
                routine.ifAny(() -> {
                    routine.pushLong(1L << Actor.committing(load.reader()));
                    routine.op(LRETURN);
                });
            });
            routine.op(LCONST_0);
        });
    }

    private void sample(Routine routine, Follower follower) {
        Storage storage = slots.storage(follower.state());
        routine.pushSlot(storage, follower.sampled());
        routine.loadSlot(storage, follower.value());
        routine.op(storage.opcode(IASTORE));
        routine.loadSlotAsLong(storage, follower.sampled());
        routine.loadSlotAsLong(storage, follower.state());
        routine.op(LXOR);
    }

    private int sample(Actor.Delay delay) {
        return classes.add(4, routine -> {
            push(routine, LongBinaryOperator.class, delay.timer());
            routine.loadSlotAsLong(Storage.BIT, delay.input());
            routine.loadSlotAsLong(Storage.BIT, delay.output());
            routine.invoke(LongBinaryOperator.class, "applyAsLong", "(JJ)J");
            asCommitting(routine, delay);
        });
    }

    private int commit(Actor.Delay delay) {
        return classes.add(8, routine -> {
            leaves.invert(routine, delay.output());
            routine.op(LCONST_0);
        });
    }

    private int sample(Actor.Model model) {
        int digital = anyOf(model.inputs().digital(), (routine, pin) -> offer(routine, model, pin));
        int analog = anyOf(model.inputs().analog(), (routine, pin) -> call(routine, pin.carrier()));
        return classes.add(4, routine -> {
            push(routine, LongUnaryOperator.class, model.reaction());
            routine.call(digital);
            routine.call(analog);
            routine.op(LOR);
            routine.invoke(LongUnaryOperator.class, "applyAsLong", "(J)J");
            asCommitting(routine, model);
        });
    }

    private void offer(Routine routine, Actor.Model model, Pin pin) {
        long[] now = model.process().inputs();
        long[] before = model.process().inputsBefore();
        pushPlace(routine, before, pin);
        pushValue(routine, now, pin);
        routine.op(LASTORE);
        pushPlace(routine, now, pin);
        routine.loadSlotAsLong(slots.storage(pin.slot()), pin.slot());
        routine.op(LASTORE);
        pushValue(routine, now, pin);
        pushValue(routine, before, pin);
        routine.op(LXOR);
    }

    private int commit(Actor.Model model) {
        long[] outputs = model.process().outputs();
        int digital = eachOf(model.outputs().digital(), (routine, pin) -> land(routine, outputs, pin));
        int analog = eachOf(model.outputs().analog(), (routine, pin) -> {
            call(routine, pin.carrier());
            routine.ifAny(() -> leaves.raiseReaders(routine, pin.slot()));
        });
        return classes.sequence(List.of(digital, analog));
    }

    /** Few outputs change in one reaction, so each is a branch. */
    private void land(Routine routine, long[] outputs, Pin pin) {
        Storage storage = slots.storage(pin.slot());
        pushValue(routine, outputs, pin);
        routine.loadSlotAsLong(storage, pin.slot());
        routine.op(LXOR);
        routine.ifAny(() -> {
            routine.pushSlot(storage, pin.slot());
            pushValue(routine, outputs, pin);
            if (storage == Storage.BIT) {
                routine.op(L2I);
            }
            routine.op(storage.opcode(IASTORE));
            leaves.raiseReaders(routine, pin.slot());
        });
    }

    private void call(Routine routine, LongSupplier java) {
        push(routine, LongSupplier.class, java);
        routine.invoke(LongSupplier.class, "getAsLong", "()J");
    }

    private int sample(Actor.Other other, Program program) {
        return classes.add(4, routine -> {
            call(routine, () -> other.sample().test(program) ? 1 : 0);
            asCommitting(routine, other);
        });
    }

    private int commit(Actor.Other other, Program program) {
        return classes.add(
                4,
                routine -> call(routine, () -> {
                    other.commit().accept(program);
                    return 0;
                }));
    }

    /** A routine that gives the OR of a long for each item. */
    private <T> int anyOf(List<T> items, BiConsumer<Routine, T> push) {
        return inChunks(items, (routine, some) -> {
            routine.op(LCONST_0);
            for (T item : some) {
                push.accept(routine, item);
                routine.op(LOR);
            }
        });
    }

    private <T> int eachOf(List<T> items, BiConsumer<Routine, T> step) {
        return inChunks(items, (routine, some) -> {
            some.forEach(item -> step.accept(routine, item));
            routine.op(LCONST_0);
        });
    }

    private <T> int inChunks(List<T> items, BiConsumer<Routine, List<T>> body) {
        return classes.sequence(Classes.chunks(items, MOST_IN_ROUTINE).stream()
                .map(some -> classes.add(4 * some.size(), routine -> body.accept(routine, some)))
                .toList());
    }

    /** Turns a 1 on the stack into the actor's flag for committing. */
    private static void asCommitting(Routine routine, Actor actor) {
        routine.shift(LSHL, Actor.committing(actor.reader()) % Long.SIZE);
    }

    private void pushValue(Routine routine, long[] pins, Pin pin) {
        pushPlace(routine, pins, pin);
        routine.op(LALOAD);
    }

    private void pushPlace(Routine routine, long[] pins, Pin pin) {
        push(routine, long[].class, pins);
        routine.pushInt(pin.number());
    }

    private <T> void push(Routine routine, Class<T> type, T constant) {
        routine.owner.pushConstant(routine.code, classes.constant(constant), type);
    }
}
