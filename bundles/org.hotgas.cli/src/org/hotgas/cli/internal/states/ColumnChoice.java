package org.hotgas.cli.internal.states;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.text.Names;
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
    private final MisnamedColumns misnamed;
    private final List<Property> options;
    private final List<Property> picked;

    /** The columns that name a part of the state, by index. */
    private final Map<Integer, Column> named = new TreeMap<>();

    private final Map<Integer, Column> inputs = new TreeMap<>();
    private final Set<Column> filled = new HashSet<>();

    /**
     * Makes the choice.
     *
     * @param options the variables that the command line gives
     * @param pickedNames the value of --inputs; empty if it is not given
     */
    ColumnChoice(
            Table table, StateNames names, List<Property> options, List<String> pickedNames, Consumer<String> notes) {
        titles = table.titles();
        location = table.location();
        this.names = names;
        misnamed = new MisnamedColumns(titles, location, names);
        this.options = options;
        picked = pickedNames.stream()
                .filter(name -> !name.equals(GRADIENT.id()))
                .map(this::variable)
                .toList();
        misnamed.refuseLabel();
        findNamed();
        List<Property> chosen = choose(notes);
        refuseMisspelt(chosen);
        refuseTwice(chosen);
        List<Property> all = Stream.concat(chosen.stream(), options.stream()).toList();
        Variables.requireState(
                all,
                location,
                "the columns are " + titles.stream().limit(20).map(Title::text).collect(Collectors.joining(", "))
                        + ". Add one, or give its value as an option",
                "pick the columns to use with --inputs, as in --inputs rho,e,Y");
        if (all.stream().noneMatch(Variables.COMPOSITIONS::contains)) {
            misnamed.refuseComposition();
        }
        if (all.stream().noneMatch(Variables.VIBRATIONAL::contains)) {
            checkOneTemperature(notes);
        }
        boolean seeksTemperature =
                all.contains(Property.ENERGY) || all.contains(Property.ENTHALPY) || all.contains(Property.ENTROPY);
        named.forEach((index, column) -> {
            if (chosen.contains(column.property()) || column.property().equals(GRADIENT)) {
                addInput(index, column);
            } else if (seeksTemperature && column.property().equals(Property.TEMPERATURE) && isExact(index)) {
                addInput(index, Column.of(Property.TEMPERATURE_GUESS));
            } else if (all.contains(Property.VIBRATIONAL_ENERGY)
                    && column.property().equals(Property.VIBRATIONAL_TEMPERATURE)) {
                addInput(index, Column.of(Property.VIBRATIONAL_TEMPERATURE_GUESS));
            }
        });
        noteOtherNames(notes);
        misnamed.refuseAbsentSpecies(inputs.values(), notes);
        if (all.stream().noneMatch(Variables.COMPOSITIONS::contains)) {
            noteOwnComposition(notes);
        }
    }

    /** The input that each of the used columns fills, by index. */
    Map<Integer, Column> inputs() {
        return inputs;
    }

    /** A part of the state that --inputs left out does not pass through: it would be taken for a result. */
    List<Integer> passedThrough() {
        return IntStream.range(0, titles.size())
                .filter(k -> !inputs.containsKey(k) && !(named.containsKey(k) && isExact(k)))
                .boxed()
                .toList();
    }

    private Property variable(String name) {

        List<Property> known = Stream.concat(Variables.SCALARS.stream(), Variables.COMPOSITIONS.stream())
                .toList();
        return known.stream()
                .filter(variable -> variable.id().equals(name))
                .findAny()
                .or(() -> names.meaning(name).map(Column::property))
                .orElseThrow(() -> new HotGasException("--inputs: "
                        + Names.unknown(
                                "input", name, known.stream().map(Property::id).toList())));
    }

    /** Another letter case counts only where the name has no better reading: t beside rho and e is time. */
    private void findNamed() {
        Map<Integer, Column> alike = new TreeMap<>();
        for (int k = 0; k < titles.size(); k++) {
            int index = k;
            String name = titles.get(k).name();
            names.meaning(name).ifPresent(column -> (column.id().equals(name) ? named : alike).put(index, column));
        }
        List<Property> exact = present();
        boolean hasComposition =
                Stream.concat(exact.stream(), options.stream()).anyMatch(Variables.COMPOSITIONS::contains);
        alike.forEach((index, column) -> {
            Property variable = column.property();
            boolean counts = Variables.COMPOSITIONS.contains(variable)
                    ? exact.contains(variable) || picked.contains(variable) || !hasComposition
                    : !exact.contains(variable);
            if (counts) {
                named.put(index, column);
            }
        });
        List<Property> others = Stream.concat(
                        present().stream().filter(variable -> !variable.equals(Property.TEMPERATURE)), options.stream())
                .toList();
        if (Variables.fixing(others) >= 2 && !picked.contains(Property.TEMPERATURE)) {
            named.keySet().removeIf(index -> titles.get(index).name().equals("t"));
        }
    }

    private List<Property> choose(Consumer<String> notes) {
        List<Property> present = present();
        if (picked.isEmpty()) {
            return present;
        }
        List<Property> chosen =
                new ArrayList<>(present.stream().filter(picked::contains).toList());
        for (Property variable : picked) {
            if (!present.contains(variable) && !options.contains(variable)) {
                refuseMisspelt(picked);
                throw new HotGasException(
                        location, "--inputs names " + variable + ", but the table has no such column");
            }
        }
        // To fall back on the case's composition beside the table's own would give wrong numbers that look right.
        List<Property> compositions =
                present.stream().filter(Variables.COMPOSITIONS::contains).toList();
        if (!compositions.isEmpty()
                && Stream.concat(chosen.stream(), options.stream()).noneMatch(Variables.COMPOSITIONS::contains)) {
            if (compositions.size() > 1 || compositions.contains(Property.PARTIAL_DENSITY)) {
                throw new HotGasException(
                        location,
                        "the table has a composition in " + Variables.list(compositions)
                                + "; name one in --inputs, or give --X or --Y");
            }
            chosen.addAll(compositions);
            notes.accept("the composition is taken from the table's " + compositions.get(0) + " columns");
        }
        return chosen;
    }

    private void refuseMisspelt(List<Property> chosen) {
        boolean hasComposition =
                Stream.concat(chosen.stream(), options.stream()).anyMatch(Variables.COMPOSITIONS::contains);
        misnamed.refuseSpecies(named, chosen, !hasComposition || picked.isEmpty());
    }

    private void refuseTwice(List<Property> chosen) {
        for (Property variable : chosen) {
            if (options.contains(variable)) {
                throw new HotGasException(
                        location,
                        variable + " is in the table and in --" + variable
                                + "; leave the option out, or name the columns to use with --inputs");
            }
        }
    }

    /** Only --inputs may leave out a second temperature, and it may have been given for another reason. */
    private void checkOneTemperature(Consumer<String> notes) {
        Optional<Title> unread = named.entrySet().stream()
                .filter(entry -> Variables.VIBRATIONAL.contains(entry.getValue().property()))
                .map(entry -> titles.get(entry.getKey()))
                .findFirst()
                .or(misnamed::secondTemperature);
        if (unread.isEmpty()) {
            return;
        }
        String column = "column \"" + unread.get().text() + "\"";
        if (picked.isEmpty()) {
            throw new HotGasException(
                    location,
                    column
                            + " looks like a second temperature or its energy; name it Tv or ev, or leave it out by naming the other columns with --inputs");
        }
        notes.accept(location + ": --inputs leaves out " + column + ", so the gas has one temperature");
    }

    /** No rule knows every name that a solver may give its species' columns. */
    private void noteOwnComposition(Consumer<String> notes) {
        List<String> passed = passedThrough().stream()
                .map(k -> "\"" + titles.get(k).text() + "\"")
                .toList();
        if (!passed.isEmpty()) {
            notes.accept(location
                    + ": the case's own composition is used, since no column"
                    + " is named like X_ or Y_ and a species; passing through "
                    + String.join(", ", passed.subList(0, Math.min(passed.size(), MOST_NAMED)))
                    + (passed.size() > MOST_NAMED ? " and " + (passed.size() - MOST_NAMED) + " more" : ""));
        }
    }

    private void addInput(int index, Column column) {
        if (!filled.add(column)) {
            throw new HotGasException(
                    location, "two columns give " + titles.get(index).name() + "; remove or rename one");
        }
        inputs.put(index, column);
    }

    private void noteOtherNames(Consumer<String> notes) {
        String readings = inputs.entrySet().stream()
                .filter(entry -> !isExact(entry.getKey()))
                .map(entry -> titles.get(entry.getKey()).name() + " as "
                        + entry.getValue().id())
                .collect(Collectors.joining(", "));
        if (!readings.isEmpty()) {
            notes.accept(location + ": reading " + readings);
        }
    }

    private boolean isExact(int index) {
        String name = titles.get(index).name();
        return names.meaning(name).filter(column -> column.id().equals(name)).isPresent();
    }

    private List<Property> present() {
        return named.values().stream()
                .map(Column::property)
                .filter(variable -> !variable.equals(GRADIENT))
                .distinct()
                .toList();
    }
}
