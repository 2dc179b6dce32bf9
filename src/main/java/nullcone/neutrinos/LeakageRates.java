package nullcone.neutrinos;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import nullcone.grid.Grid;

/** What leakage does on one cone, per unit of u. A number of leptons is given times the mass of a baryon. */
final class LeakageRates {
    /** The rates of E, and of D times the lepton fraction. */
    final double[] energy;

    final double[] leptons;

    /** What the trapped neutrinos give towards those. */
    final double[] releasedLeptons;

    final double[] releasedEnthalpy;

    /** How fast the neutrinos drain the heat of a cell, or turn over its Ye. */
    final double[] stiffness;

    /** By ray and kind: Σ Eⁿ for n = 0, 1 and 2 over what leaves in a unit of the grid's solid angle, with E in baryon masses. */
    final double[][][] moments;

    /** For each ray, the column after the last that leaks. */
    final int[] ends;

    private final Grid grid;
    private final double[][] fields;

    LeakageRates(Grid grid) {
        this.grid = grid;
        energy = grid.newField();
        leptons = grid.newField();
        releasedLeptons = grid.newField();
        releasedEnthalpy = grid.newField();
        stiffness = grid.newField();
        fields = new double[][] {energy, leptons, releasedLeptons, releasedEnthalpy, stiffness};
        moments = new double[grid.rays][Species.COUNT][3];
        ends = new int[grid.rays];
    }

    /** Empties a ray, which is to leak up to that column. */
    void clear(int ray, int end) {
        ends[ray] = end;
        for (double[] field : fields) {
            Arrays.fill(field, grid.row(ray) + FIRST, grid.row(ray) + end, 0);
        }
    }
}
