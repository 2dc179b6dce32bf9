package nullcone.initial.stellar;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.error.InputException;
import nullcone.io.columns.Label;
import nullcone.io.columns.Line;

/** The columns of a model that hold mass fractions, such as he4 or Fe56, and the Ye that follows: Σ X Z/A. */
final class Isotopes {
    private static final List<String> ELEMENTS = List.of(
            "nt h he li be b c n o f ne na mg al si p s cl ar k ca sc ti v cr mn fe co ni cu zn ga ge as se br kr rb sr y zr nb mo tc ru rh pd ag cd in sn"
                    .split(" ", -1));

    private static final Pattern NAME = Pattern.compile("(?:x[_(]?)?([a-z]{1,2})-?(\\d{1,3})(?:-\\d)?\\)?");

    /** The fractions must add up to 1 within this. Whatever is missing could move Ye by half of it. */
    private static final double WHOLE = 2e-3;

    /** Z/A by column. */
    private final Map<Integer, Double> charges = new TreeMap<>();

    Isotopes(List<Label<ModelRole>> labels) {
        for (int n = 0; n < labels.size(); n++) {
            String name = labels.get(n)
                    .text()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\s*\\[.*", "")
                    .replaceFirst("^(neut(rons?)?|n1)$", "nt1")
                    .replaceFirst("^(prot(ons?)?|pn1)$", "h1");
            Matcher isotope = NAME.matcher(name);
            if (labels.get(n).roles().isEmpty() && isotope.matches()) {
                int charge = ELEMENTS.indexOf(isotope.group(1));
                int mass = Integer.parseInt(isotope.group(2));
                if (charge >= 0 && mass >= Math.max(charge, 1)) {
                    charges.put(n, (double) charge / mass);
                }
            }
        }
    }

    int count() {
        return charges.size();
    }

    double electronFraction(Line row, Path file) {
        double total = 0;
        double electrons = 0;
        for (Map.Entry<Integer, Double> isotope : charges.entrySet()) {
            double fraction = row.isBlankAt(isotope.getKey()) ? 0 : row.number(isotope.getKey(), file);
            total += fraction;
            electrons += fraction * isotope.getValue();
        }
        if (!(Math.abs(total - 1) < WHOLE)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s, line %d: the mass fractions of its %d isotopes add up to %.4g, so they do not give Ye, and there is no column ye; write the model again with that column",
                    file,
                    row.number,
                    count(),
                    total));
        }
        return electrons / total;
    }
}
