package nullcone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import nullcone.diagnostics.Diagnostic;
import nullcone.diagnostics.Ending;
import nullcone.evolution.Evolution;

/** The columns, summary keys, stops and watchers of a program. */
final class OwnObservers {
    final Map<String, ToDoubleFunction<Cone>> columns = new LinkedHashMap<>();
    final Map<String, ToDoubleFunction<Cone>> keys = new LinkedHashMap<>();
    final List<Predicate<Cone>> stops = new ArrayList<>();
    final List<Consumer<Cone>> watchers = new ArrayList<>();

    /** As a checkpoint names them. */
    Stream<String> parts() {
        return Stream.of(
                        columns.keySet().stream().map(name -> "the column " + name),
                        keys.keySet().stream().map(name -> "the summary key " + name),
                        stops.stream().limit(1).map(stop -> "a stop"),
                        watchers.stream().limit(1).map(watcher -> "a watcher"))
                .flatMap(names -> names);
    }

    /** It leaves what belongs in the summary in the findings. */
    Diagnostic on(Evolution evolution, Map<String, Object> findings) {
        return new Diagnostic() {
            @Override
            public void addColumns(Map<String, Double> row) {
                Cone cone = new Cone(evolution, () -> row);
                columns.forEach((name, value) -> row.put(Names.checked(name, row.keySet()), value.applyAsDouble(cone)));
            }

            @Override
            public boolean mayStop() {
                return !stops.isEmpty();
            }

            @Override
            public boolean looksAt(Supplier<Map<String, Double>> row) {
                Cone cone = new Cone(evolution, row);
                watchers.forEach(watcher -> watcher.accept(cone));
                boolean isStopped = stops.stream().anyMatch(stop -> stop.test(cone));
                if (mayStop()) {
                    findings.put("stopped", isStopped);
                }
                return isStopped;
            }

            @Override
            public void addFindings(Map<String, Object> summary, Ending ending) {
                Map<String, Double> numbers = new LinkedHashMap<>();
                summary.forEach((name, value) -> {
                    if (value instanceof Number number) {
                        numbers.put(name, number.doubleValue());
                    }
                });
                Cone last = new Cone(evolution, () -> numbers);
                keys.forEach((name, value) -> findings.put(name, value.applyAsDouble(last)));
            }
        };
    }
}
