package nullcone.fluid.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.eos.EquationOfState;
import nullcone.eos.Thermodynamics;
import nullcone.eos.hot.HotEos;
import nullcone.fluid.Conserved;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.Primitives;
import nullcone.gravity.Metric;
import nullcone.grid.FieldView;
import nullcone.grid.Grid;

/** What a snapshot shows of the fluid. Empty cells have 0 in every field. */
final class FluidViews {
    private FluidViews() {}

    static List<FieldView> of(
            Grid grid,
            Metric metric,
            Conserved conserved,
            Primitives cells,
            List<PassiveScalar> scalars,
            EquationOfState eos) {
        Thermodynamics thermal = cells.thermal;
        List<FieldView> views = new ArrayList<>(List.of(
                FieldView.scalar("density", k -> thermal.density[k]),
                FieldView.scalar("pressure", k -> thermal.pressure[k]),
                FieldView.scalar(
                        "specific_energy",
                        k -> thermal.energyRatio[k] * thermal.pressure[k] / thermal.density[k]
                                - (eos instanceof HotEos ? thermal.trappedEnthalpy[k] : 0)),
                FieldView.scalar("w", k -> cells.w(k, metric.f[k])),
                conserved
                        .field(Conserved.Q)
                        .shownAs("q", k -> cells.transverse[k] * grid.radial.radius[grid.columnOf(k)]),
                FieldView.scalar("radial_velocity", k -> radialVelocity(metric, cells, k))));
        if (Arrays.stream(thermal.temperature).anyMatch(kelvin -> kelvin > 0)) {
            views.add(FieldView.scalar("temperature", k -> thermal.temperature[k]));
        }
        if (eos instanceof HotEos hot) {
            views.add(FieldView.scalar("entropy", k -> hot.entropy(thermal, k)));
        }
        scalars.forEach(scalar -> views.add(FieldView.scalar(scalar.kind.name(), k -> scalar.fraction.values[k])));
        return views.stream()
                .map(view -> new FieldView(
                        view.name(),
                        view.parity(),
                        k -> thermal.density[k] > 0 ? view.value().applyAsDouble(k) : 0))
                .toList();
    }

    /** uʳ = dr/dτ. */
    private static double radialVelocity(Metric metric, Primitives cells, int k) {
        double ingoing = metric.potential[k] * metric.inverseR[k] / metric.exp2Beta[k];
        return cells.w(k, metric.f[k]) * (Math.exp(2 * cells.rapidity[k]) - ingoing) / 2;
    }
}
