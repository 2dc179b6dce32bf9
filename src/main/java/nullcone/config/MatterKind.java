package nullcone.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A kind of matter that run files can ask for. A line in META-INF/services/nullcone.config.MatterKind lists it. */
public interface MatterKind {
    List<MatterKind> ALL = ServiceLoader.load(MatterKind.class, MatterKind.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    List<Key<?>> keys();

    /** Those of its keys that say the same thing in different ways. */
    default List<Set<Key<?>>> alternatives() {
        return List.of();
    }

    /** Null if the settings do not ask for this matter. */
    @Nullable
    MatterPlan plan(Settings settings);

    /** The files of data that the settings name for it. */
    default List<Path> dataFiles(Settings settings) {
        return List.of();
    }

    /** Those of its columns and fields that get a panel in the figure "matter". */
    default List<Drawn> drawn() {
        return List.of();
    }

    /** The energies in its summary that a run prints, a report leads with and a convergence study follows, with their labels. */
    default Map<String, String> energies() {
        return Map.of();
    }

    /** Those of all kinds. */
    static Map<String, String> allEnergies() {
        Map<String, String> all = new LinkedHashMap<>();
        ALL.forEach(kind -> all.putAll(new TreeMap<>(kind.energies())));
        return all;
    }

    /** The name of a column or a field, the title of its panel, and the label of its axis. */
    record Drawn(String name, String title, String label) {}
}
