package org.hotgas.tools.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Sets;

/** Reads the published collision integrals that {@code coverage.csv} chooses for each pair. */
final class PublishedPairs {
    private static final String FOLDER = "data/modern/collision-integrals/";
    private static final String MUTATION = "mutationpp";
    private static final String ACETYLENE = "C2H2,acetylene";

    /** By a part of the citation: the id of a source. */
    private static final Map<String, String> IDS = Map.of(
            "AIAA J. 43", "wright-2005",
            "AIAA J. 45", "wright-2007",
            "JTHT 19", "wright-argon-ions",
            "Levin", "levin-2004",
            "Phys. Plasmas", "bruno-2010",
            "STR-256", "bruno-2008",
            "Bellemans", "bellemans",
            "Park", "park-jaffe-partridge",
            "PPFM", "ppfm");

    private static final Map<String, String> COPIES = Map.of(
            MUTATION,
            "collisions.xml of Mutation++ (e8edf4f)",
            "argon-tables",
            "PPFM's tables (92600fc, CC BY 4.0)",
            "park2001-fits",
            "CFCFD-NG (7830d30)",
            "phenomenological-pairs",
            "CFCFD-NG (7830d30)");

    /** The temperatures of points that are left out: each is about 5 % above its neighbours' curve. */
    private static final Map<String, Integer> MISPRINTS = Map.of("N2 O omega11", 4000, "C+ O omega11", 4000);

    /** Park's cubic for electrons falls fivefold from here to its end, as no cross section does. */
    private static final double PARK_ELECTRONS_END = 16_000;

    /**
     * Q11 and Q22 between two temperatures, and what the set's provenance says of them.
     *
     * @param source the id of the citation
     * @param bStar where the source has one for the pair itself
     */
    record Data(
            List<LogCurve> integrals,
            double from,
            double to,
            Optional<LogCurve> bStar,
            String source,
            String uncertainty) {}

    private final Sources sources;
    private final Map<String, List<Map<String, String>>> coverage;
    private final Map<String, List<Map<String, String>>> argon;
    private final Map<String, List<Map<String, String>>> park;
    private final Map<String, List<Map<String, String>>> potentials;
    private final Map<String, List<Map<String, String>>> electrons;
    private final Map<String, Sets> imported;

    PublishedPairs(Sources sources, List<String> species) throws IOException {
        this.sources = sources;
        coverage = byPair("coverage.csv");
        argon = byPair("argon-tables.csv");
        park = byPair("park2001-fits.csv");
        potentials = byPair("phenomenological-pairs.csv");
        electrons = byPair("electron-neutral-fits.csv");
        String names = coverage.values().stream()
                .flatMap(List::stream)
                .filter(row -> text(row, "use").equals(MUTATION))
                .flatMap(row -> Stream.of(text(row, "s1"), text(row, "s2")))
                .filter(species::contains)
                .distinct()
                .sorted()
                .map(name -> name.equals("C2H2") ? ACETYLENE : name)
                .collect(Collectors.joining(" "));
        String mixture = "<mixture thermo_db=\"NASA-9\"><species>" + names + "</species></mixture>";
        imported = sources
                .hotGas
                .read(sources.file("imports/mutationpp/mixtures/all.xml"), mixture.getBytes(StandardCharsets.UTF_8))
                .pairs()
                .stream()
                .collect(Collectors.toMap(
                        pair -> PairCurves.key(
                                pair.first().replace(ACETYLENE, "C2H2"),
                                pair.second().replace(ACETYLENE, "C2H2")),
                        Pair::sets));
    }

    /** Empty for a pair that has to be estimated. */
    Optional<Data> of(PairCurves pair) {
        return coverage.getOrDefault(pair.key(), List.of()).stream()
                .filter(row -> COPIES.containsKey(text(row, "use")))
                .findFirst()
                .map(row -> read(pair, row));
    }

    private Data read(PairCurves pair, Map<String, String> row) {
        String citation = text(row, "source");
        String id = IDS.entrySet().stream()
                .filter(each -> citation.contains(each.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
        String source = sources.cite(id, citation + ", read from " + COPIES.get(text(row, "use")) + ". Our fit.");
        String accuracy = text(row, "stated_accuracy_pct").isEmpty() ? "" : text(row, "stated_accuracy_pct") + " %";
        Optional<LogCurve> none = Optional.empty();
        if (text(row, "use").equals("phenomenological-pairs")) {
            return new Data(potential(pair).orElseThrow(), LogCurve.COLDEST, LogCurve.HOTTEST, none, source, accuracy);
        }
        if (!text(row, "Tmin_K").isEmpty() && !text(row, "use").equals("park2001-fits")) {
            return new Data(
                    tables(pair, text(row, "use")),
                    number(row, "Tmin_K"),
                    number(row, "Tmax_K"),
                    none,
                    source,
                    accuracy);
        }
        if (text(row, "use").equals("park2001-fits")) {
            Map<String, String> fit = park.getOrDefault(pair.key(), List.of()).get(0);
            double to = pair.hasElectron() ? PARK_ELECTRONS_END : number(fit, "Tmax_K");
            return new Data(park(pair), number(fit, "Tmin_K"), to, none, source, accuracy);
        }
        if (id.equals("bellemans") && pair.i().charge() != pair.j().charge()) {
            List<LogCurve> law = pair.of(imported.getOrDefault(pair.key(), Sets.NONE)).stream()
                    .<LogCurve>map(curve -> t -> Math.PI * curve.at(t))
                    .toList();
            String corrected = sources.cite(
                    "bellemans-ions",
                    citation + ", read from " + COPIES.get(MUTATION) + ". The fits are Langevin's power law without its"
                            + " factor pi, which we restore.");
            return new Data(law, LogCurve.COLDEST, LogCurve.HOTTEST, none, corrected, accuracy);
        }
        // The copy states no range for these fits. A cubic in ln T is trusted no further than the tables go.
        Sets sets = imported.getOrDefault(pair.key(), Sets.NONE);
        return id.equals("bellemans")
                ? new Data(pair.of(sets), 300, 20_000, none, source, accuracy)
                : new Data(
                        pair.of(sets),
                        200,
                        50_000,
                        pair.hasElectron() ? none : Optional.of(pair.bStar(sets)),
                        source,
                        accuracy);
    }

    /** Published Q11 and Q22 that reach further than the pair's table, and so can continue it. */
    Optional<Data> guide(PairCurves pair) {
        Optional<LogCurve> none = Optional.empty();
        if (argon.containsKey(pair.key())) {
            return Optional.of(new Data(argon(pair), 300, 44_000, none, "PPFM's table", ""));
        }
        if (electrons.containsKey(pair.key())) {
            return Optional.of(new Data(electronFits(pair), 2000, 30_000, none, "Bruno's fit of 2008", ""));
        }
        // Without its charge exchange, the potential is no guide for an ion and its parent.
        boolean exchanges =
                pair.i() != pair.j() && pair.i().elements().equals(pair.j().elements());
        return potential(pair)
                .filter(curves -> !exchanges)
                .map(curves ->
                        new Data(curves, LogCurve.COLDEST, LogCurve.HOTTEST, none, "Bruno's potential of 2008", ""));
    }

    private List<LogCurve> tables(PairCurves pair, String use) {
        if (!use.equals(MUTATION)) {
            return argon(pair);
        }
        Sets sets = imported.getOrDefault(pair.key(), Sets.NONE);
        return PairCurves.INTEGRALS.stream()
                .map(kind -> table(sets.chosen(kind).orElseThrow(), MISPRINTS.getOrDefault(pair.key() + " " + kind, 0)))
                .toList();
    }

    private static LogCurve table(CoefficientSet set, int misprinted) {
        List<Double> numbers = set.rows().get(0).values();
        double factor = set.parameters().number("factor") * set.unitSize("m2") * 1e20;
        int[] points = IntStream.iterate(0, k -> k < numbers.size(), k -> k + 2)
                .filter(k -> numbers.get(k) != misprinted)
                .toArray();
        return LogCurve.through(
                Arrays.stream(points).mapToDouble(numbers::get).toArray(),
                Arrays.stream(points)
                        .mapToDouble(k -> factor * numbers.get(k + 1))
                        .toArray());
    }

    private Optional<List<LogCurve>> potential(PairCurves pair) {
        return potentials.getOrDefault(pair.key(), List.of()).stream()
                .findFirst()
                .map(row -> pair.ofPirani(List.of(number(row, "beta"), number(row, "eps0_meV"), number(row, "re_A"))));
    }

    private List<LogCurve> argon(PairCurves pair) {
        List<Map<String, String>> rows = argon.getOrDefault(pair.key(), List.of());
        return Stream.of("O11_A2", "O22_A2")
                .map(column -> LogCurve.through(
                        rows.stream().mapToDouble(row -> number(row, "T_K")).toArray(),
                        rows.stream()
                                .mapToDouble(row -> Math.PI * number(row, column))
                                .toArray()))
                .toList();
    }

    private List<LogCurve> park(PairCurves pair) {
        List<LogCurve> curves = new ArrayList<>();
        for (Map<String, String> row : diagonal(park, pair)) {
            curves.add(t -> {
                double x = StrictMath.log(t);
                return StrictMath.exp(
                        ((number(row, "A") * x + number(row, "B")) * x + number(row, "C")) * x + number(row, "D"));
            });
        }
        return curves;
    }

    private List<LogCurve> electronFits(PairCurves pair) {
        List<LogCurve> curves = new ArrayList<>();
        for (Map<String, String> row : diagonal(electrons, pair)) {
            double[] g = IntStream.rangeClosed(0, 10)
                    .mapToDouble(k -> k == 0 ? 0 : number(row, "g" + k))
                    .toArray();
            curves.add(t -> {
                double x = StrictMath.log(t);
                double step = g[3] * StrictMath.pow(x, g[6]) / (1 + StrictMath.exp(-2 * (x - g[1]) / g[2]));
                double peak = g[7] * StrictMath.exp(-StrictMath.pow((x - g[8]) / g[9], 2));
                return Math.PI * (step + peak + g[4] + g[10] * StrictMath.pow(x, g[5]));
            });
        }
        return curves;
    }

    /** The rows of Q11 and Q22. */
    private static List<Map<String, String>> diagonal(Map<String, List<Map<String, String>>> file, PairCurves pair) {
        return Stream.of("1", "2")
                .map(l -> file.getOrDefault(pair.key(), List.of()).stream()
                        .filter(row ->
                                text(row, "l").equals(l) && text(row, "s").equals(l))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    private Map<String, List<Map<String, String>>> byPair(String file) throws IOException {
        return CsvRows.read(sources.file(FOLDER + file)).stream()
                .collect(Collectors.groupingBy(row -> PairCurves.key(text(row, "s1"), text(row, "s2"))));
    }

    private static String text(Map<String, String> row, String column) {
        return row.getOrDefault(column, "");
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(text(row, column));
    }
}
