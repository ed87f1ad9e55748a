package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Spellings;

/**
 * The species that a phase declares. As in Cantera, a name may be written in another letter case if only one fits. All
 * that it gives back are names in the case, which differ from the file's where a case cannot hold those.
 */
final class Roster {
    private static final Pattern FORBIDDEN = Pattern.compile("[:\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}]");
    private static final Set<String> RESERVED = Set.of("", "M", "(+M)", "+", "=", "=>", "<=>");

    /** A case's limit on a name. */
    private static final int LONGEST = 200;

    /** Leaves room for a number that tells two names apart. */
    private static final int LONGEST_STEM = 190;

    private final Spellings names = new Spellings();
    private final Map<String, String> inCase = new HashMap<>();
    private final Set<String> sound = new HashSet<>();
    private final List<Species> species = new ArrayList<>();
    private final Set<String> wanted = new HashSet<>();
    private final Selection selection;

    /** Declares these names, even if their entries prove faulty. */
    Roster(List<String> written, Selection selection) {
        this.selection = selection;
        written.forEach(names::add);
        Set<String> taken = new HashSet<>(written);
        Map<String, Integer> repeats = new HashMap<>();
        for (String name : names.all()) {
            String stem = legal(name);
            String free = stem;
            while (!stem.equals(name) && !taken.add(free)) {
                free = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
            }
            inCase.put(name, free);
        }
    }

    /** The name itself if a case can hold it, and else one like it. */
    private static String legal(String name) {
        String plain = FORBIDDEN.matcher(name).replaceAll("_") + (RESERVED.contains(name) ? "_" : "");
        return plain.length() <= (plain.equals(name) ? LONGEST : LONGEST_STEM)
                ? plain
                : legal(plain.substring(0, LONGEST_STEM));
    }

    void add(Species read, boolean selected) {
        species.add(read);
        sound.add(read.name());
        if (selected) {
            wanted.add(read.name());
        }
    }

    List<Species> species() {
        return species;
    }

    /** Whether the user has picked species or elements. */
    boolean isPartial() {
        return !selection.takesAll();
    }

    /**
     * Where to report the faults of an entry that the user did not pick by name. If only some species are picked, it
     * is left out with a warning.
     */
    Faults unlessPartial(Faults faults) {
        return isPartial()
                ? new Faults(problem ->
                        faults.warn(problem.location(), (problem.isError() ? "left out: " : "") + problem.message()))
                : faults;
    }

    /** Whether each of these was read, and is selected. */
    boolean wants(Collection<String> some) {
        return wanted.containsAll(some);
    }

    /** Whether each of these was read without a fault. */
    boolean has(Collection<String> some) {
        return sound.containsAll(some);
    }

    /** How many were read, and are selected. */
    int wanted() {
        return wanted.size();
    }

    Optional<String> find(String name) {
        return names.find(name).map(inCase::get);
    }

    String require(String name, Item at, String advice) {
        return find(name)
                .orElseThrow(() -> at.error(
                        names.meanings(name).isEmpty()
                                ? Names.unknown("species", name, names.all()) + advice
                                : Spellings.ambiguous(name, names.meanings(name))));
    }
}
