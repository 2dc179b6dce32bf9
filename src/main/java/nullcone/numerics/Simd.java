package nullcone.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape of this processor, and the elementary functions that the kernels need. */
public final class Simd {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

    /** Added to a denominator that is zero only where its numerator is. */
    public static final double TINY = 1e-300;

    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to an integer k, and leaves k + 1023 in the lowest bits. */
    private static final double ROUND_AND_BIAS = 0x1.8p52 + 1023;

    private Simd() {}

    public static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    public static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    /** weight · x + sum. */
    public static DoubleVector addScaled(DoubleVector sum, double weight, DoubleVector x) {
        return x.fma(splat(weight), sum);
    }

    /**
     * eˣ to an ulp or two for |x| < 700. The Vector API's own exponential gives other bits when
     * interpreted than when compiled, so with it no run could be repeated exactly.
     */
    public static DoubleVector exp(DoubleVector x) {
        DoubleVector biased = addScaled(splat(ROUND_AND_BIAS), 1 / (LN2_HIGH + LN2_LOW), x);
        DoubleVector k = biased.sub(ROUND_AND_BIAS);
        DoubleVector s = addScaled(addScaled(x, -LN2_HIGH, k), -LN2_LOW, k);
        DoubleVector series = addScaled(splat(1.0 / 39916800), 1.0 / 479001600, s)
                .fma(s, splat(1.0 / 3628800))
                .fma(s, splat(1.0 / 362880))
                .fma(s, splat(1.0 / 40320))
                .fma(s, splat(1.0 / 5040))
                .fma(s, splat(1.0 / 720))
                .fma(s, splat(1.0 / 120))
                .fma(s, splat(1.0 / 24))
                .fma(s, splat(1.0 / 6))
                .fma(s, splat(0.5))
                .fma(s, splat(1))
                .fma(s, splat(1));
        return series.mul(
                biased.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles());
    }

    /** ln x to an ulp or two for positive, normal x. It is ours for the same reason as {@link #exp}. */
    public static DoubleVector log(DoubleVector x) {
        // x = 2ᵏ m with √½ ≤ m < √2, and ln m = 2 artanh s.
        LongVector exponent = x.mul(Math.sqrt(2)).reinterpretAsLongs().lanewise(VectorOperators.LSHR, 52);
        DoubleVector k = exponent.or(0x4338L << 48).reinterpretAsDoubles().sub(ROUND_AND_BIAS);
        DoubleVector power = exponent.lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
        DoubleVector s = x.sub(power).div(x.add(power));
        DoubleVector s2 = s.mul(s);
        DoubleVector series = addScaled(splat(2.0 / 17), 2.0 / 19, s2)
                .fma(s2, splat(2.0 / 15))
                .fma(s2, splat(2.0 / 13))
                .fma(s2, splat(2.0 / 11))
                .fma(s2, splat(2.0 / 9))
                .fma(s2, splat(2.0 / 7))
                .fma(s2, splat(2.0 / 5))
                .fma(s2, splat(2.0 / 3))
                .fma(s2, splat(2));
        return addScaled(series.fma(s, k.mul(LN2_LOW)), LN2_HIGH, k);
    }

    /**
     * A number that has the sign bit if either has. It is a cheap first look for negative numbers, which also takes −0 and
     * some NaNs for such.
     */
    public static DoubleVector signsOf(DoubleVector a, DoubleVector b) {
        return a.reinterpretAsLongs().or(b.reinterpretAsLongs()).reinterpretAsDoubles();
    }

    public static boolean hasAnySign(DoubleVector x) {
        return x.reinterpretAsLongs().lt(0).anyTrue();
    }

    /** The smaller of each pair. Unlike {@code a.min(b)} it spends nothing on the sign of zero. */
    public static DoubleVector min(DoubleVector a, DoubleVector b) {
        return a.blend(b, b.lt(a));
    }

    public static DoubleVector max(DoubleVector a, DoubleVector b) {
        return a.blend(b, a.lt(b));
    }
}
