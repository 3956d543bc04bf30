package wirewrap.components.parts.analog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wirewrap.waveforms.io.BadInputException;
import wirewrap.waveforms.time.Frequency;
import wirewrap.waveforms.time.Time;

/** The response of a low-pass {@link Filter}. Its gain at 0 Hz is 1, unless one is given. */
public final class LowPass {
    /** Beyond this the partial fractions cancel so much that digits are lost. */
    private static final int HIGHEST_ORDER = 20;

    /** One biquad: (c / a) (s^2 + a) / (s^2 + b s + c), where s is j at the cutoff. Handbooks tabulate these. */
    public record Section(double a, double b, double c) {
        public Section {
            if (!(a > 0 && b > 0 && b * b < 4 * c)) {
                throw new BadInputException(
                        "a section needs a > 0, b > 0 and b * b < 4c, not " + a + ", " + b + ", " + c);
            }
        }
    }

    private record Decays(long picos, List<Complex> byPole) {}

    private final Frequency cutoff;
    private final double gain;
    private final int order;
    private final List<Pole> poles;
    /** Steps mostly come at one rate. Runs on other threads may replace it, which changes no result. */
    private Decays lastDecays = new Decays(-1, List.of());

    private LowPass(Frequency cutoff, double gain, List<Complex> positions, List<Complex> zeros) {
        this.cutoff = cutoff;
        this.gain = gain;
        order = positions.size();
        poles = positions.stream()
                .filter(position -> position.im() >= 0)
                .map(position ->
                        Pole.of(position, residue(position, positions, zeros).times(gain)))
                .toList();
    }

    /** One resistor and one capacitor: 3 dB down at the cutoff, and then 6 dB an octave. */
    public static LowPass rc(Frequency cutoff) {
        return butterworth(1, cutoff);
    }

    /** Maximally flat, and 3 dB down at the cutoff. The order is from 1 to 20. */
    public static LowPass butterworth(int order, Frequency cutoff) {
        if (order < 1 || order > HIGHEST_ORDER) {
            throw new BadInputException("a filter's order is from 1 to " + HIGHEST_ORDER + ", not " + order);
        }
        double radius = radiansPerPicosecond(cutoff);
        List<Complex> positions = new ArrayList<>();
        for (int k = 1 - order; k < order; k += 2) {
            double angle = Math.PI * k / (2 * order);
            positions.add(new Complex(-radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return new LowPass(cutoff, 1, positions, List.of());
    }

    /** The Butterworth filter of the least order that loses at least so many decibels at the stop frequency. */
    public static LowPass butterworth(Frequency cutoff, Frequency stop, double decibels) {
        if (stop.toHertz() <= cutoff.toHertz()) {
            throw new BadInputException("a low-pass filter stops above its cutoff, " + cutoff + ", not at " + stop);
        }
        double order = Math.log(Math.pow(10, decibels / 10) - 1) / (2 * Math.log(stop.toHertz() / cutoff.toHertz()));
        return butterworth(Math.max(1, (int) Math.ceil(order)), cutoff);
    }

    /** Sections in cascade, each with a notch in the stop band. No two may have the same poles. */
    public static LowPass elliptic(Frequency cutoff, double gain, Section... sections) {
        if (gain == 0 || !Double.isFinite(gain)) {
            throw new BadInputException("a filter's gain cannot be " + gain);
        }
        double radius = radiansPerPicosecond(cutoff);
        List<Complex> positions = new ArrayList<>();
        List<Complex> zeros = new ArrayList<>();
        for (Section section : sections) {
            double damping = section.b() / 2;
            Complex pole = new Complex(-damping, Math.sqrt(section.c() - damping * damping)).times(radius);
            if (positions.contains(pole)) {
                throw new BadInputException("two sections of a filter have the same poles: " + section);
            }
            Complex zero = new Complex(0, radius * Math.sqrt(section.a()));
            positions.addAll(List.of(pole, pole.conjugate()));
            zeros.addAll(List.of(zero, zero.conjugate()));
        }
        return new LowPass(cutoff, gain, positions, zeros);
    }

    public Frequency cutoff() {
        return cutoff;
    }

    public int order() {
        return order;
    }

    List<Pole> poles() {
        return poles;
    }

    /** What is left of each pole's transient after this time. */
    List<Complex> decays(long picos) {
        Decays last = lastDecays;
        if (last.picos() != picos) {
            Complex[] byPole = new Complex[poles.size()];
            Arrays.setAll(byPole, i -> poles.get(i).decay((double) picos));
            last = new Decays(picos, List.of(byPole));
            lastDecays = last;
        }
        return last.byPole();
    }

    double gain() {
        return gain;
    }

    private static double radiansPerPicosecond(Frequency frequency) {
        return 2 * Math.PI * frequency.toHertz() / Time.PICOS_PER_SECOND;
    }

    private static Complex residue(Complex position, List<Complex> positions, List<Complex> zeros) {
        Complex residue = position.times(-1);
        for (Complex zero : zeros) {
            residue = residue.times(zero.minus(position).over(zero));
        }
        for (Complex other : positions) {
            if (!other.equals(position)) {
                residue = residue.times(other.over(other.minus(position)));
            }
        }
        return residue;
    }
}
