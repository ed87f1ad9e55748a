package org.hotgas.xml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.xml.internal.binding.LeafElement;
import org.hotgas.xml.internal.binding.SetElement;

/** Reads the coefficient sets of one document. What their parameters and rows mean is left to their forms. */
final class SetReader {
    /** The name of a set that is given none. */
    static final String DEFAULT_NAME = "default";

    private static final List<String> OPTIONAL_ATTRIBUTES =
            List.of("estimated", "uncertainty", "standard-pressure", "enthalpy-zero");
    /** Spares the symbols of forms, and the "unit" of nearly every set, the time of a comparison. */
    private static final int SHORTEST_SLIP = 7;

    /** Each is compared with every id, and a file with so many citations in place has not misspelt them. */
    private static final int MOST_DOUBTED_SOURCES = 100;

    private final Map<String, Optional<String>> nearestSources = new HashMap<>();
    private final Faults faults;
    private final Set<String> sourceIds;
    private Optional<StandardState> stateOfFile;

    SetReader(Optional<StandardState> stateOfFile, Set<String> sourceIds, Faults faults) {
        this.stateOfFile = stateOfFile;
        this.sourceIds = sourceIds;
        this.faults = faults;
    }

    /** Empty if the set has a fault, which has then been reported. */
    Optional<CoefficientSet> read(SetElement element) {
        Fields fields = new Fields(element, faults);
        String kind = fields.required("for", "thermo", Values::word).orElse("");
        String name = fields.optional("name", SetReader::name).orElse(DEFAULT_NAME);
        String form = fields.required("form", "nasa7", Values::word).orElse("");
        Provenance provenance = provenance(element, fields);
        Optional<StandardState> state = Optional.empty();
        if (kind.equals(SetKind.THERMO)) {
            state = Optional.of(standardState(fields));
        } else if (fields.isSound() && (fields.has("standard-pressure") || fields.has("enthalpy-zero"))) {
            fields.fault("only a set for thermo has a standard-pressure and an enthalpy-zero; delete them here");
        }
        hintAtSlips(fields.others());
        List<Row> rows = new ArrayList<>();
        element.rows.forEach(row -> row(row).ifPresent(rows::add));
        return fields.isSound() && rows.size() == element.rows.size()
                ? Optional.of(new CoefficientSet(kind, name, form, provenance, state, fields.others(), rows))
                : Optional.empty();
    }

    static String name(String text) {
        String name = Values.label(text);
        if (name.equals(ChoiceReader.NONE)) {
            throw new IllegalArgumentException("\"none\" is how <use> chooses no set; give this one another name");
        }
        return name;
    }

    /** The form will refuse a misspelt attribute of the format, but can suggest only its own. */
    private void hintAtSlips(Parameters parameters) {
        for (String name : parameters.values().keySet()) {
            if (name.length() >= SHORTEST_SLIP) {
                Names.nearest(name, OPTIONAL_ATTRIBUTES)
                        .ifPresent(near -> faults.add(Problem.warning(
                                parameters.location(),
                                "\"" + name + "\" is taken as a parameter of the form; did you mean \"" + near
                                        + "\"?")));
            }
        }
    }

    private Provenance provenance(SetElement element, Fields fields) {
        Optional<String> source = fields.required("source", "Smith 1990, table 2", Values::nonBlank);
        source.filter(text -> !sourceIds.contains(text) && !text.contains(" "))
                .flatMap(this::nearestSource)
                .ifPresent(near -> faults.add(Problem.warning(
                        element.location(),
                        "no <source> has the id \"" + source.orElseThrow()
                                + "\", so it is taken as the citation; did you mean \"" + near + "\"?")));
        Optional<Double> from = fields.required("from", "300 K", Values::temperature);
        Optional<Double> to = fields.required("to", "6000 K", Values::temperature);
        if (from.isPresent() && to.isPresent() && from.get() >= to.get()) {
            fields.fault("the valid range is from " + Spelling.temperature(from.get()) + " to "
                    + Spelling.temperature(to.get()) + "; make from the lower");
        }
        return new Provenance(
                source.orElse(""),
                from.orElse(0.0),
                to.orElse(0.0),
                fields.optional("estimated", Values::truth).orElse(false),
                fields.optional("uncertainty", String::strip).orElse(""),
                Fields.prose(element.notes, faults).orElse(""));
    }

    private Optional<String> nearestSource(String text) {
        if (nearestSources.size() < MOST_DOUBTED_SOURCES && !nearestSources.containsKey(text)) {
            nearestSources.put(text, Names.nearest(text, sourceIds));
        }
        return nearestSources.getOrDefault(text, Optional.empty());
    }

    /** Never that of an include: 1 bar taken for 1 atm shifts every entropy, and nothing would show it. */
    private StandardState standardState(Fields fields) {
        if (stateOfFile.isEmpty() && !(fields.has("standard-pressure") && fields.has("enthalpy-zero"))) {
            fields.fault("a file with thermo sets must say what they refer to; add a line like <standard-state"
                    + " pressure=\"1 bar\" enthalpy-zero=\"298.15 K\"/> with the values of their source, or give each"
                    + " set standard-pressure and enthalpy-zero");
            // One line mends every set, so the fault is reported once.
            stateOfFile = Optional.of(StandardStates.UNUSED);
        }
        StandardState ofFile = stateOfFile.orElse(StandardStates.UNUSED);
        return new StandardState(
                fields.optional("standard-pressure", Values::pressure).orElse(ofFile.pressure()),
                fields.optional("enthalpy-zero", Values::temperature).orElse(ofFile.enthalpyZero()));
    }

    private Optional<Row> row(LeafElement element) {
        Fields fields = new Fields(element, faults);
        List<Double> numbers = new ArrayList<>();
        for (String word : Values.words(element.text())) {
            try {
                numbers.add(Numbers.parse(word));
            } catch (IllegalArgumentException e) {
                if (word.contains(",")) {
                    fields.fault(
                            "\"" + word + "\" has a comma; separate numbers with spaces, and write decimals as 0.25");
                    break;
                }
                fields.fault(String.valueOf(e.getMessage()));
            }
        }
        return fields.isSound() ? Optional.of(new Row(fields.others(), numbers)) : Optional.empty();
    }
}
