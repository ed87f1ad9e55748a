package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.fitting.Anchor;
import org.hotgas.api.fitting.Fit;
import org.hotgas.api.fitting.FitForm;
import org.hotgas.api.fitting.FitRequest;
import org.hotgas.api.fitting.Fitter;
import org.hotgas.api.fitting.Sample;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.cli.internal.output.Destination;
import org.hotgas.cli.internal.output.Exit;
import org.hotgas.report.plot.Comparison;
import org.hotgas.report.table.Measured;
import org.hotgas.report.table.PointTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas fit}. */
@Command(
        name = "fit",
        description = "A table of viscosity, conductivity or cp as a coefficient set.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas fit mu.csv --form sutherland --plot mu.svg",
            "  hotgas fit mu.csv --form spline --name N2 --gas air5 -o n2.xml",
            "  hotgas fit cp.csv --form nasa7 --joins 1000 --h0 0 --s0 191.6J/mol/K --p0 1bar"
        })
final class FitCommand implements Callable<Integer> {
    private static final Property MOLAR_CP =
            Property.of("cp", Shape.MIXTURE, Measured.CP.unit(), "molar heat capacity");

    private final Session session;

    @picocli.CommandLine.Parameters(
            paramLabel = "TABLE",
            description = "Columns such as T [K] and viscosity [uPa s]; - is standard input.")
    Path table = Path.of("-");

    @Option(
            names = "--form",
            required = true,
            paramLabel = "FORM",
            order = 1,
            description = "spline, sutherland or blottner; for cp, nasa7 or spline.")
    String form = "";

    @Option(
            names = "--joins",
            paramLabel = "T,T",
            order = 2,
            description = "Where the ranges of blottner or nasa7 meet, in K. Default: one range.")
    Optional<String> joins = Optional.empty();

    @Option(
            names = "--property",
            paramLabel = "IDS",
            order = 3,
            description = "Which of viscosity, conductivity and cp to fit. Default: each column that the form suits.")
    Optional<String> properties = Optional.empty();

    @Option(
            names = "--source",
            paramLabel = "TEXT",
            order = 4,
            description = "A citation of the table. Default: its file's name.")
    Optional<String> source = Optional.empty();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 5,
            description = "The table's decimal mark, if its numbers leave that in doubt.")
    Optional<String> decimal = Optional.empty();

    @Mixin
    FitSpeciesOptions owner = new FitSpeciesOptions();

    @Mixin
    AnchorOptions anchor = new AnchorOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 40,
            description = "Write the species here instead of to standard output.")
    Optional<Path> file = Optional.empty();

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            order = 41,
            description = "Draw the points, the fit and its error, as .svg or .png.")
    Optional<Path> plot = Optional.empty();

    FitCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        FitForm chosen = Words.parse("form", form, FitForm.class);
        FileOptions.protect(List.of(new TableFile(table).source()), file, plot);
        HotGas hotGas = session.hotGas();
        Optional<Species> species = owner.species(hotGas);
        if (species.isEmpty() && !Destination.isStandardOutput(file)) {
            throw new HotGasException("-o writes a species for a case to include; give its --name");
        }
        Map<Measured, Fit> fits = fit(chosen, species.map(Species::molarMass).or(owner::molarMass));
        Sets sets = Sets.NONE;
        for (Fit fit : fits.values()) {
            sets = sets.with(fit.set());
        }
        write(
                species.isPresent() ? FitText.document(species.get(), sets, hotGas) : FitText.fragment(sets, hotGas),
                fits);
        fits.forEach((what, fit) -> {
            session.console().say(FitText.summary(what, fit));
            fit.warnings().forEach(session::warn);
        });
        species.ifPresent(
                made -> FitText.advice(made.name(), owner.gas, fits.keySet()).forEach(session.console()::note));
        return Exit.DONE;
    }

    private Map<Measured, Fit> fit(FitForm chosen, Optional<Double> molarMass) {
        PointTable points = PointFiles.read(table, decimal, session.console());
        List<Measured> wanted = wanted(points, chosen);
        if (anchor.isGiven() && !wanted.contains(Measured.CP)) {
            throw new HotGasException("--h0, --s0, --p0 and --T0 are for a fit of cp, and this is none");
        }
        List<Double> meetings = joins.map(text -> Words.list("--joins", text)).orElse(List.of()).stream()
                .map(text -> {
                    // In 500,1000degC the first would be kelvin here, but Celsius in a list of states.
                    if (!Numbers.isBare(text.replaceFirst("K$", ""))) {
                        throw new HotGasException("--joins takes temperatures in K, as in 1000,6000, not " + text);
                    }
                    return Words.quantity("--joins", text, "K");
                })
                .toList();
        String citation = source.filter(text -> !text.isBlank())
                .orElse("a fit to " + Path.of(points.location().file()).getFileName());
        Fitter fitter = Fitter.load();
        Map<Measured, Fit> fits = new LinkedHashMap<>();
        for (Measured what : wanted) {
            List<Sample> samples = points.points(what, molarMass).stream()
                    .map(point -> new Sample(point.temperature(), point.value(), point.location()))
                    .toList();
            Optional<Anchor> constants = what == Measured.CP ? Optional.of(anchor.anchor(molarMass)) : Optional.empty();
            fits.put(
                    what,
                    fitter.fit(
                            new FitRequest(property(what), samples, chosen, meetings, constants, citation),
                            session.hotGas()));
        }
        return fits;
    }

    private List<Measured> wanted(PointTable points, FitForm chosen) {
        if (properties.isPresent()) {
            return Words.list("--property", properties.get()).stream()
                    .map(word -> Measured.named(word)
                            .filter(what -> what != Measured.TEMPERATURE)
                            .orElseThrow(() -> new HotGasException(
                                    Names.unknown("property", word, List.of("viscosity", "conductivity", "cp")))))
                    .distinct()
                    .toList();
        }
        List<Measured> suited = points.properties().stream()
                .filter(what -> chosen.suits(property(what)))
                .toList();
        if (suited.isEmpty()) {
            // The fitter's refusal names the forms that would do.
            return points.properties();
        }
        points.properties().stream().filter(what -> !suited.contains(what)).forEach(what -> session.console()
                .note(what.id() + " is left out, since " + Words.of(chosen) + " is not a form for it"));
        return suited;
    }

    private static Property property(Measured what) {
        return what == Measured.CP
                ? Property.CP
                : what == Measured.VISCOSITY ? Property.VISCOSITY : Property.CONDUCTIVITY;
    }

    private void write(String text, Map<Measured, Fit> fits) {
        if (plot.isEmpty()) {
            Destination.print(text, file, session.console());
            return;
        }
        Comparison comparison = new Comparison();
        fits.forEach((what, fit) -> comparison.add(what == Measured.CP ? MOLAR_CP : property(what), fit));
        byte[] drawn = comparison.draw(
                FileOptions.picture(plot.get()),
                owner.name.map(name -> name + ": ").orElse("") + form + " fit");
        try (Destination picture = Destination.open(plot, session.console())) {
            picture.write(drawn);
            Destination.print(text, file, session.console());
            picture.commit();
        }
    }
}
