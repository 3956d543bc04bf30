package wirewrap.rtl.hdl;

import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.elaborate.Node;
import wirewrap.rtl.internal.netlist.Bits;
import wirewrap.rtl.internal.netlist.ModelPins;
import wirewrap.waveforms.time.Time;

/**
 * What a {@link Model} sees and does in one reaction. It sees settled values. What it sets lands together with the
 * registers' updates, and holds until it is set again. A floating bit reads as 1, and an unknown one as it last was.
 */
public final class Moment {
    private final Component model;
    private final ModelPins pins;
    private final PinNumbers inputs;
    private final PinNumbers outputs;

    Moment(Component model, ModelPins pins, PinNumbers inputs, PinNumbers outputs) {
        this.model = model;
        this.pins = pins;
        this.inputs = inputs;
        this.outputs = outputs;
    }

    public Time now() {
        return new Time(pins.now());
    }

    /** Whether the wake-up time has come. */
    public boolean woken() {
        return pins.woken();
    }

    /** The value, unsigned. */
    public long get(Signal input) {
        return input.span.bits().of(pins.value(input(input.span.node())));
    }

    public long getSigned(Signal input) {
        return Bits.signed(get(input), input.width());
    }

    public boolean isHigh(Signal input) {
        return get(input) != 0;
    }

    /** Whether it differs from when the model last reacted. */
    public boolean changed(Signal input) {
        return get(input) != input.span.bits().of(pins.valueBefore(input(input.span.node())));
    }

    public boolean rose(Signal input) {
        return isHigh(input) && changed(input);
    }

    public boolean fell(Signal input) {
        return !isHigh(input) && changed(input);
    }

    /** The voltage now. */
    public double volts(Analog input) {
        return waveform(input).at(pins.now());
    }

    /** The voltage from now on. The model reacts again when another takes its place. */
    public Volts waveform(Analog input) {
        return pins.volts(input(input.node));
    }

    /** Sets a whole output or wire, to a number that fits it unsigned or in two's complement. */
    public void set(Wire output, long value) {
        if (!output.span.isWhole() || !Bits.fits(value, output.width())) {
            throw new IllegalArgumentException(
                    model.path() + " cannot set " + output + " to " + value + ": it sets a whole net, to what fits");
        }
        pins.set(output(output.span.node()), value & Bits.ones(output.width()));
    }

    public void set(Wire output, boolean high) {
        set(output, high ? 1 : 0);
    }

    public void set(Analog output, Volts volts) {
        pins.set(output(output.node), volts);
    }

    /** Asks to react at a later time. A model has one wake-up time, so this replaces any other. */
    public void wakeAt(Time time) {
        if (time.picos() <= pins.now()) {
            throw new IllegalArgumentException(model.path() + " cannot be woken at " + time + ": it is " + now());
        }
        pins.wakeAt(time.picos());
    }

    public void wakeAfter(Time span) {
        wakeAt(now().plus(span));
    }

    private int input(Node net) {
        return index(inputs, net, "read");
    }

    private int output(Node net) {
        return index(outputs, net, "set");
    }

    private int index(PinNumbers numbers, Node net, String verb) {
        if (!numbers.has(net)) {
            throw new IllegalArgumentException(model.path() + " cannot " + verb + " " + net.path()
                    + ": a model reads its own inputs, and sets its own undriven outputs and wires");
        }
        return net.pin;
    }
}
