package nullcone.matter.fluid;

import java.util.List;
import nullcone.numerics.GaussLegendre;

/**
 * The light of a transparent, spherical source, by null geodesics that are traced back through its cones. With K = −p_r, the
 * angular momentum L, and the affine parameter over e^{2β} as σ,
 *
 * <pre>
 * du/dσ = K      dr/dσ = e^{2β} L² / (2r²K) − V K / (2r)      dK/dσ = (V/r)_r K² / 2 + (e^{2β}/r²)_r L² / 2
 * </pre>
 *
 * Matter sees the energy ε = K / (2w) + w L² / (2r²K), and I / ε⁴ is kept along a ray.
 */
final class RayTracer {
    static final int BETA = 0;
    static final int POTENTIAL = 1;
    static final int W = 2;
    static final int EMISSION = 3;
    static final int MEAN_ENERGY = 4;
    private static final int SLOPES = 5;

    private static final GaussLegendre ANGLES = new GaussLegendre(8);

    /** One cone: β, V/r, w, the power per proper volume and the energy-weighted mean energy, at rising radii, which all cones share. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Cone(double u, double[] radii, double[][] fields) {}

    /** A step moves a ray by about this share of its radius. */
    private static final double STEP = 0.3;

    private final List<Cone> cones;
    private final double[] times;
    private final double outerRadius;
    private int lastCone;
    private int lastShell;

    /** There are at least two cones, and no light comes from beyond that radius. */
    RayTracer(List<Cone> cones, double outerRadius) {
        this.cones = cones;
        times = cones.stream().mapToDouble(Cone::u).toArray();
        this.outerRadius = outerRadius;
    }

    /** The step that holds x, or that at the nearer end. A ray moves little, so the search walks from the last. */
    private static int below(double[] nodes, double x, int last) {
        int n = last;
        while (n > 0 && x < nodes[n]) {
            n--;
        }
        while (n < nodes.length - 2 && x >= nodes[n + 1]) {
            n++;
        }
        return n;
    }

    /** The fields, and after them the slopes of the first two. */
    double[] at(double u, double r) {
        double[] radii = cones.get(0).radii;
        int n = below(times, u, lastCone);
        int i = below(radii, r, lastShell);
        lastCone = n;
        lastShell = i;
        double inverseWidth = 1 / (radii[i + 1] - radii[i]);
        double beyond = r > radii[i] ? r - radii[i] : 0;
        double later = u >= times[n + 1] ? 1 : u <= times[n] ? 0 : (u - times[n]) / (times[n + 1] - times[n]);
        double[] values = new double[SLOPES + 2];
        for (int side = 0; side < 2; side++) {
            Cone cone = cones.get(n + side);
            double weight = side == 0 ? 1 - later : later;

            for (int f = 0; f < cone.fields.length; f++) {
                double slope = (cone.fields[f][i + 1] - cone.fields[f][i]) * inverseWidth;
                values[f] += weight * (cone.fields[f][i] + slope * beyond);
                if (f <= POTENTIAL) {
                    values[SLOPES + f] += r < cone.radii[0] ? 0 : weight * slope;
                }
            }
        }
        return values;
    }

    /** ∫∫ I I′ ⟨ε⟩ (1 − cos θ)² dΩ dΩ′ in the frame of the matter. The angles crowd where light comes from within that radius. */
    double collisions(double u, double r, double source) {
        double edge = r > 2 * source ? Math.sqrt(1 - 2 * source * source / (r * r)) : 0.5;
        double[][] moments = new double[2][3];
        for (double[] range : new double[][] {{-1, edge}, {edge, 1}}) {
            for (int j = 0; j < ANGLES.size(); j++) {
                double half = (range[1] - range[0]) / 2;
                double mu = range[0] + half * (1 + ANGLES.node(j));
                double[] light = intensity(u, r, mu);
                for (int n = 0; n < 6; n++) {
                    moments[n / 3][n % 3] += 2 * Math.PI * half * ANGLES.weight(j) * light[n / 3] * Math.pow(mu, n % 3);
                }
            }
        }
        double[] a = moments[0];
        double[] b = moments[1];
        return a[0] * b[0] - 2 * a[1] * b[1] + a[2] * b[2] + (a[0] - a[2]) * (b[0] - b[2]) / 2;
    }

    /** I and I ⟨ε⟩ of the light that moves at that cosine to the outward direction. */
    double[] intensity(double u, double r, double mu) {
        double spin = r * r * (1 - mu * mu);
        double[] state = {u, r, at(u, r)[W] * (1 - mu), 0, 0};
        while (state[0] > times[0] && state[1] < outerRadius) {
            double[] first = rates(state, spin);
            double h = -STEP / (Math.abs(first[1] / state[1]) + Math.abs(first[2] / state[2]) + first[5]);
            double[] second = rates(moved(state, first, h / 2), spin);
            double[] third = rates(moved(state, second, h / 2), spin);
            double[] fourth = rates(moved(state, third, h), spin);
            for (int n = 0; n < state.length; n++) {
                state[n] += h / 6 * (first[n] + 2 * (second[n] + third[n]) + fourth[n]);
            }
        }
        return new double[] {-state[3], -state[4]};
    }

    private static double[] moved(double[] state, double[] rates, double h) {
        double[] next = new double[state.length];
        for (int n = 0; n < next.length; n++) {
            next[n] = state[n] + h * rates[n];
        }
        return next;
    }

    /** Of u, r, K, I and I ⟨ε⟩, and last the angular velocity. */
    private double[] rates(double[] state, double spin) {
        double r = state[1];
        double k = state[2];
        double[] here = at(state[0], r);
        double exp2Beta = Math.exp(2 * here[BETA]);
        double transverse = spin / (r * r);
        double energy = k / (2 * here[W]) + here[W] * transverse / (2 * k);
        double light = exp2Beta * here[EMISSION] / (4 * Math.PI * energy * energy * energy);
        return new double[] {
            k,
            exp2Beta * transverse / (2 * k) - here[POTENTIAL] * k / 2,
            here[SLOPES + POTENTIAL] * k * k / 2 + exp2Beta * transverse * (here[SLOPES + BETA] - 1 / r),
            light,
            light * here[MEAN_ENERGY] / energy,
            exp2Beta * Math.sqrt(transverse) / r
        };
    }
}
