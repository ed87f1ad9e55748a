package org.hotgas.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.hotgas.api.Gas;
import picocli.CommandLine.Mixin;

/** A command that takes a case and one state, and writes a table of a flow. */
abstract class FlowCommand implements Callable<Integer> {
    final Session session;

    @Mixin
    CaseOptions gasCase = new CaseOptions();

    @Mixin
    StartOptions start = new StartOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    FlowCommand(Session session) {
        this.session = session;
    }

    /** Reads the case, and refuses an output that would overwrite it. */
    final Gas gas() {
        Gas gas = session.gas(gasCase);
        output.files.protect(List.of());
        return gas;
    }

    /** For a run at two temperatures. At one, such a gas is refused. */
    final void noteNoReactions(Gas gas) {
        if (gas.definition().reactions().isEmpty()) {
            session.console()
                    .note(
                            gas.definition().name()
                                    + " has no reactions, so only Tv relaxes and the composition stays frozen; for chemistry, give a case with reactions");
        }
    }
}
