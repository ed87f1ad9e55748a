package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.CaseFormat.Includes;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.chemkin.Sections.Kind;

/** Makes one case from a mechanism, or a thermodynamic database, and the files that go with it. */
final class Mechanism {
    private final Location file;
    private final Selection selection;
    private final Companions companions;
    private final Faults faults;
    private final Sections leader;
    private final Declared declared = new Declared();
    private final Weights weights = new Weights();
    private final ThermoData thermo;
    private final TransportData transport = new TransportData(declared);
    private final Repeats repeats = new Repeats();
    private final List<String> titles = new ArrayList<>();

    /** By the names that the files give them. */
    private final Map<String, Species> species = new LinkedHashMap<>();

    private final Set<String> faulty = new HashSet<>();

    /** Those of which it cannot be told whether they are of the selected elements. */
    private final List<String> unknown = new ArrayList<>();

    Mechanism(Document document, Selection selection, Includes includes, Faults faults) {
        this.selection = selection;
        this.faults = faults;
        file = new Location(document.name(), 0);
        companions = new Companions(file, includes, faults);
        thermo = new ThermoData(declared, faults);
        leader = new Sections(TextFile.lines(document));
    }

    Case read(List<Document> others) {
        declareListed();
        add(leader);
        others.forEach(this::add);
        if (!leader.isMechanism()) {
            declareEntries();
        }
        if (others.isEmpty()
                && declared.all().keySet().stream()
                        .anyMatch(each -> thermo.entries(each).isEmpty())) {
            companions.thermo().ifPresent(this::add);
        }
        declared.all().forEach((each, card) -> {
            if (!faults.attempt(() -> readSpecies(each, card))) {
                faulty.add(Declared.inCase(each));
            }
            Limit.SPECIES.check(species.size(), card.location());
        });
        boolean hasTransport = !transport.isEmpty() || others.isEmpty() && leader.isMechanism() && findsTransport();
        if (hasTransport) {
            transport.giveTo(species, file, repeats, faults);
        }
        repeats.report(faults);
        if (!unknown.isEmpty()) {
            faults.warn(file, "left out the species whose elements cannot be read: " + Faults.some(unknown));
        }
        List<Reaction> reactions = reactions().stream()
                .filter(reaction -> Collections.disjoint(faulty, reaction.species()))
                .filter(reaction -> reaction.thirdBody().stream()
                        .allMatch(body ->
                                Collections.disjoint(faulty, body.efficiencies().keySet())))
                .toList();
        return new Case(
                TextFile.stem(file.file()),
                Card.joined(titles.stream()),
                Conventions.ONE_ATMOSPHERE,
                Map.of(),
                hasTransport ? Conventions.mixtureAveraged(file) : List.of(),
                List.copyOf(species.values()),
                List.of(),
                reactions,
                Optional.empty(),
                List.of(),
                Outputs.NONE,
                file);
    }

    private List<Reaction> reactions() {
        Set<String> taken = new HashSet<>(faulty);
        species.values().forEach(each -> taken.add(each.name()));
        Predicate<String> isAbsent =
                name -> !thermo.entries(name).isEmpty() || Elements.weight(name).isPresent();
        ReactionReader reader =
                new ReactionReader(declared, selection.takesAll() ? name -> true : taken::contains, isAbsent, faults);
        EnumSet.complementOf(EnumSet.of(Kind.REACTIONS))
                .forEach(kind -> leader.of(kind).forEach(reader::refuseAmong));
        return reader.read(leader.of(Kind.REACTIONS));
    }

    private void add(Document document) {
        add(new Sections(TextFile.lines(document)));
    }

    private void add(Sections sections) {
        sections.remarks().forEach(faults::report);
        titles.add(sections.title());
        thermo.add(sections);
        transport.add(sections, faults);
    }

    private void declareListed() {
        leader.cards(Kind.ELEMENTS).forEach(card -> faults.attempt(() -> weights.read(card)));
        for (Card card : leader.cards(Kind.SPECIES)) {
            for (String each : card.words()) {
                if (!declared.add(each, card)) {
                    repeats.add("declarations", each, card);
                }
                Limit.SPECIES.check(declared.all().size(), card.location());
            }
        }
        if (leader.isMechanism() && declared.all().isEmpty()) {
            throw new HotGasException(file, "the mechanism declares no species; list them in SPECIES ... END");
        }
    }

    private void declareEntries() {
        if (thermo.all().isEmpty()) {
            throw new HotGasException(
                    file,
                    "this file has no species of its own; name it after its mechanism, as in"
                            + " \"hotgas import chem.inp therm.dat tran.dat\"");
        }
        thermo.all().stream()
                .filter(entry ->
                        entry.isGas() && (entry.isWhole() || selection.species().contains(entry.name())))
                .forEach(entry -> declared.add(entry.name(), entry.card()));
        long condensed = thermo.all().stream()
                .filter(entry -> entry.isWhole() && !entry.isGas())
                .count();
        if (condensed > 0) {
            faults.report(Problem.warning(file, "left out the entries of condensed phases: " + condensed));
        }
    }

    private boolean isSelected(String written, Card card) {
        String inCase = Declared.inCase(written);
        if (selection.takesAll()
                || selection.species().stream()
                        .anyMatch(name -> name.equals(inCase)
                                || name.equalsIgnoreCase(inCase)
                                        && !declared.all().containsKey(name))) {
            return true;
        }
        if (selection.elements().isEmpty()) {
            return false;
        }
        Optional<Map<String, Double>> formula =
                Faults.quietly(() -> thermo.entry(written, card).formula().apply(Faults.IGNORED));
        if (formula.isEmpty()) {
            unknown.add(written);
            return false;
        }
        Map<String, Double> atoms = new HashMap<>(formula.get());
        int charge = (int) -Math.signum(atoms.getOrDefault(Elements.ELECTRON, 0.0));
        atoms.remove(Elements.ELECTRON);
        return Selection.ALL.withElements(selection.elements()).takes(inCase, atoms.keySet(), charge);
    }

    private void readSpecies(String written, Card card) {
        if (!isSelected(written, card)) {
            return;
        }
        String inCase = Declared.inCase(written);
        ThermoEntry entry = thermo.entry(written, card);
        Map<String, Double> formula = entry.formula().apply(faults);
        Map<String, Double> elements = new LinkedHashMap<>(formula);
        double electrons = elements.getOrDefault(Elements.ELECTRON, 0.0);
        elements.remove(Elements.ELECTRON);
        int charge = Elements.charge(electrons, written, entry.card().location());
        if (List.of(Equation.M, "+", "=", "=>", "<=>").contains(written)) {
            throw card.error("a species cannot be named " + written + ", which equations use; rename it");
        }
        thermo.entries(written).stream()
                .skip(1)
                .forEach(again -> repeats.add("thermodynamic entries", written, again.card()));
        if (!entry.isGas()) {
            faults.report(entry.card().warning(written + " is marked as condensed, but SPECIES makes it a gas"));
        }
        if (!inCase.equals(written)) {
            faults.report(card.warning(written + " is named " + inCase + " here, since a name may have no colon"));
        }
        species.put(
                written,
                new Species(
                        inCase,
                        elements,
                        charge,
                        weights.molarMass(formula, entry.card()),
                        Optional.empty(),
                        Sets.NONE.with(entry.thermo().apply(faults)),
                        leader.isMechanism() && card.text().strip().length() == written.length()
                                ? Card.notes(List.of(card))
                                : "",
                        card.location()));
    }

    /** A file that nobody named is passed over if it lacks a species. */
    private boolean findsTransport() {
        companions.transport().ifPresent(this::add);
        List<String> missing = transport.missing(species);
        if (!transport.isEmpty() && !missing.isEmpty()) {
            faults.warn(file, "left out the transport data again, as they lack " + Faults.some(missing));
        }
        return !transport.isEmpty() && missing.isEmpty();
    }
}
