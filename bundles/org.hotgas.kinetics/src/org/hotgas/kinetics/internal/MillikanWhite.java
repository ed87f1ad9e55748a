package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.hotgas.api.Constants.BOLTZMANN;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.formula.Expr;

/**
 * p tau = exp(a (T^(-1/3) - b) - 18.42) atm s, for one molecule among one partner: Millikan and White, J. Chem. Phys.
 * 39, 3209 (1963). A pair with a limiting cross section of its own, sigma (T/K)^exponent, adds 1/(n c sigma) to that
 * time, with the partner's n and the mean relative speed c: Kim and Jo, Int. J. Heat Mass Transfer 169 (2021).
 *
 * @param a in K^(1/3)
 * @param b in K^(-1/3)
 * @param sigma in m2; empty for no limit
 */
record MillikanWhite(double a, double b, OptionalDouble sigma, double exponent) {
    static final String KIND = "relaxation";

    /** Their correlation, with the reduced mass in g/mol. */
    static MillikanWhite correlated(Species molecule, double theta, Species partner) {
        double mu = 1000 / (1 / molecule.molarMass() + 1 / partner.molarMass());
        return new MillikanWhite(
                1.16e-3 * Math.sqrt(mu) * StrictMath.pow(theta, 4.0 / 3),
                0.015 * Math.sqrt(Math.sqrt(mu)),
                OptionalDouble.empty(),
                0);
    }

    /** A pair's own constants, by the name of the molecule that relaxes. */
    static Map<String, MillikanWhite> read(CoefficientSet set, List<Species> pair) {
        Vibration.requireForm(set);
        set.parameters().allowOnly();
        if (pair.stream().anyMatch(Species::isElectron)) {
            throw set.parameters()
                    .error("electrons share their temperature with vibration, and do not relax it; remove this set");
        }
        if (set.rows().isEmpty()) {
            throw set.parameters()
                    .error("a set for relaxation needs a row such as <row molecule=\"N2\">221 0.029</row>");
        }
        List<String> names = pair.stream().map(Species::name).toList();
        Map<String, MillikanWhite> constants = new TreeMap<>();
        for (Row row : set.rows()) {
            Parameters given = row.parameters();
            given.allowOnly("molecule", "sigma", "exponent");
            String name = given.text("molecule").strip();
            if (!names.contains(name)) {
                throw given.error(Names.unknown("molecule of this pair", name, names));
            }
            Vibration.requireMolecule(pair.get(names.indexOf(name)), given);
            if (constants.containsKey(name)) {
                throw given.error(name + " has two rows; keep one");
            }
            constants.put(name, read(row));
        }
        return constants;
    }

    private static MillikanWhite read(Row row) {
        Parameters given = row.parameters();
        double[] numbers = row.numbers(2, 2);
        if (!(Math.abs(numbers[0]) > 0 && Math.abs(numbers[1]) < 1)) {
            throw given.error("a row holds a, which is not 0, and then b, between -1 and 1; check their order");
        }
        if (given.has("exponent") && !given.has("sigma")) {
            throw given.error("exponent is that of the limiting cross section; add its sigma, or remove exponent");
        }
        return new MillikanWhite(
                numbers[0],
                numbers[1],
                given.has("sigma")
                        ? OptionalDouble.of(Vibration.within(given, "sigma", "m2", 1e-30, 1e-8))
                        : OptionalDouble.empty(),
                given.has("exponent") ? Vibration.within(given, "exponent", "", -2, 2) : 0);
    }

    /** 1/(p tau), in 1/(Pa s), where p is the partner's pressure. */
    Expr rate(Expr t, Species molecule, Species partner) {
        Expr logarithm = t.pow(-1.0 / 3).minus(b).times(-a).plus(18.42);
        if (sigma.isEmpty()) {
            return logarithm.exp().over(ATMOSPHERE);
        }
        // p/(n c sigma) = k T/(c sigma), with c^2 = 8 k T/(pi mu).
        double mu = 1 / (1 / molecule.mass() + 1 / partner.mass());
        Expr limit = t.pow(0.5 - exponent).times(Math.sqrt(Math.PI * mu * BOLTZMANN / 8) / sigma.getAsDouble());
        return logarithm.negate().exp().times(ATMOSPHERE).plus(limit).reciprocal();
    }
}
