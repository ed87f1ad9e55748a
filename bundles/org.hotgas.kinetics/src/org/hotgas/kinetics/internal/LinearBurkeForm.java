package org.hotgas.kinetics.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Row;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The linear mixture rule in reduced pressure, LMR-R: Singal et al., Proc. Combust. Inst. 40, 105779 (2024). Each
 * collider has an efficiency eps_i(T), relative to the reference collider M, and a rate k_i(T, p) in the pure collider.
 * With eps = sum of x_i eps_i,
 *
 * <pre>k = sum of (x_i eps_i/eps) k_i(T, p eps/eps_i)</pre>
 *
 * <p>A collider with no rate of its own has k_i(T, p) = k_M(T, p eps_i), and a species that is not named is M.
 */
@Component(service = CurveForm.class, property = "hotgas.id=linear-burke")
public final class LinearBurkeForm extends RateForm implements CurveForm {
    static final String ID = "linear-burke";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "the rates in pure colliders, mixed linearly in reduced pressure (LMR-R)";
    }

    @Override
    Curve rate(CoefficientSet set, String unit, Reaction reaction) {
        set.parameters().allowOnly("unit", "low-unit", "Ea-unit");
        Map<String, List<Row>> byName = set.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.parameters().text(Collider.NAME).strip(), LinkedHashMap::new, Collectors.toList()));
        List<Row> reference = byName.remove(Collider.REFERENCE);
        if (reference == null) {
            throw set.parameters()
                    .error("a linear-burke set needs the rate of its reference collider; add rows with collider=\"M\"");
        }
        List<Collider> others = new ArrayList<>();
        byName.forEach((name, rows) -> others.add(Collider.read(name, rows, set, unit, reaction)));
        return new Mixture(Collider.read(Collider.REFERENCE, reference, set, unit, reaction), others);
    }

    /** A case may leave out a collider's species, but a misspelt name would count as M in silence. */
    static List<Problem> unknownColliders(Case gasCase) {
        Set<String> known = new HashSet<>(gasCase.speciesNames());
        known.add(Collider.REFERENCE);
        List<Parameters> rows = gasCase.reactions().stream()
                .flatMap(reaction -> reaction.sets().all().stream())
                .filter(set -> set.form().equals(ID))
                .flatMap(set -> set.rows().stream().map(Row::parameters))
                .filter(row -> row.has(Collider.NAME)
                        && !known.contains(row.text(Collider.NAME).strip()))
                .toList();
        String names =
                rows.stream().map(row -> row.text(Collider.NAME)).distinct().collect(Collectors.joining(", "));
        return rows.stream()
                .limit(1)
                .map(first -> Problem.warning(
                        first.location(),
                        "linear-burke rows are ignored for colliders that the case lacks: " + names
                                + "; if one is misspelt, correct it"))
                .toList();
    }

    private record Mixture(Collider reference, List<Collider> others) implements Curve {
        @Override
        public Expr at(Expr t, Cell cell) {
            return timesExp(t, cell, Expr.of(0));
        }

        @Override
        public Expr timesExp(Expr t, Cell cell, Expr exponent) {
            Set<String> names = new HashSet<>(cell.definition().speciesNames());
            List<Collider> present =
                    others.stream().filter(each -> names.contains(each.name())).toList();
            Function<Collider, Expr> x = each -> cell.x(cell.species(each.name()));
            Function<Collider, Expr> weight =
                    each -> x.apply(each).times(each.efficiency().at(t));
            Expr unnamed = Expr.of(1).minus(Expr.sum(present.stream().map(x).toList()));
            Expr mean = unnamed.plus(Expr.sum(present.stream().map(weight).toList()))
                    .max(Falloff.LEAST);

            List<Expr> likeReference = new ArrayList<>(List.of(unnamed));
            List<Expr> terms = new ArrayList<>();
            for (Collider each : present) {
                if (each.rate().isEmpty()) {
                    likeReference.add(weight.apply(each));
                } else if (each.efficiency().a() > 0) {
                    Expr multiple = mean.over(each.efficiency().at(t));
                    terms.add(weight.apply(each).times(each.rate().get().timesExp(t, multiple, cell, exponent)));
                }
            }
            terms.add(
                    Expr.sum(likeReference).times(reference.rate().orElseThrow().timesExp(t, mean, cell, exponent)));
            return Expr.sum(terms).over(mean);
        }

        @Override
        public List<Problem> warnings() {
            return Stream.concat(Stream.of(reference), others.stream())
                    .flatMap(each -> each.warnings().stream())
                    .toList();
        }
    }
}
