package org.hotgas.core.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.api.text.Names;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;
import org.hotgas.formula.graph.Node;
import org.hotgas.formula.graph.Share;

/** Builds the formulas of one request, each once, by asking the models that define them. */
final class GasCell implements Cell {
    private final BoundCase bound;
    private final boolean equilibrium;
    private final Set<Property> inputs = new HashSet<>();
    private final Map<Key, Expr> variables = new HashMap<>();
    private final Map<Key, Expr> built = new HashMap<>();
    private final Map<Object, List<Expr>> groups = new HashMap<>();
    private final Set<Key> building = new LinkedHashSet<>();

    private record Key(Property property, List<String> subjects) {}

    GasCell(BoundCase bound, List<Column> inputColumns) {
        this(bound, false);
        inputColumns.forEach(column -> give(new Key(column.property(), column.subjects()), Node.variable()));
    }

    private GasCell(BoundCase bound, boolean equilibrium) {
        this.bound = bound;
        this.equilibrium = equilibrium;
    }

    private void give(Key key, Expr value) {
        inputs.add(key.property());
        variables.putIfAbsent(key, value);
    }

    /** The cell in equilibrium: as if its T, rho and Y were inputs too. Values that were given keep their digits. */
    GasCell equilibrated() {
        if (hasTwoTemperatures()) {
            throw new HotGasException(
                    "a gas in equilibrium has one temperature; leave out Tv and ev, or keep the composition frozen");
        }
        if (bound.formulas().formula(Equilibrium.TEMPERATURE).isEmpty()) {
            throw new HotGasException("no equilibrium solver is installed; add the bundle org.hotgas.equilibrium");
        }
        GasCell cell = new GasCell(bound, true);
        variables.forEach((key, value) -> {
            if (key.subjects().isEmpty() || key.property().equals(Property.MOLE_FRACTION_GRADIENT)) {
                cell.give(key, value);
            }
        });
        cell.give(new Key(Property.TEMPERATURE, List.of()), get(Equilibrium.TEMPERATURE));
        cell.give(new Key(Property.DENSITY, List.of()), get(Equilibrium.DENSITY));
        for (Species each : species()) {
            cell.give(new Key(Property.MASS_FRACTION, List.of(each.name())), get(Equilibrium.MASS_FRACTION, each));
        }
        return cell;
    }

    @Override
    public boolean isEquilibrium() {
        return equilibrium;
    }

    @Override
    public Flag lacks(String species, String why) {
        String gas =
                bound.gasWith(species).map(name -> " (" + name + " has it)").orElse("");
        return Status.INCOMPLETE.because(() -> "the case lacks " + species + ", " + why + gas);
    }

    Expr variable(Column column) {
        return variable(new Key(column.property(), column.subjects()));
    }

    private Expr variable(Key key) {
        Expr variable = variables.get(key);
        if (variable == null) {
            throw new IllegalArgumentException(key.property() + " is not an input of this request");
        }
        return variable;
    }

    Expr get(Column column) {
        List<String> subjects = column.subjects();
        return get(
                column.property(), subjects.size() == 2 ? bound.inOrder(subjects.get(0), subjects.get(1)) : subjects);
    }

    private Expr get(Property property, Shape shape, List<String> subjects) {
        if (property.shape() != shape) {
            throw new IllegalArgumentException(property + " belongs to " + property.shape() + ", not to " + shape);
        }
        return get(property, subjects);
    }

    private Expr get(Property property, List<String> subjects) {
        Key key = new Key(property, subjects);
        if (subjects.isEmpty() && isInput(property)) {
            return variable(key);
        }
        Expr known = built.get(key);
        if (known != null) {
            return known;
        }
        Formulas.Formula formula = bound.formulas()
                .formula(property)
                .orElseThrow(() -> new HotGasException(bound.lacking()
                        .bundle("property", property.id())
                        .map(bundle -> Lacking.needs(property.id(), bundle))
                        .orElse("no chosen model gives " + property
                                + "; \"hotgas list models\" shows those that are installed")));
        if (!building.add(key)) {
            throw new HotGasException("the chosen models define " + property + " by itself, through "
                    + building.stream().map(Key::property).toList());
        }
        try {
            Expr expr = formula.of(this, subjects);
            if (property.equals(Property.PARTIAL_DENSITY)) {
                // A node of its own even where it is the input, so that it can be a share's amount.
                expr = expr.times(1);
            }
            built.put(key, expr);
            return expr;
        } finally {
            building.remove(key);
        }
    }

    /**
     * The species as shares of the mixture; none if the composition is the case's own, whose fractions are constants.
     * Rates are formed from partial densities, and a trace of those may be all that a rate depends on.
     */
    List<Share> shares() {
        return StateInputs.COMPOSITIONS.stream()
                .filter(this::isInput)
                .limit(1)
                .flatMap(given -> species().stream()
                        .map(i -> new Share(
                                x(i),
                                input(given, i),
                                built.getOrDefault(
                                        new Key(Property.PARTIAL_DENSITY, List.of(i.name())), Node.variable()),
                                !i.isElectron())))
                .toList();
    }

    boolean hasComposition() {
        return StateInputs.COMPOSITIONS.stream().anyMatch(this::isInput)
                || definition().composition().isPresent()
                || species().size() == 1;
    }

    Reaction reaction(String id) {
        return bound.reaction(id).orElseThrow();
    }

    @Override
    public Case definition() {
        return bound.definition();
    }

    @Override
    public Species species(String name) {
        return bound.species(name)
                .orElseThrow(() -> new HotGasException(
                        Names.unknown("species", name, definition().speciesNames())));
    }

    @Override
    public boolean isInput(Property property) {
        return inputs.contains(property);
    }

    @Override
    public Expr input(Property property, Species species) {
        return variable(new Key(property, List.of(species.name())));
    }

    @Override
    public Expr get(Property property) {
        return get(property, Shape.MIXTURE, List.of());
    }

    @Override
    public Expr get(Property property, Species species) {
        return get(property, Shape.SPECIES, List.of(species.name()));
    }

    @Override
    public Expr get(Property property, Species i, Species j) {
        return get(property, Shape.PAIR, bound.inOrder(i.name(), j.name()));
    }

    @Override
    public Expr get(Property property, Reaction reaction) {
        return get(property, Shape.REACTION, List.of(reaction.id()));
    }

    @Override
    public List<Expr> once(Object key, Supplier<List<Expr>> formulas) {
        List<Expr> known = groups.get(key);
        if (known == null) {
            known = List.copyOf(formulas.get());
            groups.put(key, known);
        }
        return known;
    }

    @Override
    public SpeciesThermo thermo(Species species) {
        return bound.thermo(species)
                .orElseThrow(() -> missing(SetKind.THERMO, "the species " + species.name(), species.location()));
    }

    @Override
    public Sets sets(Species i, Species j) {
        return bound.pair(i.name(), j.name()).map(Pair::sets).orElse(Sets.NONE);
    }

    @Override
    public Curve curve(SetKind kind, Species species) {
        return bound.curve(kind, List.of(species.name()))
                .orElseThrow(() -> missing(kind.id(), "the species " + species.name(), species.location()));
    }

    @Override
    public Curve curve(SetKind kind, Species i, Species j) {
        List<String> names = bound.inOrder(i.name(), j.name());
        return bound.curve(kind, names)
                .orElseThrow(() -> missing(
                        kind.id(),
                        "the pair " + String.join(" ", names),
                        bound.pair(i.name(), j.name())
                                .map(Pair::location)
                                .orElse(new Location(definition().location().file(), 0))));
    }

    @Override
    public Curve curve(SetKind kind, Reaction reaction) {
        return bound.curve(kind, List.of(reaction.id()))
                .orElseThrow(() -> missing(kind.id(), "reaction " + reaction.id(), reaction.location()));
    }

    @Override
    public Expr flagged(Expr value, CoefficientSet set, Expr temperature) {
        return new SetFlags(definition(), set).on(value, temperature);
    }

    private HotGasException missing(String kind, String holder, Location location) {
        String wanted = building.stream()
                .map(key -> key.property())
                .filter(Property::isPublic)
                .findFirst()
                .map(Property::id)
                .orElse("equilibrium");
        return new HotGasException(
                location,
                wanted + " needs a set for \"" + kind + "\" of " + holder + ", and there is none; add one, choose"
                        + " another model, or leave out " + wanted);
    }
}
