package wirewrap.waveforms.audio;

import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import wirewrap.waveforms.time.Frequency;
import wirewrap.waveforms.time.Time;

/** Reads between samples with a windowed sinc, whose transition band runs from 0.45 to 0.55 of the rate. */
final class Interpolator {
    private static final int TAPS = 72;
    private static final int TAPS_BEFORE = TAPS / 2 - 1;
    private static final int PHASES = 512;
    private static final double[][] KERNELS = kernels();

    private static final int STRETCH_LENGTH = 1024;
    private static final int STRETCHES_KEPT = 64;

    private final LongToDoubleFunction source;
    private final long length;
    private final double hertz;
    private final @Nullable Stretch[] stretches = new Stretch[STRETCHES_KEPT];

    private Interpolator(LongToDoubleFunction source, long length, double hertz) {
        this.source = source;
        this.length = length;
        this.hertz = hertz;
    }

    /** The source is asked only for samples from 0 to {@code length - 1}. */
    static Sound sound(LongToDoubleFunction source, long length, Frequency rate) {
        return new BoundedSound(new Interpolator(source, length, rate.toHertz())::at, rate.timeOf(length));
    }

    private double at(long picos) {
        // Whole seconds are kept apart, so that the fraction of a sample loses no digits in a long sound.
        long seconds = picos / Time.PICOS_PER_SECOND;
        double early = seconds * hertz;
        long earlySamples = (long) early;
        double late = early - (double) earlySamples + (picos % Time.PICOS_PER_SECOND) * hertz / Time.PICOS_PER_SECOND;
        long lateSamples = (long) late;
        long index = earlySamples + lateSamples;
        double phase = (late - (double) lateSamples) * PHASES;

        double[] samples = stretch(index / STRETCH_LENGTH).samples;
        int first = (int) (index % STRETCH_LENGTH);
        int row = (int) phase;
        double[] below = KERNELS[row];
        double[] above = KERNELS[row + 1];
        double atBelow = 0;
        double atAbove = 0;
        for (int tap = 0; tap < TAPS; tap++) {
            atBelow += below[tap] * samples[first + tap];
            atAbove += above[tap] * samples[first + tap];
        }
        return atBelow + (phase - row) * (atAbove - atBelow);
    }

    private Stretch stretch(long number) {
        int slot = (int) (number % STRETCHES_KEPT);
        Stretch stretch = stretches[slot];
        if (stretch == null || stretch.number != number) {
            stretch = new Stretch(number);
            stretches[slot] = stretch;
        }
        return stretch;
    }

    /** A run of samples with a kernel's reach on each side. It never changes, so threads share it with no lock. */
    private final class Stretch {
        final long number;
        final double[] samples = new double[STRETCH_LENGTH + TAPS];

        Stretch(long number) {
            this.number = number;
            for (int i = 0; i < samples.length; i++) {
                long index = number * STRETCH_LENGTH - TAPS_BEFORE + i;
                samples[i] = index < 0 || index >= length ? 0 : source.applyAsDouble(index);
            }
        }
    }

    private static double[][] kernels() {
        var window = new Kaiser(11.1);
        double[][] kernels = new double[PHASES + 1][TAPS];
        for (int phase = 0; phase <= PHASES; phase++) {
            for (int tap = 0; tap < TAPS; tap++) {
                double distance = tap - TAPS_BEFORE - (double) phase / PHASES;
                kernels[phase][tap] = Kaiser.sinc(distance) * window.at(2 * distance / TAPS);
            }
        }
        return kernels;
    }
}
