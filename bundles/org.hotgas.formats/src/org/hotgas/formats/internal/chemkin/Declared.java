package org.hotgas.formats.internal.chemkin;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Spellings;

/** The names of the species, in order. Letter case counts only where it tells two of them apart. */
final class Declared {
    private final Map<String, Card> cards = new LinkedHashMap<>();
    private final Spellings names = new Spellings();
    private int longest = 1;

    /** Adds a name, and says whether it is new. */
    boolean add(String name, Card card) {
        if (!names.add(name)) {
            return false;
        }
        cards.put(name, card);

        longest = Math.max(longest, name.length());
        return true;
    }

    /** Each name as it is written, with the line that declares it. */
    Map<String, Card> all() {
        return cards;
    }

    int longest() {
        return longest;
    }

    /** The name in the case of the species that is written so. */
    Optional<String> find(String written) {
        return names.find(written).map(Declared::inCase);
    }

    /** Whether no species is written so, in any letter case. */
    boolean isStranger(String written) {
        return names.meanings(written).isEmpty();
    }

    String require(String written, Card card) {
        return find(written).orElseThrow(() -> card.error(unknown(written)));
    }

    String unknown(String written) {
        return names.meanings(written).size() > 1
                ? Spellings.ambiguous(written, names.meanings(written))
                : "\"" + written + "\" is not among the SPECIES; "
                        + Names.nearest(written, cards.keySet())
                                .map(near -> "did you mean " + near + "?")
                                .orElse("declare it there");
    }

    /** A case has no colon in a name, since that parts it from an amount. */
    static String inCase(String name) {
        return name.replace(':', '_');
    }
}
