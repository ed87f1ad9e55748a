package org.hotgas.formats.internal.mutationpp;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.PoorFits;
import org.hotgas.formats.internal.cea.CeaThermoFormat;
import org.hotgas.formats.internal.chemkin.ChemkinFormat;
import org.osgi.service.component.annotations.Component;

/** The files of Mutation++: any file of a data tree, with the others that belong to it. */
@Component(property = "hotgas.id=mutationpp")
public final class MutationFormat implements CaseFormat {
    /** Whether a file of polynomials is a database of a data tree, whose other files then belong to it. */
    public static boolean owns(Document document, Includes includes) {
        return isPolynomials(document)
                && includes.document("elements.xml", new Location(document.name(), 0))
                        .isPresent();
    }

    private static boolean isPolynomials(Document document) {
        return new CeaThermoFormat().recognises(document) || new ChemkinFormat().joins(document);
    }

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
        return DataFiles.ROOTS.contains(DataFiles.kind(document));
    }

    @Override
    public boolean joins(Document other) {
        return recognises(other) || isPolynomials(other);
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
        Faults faults = new Faults(problems);
        List<Document> given =
                Stream.concat(Stream.of(document), others.stream()).toList();
        return PoorFits.narrowed(
                new MixtureReader(new DataFiles(given, includes, faults), selection, faults).read(), problems);
    }
}
