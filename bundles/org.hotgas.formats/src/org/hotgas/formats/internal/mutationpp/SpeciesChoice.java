package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.Spellings;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.mutationpp.Database.Listing;

/** Picks the species of an import from a database, by a mixture's list, a mechanism's names or the user's selection. */
final class SpeciesChoice {
    /** A rule in braces, a name in quotes, or a name. */
    private static final Pattern ITEM = Pattern.compile("\\{([^{}]*+)}|\"([^\"]*+)\"|[^\\s{]++|\\{");

    private static final Pattern RULE =
            Pattern.compile("((?:[\\s,]*+(?:gases|liquids|solids|condensed|all))++)\\s++with\\s++(.*)", Pattern.DOTALL);
    /** These need no entry to be known as condensed. CH2(s) may be a singlet, but C(s) is a solid. */
    private static final Pattern CONDENSED = Pattern.compile(".+\\((?:gr|cr|L)\\)|[A-Z][a-z]?\\(s\\)");

    /**
     * A species that was read.
     *
     * @param parent the name under which it has its collision integrals and its constants of relaxation
     * @param selected false if the user's selection leaves it out of the mixture
     */
    record Member(Species species, double formation, String parent, boolean selected) {}

    private final Database database;
    private final Optional<RrhoDatabase> rrho;
    private final Selection selection;
    private final Faults faults;
    private final Map<String, Listing> chosen = new LinkedHashMap<>();
    private final Set<String> mentioned = new LinkedHashSet<>();
    /** Whether the species are all those of the database, which nobody has chosen one by one. */
    private boolean whole;

    SpeciesChoice(Database database, Optional<RrhoDatabase> rrho, Selection selection, Faults faults) {
        this.database = database;
        this.rrho = rrho;
        this.selection = selection;
        this.faults = faults;
    }

    /** Whether a name is that of a species, chosen or not. */
    boolean knows(String name) {
        return database.has(name) || mentioned.contains(name);
    }

    /** Takes the text of a mixture's {@code <species>}. */
    void addList(Tag list) {
        int items = 0;
        for (Matcher item = ITEM.matcher(list.text()); item.find(); ) {
            Limit.PAIRED_SPECIES.check(++items, list.location());
            if (item.start(1) >= 0) {
                addRule(item.group(1), list);
            } else {
                String name = Database.name(item.start(2) >= 0 ? item.group(2) : item.group());
                addName(database.has(name) ? name : name.replaceFirst(",$", ""), list.location());
            }
        }
    }

    /** Takes what the selection names, and what its elements make; with neither, every species. */
    void addSelection(Location at) {
        for (String name : selection.species()) {
            List<Listing> found = meanings(name);
            if (found.size() != 1) {
                throw new HotGasException(at, unknown(name, found));
            }
            if (found.get(0).isCondensed()) {
                throw new HotGasException(at, name + " is condensed, and HotGas has only gases; leave it out");
            }
            take(found.get(0).name().equalsIgnoreCase(name) ? found.get(0).name() : name, found.get(0), at);
        }
        List<String> illegible = database.all().stream()
                .filter(each -> !selection.elements().isEmpty() && !each.isLevel() && !each.hasSymbols())
                .map(Listing::name)
                .toList();
        if (!illegible.isEmpty()) {
            faults.warn(
                    database.file(), "left out the species whose elements cannot be read: " + Faults.some(illegible));
        }
        whole = selection.takesAll();
        addAll(each -> !each.isLevel() && (whole || each.isMadeOf(selection.elements())));
    }

    /** Takes a species, or for {@code Ar(*)} each of its electronic levels. */
    void addName(String name, Location at) {
        if (name.isEmpty()) {
            return;
        }
        mentioned.add(name);
        List<Listing> found = meanings(name);
        Predicate<Listing> isLevel = each -> each.isLevel() && name.equals(each.parent() + "(*)");
        if (found.size() == 1) {
            take(name, found.get(0), at);
        } else if (database.all().stream().anyMatch(isLevel)) {
            addAll(isLevel);
        } else if (found.isEmpty() && CONDENSED.matcher(name).matches()) {
            leaveOut(List.of(name), at);
        } else if (selection.takesAll() || isNamed(name)) {
            faults.error(at, unknown(name, found));
        } else if (!selection.elements().isEmpty()) {
            faults.warn(at, "left out " + name + ", which has no entry in " + fileName());
        }
    }

    /** Reads the gases. Only those that the selection takes can report a fault. */
    List<Member> read(Location at) {
        List<Member> members = new ArrayList<>();
        List<String> condensed = new ArrayList<>();
        chosen.forEach((name, listing) -> {
            boolean selected = selection.takesAll() || isNamed(name) || listing.isMadeOf(selection.elements());
            Faults heard = whole ? forgiving(name) : selected ? faults : Faults.IGNORED;
            heard.attempt(() -> {
                if (listing.isGas().getAsBoolean()) {
                    Database.Entry entry = database.read(listing, heard);
                    String parent = listing.isLevel() ? listing.parent() : name;
                    members.add(new Member(renamed(entry.species(), name), entry.formation(), parent, selected));
                } else if (selected) {
                    condensed.add(name);
                }
            });
        });
        leaveOut(condensed, at);
        return members;
    }

    private Faults forgiving(String name) {
        return new Faults(problem -> faults.warn(
                problem.location(), (problem.isError() ? "left out " + name + ": " : "") + problem.message()));
    }

    private void addRule(String text, Tag list) {
        Matcher rule = RULE.matcher(text);
        if (!rule.matches()) {
            throw list.error("cannot read {" + text + "}; write a rule such as {gases with N, O, e-}");
        }
        List<String> elements = List.of(rule.group(2).split("[\\s,]+"));
        boolean gases = rule.group(1).matches("(?s).*(gases|all).*");
        boolean condensed = rule.group(1).matches("(?s).*(liquids|solids|condensed|all).*");
        addAll(each -> !each.isLevel() && each.isMadeOf(elements) && (each.isCondensed() ? condensed : gases));
    }

    private void addAll(Predicate<Listing> wanted) {
        Set<String> taken = chosen.values().stream().map(Listing::name).collect(Collectors.toSet());
        database.all().stream()
                .filter(each -> !taken.contains(each.name()) && wanted.test(each))
                .forEach(each -> chosen.putIfAbsent(each.name(), each));
    }

    private void take(String name, Listing listing, Location at) {
        if (chosen.putIfAbsent(name, listing) == null && !listing.name().equals(name)) {
            faults.warn(at, "took " + name + " to mean " + listing.name() + " of " + fileName());
        }
    }

    private List<Listing> meanings(String name) {
        return database.meanings(rrho.stream()
                .flatMap(species -> species.aliases(name))
                .filter(alias -> !database.has(name) && database.has(alias))
                .findFirst()
                .orElse(name));
    }

    /** Letter case counts only where it tells two species apart. */
    private boolean isNamed(String name) {
        return selection.species().stream()
                .anyMatch(each -> each.equals(name) || each.equalsIgnoreCase(name) && !chosen.containsKey(each));
    }

    private void leaveOut(Collection<String> condensed, Location at) {
        if (!condensed.isEmpty()) {
            faults.warn(at, "left out the condensed " + Faults.some(condensed) + ", since HotGas has only gases");
        }
    }

    private String unknown(String name, List<Listing> found) {
        return found.isEmpty()
                ? Names.unknown(
                        "species of " + fileName() + ":",
                        name,
                        database.all().stream()
                                .filter(each -> !each.isLevel())
                                .map(Listing::name)
                                .toList())
                : Spellings.ambiguous(name, found.stream().map(Listing::name).toList());
    }

    private String fileName() {
        return TextFile.name(database.file().file());
    }

    private static Species renamed(Species old, String name) {
        return new Species(
                name,
                old.elements(),
                old.charge(),
                old.molarMass(),
                old.geometry(),
                old.sets(),
                old.note(),
                old.location());
    }
}
