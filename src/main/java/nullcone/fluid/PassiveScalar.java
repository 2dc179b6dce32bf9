package nullcone.fluid;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.List;
import nullcone.eos.ComposedMatter;
import nullcone.grid.Field;
import nullcone.numerics.Simd;

/**
 * A fraction X that each parcel keeps. Its amount D X rides on the fluid's final flux of D, outside the Riemann solver:
 *
 * <pre>F = F_D X      with X from the upwind edge</pre>
 *
 * So a uniform X stays uniform. Where the edges would take X out of its range, they are
 * drawn towards their cells (Zalesak 1979). A stage is {@link #recover}, {@link #reconstruct}, the fluid's own update,
 * {@link #limit} and {@link #advance}, each on all rows before the next.
 */
public final class PassiveScalar {
    /** What it is called, and its range. */
    public record Kind(String name, double lowest, double highest) {
        public static final Kind TRACER = new Kind("tracer", 0, 1);

        /** What trapped neutrinos have per unit of rest mass: their enthalpy, and their number as it counts in Ye. */
        public static final Kind TRAPPED_ENTHALPY = new Kind("neutrino_enthalpy", 0, 0.1);

        public static final Kind TRAPPED_LEPTONS = new Kind("ynu", 0, 0.5);

        /** Ye, which the equation of state reads. */
        public static Kind electronsOf(ComposedMatter eos) {
            return new Kind("ye", eos.lowestElectronFraction(), eos.highestElectronFraction());
        }
    }

    /** A limit that holds back less than this share of a cell is not counted. */
    private static final double ROUNDING = 1e-12;

    public final Kind kind;

    /** D X, which is evolved. */
    public final Field amount;

    /** X. A face without a cell on both sides carries that of its ghost. */
    public final Field fraction;

    private final double[] mass;
    private final Faces[] directions;
    private final Reconstruction reconstruction;
    private final Repairs repairs;

    /** The width of the range, against which a change is large or small. */
    private final double[] range;

    /** By direction. */
    private final double[][] lowerEdges;

    private final double[][] upperEdges;

    /** The share of its edges' gains, and of their losses, that each cell can take. */
    private final double[] gainable;

    private final double[] losable;

    /** With the array in which it keeps X. */
    public PassiveScalar(
            Kind kind,
            double[] fractions,
            Conserved conserved,
            List<Faces> directions,
            Reconstruction reconstruction,
            Repairs repairs) {
        this.kind = kind;
        this.directions = directions.toArray(Faces[]::new);
        this.reconstruction = reconstruction;
        this.repairs = repairs;
        mass = conserved.fields[Conserved.D];
        amount = Field.scalar("D_" + kind.name, new double[mass.length]);
        fraction = Field.scalar(kind.name, fractions);
        range = new double[mass.length];
        Arrays.fill(range, kind.highest - kind.lowest);
        lowerEdges = new double[directions.size()][mass.length];
        upperEdges = new double[directions.size()][mass.length];
        gainable = new double[mass.length];
        losable = new double[mass.length];
    }

    /** Gives a cell that has its mass this fraction. */
    public void set(int cell, double value) {
        amount.values[cell] = mass[cell] * value;
    }

    /** Finds X on a row. An empty cell takes that of the cell before it, so that no reconstruction sees a jump. */
    public void recover(int row, int end) {
        double last = kind.lowest;
        for (int k = row + FIRST; k < row + end; k++) {
            last = mass[k] > 0 ? Math.max(kind.lowest, Math.min(amount.values[k] / mass[k], kind.highest)) : last;
            fraction.values[k] = last;
        }
    }

    /** Finds the edges of a row, once X has its ghosts. The two rows are to work in. */
    public void reconstruct(int row, int end, double[] lower, double[] upper) {
        for (int d = 0; d < directions.length; d++) {
            reconstruction.edges(fraction.values, range, row, directions[d].step, lower, upper, end);
            System.arraycopy(lower, FIRST, lowerEdges[d], row + FIRST, end - FIRST);
            System.arraycopy(upper, FIRST, upperEdges[d], row + FIRST, end - FIRST);
        }
    }

    /** Moves the amounts by the fluxes of the cells' own X, and finds how much of the rest each can take. D has been updated. */
    public void limit(int row, int end, double dt) {
        int limited = 0;
        for (int k = row + FIRST; k < row + end; k++) {
            double gain = 0;
            double loss = 0;
            for (int d = 0; d < directions.length; d++) {
                double share = dt * directions[d].inverseWidth(k);
                int above = k + directions[d].step;
                amount.values[k] += share * (donorFlux(d, k, k - directions[d].step) - donorFlux(d, above, above));
                double in = share * excess(d, k);
                double out = share * excess(d, above);
                gain += Math.max(in, 0) + Math.max(-out, 0);
                loss += Math.max(-in, 0) + Math.max(out, 0);
            }
            gainable[k] = affordable(kind.highest * mass[k] - amount.values[k], gain);
            losable[k] = affordable(amount.values[k] - kind.lowest * mass[k], loss);
            limited += gain * (1 - gainable[k]) + loss * (1 - losable[k]) > ROUNDING * mass[k] ? 1 : 0;
        }
        repairs.add(Repairs.Kind.BOUNDED_SCALARS, limited);
    }

    /** Adds that rest. */
    public void advance(int row, int end, double dt) {
        for (int k = row + FIRST; k < row + end; k++) {
            for (int d = 0; d < directions.length; d++) {
                amount.values[k] += dt
                        * directions[d].inverseWidth(k)
                        * (limitedExcess(d, k) - limitedExcess(d, k + directions[d].step));
            }
        }
    }

    private double donorFlux(int direction, int face, int ghost) {
        Faces faces = directions[direction];
        double flux = faces.flux[Conserved.D][face];
        return flux * fraction.values[!faces.joinsCells(face) ? ghost : flux > 0 ? face - faces.step : face];
    }

    /** What the upwind edge carries through a face beyond the X of its cell. */
    private double excess(int direction, int face) {
        Faces faces = directions[direction];
        double flux = faces.flux[Conserved.D][face];
        if (flux == 0 || !faces.joinsCells(face)) {
            return 0;
        }
        int donor = flux > 0 ? face - faces.step : face;
        return flux * ((flux > 0 ? upperEdges : lowerEdges)[direction][donor] - fraction.values[donor]);
    }

    private double limitedExcess(int direction, int face) {
        double excess = excess(direction, face);
        int below = face - directions[direction].step;
        return excess
                * (excess > 0 ? Math.min(losable[below], gainable[face]) : Math.min(gainable[below], losable[face]));
    }

    private static double affordable(double room, double wanted) {
        return wanted > room ? Math.max(room, 0) / (wanted + Simd.TINY) : 1;
    }
}
