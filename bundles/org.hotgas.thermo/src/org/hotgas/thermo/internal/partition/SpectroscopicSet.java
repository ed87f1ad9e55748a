package org.hotgas.thermo.internal.partition;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.spi.SpeciesThermo;

/** What the forms of partition function share: h0, the unit of energy, rows that start "g energy", and translation. */
final class SpectroscopicSet {

    private static final double LARGEST_DEGENERACY = 1e9;
    /** K; no electron is bound this tightly. */
    private static final double LARGEST_ENERGY = 1e10;

    private final CoefficientSet set;
    private final Species species;
    private final double kelvinPerUnit;
    private final double h0;

    /** Reads the shared parts of a set, whose form has these attributes besides. */
    SpectroscopicSet(CoefficientSet set, Species species, String... attributes) {
        this.set = set;
        this.species = species;
        Parameters parameters = set.parameters();
        parameters.allowOnly(
                Stream.concat(Stream.of("h0", "unit"), Stream.of(attributes)).toArray(String[]::new));
        h0 = parameters.quantityWithUnit("h0", "J/mol");
        kelvinPerUnit = switch (parameters.text("unit").strip()) {
            case "1/cm", "cm^-1", "cm-1" -> 100 * Constants.PLANCK * Constants.SPEED_OF_LIGHT / BOLTZMANN;
            case "eV" -> ELEMENTARY_CHARGE / BOLTZMANN;
            case "K" -> 1;
            default -> throw parameters.error("the unit of the energies must be 1/cm, K or eV");
        };
    }

    /** An energy that is written in the set's unit at this place, in K. */
    double kelvin(double energy, Parameters place) {
        double converted = energy * kelvinPerUnit;
        if (!(Math.abs(converted) <= LARGEST_ENERGY)) {
            throw place.error(energy + " is too large an energy; check it, and the set's unit");
        }
        return converted;
    }

    /** The rows, each of this many numbers, with a sound degeneracy and energy and a ground level among them. */
    List<Row> levels(int numbers) {
        boolean grounded = false;
        for (Row row : set.rows()) {
            double[] values = row.numbers(numbers, numbers);
            if (!isCount(values[0], LARGEST_DEGENERACY)) {
                throw row.parameters()
                        .error("the degeneracy is " + values[0]
                                + ", and must be a whole number from 1 to 1e9; a row starts with g, then the energy");
            }
            if (values[1] < 0) {
                throw row.parameters().error("this energy is negative; count energies from the ground level");
            }
            grounded |= values[1] == 0;
        }
        if (!grounded) {
            throw set.parameters()
                    .error(species.name() + " has no ground level; give a row with the energy 0, and count the others"
                            + " from it");
        }
        return set.rows();
    }

    /** The sum of g exp(-energy/T) over rows that hold nothing else. */
    PartitionFunction electronic() {
        LevelSum sum = new LevelSum();
        for (Row row : levels(2)) {
            row.parameters().allowOnly();
            sum.add(row.values().get(0), kelvin(row.values().get(1), row.parameters()));
        }
        return sum.total();
    }

    double atoms() {
        return species.atoms();
    }

    /** Refuses a species that cannot have the shape that the set describes. */
    void requireShape(Geometry shape, boolean atomsFit, String description) {
        String start = "this set describes " + description + ", but " + species.name();
        if (species.elements().values().stream().anyMatch(count -> count != Math.rint(count))) {
            throw set.parameters().error(start + " has a fraction of an atom; give a pseudo-species a polynomial");
        }
        if (!atomsFit) {
            throw set.parameters()
                    .error(start + " has " + Math.round(atoms()) + (atoms() == 1 ? " atom" : " atoms")
                            + "; correct its elements or the set");
        }
        if (species.geometry().orElse(shape) != shape) {
            throw set.parameters().error(start + " states another geometry; correct one of them");
        }
    }

    /** The number of rotations that turn the molecule into itself, checked as far as its elements allow. */
    double symmetry(Geometry shape) {
        Parameters parameters = set.parameters();
        double symmetry = parameters.number("symmetry");
        // An icosahedron has the most.
        int most = shape == Geometry.LINEAR ? 2 : 60;
        if (!isCount(symmetry, most)) {
            throw parameters.error("symmetry must be a whole number from 1 to " + most + " for this shape");
        }
        long unpaired =
                species.elements().values().stream().filter(n -> n % 2 != 0).count();
        if (shape == Geometry.LINEAR && symmetry == 2 && unpaired > 1) {
            throw parameters.error("the two ends of " + species.name() + " differ; write symmetry=\"1\"");
        }
        if (atoms() == 2 && unpaired == 0 && symmetry == 1) {
            throw parameters.error("the atoms of " + species.name()
                    + " are alike; write symmetry=\"2\", or give each isotope an element of its own");
        }
        return symmetry;
    }

    /** The species' formulas, with Q = (2 pi m k T/h^2)^(3/2) (k T/p0) Q_int at the set's own standard pressure. */
    SpeciesThermo thermo(PartitionFunction internal, Case gasCase) {
        StandardState state = set.standardState().orElse(gasCase.standardState());
        if (h0 == 0 && state.enthalpyZero() != 0) {
            throw set.parameters()
                    .error(
                            "h0 is the energy of the ground level, which is 0 only if enthalpy-zero is 0 K;"
                                    + " give the heat of formation less the species' own heat content at the zero's temperature");
        }
        double p0 = state.pressure();
        double translation =
                1.5 * StrictMath.log(2 * Math.PI * species.mass() * BOLTZMANN / (Constants.PLANCK * Constants.PLANCK))
                        + StrictMath.log(BOLTZMANN / p0);
        PartitionFit fit = new PartitionFit(internal, set);
        return new FittedThermo(
                fit.joins(),
                fit.pieces().stream()
                        .map(piece -> piece.times(translation, 2.5, h0 / GAS_CONSTANT))
                        .toList());
    }

    private static boolean isCount(double value, double most) {
        return value >= 1 && value <= most && value == Math.rint(value);
    }
}
