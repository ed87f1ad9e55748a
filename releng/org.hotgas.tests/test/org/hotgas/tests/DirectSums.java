package org.hotgas.tests;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;

/**
 * A species' partition function at 1 atm from a set in 1/cm, summed term by term. It shares no code with the product:
 * it has no bands and no fit, and it sums even harmonic modes level by level.
 */
final class DirectSums {
    private static final double PLANCK = 6.62607015e-34;
    /** hc/k in cm K. */
    private static final double C2 = 100 * PLANCK * 299_792_458 / BOLTZMANN;

    /** Q is the product of these sums. */
    private final List<List<Term>> factors = new ArrayList<>();

    private final double h0;

    /** weight (kT)^power exp(-energy/kT), with kT and the energy in 1/cm. */
    private record Term(double weight, double power, double energy) {}

    /** g/RT, h/RT and cp/R. */
    record Values(double g, double h, double cp) {}

    DirectSums(Species species, String method) {
        CoefficientSet set = species.sets().all().get(0);
        Parameters parameters = set.parameters();
        h0 = parameters.quantity("h0", "J/mol") / GAS_CONSTANT;
        double symmetry = parameters.has("symmetry") ? parameters.number("symmetry") : 1;
        factors.add(List.of(new Term(translation(species, C2) / symmetry, 2.5, 0)));
        List<Term> levels = new ArrayList<>();
        for (Row row : set.rows()) {
            if (set.form().equals("diatomic-states")) {
                addState(row, method, levels);
            } else {
                levels.add(new Term(row.values().get(0), 0, row.values().get(1)));
            }
        }
        factors.add(levels);
        if (set.form().equals("rigid-rotor")) {
            factors.add(List.of(new Term(1 / parameters.number("rotation"), 1, 0)));
            for (String mode : parameters.text("modes").split(" ")) {
                factors.add(ladder(1, 0, 0, Double.parseDouble(mode)));
            }
        }
    }

    /** The translational partition function of one particle at 1 atm. */
    static double translation(Species species, double t) {
        double kt = BOLTZMANN * t;
        return Math.pow(2 * Math.PI * species.mass() * kt / (PLANCK * PLANCK), 1.5) * kt / 101_325;
    }

    /** Up to 40 kT at 1e5 K. */
    private static List<Term> ladder(double weight, double power, double bottom, double quantum) {
        List<Term> terms = new ArrayList<>();
        for (int v = 0; v * quantum < 40 * 1e5 / C2; v++) {
            terms.add(new Term(weight, power, bottom + v * quantum));
        }
        return terms;
    }

    private static void addState(Row row, String method, List<Term> terms) {
        double[] n = row.numbers(6, 6);
        double g = n[0];
        double b0 = n[2] - n[3] / 2;
        double w0 = n[4] - n[5];
        double de = 4 * Math.pow(n[2], 3) / (n[4] * n[4]);
        if (method.equals("rrho")) {
            terms.addAll(ladder(g / b0, 1, n[1], w0));
            return;
        }
        Parameters given = row.parameters();
        double d0 = given.has("cutoff") ? given.number("cutoff") : w0 * w0 / (4 * n[5]);
        for (int v = 0; w0 * v < d0; v++) {
            double ev = n[1] + w0 * v - n[5] * v * v;
            double bv = b0 - n[3] * v;
            if (method.equals("corrected")) {
                for (int j = 0; w0 * v + b0 * j * (j + 1) < d0; j++) {
                    double jj = j * (j + 1.0);
                    terms.add(new Term(g * (2 * j + 1), 0, ev + bv * jj - de * jj * jj));
                }
            } else if (!given.has("highest-v") || v <= given.number("highest-v")) {
                terms.add(new Term(g / bv, 1, ev));
                terms.add(new Term(g * 2 * de / Math.pow(bv, 3), 2, ev));
                terms.add(new Term(g / 3, 0, ev));
                terms.add(new Term(g * bv / 12, -1, ev));
            }
        }
    }

    Values at(double t) {
        double kt = t / C2;
        double g = h0 / t;
        double h = h0 / t;
        double cp = 0;
        for (List<Term> factor : factors) {
            double q = 0;
            double mean = 0;
            double square = 0;
            double power = 0;
            for (Term term : factor) {
                double z = term.energy / kt;
                double weight = term.weight * Math.exp(term.power * Math.log(kt) - z);
                q += weight;
                mean += weight * (term.power + z);
                square += weight * (term.power + z) * (term.power + z);
                power += weight * term.power;
            }
            g -= Math.log(q);
            h += mean / q;
            cp += power / q + square / q - Math.pow(mean / q, 2);
        }
        return new Values(g, h, cp);
    }
}
