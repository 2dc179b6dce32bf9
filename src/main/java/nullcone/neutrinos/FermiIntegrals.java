package nullcone.neutrinos;

/**
 * F_k(η) = ∫ xᵏ dx / (1 + e^{x − η}) for k = 2, 3 and 4, to 2e-6. Below 0 it is the alternating series in e^η, summed by the
 * weights of Cohen, Rodriguez Villegas and Zagier (2000). Above 0 it is that of −η and a polynomial.
 */
final class FermiIntegrals {
    private static final int TERMS = 8;
    private static final double PI2 = Math.PI * Math.PI;

    /** Keeps the products of such integrals clear of subnormal numbers. */
    private static final double LOWEST = -150;

    private static final double[][] SERIES = series();

    private double eta;
    private double smallExponential;

    private static double[][] series() {
        double[][] series = new double[5][TERMS];
        double growth = Math.pow(3 + Math.sqrt(8), TERMS);
        double whole = (growth + 1 / growth) / 2;
        double binomial = -1;
        double weight = -whole;
        for (int n = 0; n < TERMS; n++) {
            weight = binomial - weight;
            binomial *= (n + TERMS) * (n - TERMS) / ((n + 0.5) * (n + 1));
            double term = weight / whole;
            for (int k = 0; k < series.length; k++) {
                term *= Math.max(k, 1) / (n + 1.0);
                series[k][n] = term;
            }
        }
        return series;
    }

    FermiIntegrals at(double degeneracy) {
        eta = degeneracy;
        smallExponential = Math.exp(Math.max(-Math.abs(eta), LOWEST));
        return this;
    }

    /** F_k(η). */
    double of(int k) {
        return value(k, eta);
    }

    /** F_k(−η). */
    double opposite(int k) {
        return value(k, -eta);
    }

    private double value(int k, double a) {
        double sum = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            sum = (sum + SERIES[k][n]) * smallExponential;
        }
        double s = a * a;
        return a <= 0
                ? sum
                : switch (k) {
                    case 2 -> a * (s + PI2) / 3 + sum;
                    case 3 -> s * (s / 4 + PI2 / 2) + 7 * PI2 * PI2 / 60 - sum;
                    default -> a * (s * (s / 5 + 2 * PI2 / 3) + 7 * PI2 * PI2 / 15) + sum;
                };
    }
}
