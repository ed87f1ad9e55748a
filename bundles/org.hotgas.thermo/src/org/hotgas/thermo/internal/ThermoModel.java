package org.hotgas.thermo.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.CP;
import static org.hotgas.api.Property.CV;
import static org.hotgas.api.Property.CV_TR;
import static org.hotgas.api.Property.CV_VE;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.GAMMA;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.SOUND_SPEED;
import static org.hotgas.api.Property.SPECIES_CP;
import static org.hotgas.api.Property.SPECIES_ENERGY;
import static org.hotgas.api.Property.SPECIES_ENTHALPY;
import static org.hotgas.api.Property.SPECIES_ENTROPY;
import static org.hotgas.api.Property.SPECIES_VIBRATIONAL_ENERGY;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_ENERGY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.function.BiFunction;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The frozen thermodynamics of the mixture and its species. At two temperatures the energy is in two {@link Pools}, and
 * cp, cv, gamma and the speed of sound are those of the pool at T.
 */
@Component(property = "hotgas.id=thermodynamics")
public final class ThermoModel implements Model {
    /** K. Below it cv_ve may be negative, since it makes up for a rotation that is not fully excited, as that of H2. */
    private static final double COLD = 1000;

    /** In units of R. A cv_ve that is negative by less is given as it is, to stay the derivative of ev. */
    private static final double ERROR_OF_FITS = 0.01;

    /** In units of R: the error of the fit to a partition function, whose cv_ve is a variance. So little is zero. */
    private static final double ERROR_OF_LEVELS = 1e-5;

    @Override
    public String id() {
        return "thermodynamics";
    }

    @Override
    public void define(Definitions define) {
        mixture(define, ENERGY, IdealMixture::energy, Pools::energy);
        define.mixture(VIBRATIONAL_ENERGY, cell -> new IdealMixture(cell).perKilogram(i -> vibrationalOverR(cell, i)));
        mixture(define, ENTHALPY, IdealMixture::enthalpy, Pools::enthalpy);
        mixture(
                define,
                ENTROPY,
                (mixture, t) -> mixture.entropy(t, mixture.cell().get(PRESSURE)),
                (pools, t) -> pools.entropy(t, pools.cell().get(DENSITY)));
        mixture(define, CP, (mixture, t) -> aboveR(mixture.cp(t), mixture.gasConstant()), (pools, t) -> pools.cpTr());
        mixture(
                define,
                CV,
                (mixture, t) -> mixture.cell().get(CP).minus(mixture.gasConstant()),
                (pools, t) -> pools.cvTr());
        define.mixture(CV_TR, cell -> new Pools(cell).cvTr());
        define.mixture(CV_VE, ThermoModel::vibrationalCv);
        define.mixture(GAMMA, cell -> cell.get(CP).over(cell.get(CV)));
        define.mixture(SOUND_SPEED, cell -> cell.get(GAMMA)
                .times(cell.get(PRESSURE))
                .over(cell.get(DENSITY))
                .sqrt());

        perKilogram(define, SPECIES_ENTHALPY, ThermoModel::enthalpyOverR);
        perKilogram(define, SPECIES_ENERGY, (cell, i) -> enthalpyOverR(cell, i).minus(cell.temperature(i)));
        perKilogram(define, SPECIES_VIBRATIONAL_ENERGY, ThermoModel::vibrationalOverR);
        perKilogram(
                define,
                SPECIES_CP,
                (cell, i) -> aboveR(cell.thermo(i).cpOverR(cell.get(VIBRATIONAL_TEMPERATURE)), Expr.of(1)));
        perKilogram(
                define,
                SPECIES_ENTROPY,
                (cell, i) -> cell.hasTwoTemperatures()
                        ? new Pools(cell).entropyOverR(i, cell.get(TEMPERATURE))
                        : cell.thermo(i).entropyOverR(cell.get(TEMPERATURE)));
    }

    /** Defines a property by its functions of T at one temperature and at two. */
    private static void mixture(
            Definitions define,
            Property property,
            BiFunction<IdealMixture, Expr, Expr> atOne,
            BiFunction<Pools, Expr, Expr> atTwo) {
        define.mixture(
                property,
                cell -> cell.hasTwoTemperatures()
                        ? atTwo.apply(new Pools(cell), cell.get(TEMPERATURE))
                        : atOne.apply(new IdealMixture(cell), cell.get(TEMPERATURE)));
    }

    private static Expr vibrationalCv(Cell cell) {
        Expr tv = cell.get(VIBRATIONAL_TEMPERATURE);
        Expr cv = new Pools(cell).cvVe(tv);
        Expr least = tv.ifBelow(
                Expr.of(COLD),
                cell.get(CV_TR),
                new IdealMixture(cell).gasConstant().times(ERROR_OF_FITS));
        return cv.ifBelow(new IdealMixture(cell).gasConstant().times(-ERROR_OF_LEVELS), cv, cv.max(0))
                .flagOutside(
                        cv.plus(least),
                        0,
                        Double.POSITIVE_INFINITY,
                        Status.UNDEFINED.because(() -> "the data give a negative cv_ve"));
    }

    /** A fit that is taken far enough beyond its range gives a cv of zero or less, which no gas has. */
    private static Expr aboveR(Expr cp, Expr gasConstant) {
        return cp.flagOutside(
                cp.minus(gasConstant),
                Double.MIN_NORMAL,
                Double.POSITIVE_INFINITY,
                Status.UNDEFINED.because(() -> "the data give a cv that is not above zero"));
    }

    private static void perKilogram(Definitions define, Property property, BiFunction<Cell, Species, Expr> overR) {
        define.species(property, (cell, i) -> overR.apply(cell, i).times(GAS_CONSTANT / i.molarMass()));
    }

    private static Expr enthalpyOverR(Cell cell, Species i) {
        Expr t = cell.get(TEMPERATURE);
        return cell.hasTwoTemperatures()
                ? new Pools(cell).enthalpyOverR(i, t)
                : cell.thermo(i).enthalpyOverR(t);
    }

    private static Expr vibrationalOverR(Cell cell, Species i) {
        return Pools.vibrationalOverR(cell.thermo(i), i, cell.get(VIBRATIONAL_TEMPERATURE));
    }
}
