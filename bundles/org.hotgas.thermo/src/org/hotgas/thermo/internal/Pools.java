package org.hotgas.thermo.internal;

import static org.hotgas.api.Property.VIBRATIONAL_ENERGY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.function.Function;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;

/**
 * The functions of state with the energy in two pools: Gupta et al., NASA RP-1232, eqs. 14-16. Translation and rotation
 * of heavy particles are fully excited, at T. All else is vibrational and electronic, at Tv.
 */
record Pools(Cell cell) {
    /** K; the vibrational and electronic energy is counted from here. */
    private static final double DATUM = 298.15;

    /** The part of a species' cv/R that follows T. */
    static double heavyCvOverR(Species i) {
        return i.isElectron() ? 0 : 1.5 + i.rotationalCpOverR();
    }

    /** The part of a species' cp/R that follows T. */
    static double heavyCpOverR(Species i) {
        return i.isElectron() ? 0 : heavyCvOverR(i) + 1;
    }

    static Expr vibrationalOverR(SpeciesThermo thermo, Species i, Expr tv) {
        return thermo.enthalpyOverR(tv)
                .minus(thermo.referenceEnthalpyOverR())
                .minus(tv.minus(DATUM).times(heavyCvOverR(i) + 1));
    }

    Expr enthalpyOverR(Species i, Expr t) {
        return cell.thermo(i).enthalpyOverR(tv()).plus(t.minus(tv()).times(heavyCpOverR(i)));
    }

    Expr entropyOverR(Species i, Expr t) {
        return cell.thermo(i).entropyOverR(tv()).plus(t.over(tv()).log().times(heavyCpOverR(i)));
    }

    /** The heavy particles' share of the gas constant, J/(kg K). */
    Expr heavyGasConstant() {
        return notBelowZero(perKilogram(i -> Expr.of(i.isElectron() ? 0 : 1)));
    }

    /** The electrons' share of the gas constant, J/(kg K). */
    Expr electronGasConstant() {
        return perKilogram(i -> Expr.of(i.isElectron() ? 1 : 0));
    }

    Expr pressureOverDensity(Expr t) {
        return heavyGasConstant().times(t).plus(electronGasConstant().times(tv()));
    }

    Expr cvTr() {
        return notBelowZero(perKilogram(i -> Expr.of(heavyCvOverR(i))));
    }

    Expr cpTr() {
        return notBelowZero(perKilogram(i -> Expr.of(heavyCpOverR(i))));
    }

    Expr cvVe(Expr tv) {
        return perKilogram(i -> cell.thermo(i).cpOverR(tv).minus(heavyCvOverR(i) + 1));
    }

    /** The energy at T = 0 K and ev = 0, so that e is this plus cv_tr T plus ev. */
    Expr baseEnergy() {
        return perKilogram(i -> cell.thermo(i).referenceEnthalpyOverR().minus(DATUM * (heavyCvOverR(i) + 1)));
    }

    Expr energy(Expr t) {
        return baseEnergy().plus(cvTr().times(t)).plus(cell.get(VIBRATIONAL_ENERGY));
    }

    Expr enthalpy(Expr t) {
        return energy(t).plus(pressureOverDensity(t));
    }

    /** That of the gas at Tv and this density, and what heating its translation and rotation to T adds. */
    Expr entropy(Expr t, Expr density) {
        IdealMixture mixture = new IdealMixture(cell);
        return mixture.entropy(tv(), density.times(mixture.gasConstant()).times(tv()))
                .plus(cvTr().times(t.over(tv()).log()));
    }

    /** Undershoots can outweigh the other heavy particles while the electrons keep the sum of all moles positive. */
    private Expr notBelowZero(Expr heavy) {
        return cell.hasTwoTemperatures()
                ? heavy.flagOutside(heavy, 0, Double.POSITIVE_INFINITY, Status.INVALID_INPUT)
                : heavy;
    }

    private Expr tv() {
        return cell.get(VIBRATIONAL_TEMPERATURE);
    }

    private Expr perKilogram(Function<Species, Expr> overR) {
        return new IdealMixture(cell).perKilogram(overR);
    }
}
