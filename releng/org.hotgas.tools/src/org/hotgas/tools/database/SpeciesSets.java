package org.hotgas.tools.database;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;

/** The database's species, with their thermodynamics from NASA's {@code thermo.inp}. */
final class SpeciesSets {
    static final StandardState STANDARD_STATE = new StandardState(1e5, 298.15);

    /** The species that occur together, by gas or by family of gases. */
    static final Map<String, List<String>> GASES = new TreeMap<>(Map.of(
            "air", names("N2 O2 N O NO NO+ e- N+ O+ N2+ O2+"),
            "air-carbon",
                    names("N2 O2 N O NO CO2 CO C C2 C3 CN H2 H H2O OH HCN C2H C2H2 NO+ N+ O+ N2+ O2+ C+ CO+ H+ e-"),
            "giant", names("H2 He H H+ He+ e-"),
            "mars", names("CO2 N2 Ar CO O2 NO C2 CN NCO C N O C+ N+ O+ Ar+ CO+ NO+ O2+ e-"),
            "plasma-air", names("N2 O2 Ar NO N O N2+ O2+ NO+ N+ O+ Ar+ N++ O++ Ar++ N+++ O+++ Ar+++ e-"),
            "plasma-hydrogen", names("H2 H H2+ H+ e-"),
            "titan", names("N2 CH4 Ar CH3 CH2 CH C2 H2 CN NH HCN N C H N2+ CN+ N+ C+ H+ Ar+ e-")));

    /** The plasmas are in equilibrium, so they take these species' fits as published. */
    private static final List<String> IN_PLASMAS = names("N2 O2 NO N2+ O2+ NO+ H2 H2+ H+ e-");

    private static final double HOTTEST_PLASMA = 30_000;
    private static final List<String> NONLINEAR = names("CH4 CH3 CH2 H2O");
    private static final Map<String, String> NASA_NAMES = Map.of("C2H2", "C2H2,acetylene");

    /** NASA's, in g/mol. Sums of them conserve mass exactly, which its rounded molar masses do not. */
    private static final Map<String, String> WEIGHTS =
            Map.of("H", "1.00794", "He", "4.002602", "C", "12.0107", "N", "14.0067", "O", "15.9994", "Ar", "39.948");

    private static final BigDecimal ELECTRON = new BigDecimal("0.00054858");
    private static final String REPORT = "McBride, Zehe and Gordon, NASA TP-2002-211556 (2002), read from thermo.inp of"
            + " NASA's CEA.\nA set's note has the report's own sources for the species. Our changes: a fit that starts near\n300 K is used from 200 K; ";

    private SpeciesSets() {}

    static List<Species> all(Sources sources) {
        List<String> names =
                GASES.values().stream().flatMap(List::stream).distinct().toList();
        Case nasa = sources.hotGas.read(
                List.of(sources.file("imports/cea/thermo.inp")),
                Selection.ALL.withSpecies(
                        names.stream().map(SpeciesSets::inNasa).distinct().toList()),
                warning -> {});
        return names.stream()
                .map(name ->
                        species(name, nasa.species().get(nasa.speciesNames().indexOf(inNasa(name))), sources))
                .toList();
    }

    /** NASA has no multiply charged ions, so those take their elements from the first ion. */
    private static String inNasa(String name) {
        return NASA_NAMES.getOrDefault(name, name.replaceFirst("\\++$", "+"));
    }

    private static Species species(String name, Species nasa, Sources sources) {
        int charge = nasa.charge() > 0 ? name.length() - name.indexOf('+') : nasa.charge();
        BigDecimal grams = nasa.elements().entrySet().stream()
                .map(each -> new BigDecimal(WEIGHTS.getOrDefault(each.getKey(), ""))
                        .multiply(BigDecimal.valueOf(each.getValue())))
                .reduce(ELECTRON.multiply(BigDecimal.valueOf(-charge)), BigDecimal::add);
        Optional<Geometry> geometry = nasa.atoms() > 2
                ? Optional.of(NONLINEAR.contains(name) ? Geometry.NONLINEAR : Geometry.LINEAR)
                : Optional.empty();
        double molarMass = grams.movePointLeft(3).doubleValue();
        Species bare = new Species(name, nasa.elements(), charge, molarMass, geometry, Sets.NONE, "", Location.NONE);
        Sets sets = charge > 1
                ? Sets.NONE
                : thermo(bare, nasa.sets().chosen("thermo").orElseThrow(), sources);
        return new Species(name, nasa.elements(), charge, molarMass, geometry, sets, "", Location.NONE);
    }

    private static Sets thermo(Species species, CoefficientSet published, Sources sources) {
        NasaFit fit = new NasaFit(published);
        Provenance was = published.provenance();
        double from = NasaFit.COLDEST;
        Sets sets = Sets.NONE;
        if (IN_PLASMAS.contains(species.name())) {
            String source = sources.cite(
                    "nasa-published",
                    REPORT + "h and s are made exactly continuous,\nand above 20000 K, where a plasma holds only traces"
                            + " of molecules, cp levels off.");
            Provenance provenance = new Provenance(source, from, HOTTEST_PLASMA, false, "", was.source());
            sets = sets.with(set("nasa-published", provenance, fit.continued(2.5)));
        }
        String source = sources.cite(
                "nasa",
                REPORT + "a range in which cp falls below that of\ntranslation and rotation is fitted again so that it"
                        + " does not, h and s are made exactly continuous, and above\nthe valid range cp levels off.");
        Provenance provenance = new Provenance(source, from, was.validTo(), false, "", was.source());
        double least = 2.5 + species.rotationalCpOverR();
        return sets.with(set("nasa", provenance, fit.notBelow(least).continued(least)));
    }

    private static CoefficientSet set(String name, Provenance provenance, NasaFit fit) {
        return new CoefficientSet(
                "thermo",
                name,
                "nasa9",
                provenance,
                Optional.empty(),
                new Parameters(Map.of(), Location.NONE),
                fit.rows());
    }

    private static List<String> names(String words) {
        return Stream.of(words.split(" ")).toList();
    }
}
