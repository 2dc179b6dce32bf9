package nullcone.io.columns;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.NumberLine;
import nullcone.io.TextFile;

/** A line of text that is not blank, split into its fields. A comment has none. */
public final class Line {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s;|\u00a0]++");
    private static final Pattern COMMENT = Pattern.compile("([#!%]|//).*");
    private static final Pattern COMMA_AFTER_POINT = Pattern.compile("[^,.]*+\\.[^,\\s]*+,");

    /** Fortran leaves no gap before a negative number that fills its field. */
    private static final Pattern NO_GAP = Pattern.compile("(?<=\\d[eEdD][-+]\\d{2,3})(?=-\\d?\\.\\d)");

    /** KEPLER numbers its rows as 12:. */
    private static final Pattern ROW_NUMBER = Pattern.compile("^(\\d++):(?=\\s)");

    public final int number;
    public final String text;

    /** NaN for a field that is not a finite number. */
    public final double[] values;

    private Line(int number, String text) {
        this.number = number;
        this.text = text;
        values = fields().stream().mapToDouble(NumberLine::number).toArray();
    }

    /** {@code what} names the kind of file in a message. */
    public static List<Line> allOf(Path file, String what, int mostBytes) {
        String[] texts = TextFile.read(file, what, mostBytes).split("\n", -1);
        return IntStream.range(0, texts.length)
                .filter(n -> !texts[n].isBlank())
                .mapToObj(n -> new Line(n + 1, texts[n].strip()))
                .toList();
    }

    // A comma parts fields only where nothing else does, so that a decimal comma is never read as one.
    private List<String> fields() {
        String plain = COMMENT.matcher(text)
                .replaceFirst("")
                .replace("\"", "")
                .replace('\u2212', '-')
                .strip();
        plain = ROW_NUMBER.matcher(plain).replaceFirst("$1");
        plain = NO_GAP.matcher(plain).replaceAll(" ");
        boolean isCsv = !SEPARATOR.matcher(plain).find()
                || COMMA_AFTER_POINT.matcher(plain).lookingAt();
        Stream<String> fields = isCsv
                ? Arrays.stream(plain.split(",", -1)).flatMap(SEPARATOR::splitAsStream)
                : SEPARATOR
                        .splitAsStream(plain)
                        .map(field -> field.endsWith(",") ? field.substring(0, field.length() - 1) : field);
        return fields.filter(field -> !field.isEmpty()).toList();
    }

    /** Without the marks of a comment, and without quotes. */
    public String words() {
        return text.replaceFirst("^[#!%/*\\s]++", "").replace("\"", "").replace('\u00a0', ' ');
    }

    public boolean isFilled() {
        return values.length > 0;
    }

    public long numbers() {
        return Arrays.stream(values).filter(Double::isFinite).count();
    }

    public boolean isAllNumbers() {
        return numbers() == values.length;
    }

    /** Whether that column has dashes, as KEPLER writes for none. */
    public boolean isBlankAt(int column) {
        return column < values.length
                && Double.isNaN(values[column])
                && fields().get(column).equals("---");
    }

    /** The field in that column, which must be a number. */
    public double number(int column, Path file) {
        if (column >= values.length) {
            throw new InputException(file + ", line " + number + ": column " + (column + 1)
                    + " is missing; the file may have been cut off");
        } else if (Double.isNaN(values[column])) {
            String field = fields().get(column);
            throw new InputException(
                    file + ", line " + number + ": \"" + field.substring(0, Math.min(field.length(), 40))
                            + "\" is not a finite number with a decimal point; correct column " + (column + 1)
                            + ", or start the line with # to make it a comment");
        }
        return values[column];
    }
}
