package nullcone.config;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that a user most likely meant. */
public final class Spelling {
    private Spelling() {}

    /** A name in the wrong section, or in none, counts as close to the right one. */
    public static String nearest(String typed, Collection<String> names) {
        String wanted = Toml.shorten(typed).toLowerCase(Locale.ROOT);
        Comparator<String> closeness = Comparator.comparingDouble(name -> {
            String known = name.toLowerCase(Locale.ROOT);
            return Math.min(distance(wanted, known), 1.5 + 2 * distance(lastPart(wanted), lastPart(known)));
        });
        return Collections.min(names, closeness);
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** The number of insertions, deletions, changes and swaps of neighbours that lead from a to b. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
