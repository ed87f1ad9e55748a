package org.hotgas.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Helps with a name that is not known. */
public final class Names {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_COMPARED = 100;

    private Names() {}

    /** A message such as {@code unknown species "n2"; did you mean "N2"? Known: N2, O2}. */
    public static String unknown(String what, String name, Collection<String> known) {
        String message = "unknown " + what + " \"" + name + "\"";
        Optional<String> nearest = nearest(name, known);
        String hint = nearest.map(near -> "; did you mean \"" + near + "\"?").orElse(".");
        if (known.isEmpty()) {
            return message + "; there are none";
        }
        return message + hint + (known.size() <= MOST_LISTED ? " Known: " + String.join(", ", known) : "");
    }

    /** The known name that is fewest slips of the keyboard away, if any is near. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        double limit = Math.max(1, name.length() / 3) + 0.9;
        return known.stream()
                .filter(candidate -> distance(name, candidate) < limit)
                .min(Comparator.comparingDouble(candidate -> distance(name, candidate)));
    }

    /** The edit distance, in which swapping neighbours is one edit and a change of case is a small part of one. */
    private static double distance(String a, String b) {
        double[][] d = new double[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                double replaced = d[i - 1][j - 1] + change(a.charAt(i - 1), b.charAt(j - 1));
                d[i][j] = Math.min(replaced, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    private static double change(char a, char b) {
        if (a == b) {
            return 0;
        }
        return lookalike(a) == lookalike(b) ? 0.05 : 1;
    }

    private static char lookalike(char c) {
        return c == '0' ? 'o' : Character.toLowerCase(c);
    }
}
