package nullcone.initial.rotating;

import java.util.Arrays;

/**
 * Poisson's equation in a flat space of 2 to 5 dimensions, for a field that depends on R and ϑ alone and vanishes at
 * infinity. It is spectral in angle and of second order in s. Each multipole obeys
 *
 * <pre>R² f″ + (d − 1) R f′ − ℓ (ℓ + d − 2) f = R² source</pre>
 *
 * In two dimensions the monopole would grow like ln R, and is left out.
 */
final class Poisson {
    private final Mesh mesh;
    private final int dimension;
    private final double[][] synthesis;
    private final double[][] analysis;

    /** The tridiagonal systems after elimination: what multiplies the point before, and by multipole the rest. */
    private final double[] inner;

    private final double[][] outer;
    private final double[][] inversePivot;

    Poisson(Mesh mesh, int dimension) {
        this.mesh = mesh;
        this.dimension = dimension;
        synthesis = mesh.harmonics(dimension);
        analysis = Mesh.inverse(synthesis);
        inner = new double[mesh.intervals];
        outer = mesh.newField();
        inversePivot = mesh.newField();
        // The monopole is flat at the origin, and its equation there is the limit of the others' at small R.
        outer[0][0] = -1;
        inversePivot[0][0] = -1.0 / (2 * dimension);
        for (int i = 1; i < mesh.intervals; i++) {
            double scale = i * (1 - mesh.s(i));
            double drift = scale * (dimension - 1 - 2 * mesh.s(i)) / 2;
            inner[i] = scale * scale - drift;
            for (int n = 0; n < mesh.rays; n++) {
                double diagonal = -2 * scale * scale - 2 * n * (2 * n + dimension - 2);
                inversePivot[n][i] = 1 / (diagonal - inner[i] * outer[n][i - 1]);
                outer[n][i] = (scale * scale + drift) * inversePivot[n][i];
            }
        }
    }

    /** It takes R² times the source. */
    double[][] solve(double[][] source) {
        double[][] modes = Mesh.times(analysis, source);
        for (int n = 0; n < mesh.rays; n++) {
            modes[n][0] = modes[n][1] * inversePivot[n][0];
            modes[n][mesh.intervals] = 0;
        }
        // Each point waits for the one before it, so the multipoles go side by side.
        for (int i = 1; i < mesh.intervals; i++) {
            for (int n = 0; n < mesh.rays; n++) {
                modes[n][i] = (modes[n][i] - inner[i] * modes[n][i - 1]) * inversePivot[n][i];
            }
        }
        for (int i = mesh.intervals - 1; i >= 0; i--) {
            for (int n = 0; n < mesh.rays; n++) {
                modes[n][i] -= outer[n][i] * modes[n][i + 1];
            }
        }
        if (dimension == 2) {
            Arrays.fill(modes[0], 0);
        }
        return Mesh.times(synthesis, modes);
    }
}
