package nullcone.fluid.reconstruction;

import nullcone.fluid.Reconstruction;

/** Both edges take the value of the cell: Godunov's first-order method. */
public final class PiecewiseConstant implements Reconstruction {
    @Override
    public void edges(double[] cells, double[] scale, int row, int stride, double[] lower, double[] upper, int end) {
        System.arraycopy(cells, row, lower, 0, end);
        System.arraycopy(cells, row, upper, 0, end);
    }

    @Override
    public int order() {
        return 1;
    }
}
