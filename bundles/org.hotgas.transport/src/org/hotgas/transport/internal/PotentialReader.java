package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;

/** Reads a set of the form {@code lennard-jones}, and reports all its faults at once. */
final class PotentialReader {
    static final String RELAXATION = "rotational-relaxation";

    private static final String FORM = "lennard-jones";

    private final Parameters parameters;
    private final List<Problem> faults = new ArrayList<>();

    private PotentialReader(Parameters parameters) {
        this.parameters = parameters;
    }

    static Potential read(CoefficientSet set, Species species) {
        if (!set.form().equals(FORM)) {
            throw set.parameters().error(Names.unknown("form of potential", set.form(), List.of(FORM)));
        }
        PotentialReader reader = new PotentialReader(set.parameters());
        if (species.charge() != 0) {
            reader.fault("a Lennard-Jones potential leaves out the forces of a charge; give the pairs of "
                    + species.name() + " collision integrals, or choose missing-pairs=estimate");
        }
        if (!set.rows().isEmpty()) {
            reader.fault("a set of the form " + FORM + " has no rows; give sigma and epsilon as attributes");
        }
        return reader.potential();
    }

    /** The bounds are far beyond any molecule's values, and catch a wrong unit or two swapped numbers. */
    private Potential potential() {
        try {
            parameters.allowOnly("sigma", "epsilon", "dipole", "polarizability", RELAXATION);
        } catch (HotGasException e) {
            faults.addAll(e.problems());
        }
        Potential potential = new Potential(
                required("sigma", "m", 0.5, 30, "angstrom"),
                required("epsilon", "K", 1, 100_000, "K"),
                optional("dipole", "C m", 30, "debye"),
                optional("polarizability", "m3", 1000, "angstrom3"),
                optional(RELAXATION, "", 10_000, ""));
        if (potential.reducedDipole() > StockmayerTable.LARGEST_DIPOLE) {
            fault(String.format(
                    Locale.ROOT,
                    "the reduced dipole mu^2/(2 epsilon sigma^3) is %.3g, and Monchick and Mason's tables end at %s;"
                            + " check dipole, sigma and epsilon, or give collision integrals",
                    potential.reducedDipole(),
                    StockmayerTable.LARGEST_DIPOLE));
        }
        if (!faults.isEmpty()) {
            throw new HotGasException(faults);
        }
        return potential;
    }

    private double optional(String name, String si, double most, String unit) {
        return parameters.has(name) ? required(name, si, 0, most, unit) : 0;
    }

    /** The value in SI; NaN after a fault, so that no second fault follows from it. */
    private double required(String name, String si, double least, double most, String unit) {
        try {
            double value = parameters.quantityWithUnit(name, si);
            double size = unit.isEmpty() ? 1 : Units.factor(unit, si);
            if (least * size <= value && value <= most * size) {
                return value;
            }
            fault(name + "=\"" + parameters.text(name) + "\" fits no molecule; it must be from " + Numbers.format(least)
                    + " to " + (Numbers.format(most) + " " + unit).strip());
        } catch (HotGasException e) {
            faults.addAll(e.problems());
        }
        return Double.NaN;
    }

    private void fault(String message) {
        faults.add(Problem.error(parameters.location(), message));
    }
}
