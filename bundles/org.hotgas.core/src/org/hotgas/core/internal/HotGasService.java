package org.hotgas.core.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hotgas.api.Backend;
import org.hotgas.api.Choice;
import org.hotgas.api.ExportFormat;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.spi.Exporter;
import org.hotgas.api.spi.Provider;
import org.hotgas.api.spi.ThermoForm;
import org.hotgas.api.text.Names;
import org.hotgas.engine.Machine;

/** The HotGas service, wherever its providers come from. */
abstract class HotGasService implements HotGas {
    abstract Providers providers();

    /** Is told of each file before it is read. */
    Consumer<Path> watcher() {
        return file -> {};
    }

    @Override
    public HotGas watching(Consumer<Path> files) {
        HotGasService whole = this;
        return new HotGasService() {
            @Override
            Providers providers() {
                return whole.providers();
            }

            @Override
            Consumer<Path> watcher() {
                return whole.watcher().andThen(files);
            }
        };
    }

    @Override
    public Case read(String nameOrPath) {
        return read(nameOrPath, warning -> {});
    }

    @Override
    public Case read(String nameOrPath, Consumer<Problem> warnings) {
        return load(loader -> loader.load(nameOrPath), warnings);
    }

    @Override
    public Case read(Path file) {
        return load(loader -> loader.load(file, Location.NONE), warning -> {});
    }

    @Override
    public Case read(List<Path> files, Selection selection, Consumer<Problem> warnings) {
        return load(loader -> loader.load(files, selection), warnings);
    }

    @Override
    public Case read(Path file, byte[] content) {
        return load(loader -> loader.load(file, content), warning -> {});
    }

    private Case load(Function<CaseLoader, Case> reading, Consumer<Problem> warnings) {
        Problems problems = new Problems();
        Case gasCase = problems.orThrow(() -> reading.apply(new CaseLoader(providers(), problems, watcher())));
        problems.all().forEach(warnings);
        return gasCase;
    }

    @Override
    public List<Problem> check(Path file, byte[] content) {
        return problemsOf(loader -> loader.load(file, content));
    }

    @Override
    public String write(Case gasCase) {
        return providers()
                .find(CaseFormat.class, "file format", "xml", Location.NONE)
                .write(gasCase)
                .orElseThrow(() -> new HotGasException("the installed xml format cannot write; use org.hotgas.xml"));
    }

    @Override
    public List<Problem> check(String nameOrPath) {
        return problemsOf(loader -> loader.load(nameOrPath));
    }

    @Override
    public List<Problem> check(Case gasCase) {
        return problemsOf(loader -> gasCase);
    }

    @Override
    public List<Problem> check(List<Path> files, Selection selection) {
        return problemsOf(loader -> loader.load(files, selection));
    }

    private List<Problem> problemsOf(Function<CaseLoader, Case> reading) {
        Problems problems = new Problems();
        Providers providers = providers();
        problems.attempt(() -> {
            Case gasCase = reading.apply(new CaseLoader(providers, problems, watcher()));
            // A case that has lost all its species to errors has nothing more to tell.
            if (!gasCase.species().isEmpty() || !problems.hasErrors()) {
                new BoundCase(gasCase, providers, problems, true);
            }
        });
        return problems.all();
    }

    @Override
    public Gas compile(Case gasCase) {
        Problems problems = new Problems();
        BoundCase bound = problems.orThrow(() -> new BoundCase(gasCase, providers(), problems, false));
        return new CompiledGas(bound, problems.all());
    }

    @Override
    public Map<String, String> gases() {
        Map<String, String> gases = new LinkedHashMap<>();
        Providers providers = providers();
        for (CaseLibrary library : providers.of(CaseLibrary.class)) {
            library.cases().forEach((name, description) -> {
                if (providers.library(name).equals(Optional.of(library))) {
                    gases.put(name, description);
                }
            });
        }
        return Collections.unmodifiableMap(gases);
    }

    @Override
    public List<Property> properties() {
        return Formulas.everything(providers()).properties();
    }

    @Override
    public List<Choice> models() {
        Providers providers = providers();
        return providers.slots().values().stream()
                .flatMap(List::stream)
                .map(model -> new Choice(model.slot(), model.id(), model.description(), providers.isDefault(model)))
                .toList();
    }

    @Override
    public List<Choice> forms() {
        Providers providers = providers();
        return Stream.concat(
                        forms(providers.of(ThermoForm.class), "thermo"), forms(providers.of(CurveForm.class), "curve"))
                .toList();
    }

    @Override
    public List<Choice> formats() {
        return forms(providers().of(CaseFormat.class), "format").toList();
    }

    private static Stream<Choice> forms(List<? extends Provider> forms, String slot) {
        return forms.stream().map(form -> new Choice(slot, form.id(), form.description(), false));
    }

    @Override
    public List<ExportFormat> exports() {
        return providers().of(Exporter.class).stream()
                .map(each -> new ExportFormat(each.id(), each.description(), each.suffix(), each.options()))
                .toList();
    }

    @Override
    public List<Path> export(
            Gas gas,
            String format,
            Map<String, String> options,
            Path destination,
            Consumer<String> report,
            Predicate<Path> isInput) {
        Exporter exporter = providers().find(Exporter.class, "export format", format, Location.NONE);
        for (String name : options.keySet()) {
            if (!exporter.options().containsKey(name)) {
                throw new HotGasException(Names.unknown(
                        "option of the format " + format,
                        name,
                        new TreeSet<>(exporter.options().keySet())));
            }
        }
        return new ExportFiles(
                        exporter, exporter.export(gas, new Parameters(options, Location.NONE), report), destination)
                .write(providers().of(Exporter.class), report, isInput);
    }

    @Override
    public Backend fastestBackend() {
        return Machine.hasVectors() ? Backend.VECTOR : Backend.PLAIN;
    }
}
