package org.hotgas.export.internal.mechanism;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Exporter;
import org.hotgas.export.internal.Marks;
import org.osgi.service.component.annotations.Component;

/** A gas as CHEMKIN's three input files: Kee et al., SAND96-8216. */
@Component(property = "hotgas.id=chemkin")
public final class ChemkinExporter implements Exporter {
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
        return Mechanism.OPTIONS;
    }

    @Override
    public List<Set<String>> exportsAmong(Map<String, String> heads) {
        return List.of(Marks.named(heads, "chem\\.inp|therm\\.dat|tran\\.dat"));
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        Mechanism m = new Mechanism(gas, options, true, report);
        StringBuilder chem = new StringBuilder("ELEMENTS\n");
        m.roster
                .elements()
                .forEach(symbol -> chem.append(symbol
                        + m.roster
                                .weight(symbol)
                                .map(weight -> " /" + numbers(weight) + "/")
                                .orElse("") + "\n"));
        chem.append("END\nSPECIES\n");
        m.gasCase.speciesNames().forEach(name -> chem.append(m.roster.name(name) + "\n"));
        chem.append("END\nREACTIONS KELVINS MOLES\n");
        m.steps.forEach(step -> chem.append(reaction(m, step)));
        String mark = Mechanism.comment("!", Marks.of(m.gasCase));
        StringBuilder therm = new StringBuilder(mark + "THERMO ALL\n   300.000  1000.000  5000.000\n");
        m.thermo.forEach((species, nasa) -> therm.append(thermo(m, species, nasa)));
        StringBuilder tran = new StringBuilder(mark);
        m.potentials.forEach((name, p) -> tran.append(String.format(
                Locale.ROOT,
                "%-18s %d %s\n",
                m.roster.name(name),
                p.shape(),
                numbers(p.epsilon(), p.sigma(), p.dipole(), p.polarizability(), p.relaxation()))));
        Map<String, String> files = new LinkedHashMap<>();
        files.put("chem.inp", m.heading("!") + chem + "END\n");
        files.put("therm.dat", therm + "END\n");
        if (!m.potentials.isEmpty()) {
            files.put("tran.dat", tran.toString());
        }
        return files;
    }

    private static String thermo(Mechanism m, Species species, Nasa nasa) {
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
                        "%-24s%-20sG%10.3f%10.3f%8s      1\n",
                        m.roster.name(species.name()),
                        atoms,
                        edges[0],
                        edges[last],
                        String.format(Locale.ROOT, "%8.3f", common).substring(0, 8)));
        for (int k = 0; k < 14; k++) {
            double value = nasa.rows()[k < 7 ? last - 1 : 0][k % 7];
            out.append(String.format(Locale.ROOT, "%15.8E", Math.abs(value) < 1e-99 ? 0 : value));
            out.append(k % 5 == 4 ? "    " + (k / 5 + 2) + "\n" : "");
        }
        return out + " ".repeat(19) + "4\n";
    }

    private static String reaction(Mechanism m, Step step) {
        double order = step.order();
        String main = "1 0 0";
        String collider = Mechanism.collider(step);
        List<String> more = new ArrayList<>();
        if (step.rate() instanceof Rate.Simple simple) {
            main = terms(simple.k(), order);
        } else if (step.rate() instanceof Rate.Falloff rate) {
            main = terms(rate.activated() ? rate.low() : rate.high(), order);
            more.add(
                    rate.activated()
                            ? "HIGH /" + terms(rate.high(), order - 1) + "/"
                            : "LOW /" + terms(rate.low(), order + 1) + "/");
            if (!rate.constants().isEmpty()) {
                double[] constants = rate.broadening().equals("tsang")
                        ? troe(m, step, rate)
                        : Mechanism.constants(rate).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray();
                more.add((rate.broadening().equals("sri") ? "SRI /" : "TROE /") + numbers(constants) + "/");
            }
        } else if (step.rate() instanceof Rate.Plog rate) {
            rate.levels()
                    .forEach(level -> more.add("PLOG /" + numbers(level.pressure() / Constants.ATMOSPHERE) + " "
                            + terms(level.k(), order) + "/"));
        } else if (step.rate() instanceof Rate.Chebyshev rate) {
            collider = " (+M)";
            more.add("TCHEB /" + numbers(rate.t().from(), rate.t().to()) + "/");
            more.add("PCHEB /"
                    + numbers(rate.p().from() / Constants.ATMOSPHERE, rate.p().to() / Constants.ATMOSPHERE) + "/");
            more.add("CHEB /" + rate.rows().length + " " + rate.rows()[0].length + "/");
            double[] all =
                    Arrays.stream(rate.rows()).flatMapToDouble(Arrays::stream).toArray();
            all[0] += 6 * (order - 1);
            for (int k = 0; k < all.length; k += 3) {
                more.add("CHEB /" + numbers(Arrays.copyOfRange(all, k, Math.min(k + 3, all.length))) + "/");
            }
        }
        step.source().thirdBody().ifPresent(body -> m.gasCase.speciesNames().stream()
                .filter(name -> body.efficiency(name) != 1)
                .forEach(name -> more.add(m.roster.name(name) + "/" + numbers(body.efficiency(name)) + "/")));
        step.orders().forEach((name, power) -> more.add("FORD /" + m.roster.name(name) + " " + numbers(power) + "/"));
        if (m.isDuplicate(step, Mechanism::collider)) {
            more.add("DUPLICATE");
        }
        more.add(0, m.roster.equation(step, collider) + "  " + main);
        return Mechanism.comment("!", "reaction " + step.source().id()) + String.join("\n  ", more) + "\n";
    }

    /** Tsang's centre A + B T as Troe's alpha exp(-T/T1). */
    private static double[] troe(Mechanism m, Step step, Rate.Falloff rate) {
        double a = rate.constants().get(0);
        double b = rate.constants().get(1);
        if (b == 0) {
            return new double[] {a, 1e-30, 1e30};
        }
        double[] t = m.samples.t();
        if (Arrays.stream(t).anyMatch(each -> a + b * each <= 0)) {
            throw new HotGasException(
                    step.source().location(),
                    "the broadening of reaction " + step.source().id()
                            + " falls to zero; choose a narrower range with --T");
        }
        double[] x = Samples.solve(
                Arrays.stream(t).mapToObj(each -> new double[] {1, -each}).toArray(double[][]::new),
                Arrays.stream(t).map(each -> StrictMath.log(a + b * each)).toArray());
        double error = Arrays.stream(t)
                .map(each -> Math.abs(StrictMath.exp(x[0] - x[1] * each) / (a + b * each) - 1))
                .max()
                .orElse(0);
        m.say(String.format(
                Locale.ROOT,
                "refitted Tsang's broadening of reaction %s as Troe's: worst error %.2e of its centre",
                step.source().id(),
                error));
        return new double[] {StrictMath.exp(x[0]), 1e-30, 1 / x[1]};
    }

    /** In mol, cm and s. */
    private static String terms(Arrhenius k, double order) {
        return numbers(k.a() * StrictMath.pow(1e6, order - 1), k.b(), k.ta());
    }

    /** Twelve digits, which keep a line short. */
    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.toString(
                        new BigDecimal(value).round(new MathContext(12)).doubleValue()))
                .collect(Collectors.joining(" "));
    }
}
