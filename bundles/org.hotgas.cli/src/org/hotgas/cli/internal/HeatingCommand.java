package org.hotgas.cli.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Heating;
import org.hotgas.cli.internal.run.FrozenComposition.Chemistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hotgas heating}. */
@Command(
        name = "heating",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "The convective heat flux at a sphere's stagnation point, by Fay and Riddell.",
            "",
            "The free stream is an --altitude, or a state such as --T with --p. VALUES are a number, a list or a range, and several lists make a grid. The properties, by default T,p,rho,h, are those of the gas at rest outside the boundary layer, in equilibrium.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas heating air11 --radius 1 --speed 7000 --wall-T 1000 --altitude 60km",
            "  hotgas heating air11 --radius 5cm --speed 4:8:1km/s --wall-T 300 --T 250 --p 20",
            "",
            "Exit 0: done; 1: some rows could not be computed; 2: bad usage or input."
        })
final class HeatingCommand extends FlowCommand {
    private static final Column ALTITUDE = FlowTable.column("altitude", "m");
    private static final Column SPEED = FlowTable.column("speed", "m/s");
    private static final Column RADIUS = FlowTable.column("radius", "m");
    private static final Column WALL = FlowTable.column("wall_T", "K");
    private static final Column FLUX = FlowTable.column("heat_flux", "W/m2");

    @Option(names = "--radius", required = true, paramLabel = "VALUES", order = 1, description = "The nose radius, m.")
    String radius = "";

    @Option(
            names = "--speed",
            required = true,
            paramLabel = "VALUES",
            order = 2,
            description = "The flight speed, m/s.")
    String speed = "";

    @Option(
            names = "--wall-T",
            required = true,
            paramLabel = "VALUES",
            order = 3,
            description = "The wall's temperature, K.")
    String wallTemperature = "";

    @Option(
            names = "--altitude",
            paramLabel = "VALUES",
            order = 4,
            description =
                    "For air: T and rho of the US Standard Atmosphere 1976, from -5 to 86 km; m unless it has a unit.")
    Optional<String> altitude = Optional.empty();

    @Option(
            names = "--non-catalytic",
            order = 5,
            description = "Nothing recombines, at the wall or before it. Default: the wall is fully catalytic.")
    boolean nonCatalytic;

    @Option(
            names = "--lewis",
            paramLabel = "VALUE",
            order = 6,
            description = "The Lewis number, for a catalytic wall; Fay and Riddell took 1.4 for air. Default: 1.")
    Optional<String> lewis = Optional.empty();

    HeatingCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        checkOptions();
        double Le = lewis.map(text -> Words.quantity("--lewis", text, "")).orElse(1.0);
        Map<Column, List<Double>> sweeps = new LinkedHashMap<>();
        altitude.ifPresent(text -> sweeps.put(ALTITUDE, FlowTable.values("--altitude", text, "m")));
        sweeps.put(RADIUS, FlowTable.values("--radius", radius, "m"));
        sweeps.put(WALL, FlowTable.values("--wall-T", wallTemperature, "K"));
        sweeps.put(SPEED, FlowTable.values("--speed", speed, "m/s"));
        List<Column> varying = sweeps.keySet().stream()
                .filter(column -> value(sweeps, column).size() > 1)
                .toList();
        Gas gas = gas();

        int count = size(sweeps);
        Map<Double, GasState> streams = new HashMap<>();
        for (double height : sweeps.getOrDefault(ALTITUDE, List.of(0.0))) {
            streams.put(
                    height,
                    altitude.isPresent()
                            ? FreeStream.at(height, gas, start, session.console())
                            : start.state(gas, FreeStream.EXAMPLE, session.console()));
        }
        GasState anyStream = streams.values().iterator().next();
        // What is wrong for the whole grid is refused here, and is no row's failure.
        gas.newBatch(1, anyStream.request(List.of("viscosity", "prandtl")));
        nose(Collections.min(value(sweeps, RADIUS)), Collections.min(value(sweeps, WALL)));

        Heating heating = Heating.load();
        IntFunction<FlowTable.Row> rows = index -> {
            Map<Column, Double> point = point(sweeps, index);
            GasState stream = Objects.requireNonNull(streams.get(point.getOrDefault(ALTITUDE, 0.0)));
            try {
                Heating.Stagnation result = heating.at(
                        gas, stream, value(point, SPEED), nose(value(point, RADIUS), value(point, WALL)), Le);
                point.put(FLUX, result.heatFlux());
                return new FlowTable.Row("", point, result.edge());
            } catch (HotGasException e) {
                point.put(FLUX, Double.NaN);
                return new FlowTable.Row("", point, FlowTable.failed(e));
            }
        };
        GasState edge = FlowTable.requireOne(count, index -> rows.apply(index).state());
        List<Column> own = Stream.concat(varying.stream(), Stream.of(FLUX)).toList();
        FlowTable table = new FlowTable(gas, output, own, List.of("T", "p", "rho", "h"), edge, Chemistry.EQUILIBRIUM);
        List<FlowTable.Coordinate> axes = (varying.isEmpty() ? List.of(SPEED) : varying)
                .stream()
                        .map(column -> new FlowTable.Coordinate(
                                column, value(sweeps, column).size()))
                        .sorted((a, b) -> b.values() - a.values())
                        .toList();
        String title = gas.definition().name() + ", stagnation point with a " + (nonCatalytic ? "non-" : "")
                + "catalytic wall";
        return table.write(session.console(), title, count, rows, axes, List.of(FLUX));
    }

    private Heating.Nose nose(double size, double temperature) {
        return new Heating.Nose(size, temperature, !nonCatalytic);
    }

    private void checkOptions() {
        if (start.values.containsKey("Tv")) {
            throw new HotGasException("the gas behind the shock is in equilibrium, at one temperature; leave out --Tv");
        }
        if (nonCatalytic && lewis.isPresent()) {
            session.console().note("--lewis has no effect on a wall that is not catalytic");
        }
    }

    private static int size(Map<Column, List<Double>> sweeps) {
        double count = sweeps.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > FlowTable.MOST_ROWS) {
            throw new HotGasException("the grid has more than " + FlowTable.MOST_ROWS + " rows; give fewer values");
        }
        return (int) count;
    }

    /** One combination of the values. The last variable changes fastest. */
    private static Map<Column, Double> point(Map<Column, List<Double>> sweeps, int index) {
        Map<Column, Double> point = new HashMap<>();
        int stride = size(sweeps);
        for (Map.Entry<Column, List<Double>> sweep : sweeps.entrySet()) {
            List<Double> values = sweep.getValue();
            stride /= values.size();
            point.put(sweep.getKey(), values.get(index / stride % values.size()));
        }
        return point;
    }

    private static <V> V value(Map<Column, V> values, Column column) {
        return Objects.requireNonNull(values.get(column));
    }
}
