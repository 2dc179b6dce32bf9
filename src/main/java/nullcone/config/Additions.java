package nullcone.config;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import nullcone.diagnostics.Diagnostic;
import nullcone.evolution.Evolution;
import org.jspecify.annotations.Nullable;

/**
 * What a program adds to the settings of a run.
 *
 * @param parts their names, which a checkpoint keeps, so that no other program goes on with it
 * @param matter plans all the matter, in place of {@link MatterKind#ALL}
 * @param diagnostics follow those of the matter
 * @param wave g on the first cone, in place of that of the settings
 */
public record Additions(
        List<String> parts,
        Function<Settings, List<MatterPlan>> matter,
        Function<Evolution, List<Diagnostic>> diagnostics,
        @Nullable DoubleBinaryOperator wave) {
    public static final Additions NONE =
            new Additions(List.of(), settings -> plans(settings, MatterKind.ALL), evolution -> List.of(), null);

    public static List<MatterPlan> plans(Settings settings, List<MatterKind> kinds) {
        return kinds.stream()
                .flatMap(kind -> Stream.ofNullable(kind.plan(settings)))
                .toList();
    }
}
