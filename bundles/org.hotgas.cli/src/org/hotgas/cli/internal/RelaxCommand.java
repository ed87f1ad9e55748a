package org.hotgas.cli.internal;

import java.util.List;
import java.util.Map;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.Span;
import org.hotgas.cli.internal.run.FrozenComposition.Chemistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas relax}. */
@Command(
        name = "relax",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "The history of a gas in a closed reactor, a row for each time t.",
            "",
            "It starts from one state, such as --T with --p, and has two temperatures if --Tv is given. The default properties are T,p,rho,X.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas relax park-air5 --T 8000 --p 1atm --time 1e-3 --plot air.svg",
            "  hotgas relax park-air5 --T 3000 --Tv 300 --p 1atm --isothermal --time 1ms",
            "",
            "Exit 0: done; 1: it stalled, and the rows so far are written; 2: bad usage."
        })
final class RelaxCommand extends FlowCommand {
    private static final Column TIME = FlowTable.column("t", "s");

    @Option(
            names = "--time",
            required = true,
            paramLabel = "VALUE",
            order = 1,
            description = "How long to follow the gas, s.")
    String time = "";

    @Option(
            names = "--fixed",
            paramLabel = "volume|pressure",
            order = 2,
            description = "What the vessel holds. Default: volume.")
    String fixed = "volume";

    @Option(names = "--isothermal", order = 3, description = "Hold T. Default: adiabatic.")
    boolean isothermal;

    @Mixin
    SpanOptions steps = new SpanOptions();

    RelaxCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        Reactor.Fixed held = Words.parse("value of --fixed", fixed, Reactor.Fixed.class);
        Reactor.Walls walls = isothermal ? Reactor.Walls.ISOTHERMAL : Reactor.Walls.ADIABATIC;
        Span span = steps.span("--time", time, "s");
        Gas gas = gas();
        GasState state = start.state(gas, "--T 8000 --p 1atm", session.console());
        FlowTable table = new FlowTable(
                gas, output, List.of(TIME), start.temperaturesAnd("p", "rho", "X"), state, Chemistry.FINITE_RATE);
        Profile history = Reactor.load().relax(gas, state, held, walls, span);
        noteNoReactions(gas);
        return table.write(
                session.console(),
                gas.definition().name() + ", " + Words.of(walls) + " at fixed " + Words.of(held),
                history,
                point -> Map.of(TIME, point.at()),
                List.of());
    }
}
