package nullcone.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import nullcone.config.Installation;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.config.Toml;
import nullcone.io.Checksum;

/** What a result was made with. */
final class Provenance {
    private final Settings settings;
    private final Map<String, String> checksums = new LinkedHashMap<>();

    Provenance(Settings settings) {
        this.settings = settings;
        for (Path file : settings.dataFiles()) {
            // Only the standard table can be missing here, and the version pins that down.
            checksums.put(file.toString(), Checksum.ofFile(file).orElse("computed"));
        }
    }

    /** The checksums of the tables that the user named, which must not change under a run. */
    String dataChecksums() {
        return Keys.all().stream()
                        .anyMatch(key -> key.isPath() && settings.used().containsKey(key.name()))
                ? String.join(" ", checksums.values())
                : "";
    }

    void addTo(Summary summary) {
        summary.put("version", Installation.version());
        summary.put("commit", Installation.commit());
        summary.put("java_version", Runtime.version().toString());
        if (!settings.notes().isEmpty()) {
            summary.put("eos_table_reading", String.join(" ", settings.notes()));
        }
        if (!checksums.isEmpty()) {
            summary.put("eos_table_sha256", checksums);
        }
    }

    /** run.toml. */
    String runFile() {
        StringBuilder text = new StringBuilder("# Every setting as it was used by nullcone " + Installation.version()
                + ", commit " + Installation.commit() + ".\n");
        checksums.forEach((file, sum) -> text.append("# SHA-256 of ")
                .append(Toml.format(file))
                .append(": ")
                .append(sum)
                .append('\n'));
        return text + settings.toToml();
    }
}
