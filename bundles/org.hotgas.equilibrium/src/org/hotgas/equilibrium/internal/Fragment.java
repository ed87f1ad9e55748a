package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotgas.api.cases.StandardState;
import org.hotgas.formula.Expr;

/**
 * Rough thermodynamics of an atom with its ions, or of a small molecule, for a case that lacks it. They give an
 * equilibrium constant to a factor of a few where the species appears. {@code fragments.txt} has the figures.
 */
final class Fragment {
    private static final double BAR = 1e5;
    private static final double ROOM = 298.15;

    /** In Saha's equation, ln(2 k (2 pi m_e k/h^2)^(3/2)/Pa) for T in K. */
    private static final double SAHA = -2.7079;

    private static final int FIRST_ION = 3;
    private static final Map<Map<String, Double>, Fragment> ALL = read();

    private final double[] row;

    private Fragment(double[] row) {
        this.row = row;
    }

    static Optional<Fragment> of(String element) {
        return of(Map.of(element, 1.0));
    }

    static Optional<Fragment> of(Map<String, Double> atoms) {
        return Optional.ofNullable(ALL.get(atoms));
    }

    /** Its g/RT in a standard state. */
    Expr gibbsOverRt(Expr t, StandardState state) {
        double enthalpy = row[0] + row[2] * (1 - state.enthalpyZero() / ROOM);
        return t.reciprocal()
                .times(enthalpy)
                .minus(t.log().times(2.5))
                .minus(row[1] - StrictMath.log(state.pressure() / BAR));
    }

    /** Whether it knows the ion that follows the one of this charge. */
    boolean ionises(int charge) {
        return charge >= 0 && FIRST_ION + 2 * charge < row.length;
    }

    /** The constant p(next ion) p(e-)/p(ion of this charge), in Pa. */
    Expr ionisationConstant(int charge, Expr t) {
        double energy = row[FIRST_ION + 2 * charge] * ELEMENTARY_CHARGE / BOLTZMANN;
        return t.log()
                .times(2.5)
                .minus(t.reciprocal().times(energy))
                .plus(SAHA)
                .exp()
                .times(row[FIRST_ION + 2 * charge + 1]);
    }

    private static Map<Map<String, Double>, Fragment> read() {
        try (InputStream in = Objects.requireNonNull(Fragment.class.getResourceAsStream("fragments.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +"))
                    .collect(Collectors.toMap(
                            words -> Arrays.stream(words[0].split(","))
                                    .map(part -> (part + ":1").split(":"))
                                    .collect(Collectors.toMap(part -> part[0], part -> Double.valueOf(part[1]))),
                            words -> new Fragment(Arrays.stream(words, 1, words.length)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
