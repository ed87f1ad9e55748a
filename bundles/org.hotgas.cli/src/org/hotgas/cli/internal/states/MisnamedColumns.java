package org.hotgas.cli.internal.states;

import java.util.HashMap;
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
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.cli.internal.states.Reading.Source;
import org.hotgas.cli.internal.states.SolverNames.Writer;
import org.hotgas.report.table.Title;

/** Refuses columns that seem meant as inputs. To pass one through would give the values of another state. */
record MisnamedColumns(ColumnNames columns, Location location, StateNames names) {
    private static final Property GRADIENT = Property.MOLE_FRACTION_GRADIENT;
    private static final int MOST_NOTED = 8;
    private static final int MOST_LISTED = 20;
    private static final Pattern ENERGY = Pattern.compile("(?i)(rho_?)?e(?!le)|.*energy");
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    private static final Pattern SECOND_TEMPERATURE = Pattern.compile(
            "(?i)(?<![a-z])(T|temp|temperature|(rho_?)?e|energy)[-_ .(\\[]{0,2}(v|ve|e|el|modes?|vib[a-z]*+|electron[a-z]*+)(?![a-z])"
                    + "|(vib[a-z]{0,9}|electron(ic)?)[-_ .]?(temp|energy)"
                    + "|(?<![a-z])(ve?[-_ .]?(temp|energy)|(el?|int|internal|second)[-_ .]?temp)"
                    + "|(?<![a-z])(T|temp|temperature)[-_ .(\\[]{0,2}(int|internal|2)(?![a-z\\d])"
                    // A species may follow with no separator.
                    + "|(?<![a-z])(T|e)_?v(e|ib)?((?-i:(?<=[a-z])[A-Z])|[a-z]{1,2}\\d|NO$)");
    private static final Pattern NUMBERED_TEMPERATURE =
            Pattern.compile("(?i)T(?:emp|emperature)?([-_ .:(\\[]{0,2})(\\d++)(?![a-z_]).*");
    private static final Pattern COORDINATE = Pattern.compile("(?i)[XYZ][a-z]");
    private static final Pattern IN_ELECTRONVOLTS = Pattern.compile("[\\[(/]\\s?eV\\b");
    private static final Pattern FRACTION = Pattern.compile("(?i)(mass|mole|molar)[-_ .]?frac");
    private static final Pattern NUMBERED =
            Pattern.compile("(Y|(?i:rho|density|species|rho_?Y))[-_ .:(\\[]{0,2}\\d++[)\\]]?");
    private static final Pattern LABELLED = Pattern.compile("(?:[^:=]*+[:=]|[%!/]++)\\s*+\"?([^\"]++)\"?");

    /**
     * A species that is not read is taken as absent, so a slip in its name must not pass.
     *
     * @param chosen the variables that are read from the table
     * @param anyMatters whether a composition that is not among those matters too
     */
    void refuseSpecies(List<Property> chosen, boolean anyMatters) {
        Set<String> styles = columns.all().stream()
                .filter(reading -> StateNames.family(reading.title().name()).isPresent())
                .map(reading -> style(reading.variable(), reading.title().name()))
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
        Title first = columns.titles().get(0);
        Matcher labelled = LABELLED.matcher(first.name());
        if (columns.unknown().contains(0)
                && labelled.matches()
                && names.unitOf(labelled.group(1)).isPresent()) {
            throw new HotGasException(
                    location,
                    "the first column is named \"" + first.text() + "\"; remove what stands before "
                            + labelled.group(1));
        }
    }

    /** The energies among SU2's conserved variables are no e and no ev, even if the user says so. */
    void refuseEnergyByVolume() {
        for (Reading reading : columns.all()) {
            if (reading.source() == Source.MAPPED && isEnergyByVolume(reading.title())) {
                throw new HotGasException(location, energyByVolume(reading.title()));
            }
        }
    }

    /** What to do about a table that, with the options, gives too little of the state. */
    String howToComplete(List<Property> given) {
        String missing = given.stream()
                                .anyMatch(
                                        List.of(Property.PRESSURE, Property.DENSITY, Property.PARTIAL_DENSITY)
                                                ::contains)
                        || !given.contains(Property.TEMPERATURE)
                ? "T"
                : "p";
        return "the columns are "
                + columns.titles().stream().limit(MOST_LISTED).map(Title::text).collect(Collectors.joining(", "))
                + ". Add one, or give its value as an option; if a column holds it, name that as in "
                + ColumnMap.option(missing, "NAME")
                + numberedTemperature(true)
                        .filter(any -> !given.contains(Property.TEMPERATURE))
                        .map(title -> ", and a second temperature as in " + ColumnMap.option("Tv", title.text()))
                        .orElse("")
                + unknown()
                        .filter(this::isEnergyByVolume)
                        .findFirst()
                        .map(title -> ". " + energyByVolume(title))
                        .orElse("");
    }

    /** For a column that {@link #secondTemperature} has found. */
    HotGasException unreadSecondTemperature(Title title) {
        String input = ENERGY.matcher(title.name()).lookingAt() ? "ev" : "Tv";
        return new HotGasException(
                location,
                "column \"" + title.text() + "\" looks like a second temperature or its energy"
                        + (isEnergyByVolume(title)
                                ? ". " + energyByVolume(title)
                                : "; " + (input.equals("ev") ? "if it is by mass, " : "") + "take it with "
                                        + ColumnMap.option(input, title.text()))
                        + ", or give the gas one temperature with " + ColumnMap.option(ColumnMap.NONE, title.text()));
    }

    /** The first column that seems to hold a second temperature or its energy, under a name that is not read. */
    Optional<Title> secondTemperature() {
        return unknown()
                .filter(title -> SECOND_TEMPERATURE
                        .matcher(IN_ELECTRONVOLTS.matcher(title.text()).replaceAll(""))
                        .find())
                .findFirst()
                .or(() -> numberedTemperature(
                        columns.of(Property.TEMPERATURE).stream().anyMatch(reading -> NUMBERED_TEMPERATURE
                                .matcher(reading.title().text())
                                .matches())));
    }

    /** T[1] is the next mode's. So is T_1 if the temperature is T_0, but beside T it may be that of another place. */
    private Optional<Title> numberedTemperature(boolean isSeries) {
        return columns.unread()
                .map(columns.titles()::get)
                .filter(title -> {
                    Matcher parts = NUMBERED_TEMPERATURE.matcher(title.text());
                    return parts.matches()
                            && !parts.group(2).matches("0++")
                            && (isSeries || parts.group(1).matches(".?[:(\\[]"));
                })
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
                                "column \"" + title.text() + "\" looks like a species; give "
                                        + mapping("Y", mention.species(), title) + " if it is a mass fraction, with X_"
                                        + " in place of Y_ for a mole fraction and rho_ for a density" + otherwise);
                    });
        }
        List<Title> numbered = unknown().filter(MisnamedColumns::isNumbered).toList();
        Stream.concat(
                        unknown().filter(title -> FRACTION.matcher(title.text()).find()),
                        numbered.stream().filter(title -> numbered.size() > 1))
                .findFirst()
                .ifPresent(title -> {
                    throw new HotGasException(
                            location,
                            "column \"" + title.text() + "\" looks like a part of the composition; " + howToName(title)
                                    + otherwise);
                });
        refuseForeignSpecies();
    }

    /** Beside a composition, a species whose column is not read counts as absent. */
    void refuseAbsentSpecies(List<Reading> inputs, Consumer<String> notes) {
        List<Reading> amounts = inputs.stream()
                .filter(input -> Variables.COMPOSITIONS.contains(input.variable()))
                .toList();
        if (amounts.isEmpty()) {
            return;
        }
        refuseRestOfNumbered(amounts);
        refuseForeignSpecies();
        Set<String> given =
                amounts.stream().map(input -> input.column().subjects().get(0)).collect(Collectors.toSet());
        List<Title> species = bareSpecies();
        Set<String> noted = new HashSet<>();
        Stream<Title> otherCompositions = columns.all().stream()
                .filter(reading -> reading.source() == Source.SOLVER
                        && Variables.COMPOSITIONS.contains(reading.variable())
                        && !given.containsAll(reading.column().subjects()))
                .map(Reading::title);
        for (Title title : Stream.concat(unknown(), otherCompositions).toList()) {
            SpeciesMention.in(title, names)
                    .filter(mention -> !given.contains(mention.species()))
                    .ifPresent(mention -> {
                        String message = "column \"" + title.text() + "\" is not read, so " + mention.species()
                                + " counts as absent; to use it like the other species' columns, give "
                                + ColumnMap.option(
                                        amounts.get(0).variable().prefix() + "_" + mention.species(), title.text());
                        boolean isCoordinate = COORDINATE.matcher(title.name()).matches()
                                && names.anySpecies(title.name()).isEmpty();
                        if (mention.isAmount() && !isCoordinate || species.contains(title)) {
                            throw new HotGasException(
                                    location,
                                    message + ", and otherwise " + ColumnMap.option(ColumnMap.NONE, title.text()));
                        }
                        if (noted.size() < MOST_NOTED && noted.add(mention.species())) {
                            notes.accept(location + ": " + message);
                        }
                    });
        }
    }

    /** With MassFrac_0 to MassFrac_3 mapped, MassFrac_4 is a species too. */
    private void refuseRestOfNumbered(List<Reading> amounts) {
        Map<String, Property> series = new HashMap<>();
        amounts.stream()
                .filter(input -> input.source() == Source.MAPPED
                        && names.anySpecies(input.title().name()).isEmpty())
                .forEach(input -> series.put(unnumbered(input.title()), input.variable()));
        for (Title title : unknown().toList()) {
            Property basis = series.get(unnumbered(title));
            if (basis != null) {
                throw new HotGasException(
                        location,
                        "column \"" + title.text()
                                + "\" is not read, unlike the others of its series; name its species with "
                                + ColumnMap.option(basis.prefix() + "_SPECIES", title.text())
                                + ", or leave it out with "
                                + ColumnMap.option(ColumnMap.NONE, title.text()));
            }
        }
    }

    /** A species that the gas lacks would be lost in silence, if there were less than 1 % of it. */
    private void refuseForeignSpecies() {
        for (Title title : unknown().toList()) {
            Optional<SolverNames.Amount> amount =
                    SolverNames.amount(title.text()).or(() -> SolverNames.amount(title.name()));
            String subject = amount.map(SolverNames.Amount::subject).orElse(title.name());
            boolean isSpecies = amount.map(
                            found -> found.isSure() && !DIGITS.matcher(subject).matches()
                                    || SolverNames.isFormula(subject, false))
                    .orElseGet(() -> columns.isBareFormula(subject));
            if (isSpecies && names.anySpecies(subject).isEmpty()) {
                throw new HotGasException(
                        location,
                        "column \"" + title.text()
                                + "\" names no species of this gas; use a gas that has it, give its name here with "
                                + ColumnMap.option(
                                        amount.map(found -> found.basis().prefix())
                                                        .orElse("Y") + "_SPECIES",
                                        title.text())
                                + ", or leave it out with " + ColumnMap.option(ColumnMap.NONE, title.text()));
            }
        }
    }

    /** The option for this column and, if its name ends in the species, for all that are named like it. */
    private static String mapping(String prefix, String species, Title title) {
        String name = title.name();
        int start = name.length() - species.length();
        return name.regionMatches(true, start, species, 0, species.length())
                ? ColumnMap.option(prefix + "_*", name.substring(0, start) + "*")
                : ColumnMap.option(prefix + "_" + species, title.text());
    }

    /** No order is offered as the likely one, since a wrong one gives numbers that look right. */
    private String howToName(Title title) {
        String prefix = title.text().matches("(?is)(rho|density).*")
                ? "rho"
                : title.text().matches("(?is).*mol.*") ? "X" : "Y";
        return "name the species of each such column, as in " + ColumnMap.option(prefix + "_SPECIES", title.text())
                + (Writer.SU2.wrote(columns.titles())
                        ? " (SU2 numbers them as its gas model does: N2, O2, NO, N, O in its own AIR-5, and with Mutation++ as in the mixture's file)"
                        : "");
    }

    private static boolean isNumbered(Title title) {
        return NUMBERED.matcher(title.text()).matches()
                || NUMBERED.matcher(title.name()).matches();
    }

    private static String unnumbered(Title title) {
        return DIGITS.matcher(title.text()).replaceAll("#");
    }

    private boolean isEnergyByVolume(Title title) {
        return title.name().matches("Energy(_ve)?") && Writer.SU2.wrote(columns.titles());
    }

    private static String energyByVolume(Title title) {
        return title.name().equals("Energy")
                ? "SU2's Energy is by volume and includes the kinetic energy, so it is no e; have SU2 write the temperature too"
                : "SU2's Energy_ve is by volume and has its own zero, so it is no ev; have SU2 write Temperature_ve too";
    }

    /** The columns that have just a species' name, if there are several. A lone N may be a count. */
    private List<Title> bareSpecies() {
        List<Title> species = unknown()
                .filter(title -> names.anySpecies(title.name()).isPresent())
                .toList();
        return species.size() > 1 ? species : List.of();
    }

    private Stream<Title> unknown() {
        return columns.unknown().stream().map(columns.titles()::get);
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
