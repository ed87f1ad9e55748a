package org.hotgas.tools.database;

import static org.hotgas.tools.database.PublishedPairs.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.tools.database.PublishedPairs.Data;

/** The collision integrals of each pair with a neutral species that occurs in a gas: see docs/collision-data.md. */
final class CollisionSets {
    private static final double VALID_FROM = 200;
    private static final double VALID_TO = 30_000;

    /** The largest errors of a fit: of measured viscosities, of published integrals, of the rest, and where flagged. */
    private static final double MEASURED = 0.003;

    private static final double PUBLISHED = 0.01;
    private static final double CONTINUED = 0.03;
    private static final double FLAGGED = 0.06;

    /** The conductivity hardly feels B*. */
    private static final double OF_B_STAR = 0.05;

    /** Above the last measured viscosity, a pair returns to its published integrals over this ratio of temperatures. */
    private static final double FADING = 4;

    /** Colder guides would need a deeper Ramsauer minimum in argon than one polynomial follows. */
    private static final double COLDEST_ELECTRONS = 500;

    /** The largest jump in d ln Q/d ln T that a polynomial follows closely enough. */
    private static final double KINK = 0.25;

    private final Sources sources;
    private final PublishedPairs published;
    private final List<Map<String, String>> coldGases;

    /** Q11 and Q22 over the whole row, how closely to fit them, and their origin. */
    private record Curves(List<LogCurve> integrals, LogCurve tolerance, Provenance provenance) {}

    private CollisionSets(List<Species> species, Sources sources) throws IOException {
        this.sources = sources;
        published =
                new PublishedPairs(sources, species.stream().map(Species::name).toList());
        coldGases = CsvRows.read(sources.file("data/modern/references/cold-gases.csv"));
    }

    static List<Pair> of(List<Species> species, Sources sources) throws IOException {
        CollisionSets all = new CollisionSets(species, sources);
        List<Pair> pairs = new ArrayList<>();
        for (int k = 0; k < species.size(); k++) {
            Species i = species.get(k);
            for (Species j : species.subList(k, species.size())) {
                if (i.charge() * j.charge() == 0 && meet(i, j)) {
                    Sets sets = all.sets(new PairCurves(sources.hotGas, i, j));
                    pairs.add(new Pair(i.name(), j.name(), sets, "", Location.NONE));
                }
            }
        }
        return pairs;
    }

    private static boolean meet(Species i, Species j) {
        return SpeciesSets.GASES.values().stream().anyMatch(gas -> gas.contains(i.name()) && gas.contains(j.name()));
    }

    private Sets sets(PairCurves pair) {
        Optional<Data> data = published.of(pair);
        if (pair.hasElectron() && data.isPresent()) {
            return ofElectron(pair, data.get());
        }
        Curves curves = pair.key().equals("N2 O2") ? combined(pair) : measured(pair);
        Provenance provenance = curves.provenance();
        Sets sets = Sets.NONE
                .with(set("omega11", LogFit.within(curves.integrals().get(0), curves.tolerance()), provenance))
                .with(set(
                        "omega22",
                        LogFit.within(curves.integrals().get(1), curves.tolerance()),
                        noted(provenance, "")));
        Optional<LogCurve> own = data.flatMap(Data::bStar);
        if (own.isPresent()) {
            LogCurve held = own.get().continued(VALID_FROM, VALID_TO, t -> 1);
            return sets.with(set("bstar", LogFit.within(held, t -> OF_B_STAR), noted(provenance, "")));
        }
        String source = pair.hasElectron()
                ? provenance.source()
                : sources.cite(
                        "wright-bstar",
                        "The B* that Wright et al., AIAA J. 43, 2558 (2005), give to two neutral species, and to an ion"
                                + " with one, read from collisions.xml of Mutation++ (e8edf4f).");
        String value = pair.hasElectron() ? "1" : pair.i().charge() == pair.j().charge() ? "1.15" : "1.2";
        return sets.with(new CoefficientSet(
                "bstar",
                "modern",
                "constant",
                new Provenance(source, VALID_FROM, VALID_TO, provenance.estimated(), "", ""),
                Optional.empty(),
                new Parameters(Map.of("value", value), Location.NONE),
                List.of()));
    }

    /** The published curves, continued by a guide; or else the estimates. */
    private Curves continued(PairCurves pair) {
        List<LogCurve> estimates = pair.estimates();
        Optional<Data> found = published.of(pair);
        if (found.isEmpty()) {
            String source = sources.cite(
                    "estimate",
                    "No published data were found, so this is what missing-pairs=estimate gives: for heavy particles, the"
                            + " rules of Laricchiuta et al., Chem. Phys. Lett. 445, 133 (2007), or Langevin's potential.");
            return new Curves(estimates, tolerance(0, 0), new Provenance(source, VALID_FROM, VALID_TO, true, "", ""));
        }
        Data data = found.get();
        Optional<Data> guide = published.guide(pair).filter(each -> each.from() < data.from() || each.to() > data.to());
        List<LogCurve> integrals = IntStream.range(0, 2)
                .mapToObj(l -> data.integrals()
                        .get(l)
                        .continued(
                                data.from(),
                                data.to(),
                                guide.map(each -> each.integrals()
                                                .get(l)
                                                .continued(each.from(), each.to(), estimates.get(l)))
                                        .orElse(estimates.get(l))))
                .toList();
        String note = data.from() <= VALID_FROM && data.to() >= VALID_TO
                ? ""
                : range(data) + "; continued by " + guide.map(Data::source).orElse("an estimate") + ".";
        return new Curves(
                integrals,
                tolerance(data.from(), data.to()),
                new Provenance(data.source(), VALID_FROM, VALID_TO, false, data.uncertainty(), note));
    }

    /** A like pair with a measured viscosity takes its cold Q22 from that, and keeps its ratio Q22/Q11. */
    private Curves measured(PairCurves pair) {
        Curves curves = continued(pair);
        List<Map<String, String>> rows = viscosities(pair.i());
        if (pair.i() != pair.j() || rows.isEmpty()) {
            return curves;
        }
        double[] temperatures =
                rows.stream().mapToDouble(row -> number(row, "T")).toArray();
        LogCurve q22 = LogCurve.through(
                temperatures,
                rows.stream()
                        .mapToDouble(row -> 5.0
                                / 16
                                * 1e20
                                / number(row, "viscosity")
                                * Math.sqrt(Math.PI * pair.i().mass() * Constants.BOLTZMANN * number(row, "T")))
                        .toArray());
        double first = temperatures[0];
        double last = temperatures[temperatures.length - 1];
        LogCurve own = curves.integrals().get(1);
        // A polar gas's Q22 falls far faster than its guide, so it keeps its own slope and has no kink.
        double slope = q22.slope(last / 1.01);
        LogCurve guide = Math.abs(slope - own.slope(last)) > KINK ? t -> StrictMath.pow(t, slope) : own;
        LogCurve wanted = q22.continued(first, last, guide);
        LogCurve factor = t -> wanted.at(t) / own.at(t);
        String note =
                "Up to " + (int) last + " K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.";
        return cold(curves, List.of(factor, factor), first, last, note);
    }

    /** Wright's table for N2 and O2 lies a fifth below both like pairs, and makes cold air 5 % too viscous. */
    private Curves combined(PairCurves pair) {
        Curves curves = continued(pair);
        List<LogCurve> first =
                measured(new PairCurves(sources.hotGas, pair.i(), pair.i())).integrals();
        List<LogCurve> second =
                measured(new PairCurves(sources.hotGas, pair.j(), pair.j())).integrals();
        List<LogCurve> factors = IntStream.range(0, 2)
                .<LogCurve>mapToObj(l -> t -> StrictMath.pow(
                                Math.sqrt(first.get(l).at(t))
                                        + Math.sqrt(second.get(l).at(t)),
                                2)
                        / (4 * curves.integrals().get(l).at(t)))
                .toList();
        return cold(curves, factors, VALID_FROM, 2000, "Up to 2000 K, from the mean diameter of the two like pairs.");
    }

    private static Curves cold(Curves curves, List<LogCurve> factors, double from, double to, String note) {
        Provenance was = curves.provenance();
        return new Curves(
                IntStream.range(0, 2)
                        .mapToObj(l -> curves.integrals().get(l).corrected(factors.get(l), to, FADING * to))
                        .toList(),
                t -> from / 1.05 <= t && t <= to ? MEASURED : curves.tolerance().at(t),
                noted(was, (was.note() + " " + note).strip()));
    }

    private Sets ofElectron(PairCurves pair, Data data) {
        Optional<Data> guide = published.guide(pair);
        double from = Math.min(data.from(), Math.max(guide.orElse(data).from(), COLDEST_ELECTRONS));
        double to = Math.max(data.to(), guide.orElse(data).to());
        LogCurve q11 = data.integrals()
                .get(0)
                .continued(
                        data.from(), data.to(), guide.orElse(data).integrals().get(0));
        LogCurve tolerance = tolerance(data.from(), data.to());
        ElectronScattering scattering = new ElectronScattering(q11, from, to, tolerance);
        List<LogFit> fits = scattering.fits(tolerance);
        String note = range(data)
                + guide.map(each -> "; continued by " + each.source()).orElse("")
                + ". Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.";
        Provenance provenance = new Provenance(data.source(), VALID_FROM, VALID_TO, false, data.uncertainty(), note);
        Sets sets = Sets.NONE;
        for (int s = 1; s <= fits.size(); s++) {
            sets = sets.with(set("omega1" + s, fits.get(s - 1), s == 1 ? provenance : noted(provenance, "")));
        }
        // Only the electrons' slight share of the viscosity rests on Q22.
        LogCurve q22 = data.integrals().get(1).continued(data.from(), data.to(), fits.get(0));
        return sets.with(set("omega22", LogFit.within(q22, t -> 3 * tolerance.at(t)), noted(provenance, "")));
    }

    private List<Map<String, String>> viscosities(Species pure) {
        return coldGases.stream()
                .filter(row -> row.getOrDefault("X", "").equals(pure.name() + ":1"))
                .toList();
    }

    private static LogCurve tolerance(double from, double to) {
        return t -> t < VALID_FROM || t > VALID_TO ? FLAGGED : from <= t && t <= to ? PUBLISHED : CONTINUED;
    }

    private static String range(Data data) {
        return "Data from " + (int) data.from() + " to " + (int) data.to() + " K";
    }

    private static Provenance noted(Provenance was, String note) {
        return new Provenance(was.source(), was.validFrom(), was.validTo(), was.estimated(), was.uncertainty(), note);
    }

    private static CoefficientSet set(String kind, LogFit fit, Provenance provenance) {
        Map<String, String> parameters = new LinkedHashMap<>();
        if (kind.startsWith("omega")) {
            parameters.put("unit", "angstrom2");
        }
        parameters.put("T0", (int) LogFit.T0 + " K");
        Map<String, String> limits = new LinkedHashMap<>();
        limits.put("from", (int) LogCurve.COLDEST + " K");
        limits.put("to", (int) LogCurve.HOTTEST + " K");
        List<Double> numbers = new ArrayList<>(fit.rising());
        Collections.reverse(numbers);
        return new CoefficientSet(
                kind,
                "modern",
                "log-polynomial",
                provenance,
                Optional.empty(),
                new Parameters(parameters, Location.NONE),
                List.of(new Row(new Parameters(limits, Location.NONE), numbers)));
    }
}
