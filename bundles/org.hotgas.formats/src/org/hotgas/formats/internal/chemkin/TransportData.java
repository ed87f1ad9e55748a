package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Parts;

/** The Lennard-Jones constants of TRANSPORT sections and transport files. */
final class TransportData {
    private static final List<String> NAMES =
            List.of("epsilon", "sigma", "dipole", "polarizability", "rotational-relaxation");
    private static final List<String> UNITS = List.of(" K", " angstrom", " debye", " angstrom3", "");

    private static final Pattern NAME_AND_NUMBER = Pattern.compile("\\s*+\\S++\\s++[-+.\\d][-+.,\\deEdD]*+(\\s|$)");

    private final Entries<Card> entries;

    TransportData(Declared declared) {
        entries = new Entries<>(declared, Card::firstWord);
    }

    /** Whether a line is meant as an entry, which one with decimal commas is too. */
    static boolean isEntry(Card card) {
        List<String> words = Card.words(card.text().replace(',', '.'));
        return words.size() >= 7
                && words.get(1).matches("[012](\\.0*)?")
                && words.subList(2, 7).stream().allMatch(Fortran::isNumber);
    }

    /** Adds a file, which yields to those before it. */
    void add(Sections file, Faults faults) {
        Map<Boolean, List<Card>> cards = file.cards(Sections.Kind.TRANSPORT).stream()
                .collect(Collectors.partitioningBy(
                        card -> NAME_AND_NUMBER.matcher(card.text()).lookingAt()));
        entries.add(cards.getOrDefault(true, List.of()));
        cards.getOrDefault(false, List.of()).stream()
                .findFirst()
                .ifPresent(card -> faults.report(card.warning(
                        "left out the text that is no transport entry of one species, first on this line")));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The neutral ones of these species that have no entry. */
    List<String> missing(Map<String, Species> species) {
        return species.entrySet().stream()
                .filter(each -> each.getValue().charge() == 0
                        && entries.of(each.getKey()).isEmpty())
                .map(each -> each.getKey())
                .toList();
    }

    /** Gives the neutral species their potentials. The keys are the names that the files give them. */
    void giveTo(Map<String, Species> species, Location file, Repeats repeats, Faults faults) {
        List<String> charged = new ArrayList<>();
        for (Map.Entry<String, Species> each : species.entrySet()) {
            String name = each.getKey();
            Species bare = each.getValue();
            List<Card> own = entries.of(name);
            if (bare.charge() != 0) {
                charged.add(name);
            } else if (own.isEmpty()) {
                faults.error(bare.location(), name + " has no transport data; add its line, or import without any");
            } else {
                faults.attempt(() -> each.setValue(with(bare, entries.first(name, own, bare.location()), faults)));
                own.stream().skip(1).forEach(card -> repeats.add("transport entries", name, card));
            }
        }
        if (!charged.isEmpty()) {
            faults.warn(
                    file,
                    "left out the transport data of " + Faults.some(charged) + ", since a Lennard-Jones potential does"
                            + " not describe a charge; for transport, give their pairs collision integrals");
        }
    }

    /** The species with the shape and the potential of an entry, which holds wherever its thermodynamics do. */
    private static Species with(Species species, Card card, Faults faults) {
        List<String> words = card.words();
        if (words.size() < 7 || words.size() > 7 && Fortran.isNumber(words.get(7))) {
            throw card.error("the transport entry of " + words.get(0) + " has " + (words.size() - 1)
                    + " values, and needs 6: shape, well depth, diameter, dipole, polarizability and rotational"
                    + " relaxation; put ! before a comment");
        }
        double[] n = card.numbers(words.subList(1, 7));
        Geometry shape = shape(species, n[0], card, faults);
        Map<String, String> values = new LinkedHashMap<>();
        for (int k = 0; k < NAMES.size(); k++) {
            if (k < 2 || k == NAMES.size() - 1 || n[k + 1] != 0) {
                values.put(NAMES.get(k), Numbers.format(n[k + 1]) + UNITS.get(k));
            }
        }
        Provenance thermo = species.sets().all().get(0).provenance();
        CoefficientSet potential = new CoefficientSet(
                "potential",
                "default",
                "lennard-jones",
                new Provenance(
                        card.source(), thermo.validFrom(), thermo.validTo(), false, "", Card.notes(List.of(card))),
                Optional.empty(),
                new Parameters(values, card.location()),
                List.of());
        return Parts.with(species, Optional.of(shape), species.sets().with(potential));
    }

    /** One or two atoms have only one shape, whatever the entry says. */
    private static Geometry shape(Species species, double stated, Card card, Faults faults) {
        double atoms = species.atoms();
        int shape = atoms <= 1 ? 0 : atoms <= 2 || stated == 1 ? 1 : 2;
        if (shape != stated) {
            String fault = "the shape of " + card.firstWord() + ", with " + Numbers.format(atoms) + " atoms, cannot be "
                    + card.words().get(1);
            if (atoms > 2 || stated != 0 && stated != 1 && stated != 2) {
                throw card.error(fault + "; write 0 for an atom, 1 for a linear molecule and 2 for any other");
            }
            faults.report(card.warning(fault + ", and is read as " + shape));
        }
        return List.of(Geometry.ATOM, Geometry.LINEAR, Geometry.NONLINEAR).get(shape);
    }
}
