package nullcone.eos.plasma;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.Simd;

/**
 * The electron table for a row of cells, a vector at a time. Each column keeps the polynomial of the
 * table cell that it was last in, so no lane has to fetch from the table until it crosses into the next.
 * One thread owns it.
 */
final class ElectronPatches {
    private static final int SIDE = ElectronTable.PATCH_SIDE;

    /** The lanes of a wide kernel, so that the patches outlast a change of width. */
    private static final int BLOCK = LANES;

    /** The free energy and its derivatives by x and y, by lane. */
    final double[] f = new double[LANES];

    final double[] fX = new double[LANES];
    final double[] fY = new double[LANES];
    final double[] fXX = new double[LANES];
    final double[] fXY = new double[LANES];
    final double[] fYY = new double[LANES];

    private final ElectronTable table;
    private final FreeEnergy single = new FreeEnergy();

    /** By block of columns, then by coefficient, then by column. */
    private final double[] patches;

    /** The corner of each column's patch, in steps of the table. */
    private final double[] cornerX;

    private final double[] cornerY;
    private final double[] alongX = new double[LANES];
    private final double[] alongY = new double[LANES];

    ElectronPatches(ElectronTable table, int length) {
        this.table = table;
        patches = new double[SIDE * SIDE * length];
        cornerX = new double[length];
        cornerY = new double[length];
        Arrays.fill(cornerX, Double.NaN);
    }

    /** For the vector of columns from i on, with x = ln ρYe and y = ln T by lane. */
    void evaluate(double[] x, double[] y, int i) {
        boolean isInside = locate(x, y, i) || fetch(i);
        sumPolynomial(i);
        for (int lane = 0; !isInside && lane < LANES; lane++) {
            if (!isInTable(lane)) {
                table.evaluate(x[lane], y[lane], single);
                f[lane] = single.f;
                fX[lane] = single.fX;
                fY[lane] = single.fY;
                fXX[lane] = single.fXX;
                fXY[lane] = single.fXY;
                fYY[lane] = single.fYY;
            }
        }
    }

    /** Returns whether every lane is still on its patch. */
    private boolean locate(double[] x, double[] y, int i) {
        DoubleVector atX = load(x, 0).sub(table.density.first()).div(table.density.step());
        DoubleVector atY = load(y, 0).sub(table.temperature.first()).div(table.temperature.step());
        atX.intoArray(alongX, 0);
        atY.intoArray(alongY, 0);
        DoubleVector t = atX.sub(load(cornerX, i));
        DoubleVector s = atY.sub(load(cornerY, i));

        DoubleVector outermost = Simd.max(t, s).blend(1, Simd.min(t, s).lt(0));
        return outermost.lt(1).allTrue();
    }

    /** Moves the lanes to their patches, and returns whether all have one. */
    private boolean fetch(int i) {
        boolean isInside = true;
        for (int lane = 0; lane < LANES; lane++) {
            int x = (int) alongX[lane];
            int y = (int) alongY[lane];
            if (!isInTable(lane)) {
                isInside = false;
            } else if (x != cornerX[i + lane] || y != cornerY[i + lane]) {
                cornerX[i + lane] = x;
                cornerY[i + lane] = y;
                table.patch(x, y, patches, start(i) + lane, BLOCK);
            }
        }
        return isInside;
    }

    private boolean isInTable(int lane) {
        return alongX[lane] >= 0
                && alongX[lane] < table.density.count() - 1
                && alongY[lane] >= 0
                && alongY[lane] < table.temperature.count() - 1;
    }

    private static int start(int i) {
        int lane = (i - FIRST) % BLOCK;
        return FIRST + SIDE * SIDE * (i - FIRST - lane) + lane;
    }

    /** Horner's rule in both directions, with the derivatives carried along. Second derivatives come out halved. */
    private void sumPolynomial(int i) {
        DoubleVector t = load(alongX, 0).sub(load(cornerX, i));
        DoubleVector s = load(alongY, 0).sub(load(cornerY, i));
        DoubleVector zero = splat(0);
        DoubleVector value = zero;
        DoubleVector byS = zero;
        DoubleVector bySS = zero;
        DoubleVector byT = zero;
        DoubleVector byTS = zero;
        DoubleVector byTT = zero;
        for (int b = SIDE - 1; b >= 0; b--) {
            DoubleVector line = zero;
            DoubleVector slope = zero;
            DoubleVector bend = zero;
            for (int a = SIDE - 1; a >= 0; a--) {
                bend = bend.fma(t, slope);
                slope = slope.fma(t, line);
                line = line.fma(t, load(patches, start(i) + BLOCK * (SIDE * b + a)));
            }
            bySS = bySS.fma(s, byS);
            byS = byS.fma(s, value);
            value = value.fma(s, line);
            byTS = byTS.fma(s, byT);
            byT = byT.fma(s, slope);
            byTT = byTT.fma(s, bend);
        }
        double perX = 1 / table.density.step();
        double perY = 1 / table.temperature.step();
        value.intoArray(f, 0);
        byT.mul(perX).intoArray(fX, 0);
        byS.mul(perY).intoArray(fY, 0);
        byTT.mul(2 * perX * perX).intoArray(fXX, 0);
        byTS.mul(perX * perY).intoArray(fXY, 0);
        bySS.mul(2 * perY * perY).intoArray(fYY, 0);
    }
}
