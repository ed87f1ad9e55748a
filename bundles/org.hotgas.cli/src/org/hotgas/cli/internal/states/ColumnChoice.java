package org.hotgas.cli.internal.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.text.Names;
import org.hotgas.cli.internal.states.Reading.Source;
import org.hotgas.report.table.Table;
import org.hotgas.report.table.Title;

/** Decides which columns of a table are inputs, which pass through, and which are left out. */
final class ColumnChoice {
    private static final int MOST_NAMED = 8;
    /** It is no part of the state, so its columns are used whatever fixes that. */
    private static final Property GRADIENT = Property.MOLE_FRACTION_GRADIENT;

    private final List<Title> titles;
    private final Location location;
    private final StateNames names;
    private final ColumnNames columns;
    private final MisnamedColumns misnamed;
    private final List<Property> options;
    private final List<Property> picked;
    private final boolean mayBeGauge;
    private final List<Property> chosen;
    private final List<Reading> inputs = new ArrayList<>();
    private final Map<Column, Reading> filled = new HashMap<>();

    /**
     * Makes the choice.
     *
     * @param options the variables that the command line gives
     */
    ColumnChoice(
            Table table,
            StateNames names,
            ColumnMap map,
            List<Property> options,
            StateTable.Options reading,
            Consumer<String> notes) {
        titles = table.titles();
        location = table.location();
        this.names = names;
        this.options = options;
        ColumnMap.Mapped mapped = map.apply(titles, location);
        picked = reading.inputs().stream()
                .filter(name -> !name.equals(GRADIENT.id()))
                .map(this::variable)
                .toList();
        columns = new ColumnNames(titles, names, mapped, options, picked);
        mayBeGauge = columns.mayBeGauge() && reading.operatingPressure().isEmpty();
        misnamed = new MisnamedColumns(columns, location, names);
        misnamed.refuseLabel();
        misnamed.refuseEnergyByVolume();
        chosen = picked.isEmpty() ? new StateChoice(columns, options, mayBeGauge).variables() : pick(notes);
        refuseMisspelt(chosen);
        refuseTwice();
        List<Property> all = Stream.concat(chosen.stream(), options.stream()).toList();
        if (all.stream().noneMatch(Variables.COMPOSITIONS::contains)) {
            misnamed.refuseComposition();
        }
        Variables.requireState(
                all,
                location,
                misnamed.howToComplete(all),
                "pick the columns to use with --inputs, as in --inputs rho,e,Y, or pass one through with "
                        + ColumnMap.option(ColumnMap.NONE, "NAME"));
        if (all.stream().noneMatch(Variables.VIBRATIONAL::contains)) {
            checkOneTemperature(notes);
        }
        addInputs(all);
        noteOtherNames(notes);
        noteLeftOut(notes);
        misnamed.refuseAbsentSpecies(inputs, notes);
        if (all.stream().noneMatch(Variables.COMPOSITIONS::contains)) {
            noteOwnComposition(notes);
        }
    }

    /** The columns that are used, in their order. */
    List<Reading> inputs() {
        return inputs;
    }

    /** The variables that the table gives to the state. */
    List<Property> chosen() {
        return chosen;
    }

    ColumnNames columns() {
        return columns;
    }

    /** Whether the pressure may be relative to another, and the user has not said whether it is. */
    boolean mayBeGauge() {
        return mayBeGauge;
    }

    /** A part of the state that is left out does not pass through under our name: it would be taken for a result. */
    List<Integer> passedThrough() {
        Set<Integer> kept = Stream.concat(
                        inputs.stream(), columns.all().stream().filter(reading -> reading.source() == Source.EXACT))
                .map(Reading::index)
                .collect(Collectors.toSet());
        return IntStream.range(0, titles.size())
                .filter(k -> !kept.contains(k))
                .boxed()
                .toList();
    }

    private Property variable(String name) {
        List<Property> known = Stream.concat(Variables.SCALARS.stream(), Variables.COMPOSITIONS.stream())
                .toList();
        return known.stream()
                .filter(variable -> variable.id().equals(name))
                .findAny()
                .or(() ->
                        names.meaning(name).or(() -> names.solversMeaning(name)).map(Column::property))
                .orElseThrow(() -> new HotGasException("--inputs: "
                        + Names.unknown(
                                "input", name, known.stream().map(Property::id).toList())));
    }

    private List<Property> pick(Consumer<String> notes) {
        List<Property> present = columns.present();
        List<Property> used =
                new ArrayList<>(present.stream().filter(picked::contains).toList());
        for (Property variable : picked) {
            if (!present.contains(variable) && !options.contains(variable)) {
                refuseMisspelt(picked);
                String input =
                        Variables.COMPOSITIONS.contains(variable) ? variable.prefix() + "_SPECIES" : variable.id();
                throw new HotGasException(
                        location,
                        "--inputs names " + variable + ", but the table has no such column; name it with "
                                + ColumnMap.option(input, "NAME"));
            }
        }
        // To fall back on the case's composition beside the table's own would give wrong numbers that look right.
        List<Property> compositions =
                present.stream().filter(Variables.COMPOSITIONS::contains).toList();
        if (!compositions.isEmpty()
                && Stream.concat(used.stream(), options.stream()).noneMatch(Variables.COMPOSITIONS::contains)) {
            if (compositions.size() > 1 || compositions.contains(Property.PARTIAL_DENSITY)) {
                throw new HotGasException(
                        location,
                        "the table has a composition in " + Variables.list(compositions)
                                + "; name one in --inputs, or give --X or --Y");
            }
            used.addAll(compositions);
            notes.accept("the composition is taken from the table's " + compositions.get(0) + " columns");
        }
        return used;
    }

    private void refuseMisspelt(List<Property> used) {
        boolean hasComposition =
                Stream.concat(used.stream(), options.stream()).anyMatch(Variables.COMPOSITIONS::contains);
        misnamed.refuseSpecies(used, !hasComposition || picked.isEmpty());
    }

    private void refuseTwice() {
        for (Property variable : chosen) {
            if (options.contains(variable)) {
                throw new HotGasException(
                        location,
                        variable + " is in the table and in --" + variable
                                + "; leave the option out, or name the columns to use with --inputs");
            }
        }
    }

    /** Only the user may leave out a second temperature, and --inputs may have been given for another reason. */
    private void checkOneTemperature(Consumer<String> notes) {
        Optional<Title> unread = columns.all().stream()
                .filter(reading -> Variables.VIBRATIONAL.contains(reading.variable()))
                .map(Reading::title)
                .findFirst()
                .or(misnamed::secondTemperature);
        if (unread.isEmpty()) {
            return;
        }
        if (picked.isEmpty()) {
            throw misnamed.unreadSecondTemperature(unread.get());
        }
        notes.accept(location + ": --inputs leaves out column \"" + unread.get().text()
                + "\", so the gas has one temperature");
    }

    private void addInputs(List<Property> all) {
        boolean seeksTemperature =
                all.contains(Property.ENERGY) || all.contains(Property.ENTHALPY) || all.contains(Property.ENTROPY);
        for (Reading reading : columns.all()) {
            Property variable = reading.variable();
            if (chosen.contains(variable) || variable.equals(GRADIENT)) {
                addInput(reading);
            } else if (seeksTemperature
                    && variable.equals(Property.TEMPERATURE)
                    && reading.source().compareTo(Source.EXACT) <= 0) {
                addInput(reading.as(Property.TEMPERATURE_GUESS));
            } else if (all.contains(Property.VIBRATIONAL_ENERGY) && variable.equals(Property.VIBRATIONAL_TEMPERATURE)) {
                addInput(reading.as(Property.VIBRATIONAL_TEMPERATURE_GUESS));
            }
        }
    }

    private void addInput(Reading reading) {
        Reading first = filled.computeIfAbsent(reading.column(), column -> reading);
        if (first != reading) {
            String name = first.title().text();
            throw new HotGasException(
                    location,
                    "two columns give " + reading.column().id() + ", \"" + name + "\" and \""
                            + reading.title().text() + "\"; "
                            + (name.equals(reading.title().text()) || reading.source() == Source.MAPPED
                                    ? "remove or rename one"
                                    : "pick one, as with "
                                            + ColumnMap.option(reading.column().id(), name)));
        }
        inputs.add(reading);
    }

    /** No rule knows every name that a solver may give its species' columns. */
    private void noteOwnComposition(Consumer<String> notes) {
        List<Title> passed = columns.unknown().stream().map(titles::get).toList();
        if (!passed.isEmpty()) {
            notes.accept(location + ": the case's own composition is used, since no column"
                    + " is named like X_ or Y_ and a species; passing through " + list(passed));
        }
    }

    private void noteOtherNames(Consumer<String> notes) {
        String readings = inputs.stream()
                .filter(reading -> reading.source().compareTo(Source.EXACT) > 0)
                .map(reading ->
                        reading.title().name() + " as " + reading.column().id())
                .collect(Collectors.joining(", "));
        if (!readings.isEmpty()) {
            notes.accept(location + ": reading " + readings);
        }
    }

    private void noteLeftOut(Consumer<String> notes) {
        List<Title> unused = columns.all().stream()
                .filter(reading -> !chosen.contains(reading.variable())
                        && !reading.variable().equals(GRADIENT))
                .map(Reading::title)
                .toList();
        if (picked.isEmpty() && !unused.isEmpty()) {
            List<String> used = Stream.concat(
                            chosen.stream().map(Property::id), options.stream().map(option -> "--" + option))
                    .toList();
            notes.accept(location + ": the state is taken from " + String.join(", ", used) + ", and not from "
                    + list(unused) + "; --inputs picks other columns");
        }
    }

    private static String list(List<Title> some) {
        return some.stream()
                        .limit(MOST_NAMED)
                        .map(title -> "\"" + title.text() + "\"")
                        .collect(Collectors.joining(", "))
                + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
    }
}
