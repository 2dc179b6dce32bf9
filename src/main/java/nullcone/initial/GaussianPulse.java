package nullcone.initial;

import java.util.function.DoubleBinaryOperator;

/** γ / sin²θ = amplitude · exp(−radialFalloff (r − center)²) · exp(−angularFalloff (y − y0)²). */
public record GaussianPulse(double amplitude, double center, double radialFalloff, double angularFalloff, double y0)
        implements DoubleBinaryOperator {
    @Override
    public double applyAsDouble(double r, double y) {
        return amplitude
                * Math.exp(-radialFalloff * (r - center) * (r - center) - angularFalloff * (y - y0) * (y - y0));
    }
}
