package nullcone.eos.plasma;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.RowFunctions;
import nullcone.numerics.Simd;

/** The photoneutrino rate of {@link NeutrinoRates}, whose fit is a Fourier series in log T for each of three bands. */
final class PhotoNeutrinos {
    private static final double LN10 = Math.log(10);
    private static final double[] QUARTIC = {0, 1.875e8, 1.653e8, 8.499e8, -1.604e8};
    private static final double[] DENOMINATOR = {0, 6.290e-3, 7.483e-3, 3.061e-4};

    /** By band of temperature, harmonic and power of ξ. The first and the last cosine count half. */
    private static final double[][][] COSINES = {
        {
            {1.008e11 / 2, 8.156e10 / 2, 1.067e11 / 2},
            {0, 9.728e8, -9.782e9},
            {0, -3.806e9, -7.193e9},
            {0, -4.384e9, -6.936e9},
            {0, -5.774e9, -6.893e9},
            {0, -5.249e9, -7.041e9},
            {0, -5.153e9 / 2, -7.193e9 / 2}
        },
        {
            {9.889e10 / 2, 1.813e11 / 2, 9.750e10 / 2},
            {-4.524e8, -7.556e9, 3.484e10},
            {-6.088e6, -3.304e9, 5.199e9},
            {4.269e7, -1.031e9, -1.695e9},
            {5.172e7, -1.764e9, -2.865e9},
            {4.910e7, -1.851e9, -3.395e9},
            {4.388e7 / 2, -1.928e9 / 2, -3.418e9 / 2}
        },
        {
            {9.581e10 / 2, 1.459e12 / 2, 2.424e11 / 2},
            {4.107e8, 1.314e11, -3.669e9},
            {2.305e8, -1.169e11, -8.691e9},
            {2.236e8, -1.765e11, -7.967e9},
            {1.580e8, -1.867e11, -7.932e9},
            {2.165e8, -1.983e11, -7.987e9},
            {1.721e8 / 2, -1.896e11 / 2, -8.333e9 / 2}
        }
    };

    private static final double[][][] SINES = {
        {
            {0, 0, 0},
            {0, -1.879e10, -2.919e10},
            {0, -9.667e9, -1.185e10},
            {0, -5.602e9, -7.270e9},
            {0, -3.370e9, -4.222e9},
            {0, -1.825e9, -1.560e9},
            {0, 0, 0}
        },
        {
            {0, 0, 0},
            {-1.135e8, 1.652e9, -1.548e10},
            {1.256e8, -3.119e9, -9.338e9},
            {5.149e7, -1.839e9, -5.899e9},
            {3.436e7, -1.458e9, -3.035e9},
            {1.005e7, -8.956e8, -1.598e9},
            {0, 0, 0}
        },
        {
            {0, 0, 0},
            {4.724e8, -7.094e11, -2.254e10},
            {2.976e8, -3.697e11, -1.551e10},
            {2.242e8, -2.189e11, -7.793e9},
            {7.937e7, -1.273e11, -4.489e9},
            {4.859e7, -5.705e10, -2.185e9},
            {0, 0, 0}
        }
    };

    private final double[] band;
    private final double[] turns;
    private final double[] cosine;
    private final double[] sine;
    private final double[] series;
    private final double[] damping;
    private final double[] softening;

    PhotoNeutrinos(int length) {
        band = new double[length];
        turns = new double[length];
        cosine = new double[length];
        sine = new double[length];
        series = new double[length];
        damping = new double[length];
        softening = new double[length];
    }

    void rate(PlasmaRow plasma, double[] out, int end) {
        arguments(plasma, end);
        RowFunctions.cosineAndSine(turns, cosine, sine, end);
        RowFunctions.exp(damping, end);
        RowFunctions.power(softening, -2.066, end);
        for (int i = FIRST; i < end; i += LANES) {
            for (int b = 0; b < COSINES.length; b++) {
                if (isBandInAnyLanes(b, i)) {
                    sumSeries(b, plasma.xi, i);
                }
            }
        }
        combine(plasma, out, end);
    }

    private void arguments(PlasmaRow plasma, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector temperature = load(plasma.temperature, i);
            DoubleVector index = splat(2).blend(1, temperature.lt(1e9)).blend(0, temperature.lt(1e8));
            DoubleVector tau = load(plasma.logTemperature, i).mul(1 / LN10).sub(index.add(7));
            index.intoArray(band, i);
            tau.mul(5.0 / 6).intoArray(turns, i);
            splat(1).blend(tau, index.eq(0))
                    .add(0.5654)
                    .mul(load(plasma.xi, i))
                    .neg()
                    .intoArray(damping, i);
            Simd.addScaled(splat(1), 2.045, load(plasma.lambda, i)).intoArray(softening, i);
        }
    }

    private boolean isBandInAnyLanes(int b, int i) {
        return load(band, i).eq(b).anyTrue();
    }

    private void sumSeries(int b, double[] xi, int i) {
        DoubleVector x = load(xi, i);
        DoubleVector cosJ = splat(1);
        DoubleVector sinJ = splat(0);
        DoubleVector sum = splat(0);
        for (int j = 0; j < COSINES[b].length; j++) {
            sum = quadraticLanes(COSINES[b][j], x)
                    .fma(cosJ, quadraticLanes(SINES[b][j], x).fma(sinJ, sum));
            DoubleVector next = cosJ.mul(load(cosine, i)).sub(sinJ.mul(load(sine, i)));
            sinJ = sinJ.mul(load(cosine, i)).add(cosJ.mul(load(sine, i)));
            cosJ = next;
        }
        load(series, i).blend(sum, load(band, i).eq(b)).intoArray(series, i);
    }

    private static DoubleVector quadraticLanes(double[] c, DoubleVector x) {
        return Simd.addScaled(splat(c[1]), c[2], x).fma(x, splat(c[0]));
    }

    private void combine(PlasmaRow plasma, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector l = load(plasma.lambda, i);
            DoubleVector xi = load(plasma.xi, i);
            DoubleVector density = load(plasma.electronDensity, i);
            DoubleVector quartic = RowFunctions.polynomialLanes(QUARTIC, l);
            // The fit has a narrow pole near 3.3e10 K, where pairs outshine it by 1e5.
            DoubleVector share = Simd.max(splat(-10), Simd.min(quartic.div(quartic.add(density)), splat(10)));
            DoubleVector coupling = Simd.addScaled(
                    splat(NeutrinoRates.C_PLUS / 2), -0.666 * NeutrinoRates.C_MINUS / 2, share.mul(load(softening, i)));
            DoubleVector denominator = xi.mul(xi).fma(xi, RowFunctions.polynomialLanes(DENOMINATOR, splat(1).div(l)));
            DoubleVector shape = load(series, i).mul(load(damping, i)).div(denominator);
            DoubleVector l2 = l.mul(l);
            Simd.max(splat(0), coupling.mul(density).mul(l2).mul(l2).mul(l).mul(shape))
                    .intoArray(out, i);
        }
    }
}
