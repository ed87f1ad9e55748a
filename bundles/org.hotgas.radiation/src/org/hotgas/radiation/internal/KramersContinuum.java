package org.hotgas.radiation.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.RADIATION;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import org.hotgas.api.Constants;
import org.hotgas.api.Status;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Free-free and free-bound emission by Kramers's law: Yos, Avco RAD-TM-63-7, eq. 11. In W/m3,
 * P = 1.7107e-39 sqrt(T) n_e sum of n_i Z_i^2, which for ions is 12 times the free-free power at a Gaunt factor of one.
 *
 * <p>T is the electrons'. The gas is optically thin and has no lines or bands. Yos trusts it to a factor of 2 or 3,
 * above 10,000 K.
 */
@Component(property = "hotgas.id=kramers-continuum")
public final class KramersContinuum implements Model {
    /** Yos's correction for atoms that are not hydrogen. */
    private static final double GAMMA = 3;
    /** The width of the spectrum, in kT/h. */
    private static final double WIDTH = 4;
    /** The Z^2 of a particle that is no positive ion. */
    private static final double NEUTRAL = 0.02 / 3;
    /** K; below it, bands and lines outweigh the continuum. */
    private static final double COLDEST = 10_000;

    @Override
    public String id() {
        return "kramers-continuum";
    }

    @Override
    public void define(Definitions define) {
        double epsilon = ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (4 * Math.PI * Constants.VACUUM_PERMITTIVITY);
        double factor = GAMMA
                * 64
                * StrictMath.pow(Math.PI / Constants.ELECTRON_MASS, 1.5)
                * StrictMath.pow(epsilon / Constants.SPEED_OF_LIGHT, 3)
                * WIDTH
                * Math.sqrt(BOLTZMANN)
                / (3 * Math.sqrt(6) * Constants.PLANCK);
        define.mixture(RADIATION, cell -> {
            Expr t = cell.get(VIBRATIONAL_TEMPERATURE);
            Expr scatterers = cell.sum(i -> !i.isElectron(), i -> cell.x(i)
                            .times(i.charge() > 0 ? i.charge() * i.charge() : NEUTRAL))
                    .times(cell.numberDensity());
            Expr power =
                    t.sqrt().times(cell.get(ELECTRON_DENSITY)).times(scatterers).times(factor);
            return Neutrality.assumed(cell, power, Neutrality.TRACE)
                    .flagOutside(
                            t,
                            COLDEST,
                            Double.POSITIVE_INFINITY,
                            Status.EXTRAPOLATED.because(() ->
                                    "the continuum of radiation holds from " + Numbers.format(COLDEST) + " K up"));
        });
    }
}
