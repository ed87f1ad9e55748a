package org.hotgas.xml.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat.Includes;
import org.hotgas.api.text.Names;
import org.hotgas.xml.internal.binding.CaseElement;
import org.hotgas.xml.internal.binding.LeafElement;

/** Gathers what a document inherits: its includes, less its removals. */
final class IncludeReader {
    private final Includes includes;
    private final Faults faults;
    private final Draft draft = new Draft();

    private IncludeReader(Includes includes, Faults faults) {
        this.includes = includes;
        this.faults = faults;
    }

    static Draft inherited(CaseElement root, Includes includes, Faults faults) {
        IncludeReader reader = new IncludeReader(includes, faults);
        root.includes.forEach(reader::include);
        // Species go last and together: they take pairs and reactions along, which another removal may name.
        Set<String> species = new HashSet<>();
        root.removals.forEach(removal -> species.addAll(reader.remove(removal)));
        if (!species.isEmpty()) {
            reader.draft.drop(species);
        }
        return reader.draft;
    }

    private void include(LeafElement element) {
        Fields fields = new Fields(element, faults);
        Optional<List<String>> subset = fields.optional("species", Values::names);
        Optional<Case> included = fields.either("gas", "file")
                .flatMap(attribute -> fields.optional(attribute, Values::nonBlank))
                .flatMap(name -> load(name, fields.has("gas"), subset.orElse(List.of()), element));
        if (included.isEmpty()) {
            draft.markPartial();
            return;
        }
        Draft part = Draft.of(included.get());
        if (subset.isPresent()) {
            checkKnown(fields, "species", subset.get(), part.species().keySet());
            part.keepOnly(subset.get());
        }
        if (!fields.isSound()) {
            draft.markPartial();
        }
        draft.overlay(part, element.location(), faults);
    }

    private Optional<Case> load(String name, boolean builtIn, List<String> species, LeafElement element) {
        try {
            return Optional.of(
                    builtIn
                            ? includes.builtIn(name, element.location())
                            : includes.file(name, Selection.ALL.withSpecies(species), element.location()));
        } catch (HotGasException e) {
            e.problems().forEach(faults::add);
            return Optional.empty();
        }
    }

    /** Removes the pair and the reactions that the element names, and gives the species that it names. */
    private List<String> remove(LeafElement element) {
        Fields fields = new Fields(element, faults);
        if (element.attributes().isEmpty()) {
            fields.fault("<remove> names nothing; add species, pair or reaction, as in reaction=\"14\"");
        }
        List<String> species = fields.optional("species", Values::names).orElse(List.of());
        List<String> reactions = fields.optional("reaction", Values::names).orElse(List.of());
        List<String> pairs = fields.optional("pair", Values::pair).stream()
                .map(names -> Draft.pairKey(names.get(0), names.get(1)))
                .toList();
        if (draft.isWhole()) {
            checkKnown(fields, "species", species, draft.species().keySet());
            checkKnown(fields, "reaction", reactions, draft.reactions().keySet());
            checkKnown(fields, "pair", pairs, draft.pairs().keySet());
        }
        reactions.forEach(draft.reactions()::remove);
        pairs.forEach(draft.pairs()::remove);
        return species;
    }

    private static void checkKnown(Fields fields, String what, List<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                boolean listed = name.contains(",") && known.contains(name.substring(0, name.indexOf(',')));
                fields.fault(
                        listed
                                ? "\"" + name + "\" is read as one name; part names with spaces, not commas"
                                : "in what is included, " + Names.unknown(what, name, known));
            }
        }
    }
}
