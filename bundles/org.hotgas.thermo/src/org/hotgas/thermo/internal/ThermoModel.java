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

import java.util.function.BiFunction;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The frozen thermodynamics of the mixture and its species. The split into two pools of energy is that of Gupta et al.,
 * NASA RP-1232, eqs. 14-16: translation and rotation of heavy particles are fully excited, and all else is vibrational
 * and electronic.
 */
@Component
public final class ThermoModel implements Model {
    /** K; the vibrational and electronic energy is counted from here. */
    private static final double DATUM = 298.15;

    @Override
    public String id() {
        return "thermodynamics";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(ENERGY, cell -> new IdealMixture(cell).energy(cell.get(TEMPERATURE)));
        define.mixture(VIBRATIONAL_ENERGY, cell -> new IdealMixture(cell).perKilogram(i -> vibrationalOverR(cell, i)));
        define.mixture(ENTHALPY, cell -> new IdealMixture(cell).enthalpy(cell.get(TEMPERATURE)));
        define.mixture(ENTROPY, cell -> new IdealMixture(cell).entropy(cell.get(TEMPERATURE), cell.get(PRESSURE)));
        define.mixture(CP, cell -> {
            IdealMixture mixture = new IdealMixture(cell);
            return aboveR(mixture.cp(cell.get(TEMPERATURE)), mixture.gasConstant());
        });
        define.mixture(CV, cell -> cell.get(CP).minus(new IdealMixture(cell).gasConstant()));
        define.mixture(CV_TR, cell -> new IdealMixture(cell).perKilogram(i -> Expr.of(heavyCvOverR(i))));
        define.mixture(CV_VE, cell -> cell.get(CV).minus(cell.get(CV_TR)));
        define.mixture(GAMMA, cell -> cell.get(CP).over(cell.get(CV)));
        define.mixture(SOUND_SPEED, cell -> cell.get(GAMMA)
                .times(cell.get(PRESSURE))
                .over(cell.get(DENSITY))
                .sqrt());

        perKilogram(define, SPECIES_ENTHALPY, (cell, i) -> cell.thermo(i).enthalpyOverR(cell.get(TEMPERATURE)));
        perKilogram(define, SPECIES_ENERGY, ThermoModel::energyOverR);
        perKilogram(define, SPECIES_VIBRATIONAL_ENERGY, ThermoModel::vibrationalOverR);
        perKilogram(define, SPECIES_CP, (cell, i) -> aboveR(cell.thermo(i).cpOverR(cell.get(TEMPERATURE)), Expr.of(1)));
        perKilogram(define, SPECIES_ENTROPY, (cell, i) -> cell.thermo(i).entropyOverR(cell.get(TEMPERATURE)));
    }

    /** A fit that is taken far enough beyond its range gives a cv of zero or less, which no gas has. */
    private static Expr aboveR(Expr cp, Expr gasConstant) {
        return cp.flagOutside(cp.minus(gasConstant), Double.MIN_NORMAL, Double.POSITIVE_INFINITY, Status.UNDEFINED);
    }

    private static void perKilogram(Definitions define, Property property, BiFunction<Cell, Species, Expr> overR) {
        define.species(property, (cell, i) -> overR.apply(cell, i).times(GAS_CONSTANT / i.molarMass()));
    }

    private static Expr energyOverR(Cell cell, Species i) {
        return cell.thermo(i).enthalpyOverR(cell.get(TEMPERATURE)).minus(cell.get(TEMPERATURE));
    }

    private static Expr vibrationalOverR(Cell cell, Species i) {
        SpeciesThermo thermo = cell.thermo(i);
        Expr t = cell.get(TEMPERATURE);
        return thermo.enthalpyOverR(t)
                .minus(thermo.enthalpyOverR(Expr.of(DATUM)))
                .minus(t.minus(DATUM).times(heavyCvOverR(i) + 1));
    }

    private static double heavyCvOverR(Species i) {
        return i.isElectron() ? 0 : 1.5 + i.rotationalCpOverR();
    }
}
