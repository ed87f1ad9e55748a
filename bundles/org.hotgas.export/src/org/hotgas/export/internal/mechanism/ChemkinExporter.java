package org.hotgas.export.internal.mechanism;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Exporter;
import org.hotgas.export.internal.Marks;
import org.osgi.service.component.annotations.Component;

/** A gas as CHEMKIN's three input files, within the limits of CHEMKIN-II: Kee, Rupley and Miller, SAND89-8009. */
@Component(property = "hotgas.id=chemkin")
public final class ChemkinExporter implements Exporter {
    /**
     * The names that CHEMKIN-II or ck2yaml would misread. The first knows a keyword by its start and a real coefficient
     * by any point in the equation, and the second finds a keyword anywhere in a line.
     */
    private static final String WORDS =
            "(?i)M\\+*|(HV|END|ELEM|SPEC|THER|REAC|TRAN|SITE|LT|RLT|RORD|EIM|JAN|FIT1|EXCI).*"
                    + "|.*(\\.|END\\b|DUP|LOW|HIGH|TROE|SRI|REV|FORD|PLOG|CHEB|UNITS|COV|STICK|MWON|MWOFF).*";

    @Override
    public String id() {
        return "chemkin";
    }

    @Override
    public String description() {
        return "CHEMKIN's chem.inp, therm.dat and tran.dat, at one temperature";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "T", Mechanism.RANGE_HELP,
                "p", "the pressure at which to refit the rates that CHEMKIN-II lacks, such as PLOG",
                "dialect",
                        "chemkin-ii, the default; or later, which has no limit on the species, efficiencies or columns of a reaction");
    }

    @Override
    public List<Set<String>> exportsAmong(Map<String, String> heads) {
        return List.of(Marks.named(heads, "chem\\.inp|therm\\.dat|tran\\.dat"));
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        boolean later = options.oneOf("dialect", "chemkin-ii", "later").equals("later");
        Mechanism m =
                new Mechanism(gas, options, true, step -> ChemkinReactions.holds(step, !options.has("p")), report);
        ChemkinReactions reactions = new ChemkinReactions(m, later);
        Set<String> unfit = reactions.unfitNames();
        Roster roster = new Roster(
                m.gasCase.species(),
                name -> !unfit.contains(name) && name.length() <= 16 && !name.matches(WORDS),
                m::say);
        StringBuilder chem = new StringBuilder("ELEMENTS\n");
        roster.elements()
                .forEach(symbol -> chem.append(symbol
                        + roster.weight(symbol)
                                .map(weight -> " /" + numbers(12, weight) + "/")
                                .orElse("") + "\n"));
        chem.append("END\nSPECIES\n");
        m.gasCase.speciesNames().forEach(name -> chem.append(roster.name(name) + "\n"));
        chem.append("END\nREACTIONS KELVINS MOLES\n").append(reactions.text(roster::name));
        String mark = Mechanism.comment("!", Marks.of(m.gasCase));
        // CHEMKIN-II takes the second line for the temperatures, whatever it holds.
        StringBuilder therm = new StringBuilder("THERMO\n   300.000  1000.000  5000.000\n" + mark);
        m.gasCase.species().forEach(species -> therm.append(thermo(m, roster, species)));
        StringBuilder tran = new StringBuilder(mark);
        m.potentials.forEach((name, p) -> tran.append(String.format(
                Locale.ROOT,
                "%-16s %d %s\n",
                roster.name(name),
                p.shape(),
                numbers(8, p.epsilon(), p.sigma(), p.dipole(), p.polarizability(), p.relaxation()))));
        if (!m.potentials.isEmpty() && m.potentials.size() < m.thermo.size()) {
            m.say("a program reads tran.dat only if it has every species; add the missing lines, or export the others"
                    + " alone with --species");
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                "chem.inp",
                m.heading().map(line -> Mechanism.comment("!", line)).collect(Collectors.joining()) + chem + "END\n");
        files.put("therm.dat", therm + "END\n");
        if (!m.potentials.isEmpty()) {
            files.put("tran.dat", tran.toString());
        }
        return files;
    }

    private static String thermo(Mechanism m, Roster roster, Species species) {
        Nasa nasa = m.thermo(species.name());
        Map<String, Double> composition = Roster.composition(species);
        StringBuilder atoms = new StringBuilder();
        composition.forEach((symbol, count) -> {
            if (composition.size() > 4 || symbol.length() > 2 || count != Math.rint(count) || count > 999) {
                throw new HotGasException(
                        species.location(),
                        "CHEMKIN cannot hold the elements of " + species.name()
                                + ": it takes four, with symbols of two letters and whole numbers of atoms; use --to cantera");
            }
            atoms.append(String.format(Locale.ROOT, "%-2s%3.0f", symbol, count));
        });
        double[] edges = nasa.edges();
        int last = nasa.rows().length;
        double common = last == 2 ? edges[1] : (edges[0] + edges[1]) / 2;
        StringBuilder out = new StringBuilder(Mechanism.comment("!", m.source(species)))
                .append(String.format(
                        Locale.ROOT,
                        "%-24s%-20sG%s%s%s      1\n",
                        roster.name(species.name()),
                        atoms,
                        field(edges[0], 10),
                        field(edges[last], 10),
                        field(common, 8)));
        for (int k = 0; k < 14; k++) {
            double value = nasa.rows()[k < 7 ? last - 1 : 0][k % 7];
            out.append(String.format(Locale.ROOT, "%15.8E", Math.abs(value) < 1e-99 ? 0 : value));
            out.append(k % 5 == 4 ? "    " + (k / 5 + 2) + "\n" : "");
        }
        return out + " ".repeat(19) + "4\n";
    }

    /** A temperature with as many decimals as its columns hold, up to three. */
    private static String field(double t, int width) {
        return IntStream.of(3, 2, 1, 0)
                .mapToObj(decimals -> String.format(Locale.ROOT, "%#" + width + "." + decimals + "f", t))
                .filter(text -> text.length() == width)
                .findFirst()
                .orElseGet(() -> String.format(Locale.ROOT, "%" + width + "." + (width - 6) + "E", t));
    }

    /** Numbers with at most so many digits, separated by spaces. */
    static String numbers(int digits, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.toString(rounded(value, digits)))
                .collect(Collectors.joining(" "));
    }

    static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
