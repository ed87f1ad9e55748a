package org.hotgas.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator;
import org.hotgas.api.HotGasException;
import org.hotgas.api.text.Sweep;
import org.hotgas.cli.internal.output.Destination;
import org.hotgas.cli.internal.output.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas estimate}. */
@Command(
        name = "estimate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "A gas's viscosity and Lennard-Jones parameters, from its critical constants or a few measured points.",
            "",
            "The method is the first that the constants allow: chung with Tc, Vc and omega, and for a polar gas its dipole and association; tee with Tc, pc and omega; walker with Tc and Vc or pc. With --name, -o takes the species and not the table.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas estimate --M 48 --Tc 268 --pc 67atm --T 200:2000:100",
            "  hotgas estimate --M 48 --Tc 268 --Vc 89.4cm3/mol --name O3 -o ozone.xml",
            "  hotgas estimate --M 44.01 --viscosities measured.csv --T 300:1500:100",
            "",
            "Exit 0: done; 1: some rows could not be computed; 2: bad usage or input."
        })
final class EstimateCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    EstimateInputs inputs = new EstimateInputs();

    @Option(
            names = "--T",
            paramLabel = "VALUES",
            order = 20,
            description = "The table's temperatures: a number, a list or a range, as for eval.")
    Optional<String> temperatures = Optional.empty();

    @Mixin
    EstimatedSpeciesOptions species = new EstimatedSpeciesOptions();

    @Mixin
    FileOptions output = new FileOptions();

    EstimateCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        checkOutputs();
        Optional<Sweep> sweep = temperatures.map(text -> Words.sweep("--T", text, "K"));
        Estimator estimator = Estimator.load();
        Estimate estimate = inputs.estimate(estimator, session.console());
        Optional<String> document = species.species(estimator, estimate)
                .map(made -> session.hotGas().write(made));
        estimate.warnings().forEach(session::warn);
        session.console()
                .note(estimate.provenance().note() + "; expected error: "
                        + estimate.provenance().uncertainty());

        Optional<EstimateTable> table =
                sweep.map(values -> new EstimateTable(estimate, estimator.gas(estimate), values));
        String title = species.name.orElse("Viscosity") + ", estimated by the method " + Words.of(estimate.method());
        if (document.isEmpty()) {
            return table.orElseThrow().write(output, session.console(), title);
        }
        // Opened first and committed last, so that a fault in either output leaves no species file.
        try (Destination out = Destination.open(output.file, session.console())) {
            out.write(document.get().getBytes(UTF_8));
            int exit = table.map(rows -> rows.write(output.withoutFile(), session.console(), title))
                    .orElse(Exit.DONE);
            out.commit();
            return exit;
        }
    }

    private void checkOutputs() {
        boolean named = species.name.isPresent();
        if (!named && endsWith(".xml")) {
            throw new HotGasException("to write a species, give its --name; a table is no XML");
        }
        if (named && (endsWith(".csv") || endsWith(".json"))) {
            throw new HotGasException("with --name, -o takes the species, which is XML; end its name in .xml");
        }
        if (temperatures.isEmpty() && (!named || output.plot.isPresent() || output.format.isPresent())) {
            throw new HotGasException("give the table's temperatures, as in --T 300:2000:100"
                    + (named ? "" : ", or --name and -o to write a species"));
        }
        if (named && temperatures.isPresent() && Destination.isStandardOutput(output.file)) {
            throw new HotGasException(
                    "the table goes to standard output, so the species needs a file; add -o FILE.xml");
        }
        output.protect(
                inputs.table.map(TableFile::new).map(TableFile::source).stream().toList());
    }

    private boolean endsWith(String extension) {
        return output.file
                .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(extension))
                .isPresent();
    }
}
