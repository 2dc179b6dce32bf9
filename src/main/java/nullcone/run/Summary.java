package nullcone.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import nullcone.io.Json;
import org.jspecify.annotations.Nullable;

/** The results of a run by name, in the order in which summary.json lists them. */
public final class Summary {
    /** How a run ended. */
    public enum Status {
        COMPLETED,
        BLACK_HOLE,
        INTERRUPTED,
        FAILED;

        /** As summary.json spells it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether the run came to an end that it was meant to be able to reach. */
        public boolean isSuccess() {
            return this == COMPLETED || this == BLACK_HOLE;
        }

        /** The same for a status as a file gives it. */
        public static boolean isSuccess(@Nullable Object label) {
            return Arrays.stream(values())
                    .anyMatch(status -> status.isSuccess() && status.label().equals(label));
        }
    }

    private final Status status;
    private final Map<String, Object> values = new LinkedHashMap<>();

    public Summary(Status status) {
        this.status = status;
        values.put("status", status.label());
    }

    /** The summary of a run that could not go on. */
    public static Summary failed(RuntimeException why) {
        Summary summary = new Summary(Status.FAILED);
        summary.put("message", Objects.requireNonNullElse(why.getMessage(), why.toString()));
        return summary;
    }

    public Status status() {
        return status;
    }

    public void put(String name, Object value) {
        values.put(name, value);
    }

    public void putAll(Map<String, ?> more) {
        values.putAll(more);
    }

    /** NaN if there is no such number. */
    public double number(String name) {
        return Json.number(values, name);
    }

    public Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Why the run did not succeed. */
    public String message() {
        return String.valueOf(values.getOrDefault("message", status.label()));
    }
}
