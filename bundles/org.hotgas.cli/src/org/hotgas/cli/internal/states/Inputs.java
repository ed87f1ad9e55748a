package org.hotgas.cli.internal.states;

import java.util.List;
import org.hotgas.api.Request;

/**
 * What some states give.
 *
 * @param ids of whole properties
 * @param equilibrium whether the composition among them fixes only the elements and the charge
 */
public record Inputs(List<String> ids, boolean equilibrium) {
    /** The request for some outputs at these states. */
    public Request request(List<String> outputs) {
        Request frozen = Request.ofIds(ids, outputs);
        return equilibrium ? frozen.atEquilibrium() : frozen;
    }
}
