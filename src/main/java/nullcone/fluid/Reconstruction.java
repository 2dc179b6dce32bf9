package nullcone.fluid;

/** Interpolates point values at the centres of cells to their edges, without new oscillations. */
public interface Reconstruction {
    /** Cells on each side that a reconstruction may read. */
    int REACH = 2;

    /**
     * Writes the two edges of the cells at row + i to lower[i] and upper[i]. Neighbours are stride
     * apart, so the same kernel runs along the rays and across them.
     *
     * @param scale for each cell, a change that would be large: the field itself, or a speed of sound
     */
    void edges(double[] cells, double[] scale, int row, int stride, double[] lower, double[] upper, int end);

    /** The order on smooth, monotone data. */
    int order();
}
