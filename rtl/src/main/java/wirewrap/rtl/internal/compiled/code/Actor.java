package wirewrap.rtl.internal.compiled.code;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import wirewrap.rtl.internal.engine.ModelProcess;

/**
 * What changes leaves in a round, besides edges. All sample first, and then all commit. Numbers are slots, unless they
 * say otherwise.
 */
public sealed interface Actor {
    /** From {@link Plan#newActor}. While this flag is up, it is due to sample. */
    int reader();

    /** While this flag is up, the actor with that reader is due to commit. */
    static int committing(int reader) {
        return reader + 1;
    }

    /** A leaf, what it is to hold, and where that waits between sampling and committing. */
    record Follower(int state, int value, int sampled) {}

    /** Latches, and the clear, set and load of registers: all that follows its value while one level is 1. */
    record Load(int reader, int level, List<Follower> storage) implements Actor {}

    /** The timer takes the input and the output, and gives 1 if the output is to be inverted at once, or else 0. */
    record Delay(int reader, int input, int output, LongBinaryOperator timer) implements Actor {}

    /** A digital pin, by its number among the model's inputs or its outputs. */
    record Pin(int number, int slot) {}

    /** The carrier takes the voltage across, and gives 0 unless it has changed. */
    record AnalogPin(int slot, LongSupplier carrier) {}

    /** The pins of one direction. */
    record Pins(List<Pin> digital, List<AnalogPin> analog) {}

    /** The reaction takes 0 unless an input has changed, and gives 1 if the model has reacted, or else 0. */
    record Model(int reader, ModelProcess process, Pins inputs, Pins outputs, LongUnaryOperator reaction)
            implements Actor {}

    /** One that is left to Java. Its sampling says whether it has anything to commit. */
    record Other(int reader, Predicate<Program> sample, Consumer<Program> commit) implements Actor {}
}
