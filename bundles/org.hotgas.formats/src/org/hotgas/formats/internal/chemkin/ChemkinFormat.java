package org.hotgas.formats.internal.chemkin;

import java.util.List;
import java.util.function.Consumer;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.PoorFits;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.chemkin.Sections.Kind;
import org.hotgas.formats.internal.mutationpp.MutationFormat;
import org.osgi.service.component.annotations.Component;

/** CHEMKIN's gas-phase mechanisms, with their thermodynamic and transport files. */
@Component(property = "hotgas.id=chemkin")
public final class ChemkinFormat implements CaseFormat {
    @Override
    public String id() {
        return "chemkin";
    }

    @Override
    public String description() {
        return "CHEMKIN mechanisms, with their thermodynamic and transport files";
    }

    @Override
    public boolean recognises(Document document) {
        if (isMarkup(document)) {
            return false;
        }
        Sections file = new Sections(TextFile.headLines(document));
        return file.has(Kind.ELEMENTS) && !file.cards(Kind.ELEMENTS).isEmpty()
                || file.has(Kind.SPECIES) && (file.has(Kind.REACTIONS) || file.has(Kind.THERMO))
                || file.of(Kind.THERMO).stream().anyMatch(section -> !ThermoData.isCea(section))
                || file.hasTransport() && !file.has(Kind.THERMO);
    }

    /** The text of an XML or YAML case may start a line with any word. */
    private static boolean isMarkup(Document document) {
        String text = TextFile.head(document);
        return text.stripLeading().startsWith("<")
                || text.lines().anyMatch(line -> line.startsWith("phases:") || line.startsWith("species:"));
    }

    @Override
    public boolean joins(Document other) {
        return isData(other);
    }

    /** Whether a file serves a mechanism, and is none itself. */
    static boolean isData(Document document) {
        Sections file = new Sections(TextFile.headLines(document));
        return !isMarkup(document)
                && !file.isMechanism()
                && (file.has(Kind.THERMO) || file.hasTransport() || file.has(Kind.SURFACE));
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
        if (others.isEmpty() && MutationFormat.owns(document, includes)) {
            return new MutationFormat().read(document, others, selection, includes, problems);
        }
        return PoorFits.narrowed(
                new Mechanism(document, selection, includes, new Faults(problems)).read(others), problems);
    }
}
