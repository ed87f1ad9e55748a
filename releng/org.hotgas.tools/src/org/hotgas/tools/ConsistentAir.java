package org.hotgas.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;

/** Derives gupta-air11-smooth from gupta-air11, by the steps in {@code docs/built-in-air.md}. */
final class ConsistentAir {
    private static final double LOWEST = 200;
    private static final String NAME = "consistent";
    private static final String REPORT = "Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), ";
    private static final String DESCRIPTION = """
            Air of 11 species, 200-30000 K: the model of Gupta, Yos, Thompson and Lee (NASA RP-1232, 1990) made
            consistent. cp, h, s and the collision integrals are continuous, the transport properties come from the
            collision integrals, and the backward rates from the Gibbs energies. A program derives this case from
            gupta-air11, whose tables are model-transcribed; each source says what it changes.""";

    private final Case printed;
    private final List<List<String>> heats = Tables.read("heats-of-formation.txt");
    private final List<List<String>> coldTerms = Tables.read("cold-collisions.txt");

    private ConsistentAir(Case printed) {
        this.printed = printed;
    }

    static Case from(Case printed) {
        ConsistentAir air = new ConsistentAir(printed);
        return new Case(
                        "gupta-air11-smooth",
                        DESCRIPTION,
                        printed.standardState(),
                        air.sources(),
                        List.of(),
                        printed.species().stream().map(air::species).toList(),
                        printed.pairs().stream().map(air::pair).toList(),
                        printed.reactions().stream()
                                .map(ConsistentAir::reaction)
                                .toList(),
                        printed.composition(),
                        List.of(),
                        Outputs.NONE,
                        Location.NONE)
                .withModel("mixing", "yos")
                .withModel("backward", "gibbs");
    }

    /** An id that gupta-air11 has too means the same in both, so that a case can include the two. */
    private Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        for (String id : List.of("rp1232-ii", "rp1232-iii", "vibration", "park-relaxation")) {
            sources.put(id, printed.sources().get(id));
        }
        sources.put(
                "rp1232-iv-smooth",
                REPORT + "tables IV and B1; model-transcribed.\n"
                        + "Our changes: each step in cp is spread over the range above it; h and s are integrals of"
                        + " that cp, from\nh(298.15 K) of table B1 and s(300 K) of table IV; cp is held constant below"
                        + " 300 K and above 30000 K.");
        String integrals = REPORT + "tables VIII (omega11) and IX (omega22); model-transcribed.\n";
        sources.put("rp1232-q", integrals + "The fits end at 1000 K, and are extrapolated below it.");
        sources.put(
                "rp1232-q-cold",
                integrals + "Below 1000 K, a u + b u^2 with u = ln(1000 K/T) is added to ln Q: our own extension.");
        sources.put(
                "rp1232-q-held",
                integrals + "Our changes: an upper range is shifted to meet the lower, and Q is held constant below"
                        + " 1000 K and above 30000 K.");
        sources.put(
                "rp1232-bstar",
                REPORT + "table X; model-transcribed.\nThe fits end at 1000 K, and are extrapolated below it.");
        return sources;
    }

    private Species species(Species old) {
        List<String> heat = heats.stream()
                .filter(line -> line.get(0).equals(old.name()))
                .findFirst()
                .orElseThrow();
        CoefficientSet thermo = old.sets().chosen("thermo").orElseThrow();
        List<Piece> pieces =
                ConsistentThermo.derive(Piece.of(thermo), LOWEST, Units.quantity(heat.get(1) + heat.get(2), "J/mol"));
        Sets sets = Sets.NONE.with(fromLowest(thermo, NAME, "rp1232-iv-smooth", Piece.rows(pieces)));
        return new Species(
                old.name(),
                old.elements(),
                old.charge(),
                old.molarMass(),
                old.geometry(),
                old.sets().chosen("vibration").map(sets::with).orElse(sets),
                old.note(),
                old.location());
    }

    private Pair pair(Pair old) {
        CoefficientSet bstar = old.sets().chosen("bstar").orElseThrow();
        List<Row> ratio = Piece.rows(ConsistentCollisions.joined(Piece.of(bstar)));
        Sets sets = Sets.NONE
                .with(integral(old, "omega11"))
                .with(integral(old, "omega22"))
                .with(fromLowest(bstar, NAME, "rp1232-bstar", ratio));
        return new Pair(
                old.first(),
                old.second(),
                old.sets().chosen("relaxation").map(sets::with).orElse(sets),
                old.note(),
                old.location());
    }

    private CoefficientSet integral(Pair pair, String kind) {
        CoefficientSet set = pair.sets().chosen(kind).orElseThrow();
        List<Piece> pieces = ConsistentCollisions.joined(Piece.of(set));
        Optional<List<String>> cold = coldTerms.stream()
                .filter(line -> line.subList(0, 2).equals(List.of(pair.first(), pair.second())))
                .findFirst();
        if (cold.isPresent()) {
            double a = Numbers.parse(cold.get().get(2));
            double b = Numbers.parse(cold.get().get(3));
            return fromLowest(
                    set, NAME, "rp1232-q-cold", Piece.rows(ConsistentCollisions.extended(pieces, LOWEST, a, b)));
        }
        Species first = named(pair.first());
        Species second = named(pair.second());
        if (first.isElectron() && second.charge() == 0 || second.isElectron() && first.charge() == 0) {
            return fromLowest(set, NAME, "rp1232-q-held", Piece.rows(ConsistentCollisions.held(pieces, LOWEST)));
        }
        return fromLowest(set, NAME, "rp1232-q", Piece.rows(pieces));
    }

    private Species named(String name) {
        return printed.species().get(printed.speciesNames().indexOf(name));
    }

    /** The rates take the range of the gas, as they have none of their own; the fits of Keq keep theirs. */
    private static Reaction reaction(Reaction old) {
        Sets sets = Sets.NONE;
        for (CoefficientSet set : old.sets().all()) {
            String source = set.provenance().source();
            sets = sets.with(set.kind().equals("keq") ? set : fromLowest(set, set.name(), source, set.rows()));
        }
        return new Reaction(
                old.id(),
                old.reactants(),
                old.products(),
                old.reversible(),
                old.thirdBody(),
                sets,
                old.note(),
                old.location(),
                // An electron that strikes has its own temperature.
                old.reactants().containsKey("e-")
                        ? old.options().withForwardQ(0).withBackwardQ(0)
                        : old.options());
    }

    private static CoefficientSet fromLowest(CoefficientSet old, String name, String source, List<Row> rows) {
        Provenance was = old.provenance();
        Provenance now = new Provenance(source, LOWEST, was.validTo(), was.estimated(), was.uncertainty(), was.note());
        return new CoefficientSet(old.kind(), name, old.form(), now, old.standardState(), old.parameters(), rows);
    }
}
