package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.cases.RateOptions;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.RateUnits;

/** Finds the reactions that a phase names, and numbers those that it takes from 1, in Cantera's order. */
final class ReactionList {
    private static final List<String> RULES = List.of("all", "declared-species", "none");
    private static final String SECTION = "reactions";
    private static final Pattern NO_SPECIES = Pattern.compile("M|\\+|<=>|=>?|[-+]?[\\d.,]++(?:[eEdD][-+]?\\d++)?");
    private final Sections sections;
    private final Item phase;
    private final Roster roster;
    private final Faults faults;
    private final boolean skipsColliders;
    private final List<Reaction> reactions = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Location> undeclaredColliders = new LinkedHashMap<>();
    private final Multipliers multipliers;
    private final ColliderDuplicates duplicates;
    private int entries;
    /** The reactions that Cantera takes. */
    private int count;

    private int skipped;
    private int switchedOff;

    ReactionList(Sections sections, Item phase, Roster roster, Faults faults) {
        this.sections = sections;
        this.phase = phase;
        this.roster = roster;
        this.faults = faults;
        this.skipsColliders = phase.flag("skip-undeclared-third-bodies");
        multipliers = new Multipliers(phase);
        duplicates = new ColliderDuplicates(phase, reactions);
    }

    List<Reaction> read() {
        Optional<Item> named = phase.find(SECTION);
        boolean hasSection = sections.root().find(SECTION).isPresent();
        String kinetics = phase.text("kinetics", "none").toLowerCase(Locale.ROOT);
        if (kinetics.equals("none")) {
            if (hasSection || named.isPresent()) {
                faults.warn(
                        phase.location(),
                        "left out the reactions, as the phase has no kinetics; add kinetics: gas to take them");
            }
        } else if (!kinetics.equals("gas") && !kinetics.equals("bulk")) {
            throw phase.get("kinetics")
                    .error("HotGas lacks the kinetics model " + kinetics + "; it reads gas and bulk");
        } else if (named.isPresent()) {
            take(named.get());
        } else if (hasSection) {
            take(SECTION, "all", phase);
        }
        if (skipped > 0) {
            faults.warn(
                    phase.location(), "left out " + skipped + " reactions of undeclared species, as the phase asks");
        }
        if (switchedOff > 0) {
            faults.warn(phase.location(), "left out " + switchedOff + " reactions whose multiplier is 0");
        }
        undeclaredColliders.forEach(
                (name, at) -> faults.warn(at, "left out the collider " + name + ", which the phase does not declare"));
        duplicates.apply(faults);
        return reactions;
    }

    private void take(Item named) {
        if (!named.isList()) {
            take(SECTION, named.text(), named);
            return;
        }
        for (Item group : named.list()) {
            if (group.isMap()) {
                group.fields().forEach((section, rule) -> take(section, rule.text(), rule));
            } else {
                take(group.text(), "all", group);
            }
        }
    }

    private void take(String section, String rule, Item from) {
        if (!RULES.contains(rule)) {
            throw from.error(Names.unknown("choice of reactions", rule, RULES));
        }
        if (rule.equals("none")) {
            return;
        }
        if (!taken.add(section)) {
            throw from.error("the phase names " + section + " twice, which would double its rates; remove one");
        }
        List<Item> found = sections.entries(section, from);
        found.forEach(entry -> Limit.REACTIONS.check(++entries, entry.location()));
        found.forEach(entry -> {
            Faults sink = faultsOf(entry);
            if (!sink.attempt(() -> add(entry, !rule.equals("all"), sink))) {
                count++;
            }
        });
    }

    /**
     * The faults of a reaction that needs a species which is not selected do not count. An undeclared name may be a
     * slip for a selected one, and so gets a warning.
     */
    private Faults faultsOf(Item entry) {
        if (!roster.isPartial()) {
            return faults;
        }
        String equation = entry.peek("equation").orElse("");
        List<String> words = Stream.concat(
                        Stream.of(equation.replaceAll("\\(\\+\\s++", "(+").split("\\s+"))
                                .map(word -> word.replaceFirst("^\\(\\+(.*)\\)$", "$1")),
                        entry.unchecked("orders").stream().flatMap(orders -> orders.keys().stream()))
                .filter(word -> !NO_SPECIES.matcher(word).matches())
                .toList();
        List<String> known =
                words.stream().flatMap(word -> roster.find(word).stream()).toList();
        if (!roster.wants(known)) {
            return Faults.IGNORED;
        }
        boolean hasUndeclared =
                known.size() < words.size() && Faults.IGNORED.attempt(() -> Equation.parse(entry.get("equation")));
        return hasUndeclared || known.isEmpty() ? roster.unlessPartial(faults) : faults;
    }

    private void add(Item entry, boolean skipsSpecies, Faults sink) {
        Equation equation = Equation.parse(entry.get("equation"));
        Map<String, Double> orders = entry.find("orders").map(Item::amounts).orElse(Map.of());
        boolean undeclared = Stream.of(equation.reactants(), equation.products(), orders)
                .flatMap(side -> side.keySet().stream())
                .anyMatch(name -> roster.find(name).isEmpty());
        boolean noCollider =
                equation.namesCollider() && roster.find(equation.collider()).isEmpty();
        if (skipsSpecies && undeclared || noCollider && (skipsSpecies || skipsColliders)) {
            skipped++;
            return;
        }
        if (undeclared && sink.equals(Faults.IGNORED)) {
            // It spares the search for the nearest name, which nobody would read.
            count++;
            return;
        }
        Equation written = withExplicitCollider(equation, entry);
        String type = entry.text("type", "").toLowerCase(Locale.ROOT);
        Equation inCantera =
                written.impliedCollider(type).map(written::withCollider).orElse(written);
        // Cantera's orders are those of the equation less its collider.
        Equation read = orders.containsKey(inCantera.collider()) ? inCantera : written;
        double multiplier = multipliers.of(count);
        Reaction reaction = reaction(entry, read, declared(orders, entry), multiplier == 0 ? 1 : multiplier, sink);
        count++;
        if (multiplier == 0) {
            switchedOff++;
        } else if (roster.has(reaction.species())) {
            reactions.add(reaction);
            String collider = inCantera.collider();
            if (!collider.isEmpty()
                    && !reaction.sets().all().isEmpty()
                    && (reaction.thirdBody().isPresent() || !inCantera.bracketed())) {
                duplicates.add(new Equation(
                        declared(inCantera.reactants(), entry),
                        declared(inCantera.products(), entry),
                        inCantera.reversible(),
                        collider.equals(Equation.ANY) ? collider : roster.require(collider, entry, ""),
                        inCantera.bracketed()));
            }
        }
    }

    /** A species on both sides is an ordinary reactant, unless it is given an efficiency. */
    private static Equation withExplicitCollider(Equation equation, Item entry) {
        if (!equation.collider().isEmpty()) {
            return equation;
        }
        if (entry.find("default-efficiency")
                .filter(value -> value.number() != 0)
                .isPresent()) {
            throw entry.get("default-efficiency").error("default-efficiency needs M on both sides of the equation");
        }
        if (entry.find("efficiencies").isEmpty()) {
            return equation;
        }
        List<String> names = List.copyOf(entry.get("efficiencies").fields().keySet());
        if (names.size() != 1
                || !equation.reactants().containsKey(names.get(0))
                || !equation.products().containsKey(names.get(0))) {
            throw entry.get("efficiencies")
                    .error("with no M, efficiencies may name only one species, which stands on both sides");
        }
        return equation.withCollider(names.get(0));
    }

    private Reaction reaction(
            Item entry, Equation equation, Map<String, Double> orders, double multiplier, Faults sink) {
        Map<String, Double> reactants = declared(equation.reactants(), entry);
        Map<String, Double> products = declared(equation.products(), entry);
        orders.forEach((name, power) -> {
            if (power < 0 && !entry.flag("negative-orders")) {
                throw entry.get("orders")
                        .error("the order of " + name + " is negative; if that is meant, add negative-orders: true");
            }
            if (!reactants.containsKey(name) && !entry.flag("nonreactant-orders")) {
                throw entry.get("orders")
                        .error(name + " is no reactant; if its order is meant, add nonreactant-orders: true");
            }
        });
        double order = RateUnits.order(reactants, orders, entry.location());
        RateReader rate = new RateReader(entry, equation, multiplier, sink);
        boolean wanted = Stream.of(reactants, products, orders).allMatch(each -> roster.wants(each.keySet()));
        String note = (entry.note("id") + "\n" + entry.noteAndComments("note")
                        + (multiplier == 1
                                ? ""
                                : "\nThe rate includes the phase's multiplier, " + Numbers.format(multiplier) + "."))
                .strip();
        return new Reaction(
                Integer.toString(count + 1),
                reactants,
                products,
                equation.reversible(),
                rate.hasThirdBody() ? Optional.of(thirdBody(entry, equation.collider())) : Optional.empty(),
                wanted
                        ? rate.sets(
                                order, name -> collider(name.text(), name).filter(each -> roster.wants(List.of(each))))
                        : Sets.NONE,
                note,
                entry.location(),
                RateOptions.NONE
                        .withOrders(orders)
                        .withFalloff(equation.bracketed() && rate.hasThirdBody())
                        .withDuplicate(entry.flag("duplicate")));
    }

    private Map<String, Double> declared(Map<String, Double> written, Item entry) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        written.forEach((name, amount) -> amounts.merge(roster.require(name, entry, ""), amount, Double::sum));
        return amounts;
    }

    private ThirdBody thirdBody(Item entry, String collider) {
        Map<String, Double> efficiencies = new LinkedHashMap<>();
        entry.find("efficiencies").ifPresent(given -> given.fields().forEach((name, value) -> collider(name, value)
                .ifPresent(declared -> efficiencies.put(
                        declared,
                        roster.wants(List.of(declared))
                                ? efficiency(value)
                                : Faults.quietly(() -> efficiency(value)).orElse(1.0)))));
        boolean any = collider.equals(Equation.ANY);
        double others =
                entry.find("default-efficiency").map(ReactionList::efficiency).orElse(any ? 1.0 : 0.0);
        if (!any) {
            efficiencies.putIfAbsent(roster.require(collider, entry, ""), 1.0);
            if (others != 0 || efficiencies.size() > 1) {
                throw entry.error("only " + collider + " collides here; write M to give others an efficiency");
            }
        }
        efficiencies.keySet().removeIf(name -> !roster.has(List.of(name)));
        return new ThirdBody(others, efficiencies);
    }

    /** The name in the case of a collider; empty if it is undeclared, and the phase or a selection skips it. */
    private Optional<String> collider(String name, Item at) {
        if (!skipsColliders && roster.find(name).isEmpty()) {
            if (!roster.isPartial()) {
                roster.require(name, at, "; or give the phase skip-undeclared-third-bodies: true");
            }
            undeclaredColliders.putIfAbsent(name, at.location());
        }
        return roster.find(name);
    }

    private static double efficiency(Item value) {
        if (value.number() < 0) {
            throw value.error("an efficiency must not be negative; give zero or more");
        }
        return value.number();
    }
}
