package wirewrap.rtl.internal.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.names.Names;
import wirewrap.rtl.internal.names.Target;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.waveforms.time.Time;

/** Follows signals for a wave. */
public final class Sampler {
    /** How often a moving analog net is sampled: ten points on a 20 kHz wave. */
    private static final long ANALOG_STEP = Time.us(5).picos();

    private static final class Curve {
        final int id;
        Volts volts = Volts.ZERO;
        boolean smooth;

        Curve(int id) {
            this.id = id;
        }
    }

    private final Simulation simulation;
    private final Probes probes;
    private final Pen pen;
    private final List<Runnable> stops = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private long nextSample;

    public Sampler(Simulation simulation, Pen pen) {
        this.simulation = simulation;
        this.probes = new Probes(simulation);
        this.pen = pen;
    }

    /** With no pattern it is every named net, and the top's own come first. */
    public static List<Target> targets(Names names, List<String> patterns) {
        if (patterns.isEmpty()) {
            return names.namedNets()
                    .sorted(Comparator.comparingInt(cell -> cell.scope().depth()))
                    .map(Target::of)
                    .toList();
        }
        return patterns.stream()
                .flatMap(pattern -> names.selected(pattern).stream())
                .distinct()
                .toList();
    }

    /** Follows up to 64 nets of one bit as one word, the first lowest. */
    public void follow(List<Cell> bits, int id) {
        if (stops.isEmpty()) {
            nextSample = simulation.now();
        }
        stops.add(simulation.watchBits(
                bits.stream().map(Cell::id).toList(), (value, unknown) -> pen.digital(id, catchUp(), value, unknown)));
    }

    public void follow(Target target, int id) {
        if (stops.isEmpty()) {
            nextSample = simulation.now();
        }
        if (!target.cell().isAnalog()) {
            stops.add(probes.follow(target, (value, unknown) -> pen.digital(id, catchUp(), value, unknown)));
            return;
        }
        Curve curve = new Curve(id);
        curves.add(curve);
        stops.add(probes.follow(target.cell(), volts -> {
            long now = catchUp();
            curve.volts = volts;
            if (!curve.smooth && !volts.isSteady()) {
                curve.smooth = true;
                pen.smooth(id);
            }
            pen.analog(id, now, volts.at(now));
        }));
    }

    /** Writes the analog samples up to now. They are functions of time, so they need no events of their own. */
    public long catchUp() {
        long now = simulation.now();
        if (nextSample < now && (curves.isEmpty() || curves.stream().allMatch(curve -> curve.volts.isSteady()))) {
            nextSample = now;
        }
        for (; nextSample < now; nextSample += ANALOG_STEP - nextSample % ANALOG_STEP) {
            for (Curve curve : curves) {
                pen.analog(curve.id, nextSample, curve.volts.at(nextSample));
            }
        }
        return now;
    }

    /** Gives the time. */
    public long stop() {
        stops.forEach(Runnable::run);
        long now = catchUp();
        stops.clear();
        curves.clear();
        return now;
    }
}
