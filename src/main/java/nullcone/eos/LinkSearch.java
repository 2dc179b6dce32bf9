package nullcone.eos;

import java.util.Arrays;

/** Finds the link of a chain that holds a value, in a few operations. */
final class LinkSearch {
    /** The top bits of a value pick the link from which a search starts: 64 bins to a factor of 2. */
    private static final int BIN_SHIFT = 46;

    private final double[] lowerEnds;
    private final long firstBin;
    private final int[] linkOfBin;

    /** The lower ends rise from the second on. The first link reaches down to 0, whatever its entry is. */
    LinkSearch(double[] lowerEnds) {
        this.lowerEnds = lowerEnds;
        firstBin = bin(lowerEnds[1]);
        linkOfBin = new int[(int) (bin(lowerEnds[lowerEnds.length - 1]) - firstBin) + 1];
        Arrays.setAll(linkOfBin, n -> lastAtOrBelow(lowerEnds, Double.longBitsToDouble((firstBin + n) << BIN_SHIFT)));
    }

    int link(double value) {
        long bin = bin(value) - firstBin;
        if (bin < 0) {
            return 0;
        }
        int index = (int) Math.min(bin, linkOfBin.length - 1L);
        int k = linkOfBin[index];
        // Near the surface of self-bound matter, one bin of density holds hundreds of links.
        for (int last = index + 1 < linkOfBin.length ? linkOfBin[index + 1] : lowerEnds.length - 1; k < last; ) {
            int middle = (k + last + 1) >>> 1;
            if (lowerEnds[middle] <= value) {
                k = middle;
            } else {
                last = middle - 1;
            }
        }
        return k;
    }

    /** The least value on a link, or on one past the last. */
    double lowerEnd(int link) {
        return link == 0
                ? Double.NEGATIVE_INFINITY
                : link < lowerEnds.length ? lowerEnds[link] : Double.POSITIVE_INFINITY;
    }

    /** The same as {@link #link}, by bisection. */
    static int lastAtOrBelow(double[] lowerEnds, double value) {
        int found = Arrays.binarySearch(lowerEnds, 1, lowerEnds.length, value);
        return found >= 0 ? found : -found - 2;
    }

    private static long bin(double value) {
        return Double.doubleToRawLongBits(value) >> BIN_SHIFT;
    }
}
