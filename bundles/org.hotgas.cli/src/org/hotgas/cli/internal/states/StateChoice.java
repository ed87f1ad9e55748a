package org.hotgas.cli.internal.states;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Property;
import org.hotgas.cli.internal.states.Reading.Source;

/**
 * Picks the variables that fix the state, from a table that holds more. Where no choice is safe it picks too many, and
 * the user is asked.
 *
 * @param options the variables that the command line gives
 * @param mayBeGauge whether the table's pressure may not be the absolute one
 */
record StateChoice(ColumnNames columns, List<Property> options, boolean mayBeGauge) {
    private static final List<Property> CALORIC = List.of(ENERGY, ENTHALPY, ENTROPY);

    /** In order of preference. A temperature needs no common zero of the energy. */
    private static final List<List<Property>> PAIRS = Stream.concat(Stream.of(TEMPERATURE, PRESSURE), CALORIC.stream())
            .flatMap(first -> Stream.of(PRESSURE, DENSITY, PARTIAL_DENSITY)
                    .filter(second -> !second.equals(first))
                    .map(second -> List.of(first, second)))
            .toList();

    List<Property> variables() {
        List<Property> composition = composition();
        List<Property> available = columns.present().stream()
                .filter(variable -> Variables.isFixing(variable)
                        && (!variable.equals(PARTIAL_DENSITY) || composition.contains(variable)))
                .toList();
        List<Property> fixing = Variables.fixing(options) > 0 ? besideOptions(available) : pair(available);
        return columns.present().stream()
                .filter(variable -> fixing.contains(variable)
                        || composition.contains(variable)
                        || Variables.VIBRATIONAL.contains(variable))
                .toList();
    }

    /** The species that have a column of this composition. */
    Set<String> species(Property basis) {
        return columns.of(basis).stream()
                .map(reading -> reading.column().subjects().get(0))
                .collect(Collectors.toSet());
    }

    /** Of several, one that has all their species. */
    private List<Property> composition() {
        boolean lacksDensity = Stream.concat(columns.present().stream(), options.stream())
                .noneMatch(List.of(PRESSURE, DENSITY)::contains);
        List<Property> all = Stream.of(MASS_FRACTION, MOLE_FRACTION, PARTIAL_DENSITY)
                .filter(columns.present()::contains)
                .toList();
        if (options.stream().anyMatch(Variables.COMPOSITIONS::contains)) {
            return all.stream().filter(basis -> source(basis) != Source.SOLVER).toList();
        }
        return all.stream()
                .filter(basis -> all.stream().allMatch(other -> species(basis).containsAll(species(other))))
                .min(Comparator.comparing((Property basis) -> !(lacksDensity && basis.equals(PARTIAL_DENSITY)))
                        .thenComparing(this::source))
                .map(List::of)
                .orElse(all);
    }

    /** An option takes the place of a column with a solver's name. */
    private List<Property> besideOptions(List<Property> available) {
        List<Property> chosen = new ArrayList<>(available.stream()
                .filter(variable -> source(variable) != Source.SOLVER || variable.equals(PARTIAL_DENSITY))
                .toList());
        for (Property variable : List.of(TEMPERATURE, PRESSURE, DENSITY)) {
            List<Property> all =
                    Stream.concat(chosen.stream(), options.stream()).toList();
            if (Variables.fixing(all) < 2 && available.contains(variable) && !all.contains(variable)) {
                chosen.add(variable);
            }
        }
        return chosen;
    }

    private List<Property> pair(List<Property> available) {
        boolean hasDensity = available.contains(DENSITY) || available.contains(PARTIAL_DENSITY);
        boolean hasBoth = available.containsAll(List.of(TEMPERATURE, PRESSURE));
        boolean isCheckable = hasDensity && hasBoth;
        // With T, rho and e, the T may be a stale guess, and nothing would show it. A solver's T and p are results.
        boolean isOpen = !isCheckable
                && !(hasBoth && columns.isFromSolver())
                && available.stream().anyMatch(CALORIC::contains)
                && available.stream()
                                .filter(variable -> source(variable) != Source.SOLVER)
                                .count()
                        > 2;
        return PAIRS.stream()
                .filter(pair -> !isOpen
                        && available.containsAll(pair)
                        && pair.contains(PARTIAL_DENSITY) == available.contains(PARTIAL_DENSITY)
                        && !(mayBeGauge && isCheckable && pair.contains(PRESSURE)))
                .min(Comparator.comparing((List<Property> pair) -> -count(pair, Source.MAPPED))
                        // An s is as often an arc length.
                        .thenComparing(pair -> count(pair, Source.SOLVER) > 0 || pair.contains(ENTROPY)))
                .orElse(available);
    }

    private long count(List<Property> variables, Source source) {
        return variables.stream().filter(variable -> source(variable) == source).count();
    }

    private Source source(Property variable) {
        return columns.of(variable).stream()
                .map(Reading::source)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
