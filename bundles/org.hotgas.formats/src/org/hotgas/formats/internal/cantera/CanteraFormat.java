package org.hotgas.formats.internal.cantera;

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
import org.osgi.service.component.annotations.Component;

/** Cantera's YAML input files: one ideal-gas phase, with its species and reactions. */
@Component(property = "hotgas.id=cantera")
public final class CanteraFormat implements CaseFormat {
    private static final Pattern SECTION =
            Pattern.compile("(?m)^[ \\t{]*+[\"']?(?:(?i:phases)|species|reactions)[\"']?[ \\t]*+:(?:\\s|\\[)");

    @Override
    public String id() {
        return "cantera";
    }

    @Override
    public String description() {
        return "Cantera's YAML files: an ideal-gas phase, with its species and reactions";
    }

    @Override
    public boolean recognises(Document document) {
        String text = TextFile.head(document);
        return !text.stripLeading().startsWith("<") && SECTION.matcher(text).find();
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
        return PoorFits.narrowed(
                PhaseReader.read(new Sections(document, includes), selection, new Faults(problems)), problems);
    }
}
