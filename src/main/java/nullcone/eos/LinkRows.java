package nullcone.eos;

import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * For each column of a row, the constants of the link of a {@link PiecewisePolytrope} that its value lies on. Most values
 * stay on the link of the row before, and need no search. One thread owns it, for one chain and one kind of value.
 */
public final class LinkRows {
    final double[] gamma;
    final double[] anchor;
    final double[] anchorTemperature;
    final double[] energyOffset;

    /** Of {@link PiecewisePolytrope#continuousGamma}. */
    final double[] rampStart;

    final double[] rampSlope;

    private final double[] lowerEnd;
    private final double[] upperEnd;

    public LinkRows(int length) {
        gamma = new double[length];
        anchor = new double[length];
        anchorTemperature = new double[length];
        energyOffset = new double[length];
        rampStart = new double[length];
        rampSlope = new double[length];
        lowerEnd = new double[length];
        upperEnd = new double[length];
    }

    /** Brings the columns from one up to another up to date for the values of a row. */
    void follow(PiecewisePolytrope chain, LinkSearch search, double[] values, int row, int from, int end) {
        for (int i = nextStray(values, row, from, end); i < end; i = nextStray(values, row, i + LANES, end)) {
            for (int column = i; column < i + LANES; column++) {
                int link = search.link(values[row + column]);
                gamma[column] = chain.gamma(link);
                anchor[column] = chain.anchor(link);
                anchorTemperature[column] = chain.anchorTemperature(link);
                energyOffset[column] = chain.energyOffset(link);
                rampStart[column] = chain.rampStart(link);
                rampSlope[column] = chain.rampSlope(link);
                lowerEnd[column] = search.lowerEnd(link);
                upperEnd[column] = search.lowerEnd(link + 1);
            }
        }
    }

    private int nextStray(double[] values, int row, int from, int end) {
        for (int i = from; i < end; i += LANES) {
            DoubleVector value = load(values, row + i);
            DoubleVector room = load(upperEnd, i).sub(value).blend(0, value.lt(load(lowerEnd, i)));
            if (room.compare(VectorOperators.LE, 0).anyTrue()) {
                return i;
            }
        }
        return end;
    }
}
