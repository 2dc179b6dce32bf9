package nullcone.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.error.InputException;

/** Checked values by key. It notes what is asked of it, so that it can write out every setting as used. */
public final class Settings {
    private record Given(Object value, String origin) {}

    private final String source;
    private final Map<String, Given> given = new LinkedHashMap<>();
    private final Map<String, Object> used = new HashMap<>();

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Path> dataFiles = new ArrayList<>();
    private final Set<Path> sourceFiles = new LinkedHashSet<>();
    private long availableMemory = Runtime.getRuntime().maxMemory();

    /** No settings yet. The source names them in messages. */
    public Settings(String source) {
        this.source = source;
    }

    public String source() {
        return source;
    }

    /** A copy with these key=value pairs on top. */
    public Settings overriddenBy(List<String> overrides) {
        Settings copy = new Settings(source);
        copy.given.putAll(given);
        copy.sourceFiles.addAll(sourceFiles);
        for (String override : overrides) {
            String origin = source + ", --set " + Toml.shorten(override);
            int equals = override.indexOf('=');
            if (equals < 1) {
                throw new InputException(origin + ": write it as key=value, for example --set grid.nr=800");
            }
            Object value = Toml.parseValue(override.substring(equals + 1));
            Toml.Entry entry = new Toml.Entry(override.substring(0, equals).strip(), value, 0);
            copy.addLayer(List.of(entry), unused -> origin, Path.of("here").toAbsolutePath());
        }
        return copy;
    }

    /** A copy for a run on another machine, whose heap has that many bytes. */
    public Settings withMemory(long bytes) {
        Settings copy = overriddenBy(List.of());
        copy.availableMemory = bytes;
        return copy;
    }

    long availableMemory() {
        return availableMemory;
    }

    /** Notes a run file or a study file that these settings come from. */
    void comesFrom(Path file) {
        sourceFiles.add(file);
    }

    /** Every file that has been read for this run. */
    public List<Path> inputs() {
        return Stream.concat(sourceFiles.stream(), dataFiles.stream()).toList();
    }

    /** Adds the entries of one file, which outrank all so far. Paths in them are relative to that file. */
    void addLayer(List<Toml.Entry> entries, Function<Toml.Entry, String> origins, Path file) {
        Set<String> layer = new HashSet<>();
        for (Toml.Entry entry : entries) {
            String origin = origins.apply(entry);
            Key<?> key = Keys.named(entry.key(), origin);
            for (String rival : Keys.rivals(key)) {
                if (layer.contains(rival)) {
                    String clash =
                            rival.equals(key.name()) ? " is given twice" : " and " + rival + " exclude each other";
                    throw new InputException(origin + ": " + key.name() + clash + "; keep one");
                }
                given.remove(rival);
            }
            if (key.equals(FluidKeys.EOS_NAME) && !layer.contains(FluidKeys.EOS_KIND.name())) {
                // A name says which kind of matter it is, whatever an included model has said.
                given.computeIfPresent(
                        FluidKeys.EOS_KIND.name(), (name, earlier) -> new Given(ColdMatter.PIECEWISE, origin));
            }
            layer.add(key.name());
            try {
                Object value = key.parser().apply(entry.value());
                if (key.isPath()) {
                    value = file.resolveSibling((String) value).normalize().toString();
                }
                given.put(key.name(), new Given(value, origin));
            } catch (IllegalArgumentException e) {
                throw new InputException(origin + ": " + key.name() + " " + e.getMessage(), e);
            }
        }
    }

    /** The keys that are given here with another value than there, or only here. */
    public List<Key<?>> differencesFrom(Settings other) {
        return Keys.all().stream()
                .filter(key -> has(key) && !(other.has(key) && value(key).equals(other.value(key))))
                .toList();
    }

    /** All that was given, in a form that depends on neither its order nor its origin. */
    String givenAsText() {
        return new TreeMap<>(given)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + exactly(entry.getValue().value))
                        .collect(Collectors.joining("\n"));
    }

    // Java's releases differ in the decimal digits that they print.
    private static String exactly(Object value) {
        return value instanceof Double number ? Double.toHexString(number) : value.toString();
    }

    public Object value(Key<?> key) {
        return Objects.requireNonNull(given.get(key.name())).value;
    }

    public boolean has(Key<?> key) {
        return given.containsKey(key.name());
    }

    public boolean hasSection(String section) {
        return given.keySet().stream().anyMatch(name -> name.startsWith(section + "."));
    }

    /** The value, or the key's default. It is an error if there is neither. */
    public <T> T get(Key<T> key) {
        T fallback = key.fallback();
        if (fallback == null && !has(key)) {
            throw error(key, "is missing. " + key.help());
        }
        return fallback == null ? given(key) : get(key, fallback);
    }

    /** The value, or a default that depends on other settings. */
    public <T> T get(Key<T> key, T fallback) {
        if (has(key)) {
            return given(key);
        }
        used.put(key.name(), fallback);
        return fallback;
    }

    private <T> T given(Key<T> key) {
        T value = key.parser().apply(value(key));
        used.put(key.name(), value);
        return value;
    }

    /** An error that names the file and the key. The problem goes on from the key's name. */
    public InputException error(Key<?> key, String problem) {
        Given entry = given.get(key.name());
        return new InputException((entry == null ? source : entry.origin) + ": " + key.name() + " " + problem);
    }

    /** Notes something that the user should hear of before the run starts. */
    public void warn(String message) {
        warnings.add(message);
    }

    /** Notes how an input was understood, which the user should be told. */
    public void inform(String message) {
        notes.add(message);
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Notes a file other than a run file on which the results depend. */
    public void dependsOn(Path file) {
        dataFiles.add(file);
    }

    public List<Path> dataFiles() {
        return Collections.unmodifiableList(dataFiles);
    }

    /** What has been noted, and one message for each setting that was given but never asked for. */
    public List<String> warnings() {
        Stream<String> unused = given.entrySet().stream()
                .filter(entry -> !used.containsKey(entry.getKey()))
                .map(entry -> entry.getValue().origin + ": " + entry.getKey() + " has no effect on this run");
        return Stream.concat(warnings.stream(), unused).toList();
    }

    /** Every setting that has been asked for, defaults included, in the order of the reference. */
    public Map<String, Object> used() {
        Map<String, Object> ordered = new LinkedHashMap<>();
        for (Key<?> key : Keys.all()) {
            Object value = used.get(key.name());
            if (value != null) {
                ordered.put(key.name(), value);
            }
        }
        return ordered;
    }

    /** A run file of {@link #used} that needs no other. */
    public String toToml() {
        StringBuilder text = new StringBuilder();
        String section = "";
        for (Map.Entry<String, Object> entry : used().entrySet()) {
            int dot = entry.getKey().indexOf('.');
            String own = entry.getKey().substring(0, Math.max(dot, 0));
            if (!own.equals(section)) {
                section = own;
                text.append("\n[").append(section).append("]\n");
            }
            text.append(entry.getKey().substring(dot + 1))
                    .append(" = ")
                    .append(Toml.format(entry.getValue()))
                    .append('\n');
        }
        return text.toString();
    }
}
