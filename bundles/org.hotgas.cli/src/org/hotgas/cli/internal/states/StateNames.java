package org.hotgas.cli.internal.states;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.api.text.Names;
import org.hotgas.report.table.Vocabulary;

/** What the names in a table's header mean for one gas. */
final class StateNames implements Vocabulary {
    /** Solvers' names for Tv, such as Temperature_ve, T_vib and "vibrational temperature". */
    private static final Pattern VIBRATIONAL =
            Pattern.compile("(?i)T(emp|emperature)?[-_ ]?v(e|ib)?|vib(rational)?([-_ ]electronic)?[-_ ]?temperature");

    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[CHON])_\\{?(\\d++)}?");

    private final List<String> species;
    private final Map<String, Column> exact = new LinkedHashMap<>();
    private final Map<String, List<Column>> folded = new HashMap<>();

    StateNames(List<String> species) {
        this.species = species;
        Variables.SCALARS.forEach(variable -> add(Column.of(variable)));
        Variables.COMPOSITIONS.forEach(basis -> species.forEach(name -> add(Column.of(basis, name))));
        species.forEach(name -> add(Column.of(Property.MOLE_FRACTION_GRADIENT, name)));
    }

    /** The input of this name, the only one that differs from it in letter case alone, or Tv for a name of that. */
    Optional<Column> meaning(String name) {
        return input(name).or(() -> Optional.of(Column.of(Property.VIBRATIONAL_TEMPERATURE))
                .filter(column -> VIBRATIONAL.matcher(name).matches()));
    }

    /** The input of this name, or the only one that differs from it in letter case alone. */
    Optional<Column> input(String name) {
        List<Column> alike = alike(name);
        return Optional.ofNullable(exact.get(name))
                .or(() -> alike.size() == 1 ? alike.stream().findAny() : Optional.empty());
    }

    /** The input to which solvers give this name. */
    Optional<Column> solversMeaning(String name) {
        return SolverNames.scalar(name).map(variable -> Column.of(variable)).or(() -> SolverNames.amount(name)
                .flatMap(amount -> species(amount.subject()).map(found -> Column.of(amount.basis(), found))));
    }

    /** The names of all inputs. */
    List<String> inputs() {
        return List.copyOf(exact.keySet());
    }

    List<String> allSpecies() {
        return species;
    }

    @Override
    public Optional<String> unitOf(String name) {
        return meaning(name).or(() -> solversMeaning(name)).map(column -> column.property()
                .unit());
    }

    @Override
    public boolean isWord(String name) {
        return SolverNames.scalar(name).isPresent();
    }

    @Override
    public String expected() {
        return "columns among " + Variables.list(Variables.SCALARS) + ", and species like Y_" + species.get(0)
                + "; give other names as in --column T=NAME";
    }

    /** Whether several inputs differ from this name in letter case alone, as Y_CO and Y_Co do from y_co. */
    boolean isAmbiguous(String name) {
        return alike(name).size() > 1;
    }

    /** The composition whose columns begin like this name, in either letter case. */
    static Optional<Property> family(String name) {
        return Variables.COMPOSITIONS.stream()
                .filter(basis -> fold(name).startsWith(fold(basis.prefix()) + "_"))
                .findAny();
    }

    /** What is wrong with a name that begins like a composition's columns, and is none of them. */
    String misspelt(String name, Property family) {
        if (isAmbiguous(name)) {
            return "column \"" + name + "\" is ambiguous, since species differ in letter case alone; write "
                    + alike(name).stream().map(Column::id).collect(Collectors.joining(" or "));
        }
        String prefix = family.prefix() + "_";
        String hint = Names.nearest(name.substring(prefix.length()), species)
                .map(near -> "did you mean \"" + prefix + near + "\"? Then give "
                        + ColumnMap.option(prefix + near, name) + ". If it is no species,")
                .orElse("if it is no species,");
        return "column \"" + name + "\" names no species of this gas; " + hint + " pass it through with "
                + ColumnMap.option(ColumnMap.NONE, name);
    }

    /** The species of this name, or the only one that differs from it in letter case alone. Brackets may be angled. */
    Optional<String> species(String name) {
        String prefix = Property.MOLE_FRACTION.prefix() + "_";
        return input(prefix + name)
                .or(() -> input(prefix + name.replace('<', '(').replace('>', ')')))
                .map(found -> found.subjects().get(0));
    }

    /** The first species of this name in any letter case, or with subscripts as in N_2. */
    Optional<String> anySpecies(String name) {
        return species(name)
                .or(() -> species(SUBSCRIPT.matcher(name).replaceAll("$1")))
                .or(() -> alike(Property.MOLE_FRACTION.prefix() + "_" + name).stream()
                        .map(found -> found.subjects().get(0))
                        .findFirst());
    }

    private List<Column> alike(String name) {
        return folded.getOrDefault(fold(name), List.of());
    }

    private void add(Column column) {
        exact.put(column.id(), column);
        folded.computeIfAbsent(fold(column.id()), name -> new ArrayList<>()).add(column);
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
