package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Keq = (p0/RT)^n exp(-sum of nu g/RT), with the ionisation potential depression in g, so that rates vanish at the
 * equilibrium of the gas's own thermodynamics.
 */
@Component(
        service = Model.class,
        property = {"hotgas.id=gibbs", "hotgas.slot=backward"})
public final class GibbsBackward extends DetailedBalance implements Model {
    @Override
    public String id() {
        return "gibbs";
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "kf/Keq, with Keq from the species' Gibbs energies";
    }

    @Override
    Expr lnKeq(Cell cell, Reaction r) {
        Expr t = MassAction.backwardTemperature(cell, r);
        Expr standardConcentration =
                t.reciprocal().times(cell.definition().standardState().pressure() / GAS_CONSTANT);
        List<Expr> terms = new ArrayList<>(List.of(standardConcentration.log().times(MassAction.molesGained(r))));
        Set<String> names = new TreeSet<>(r.reactants().keySet());
        names.addAll(r.products().keySet());
        for (String name : names) {
            List<Expr> gibbs = cell.once(
                    List.of(GibbsBackward.class, name, t),
                    () -> List.of(cell.thermo(cell.species(name)).gibbsOverRt(t)));
            terms.add(gibbs.get(0).times(-MassAction.gain(r, name)));
        }
        // The depression of all steps up to the charge z is z (z + 1)/2 times that of the first.
        double steps = names.stream()
                .map(cell::species)
                .mapToDouble(i -> MassAction.gain(r, i.name()) * i.charge() * (i.charge() + 1) / 2)
                .sum();
        if (steps != 0 && choosesLowering(cell)) {
            terms.add(cell.get(Equilibrium.DEPRESSION).over(t).times(steps));
        }
        return Expr.sum(terms);
    }

    /** A case that makes no choice has no depression, and its rates need no equilibrium bundle. */
    private static boolean choosesLowering(Cell cell) {
        return cell.definition().models().stream()
                .anyMatch(model -> model.slot().equals(Equilibrium.LOWERING_SLOT));
    }
}
