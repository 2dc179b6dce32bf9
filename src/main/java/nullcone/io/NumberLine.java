package nullcone.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Fields that blanks part, read as Fortran writes numbers. It is quick enough for files of millions of rows. */
public final class NumberLine {
    /** Fortran drops the letter before an exponent of three digits. */
    private static final Pattern EXPONENT_WITHOUT_LETTER = Pattern.compile("^([-+]?\\d*+\\.\\d*+)([-+]\\d++)$");

    private NumberLine() {}

    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int n = 0; n <= line.length(); n++) {
            if (n == line.length()
                    || line.charAt(n) <= ' '
                    || line.charAt(n) == '\u00a0'
                    || line.charAt(n) == '\uFEFF') {
                if (n > start) {
                    fields.add(line.substring(start, n));
                }
                start = n + 1;
            }
        }
        return fields;
    }

    /** With NaN for a field that is not a finite number. */
    public static double[] parse(String line) {
        return fields(line).stream().mapToDouble(NumberLine::number).toArray();
    }

    /** NaN if it is not a finite number. */
    public static double number(String field) {
        char first = field.charAt(0);
        char last = field.charAt(field.length() - 1);
        if (first > '9' || (last != '.' && (last < '0' || last > '9'))) {
            return Double.NaN;
        }
        double value = plain(field.replace('D', 'E').replace('d', 'e'));
        return Double.isNaN(value)
                ? plain(EXPONENT_WITHOUT_LETTER.matcher(field).replaceFirst("$1e$2"))
                : value;
    }

    private static double plain(String field) {
        try {
            double value = Double.parseDouble(field);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
