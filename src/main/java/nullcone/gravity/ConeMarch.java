package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import nullcone.grid.AngularOperator;
import nullcone.grid.Grid;
import nullcone.grid.OriginFilter;
import nullcone.grid.Parity;
import nullcone.grid.Share;
import nullcone.grid.Workers;

/**
 * Solves the hierarchy β, Û, V, g_u on one cone. A step of it ends wherever the next one needs a
 * derivative in y, which reads the rays of every thread.
 */
public final class ConeMarch {
    /** Multipole ℓ grows like rˡ, so dropping ℓ = 3 from the first cells would be an error of third order. */
    private static final int INNERMOST_MULTIPOLE = 3;

    private static final double MULTIPOLES_PER_CELL = 0.5;

    public final Metric metric;

    /** The caller fills this before each {@link #march}. */
    public final Matter matter;

    private final Grid grid;
    private final Workers workers;
    private final int end;
    private final AngularOperator dy;
    private final AngularOperator dyOfVector;
    private final AngularOperator dyy;
    private final AngularOperator resolvedMultipoles;
    private final OriginFilter vectorFilter;
    private final OriginFilter tensorFilter;
    private final MatterBandLimit bandLimit;
    private final ConformalMetric conformal;
    private final BetaEquation beta;
    private final TwistEquation twist;
    private final ShiftEquation shift;
    private final PotentialEquation potential;
    private final ShearEquation shear;
    private final GammaEquation gamma;
    private final MassAspect massAspect;
    private final double[] unfilteredRate;

    private final Consumer<Share> conformalStep = this::solveConformalMetric;
    private final Consumer<Share> eulerStep = this::advanceRays;
    private final Consumer<Share> limitMatterStep = this::limitMatter;
    private final Consumer<Share> filterMatterStep;
    private final List<Consumer<Share>> hierarchy = List.of(
            this::solveBeta,
            this::solveTwist,
            this::filterTwist,
            this::solveShiftPotentialAndShear,
            this::solveRate,
            this::truncateRate,
            this::filterRate);

    private int matterEnd = FIRST;
    private double du;

    public ConeMarch(Grid grid, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        end = grid.radial.end;
        metric = new Metric(grid);
        matter = new Matter(grid);
        dy = AngularOperator.derivative(grid, 1, Parity.EVEN);
        dyOfVector = AngularOperator.derivative(grid, 1, Parity.ODD);
        dyy = AngularOperator.derivative(grid, 2, Parity.EVEN);
        resolvedMultipoles = AngularOperator.projection(grid, 2, grid.angular.highestMultipole());
        vectorFilter = new OriginFilter(grid, 1, INNERMOST_MULTIPOLE, MULTIPOLES_PER_CELL);
        tensorFilter = new OriginFilter(grid, 2, INNERMOST_MULTIPOLE, MULTIPOLES_PER_CELL);
        bandLimit = new MatterBandLimit(
                grid,
                matter,
                List.of(
                        new OriginFilter(grid, 0, INNERMOST_MULTIPOLE, MULTIPOLES_PER_CELL),
                        vectorFilter,
                        tensorFilter));
        filterMatterStep = bandLimit::filterOrigin;
        RadialStencil stencil = new RadialStencil(grid.radial);
        conformal = new ConformalMetric(grid, metric, stencil);
        beta = new BetaEquation(grid, metric, bandLimit.smooth);
        twist = new TwistEquation(grid, metric, bandLimit.smooth, stencil);
        shift = new ShiftEquation(grid, metric);
        potential = new PotentialEquation(grid, metric, bandLimit.smooth);
        shear = new ShearEquation(grid, metric, bandLimit.smooth);
        gamma = new GammaEquation(grid, metric);
        massAspect = new MassAspect(grid, metric, bandLimit.smooth);
        unfilteredRate = grid.newField();
    }

    /** Sets g(r, y), less the multipoles that the march does not evolve. */
    public void setShear(DoubleBinaryOperator g) {
        if (grid.isSpherical()) {
            return;
        }
        double[] sampled = grid.newField();
        for (int j = 0; j < grid.rays; j++) {
            for (int i = FIRST; i < end; i++) {
                sampled[grid.row(j) + i] = g.applyAsDouble(grid.radial.radius[i], grid.angular.y[j]);
            }
        }
        workers.run(share -> resolvedMultipoles.apply(sampled, metric.g, share, end));
        workers.run(share -> tensorFilter.apply(metric.g, share));
    }

    /** Derives f from g. The fluid needs it to recover its state, so it comes before {@link #march}. */
    public void prepare() {
        if (!grid.isSpherical()) {
            workers.run(conformalStep);
        }
    }

    /** Solves for the rest of the metric. There is, and has been, no matter from column matterEnd on. */
    public void march(int matterEnd) {
        this.matterEnd = matterEnd;
        if (grid.isSpherical()) {
            beta.solve(0);
            potential.solve(0);
            return;
        }
        if (matterEnd > FIRST) {
            workers.run(limitMatterStep);
            workers.run(filterMatterStep);
        }
        for (int step = 0; step < hierarchy.size(); step++) {
            workers.run(hierarchy.get(step));
        }
        grid.unfold(metric.edgeGamma, Parity.EVEN);
        grid.unfold(metric.edgeBeta, Parity.EVEN);
        grid.unfold(metric.edgeShift, Parity.ODD);
        grid.unfold(metric.edgeShear, Parity.EVEN);
    }

    /** One Euler step of g. */
    public void advance(double du) {
        this.du = du;
        if (!grid.isSpherical()) {
            workers.run(eulerStep);
        }
    }

    /** Writes the mass aspect at the outer edge, one value for each ray. */
    public void massAspect(double[] aspect) {
        massAspect.atEdge(aspect);
    }

    /** The Hawking mass inside the sphere through a column of cells. */
    public double hawkingMass(int column) {
        double mean = 0;
        for (int j = 0; j < grid.rays; j++) {
            int k = grid.row(j) + column;
            mean += grid.weight[j] / 2 * metric.w[k] / metric.exp2Beta[k];
        }
        return (grid.radial.radius[column] - mean) / 2;
    }

    /** The cell into which β rises most. */
    public int steepestCell() {
        int steepest = grid.row(0) + FIRST + 1;
        double largest = 0;
        for (int j = 0; j < grid.rays; j++) {
            for (int k = grid.row(j) + FIRST + 1; k < grid.row(j) + end; k++) {
                if (betaStep(k) > largest) {
                    largest = betaStep(k);
                    steepest = k;
                }
            }
        }
        return steepest;
    }

    /** The rise of β into a cell from the one inside it. The cone's expansion falls by twice this in the exponent. */
    public double betaStep(int cell) {
        return metric.beta[cell] - metric.beta[cell - 1];
    }

    /** How often a signal of the metric crosses the cell, per unit of u. */
    public double crossingRate(int ray, int column) {
        if (grid.isSpherical()) {
            return 0;
        }
        int k = grid.row(ray) + column;
        // Twice the ingoing speed, because the outgoing half of a wave crosses the cone at once.
        double radial = metric.potential[k] * grid.radial.inverseRadius[column] * grid.radial.inverseWidth[column];
        // ℓ = 3 in the innermost cell is the fastest mode of all.
        return (column == FIRST ? 1.25 : 1) * Math.abs(radial)
                + Math.abs(metric.shift[k]) * tensorFilter.highestMultipole(column);
    }

    private void solveConformalMetric(Share share) {
        dy.apply(metric.g, metric.gY, share, end);
        dyy.apply(metric.g, metric.gYY, share, end);
        for (int ray : share.rays) {
            conformal.solve(ray);
        }
    }

    private void limitMatter(Share share) {
        bandLimit.apply(share, matterEnd);
    }

    private void solveBeta(Share share) {
        for (int ray : share.rays) {
            beta.solve(ray);
        }
    }

    private void solveTwist(Share share) {
        dy.apply(metric.beta, metric.betaY, share, end);
        dy.apply(metric.betaR, metric.betaRY, share, end);
        for (int ray : share.rays) {
            twist.solve(ray, share.scratch);
        }
    }

    // Filtering g_u alone is unstable: the integrals would carry the high multipoles outwards.
    private void filterTwist(Share share) {
        vectorFilter.apply(metric.z, share);
        vectorFilter.apply(metric.zLessBetaY, share);
    }

    private void solveShiftPotentialAndShear(Share share) {
        dyOfVector.apply(metric.z, metric.zY, share, end);
        for (int ray : share.rays) {
            shift.solve(ray);
            potential.solve(ray);
            shear.solve(ray, share.scratch);
        }
    }

    private void solveRate(Share share) {
        dyOfVector.apply(metric.shift, metric.shiftY, share, end);
        dyOfVector.apply(metric.shiftR, metric.shiftRY, share, matterEnd);
        for (int ray : share.rays) {
            potential.addShift(ray, matterEnd);
            gamma.rate(ray, unfilteredRate);
        }
    }

    private void truncateRate(Share share) {
        resolvedMultipoles.apply(unfilteredRate, metric.gU, share, end);
        dy.apply(metric.potential, metric.potentialY, share, matterEnd);
    }

    private void filterRate(Share share) {
        tensorFilter.apply(metric.gU, share);
    }

    private void advanceRays(Share share) {
        for (int ray : share.rays) {
            gamma.advance(ray, du);
        }
    }
}
