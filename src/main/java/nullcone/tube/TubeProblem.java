package nullcone.tube;

import java.util.function.DoubleFunction;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.riemann.GasState;

/**
 * Planar flow on 0 ≤ x ≤ 1, with open ends.
 *
 * @param fastestWave the speed on the slices of a wave that the first state does not show yet, or 0
 */
public record TubeProblem(
        int cells,
        Slicing slicing,
        FluidScheme scheme,
        DoubleFunction<GasState> initial,
        double fastestWave,
        double courant) {}
