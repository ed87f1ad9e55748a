package org.hotgas.transport.internal;

import static org.hotgas.transport.internal.Integral.B_STAR;
import static org.hotgas.transport.internal.Integral.Q11;
import static org.hotgas.transport.internal.Integral.Q22;

import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Rough collision integrals, by the kind of pair. Equation numbers are those of Gupta et al., NASA RP-1232. */
@Component(
        service = Model.class,
        property = {"hotgas.id=estimate", "hotgas.slot=missing-pairs"})
public final class EstimatedPairs extends MissingPairs implements Model {
    /** m2. */
    private static final double SQUARE_ANGSTROM = 1e-20;
    /** Q22/Q11 of two neutral species: 5/6 of the ratio 1.32 below eq. 20. */
    private static final double NEUTRAL_A_STAR = 1.1;
    /** B* of two neutral species: that of a repulsion as the inverse eighth power is 1.146. */
    private static final double NEUTRAL_B_STAR = 1.15;
    /** m2. The cross sections of air's species for electrons lie within a factor of ten of this. */
    private static final double ELECTRON_CROSS_SECTION = 10 * SQUARE_ANGSTROM;

    @Override
    public String id() {
        return "estimate";
    }

    @Override
    public String description() {
        return "rough rules stand in for the collision data that a pair lacks, and results are flagged as estimated";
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
        if (CoulombModel.areCharged(i, j)) {
            return twoCharges(integral, pair);
        }
        if (i.isElectron() || j.isElectron()) {
            return electronAndNeutral(integral, pair);
        }
        return i.charge() == j.charge() ? twoNeutrals(integral, pair) : ionAndNeutral(integral, pair);
    }

    /** Eqs. 23 and 43, with the B* of table X. The other Coulomb models leave no such pair without data. */
    private static Expr twoCharges(Integral integral, PairData pair) {
        if (integral == B_STAR) {
            return Expr.of(1.5625);
        }
        double q22 = pair.i().isElectron() || pair.j().isElectron() ? 1.29 : 1.36;
        return CoulombModel.closestApproach(pair.cell().temperature(pair.i(), pair.j()))
                .times(pair.i().charge() * pair.j().charge())
                .pow(2)
                .times(GuptaCoulomb.logarithm(pair.cell(), pair.cell().temperature(pair.i(), pair.j())))
                .times(integral == Q11 ? 0.795 : q22);
    }

    /** Isotropic scattering, at a rate that does not depend on the energy. */
    private static Expr electronAndNeutral(Integral integral, PairData pair) {
        if (integral == B_STAR) {
            return Expr.of(1);
        }
        Integral other = integral == Q11 ? Q22 : Q11;
        return pair.holds(other.kind()) ? pair.get(other) : Expr.of(ELECTRON_CROSS_SECTION);
    }

    /** Eq. 44b gives Q22 alone: the Q11 of two like atoms may be that of exchange, and several times larger. */
    private static Expr twoNeutrals(Integral integral, PairData pair) {
        if (integral == B_STAR) {
            return Expr.of(NEUTRAL_B_STAR);
        }
        if (integral == Q11) {
            return pair.get(Q22).over(NEUTRAL_A_STAR);
        }
        Cell cell = pair.cell();
        Species i = pair.i();
        Species j = pair.j();
        if (i == j && SpeciesTransport.has(cell, i, SpeciesTransport.VISCOSITY_SET)) {
            return SpeciesTransport.omega22FromViscosity(cell, i);
        }
        if (pair.holds(Q11.kind())) {
            return pair.get(Q11).times(NEUTRAL_A_STAR);
        }
        if (i == j) {
            throw new HotGasException(
                    i.location(),
                    "missing-pairs=estimate has nothing from which to tell the size of " + i.name()
                            + "; give it a set for \"viscosity\" or \"potential\", or the pair " + i.name() + " "
                            + i.name()
                            + " one for \"omega22\"");
        }
        return Q22.of(cell, i, i).sqrt().plus(Q22.of(cell, j, j).sqrt()).pow(2).over(4);
    }

    /**
     * Eq. 44a, with the constants that tables VIII-X have for every such pair without data. The energy of polarisation
     * goes as the square of the charge, so T/Z^2 stands for T.
     */
    private static Expr ionAndNeutral(Integral integral, PairData pair) {
        if (integral == B_STAR) {
            return Expr.of(1.213);
        }
        int charge = pair.i().charge() + pair.j().charge();
        Expr t = pair.cell().temperature(pair.i(), pair.j());
        Expr elastic = t.over(charge * charge).pow(-0.4).times((integral == Q11 ? 947.9 : 876.6) * SQUARE_ANGSTROM);
        if (Math.abs(charge) == 1 && pair.i().elements().equals(pair.j().elements())) {
            // Exchange turns a path through pi, which Q22 does not see.
            return integral == Q11 ? elastic.max(exchange(t, pair.i())) : elastic;
        }
        if (integral == Q11) {
            return pair.holds(Q22.kind()) ? pair.get(Q22).times(947.9 / 876.6) : elastic;
        }
        return pair.holds(Q11.kind()) ? pair.get(Q11).times(876.6 / 947.9) : elastic;
    }

    /**
     * Resonant charge exchange between an ion and its parent: Yos, AVCO RAD-TM-63-7 (1963), eq. 13, with the means of
     * his constants for H, N, O and NO.
     */
    private static Expr exchange(Expr t, Species species) {
        double a = 18.5;
        double b = 1.8;
        return t.over(1000 * species.molarMass())
                .log()
                .over(StrictMath.log(10))
                .polynomial(39.8 * b * b - 17.8 * a * b + 2 * a * a, 8.92 * b * b - 2 * a * b, b * b / 2)
                .times(SQUARE_ANGSTROM);
    }
}
