package nullcone.fluid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.eos.Thermodynamics;
import nullcone.numerics.Rows;
import nullcone.numerics.Simd;

/** Reconstructs rows of cells and solves the Riemann problems between them. One thread owns it. */
public final class FluxSweep {
    // An edge stays within these factors of its cell, so it is positive, and empty if the cell is.
    private static final double LOWEST_EDGE = 1.0 / 8;
    public static final double HIGHEST_EDGE = 4;

    /** Nor is it boosted by more than this. A shocked cell whose edge rushed in supersonically would fill for ever. */
    private static final double LARGEST_BOOST = 0.4;

    private final FluidScheme scheme;
    private final boolean hasTransverseMotion;
    private final boolean hasConstantGamma;
    private final RiemannProblems problems;
    private final Primitives lower;
    private Primitives upper;
    private Primitives previousUpper;

    public FluxSweep(FluidScheme scheme, Conserved conserved, int rowLength) {
        this.scheme = scheme;
        hasTransverseMotion = conserved.hasTransverseMotion;
        hasConstantGamma = scheme.eos().constantGamma().isPresent();
        problems = new RiemannProblems(rowLength, conserved.evolved);
        lower = new Primitives(rowLength, scheme.eos());
        upper = new Primitives(rowLength, scheme.eos());
        previousUpper = new Primitives(rowLength, scheme.eos());
    }

    /** Finds both edges of a row of cells, and remembers the upper edges of the row before. */
    public void reconstruct(Primitives cells, int row, int stride, int end) {
        Primitives free = previousUpper;
        previousUpper = upper;
        upper = free;
        Thermodynamics thermal = cells.thermal;
        positiveEdges(thermal.density, row, stride, lower.thermal.density, upper.thermal.density, end);
        positiveEdges(thermal.pressure, row, stride, lower.thermal.pressure, upper.thermal.pressure, end);
        scheme.reconstruction()
                .edges(cells.rapidity, cells.thermalSpeed, row, stride, lower.rapidity, upper.rapidity, end);
        boundRapidity(lower.rapidity, cells.rapidity, row, end);
        boundRapidity(upper.rapidity, cells.rapidity, row, end);
        if (hasTransverseMotion) {
            scheme.reconstruction()
                    .edges(cells.transverse, cells.thermalSpeed, row, stride, lower.transverse, upper.transverse, end);
        }
        if (!hasConstantGamma) {
            positiveEdges(thermal.energyRatio, row, stride, lower.thermal.energyRatio, upper.thermal.energyRatio, end);
            // Γ₁ sets only the solver's viscosity, so the cell's own will do.
            System.arraycopy(thermal.adiabaticIndex, row, lower.thermal.adiabaticIndex, 0, end);
            System.arraycopy(thermal.adiabaticIndex, row, upper.thermal.adiabaticIndex, 0, end);
        }
    }

    /** The lower edges of the last row, by column. They may be changed before the faces are solved. */
    public Thermodynamics lowerEdges() {
        return lower.thermal;
    }

    public Thermodynamics upperEdges() {
        return upper.thermal;
    }

    /** Solves the faces within the last row. The first face sees the same state on both sides. */
    public void solveAlongRow(Faces faces, int row, double[][] out, int outRow, int end) {
        lower.copyCell(FIRST, upper, FIRST - 1);
        problems.pose(faces.frame, upper, -1, lower, faces.rootF, row, end);
        solve(scheme.solver(), faces, row, out, outRow, end);
    }

    /** Solves the faces between the last two rows, with this solver. */
    public void solveBetweenRows(RiemannSolver solver, Faces faces, int row, double[][] out, int end) {
        problems.pose(faces.frame, previousUpper, 0, lower, faces.rootF, row, end);
        solve(solver, faces, row, out, row, end);
    }

    private void solve(RiemannSolver solver, Faces faces, int row, double[][] out, int outRow, int end) {
        System.arraycopy(faces.speed, row, problems.faceSpeed, 0, end);
        solver.solve(problems, end);
        if (hasTransverseMotion) {
            Rows.multiply(problems.flux[Conserved.Q], faces.lever, row, problems.flux[Conserved.Q], 0, end);
        }
        for (int c : problems.components) {
            Rows.multiply(problems.flux[c], faces.scale, row, out[c], outRow, end);
        }
    }

    private void positiveEdges(double[] cells, int row, int stride, double[] below, double[] above, int end) {
        scheme.reconstruction().edges(cells, cells, row, stride, below, above, end);
        bound(below, cells, row, end);
        bound(above, cells, row, end);
    }

    /** Keeps a row of edges near the positive values of their cells. */
    public static void bound(double[] edges, double[] cells, int row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector cell = load(cells, row + i);
            Simd.min(Simd.max(load(edges, i), cell.mul(LOWEST_EDGE)), cell.mul(HIGHEST_EDGE))
                    .intoArray(edges, i);
        }
    }

    private static void boundRapidity(double[] edges, double[] cells, int row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector cell = load(cells, row + i);
            Simd.min(Simd.max(load(edges, i), cell.sub(LARGEST_BOOST)), cell.add(LARGEST_BOOST))
                    .intoArray(edges, i);
        }
    }
}
