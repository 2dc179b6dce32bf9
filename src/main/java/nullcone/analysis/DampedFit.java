package nullcone.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Fits a sum of damped oscillations by the matrix pencil method, for modes that die too fast to make a
 * peak. Shifting such a sum by one sample maps the space that it spans to itself, with eigenvalues
 * e^{(iω − 1/τ) Δt}.
 */
public final class DampedFit {
    public static final int SAMPLES = 200;

    /** By rising frequency, with their amplitudes at the start. */
    public final List<Mode> modes;

    /** The fit at the signal's times. */
    public final double[] curve;

    /** Fits that many oscillations. What turns out not to oscillate is fitted, but not listed. */
    public DampedFit(Signal signal, int count) {
        double[] values = signal.values;
        int width = values.length / 3;
        if (2 * count >= width) {
            throw new InputException(values.length + " samples are too few for " + count
                    + " oscillations; fit fewer, or a longer stretch");
        }
        double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (size == 0) {
            throw new InputException("the signal is zero throughout, so there is nothing to fit");
        }
        RealMatrix hankel = MatrixUtils.createRealMatrix(IntStream.range(0, values.length - width)
                .mapToObj(n -> Arrays.copyOfRange(values, n, n + width + 1))
                .toArray(double[][]::new));
        RealMatrix space = new SingularValueDecomposition(hankel.scalarMultiply(1 / size))
                .getV()
                .getSubMatrix(0, width, 0, 2 * count - 1);
        RealMatrix shift = new SingularValueDecomposition(space.getSubMatrix(0, width - 1, 0, 2 * count - 1))
                .getSolver()
                .solve(space.getSubMatrix(1, width, 0, 2 * count - 1));
        EigenDecomposition eigen = new EigenDecomposition(shift);
        List<Complex> roots = IntStream.range(0, 2 * count)
                .mapToObj(k -> new Complex(eigen.getRealEigenvalue(k), eigen.getImagEigenvalue(k)))
                .filter(root -> root.getImaginary() >= 0 && root.abs() > 0)
                .sorted(Comparator.comparingDouble(Complex::getArgument))
                .toList();
        RealMatrix basis = MatrixUtils.createRealMatrix(values.length, 2 * roots.size());
        for (int k = 0; k < roots.size(); k++) {
            for (int n = 0; n < values.length; n++) {
                Complex power = roots.get(k).pow(n);
                basis.setEntry(n, 2 * k, power.getReal());
                basis.setEntry(n, 2 * k + 1, power.getImaginary());
            }
        }
        RealVector weights =
                new SingularValueDecomposition(basis).getSolver().solve(MatrixUtils.createRealVector(values));
        curve = basis.operate(weights).toArray();
        modes = IntStream.range(0, roots.size())
                .filter(k -> roots.get(k).getImaginary() > 0)
                .mapToObj(k -> new Mode(
                        roots.get(k).getArgument() / (2 * Math.PI * signal.step),
                        -signal.step / Math.log(roots.get(k).abs()),
                        weights.getSubVector(2 * k, 2).getNorm()))
                .toList();
    }
}
