package nullcone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import nullcone.diagnostics.Diagnostic;
import nullcone.evolution.Evolution;
import nullcone.fluid.cone.ExternalSource;
import nullcone.matter.fluid.FluidMatter;

/** The heat and the forces that a program gives the fluid. Several of a kind add up. */
final class OwnSources {
    final List<ToDoubleFunction<Parcel>> heat = new ArrayList<>();
    final List<ToDoubleFunction<Parcel>> radial = new ArrayList<>();
    final List<ToDoubleFunction<Parcel>> polar = new ArrayList<>();

    boolean exist() {
        return !heat.isEmpty() || !radial.isEmpty();
    }

    List<FluidMatter.SourceMaker> processes() {
        FluidMatter.SourceMaker process =
                (cone, fluid) -> new ExternalSource(cone.grid(), cone.metric(), fluid, (u, cell) -> {
                    Parcel parcel = new Parcel(cone.grid(), fluid.cells.thermal, u, cell);
                    return new ExternalSource.Push(sum(heat, parcel), sum(radial, parcel), sum(polar, parcel));
                });
        return exist() ? List.of(process) : List.of();
    }

    private static double sum(List<ToDoubleFunction<Parcel>> terms, Parcel parcel) {
        double sum = 0;
        for (ToDoubleFunction<Parcel> term : terms) {
            sum += term.applyAsDouble(parcel);
        }
        return sum;
    }

    Diagnostic column(Evolution evolution) {
        return new Diagnostic() {
            @Override
            public void addColumns(Map<String, Double> row) {
                evolution
                        .system()
                        .models(ExternalSource.class)
                        .forEach(source -> row.put("source_energy", 0 - source.escapedEnergy()));
            }
        };
    }
}
