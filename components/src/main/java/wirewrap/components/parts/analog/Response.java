package wirewrap.components.parts.analog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import wirewrap.rtl.electrical.Volts;

/**
 * A filter's output while its input follows one straight line: that line, delayed, plus a transient for each pole. It
 * is the filter's whole state, and holds no earlier response.
 *
 * @param level the input at the start
 * @param slope the input's, in volts a picosecond
 * @param transients each pole's at the start
 */
record Response(LowPass shape, long start, double level, double slope, List<Complex> transients) implements Volts {
    static Response atRest(LowPass shape) {
        return new Response(shape, 0, 0, 0, Collections.nCopies(shape.poles().size(), Complex.ZERO));
    }

    /** What follows when the input turns to another line. */
    Response turning(long now, double newLevel, double newSlope) {
        double elapsed = (double) (now - start);
        double step = newLevel - (level + slope * elapsed);
        List<Pole> poles = shape.poles();
        List<Complex> decays = shape.decays(now - start);
        List<Complex> next = new ArrayList<>(poles.size());
        for (int i = 0; i < poles.size(); i++) {
            Pole pole = poles.get(i);
            next.add(transients
                    .get(i)
                    .times(decays.get(i))
                    .plus(pole.perStep().times(step))
                    .plus(pole.perBend().times(newSlope - slope)));
        }
        return new Response(shape, now, newLevel, newSlope, next);
    }

    @Override
    public double at(long picos) {
        return mean(picos, picos);
    }

    @Override
    public double mean(long fromPicos, long toPicos) {
        double from = (double) (fromPicos - start);
        double to = (double) (toPicos - start);
        double volts = shape.gain() * (level + slope * (from + to) / 2);
        List<Pole> poles = shape.poles();
        for (int i = 0; i < poles.size(); i++) {
            Pole pole = poles.get(i);
            volts += transients.get(i).times(pole.meanDecay(from, to)).re()
                    - slope * pole.perBend().re();
        }
        return volts;
    }

    @Override
    public boolean isSteady() {
        return slope == 0 && transients.stream().allMatch(term -> term.squaredSize() == 0);
    }

    /** Each new response is compared with the last, and its start tells them apart soonest. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Response that
                && start == that.start
                && shape.equals(that.shape)
                && Double.compare(level, that.level) == 0
                && Double.compare(slope, that.slope) == 0
                && transients.equals(that.transients);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape, start, level, slope, transients);
    }
}
