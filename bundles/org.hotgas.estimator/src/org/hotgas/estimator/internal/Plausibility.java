package org.hotgas.estimator.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.estimator.internal.Text.given;
import static org.hotgas.estimator.internal.Text.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotgas.api.Constants;
import org.hotgas.api.CriticalConstants;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Geometry;

/**
 * Refuses what no real gas has. The rules turn any positive numbers into a viscosity that looks right, so a slip in a
 * unit must be caught here. The bounds take in helium at one end, and metal vapours or heavy oils at the other.
 */
final class Plausibility {
    /** C m. */
    static final double DEBYE = 1e-21 / Constants.SPEED_OF_LIGHT;
    /** m. */
    static final double ANGSTROM = 1e-10;

    private static final double QUANTUM_BELOW = 40;

    private Plausibility() {}

    static void molarMass(double M) {
        require(
                M >= 1e-3 && M < 1.5,
                "a molar mass of " + given(M * 1e3) + " g/mol is not that of a gas (1 to 1500 g/mol);"
                        + " check its unit, as in 48g/mol or 0.048kg/mol");
    }

    /** Checks every constant that is given, used or not, and returns what is only doubtful. */
    static List<String> constants(CriticalConstants gas) {
        double Tc = gas.temperature();
        require(
                Tc >= 3 && Tc <= 2e4,
                "a critical temperature of " + given(Tc) + " K is not that of a gas (3 to 20000 K);"
                        + " for Celsius, write -5degC");
        gas.pressure()
                .ifPresent(pc -> require(
                        pc >= 1e5 && pc <= 2e9,
                        "a critical pressure of " + given(pc) + " Pa is not that of a gas (1 to 20000 bar);"
                                + " its unit may be forgotten or wrong: write it as in 67atm or 6.79MPa"));
        gas.volume()
                .ifPresent(Vc -> require(
                        Vc >= 2e-5 && Vc <= 5e-3,
                        "a critical volume of " + given(Vc) + " m3/mol is not that of a gas (20 to 5000 cm3/mol);"
                                + " its unit may be forgotten or wrong: write it as in 89.4cm3/mol"));
        gas.acentricFactor()
                .ifPresent(omega -> require(
                        omega >= -0.5 && omega <= 2,
                        "an acentric factor of " + given(omega) + " is not that of a gas (-0.5 to 2)"));
        require(
                gas.dipole() >= 0 && gas.dipole() <= 15 * DEBYE,
                "a dipole moment of " + given(gas.dipole()) + " C m is not that of a molecule (0 to 15 debye);"
                        + " its unit may be forgotten or wrong: write it as in 1.85debye");
        require(
                gas.association() >= 0 && gas.association() <= 0.5,
                "an association factor of " + given(gas.association()) + " is not that of a gas (0 to 0.5)");

        List<String> doubts = new ArrayList<>();
        if (gas.pressure().isPresent() && gas.volume().isPresent()) {
            double Zc = gas.pressure().getAsDouble() * gas.volume().getAsDouble() / (GAS_CONSTANT * Tc);
            String finding = "the critical compressibility pc Vc/(R Tc) is " + rounded(Zc, 3)
                    + ", and most gases have 0.2 to 0.32; check Tc, pc and Vc, and their units";
            // Gases that associate reach these ends: hydrogen fluoride has 0.12.
            require(Zc >= 0.1 && Zc <= 0.5, finding);
            if (Zc < 0.2 || Zc > 0.32) {
                doubts.add(finding);
            }
        }
        if (Tc < QUANTUM_BELOW) {
            doubts.add("a critical temperature below 40 K is that of a quantum gas, such as hydrogen or helium,"
                    + " for which the expected error does not hold; fit measured viscosities instead."
                    + " If it is in Celsius, add degC");
        }
        return doubts;
    }

    /** The last net: inputs that are each possible, and together are not. */
    static void diameter(double sigma, String suspects) {
        require(
                sigma >= 2 * ANGSTROM && sigma <= 20 * ANGSTROM,
                "these inputs give a collision diameter of " + rounded(sigma / ANGSTROM, 3)
                        + " angstrom, and molecules have 2 to 20; check " + suspects);
    }

    static void geometry(Geometry shape, Map<String, Double> elements) {
        double atoms =
                elements.values().stream().mapToDouble(Double::doubleValue).sum();
        require(
                switch (shape) {
                    case ATOM -> atoms <= 1;
                    case LINEAR -> atoms > 1;
                    case NONLINEAR -> atoms > 2;
                },
                "the geometry " + shape.name().toLowerCase(Locale.ROOT) + " does not fit a count of " + given(atoms)
                        + " atoms");
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new HotGasException(otherwise);
        }
    }
}
