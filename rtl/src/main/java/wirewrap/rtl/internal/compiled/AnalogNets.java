package wirewrap.rtl.internal.compiled;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.compiled.code.Program;

/** The voltage behind each analog leaf, by its slot. */
final class AnalogNets {
    static final class Net {
        private Volts volts = Volts.ZERO;

        Volts volts() {
            return volts;
        }

        /** Says whether that changed it. */
        boolean set(Volts next) {
            if (Objects.equals(next, volts)) {
                return false;
            }
            volts = next;
            return true;
        }
    }

    private final Map<Integer, Net> nets = new HashMap<>();

    Net net(int slot) {
        return nets.computeIfAbsent(slot, any -> new Net());
    }

    void set(Program program, int slot, Volts next) {
        if (net(slot).set(next)) {
            program.touch(slot);
        }
    }
}
