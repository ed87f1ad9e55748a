package org.hotgas.transport.internal;

import java.util.Map;
import java.util.Objects;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** Q11, Q22 and B* of two species from their potentials: Q = pi sigma^2 Omega*(T*, delta*), with T* = kT/epsilon. */
abstract class LennardJonesModel implements Model {
    private static final Map<Integral, Property> FROM_POTENTIALS = Map.of(
            Integral.Q11, Property.intermediate("potential-omega11", Shape.PAIR),
            Integral.Q22, Property.intermediate("potential-omega22", Shape.PAIR),
            Integral.B_STAR, Property.intermediate("potential-bstar", Shape.PAIR));

    /** What the case's model gives for a pair whose species both have potentials. */
    static Expr integral(Integral integral, PairData pair) {
        return pair.cell().get(Objects.requireNonNull(FROM_POTENTIALS.get(integral)), pair.i(), pair.j());
    }

    /** Omega(1,1)*, Omega(2,2)* or B* of a pair. */
    Expr reduced(Integral integral, Cell cell, Expr t, Potential pair) {
        ReducedCurve curve = curve(integral, pair);
        return integral == Integral.B_STAR ? curve.held(t, pair.epsilon()) : curve.continued(t, pair.epsilon());
    }

    /** Monchick and Mason's for two dipoles, and else Neufeld's. */
    static ReducedCurve curve(Integral integral, Potential pair) {
        return pair.isPolar()
                ? StockmayerTable.curve(integral, pair.reducedDipole())
                : NeufeldIntegrals.curve(integral);
    }

    @Override
    public final String slot() {
        return "lennard-jones";
    }

    @Override
    public final void define(Definitions define) {
        define.readsConstants(Potential.KIND, PotentialReader::read);
        FROM_POTENTIALS.forEach(
                (integral, property) -> define.pair(property, (cell, i, j) -> of(integral, cell, i, j)));
    }

    private Expr of(Integral integral, Cell cell, Species i, Species j) {
        Potential pair = Potential.of(i).with(Potential.of(j));
        double epsilon = pair.epsilon();
        Expr t = cell.temperature(i, j);
        Expr value = reduced(integral, cell, t, pair)
                .times(integral == Integral.B_STAR ? 1 : Math.PI * pair.sigma() * pair.sigma())
                .flagOutside(
                        t, ReducedCurve.LOWEST * epsilon, ReducedCurve.HIGHEST * epsilon, beyondTheory(i, j, epsilon));
        return cell.flagged(cell.flagged(value, Potential.set(i), t), Potential.set(j), t);
    }

    private static Flag beyondTheory(Species i, Species j, double epsilon) {
        return Status.EXTRAPOLATED.because(() -> "the Lennard-Jones integrals of the pair " + i.name() + " " + j.name()
                + " are valid from " + Math.round(ReducedCurve.LOWEST * epsilon) + " to "
                + Math.round(ReducedCurve.HIGHEST * epsilon) + " K");
    }
}
