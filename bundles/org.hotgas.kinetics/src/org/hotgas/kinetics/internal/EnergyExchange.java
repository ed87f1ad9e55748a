package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Constants.VACUUM_PERMITTIVITY;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.ENERGY_EXCHANGE;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_CHEMISTRY;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_ET;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_IONISATION;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_VT;
import static org.hotgas.api.Property.OMEGA11;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.stream.Stream;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** The source of ev, and the terms in it that free electrons give. */
@Component(property = "hotgas.id=energy-exchange")
public final class EnergyExchange implements Model {
    /** K; where the species' ev is zero. */
    private static final double DATUM = 298.15;

    /** 1/m3. With no electrons nothing screens a charge. */
    private static final double LEAST_ELECTRON_DENSITY = 1;

    @Override
    public String id() {
        return "energy-exchange";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(
                ENERGY_EXCHANGE,
                cell -> Expr.sum(Stream.of(
                                ENERGY_EXCHANGE_VT,
                                ENERGY_EXCHANGE_ET,
                                ENERGY_EXCHANGE_CHEMISTRY,
                                ENERGY_EXCHANGE_IONISATION)
                        .map(cell::get)
                        .toList()));
        define.mixture(
                ENERGY_EXCHANGE_ET,
                cell -> Neutrality.assumed(
                        cell, cell.sum(Species::isElectron, e -> elastic(cell, e)), Neutrality.SLIGHT));
        define.mixture(
                ENERGY_EXCHANGE_IONISATION,
                cell -> cell.sum(
                        Species::isElectron,
                        e -> Expr.sum(cell.definition().reactions().stream()
                                .filter(r -> MassAction.gain(r, e.name()) != 0)
                                .map(r -> byImpact(cell, r, e)
                                        .times(threshold(cell, r))
                                        .negate())
                                .toList())));
    }

    /** The energy that a reaction needs of particles at rest, with ev at its zero, in J/mol. */
    static Expr threshold(Cell cell, Reaction r) {
        return cell.sum(i -> MassAction.gain(r, i.name()) != 0, i -> cell.thermo(i)
                .referenceEnthalpyOverR()
                .minus((2.5 + i.rotationalCpOverR()) * DATUM)
                .times(GAS_CONSTANT * MassAction.gain(r, i.name())));
    }

    /** The part of a reaction's progress in which an electron is the collider, named or as a third body. */
    private static Expr byImpact(Cell cell, Reaction r, Species e) {
        if (r.reactants().containsKey(e.name()) && r.products().containsKey(e.name())) {
            return cell.get(MassAction.PROGRESS, r);
        }
        double efficiency = r.thirdBody().map(body -> body.efficiency(e.name())).orElse(0.0);
        if (efficiency == 0) {
            return Expr.of(0);
        }
        Expr part =
                MassAction.net(cell, r).times(MassAction.concentration(cell, e).times(efficiency));
        return MassAction.hasFactorM(r)
                ? part
                : part.over(MassAction.thirdBody(cell, r).max(Falloff.LEAST));
    }

    /** 3 k n_e (T - Tv) times the sum of (m_e/m_j) nu_ej, with nu_ej = (4/3) n_j c_e Q11_ej. */
    private static Expr elastic(Cell cell, Species e) {
        Expr tv = cell.get(VIBRATIONAL_TEMPERATURE);
        Expr speed = tv.times(8 * BOLTZMANN / (Math.PI * e.mass())).sqrt();
        Expr targets = cell.sum(j -> !j.isElectron(), j -> MassAction.concentration(cell, j)
                .times(j.charge() == 0 ? cell.get(OMEGA11, e, j) : coulomb(cell, j))
                .times(AVOGADRO * e.mass() / j.mass()));
        return MassAction.concentration(cell, e)
                .times(cell.get(TEMPERATURE).minus(tv))
                .times(speed)
                .times(targets)
                .times(4 * GAS_CONSTANT);
    }

    /**
     * Spitzer's (pi/2) b^2 ln Lambda, with Lambda = 3 lambda_D/b. The case's own omega11 will not do: Gupta's and Yos's
     * are halved, so that the first approximation gives the electrical conductivity.
     */
    private static Expr coulomb(Cell cell, Species ion) {
        Expr unit = cell.get(VIBRATIONAL_TEMPERATURE)
                .reciprocal()
                .times(ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (4 * Math.PI * VACUUM_PERMITTIVITY * BOLTZMANN));
        Expr debyeSquared = unit.times(cell.get(ELECTRON_DENSITY).max(LEAST_ELECTRON_DENSITY))
                .times(4 * Math.PI)
                .reciprocal();
        Expr bSquared = unit.times(ion.charge()).pow(2);
        Expr logarithm = debyeSquared.times(9).over(bSquared).log().times(0.5);
        return bSquared.times(logarithm.max(1))
                .times(Math.PI / 2)
                .flagOutside(
                        logarithm,
                        1,
                        Double.POSITIVE_INFINITY,
                        Status.EXTRAPOLATED.because(
                                () -> "the plasma is too dense for Spitzer's Coulomb logarithm, which is held at 1"));
    }
}
