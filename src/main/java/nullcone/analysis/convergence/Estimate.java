package nullcone.analysis.convergence;

import java.util.Locale;

/**
 * What the values of one quantity on finer and finer grids say of its limit. Its numbers are NaN where they say nothing.
 *
 * @param error a bound on that of the finest value
 * @param objection why the values support no order; empty if they converge
 */
public record Estimate(double order, double extrapolated, double error, String objection) {
    /** A slower fall cannot be told from a floor. */
    private static final double LOWEST_ORDER = 0.5;

    /** A last difference that has fallen faster than the trusted order, by more than this, is taken to be small by chance. */
    private static final double EXCESS_ORDER = 2;

    private static final double SAFETY = 1.5;

    public boolean converges() {
        return objection.isEmpty();
    }

    /**
     * By Richardson's extrapolation from the three finest values.
     *
     * @param refinement the ratio of the cells of two neighbouring grids
     * @param rounding the size below which a difference means nothing
     * @param trustedOrder the error bar assumes no higher one, since such an error may lie hidden under one that falls faster
     */
    static Estimate ofUnknownLimit(double[] values, double refinement, double rounding, double trustedOrder) {
        int n = values.length - 1;
        if (n < 2 || Double.isNaN(values[n] + values[n - 1] + values[n - 2])) {
            return none("it needs a value on each of the three finest levels");
        }
        double earlier = values[n - 1] - values[n - 2];
        double last = values[n] - values[n - 1];
        if (Math.abs(last) <= rounding) {
            return new Estimate(Double.NaN, values[n], rounding, "");
        }
        double order = order(earlier, last, refinement);
        if (!(order >= LOWEST_ORDER)) {
            return none(whyNot("its differences", order));
        }
        double step = Math.max(Math.abs(last), Math.abs(earlier) / Math.pow(refinement, trustedOrder + EXCESS_ORDER));
        return new Estimate(
                order,
                values[n] + last / (Math.pow(refinement, order) - 1),
                SAFETY * step / (Math.pow(refinement, Math.min(order, trustedOrder)) - 1),
                "");
    }

    /** For a quantity whose exact value is 0, so that each value is its own error. Two of them give an order. */
    static Estimate ofVanishing(double[] values, double refinement, double rounding) {
        int n = values.length - 1;
        if (Math.abs(values[n]) <= rounding) {
            return new Estimate(Double.NaN, 0, rounding, "");
        }
        if (n < 1 || Double.isNaN(values[n] + values[n - 1])) {
            return none("it needs a value on each of the two finest levels");
        }
        double order = order(values[n - 1], values[n], refinement);
        boolean hasThird = n > 1 && !Double.isNaN(values[n - 2]);
        double slowest = hasThird ? Math.min(order, order(values[n - 2], values[n - 1], refinement)) : order;
        return slowest >= LOWEST_ORDER
                ? new Estimate(order, 0, Math.abs(values[n]), "")
                : none(whyNot("its values", slowest));
    }

    /** At which an error falls from one grid to the next. NaN across a change of sign. */
    static double order(double coarse, double fine, double refinement) {
        return Math.log(coarse / fine) / Math.log(refinement);
    }

    private static String whyNot(String what, double order) {
        if (Double.isNaN(order)) {
            return what + " change sign";
        }
        return what + (order > 0 ? String.format(Locale.ROOT, " fall only at order %.2f", order) : " do not fall");
    }

    static Estimate none(String objection) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, objection);
    }
}
