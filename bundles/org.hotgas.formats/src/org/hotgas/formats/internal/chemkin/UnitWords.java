package org.hotgas.formats.internal.chemkin;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotgas.formats.internal.RateUnits;

/** The words after REACTIONS and in UNITS, which give the units of rates. */
final class UnitWords {
    static final RateUnits USUAL = new RateUnits("cm", "mol", "s", "cal/mol");
    private static final Map<String, String> ENERGIES = Map.of(
            "CAL(/(MOLE?S?)?)?", "cal/mol",
            "KCAL(/MOLE?S?)?", "kcal/mol",
            "JOU(L|LE|LES)?(/MOLE?S?)?", "J/mol",
            "KJOU(L|LE|LES)?(/MOLE?S?)?", "kJ/mol",
            "KELV(IN|INS)?", "K",
            "EVOL(T|TS)?", "eV/molecule");

    private UnitWords() {}

    /** The units before, with those that the words give in their place. */
    static RateUnits read(RateUnits before, List<String> words, Card card) {
        Set<String> amounts = new LinkedHashSet<>();
        Set<String> energies = new LinkedHashSet<>();
        for (String written : words) {
            String word = Card.upper(written);
            if (word.matches("MOL(E|ES)?")) {
                amounts.add("mol");
            } else if (word.matches("MOLEC(ULE|ULES)?|MOLC")) {
                amounts.add("molecule");
            } else if (!word.matches("MAXSP=\\d+|MWON|MWOFF")) {
                energies.add(energy(written, card));
            }
        }
        return new RateUnits("cm", one(amounts, before.amount(), card), "s", one(energies, before.energy(), card));
    }

    private static String energy(String written, Card card) {
        return ENERGIES.entrySet().stream()
                .filter(unit -> Card.upper(written).matches(unit.getKey()))
                .map(unit -> unit.getValue())
                .findFirst()
                .orElseThrow(() -> card.error("\"" + written + "\" is no unit of rates; use CAL/MOLE, KCAL/MOLE,"
                        + " JOULES/MOLE, KJOULES/MOLE, KELVINS, EVOLTS, MOLES or MOLECULES"));
    }

    private static String one(Set<String> given, String otherwise, Card card) {
        if (given.size() > 1) {
            throw card.error("this line gives both " + String.join(" and ", given) + "; keep one");
        }
        return given.stream().findFirst().orElse(otherwise);
    }
}
