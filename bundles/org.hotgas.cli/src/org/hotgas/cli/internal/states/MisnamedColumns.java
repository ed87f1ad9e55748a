package org.hotgas.cli.internal.states;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.report.table.Title;

/** Refuses columns that seem meant as inputs. To pass one through would give the values of another state. */
record MisnamedColumns(List<Title> titles, Location location, StateNames names) {
    private static final Property GRADIENT = Property.MOLE_FRACTION_GRADIENT;
    private static final int MOST_NOTED = 8;
    private static final Pattern SECOND_TEMPERATURE = Pattern.compile(
            "(?i)(?<![a-z])(T|temp|temperature|(rho_?)?e|energy)[-_ .(\\[]{0,2}(v|ve|e|el|vib[a-z]*+|electron[a-z]*+)(?![a-z])"
                    + "|(vib[a-z]{0,9}|electron(ic)?)[-_ .]?(temp|energy)"
                    + "|(?<![a-z])(ve?[-_ .]?(temp|energy)|(el?|int|internal|second)[-_ .]?temp)"
                    + "|(?<![a-z])(T|temp|temperature)[-_ .(\\[]{0,2}(int|internal|2)(?![a-z\\d])"
                    // A species may follow with no separator.
                    + "|(?<![a-z])(T|e)_?v(e|ib)?((?-i:(?<=[a-z])[A-Z])|[a-z]{1,2}\\d|NO$)");
    private static final Pattern COORDINATE = Pattern.compile("(?i)[XYZ][a-z]");
    private static final Pattern IN_ELECTRONVOLTS = Pattern.compile("[\\[(/]\\s?eV\\b");
    private static final Pattern FRACTION = Pattern.compile("(?i)(mass|mole|molar)[-_ .]?frac");
    private static final Pattern NUMBERED =
            Pattern.compile("(Y|(?i:rho|density|species|rho_?Y))[-_ .:(\\[]{0,2}\\d++[)\\]]?");
    private static final Pattern LABELLED = Pattern.compile("(?:[^:=]*+[:=]|[%!/]++)\\s*+\"?([^\"]++)\"?");

    /**
     * A species that is not read is taken as absent, so a slip in its name must not pass.
     *
     * @param named the columns that name a part of the state, by index
     * @param chosen the variables that are read from the table
     * @param anyMatters whether a composition that is not among those matters too
     */
    void refuseSpecies(Map<Integer, Column> named, List<Property> chosen, boolean anyMatters) {
        Set<String> styles = named.entrySet().stream()
                .map(entry -> style(
                        entry.getValue().property(), titles.get(entry.getKey()).name()))
                .collect(Collectors.toSet());
        for (String name : unknownNames()) {
            if (name.regionMatches(
                    true, 0, GRADIENT.id() + "_", 0, GRADIENT.id().length() + 1)) {
                throw new HotGasException(location, names.misspelt(name, GRADIENT));
            }
            Optional<Property> mistaken = StateNames.family(name)
                    .filter(family -> chosen.contains(family)
                            ? isLikeSpecies(name, family) || styles.contains(style(family, name))
                            : isLikeSpecies(name, family) && anyMatters);
            if (mistaken.isPresent()) {
                throw new HotGasException(location, names.misspelt(name, mistaken.get()));
            }
        }
    }

    /** A label before the first name, as in "Columns: rho_N2", hides that input. */
    void refuseLabel() {
        Title first = titles.get(0);
        Matcher labelled = LABELLED.matcher(first.name());
        if (names.meaning(first.name()).isEmpty()
                && labelled.matches()
                && names.meaning(labelled.group(1)).isPresent()) {
            throw new HotGasException(
                    location,
                    "the first column is named \"" + first.text() + "\"; remove what stands before "
                            + labelled.group(1));
        }
    }

    /** The first column that seems to hold a second temperature or its energy, under a name that is not read. */
    Optional<Title> secondTemperature() {
        return unknown()
                .filter(title -> SECOND_TEMPERATURE
                        .matcher(IN_ELECTRONVOLTS.matcher(title.text()).replaceAll(""))
                        .find())
                .findFirst();
    }

    /** For a table that would get the case's own composition. */
    void refuseComposition() {
        String otherwise = "; if it is none, give the composition with --X or --Y";
        List<Title> species = bareSpecies();
        for (Title title : unknown().toList()) {
            SpeciesMention.in(title, names)
                    .filter(mention -> mention.isAmount() || species.contains(title))
                    .ifPresent(mention -> {
                        throw new HotGasException(
                                location,
                                "column \"" + title.text() + "\" looks like a species; name it X_" + mention.species()
                                        + " or Y_" + mention.species() + ", or rho_" + mention.species()
                                        + " for a density" + otherwise);
                    });
        }
        List<Title> numbered = unknown()
                .filter(title -> NUMBERED.matcher(title.text()).matches()
                        || NUMBERED.matcher(title.name()).matches())
                .toList();
        Stream.concat(
                        unknown().filter(title -> FRACTION.matcher(title.text()).find()),
                        numbered.stream().filter(title -> numbered.size() > 1))
                .findFirst()
                .ifPresent(title -> {
                    throw new HotGasException(
                            location,
                            "column \"" + title.text()
                                    + "\" looks like a part of the composition; name it X_, Y_ or rho_ and its species"
                                    + otherwise);
                });
    }

    /** Beside a composition, a species whose column is not read counts as absent. */
    void refuseAbsentSpecies(Collection<Column> inputs, Consumer<String> notes) {
        Set<String> given = inputs.stream()
                .filter(column -> Variables.COMPOSITIONS.contains(column.property()))
                .flatMap(column -> column.subjects().stream())
                .collect(Collectors.toSet());
        List<Title> species = bareSpecies();
        Set<String> noted = new HashSet<>();
        for (Title title : given.isEmpty() ? List.<Title>of() : unknown().toList()) {
            SpeciesMention.in(title, names)
                    .filter(mention -> !given.contains(mention.species()))
                    .ifPresent(mention -> {
                        String message = "column \"" + title.text() + "\" is not read, so " + mention.species()
                                + " counts as absent; to use it, name it like the other species' columns";
                        boolean isCoordinate = COORDINATE.matcher(title.name()).matches()
                                && names.species(title.name()).isEmpty();
                        if (mention.isAmount() && !isCoordinate || species.contains(title)) {
                            throw new HotGasException(location, message + ", and otherwise rename or remove it");
                        }
                        if (noted.size() < MOST_NOTED && noted.add(mention.species())) {
                            notes.accept(location + ": " + message);
                        }
                    });
        }
    }

    /** The columns that have just a species' name, if there are several. A lone N may be a count. */
    private List<Title> bareSpecies() {
        List<Title> species = unknown()
                .filter(title -> names.species(title.name()).isPresent())
                .toList();
        return species.size() > 1 ? species : List.of();
    }

    private Stream<Title> unknown() {
        return titles.stream().filter(title -> names.meaning(title.name()).isEmpty());
    }

    private List<String> unknownNames() {
        return unknown().map(Title::name).toList();
    }

    /** y_plus and rho_u are ordinary columns of a solver's output. */
    private boolean isLikeSpecies(String name, Property family) {
        return names.isAmbiguous(name)
                || Variables.FRACTIONS.contains(family)
                        && (name.startsWith(family.prefix()) || Character.isUpperCase((name + " ").charAt(2)));
    }

    /** A variable, with the letter that its columns begin with in this table. */
    private static String style(Property variable, String name) {
        return variable.id() + " " + name.charAt(0);
    }
}
