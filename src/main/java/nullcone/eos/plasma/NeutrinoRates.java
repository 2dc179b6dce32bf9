package nullcone.eos.plasma;

import nullcone.eos.Cooling;
import nullcone.numerics.Units;

/**
 * Thermal neutrino losses by the fits of Itoh, Hayashi, Nishikawa and Kohyama (1996), in erg/cm³/s for
 * all flavours, from ρYe in g/cm³ and T in K.
 */
public final class NeutrinoRates {
    /** Below this temperature all three count as zero. */
    public static final double COLDEST = 1e7;

    public static final double WEAK_MIXING = 0.2319;

    /** C_V² + C_A² of the electron flavour, and of each of the other two. */
    public static final double ELECTRON_COUPLING = Math.pow(0.5 + 2 * WEAK_MIXING, 2) + 0.25;

    public static final double HEAVY_COUPLING = Math.pow(0.5 - 2 * WEAK_MIXING, 2) + 0.25;

    private static final double C_PLUS = ELECTRON_COUPLING + 2 * HEAVY_COUPLING;
    private static final double C_MINUS = C_PLUS - 1.5;
    private static final double ELECTRON_TEMPERATURE = 5.9302e9;

    /** The photoneutrino coefficients by band of temperature, power of ξ and harmonic. */
    private static final double[][][] COSINES = {
        {
            {1.008e11, 0, 0, 0, 0, 0, 0},
            {8.156e10, 9.728e8, -3.806e9, -4.384e9, -5.774e9, -5.249e9, -5.153e9},
            {1.067e11, -9.782e9, -7.193e9, -6.936e9, -6.893e9, -7.041e9, -7.193e9}
        },
        {
            {9.889e10, -4.524e8, -6.088e6, 4.269e7, 5.172e7, 4.910e7, 4.388e7},
            {1.813e11, -7.556e9, -3.304e9, -1.031e9, -1.764e9, -1.851e9, -1.928e9},
            {9.750e10, 3.484e10, 5.199e9, -1.695e9, -2.865e9, -3.395e9, -3.418e9}
        },
        {
            {9.581e10, 4.107e8, 2.305e8, 2.236e8, 1.580e8, 2.165e8, 1.721e8},
            {1.459e12, 1.314e11, -1.169e11, -1.765e11, -1.867e11, -1.983e11, -1.896e11},
            {2.424e11, -3.669e9, -8.691e9, -7.967e9, -7.932e9, -7.987e9, -8.333e9}
        }
    };

    private static final double[][][] SINES = {
        {
            {0, 0, 0, 0, 0},
            {-1.879e10, -9.667e9, -5.602e9, -3.370e9, -1.825e9},
            {-2.919e10, -1.185e10, -7.270e9, -4.222e9, -1.560e9}
        },
        {
            {-1.135e8, 1.256e8, 5.149e7, 3.436e7, 1.005e7},
            {1.652e9, -3.119e9, -1.839e9, -1.458e9, -8.956e8},
            {-1.548e10, -9.338e9, -5.899e9, -3.035e9, -1.598e9}
        },
        {
            {4.724e8, 2.976e8, 2.242e8, 7.937e7, 4.859e7},
            {-7.094e11, -3.697e11, -2.189e11, -1.273e11, -5.705e10},
            {-2.254e10, -1.551e10, -7.793e9, -4.489e9, -2.185e9}
        }
    };

    private NeutrinoRates() {}

    /** The cooling of a plasma, multiplied by a factor for tests of the energy balance. */
    public static Cooling cooling(StellarPlasma plasma, double factor) {
        double toCode = factor * Units.TIME_S / Units.PRESSURE_DYN_CM2;
        return (cells, k) ->
                toCode * total(cells.density[k] * Units.DENSITY_G_CM3 * plasma.electronFraction, cells.temperature[k]);
    }

    public static double total(double electronDensity, double temperature) {
        return temperature < COLDEST
                ? 0
                : pair(electronDensity, temperature)
                        + photo(electronDensity, temperature)
                        + plasma(electronDensity, temperature);
    }

    /** The pair, photo and plasma rates. */
    static double[] byProcess(double electronDensity, double temperature) {
        return new double[] {
            pair(electronDensity, temperature),
            photo(electronDensity, temperature),
            plasma(electronDensity, temperature)
        };
    }

    private static double pair(double electronDensity, double temperature) {
        double l = temperature / ELECTRON_TEMPERATURE;
        double xi = Math.cbrt(electronDensity / 1e9) / l;
        double l2 = l * l;
        double root = Math.sqrt(l);
        double g = 1 + l2 * (-13.04 + l2 * (133.5 + l2 * (1534 + l2 * 918.6)));
        double q = Math.pow(1 + electronDensity / (7.692e7 * l2 * l + 9.715e6 * root), -0.3)
                / (10.7480 * l2 + 0.3967 * root + 1.005);
        boolean isHot = temperature >= 1e10;
        double denominator =
                xi * xi * xi + (isHot ? 1.2383 / l - 0.8141 / l2 : 0.9383 / l - 0.4141 / l2 + 0.05829 / (l2 * l));
        double numerator =
                (6.002e19 + xi * (2.084e20 + xi * 1.872e21)) * Math.exp(-2 / l - (isHot ? 4.9924 : 5.5924) * xi);
        return (C_PLUS + C_MINUS * q) / 2 * g * numerator / denominator;
    }

    private static double photo(double electronDensity, double temperature) {
        double l = temperature / ELECTRON_TEMPERATURE;
        double xi = Math.cbrt(electronDensity / 1e9) / l;
        int band = temperature < 1e8 ? 0 : temperature < 1e9 ? 1 : 2;
        double tau = Math.log10(temperature) - (7 + band);
        double cosine = Math.cos(5 * Math.PI / 3 * tau);
        double sine = Math.sin(5 * Math.PI / 3 * tau);
        double sum = harmonic(COSINES[band], 0, xi) / 2;
        double cosJ = cosine;
        double sinJ = sine;
        for (int j = 1; j <= 5; j++) {
            sum += harmonic(COSINES[band], j, xi) * cosJ + harmonic(SINES[band], j - 1, xi) * sinJ;
            double next = cosJ * cosine - sinJ * sine;
            sinJ = sinJ * cosine + cosJ * sine;
            cosJ = next;
        }
        sum += harmonic(COSINES[band], 6, xi) * cosJ / 2;
        double quartic = l * (1.875e8 + l * (1.653e8 + l * (8.499e8 - l * 1.604e8)));
        // The fit has a narrow pole near 3.3e10 K, where pairs outshine it by 1e5.
        double q = 0.666
                * Math.pow(1 + 2.045 * l, -2.066)
                * Math.max(-10, Math.min(quartic / (quartic + electronDensity), 10));
        double denominator = xi * xi * xi + (6.290e-3 + (7.483e-3 + 3.061e-4 / l) / l) / l;
        double shape = sum * Math.exp(-(band == 0 ? 0.5654 + tau : 1.5654) * xi) / denominator;
        return Math.max(0, (C_PLUS - C_MINUS * q) / 2 * electronDensity * l * l * l * l * l * shape);
    }

    private static double harmonic(double[][] byPower, int j, double xi) {
        return byPower[0][j] + xi * (byPower[1][j] + xi * byPower[2][j]);
    }

    private static double plasma(double electronDensity, double temperature) {
        double relativistic = Math.cbrt(1.019e-6 * electronDensity);
        double g2 =
                1.1095e11 * electronDensity / (temperature * temperature * Math.sqrt(1 + relativistic * relativistic));
        double g = Math.sqrt(g2);
        double root = Math.sqrt(g);
        double transverse = 2.4 + 0.6 * root + 0.51 * g + 1.25 * g * root;
        double longitudinal = g2 * (8.6 + 1.35 * g * root) / (225 - 17 * g + g2);
        double l = temperature / ELECTRON_TEMPERATURE;
        double scale = l * l * l * g2;
        return 0.93153
                * 3.00e21
                * scale
                * scale
                * scale
                * Math.exp(-g)
                * (transverse + longitudinal)
                * plasmonCorrection(electronDensity, temperature);
    }

    private static double plasmonCorrection(double electronDensity, double temperature) {
        double x = (17.5 + Math.log10(2 * electronDensity / (temperature * temperature * temperature))) / 6;
        if (Math.abs(x) > 0.7) {
            return 1;
        }
        double y = x - 7 + Math.log10(temperature);
        double fade = Math.min(0, y - 1.6 + 1.25 * x) / (0.57 - 0.25 * x);
        double bump = 0.39 - 1.25 * x - 0.35 * Math.sin(4.5 * x) - 0.3 * Math.exp(-(4.5 * x + 0.9) * (4.5 * x + 0.9));
        return y < 0 ? 1 : 1.05 + bump * Math.exp(-fade * fade);
    }
}
