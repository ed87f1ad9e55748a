package org.hotgas.transport.internal;

import static org.hotgas.api.Property.DIFFUSION;
import static org.hotgas.api.Property.DIFFUSION_AMBIPOLAR;

import java.util.function.Function;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Diffusion coefficients for a plasma that carries no current.
 *
 * <p>An ion of charge z drags its electrons along and is pushed by their pressure, so it has 1 + z Tv/T times the
 * coefficient that it would have among the heavy species alone; friction with electrons that move with it does not
 * count. The electron has the ions' mean, weighted by their charge. Other species have their {@code diffusion}.
 */
@Component(property = "hotgas.id=ambipolar-diffusion")
public final class AmbipolarDiffusion implements Model {
    /** So that the ions have a mean where there are none. */
    private static final double LEAST_WEIGHT = 1e-250;

    @Override
    public String id() {
        return "ambipolar-diffusion";
    }

    @Override
    public void define(Definitions define) {
        define.species(DIFFUSION_AMBIPOLAR, (cell, i) -> {
            if (i.charge() > 0) {
                Expr value = GuptaDiffusion.among(cell, i, Collisions::isHeavy)
                        .times(Fluxes.electronHeat(cell).times(i.charge()).plus(1));
                return Neutrality.byElectrons(cell, value, Neutrality.SLIGHT);
            }
            if (!i.isElectron() || cell.species().stream().noneMatch(j -> j.charge() > 0)) {
                return cell.get(DIFFUSION, i);
            }
            Function<Species, Expr> weight = j -> cell.x(j).max(LEAST_WEIGHT).times(j.charge());
            return cell.sum(j -> j.charge() > 0, j -> weight.apply(j).times(cell.get(DIFFUSION_AMBIPOLAR, j)))
                    .over(cell.sum(j -> j.charge() > 0, weight));
        });
    }
}
