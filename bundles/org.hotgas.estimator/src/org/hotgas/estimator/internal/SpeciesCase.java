package org.hotgas.estimator.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Constants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator.Method;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.text.Numbers;

/** An estimate as a case of one species. */
final class SpeciesCase {
    /** The lowest kT/epsilon at which the collision integrals are known. */
    static final double COLDEST = 0.3;
    /** The highest. */
    static final double HOTTEST = 100;

    /** No number depends on it, as the species has no thermodynamic set. */
    private static final StandardState UNUSED = new StandardState(Constants.ATMOSPHERE, 298.15);

    private static final String UNNAMED = "gas";

    private SpeciesCase() {}

    /** A species must have an element, though its viscosity does not depend on which. */
    static Case pure(Estimate estimate) {
        Composition alone = new Composition(Property.MOLE_FRACTION, Map.of(UNNAMED, 1.0), Location.NONE);
        return of(estimate, species(estimate, UNNAMED, Map.of("X", 1.0), Optional.empty()), Optional.of(alone));
    }

    static Case toInclude(Estimate estimate, String name, Map<String, Double> elements, Optional<Geometry> geometry) {
        return of(estimate, species(estimate, name, elements, geometry), Optional.empty());
    }

    private static Species species(
            Estimate estimate, String name, Map<String, Double> elements, Optional<Geometry> geometry) {
        // No dipole is written: Chung's polar term is in sigma already, and would count twice.
        Map<String, String> values = new LinkedHashMap<>();
        values.put("sigma", Numbers.format(estimate.sigma()) + " m");
        values.put("epsilon", Numbers.format(estimate.epsilonOverK()) + " K");
        CoefficientSet potential = new CoefficientSet(
                "potential",
                "default",
                "lennard-jones",
                estimate.provenance(),
                Optional.empty(),
                new Parameters(values, Location.NONE),
                List.of());
        String note = String.join(
                "\n", estimate.warnings().stream().map(Object::toString).toList());
        return new Species(
                name, elements, 0, estimate.molarMass(), geometry, Sets.NONE.with(potential), note, Location.NONE);
    }

    private static Case of(Estimate estimate, Species species, Optional<Composition> composition) {
        String integrals = estimate.method() == Method.WALKER ? "walker" : "neufeld";
        return new Case(
                species.name(),
                "Estimated Lennard-Jones parameters of " + species.name() + ", with no thermodynamics.",
                UNUSED,
                Map.of(),
                List.of(new ModelChoice("lennard-jones", integrals, Location.NONE)),
                List.of(species),
                List.of(),
                List.of(),
                composition,
                List.of(),
                Outputs.NONE,
                Location.NONE);
    }
}
