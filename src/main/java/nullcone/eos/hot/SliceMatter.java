package nullcone.eos.hot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nullcone.eos.Isentrope;
import nullcone.eos.PiecewisePolytrope;

/**
 * The slice of a hot table as the matter of equilibrium stars. It has the p(e) of a cold chain, whose baryon weighs what it does
 * at zero pressure, but it names each state by the table's own rest-mass density. Its h is counted from that at the surface.
 *
 * @param toChain from the table's density to the chain's at the same pressure
 * @param toTable the inverse of that
 */
record SliceMatter(PiecewisePolytrope chain, DoubleUnaryOperator toChain, DoubleUnaryOperator toTable)
        implements Isentrope {
    @Override
    public double pressure(double density) {
        return chain.pressure(toChain.applyAsDouble(density));
    }

    @Override
    public double specificEnergy(double density) {
        double own = toChain.applyAsDouble(density);
        return density > 0 ? own / density * (1 + chain.specificEnergy(own)) - 1 : 0;
    }

    @Override
    public double inertia(double density) {
        return chain.inertia(toChain.applyAsDouble(density));
    }

    @Override
    public double logEnthalpy(double density) {
        return chain.logEnthalpy(toChain.applyAsDouble(density));
    }

    @Override
    public double density(double logEnthalpy) {
        return toTable.applyAsDouble(chain.density(logEnthalpy));
    }

    @Override
    public double surfaceDensity() {
        return toTable.applyAsDouble(chain.surfaceDensity());
    }

    @Override
    public boolean hasKinks() {
        return true;
    }

    @Override
    public List<Jump> jumps() {
        return chain.jumps().stream()
                .map(jump -> new Jump(
                        toTable.applyAsDouble(jump.lower()),
                        toTable.applyAsDouble(jump.upper()),
                        jump.lowerPressure(),
                        jump.upperPressure()))
                .toList();
    }
}
