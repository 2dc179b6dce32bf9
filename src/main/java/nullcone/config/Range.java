package nullcone.config;

import java.util.ArrayList;
import java.util.List;

/** The numbers that a setting may take. */
public record Range(double lowest, boolean withLowest, double highest, boolean withHighest) {
    public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = between(0, Double.POSITIVE_INFINITY);
    public static final Range NOT_NEGATIVE = new Range(0, true, Double.POSITIVE_INFINITY, false);

    /** With both ends. */
    public static Range from(double lowest, double highest) {
        return new Range(lowest, true, highest, true);
    }

    /** Without the ends. */
    public static Range between(double lowest, double highest) {
        return new Range(lowest, false, highest, false);
    }

    /** With the upper end only. */
    public static Range above(double lowest, double highest) {
        return new Range(lowest, false, highest, true);
    }

    public boolean holds(double value) {
        return (withLowest ? value >= lowest : value > lowest) && (withHighest ? value <= highest : value < highest);
    }

    /** In words, to follow "must be". */
    public String describe() {
        List<String> parts = new ArrayList<>();
        if (Double.isFinite(lowest)) {
            parts.add((withLowest ? "at least " : "above ") + show(lowest));
        }
        if (Double.isFinite(highest)) {
            parts.add((withHighest ? "at most " : "below ") + show(highest));
        }
        return parts.isEmpty() ? "finite" : String.join(" and ", parts);
    }

    public static String show(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e7
                ? Long.toString((long) value)
                : Double.toString(value).replace('E', 'e');
    }
}
