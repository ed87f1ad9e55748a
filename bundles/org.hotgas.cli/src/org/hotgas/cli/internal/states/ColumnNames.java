package org.hotgas.cli.internal.states;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.cli.internal.states.Reading.Source;
import org.hotgas.cli.internal.states.SolverNames.Writer;
import org.hotgas.report.table.Title;

/** Finds the columns of a table that name a part of the state. Of several names for one part, the surest counts. */
final class ColumnNames {
    private static final Set<String> NO_SPECIES = Set.of("T", "p", "X", "Y", "Z");
    private static final Pattern OPENFOAM_SPECIES = Pattern.compile("(?s)(?!Co$)[A-Z].*|e[-ml].*");

    private final List<Title> titles;
    private final StateNames names;
    private final Set<Integer> ignored;
    private final Map<Integer, Reading> named = new TreeMap<>();
    private final boolean isFluent;
    private final boolean isOpenFoam;
    private final boolean hasBareSpecies;

    /**
     * Reads the names.
     *
     * @param options the variables that the command line gives
     * @param picked those that --inputs names
     */
    ColumnNames(
            List<Title> titles,
            StateNames names,
            ColumnMap.Mapped mapped,
            List<Property> options,
            List<Property> picked) {
        this.titles = titles;
        this.names = names;
        ignored = mapped.ignored();
        isFluent = Writer.FLUENT.wrote(titles);
        isOpenFoam = Writer.OPENFOAM.wrote(titles);
        hasBareSpecies = (isFluent || isOpenFoam) && mayHaveBareSpecies();
        named.putAll(mapped.read());
        List<Reading> found = unread().map(this::read).flatMap(Optional::stream).toList();
        addNew(found.stream().filter(ColumnNames::isAbsolutePressure));
        addNew(found.stream().filter(reading -> reading.source() == Source.EXACT));
        addAlike(found, options, picked);
        addNew(found.stream().filter(reading -> reading.source() == Source.SOLVER));
        // A t is a temperature only if nothing else is: beside rho and e, it is time.
        List<Property> given =
                Stream.concat(present().stream(), options.stream()).toList();
        if (Variables.fixing(given) < 2 || picked.contains(Property.TEMPERATURE)) {
            addNew(found.stream().filter(reading -> reading.title().name().equals("t")));
        }
    }

    List<Title> titles() {
        return titles;
    }

    /** In the order of the columns. */
    Collection<Reading> all() {
        return named.values();
    }

    List<Reading> of(Property variable) {
        return all().stream()
                .filter(reading -> reading.variable().equals(variable))
                .toList();
    }

    /** The variables that have a column, other than a gradient, which is no part of the state. */
    List<Property> present() {
        return all().stream()
                .map(Reading::variable)
                .filter(variable -> !variable.equals(Property.MOLE_FRACTION_GRADIENT))
                .distinct()
                .toList();
    }

    /** The columns that are not read, and of which the user has not said so. */
    Stream<Integer> unread() {
        return IntStream.range(0, titles.size())
                .filter(k -> !named.containsKey(k) && !ignored.contains(k))
                .boxed();
    }

    /** The columns that mean nothing to us, and of which the user has not said so. */
    List<Integer> unknown() {
        return unread().filter(k -> names.meaning(titles.get(k).name()).isEmpty())
                .toList();
    }

    /** Whether the pressure is under the name by which Fluent means a gauge pressure, even if --column names it. */
    boolean mayBeGauge() {
        return isFluent
                && of(Property.PRESSURE).stream()
                        .anyMatch(reading -> reading.hasSolversName() && !isAbsolutePressure(reading));
    }

    /** Whether a flow solver has written the table, as far as its names show. */
    boolean isFromSolver() {
        return isFluent || isOpenFoam || Writer.SU2.wrote(titles);
    }

    /** Whether a name has the form of this table's mass fractions, even if it is no species of the gas. */
    boolean isBareFormula(String name) {
        return hasBareSpecies && SolverNames.isFormula(name, isFluent);
    }

    private Optional<Reading> read(int index) {
        Title title = titles.get(index);
        String name = title.name();
        return bareSpecies(name)
                .map(species -> new Reading(index, title, Column.of(Property.MASS_FRACTION, species), Source.SOLVER))
                .or(() -> names.meaning(name)
                        .map(column -> new Reading(
                                index, title, column, column.id().equals(name) ? Source.EXACT : Source.ALIKE)))
                .or(() -> names.solversMeaning(name).map(column -> new Reading(index, title, column, Source.SOLVER)));
    }

    /** Beside our own names, n, c and h are a normal, a speed of sound and the enthalpy. So x_n is no species. */
    private boolean mayHaveBareSpecies() {
        List<String> all = titles.stream().map(Title::name).toList();
        boolean hasComposition = all.stream().anyMatch(name -> names.input(name)
                .filter(column -> Variables.COMPOSITIONS.contains(column.property())
                        && (column.id().equals(name) || column.subjects().get(0).length() > 1))
                .isPresent());
        return !hasComposition
                && (isOpenFoam
                        || all.stream().noneMatch(Set.of("T", "p", "rho")::contains)
                        || all.stream()
                                .anyMatch(name ->
                                        name.length() > 1 && names.species(name).isPresent()));
    }

    /** Fluent's h is hydrogen. OpenFOAM's h is the enthalpy, its H is hydrogen, and its Co is the Courant number. */
    private Optional<String> bareSpecies(String name) {
        boolean mayBe = hasBareSpecies
                && !NO_SPECIES.contains(name)
                && (!isOpenFoam || OPENFOAM_SPECIES.matcher(name).matches());
        return mayBe ? names.species(name).or(() -> names.species(SolverNames.withCharge(name))) : Optional.empty();
    }

    /** A composition in another letter case counts only where there is no other: x_n may be a normal's component. */
    private void addAlike(List<Reading> found, List<Property> options, List<Property> picked) {
        List<Property> exact = present();
        boolean hasComposition =
                Stream.concat(exact.stream(), options.stream()).anyMatch(Variables.COMPOSITIONS::contains);
        for (Reading reading : found) {
            Property variable = reading.variable();
            boolean counts = Variables.COMPOSITIONS.contains(variable)
                    ? exact.contains(variable) || picked.contains(variable) || !hasComposition
                    : !exact.contains(variable) && !reading.title().name().equals("t");
            if (reading.source() == Source.ALIKE && counts) {
                named.put(reading.index(), reading);
            }
        }
    }

    /** Adds those whose part of the state has no column yet. */
    private void addNew(Stream<Reading> readings) {
        Set<Column> filled = all().stream().map(Reading::column).collect(Collectors.toSet());
        readings.filter(reading -> !filled.contains(reading.column()))
                .forEach(reading -> named.put(reading.index(), reading));
    }

    private static boolean isAbsolutePressure(Reading reading) {
        return SolverNames.isAbsolutePressure(reading.title().name());
    }
}
