package org.hotgas.equilibrium.internal;

import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;

/**
 * A reactant-only species as the solver sees it: with a Gibbs energy so high that none of it stays, unless no other
 * species can take its elements.
 */
record Reactant(SpeciesThermo thermo) implements SpeciesThermo {
    /** In K, over R: more than it takes to split a molecule of a hundred atoms. */
    private static final double ENTHALPY = 1e7;

    /** Over R: it keeps the fraction far below the smallest double at any temperature. */
    private static final double ENTROPY = -1000;

    @Override
    public Expr cpOverR(Expr t) {
        return thermo.cpOverR(t);
    }

    @Override
    public Expr enthalpyOverR(Expr t) {
        return thermo.enthalpyOverR(t);
    }

    @Override
    public Expr entropyOverR(Expr t) {
        return thermo.entropyOverR(t);
    }

    @Override
    public Expr gibbsOverRt(Expr t) {
        return thermo.gibbsOverRt(t).plus(t.reciprocal().times(ENTHALPY)).minus(ENTROPY);
    }

    @Override
    public double lowestTemperature() {
        return 0;
    }

    @Override
    public double highestTemperature() {
        return Double.MAX_VALUE;
    }
}
