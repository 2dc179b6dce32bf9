package nullcone.tube;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.riemann.ExactRiemann;
import nullcone.fluid.riemann.GasState;
import nullcone.numerics.GaussLegendre;

/** Two uniform gases that meet at an interface, and their exact solution on any slice. */
public final class ShockTube {
    private static final GaussLegendre RULE = new GaussLegendre(4);

    private final GasState left;
    private final GasState right;
    private final double interfaceX;
    private final Slicing slicing;
    private final ExactRiemann exact;

    public ShockTube(GasState left, GasState right, double gamma, double interfaceX, Slicing slicing) {
        this.left = left;
        this.right = right;
        this.interfaceX = interfaceX;
        this.slicing = slicing;
        exact = new ExactRiemann(left, right, gamma);
    }

    public TubeProblem problem(int cells, FluidScheme scheme, double courant) {
        double fastest = Arrays.stream(exact.edges())
                .map(edge -> Math.abs(slicing.speed(edge)))
                .max()
                .orElse(0);
        return new TubeProblem(cells, slicing, scheme, x -> at(0, x), fastest, courant);
    }

    public GasState at(double time, double x) {
        double rapidity = slicing.rapidity((x - interfaceX) / time);
        return time > 0 && Double.isFinite(rapidity) ? exact.at(rapidity) : x < interfaceX ? left : right;
    }

    /** The places, rising, at which the solution has a jump or a kink. */
    public double[] edges(double time) {
        return Arrays.stream(exact.edges())
                .map(edge -> interfaceX + time * slicing.speed(edge))
                .toArray();
    }

    /** The exact mean of a quantity from a to b. */
    public double average(ToDoubleFunction<GasState> quantity, double time, double a, double b) {
        return averages(List.of(quantity), time, a, b)[0];
    }

    /** The same for several, which share the costly states within a fan. */
    public double[] averages(List<ToDoubleFunction<GasState>> quantities, double time, double a, double b) {
        Map<Double, GasState> states = new HashMap<>();
        double[] means = new double[quantities.size()];
        double from = a;
        for (double to : DoubleStream.concat(Arrays.stream(edges(time)).filter(x -> x > a && x < b), DoubleStream.of(b))
                .toArray()) {
            for (int n = 0; n < means.length; n++) {
                ToDoubleFunction<GasState> quantity = quantities.get(n);
                means[n] += RULE.integrate(
                        x -> quantity.applyAsDouble(states.computeIfAbsent(x, at -> at(time, at))), from, to);
            }
            from = to;
        }
        Arrays.setAll(means, n -> means[n] / (b - a));
        return means;
    }

    /** The share of the stretch from a to b that holds gas from the left. */
    public double shareFromLeft(double time, double a, double b) {
        double contact = interfaceX
                + (left.density() == 0
                        ? Double.NEGATIVE_INFINITY
                        : right.density() == 0
                                ? Double.POSITIVE_INFINITY
                                : time * slicing.speed(exact.leftMiddle().rapidity()));
        return Math.max(0, Math.min((contact - a) / (b - a), 1));
    }

    /** The highest density anywhere, which is in one of the four uniform states. */
    public double peakDensity() {
        return Stream.of(left, right, exact.leftMiddle(), exact.rightMiddle())
                .mapToDouble(GasState::density)
                .max()
                .orElseThrow();
    }
}
