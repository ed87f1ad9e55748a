package org.hotgas.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes the table of collision integrals behind {@code coulomb=debye}. */
public final class DeriveDebye {
    private static final double[] REDUCED_TEMPERATURES = {0.1, 0.3, 1, 3, 10, 40, 200, 2000, 30_000, 1e6};
    private static final double ENERGY_STEP = 0.05;
    private static final String HEAD = """
            # Collision integrals of the screened Coulomb potential. Written by DeriveDebye; see docs/electrons.md.
            # The sign of the potential, l, T*, and then T*^2 Q(l,s)/(pi lambda_D^2) for s from l to 8 - l.
            """;

    private DeriveDebye() {}

    /** Takes the path of the file to write. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("give the path of screened-coulomb.txt, and nothing else");
        }
        StringBuilder text = new StringBuilder(HEAD);
        for (int sign : new int[] {-1, 1}) {
            ScreenedIntegrals integrals = new ScreenedIntegrals(sign, ENERGY_STEP);
            for (int l = 1; l <= 2; l++) {
                for (double t : REDUCED_TEMPERATURES) {
                    text.append(String.format(Locale.ROOT, "%+d %d %9.1f", sign, l, t));
                    for (int s = l; s <= 8 - l; s++) {
                        text.append(String.format(Locale.ROOT, " %.8f", integrals.scaled(l, s, t)));
                    }
                    text.append('\n');
                }
            }
        }
        Files.writeString(Path.of(arguments[0]), text);
    }
}
