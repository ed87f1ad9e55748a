package org.hotgas.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.hotgas.cli.internal.run.FrozenComposition.Chemistry;
import org.hotgas.report.Rounded;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas shock}. */
@Command(
        name = "shock",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "A normal shock: a row for each region or, with --length, the zone behind it.",
            "",
            "The state, or the --altitude, is that of the gas at rest ahead. u and wave_speed are speeds in the tube; u_relative is that at which the gas leaves the shock. Give --frozen or --equilibrium where they differ by over 2 %% in T. With --Tv, a jump keeps Tv and the zone has two temperatures. The default properties are T,p,rho,h, and X where it changes.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas shock air11 --T 300 --p 1kPa --mach 10 --equilibrium --reflected",
            "  hotgas shock park-air11 --T 300 --Tv 300 --p 13 --speed 11km/s --length 0.1",
            "",
            "Exit 0: done; 1: some rows could not be computed, or the zone stalled; 2: bad usage."
        })
final class ShockCommand extends FlowCommand {
    private static final Column DISTANCE = FlowTable.column("x", "m");
    private static final Column U = FlowTable.column("u", "m/s");
    private static final Column RELATIVE = FlowTable.column("u_relative", "m/s");
    private static final Column WAVE = FlowTable.column("wave_speed", "m/s");
    private static final Column SPEED = FlowTable.column("speed", "m/s");

    /** For plots, as shock tubes count: 1 ahead, 2 behind the incident shock and 5 behind the reflected one. */
    private static final Column REGION = FlowTable.column("region", "");

    private static final List<Double> REGION_NUMBERS = List.of(1.0, 2.0, 5.0);

    @Option(
            names = "--speed",
            paramLabel = "VALUES",
            order = 1,
            description = "The shock's speed, m/s: a number, a list or a range.")
    Optional<String> speed = Optional.empty();

    @Option(
            names = "--mach",
            paramLabel = "VALUES",
            order = 2,
            description = "Or its speed over the frozen speed of sound ahead.")
    Optional<String> mach = Optional.empty();

    @Option(names = "--equilibrium", order = 3, description = "The gas behind a shock is in equilibrium.")
    boolean equilibrium;

    @Option(names = "--frozen", order = 4, description = "It keeps its composition. --Tv and --length imply this.")
    boolean frozen;

    @Option(names = "--reflected", order = 5, description = "Add the shock that comes back from the closed end.")
    boolean reflected;

    @Option(
            names = "--length",
            paramLabel = "VALUE",
            order = 6,
            description = "Follow the gas this far behind the frozen jump, m.")
    Optional<String> length = Optional.empty();

    @Option(
            names = "--altitude",
            paramLabel = "VALUE",
            order = 7,
            description =
                    "For air: T and rho of the US Standard Atmosphere 1976, from -5 to 86 km; m unless it has a unit.")
    Optional<String> altitude = Optional.empty();

    @Mixin
    SpanOptions steps = new SpanOptions();

    ShockCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        checkOptions();
        Gas gas = gas();
        GasState upstream = altitude.isPresent()
                ? FreeStream.at(Words.quantity("--altitude", altitude.get(), "m"), gas, start, session.console())
                : start.state(gas, "--T 300 --p 1kPa, or as --altitude 60km", session.console());
        List<Double> speeds = speed.map(text -> FlowTable.values("--speed", text, "m/s"))
                .orElseGet(() -> {
                    double sound = upstream.get(gas, "sound_speed");
                    return FlowTable.values("--mach", mach.orElseThrow(), "").stream()
                            .map(number -> number * sound)
                            .toList();
                });
        return length.isPresent() ? zone(gas, upstream, speeds) : jumps(gas, upstream, speeds);
    }

    private void checkOptions() {
        if (speed.isPresent() == mach.isPresent()) {
            throw new HotGasException("give either --speed or --mach, as in --speed 2000");
        }
        if (frozen && equilibrium) {
            throw new HotGasException("give either --frozen or --equilibrium");
        }
        if (length.isPresent() && (equilibrium || reflected)) {
            throw new HotGasException("--length follows the incident shock from frozen to equilibrium; leave out "
                    + (equilibrium ? "--equilibrium" : "--reflected"));
        }
        if (length.isEmpty() && steps.isGiven()) {
            throw new HotGasException("--at and --tolerance are for the zone behind the shock; give its --length");
        }
        if (equilibrium && start.values.containsKey("Tv")) {
            throw new HotGasException("a gas in equilibrium has one temperature; leave out --Tv or --equilibrium");
        }
    }

    private int jumps(Gas gas, GasState upstream, List<Double> speeds) {
        List<String> defaults =
                equilibrium ? start.temperaturesAnd("p", "rho", "h", "X") : start.temperaturesAnd("p", "rho", "h");
        boolean several = speeds.size() > 1;
        FlowTable table = new FlowTable(
                gas,
                output,
                several ? List.of(SPEED, U, WAVE) : List.of(U, WAVE),
                defaults,
                upstream,
                equilibrium ? Chemistry.EQUILIBRIUM : Chemistry.FROZEN);
        ShockTube.Chemistry chemistry = equilibrium ? ShockTube.Chemistry.EQUILIBRIUM : ShockTube.Chemistry.FROZEN;
        ShockSweep sweep = new ShockSweep(gas, upstream, speeds, reflected, chemistry);
        if (!equilibrium && !frozen && upstream.Tv().isEmpty()) {
            sweep.requireAgreement(session.console()::note);
        }
        FlowTable.requireOne(speeds.size(), shock -> sweep.regions(shock).get(1).state());
        String title = gas.definition().name() + ", " + Words.of(chemistry) + " shock"
                + (several ? "" : " at " + Rounded.text(speeds.get(0)) + " m/s");
        int regions = reflected ? 3 : 2;
        FlowTable.Coordinate byRegion = new FlowTable.Coordinate(REGION, regions);
        return table.write(
                session.console(),
                title,
                regions * speeds.size(),
                k -> row(k % regions, speeds.get(k / regions), sweep.regions(k / regions)),
                several ? List.of(new FlowTable.Coordinate(SPEED, speeds.size()), byRegion) : List.of(byRegion),
                List.of(U));
    }

    private static FlowTable.Row row(int index, double speed, List<ShockTube.Region> regions) {
        ShockTube.Region region = regions.get(index);
        return new FlowTable.Row(
                ShockSweep.NAMES.get(index),
                Map.of(REGION, REGION_NUMBERS.get(index), SPEED, speed, U, region.u(), WAVE, region.waveSpeed()),
                region.state());
    }

    private int zone(Gas gas, GasState upstream, List<Double> speeds) {
        if (speeds.size() > 1) {
            throw new HotGasException("--length is for one shock; give one speed");
        }
        double wave = speeds.get(0);
        Span span = steps.span("--length", length.orElseThrow(), "m");
        FlowTable table = new FlowTable(
                gas,
                output,
                List.of(DISTANCE, U, RELATIVE, WAVE),
                start.temperaturesAnd("p", "rho", "h", "X"),
                upstream,
                Chemistry.FINITE_RATE);
        Profile profile = ShockTube.load().zone(gas, upstream, wave, span);
        noteNoReactions(gas);
        if (upstream.Tv().isEmpty()) {
            session.console().note("the zone has one temperature; for two, add --Tv " + Rounded.text(upstream.T()));
        }
        return table.write(
                session.console(),
                gas.definition().name() + " behind a shock at " + Rounded.text(wave) + " m/s",
                profile,
                point -> {
                    double leaving = wave * upstream.rho() / point.state().rho();
                    return Map.of(DISTANCE, point.at(), U, wave - leaving, RELATIVE, leaving, WAVE, wave);
                },
                List.of(RELATIVE));
    }
}
