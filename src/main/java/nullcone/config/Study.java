package nullcone.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import nullcone.io.Checksum;

/** A study file: a run file, the keys to vary in it, and what to plot. */
public final class Study {
    public static final int MOST_CASES = 10_000;

    private static final List<String> OWN_KEYS = List.of("run", "together", "modes", "plot.x", "plot.y", "plot.log");
    private static final Pattern RANGE_PART = Pattern.compile("(?i)vary\\.(.+)\\.(from|to|count|spacing)");

    /**
     * One combination of values. Its name follows from its settings, the content of its tables and the program. So it keeps
     * it when the study grows, and no result is found under it that any of those has outdated.
     */
    public record Case(String name, Map<String, Object> values, Settings settings, String dataChecksum) {
        /** The values are those that tell it from the other cases. */
        public static Case of(Map<String, Object> values, Settings settings) {
            return named(Installation.fingerprint(), values, settings, checksumOfData(settings));
        }

        private static Case named(String program, Map<String, Object> values, Settings settings, String data) {
            return new Case(
                    "case-"
                            + Checksum.of(program + data + settings.givenAsText())
                                    .substring(0, 12),
                    values,
                    settings,
                    data);
        }

        /** Whether its tables are still those that it is named for. */
        public boolean isCurrent() {
            return dataChecksum.equals(checksumOfData(settings));
        }
    }

    public final List<Case> cases = new ArrayList<>();

    /** The varied keys, in the order of the file. */
    public final List<String> keys;

    /** Whether to look for frequencies in each case. */
    public final boolean findsModes;

    public final String plotX;
    public final List<String> plotY;
    public final boolean isLogarithmic;

    private final Path file;

    private final Map<String, Toml.Entry> own = new HashMap<>();

    /** The overrides are key=value, for every case. */
    public Study(Path file, List<String> overrides) {
        this.file = file;
        List<Toml.Entry> fixed = new ArrayList<>();
        Map<String, List<Toml.Entry>> varied = new LinkedHashMap<>();
        for (Toml.Entry entry : Toml.read(file, "a study file")) {
            String name = entry.key().toLowerCase(Locale.ROOT);
            Matcher part = RANGE_PART.matcher(entry.key());
            if (name.startsWith("set.")) {
                fixed.add(new Toml.Entry(entry.key().substring("set.".length()), entry.value(), entry.line()));
            } else if (name.startsWith("vary.")) {
                String key = Keys.named(
                                part.matches() ? part.group(1) : entry.key().substring("vary.".length()), origin(entry))
                        .name();
                varied.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
            } else if (OWN_KEYS.contains(name)) {
                own.put(name, entry);
            } else {
                throw new InputException(
                        origin(entry) + ": unknown key " + Toml.shorten(entry.key()) + "; did you mean "
                                + Spelling.nearest(name, OWN_KEYS) + "? Keys of the run file go under [set] or [vary]");
            }
        }
        if (varied.isEmpty() || !own.containsKey("run")) {
            throw new InputException(file + ": a study needs run = \"FILE\" and at least one key under [vary]");
        }
        keys = List.copyOf(varied.keySet());
        findsModes = value(Key.flag("modes", ""), false);
        isLogarithmic = value(Key.flag("plot.log", ""), false);
        plotX = value(Key.text("plot.x", "", ""), keys.get(0));
        Toml.Entry y = own.get("plot.y");
        plotY = y == null
                ? List.of()
                : (y.value() instanceof List<?> list ? list : List.of(y.value()))
                        .stream().map(String::valueOf).toList();
        Settings base = RunFile.read(
                RunFile.locate(file, value(Key.text("run", "", ""), ""), "runs"), List.of("output.figures=false"));
        base.comesFrom(file);
        base.addLayer(fixed, this::origin, file.toAbsolutePath());
        expand(base.overriddenBy(overrides), varied);
    }

    private void expand(Settings base, Map<String, List<Toml.Entry>> varied) {
        List<List<?>> axes = new ArrayList<>();
        varied.forEach((key, entries) -> axes.add(axis(key, entries)));
        boolean together = value(Key.flag("together", ""), false);
        if (together
                && axes.stream().anyMatch(axis -> axis.size() != axes.get(0).size())) {
            throw new InputException(
                    file + ": with together = true, every key under [vary] needs the same number of values");
        }
        double count = together
                ? axes.get(0).size()
                : axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > MOST_CASES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the study has %,.0f cases, and the limit is %,d; split it",
                    file,
                    count,
                    MOST_CASES));
        }
        Set<String> names = new HashSet<>();
        String program = Installation.fingerprint();
        Map<List<Object>, String> checksums = new HashMap<>();
        List<Integer> lines =
                varied.values().stream().map(entries -> entries.get(0).line()).toList();
        for (int n = 0; n < count; n++) {
            List<Toml.Entry> chosen = new ArrayList<>();
            for (int a = axes.size() - 1, rest = n; a >= 0; rest /= axes.get(a).size(), a--) {
                chosen.add(
                        0,
                        new Toml.Entry(
                                keys.get(a),
                                axes.get(a)
                                        .get(together ? n : rest % axes.get(a).size()),
                                lines.get(a)));
            }
            Settings settings = base.overriddenBy(List.of());
            settings.addLayer(chosen, this::origin, file.toAbsolutePath());
            Map<String, Object> values = new LinkedHashMap<>();
            keys.forEach(key -> values.put(key, settings.value(Keys.named(key, ""))));
            String data = checksums.computeIfAbsent(dataOf(settings), unused -> checksumOfData(settings));
            Case each = Case.named(program, values, settings, data);
            if (names.add(each.name())) {
                cases.add(each);
            }
        }
    }

    /** All that decides which files of data a case reads. */
    private static List<Object> dataOf(Settings settings) {
        return Keys.all().stream()
                .filter(key -> key.isPath() || key.name().endsWith(".kind"))
                .map(key -> settings.has(key) ? settings.value(key) : "")
                .toList();
    }

    private static String checksumOfData(Settings settings) {
        return MatterKind.ALL.stream()
                .flatMap(kind -> kind.dataFiles(settings).stream())
                .map(each -> Checksum.ofFile(each).orElse("unreadable"))
                .collect(Collectors.joining(" "));
    }

    /** The values of one key: a list, or a range with from, to, count and spacing. */
    private List<?> axis(String key, List<Toml.Entry> entries) {
        Map<String, Object> range = new HashMap<>();
        for (Toml.Entry entry : entries) {
            Matcher part = RANGE_PART.matcher(entry.key());
            if (part.matches()) {
                range.put(part.group(2).toLowerCase(Locale.ROOT), entry.value());
            }
        }
        Toml.Entry first = entries.get(0);
        if (range.isEmpty() && entries.size() == 1 && first.value() instanceof List<?> list && !list.isEmpty()) {
            return list;
        }
        try {
            Function<Object, ?> parser = Keys.named(key, "").parser();
            if (range.containsKey("from")
                    && range.containsKey("to")
                    && range.containsKey("count")
                    && parser.apply(range.get("from")) instanceof Number from
                    && parser.apply(range.get("to")) instanceof Number to) {
                int count = Key.integer("", 2, MOST_CASES, "").parser().apply(range.get("count"));
                boolean isLog = Key.choice("", List.of("linear", "log"), "")
                        .parser()
                        .apply(range.getOrDefault("spacing", "linear"))
                        .equals("log");
                return IntStream.range(0, count)
                        .mapToObj(n -> between(from, to, n / (count - 1.0), isLog))
                        .toList();
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(origin(first) + ": a part of the range of " + key + " " + e.getMessage(), e);
        }
        throw new InputException(origin(first) + ": " + key
                + " needs a list of values, or { from = ..., to = ..., count = ... } with numbers");
    }

    // Rounded, so that 0.3 in one range is the same case as 0.3 in another.
    private static Object between(Number from, Number to, double share, boolean isLog) {
        double a = from.doubleValue();
        double b = to.doubleValue();
        if (isLog && !(a * b > 0)) {
            throw new IllegalArgumentException("must not reach 0 if its spacing is log");
        }
        double value = Double.parseDouble(
                String.format(Locale.ROOT, "%.12e", isLog ? a * Math.pow(b / a, share) : a + share * (b - a)));
        return from instanceof Integer ? (Object) Math.round(value) : (Object) value;
    }

    private <T> T value(Key<T> key, T fallback) {
        Toml.Entry entry = own.get(key.name());
        if (entry == null) {
            return fallback;
        }
        try {
            return key.parser().apply(entry.value());
        } catch (IllegalArgumentException e) {
            throw new InputException(origin(entry) + ": " + key.name() + " " + e.getMessage(), e);
        }
    }

    private String origin(Toml.Entry entry) {
        return file + ", line " + entry.line();
    }
}
