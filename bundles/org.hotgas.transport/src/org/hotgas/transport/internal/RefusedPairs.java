package org.hotgas.transport.internal;

import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Refuses a request that needs collision data which the case lacks. */
@Component(
        service = Model.class,
        property = {"hotgas.id=refuse", "hotgas.slot=missing-pairs"})
public final class RefusedPairs extends MissingPairs implements Model {
    @Override
    public String id() {
        return "refuse";
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "a pair that lacks collision data is named in an error";
    }

    @Override
    Expr standIn(Integral integral, PairData pair) {
        try {
            return pair.read(integral.kind());
        } catch (HotGasException e) {
            // The cell's own message knows the pair's line and the property that was asked for.
            Problem missing = e.problems().get(0);
            throw new HotGasException(
                    missing.location(),
                    missing.message() + " (missing-pairs=estimate gives a rough value, flagged as estimated)");
        }
    }
}
