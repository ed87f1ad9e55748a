package org.hotgas.tools.database;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The constants of vibrational relaxation. */
final class RelaxationSets {
    private static final String FORM = "millikan-white";
    private static final String TIMES = "imports/mutationpp/transfer/VT.xml";
    private static final double COLDEST = 200;
    private static final double HOTTEST = 30_000;

    /** In m2; Park's for air, which a molecule without one of its own borrows. */
    private static final double AIR_SIGMA = 3e-21;

    /** In K; the bending mode of the one molecule that Mutation++ lacks. */
    private static final double NCO_THETA = 766.4;

    private static final String PARK_1993 = "Park, J. Thermophys. Heat Transfer 7, 385 (1993)";
    private static final String PARK_1994 = "Park, Howe, Jaffe and Candler, J. Thermophys. Heat Transfer 8, 9 (1994)";
    private static final String SHARE = "\nThe preferential share of 0.3 is a customary choice, not a measurement.";

    /** The correlation is 40 times slower than the first of these at 2000 K. */
    private static final List<Time> HYDROGEN = List.of(
            new Time("H2", "H2", 65.11, 0.006821),
            new Time("H2", "He", 69.971, 0.004682),
            new Time("H2", "He+", 69.971, 0.004682),
            new Time("H2", "H", 9.673, 0.0725),
            new Time("H2", "H+", 9.673, 0.0725));

    private RelaxationSets() {}

    /** Millikan and White's a and b for a molecule among one partner. */
    private record Time(String molecule, String partner, double a, double b) {
        Row row() {
            return new Row(new Parameters(Map.of("molecule", molecule), Location.NONE), List.of(a, b));
        }
    }

    static List<Species> addTo(List<Species> species, Sources sources) throws IOException {
        Case air = sources.hotGas.read("gupta-air11");
        Map<String, Double> thetas = lowestModes(sources);
        Map<String, Double> sigmas = elements(root(sources, TIMES), "vibrator")
                .collect(Collectors.toMap(each -> each.getAttribute("species"), each -> number(each, "omegav")));
        List<Species> all = new ArrayList<>();
        for (Species i : species) {
            Sets sets = i.atoms() > 1 ? i.sets().with(vibration(i.name(), air, thetas, sigmas, sources)) : i.sets();
            all.add(new Species(
                    i.name(), i.elements(), i.charge(), i.molarMass(), i.geometry(), sets, i.note(), i.location()));
        }
        return all;
    }

    private static CoefficientSet vibration(
            String name, Case air, Map<String, Double> thetas, Map<String, Double> sigmas, Sources sources) {
        int inAir = air.speciesNames().indexOf(name);
        double theta;
        String source;
        if (inAir >= 0) {
            theta = air.species()
                    .get(inAir)
                    .sets()
                    .chosen("vibration")
                    .orElseThrow()
                    .parameters()
                    .quantity("theta", "K");
            source = sources.cite(
                    "vibration-air",
                    "theta is hc/k times the ground state's omega_e in D. O. Allison's thesis, Virginia Polytechnic"
                            + " Institute (1965);\nmodel-transcribed. sigma is that of " + PARK_1993
                            + ", read from Mutation++." + SHARE);
        } else {
            theta = Optional.ofNullable(thetas.get(name))
                    .orElseThrow(() -> new IllegalStateException("no vibrational mode of " + name + " is known"));
            source = sigmas.containsKey(name)
                    ? sources.cite(
                            "vibration-mars",
                            "theta is the lowest mode in species.xml of Mutation++. sigma is that of\n" + PARK_1994
                                    + ", read from Mutation++." + SHARE)
                    : sources.cite(
                            "vibration-estimate",
                            "An estimate by Millikan and White's correlation, J. Chem. Phys. 39, 3209 (1963), with"
                                    + " air's sigma.\ntheta is the lowest mode in species.xml of Mutation++; NCO's is"
                                    + " from ESA STR-246 (2005), read from CFCFD." + SHARE);
        }
        Map<String, String> constants = new LinkedHashMap<>();
        constants.put("theta", Numbers.format(theta) + " K");
        constants.put("sigma", Numbers.format(sigmas.getOrDefault(name, AIR_SIGMA)) + " m2");
        constants.put("preferential", "0.3");
        return set("vibration", FORM, provenance(source, !sigmas.containsKey(name)), constants, List.of());
    }

    /** In K. A molecule with several modes takes up energy through its lowest. */
    private static Map<String, Double> lowestModes(Sources sources) throws IOException {
        Map<String, Double> thetas = new LinkedHashMap<>(Map.of("NCO", NCO_THETA));
        elements(root(sources, "imports/mutationpp/thermo/species.xml"), "species")
                .forEach(species -> elements(species, "vibrational_temperatures")
                        .flatMap(modes ->
                                Stream.of(modes.getTextContent().strip().split("\\s+")))
                        .mapToDouble(Double::parseDouble)
                        .min()
                        .ifPresent(theta -> thetas.put(species.getAttribute("name"), theta)));
        return thetas;
    }

    static List<Pair> addTo(List<Pair> pairs, List<Species> species, Sources sources) throws IOException {
        Set<String> neutral =
                species.stream().filter(i -> i.charge() == 0).map(Species::name).collect(Collectors.toSet());
        List<String> air = SpeciesSets.GASES.getOrDefault("air", List.of());
        Provenance earth = provenance(sources.cite("relaxation-air", PARK_1993 + ", read from Mutation++."), false);
        Provenance mars =
                provenance(sources.cite("relaxation-mars", PARK_1994 + ", read from gdtk and Mutation++."), false);
        Provenance giant = provenance(
                sources.cite(
                        "relaxation-hydrogen",
                        "An input of Eilmer for H2-He (2025), which names no publication; model-transcribed."),
                true);
        List<Pair> all = new ArrayList<>(pairs);
        // Mutation++ repeats the neutrals' constants for ions, which Park does not give.
        parkTimes(sources)
                .filter(time -> neutral.contains(time.molecule) && neutral.contains(time.partner))
                .forEach(time -> add(
                        all, time, "park", air.contains(time.molecule) && air.contains(time.partner) ? earth : mars));
        HYDROGEN.forEach(time -> add(all, time, "eilmer", giant));
        return all;
    }

    private static Stream<Time> parkTimes(Sources sources) throws IOException {
        Stream<Time> mutation = elements(root(sources, TIMES), "vibrator")
                .flatMap(vibrator -> elements(vibrator, "partner")
                        .map(partner -> new Time(
                                vibrator.getAttribute("species"),
                                partner.getAttribute("species"),
                                number(partner, "a"),
                                number(partner, "b"))));
        Stream<Time> mars = Files.readAllLines(sources.file("data/modern/mechanisms/millikan-white.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals("park1994"))
                .map(cells -> new Time(cells[1], cells[2], Double.parseDouble(cells[3]), Double.parseDouble(cells[4])));
        return Stream.concat(mutation, mars).distinct();
    }

    /** Gives the pair, which is added if it is new, one more row. */
    private static void add(List<Pair> pairs, Time time, String name, Provenance provenance) {
        int at = IntStream.range(0, pairs.size())
                .filter(k -> pairs.get(k).first().equals(time.molecule)
                                && pairs.get(k).second().equals(time.partner)
                        || pairs.get(k).first().equals(time.partner)
                                && pairs.get(k).second().equals(time.molecule))
                .findFirst()
                .orElse(pairs.size());
        if (at == pairs.size()) {
            pairs.add(new Pair(time.molecule, time.partner, Sets.NONE, "", Location.NONE));
        }
        Pair pair = pairs.get(at);
        List<Row> rows = new ArrayList<>();
        pair.sets().chosen("relaxation").ifPresent(earlier -> rows.addAll(earlier.rows()));
        rows.add(time.row());
        Sets sets = pair.sets().with(set("relaxation", name, provenance, Map.of(), rows));
        pairs.set(at, new Pair(pair.first(), pair.second(), sets, pair.note(), pair.location()));
    }

    private static Provenance provenance(String source, boolean estimated) {
        return new Provenance(source, COLDEST, HOTTEST, estimated, "", "");
    }

    private static CoefficientSet set(
            String kind, String name, Provenance provenance, Map<String, String> constants, List<Row> rows) {
        return new CoefficientSet(
                kind, name, FORM, provenance, Optional.empty(), new Parameters(constants, Location.NONE), rows);
    }

    private static Element root(Sources sources, String file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(sources.file(file).toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("cannot read " + file, e);
        }
    }

    private static Stream<Element> elements(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(k -> (Element) found.item(k));
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }
}
