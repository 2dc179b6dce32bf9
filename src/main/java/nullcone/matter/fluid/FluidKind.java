package nullcone.matter.fluid;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nullcone.config.FluidKeys;
import nullcone.config.Key;
import nullcone.config.MatterKind;
import nullcone.config.MatterPlan;
import nullcone.config.Settings;
import nullcone.eos.hot.HotTable;
import nullcone.eos.table.ColdTable;
import org.jspecify.annotations.Nullable;

/** The fluid among the kinds of matter. */
public final class FluidKind implements MatterKind {
    @Override
    public List<Key<?>> keys() {
        return FluidKeys.all();
    }

    @Override
    public List<Set<Key<?>>> alternatives() {
        return FluidKeys.ALTERNATIVES;
    }

    @Override
    public @Nullable MatterPlan plan(Settings settings) {
        return new FluidSetup(settings, List.of()).plan();
    }

    /** A folder of CompOSE may hold both a hot table and its cold slice. */
    @Override
    public List<Path> dataFiles(Settings settings) {
        return keys().stream()
                .filter(key -> key.isPath() && settings.has(key))
                .flatMap(key -> {
                    Path path = Path.of((String) settings.value(key));
                    return !key.equals(FluidKeys.EOS_TABLE)
                            ? Stream.of(path)
                            : (HotSetup.isWanted(settings)
                                            ? HotTable.filesOf(path, HotSetup.asksForLeakage(settings))
                                            : ColdTable.filesOf(path))
                                    .stream();
                })
                .toList();
    }
}
