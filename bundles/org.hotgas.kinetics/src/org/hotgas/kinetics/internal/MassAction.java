package org.hotgas.kinetics.internal;

import static org.hotgas.api.Property.BACKWARD_RATE;
import static org.hotgas.api.Property.FORWARD_RATE;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRODUCTION;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.hotgas.api.Problem;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** The law of mass action: Gupta et al., NASA RP-1232, eq. 2. */
@Component(property = "hotgas.id=mass-action")
public final class MassAction implements Model {
    /** A forward rate that was fitted for its reverse at another temperature says so with this attribute. */
    static final String BACKWARD_Q = "backward-q";

    static final SetKind FORWARD = new SetKind("forward", Shape.REACTION, "s-1", r -> 1 - forwardOrder(r));
    static final SetKind BACKWARD = new SetKind("backward", Shape.REACTION, "s-1", r -> 1 - backwardOrder(r));
    static final SetKind REVERSE = new SetKind("reverse", Shape.REACTION, "s-1", r -> 1 - backwardOrder(r));
    static final SetKind KEQ = new SetKind("keq", Shape.REACTION, "", MassAction::molesGained);

    /** Forward less backward, in mol/(m3 s). */
    static final Property PROGRESS = Property.intermediate("rate-of-progress", Shape.REACTION);

    @Override
    public String id() {
        return "mass-action";
    }

    @Override
    public void define(Definitions define) {
        List.of(FORWARD, BACKWARD, REVERSE, KEQ).forEach(define::reads);
        Falloff.declare(define);
        define.reaction(FORWARD_RATE, (cell, r) -> {
            Expr t = controlling(cell, r.options().forwardQ());
            return cell.curve(FORWARD, r).at(t, cell).times(Falloff.factor(cell, r, t));
        });
        define.reaction(PROGRESS, MassAction::progress);
        define.species(PRODUCTION, (cell, i) -> cell.once(PRODUCTION, () -> production(cell))
                .get(cell.species().indexOf(i)));
    }

    @Override
    public List<Problem> warnings(Case gasCase) {
        List<Problem> problems = new ArrayList<>(RepeatedReactions.warnings(gasCase));
        problems.addAll(LinearBurkeForm.unknownColliders(gasCase));
        gasCase.reactions().forEach(r -> RateChecks.fault(r)
                .ifPresent(fault -> problems.add(Problem.error(r.location(), "reaction " + r.id() + " " + fault))));
        return problems;
    }

    private static List<Expr> production(Cell cell) {
        Map<String, List<Expr>> terms = new HashMap<>();
        for (Reaction r : cell.definition().reactions()) {
            r.species().stream().filter(name -> gain(r, name) != 0).forEach(name -> terms.computeIfAbsent(
                            name, key -> new ArrayList<>())
                    .add(cell.get(PROGRESS, r).times(gain(r, name))));
        }
        return cell.species().stream()
                .map(i -> Expr.sum(terms.getOrDefault(i.name(), List.of())).times(i.molarMass()))
                .toList();
    }

    /** The backward coefficient: a reaction's own {@code reverse} set, or else what a model gives at a temperature. */
    static Expr backwardRate(Cell cell, Reaction r, UnaryOperator<Expr> ofModel) {
        if (!r.reversible()) {
            return Expr.of(0);
        }
        Expr t = backwardTemperature(cell, r);
        return (has(r, REVERSE) ? cell.curve(REVERSE, r).at(t, cell) : ofModel.apply(t))
                .times(Falloff.factor(cell, r, t));
    }

    static boolean has(Reaction r, SetKind kind) {
        return r.sets().chosen(kind.id()).isPresent();
    }

    /** Where the backward rate and the equilibrium constant are taken. */
    static Expr backwardTemperature(Cell cell, Reaction r) {
        OptionalDouble ofRate = r.sets().chosen("forward").map(CoefficientSet::parameters).stream()
                .filter(given -> given.has(BACKWARD_Q))
                .mapToDouble(given -> given.number(BACKWARD_Q))
                .findAny();
        return controlling(
                cell, r.options().backwardQ().isPresent() ? r.options().backwardQ() : ofRate);
    }

    /** T^q Tv^(1-q). */
    private static Expr controlling(Cell cell, OptionalDouble stated) {
        double q = stated.orElse(1);
        Expr t = cell.get(TEMPERATURE);
        Expr tv = cell.get(VIBRATIONAL_TEMPERATURE);
        if (q == 1 || !cell.hasTwoTemperatures()) {
            return t;
        }
        return q == 0 ? tv : t.log().times(q).plus(tv.log().times(1 - q)).exp();
    }

    /** The rate of progress over the third body's concentration, if that is a factor of it. */
    static Expr net(Cell cell, Reaction r) {
        return cell.get(FORWARD_RATE, r)
                .times(concentrations(cell, orders(r.reactants(), r.options().orders())))
                .minus(cell.get(BACKWARD_RATE, r)
                        .times(concentrations(
                                cell, orders(r.products(), r.options().backwardOrders()))));
    }

    private static Expr progress(Cell cell, Reaction r) {
        return hasFactorM(r) ? net(cell, r).times(thirdBody(cell, r)) : net(cell, r);
    }

    static boolean hasFactorM(Reaction r) {
        return r.thirdBody().isPresent() && !r.options().isFalloff();
    }

    private static Map<String, Double> orders(Map<String, Double> side, Map<String, Double> stated) {
        Map<String, Double> orders = new TreeMap<>(side);
        orders.putAll(stated);
        return orders;
    }

    private static Expr concentrations(Cell cell, Map<String, Double> orders) {
        Expr product = Expr.of(1);
        for (Map.Entry<String, Double> term : orders.entrySet()) {
            double order = term.getValue();
            Expr c = concentration(cell, cell.species(term.getKey()));
            // Other powers, or their slopes, have no value at zero and below.
            boolean whole = order >= 0 && order == Math.rint(order);
            product = product.times(whole ? c.pow(order) : Expr.of(0).ifBelow(c, c.pow(order), Expr.of(0)));
        }
        return product;
    }

    /** The concentration of M. All reactions share the sum over all species, so each costs only its exceptions. */
    static Expr thirdBody(Cell cell, Reaction r) {
        ThirdBody body = r.thirdBody().orElseThrow();
        List<Expr> terms = new ArrayList<>();
        if (body.defaultEfficiency() != 0) {
            terms.add(totalConcentration(cell).times(body.defaultEfficiency()));
        }
        body.efficiencies()
                .forEach((name, efficiency) -> terms.add(
                        concentration(cell, cell.species(name)).times(efficiency - body.defaultEfficiency())));
        return Expr.sum(terms);
    }

    static Expr totalConcentration(Cell cell) {
        return cell.once(ThirdBody.class, () -> List.of(cell.sum(i -> concentration(cell, i))))
                .get(0);
    }

    static Expr concentration(Cell cell, Species i) {
        return cell.get(PARTIAL_DENSITY, i).over(i.molarMass());
    }

    /** The moles of a species that a reaction makes. */
    static double gain(Reaction r, String species) {
        return r.products().getOrDefault(species, 0.0) - r.reactants().getOrDefault(species, 0.0);
    }

    static double molesGained(Reaction r) {
        return total(r.products()) - total(r.reactants());
    }

    static double forwardOrder(Reaction r) {
        return total(orders(r.reactants(), r.options().orders())) + (hasFactorM(r) ? 1 : 0);
    }

    private static double backwardOrder(Reaction r) {
        return total(orders(r.products(), r.options().backwardOrders())) + (hasFactorM(r) ? 1 : 0);
    }

    private static double total(Map<String, Double> side) {
        return side.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
