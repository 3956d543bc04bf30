package wirewrap.rtl.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail.Behaviour;
import wirewrap.rtl.internal.netlist.ModelPins;

/**
 * One model in one run. An engine offers it settled inputs, lets it react, and lands its outputs with the registers'.
 */
public final class ModelProcess implements ModelPins {
    /** All that a snapshot needs. */
    public record Saved(
            Record state,
            List<Long> inputs,
            List<Volts> inputVolts,
            List<Long> outputs,
            List<Volts> outputVolts,
            long wake,
            boolean unpowered) {}

    private final Behaviour behaviour;
    private final long[] inputs;
    private final long[] before;
    private final Volts[] inputVolts;
    private final long[] outputs;
    private final Volts[] outputVolts;
    private Record state;
    private long wake = Engine.NEVER;
    private long now;
    private boolean woken;
    private boolean started;
    private boolean stale = true;

    public ModelProcess(Cell model) {
        behaviour = model.detail(Behaviour.class);
        inputs = new long[model.inputCount()];
        before = new long[inputs.length];
        inputVolts = new Volts[inputs.length];
        outputs = new long[behaviour.outputs().size()];
        outputVolts = new Volts[outputs.length];
        Arrays.fill(inputVolts, Volts.ZERO);
        Arrays.fill(outputVolts, Volts.ZERO);
        state = behaviour.initial();
    }

    /** A model knows two values: Z reads as 1, and X as the level that the bit last had. */
    public void offer(int input, long value, long unknown) {
        long x = value & unknown;
        long level = ((value | unknown) & ~x) | (inputs[input] & x);
        stale |= level != inputs[input];
        inputs[input] = level;
    }

    /** Says whether it differs from the last. */
    public boolean offer(int input, Volts volts) {
        if (Objects.equals(volts, inputVolts[input])) {
            return false;
        }
        stale = true;
        inputVolts[input] = volts;
        return true;
    }

    /** Reacts at power-up, to a changed input, and at the wake-up time. Returns whether it did. */
    public boolean react(long picos) {
        if (!begins(picos, false)) {
            return false;
        }
        become(behaviour.react(state, this));
        System.arraycopy(inputs, 0, before, 0, inputs.length);
        return true;
    }

    /**
     * Says whether a reaction is due, for an engine that calls the model itself. That engine also keeps {@link #inputs}
     * and {@link #inputsBefore}, and says whether they differ.
     */
    public boolean begins(long picos, boolean changed) {
        woken = wake <= picos;
        if (!changed && !stale && !woken) {
            started = true;
            return false;
        }
        if (!started) {
            System.arraycopy(inputs, 0, before, 0, inputs.length);
            started = true;
        }
        if (woken) {
            wake = Engine.NEVER;
        }
        now = picos;
        stale = false;
        return true;
    }

    public Record state() {
        return state;
    }

    /** Storing a reference costs a barrier of the collector, and many reactions leave the state as it was. */
    @SuppressWarnings("ReferenceEquality")
    public void become(Record next) {
        if (next != state) {
            state = next;
        }
    }

    public long[] inputs() {
        return inputs;
    }

    public long[] inputsBefore() {
        return before;
    }

    public long[] outputs() {
        return outputs;
    }

    /** During power-up, before each reaction: what settles then is no edge. */
    public void seeNoEdges() {
        started = false;
    }

    public long output(int index) {
        return outputs[index];
    }

    public Volts outputVolts(int index) {
        return outputVolts[index];
    }

    /** Always after the last reaction, or {@link Engine#NEVER}. */
    public long wakeTime() {
        return wake;
    }

    public Saved save() {
        return new Saved(
                state,
                Arrays.stream(inputs).boxed().toList(),
                List.of(inputVolts),
                Arrays.stream(outputs).boxed().toList(),
                List.of(outputVolts),
                wake,
                stale && !started);
    }

    public void restore(Saved saved) {
        state = saved.state();
        Arrays.setAll(inputs, saved.inputs()::get);
        Arrays.setAll(before, saved.inputs()::get);
        Arrays.setAll(inputVolts, saved.inputVolts()::get);
        Arrays.setAll(outputs, saved.outputs()::get);
        Arrays.setAll(outputVolts, saved.outputVolts()::get);
        wake = saved.wake();
        started = !saved.unpowered();
        stale = saved.unpowered();
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public boolean woken() {
        return woken;
    }

    @Override
    public long value(int input) {
        return inputs[input];
    }

    @Override
    public long valueBefore(int input) {
        return before[input];
    }

    @Override
    public Volts volts(int input) {
        return inputVolts[input];
    }

    @Override
    public void set(int output, long value) {
        // Most pins are set to what they have, and a store to a place that is found late holds up later loads.
        if (outputs[output] != value) {
            outputs[output] = value;
        }
    }

    @Override
    public void set(int output, Volts volts) {
        outputVolts[output] = volts;
    }

    @Override
    public void wakeAt(long picos) {
        wake = picos;
    }
}
