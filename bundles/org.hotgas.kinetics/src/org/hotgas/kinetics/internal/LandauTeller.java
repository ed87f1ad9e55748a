package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_VT;
import static org.hotgas.api.Property.RELAXATION_TIME;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.List;
import java.util.Optional;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Each molecule's ev relaxes toward its value at T, in Millikan and White's time plus Park's limit 1/(n c sigma), with
 * sigma = sigma_50000 (50,000 K/T)^2: Park, J. Thermophys. Heat Transfer 7, 385 (1993). Each heavy partner acts at its
 * partial pressure, and n counts all heavy particles.
 */
@Component(property = "hotgas.id=landau-teller")
public final class LandauTeller implements Model {
    /** K; where a set gives sigma. */
    private static final double PARK_TEMPERATURE = 50_000;

    /** K; over so small a gap ev is straight. */
    private static final double NARROW = 1e-6;

    @Override
    public String id() {
        return "landau-teller";
    }

    @Override
    public void define(Definitions define) {
        define.readsConstants(Vibration.KIND, Vibration::read);
        define.readsPairConstants(MillikanWhite.KIND, MillikanWhite::read);
        define.species(RELAXATION_TIME, (cell, i) -> Vibration.isMolecule(i) ? time(cell, i) : Expr.of(0));
        define.mixture(
                ENERGY_EXCHANGE_VT,
                cell -> cell.sum(Vibration::isMolecule, i -> MassAction.concentration(cell, i)
                        .times(shortfall(cell, i))
                        .over(cell.get(RELAXATION_TIME, i))));
    }

    /** ev(T) - ev(Tv), in J/mol. */
    private static Expr shortfall(Cell cell, Species i) {
        Expr t = cell.get(TEMPERATURE);
        Expr gap = t.minus(cell.get(VIBRATIONAL_TEMPERATURE));
        Expr atT = stored(cell, i, t);
        // The tangent keeps rounding out of a small difference, so that Tv = T gives exactly zero.
        return gap.pow(2)
                .ifBelow(
                        Expr.of(NARROW * NARROW),
                        gap.times(atT.derivative(t)),
                        atT.minus(stored(cell, i, cell.get(VIBRATIONAL_TEMPERATURE))))
                .times(GAS_CONSTANT);
    }

    /**
     * ev/R, in K, but for a constant. Above the range of the data it goes on along its tangent, or level if that falls:
     * a fit that turns over would have a hot gas cool its vibration.
     */
    private static Expr stored(Cell cell, Species i, Expr t) {
        double cpTr = 2.5 + i.rotationalCpOverR();
        Expr within = cell.thermo(i).enthalpyOverR(t).minus(t.times(cpTr));
        CoefficientSet set = i.sets().chosen(SetKind.THERMO).orElseThrow();
        if (!Double.isFinite(set.provenance().validTo())) {
            return within;
        }
        Expr end = Expr.of(set.provenance().validTo());
        SpeciesThermo thermo = cell.thermo(i).unflagged();
        Expr beyond = thermo.enthalpyOverR(end)
                .minus(end.times(cpTr))
                .plus(thermo.cpOverR(end).minus(cpTr).max(0).times(t.minus(end)));
        return end.ifBelow(t, cell.flagged(beyond, set, t), within);
    }

    private static Expr time(Cell cell, Species i) {
        Vibration vibration = Vibration.of(i);
        Expr t = cell.get(TEMPERATURE);
        Expr n = cell.numberDensity();
        Expr time = cell.sum(j -> !j.isElectron(), j -> cell.x(j).times(rate(cell, i, vibration, j)))
                .times(n.times(t).times(BOLTZMANN))
                .reciprocal();
        if (vibration.sigma().isPresent()) {
            Expr speed = t.times(8 * BOLTZMANN / (Math.PI * i.mass())).sqrt();
            Expr sigma =
                    t.over(PARK_TEMPERATURE).pow(-2).times(vibration.sigma().getAsDouble());
            time = time.plus(n.times(cell.sum(j -> !j.isElectron(), cell::x))
                    .times(speed)
                    .times(sigma)
                    .reciprocal());
        }
        return cell.flagged(time, vibration.set());
    }

    private static Expr rate(Cell cell, Species i, Vibration vibration, Species partner) {
        Expr t = cell.get(TEMPERATURE);
        Optional<CoefficientSet> set = cell.sets(i, partner).chosen(MillikanWhite.KIND);
        MillikanWhite own = set.isPresent()
                ? MillikanWhite.read(set.get(), List.of(i, partner)).get(i.name())
                : null;
        return own == null
                ? MillikanWhite.correlated(i, vibration.theta(), partner).rate(t, i, partner)
                : cell.flagged(own.rate(t, i, partner), set.orElseThrow());
    }
}
