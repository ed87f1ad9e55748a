package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.HotGas;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.fitting.Fit;
import org.hotgas.api.fitting.FitForm;
import org.hotgas.api.fitting.FitRequest;
import org.hotgas.api.fitting.Fitter;
import org.hotgas.api.fitting.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code hotgas fit}, from a table to a mixture's properties. */
class FitTest {
    private static final Path CO2 = Run.ROOT.resolve("docs/examples/carbon-dioxide.csv");
    private static final String NEW = " --name CO2 --M 44.0095 --elements C:1,O:2 --geometry linear";
    private static final String ANCHOR = " --h0 -393.51kJ/mol --s0 213.785J/mol/K --p0 1bar";
    private static final String NITROGEN =
            "T,mu [uP]\n600,295.72\n300,178.77\n400,222\n800,358.83\n1000,415.4\n300,178.77\n";
    private static final double M = 0.0440095;

    @TempDir
    Path folder = Path.of("");

    private Path fitted(String table, String options) {
        Path file = folder.resolve("fit.xml");
        Run.withInput(table, "fit - -o @ " + options, file).succeeded();
        return file;
    }

    private Run inAir(String additions, String options) throws IOException {
        Path gas = Files.writeString(
                folder.resolve("gas.xml"),
                "<case version='1'><include gas='air5'/><include file='fit.xml'/>" + additions + "</case>");
        return Run.of("eval @ --T 600 --p 1atm --format csv " + options, gas).succeeded();
    }

    private static double[] values(Path file, String id, String temperatures) {
        return Run.of("eval @ --p 1bar --X CO2:1 --format csv --properties " + id + " --T " + temperatures, file)
                .succeeded()
                .column(id)
                .stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theReportedErrorIsThatOfTheWrittenFile() throws IOException {
        List<String[]> rows = Files.readAllLines(CO2).stream()
                .skip(2)
                .map(line -> line.split(","))
                .toList();
        String temperatures = rows.stream().map(row -> row[0]).collect(Collectors.joining(","));
        for (String form : List.of("sutherland", "blottner", "blottner --joins 700")) {
            Path file = folder.resolve("fit.xml");
            Run run = Run.of("fit @ -o @ --form " + form + NEW, CO2, file).succeeded();
            double[] mu = values(file, "species_viscosity_CO2", temperatures);
            double[] errors = IntStream.range(0, mu.length)
                    .mapToDouble(i -> 100 * (1e6 * mu[i] / Double.parseDouble(rows.get(i)[1]) - 1))
                    .toArray();
            int worst = IntStream.range(0, mu.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(errors[i])))
                    .orElseThrow();
            assertTrue(
                    run.err()
                            .contains(String.format(
                                    Locale.ROOT,
                                    "worst error %+.3g %% at %s K (line %d)",
                                    errors[worst],
                                    rows.get(worst)[0],
                                    worst + 3)),
                    run.err());
            assertFalse(run.err().contains("warning"), run.err());
        }
    }

    @Test
    void beyondTheTableCpIsHeldAndTransportIsAPowerLaw() throws IOException {
        for (String form : List.of("spline", "nasa7 --joins 1000")) {
            Path file = fitted(Files.readString(CO2), "--property cp --form " + form + NEW + ANCHOR);
            double[] cp = values(file, "cp", "50,250,2000,20000");
            double[] h = values(file, "h", "2000,20000");
            assertEquals(cp[1], cp[0], 1e-6);
            assertEquals(cp[2], cp[3], 1e-6);
            assertEquals(cp[2] * 18_000, h[1] - h[0], 1e-2);
        }
        Path file = fitted("T,mu [uPa s]\n290,17.4\n300,17.95\n310,18.33\n320,18.7\n", "--form blottner" + NEW);
        double[] mu = values(file, "species_viscosity_CO2", "320,960,2880");
        assertTrue(mu[1] > mu[0]);
        assertEquals(mu[1] / mu[0], mu[2] / mu[1], 1e-12);
    }

    @Test
    void scatterThatMisleadsASplineGetsAWarning() {
        String noisy = "T,mu [uPa s]\n300,17.89\n400,22.2\n500,26.06\n505,26.45\n800,35.89\n1000,41.54\n";
        assertTrue(Run.withInput(noisy, "fit - --form spline").succeeded().err().contains("may be as far off"));
        String falling = "T,mu [uPa s]\n300,17.89\n400,22.2\n500,26.06\n600,29.6\n610,29.5\n";
        assertTrue(
                Run.withInput(falling, "fit - --form spline").succeeded().err().contains("too flat"));
    }

    @Test
    void aMassOrEntropyThatCannotBeRightIsRefused() {
        String light = NEW.replace("44.0095", "28");
        assertTrue(Run.of("fit @ --form blottner" + light, CO2).err().contains("44.01 g/mol, not 28"));
        assertTrue(Run.of("estimate --Tc 304 --pc 73atm -o @" + light, folder.resolve("x.xml"))
                .err()
                .contains("44.01 g/mol, not 28"));
        assertTrue(Run.of("fit @ --form nasa7" + NEW + ANCHOR.replace("785J", "785kJ"), CO2)
                .err()
                .contains("no gas has"));
    }

    @Test
    void anEstimateThatTheGasOverridesGetsAWarning() throws IOException {
        Run.of("estimate --M 28.0134 --Tc 126.2 --pc 33.5atm --name N2 -o @", folder.resolve("fit.xml"))
                .succeeded();
        assertTrue(inAir("", "--properties viscosity").err().contains("wins over this estimate"));
    }

    /** A cubic cp lies within both forms, so h and s must be its exact integrals on both sides of the anchor. */
    @Test
    void enthalpyAndEntropyAreTheIntegralsOfCp() {
        Random random = new Random(3);
        for (String form : List.of("spline", "nasa7", "nasa7 --joins 950,2000")) {
            double a = random.nextDouble(700, 900);
            double b = random.nextDouble(0.1, 0.3);
            double c = random.nextDouble(-2e-9, 2e-9);
            String table = IntStream.rangeClosed(3, 30)
                    .mapToObj(k -> 100 * k + "," + (a + b * 100 * k + c * Math.pow(100 * k, 3)))
                    .collect(Collectors.joining("\n", "T,cp [J/(kg K)]\n", "\n"));
            Path file = fitted(table, "--form " + form + NEW + " --T0 1500 --h0 -7MJ/kg --s0 290J/mol/K --p0 1bar");
            for (double t : new double[] {333, 1500, 2777}) {
                double h = -7e6
                        + a * (t - 1500)
                        + b / 2 * (t * t - 1500 * 1500)
                        + c / 4 * (Math.pow(t, 4) - Math.pow(1500, 4));
                double s = 290 / M
                        + a * Math.log(t / 1500)
                        + b * (t - 1500)
                        + c / 3 * (Math.pow(t, 3) - Math.pow(1500, 3));
                assertEquals(h, values(file, "h", "" + t)[0], 1e-3, form);
                assertEquals(s, values(file, "s", "" + t)[0], 1e-6, form);
            }
        }
    }

    @Test
    void noisyDataLeaveNoJumpAtAJoin() {
        Random random = new Random(4);
        for (int trial = 0; trial < 3; trial++) {
            String table = IntStream.rangeClosed(3, 30)
                    .mapToObj(k -> 100 * k + "," + Math.log(k + 40) * random.nextDouble(1, 1.03) + ","
                            + Math.sqrt(k) * random.nextDouble(10, 10.3))
                    .collect(Collectors.joining("\n", "T,cp/R,mu [uPa s]\n", "\n"));
            for (String id : List.of("cp", "h", "s", "species_viscosity_CO2")) {
                Path file = fitted(
                        table, "--joins 1000,2050 --form " + (id.length() > 2 ? "blottner" : "nasa7" + ANCHOR) + NEW);
                double[] near = values(file, id, "1000,1000.00000001,2050,2050.00000001");
                assertEquals(1, near[1] / near[0], 1e-9, id);
                assertEquals(1, near[3] / near[2], 1e-9, id);
            }
        }
    }

    @Test
    void anOverrideReachesTheMixtureByEitherAdvice() throws IOException {
        fitted(NITROGEN, "--form spline --name N2 --gas air5");
        String options = "--X N2:1 --properties viscosity";
        assertTrue(inAir("", options).err().contains("ignores this viscosity of N2"));
        for (String advice : List.of(
                "<model slot='mixing' id='wilke'/>",
                "<remove pair='N2 N2'/><model slot='missing-pairs' id='estimate'/>")) {
            Run run = inAir(advice, options);
            assertEquals(295.72e-7, run.number("viscosity"), 1e-15, advice);
            assertFalse(run.err().contains("ignores"), run.err());
        }
    }

    @Test
    void aNewSpeciesJoinsAir() throws IOException {
        fitted(Files.readString(CO2), "--form spline" + NEW + ANCHOR);
        Run wilke = inAir("<model slot='mixing' id='wilke'/>", "--X CO2:1 --properties viscosity,conductivity,cp");
        assertEquals(27.864e-6, wilke.number("viscosity"), 1e-15);
        assertEquals(40.925e-3, wilke.number("conductivity"), 1e-12);
        assertEquals(47.33 / M, wilke.number("cp"), 1e-8);
        Run yos = inAir("<model slot='missing-pairs' id='estimate'/>", "--X CO2:1 --properties viscosity");
        assertEquals(27.864e-6, yos.number("viscosity"), 1e-15);
        assertEquals(List.of("estimated"), yos.column("status"));
    }

    /** The others lie on a line, so without the raised point the spline passes 20/25 - 1 from it. */
    @Test
    void aStrayPointShowsWhenLeftOutAndAsOvershoot() {
        String table = "T,mu [uPa s]\n300,18\n400,19\n500,25\n600,21\n700,22\n800,23\n900,24\n";
        Run run = Run.withInput(table, "fit - --form spline").succeeded();
        assertTrue(run.err().contains("overshoots both"), run.err());
        assertTrue(run.out().startsWith("<set for=\"viscosity\""), run.out());
        List<Sample> samples = IntStream.range(0, 7)
                .mapToObj(k -> new Sample(300 + 100 * k, k == 2 ? 25e-6 : (18 + k) * 1e-6, Location.NONE))
                .toList();
        Fit fit = Fitter.load()
                .fit(
                        new FitRequest(
                                Property.VISCOSITY, samples, FitForm.SPLINE, List.of(), Optional.empty(), "invented"),
                        HotGas.load());
        assertEquals(5, fit.leftOut().size());
        assertEquals(-0.2, fit.leftOut().get(1).relative(), 1e-12);
        assertTrue(Run.withInput(table, "fit - --form sutherland").err().contains("input:4: warning: the fit misses"));
    }

    @Test
    void aFitWithNoSparePointSaysSo() {
        Run run = Run.withInput("T,mu\n300,1.8e-5\n600,3e-5\n", "fit - --form sutherland")
                .succeeded();
        assertTrue(run.err().contains("no point of viscosity is left over"), run.err());
        assertFalse(run.out().contains("uncertainty"), run.out());
    }

    @Test
    void plotsEachPropertyAndItsError() throws IOException {
        Path plot = folder.resolve("fit.svg");
        Run.of("fit @ --form blottner --plot @", CO2, plot).succeeded();
        String svg = Files.readString(plot);
        assertTrue(svg.contains("viscosity [Pa s]")
                && svg.contains("conductivity [W/(m K)]")
                && svg.contains("error [%]"));
    }

    @Test
    void refusesWhatWouldGiveAWrongSet() {
        Run.withInput("T,mu [uP]\n298,180\n299,190\n300,170\n1000,400\n2000,600\n", "fit - --form spline")
                .refused("if close points scatter");
        Run.withInput("T,mu\n300,178\n400,222\n", "fit - --form sutherland")
                .refused("input:2: a viscosity of 178 Pa s is too large");
        Run.withInput("T,mu\n300,1.8e-5\n400,2.2e-5\n", "fit - --form spline")
                .refused("spline needs 4 points or more, and viscosity has 2");
        Run.withInput(NITROGEN, "fit - --form blottner --joins 800")
                .refused("input:5: blottner needs 3 points or more in each range");
        Run.withInput(NITROGEN, "fit - --form blottner --joins 1000").refused("the joins must rise, and lie inside");
        Run.withInput(NITROGEN, "fit - --form spline --joins 600").refused("joins are for blottner and nasa7");
        Run.withInput(NITROGEN, "fit - --form nasa7").refused("nasa7 is not a form for viscosity");
        Run.withInput(NITROGEN, "fit - --form spline --name N2").refused("give --M and --elements");
        Run.withInput(NITROGEN, "fit - --form spline --name n2 --gas air5").refused("unknown species");
        Run.withInput(NITROGEN, "fit - --form spline -o @", folder.resolve("a.xml"))
                .refused("give its --name");
        Run.of("fit @ --form nasa7", CO2).refused("needs the enthalpy of formation");
        Run.of("fit @ --form nasa7 --h0 -393.5 --s0 214J/mol/K --p0 1bar", CO2).refused("--h0 has no unit");
        Run.of("fit @ --form nasa7 --T0 100" + ANCHOR, CO2).refused("cp is known only from 250 K to 2000 K");
        Run.withInput("T,cp [J/(mol K)]\n300,8.9\n", "fit - --form nasa7" + ANCHOR)
                .refused("input:2: cp is 1.070 R here");
    }
}
