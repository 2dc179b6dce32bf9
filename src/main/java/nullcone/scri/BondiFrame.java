package nullcone.scri;

import java.util.Map;
import java.util.TreeMap;
import nullcone.gravity.Metric;
import nullcone.grid.AngularGrid;
import nullcone.numerics.Legendre;
import nullcone.numerics.Rows;

/**
 * The inertial frame at scri+, and what is measured in it. With K, H, L and Σ the limits of γ, β, Û
 * and rσ:
 *
 * <pre>
 * Δ = Δ₀ + ∫₀ʸ (e^{2K} − 1) / S dy           dΔ₀/du = −L e^{2K} at y = 0
 * ω = e^K / (cosh Δ + y sinh Δ)              y_B = (sinh Δ + y cosh Δ) / (cosh Δ + y sinh Δ)
 * du_B/du = ω e^{2H}                         d(r h₊)/du_B = 2N,  both at fixed y_B
 * N = S [ e^{−2H} Σ − ½ e^{−2K} ω (1/ω)_yy ] / ω²
 * M = ½ ∫ 𝓜 / ω dy                           dM/du = −½ ∫ ω³ e^{2H} N² dy
 * </pre>
 *
 * The momentum and its flux are the same integrals with a further cos θ_B = −y_B.
 */
public final class BondiFrame {
    private static final int BOOST = 0;
    private static final int RADIATED_ENERGY = 1;
    private static final int MEAN_TIME = 2;
    private static final int RADIATED_MOMENTUM = 3;

    /** u_B on each ray. */
    public final double[] time;

    /** y_B on each ray. */
    public final double[] direction;

    /** N on each ray. */
    public final double[] news;

    /** r h₊ / (1 − y_B²) on each ray, counted from the first cone. It is smooth up to the axis. */
    public final double[] reducedStrain;

    /** ω on each ray. */
    public final double[] conformalFactor;

    private final AngularGrid sphere;
    private final Metric metric;
    private final double[][] dy;
    private final double[][] dyy;
    private final double[][] fromEquator;
    private final double[] atEquator;
    private final double[] integrals = new double[4];
    private final double[] integralRates = new double[4];
    private final double[] timeRate;
    private final double[] strainRate;
    private final double[] distortion;
    private final double[] inverseFactor;

    public BondiFrame(AngularGrid sphere, Metric metric) {
        this.sphere = sphere;
        this.metric = metric;
        dy = sphere.derivative(1);
        dyy = sphere.derivative(2);
        fromEquator = sphere.integralFromEquator();
        atEquator = sphere.interpolation(0);
        time = new double[sphere.rays];
        direction = new double[sphere.rays];
        news = new double[sphere.rays];
        conformalFactor = new double[sphere.rays];
        timeRate = new double[sphere.rays];
        reducedStrain = new double[sphere.rays];
        strainRate = new double[sphere.rays];
        distortion = new double[sphere.rays];
        inverseFactor = new double[sphere.rays];
    }

    /** The numbers that are integrated in u along with the fields. */
    public Map<String, double[]> state() {
        return new TreeMap<>(Map.of("scri_integrals", integrals, "scri_time", time, "scri_strain", reducedStrain));
    }

    /** Brings everything up to date with a metric that has been marched. */
    public void evaluate() {
        locate();
        double luminosity = 0;
        double thrust = 0;
        double meanTimeRate = 0;
        for (int j = 0; j < sphere.rays; j++) {
            double s = sphere.sinSquared[j];
            double omega = conformalFactor[j];
            double exp2H = Math.exp(2 * metric.edgeBeta[j]);
            double curvature = omega * Rows.dot(dyy[j], inverseFactor, 0) / (1 + s * distortion[j]);
            news[j] = s * (metric.edgeShear[j] / exp2H - curvature / 2) / (omega * omega);
            // An inertial observer drifts across the rays at dy/du = S L.
            timeRate[j] = omega * exp2H - s * metric.edgeShift[j] * Rows.dot(dy[j], time, 0);
            double growth = 2 * omega * exp2H * news[j] / (1 - direction[j] * direction[j]);
            strainRate[j] = growth - s * metric.edgeShift[j] * Rows.dot(dy[j], reducedStrain, 0);
            double measure = sphere.weight[j] / 2 * omega * omega * omega * exp2H;
            meanTimeRate += measure;
            luminosity += measure * news[j] * news[j];
            thrust -= measure * news[j] * news[j] * direction[j];
        }
        integralRates[MEAN_TIME] = meanTimeRate;
        integralRates[RADIATED_ENERGY] = luminosity;
        integralRates[RADIATED_MOMENTUM] = thrust;
        integralRates[BOOST] =
                -Rows.dot(atEquator, metric.edgeShift, 0) * Math.exp(2 * Rows.dot(atEquator, metric.edgeGamma, 0));
    }

    /** Finds ω and y_B, which need only K. */
    private void locate() {
        for (int j = 0; j < sphere.rays; j++) {
            distortion[j] = Math.expm1(2 * metric.edgeGamma[j]) / sphere.sinSquared[j];
        }
        for (int j = 0; j < sphere.rays; j++) {
            // Both hyperbolic functions are taken times 2 e^Δ.
            double growth = Math.exp(integrals[BOOST] + Rows.dot(fromEquator[j], distortion, 0));
            double cosh = growth * growth + 1;
            double sinh = growth * growth - 1;
            double denominator = cosh + sphere.y[j] * sinh;
            conformalFactor[j] = 2 * growth * Math.exp(metric.edgeGamma[j]) / denominator;
            inverseFactor[j] = 1 / conformalFactor[j];
            direction[j] = (sinh + sphere.y[j] * cosh) / denominator;
        }
    }

    /** One Euler step. */
    public void advance(double du) {
        for (int n = 0; n < integrals.length; n++) {
            integrals[n] += du * integralRates[n];
        }
        for (int j = 0; j < sphere.rays; j++) {
            time[j] += du * timeRate[j];
            reducedStrain[j] += du * strainRate[j];
        }
    }

    /** The Bondi mass of the mass aspect on each ray. */
    public double mass(double[] aspect) {
        double mass = 0;
        for (int j = 0; j < sphere.rays; j++) {
            mass += sphere.weight[j] / 2 * aspect[j] * inverseFactor[j];
        }
        return mass;
    }

    /** The Bondi momentum towards the north pole, θ = 0. */
    public double momentum(double[] aspect) {
        double momentum = 0;
        for (int j = 0; j < sphere.rays; j++) {
            momentum -= sphere.weight[j] / 2 * aspect[j] * inverseFactor[j] * direction[j];
        }
        return momentum;
    }

    public double radiatedMomentum() {
        return integrals[RADIATED_MOMENTUM];
    }

    /** The coefficients, by ℓ, of a field of spin weight −2 on the rays in the harmonics ₋₂Y_ℓ0 of the Bondi frame. */
    public double[] multipoles(double[] field, int highest) {
        double[] coefficients = new double[highest + 1];
        for (int j = 0; j < sphere.rays; j++) {
            double solidAngle = 2 * Math.PI * sphere.weight[j] * conformalFactor[j] * conformalFactor[j];
            double[] harmonics = Legendre.spinTwoHarmonics(highest, direction[j]);
            for (int l = 2; l <= highest; l++) {
                coefficients[l] += solidAngle * harmonics[l] * field[j];
            }
        }
        return coefficients;
    }

    public double radiatedEnergy() {
        return integrals[RADIATED_ENERGY];
    }

    /** The mean of u_B over the sphere. */
    public double meanTime() {
        return integrals[MEAN_TIME];
    }

    /** The mean of du_B/du, which is the redshift factor 1 + z of the centre. */
    public double redshift() {
        return integralRates[MEAN_TIME];
    }

    /** The power in gravitational waves, per unit of Bondi time. */
    public double luminosity() {
        return integralRates[RADIATED_ENERGY] / redshift();
    }
}
