package org.hotgas.transport.internal;

import static org.hotgas.transport.internal.Integral.B_STAR;
import static org.hotgas.transport.internal.Integral.Q11;
import static org.hotgas.transport.internal.Integral.Q22;

import java.util.function.UnaryOperator;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Collision integrals from the species' polarisabilities, by the kind of pair. What a case does hold on a pair or on
 * its species comes first.
 */
@Component(
        service = Model.class,
        property = {"hotgas.id=estimate", "hotgas.slot=missing-pairs"})
public final class EstimatedPairs extends MissingPairs implements Model {
    /** m2. */
    private static final double SQUARE_ANGSTROM = 1e-20;

    /** Q22/Q11 of elastic collisions, and the two B*: Wright et al., AIAA J. 43, 2558 (2005) and 45, 281 (2007). */
    private static final double A_STAR = 1.1;

    private static final double NEUTRAL_B_STAR = 1.15;
    private static final double ION_B_STAR = 1.2;

    /** An electron's cross section over alpha^(2/3): about the median of the published pairs at 10,000 K. */
    private static final double ELECTRON_SIZE = 7;

    /** Q11/pi of charge exchange between N and N+ in square angstrom, by ln T: Bruno et al., ESA STR-256 (2008). */
    private static final double[] NITROGEN_EXCHANGE = {65.8423, -4.5492, 0.078608};

    /** In cubic angstrom: where the power law below has the size of that curve. */
    private static final double EXCHANGE_POLARIZABILITY = 1.4;

    /** Our correlation of the published exchange of six atoms, and the share of it that six diatomic molecules have. */
    private static final double EXCHANGE_EXPONENT = 0.4;

    private static final double MOLECULAR_EXCHANGE = 0.7;

    @Override
    public String id() {
        return "estimate";
    }

    @Override
    public String description() {
        return "a pair that lacks collision data is estimated from polarisabilities, and results are flagged as estimated";
    }

    @Override
    Expr standIn(Integral integral, PairData pair) {
        String names = pair.i().name() + " " + pair.j().name();
        return byKind(integral, pair)
                .flagAlways(Status.ESTIMATED.because(
                        () -> "missing-pairs=estimate stands in for the data of the pair " + names));
    }

    private static Expr byKind(Integral integral, PairData pair) {
        Species i = pair.i();
        Species j = pair.j();
        if (i.charge() == j.charge()) {
            return twoNeutrals(integral, pair);
        }
        Species neutral = i.charge() == 0 ? i : j;
        Species charged = neutral == i ? j : i;
        if (charged.isElectron()) {
            return electronAndNeutral(integral, pair, neutral);
        }
        return CoulombModel.chosen(pair.cell().definition()).equals(GuptaCoulomb.ID)
                ? GuptaEstimates.ionAndNeutral(integral, pair)
                : ionAndNeutral(integral, pair, charged, neutral);
    }

    /** Isotropic scattering by a hard sphere, whose volume follows the polarisability. */
    private static Expr electronAndNeutral(Integral integral, PairData pair, Species neutral) {
        if (integral == B_STAR) {
            return Expr.of(1);
        }
        Integral other = integral == Q11 ? Q22 : Q11;
        return pair.holds(other.kind())
                ? pair.get(other)
                : Expr.of(ELECTRON_SIZE
                        * StrictMath.pow(Polarizability.of(neutral).volume(), 2.0 / 3)
                        * SQUARE_ANGSTROM);
    }

    /** Like pairs are combined for Q22 alone: the Q11 of two like atoms may be that of exchange. */
    private static Expr twoNeutrals(Integral integral, PairData pair) {
        if (integral == B_STAR) {
            return Expr.of(NEUTRAL_B_STAR);
        }
        Cell cell = pair.cell();
        Species i = pair.i();
        Species j = pair.j();
        boolean combined = i != j && combinesBetter(cell, i, j);
        boolean byViscosity = i == j && SpeciesTransport.has(cell, i, SpeciesTransport.VISCOSITY_SET);
        if (integral == Q11 && (combined || byViscosity || pair.holds(Q22.kind()))) {
            return pair.get(Q22).over(A_STAR);
        }
        if (byViscosity) {
            return SpeciesTransport.omega22FromViscosity(cell, i);
        }
        if (pair.holds(Q11.kind())) {
            return pair.get(Q11).times(A_STAR);
        }
        if (combined) {
            return Q22.of(cell, i, i)
                    .sqrt()
                    .plus(Q22.of(cell, j, j).sqrt())
                    .pow(2)
                    .over(4);
        }
        return at(pair, pirani(PiraniPotential.ofNeutrals(Polarizability.of(i), Polarizability.of(j)), integral));
    }

    /** A known size is better than any estimate, unless the other species has only a known polarisability. */
    private static boolean combinesBetter(Cell cell, Species i, Species j) {
        return hasSize(cell, i)
                ? hasSize(cell, j) || Polarizability.known(i).isEmpty()
                : hasSize(cell, j) && Polarizability.known(j).isEmpty();
    }

    private static boolean hasSize(Cell cell, Species i) {
        PairData like = new PairData(cell, i, i);
        return like.holds(Q22.kind())
                || like.hasPotentials()
                || SpeciesTransport.has(cell, i, SpeciesTransport.VISCOSITY_SET);
    }

    private static Expr ionAndNeutral(Integral integral, PairData pair, Species ion, Species neutral) {
        if (integral == B_STAR) {
            return Expr.of(ION_B_STAR);
        }
        Polarizability target = Polarizability.of(neutral);
        int charge = Math.abs(ion.charge());
        int l = integral == Q11 ? 1 : 2;
        UnaryOperator<Expr> elastic = Polarizability.ofIon(ion)
                .map(own -> pirani(PiraniPotential.ofIon(own.volume(), charge, target.volume()), integral))
                .orElseGet(() -> CollisionFitForm.langevin(target.volume(), l, l, charge));
        if (charge == 1 && ion.elements().equals(neutral.elements())) {
            // Exchange turns a path through pi, which Q22 does not see.
            return at(pair, integral == Q11 ? t -> withExchange(elastic.apply(t), t, neutral) : elastic);
        }
        if (integral == Q11 && pair.holds(Q22.kind())) {
            return pair.get(Q22).over(A_STAR);
        }
        return pair.holds(Q11.kind()) ? pair.get(Q11).times(A_STAR) : at(pair, elastic);
    }

    /** Murphy's rule: the two add in quadrature. */
    private static Expr withExchange(Expr elastic, Expr t, Species parent) {
        Expr exchange = t.log()
                .polynomial(NITROGEN_EXCHANGE)
                .times(StrictMath.pow(Polarizability.of(parent).volume() / EXCHANGE_POLARIZABILITY, EXCHANGE_EXPONENT))
                .times(parent.atoms() > 1 ? MOLECULAR_EXCHANGE : 1);
        return elastic.pow(2).plus(exchange.pow(2)).sqrt();
    }

    private static UnaryOperator<Expr> pirani(PiraniPotential potential, Integral integral) {
        return potential.integral(integral == Q11 ? 11 : 22).orElseThrow();
    }

    /** In m2 with pi, from a formula in square angstrom without it. */
    private static Expr at(PairData pair, UnaryOperator<Expr> formula) {
        return formula.apply(pair.cell().temperature(pair.i(), pair.j())).times(Math.PI * SQUARE_ANGSTROM);
    }
}
