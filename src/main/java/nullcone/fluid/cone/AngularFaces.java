package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.fluid.Conserved;
import nullcone.fluid.Faces;
import nullcone.fluid.FluxCorrection;
import nullcone.fluid.FluxSweep;
import nullcone.fluid.Frame;
import nullcone.fluid.Primitives;
import nullcone.fluid.RiemannSolver;
import nullcone.fluid.riemann.Hlle;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.Parity;
import nullcone.grid.Share;

/** The faces between the rays, and the fluxes through them. Face j lies below ray j. */
final class AngularFaces extends Faces {
    /** A flux that resolves contacts puts no drag on shear between the rays, and a star then starts to convect. */
    private static final RiemannSolver SOLVER = new Hlle();

    private final Grid grid;
    private final Metric metric;
    private final Conserved conserved;
    private final Primitives cells;

    private final AngularStencils stencils;
    private final double[][] plain;
    private final double[] cellRating;

    AngularFaces(Grid grid, Metric metric, Conserved conserved, Primitives cells) {
        super(Frame.CONE_ANGULAR, grid.stride, grid.fieldLength());
        this.grid = grid;
        this.metric = metric;
        this.conserved = conserved;
        this.cells = cells;

        stencils = new AngularStencils(grid.angular);
        plain = new double[Conserved.COMPONENTS][grid.fieldLength()];
        cellRating = grid.newField();
        Arrays.fill(cellRating, 1);
    }

    @Override
    protected double inverseWidth(int cell) {
        return 1 / grid.angular.weight[grid.rayOf(cell)];
    }

    @Override
    public boolean joinsCells(int face) {
        int ray = grid.rayOf(face);
        return ray > 0 && ray < grid.rays;
    }

    /** Continues a field of primitives beyond both poles, or beyond the north pole and the equator. */
    void fillGhostRays(double[] field, Parity parity, int end) {
        if (grid.isMirrored) {
            grid.mirror(field, parity, end);
        }
        for (int n = 0; n < Grid.GHOST_RAYS; n++) {
            stencils.northGhosts[n].apply(grid, field, field, grid.row(-1 - n), end);
            if (!grid.isMirrored) {
                stencils.southGhosts[n].apply(grid, field, field, grid.row(grid.rays + n), end);
            }
        }
        // With few rays the stencils of the pole and of the equator each reach the other's ghosts.
        if (grid.isMirrored && grid.rays <= Grid.GHOST_RAYS) {
            grid.mirror(field, parity, end);
        }
    }

    /** Gives {@link #solve} what else it reads beyond the equator. */
    void mirrorCoefficients(int end) {
        if (grid.isMirrored) {
            grid.mirror(cells.thermalSpeed, Parity.EVEN, end);
            grid.mirror(cells.thermal.adiabaticIndex, Parity.EVEN, end);
            grid.mirror(metric.f, Parity.EVEN, end);
            grid.mirror(metric.exp2Beta, Parity.EVEN, end);
            grid.mirror(metric.shift, Parity.ODD, end);
        }
    }

    /** Gives {@link #correct} the faces beyond the equator. */
    void mirrorFluxes(int end) {
        if (grid.isMirrored) {
            grid.mirror(cellRating, Parity.EVEN, end);
            for (int c : conserved.evolved) {
                grid.mirrorFaces(plain[c], c == Conserved.Q ? Parity.EVEN : Parity.ODD, end);
            }
        }
    }

    /** Solves the faces below the share's rays, and the axis or the equator beside them. */
    void solve(Share share, FluxSweep sweep, Workspace work, int end) {
        int previous = -1;
        for (int ray : share.rays) {
            int row = grid.row(ray);
            if (ray - 1 != previous) {
                sweep.reconstruct(cells, row - step, step, end);
            }
            sweep.reconstruct(cells, row, step, end);
            previous = ray;
            if (ray == 0) {
                axisPressure(0, ray, work, end);
            } else {
                geometry(ray, work, end);
                sweep.solveBetweenRows(SOLVER, this, row, plain, end);
            }
            if (ray == grid.rays - 1 && grid.isMirrored) {
                sweep.reconstruct(cells, row + step, step, end);
                geometry(ray + 1, work, end);
                sweep.solveBetweenRows(SOLVER, this, row + step, plain, end);
            } else if (ray == grid.rays - 1) {
                axisPressure(grid.rays, ray, work, end);
            }
            FluxCorrection.rateCells(cells.thermal, row, step, cellRating, row, end);
        }
    }

    /**
     * Raises the order of the share's fluxes, reading the faces of other shares. Every reconstruction
     * needs it, because a face is not sampled quite where the weights of the rays put it.
     */
    void correct(Share share, Workspace work, int end) {

        for (int ray : share.rays) {
            if (ray > 0) {
                correctFace(ray, work, end);
            }
            if (ray == grid.rays - 1 && grid.isMirrored) {
                correctFace(ray + 1, work, end);
            }
        }
    }

    private void correctFace(int face, Workspace work, int end) {
        int row = grid.row(face);
        FluxCorrection.rateFaces(cellRating, row - 2 * step, step, work.faceRating, end);
        for (int c : conserved.evolved) {
            stencils.correction[face].apply(grid, plain[c], work.first, 0, end);
            FluxCorrection.apply(plain[c], row, work.first, work.faceRating, flux[c], row, end);
        }
    }

    /** Nothing flows through the axis, but r² e^{2β} p stands in the flux of Q. */
    private void axisPressure(int face, int ray, Workspace work, int end) {
        stencils.toFace[face].apply(grid, cells.thermal.pressure, work.first, 0, end);
        FluxSweep.bound(work.first, cells.thermal.pressure, grid.row(ray), end);
        stencils.toFace[face].apply(grid, metric.exp2Beta, work.second, 0, end);
        int row = grid.row(face);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector force =
                    load(work.first, i).mul(load(work.second, i)).mul(r).mul(r);
            force.intoArray(plain[Conserved.Q], row + i);
            force.intoArray(flux[Conserved.Q], row + i);
        }
    }

    private void geometry(int face, Workspace work, int end) {
        AngularStencils.Stencil toFace = stencils.toFace[face];
        int row = grid.row(face);
        toFace.apply(grid, metric.f, rootF, row, end);
        toFace.apply(grid, metric.exp2Beta, work.first, 0, end);
        toFace.apply(grid, metric.shift, work.second, 0, end);
        double y = stencils.samples[face];
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector root = load(rootF, k).sqrt();
            DoubleVector arm = r.div(root);
            DoubleVector exp2Beta = load(work.first, i);
            root.intoArray(rootF, k);
            arm.intoArray(lever, k);
            r.mul(exp2Beta).mul(root).intoArray(scale, k);
            load(work.second, i).mul(y * y - 1).mul(arm).div(exp2Beta).intoArray(speed, k);
        }
    }
}
