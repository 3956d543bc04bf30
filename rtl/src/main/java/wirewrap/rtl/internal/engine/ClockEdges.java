package wirewrap.rtl.internal.engine;

import java.math.BigInteger;
import wirewrap.waveforms.time.Frequency;
import wirewrap.waveforms.time.Time;

/** Steps through a clock's edges. Edge k is at floor(k * 10^12 / 2f); a remainder is carried, so it never drifts. */
public final class ClockEdges {
    /** So many are quicker stepped through than divided out. */
    private static final int FEW_EDGES = 4;

    private final BigInteger dividend;
    private final long divisor;
    private final long quotient;
    private final long remainder;
    private long next;
    private long carried;
    private boolean high;

    public ClockEdges(Frequency frequency) {
        dividend = BigInteger.valueOf(frequency.seconds()).multiply(BigInteger.valueOf(Time.PICOS_PER_SECOND / 2));
        divisor = frequency.cycles();
        BigInteger[] half = dividend.divideAndRemainder(BigInteger.valueOf(divisor));
        quotient = half[0].longValueExact();
        remainder = half[1].longValueExact();
        seek(0);
    }

    /** Goes to where the clock is once every edge up to and including this time has happened. */
    public void seek(long picos) {
        BigInteger bigDivisor = BigInteger.valueOf(divisor);
        BigInteger past = BigInteger.valueOf(picos)
                .add(BigInteger.ONE)
                .multiply(bigDivisor)
                .subtract(BigInteger.ONE)
                .divide(dividend);
        BigInteger[] edge = past.add(BigInteger.ONE).multiply(dividend).divideAndRemainder(bigDivisor);
        next = edge[0].longValueExact();
        carried = edge[1].longValueExact();
        high = past.testBit(0);
    }

    public long nextEdge() {
        return next;
    }

    public long edgeAfterNext() {
        return next + quotient + (carried + remainder >= divisor ? 1 : 0);
    }

    public boolean isHigh() {
        return high;
    }

    /** Makes some edges happen. */
    public void advance(int count) {
        if (remainder == 0 || (count > FEW_EDGES && divisor <= Integer.MAX_VALUE)) {
            high ^= (count & 1) != 0;
            next += count * quotient;
            if (remainder != 0) {
                carried += count * remainder;
                next += carried / divisor;
                carried %= divisor;
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            advance();
        }
    }

    /** Makes the next edge happen. */
    public void advance() {
        high = !high;
        next += quotient;
        carried += remainder;
        if (carried >= divisor) {
            carried -= divisor;
            next++;
        }
    }
}
