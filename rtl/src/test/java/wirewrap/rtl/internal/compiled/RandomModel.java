package wirewrap.rtl.internal.compiled;

import java.util.List;
import java.util.stream.IntStream;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.hdl.Analog;
import wirewrap.rtl.hdl.Component;
import wirewrap.rtl.hdl.Input;
import wirewrap.rtl.hdl.Model;
import wirewrap.rtl.hdl.Moment;
import wirewrap.rtl.hdl.Output;
import wirewrap.waveforms.time.Time;

/** Hashes all that it sees and when, so that a reaction too many, too few or in the wrong round shows for good. */
final class RandomModel extends Model<RandomModel.Seen> {
    record Seen(long hash) {}

    final Input strobe = input("strobe");
    final Analog in = analogInput("in");
    final Analog out = analogOutput("out");
    final List<Input> data;
    final List<Output> results;

    RandomModel(Component parent, String name, int pins, int width) {
        super(parent, name);
        data = IntStream.range(0, pins).mapToObj(i -> input("d" + i, width)).toList();
        results = IntStream.range(0, pins).mapToObj(i -> output("q" + i, width)).toList();
    }

    @Override
    protected Seen initial() {
        return new Seen(1);
    }

    @Override
    protected Seen react(Seen before, Moment at) {
        long hash = mixed(mixed(before.hash(), at.now().picos()), (long) at.volts(in));
        for (Input pin : data) {
            hash = mixed(hash, at.changed(pin) ? at.get(pin) : -1);
        }
        if (at.rose(strobe) || at.woken()) {
            for (Output pin : results) {
                hash = mixed(hash, 0);
                at.set(pin, hash >> -pin.width());
            }
            at.set(out, Volts.steady((double) (hash >>> 62)));
        }
        if (at.fell(strobe) || (at.woken() && hash < 0)) {
            at.wakeAfter(new Time(1 + (hash >>> 59)));
        }
        return new Seen(hash);
    }

    private static long mixed(long hash, long value) {
        return (Long.rotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15L;
    }
}
