package org.hotgas.export.internal.table;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.spi.Exporter;
import org.hotgas.api.text.Fractions;
import org.hotgas.api.text.NameList;
import org.hotgas.api.text.Numbers;
import org.hotgas.export.internal.HostCode;
import org.hotgas.export.internal.Marks;
import org.hotgas.export.internal.Range;
import org.osgi.service.component.annotations.Component;

/** A gas in equilibrium as a table, with readers in C and Fortran. */
@Component(property = "hotgas.id=table")
public final class TableExporter implements Exporter {
    private static final double USUAL_ERROR = 1e-3;
    private static final double LEAST_ERROR = 1e-9;
    private static final double MOST_ERROR = 0.1;
    /** The narrowest range, as a share of its ends, whose nodes rounding keeps well apart. */
    private static final double NARROWEST = 1e-6;

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "an equilibrium table over rho or p and e, h or T, with readers in C and Fortran";
    }

    @Override
    public Map<String, String> options() {
        return Map.ofEntries(
                Map.entry("rho", "the range of density"),
                Map.entry("p", "or that of pressure"),
                Map.entry("e", "the range of internal energy"),
                Map.entry("h", "or that of enthalpy"),
                Map.entry("T", "or that of temperature"),
                Map.entry("X", "the feed, by moles; default: the case's composition"),
                Map.entry("Y", "the feed, by mass"),
                Map.entry(
                        "properties",
                        "the columns; default: the others of p, T, rho and e, then sound_speed_eq, viscosity and conductivity_total"),
                Map.entry("error", "the largest relative error; default: 1e-3"),
                Map.entry("name", HostCode.NAME_HELP),
                Map.entry("equilibrium", "changes nothing, since a table is always in equilibrium"));
    }

    @Override
    public List<Set<String>> exportsAmong(Map<String, String> heads) {
        return Marks.prefixed(
                heads,
                "#include \"|struct |module ",
                "_table(\\.h|_reader| )",
                "\\.table|_table\\.[ch]|_table_reader\\.f90");
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        String name = HostCode.name(gas, options);
        Property first = input(options, DENSITY, PRESSURE);
        Property second = input(options, ENERGY, ENTHALPY, TEMPERATURE);
        Range x = range(options, first);
        Range y = range(options, second);
        double wanted = options.has("error") ? options.number("error") : USUAL_ERROR;
        if (!(wanted >= LEAST_ERROR && wanted <= MOST_ERROR)) {
            throw options.error("--error is relative, and must be from 1e-9 to 0.1");
        }
        Optional<Composition> feed = feed(gas, options, report);
        Source source = new Source(gas, first, second, feed, outputs(gas, options, report), report);
        if (source.columns().isEmpty()) {
            throw options.error("--properties gives no column in this case; ask for others");
        }
        Refiner.Result result =
                new Refiner(source, wanted).refine(Math.log(x.from()), Math.log(x.to()), y.from(), y.to());
        Map<String, String> files = new LinkedHashMap<>();
        Map.of("table.h.in", "_table.h", "table.c.in", "_table.c", "table.f90.in", "_table_reader.f90")
                .forEach((template, ending) -> files.put(name + ending, HostCode.template("table/" + template, name)));
        // Last, since only the readers tell a later export the prefix.
        files.put(name + ".table", TableFile.print(origin(gas, feed), source, x, y, result));
        describe(source, result, report);
        return files;
    }

    private static Property input(Parameters options, Property... choices) {
        List<Property> given =
                Stream.of(choices).filter(each -> options.has(each.id())).toList();
        if (given.size() != 1) {
            throw options.error("a table takes --rho or --p, and one of --e, --h and --T, each as FROM:TO");
        }
        return given.get(0);
    }

    private static String origin(Gas gas, Optional<Composition> feed) {
        return Marks.of(gas.definition()) + ". " + HostCode.origin(gas)
                + feed.or(gas.definition()::composition)
                        .map(given -> given.fractions().entrySet().stream()
                                .filter(each -> each.getValue() != 0)
                                .map(each -> each.getKey() + ":" + Numbers.format(each.getValue()))
                                .collect(Collectors.joining(" ", " Feed: " + given.basis() + " ", ".")))
                        .orElse("");
    }

    private static Range range(Parameters options, Property input) {
        Range range = Range.of(options, input.id(), input.unit());
        if (!input.equals(ENERGY) && !input.equals(ENTHALPY) && range.from() <= 0) {
            throw options.error("--" + input + " must start above zero");
        }
        if (range.to() - range.from() < NARROWEST * Math.abs(range.to())) {
            throw options.error("--" + input + " is too narrow; its ends must differ by a millionth");
        }
        return range;
    }

    private static Optional<Composition> feed(Gas gas, Parameters options, Consumer<String> report) {
        if (options.has("X") && options.has("Y")) {
            throw options.error("--X and --Y both give the composition; keep one");
        }
        Property basis = options.has("X") ? MOLE_FRACTION : MASS_FRACTION;
        if (!options.has(basis.id())) {
            return Optional.empty();
        }
        try {
            List<String> species = gas.definition().speciesNames();
            double[] values = Fractions.parse(options.text(basis.id()), species, report);
            Map<String, Double> fractions = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                fractions.put(species.get(i), values[i]);
            }
            return Optional.of(new Composition(basis, fractions, options.location()));
        } catch (IllegalArgumentException e) {
            throw options.error("--" + basis + ": " + e.getMessage());
        }
    }

    private static List<String> outputs(Gas gas, Parameters options, Consumer<String> report) {
        if (options.has("properties")) {
            try {
                return NameList.split(options.text("properties"));
            } catch (IllegalArgumentException e) {
                throw options.error("--properties: " + e.getMessage());
            }
        }
        List<String> outputs = new ArrayList<>(List.of("p", "T", "rho", "e"));
        outputs.removeIf(options::has);
        outputs.add("sound_speed_eq");
        for (String id : List.of("viscosity", "conductivity_total")) {
            if (gas.supports(id)) {
                outputs.add(id);
            } else {
                report.accept("left out " + id + ": " + HostCode.whyNot(gas, id));
            }
        }
        return outputs;
    }

    private static void describe(Source source, Refiner.Result result, Consumer<String> report) {
        Grid grid = result.grid();
        report.accept(String.format(
                Locale.ROOT,
                "%d by %d nodes; the largest relative errors at %,d other states:",
                grid.x.size(),
                grid.y.size(),
                result.checks()));
        for (int k = 0; k < grid.scales.size(); k++) {
            double floor = grid.scales.get(k).floor();
            String note = floor > Double.MIN_NORMAL
                    ? String.format(
                                            Locale.ROOT,
                                            ", of %.3g %s",
                                            floor,
                                            source.columns().get(k).property().unit())
                                    .stripTrailing()
                            + " where the value is smaller"
                    : "";
            report.accept(String.format(
                    Locale.ROOT, "%s: %.2e%s", source.columns().get(k).id(), result.errors()[k], note));
        }
        source.coverage().describe(report);
    }
}
