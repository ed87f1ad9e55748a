package org.hotgas.formats.internal.cea;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.PoorFits;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.TextFile.Line;
import org.hotgas.formats.internal.mutationpp.MutationFormat;
import org.osgi.service.component.annotations.Component;

/** NASA CEA's {@code thermo.inp}, which joins more files like it and {@code trans.inp}. */
@Component(property = "hotgas.id=cea-thermo")
public final class CeaThermoFormat implements CaseFormat {
    /** CHEMKIN's files may hold such entries too, at another standard pressure. */
    private static final Pattern CHEMKIN =
            Pattern.compile("(?i)\\s*(THER\\w*\\s+NASA9|ELEM(ENTS)?|SPEC(IES)?)(\\s.*)?");

    @Override
    public String id() {
        return "cea-thermo";
    }

    @Override
    public String description() {
        return "NASA 9-coefficient thermodynamic data, such as CEA's thermo.inp";
    }

    @Override
    public boolean recognises(Document document) {
        return Columns.data(TextFile.headLines(document)).stream()
                .limit(Columns.LONGEST_TITLE)
                .map(Line::text)
                .takeWhile(line -> !line.strip().startsWith("<")
                        && (TextFile.isProse(line) || !CHEMKIN.matcher(line).matches()))
                .anyMatch(Nasa9Entry::opensRange);
    }

    @Override
    public boolean joins(Document other) {
        return recognises(other) || new CeaTransportFormat().recognises(other);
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
        List<Document> thermo = new ArrayList<>(List.of(document));
        List<Document> transport = new ArrayList<>();
        others.forEach(other -> (recognises(other) ? thermo : transport).add(other));
        return PoorFits.narrowed(new CeaReader(selection, new Faults(problems)).read(thermo, transport), problems);
    }
}
