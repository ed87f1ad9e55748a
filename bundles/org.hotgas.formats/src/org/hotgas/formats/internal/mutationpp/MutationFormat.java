package org.hotgas.formats.internal.mutationpp;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.PoorFits;
import org.osgi.service.component.annotations.Component;

/** The files of Mutation++: a mixture or a list of species, with the databases that lie beside it. */
@Component(property = "hotgas.id=mutationpp")
public final class MutationFormat implements CaseFormat {
    private static final List<String> ROOTS =
            List.of("mixture", "specieslist", "mechanism", "collisions", "elementlist", "VT");

    @Override
    public String id() {
        return "mutationpp";
    }

    @Override
    public String description() {
        return "Mutation++ mixtures and species, with their mechanisms, relaxation times and collision integrals";
    }

    @Override
    public boolean recognises(Document document) {
        return ROOTS.contains(TagParser.rootName(document));
    }

    @Override
    public boolean joins(Document other) {
        return recognises(other);
    }

    @Override
    public Case read(Document document, Includes includes, Consumer<Problem> problems) {
        return read(document, List.of(), Selection.ALL, includes, problems);
    }

    @Override
    public Case read(
            Document document,
            List<Document> others,
            Selection selection,
            Includes includes,
            Consumer<Problem> problems) {
        DataFiles files = new DataFiles(
                Stream.concat(Stream.of(document), others.stream()).toList(), includes);
        Tag root = files.given("mixture")
                .or(() -> files.given("specieslist"))
                .orElseThrow(
                        () -> new HotGasException(
                                new Location(document.name(), 0),
                                "this file of Mutation++ defines no species; give a mixture or species.xml, before it or in its place"));
        return PoorFits.narrowed(new MixtureReader(root, files, new Faults(problems)).read(selection), problems);
    }
}
