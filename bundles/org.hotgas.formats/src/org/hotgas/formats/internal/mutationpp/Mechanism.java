package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.Constants;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.RateOptions;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.RateUnits;

/** Reads the reactions of a {@code <mechanism>}. */
final class Mechanism {
    /** The files give no range. */
    private static final double COLDEST = 50;

    private static final double HOTTEST = 100_000;
    private static final Pattern TERM = Pattern.compile("(\\d*)(.+)");
    private static final RateUnits SI = new RateUnits("m", "mol", "s", "J/mol");
    /** How closely an activation temperature and an energy must agree, where a rate has both. */
    private static final double SAME_ACTIVATION = 1e-3;

    private static final double T = 1;
    private static final double TV = 0;
    private static final double PARK = 0.5;

    private final Map<String, Species> species = new LinkedHashMap<>();
    private final Predicate<String> known;
    private final Faults faults;
    private final Unknowns unknowns;
    private RateUnits units = SI;

    private Mechanism(List<Species> all, Predicate<String> known, Faults faults) {
        all.forEach(each -> species.put(each.name(), each));
        this.known = known;
        this.faults = faults;
        unknowns = new Unknowns(faults);
    }

    /** The species that react or collide, in their order, with the place where each is first named. */
    static Map<String, Location> names(Tag root) {
        Map<String, Location> names = new LinkedHashMap<>();
        root.like("reaction").forEach(tag -> {
            terms(tag.key("formula"), name -> false).keySet().forEach(name -> names.putIfAbsent(name, tag.location()));
            tag.like("M")
                    .forEach(list -> list.amounts().keySet().forEach(name -> names.putIfAbsent(name, list.location())));
        });
        names.remove("M");
        return names;
    }

    /** @param known whether a name is that of a species. A reaction with one that the gas lacks is left out unread */
    static List<Reaction> read(Tag root, List<Species> species, Predicate<String> known, Faults faults) {
        Mechanism mechanism = new Mechanism(species, known, faults);
        faults.attempt(() -> mechanism.unknowns.children(root, "arrhenius_units", "reaction"));
        Set<String> absent = new LinkedHashSet<>();
        int lost = 0;
        Limit.REACTIONS.check(root.all("reaction").size(), root.location());
        List<Reaction> reactions = new ArrayList<>();
        int count = 0;
        for (Tag tag : root.children()) {
            if (tag.name().equals("reaction")) {
                String id = Integer.toString(++count);
                List<String> lacking = terms(tag.key("formula"), known).keySet().stream()
                        .filter(name -> known.test(name) && !mechanism.species.containsKey(name))
                        .toList();
                if (lacking.isEmpty()) {
                    faults.attempt(() -> reactions.add(mechanism.reaction(id, tag)));
                } else {
                    absent.addAll(lacking);
                    lost++;
                }
            } else if (tag.name().equals("arrhenius_units")) {
                faults.attempt(() -> mechanism.setUnits(tag));
            }
        }
        if (lost > 0) {
            faults.warn(
                    new Location(root.location().file(), 0),
                    "left out " + lost + " of " + count + " reactions, which need other species: "
                            + Faults.some(absent));
        }
        return reactions;
    }

    private void setUnits(Tag tag) {
        unknowns.attributes(tag, "A", "E");
        tag.refuseStandIns("A", "E");
        tag.refuseStandIns("E", "A");
        RateUnits kept = new RateUnits(units.length(), units.amount(), units.time(), SI.energy());
        if (!tag.has("A") && !kept.equals(SI)
                || !tag.has("E") && !units.energy().equals(SI.energy())) {
            throw tag.error("give both A and E, since Mutation++ takes one that is missing as SI, and not as above");
        }
        String[] a = tag.get("A", "mol,m,s,K").replace(" ", "").split(",");
        String[] e = tag.get("E", "J,mol,K").replace(" ", "").split(",");
        if (a.length != 4 || e.length != 3 || !a[3].equals("K") || !e[2].equals("K")) {
            throw tag.error("write the units as in A=\"mol,cm,s,K\" E=\"kcal,mol,K\", with temperatures in K");
        }
        tag.unitSize(a[0], "mol");
        tag.unitSize(a[1], "m");
        tag.unitSize(a[2], "s");
        tag.unitSize(e[0] + "/" + e[1], "J/mol");
        units = new RateUnits(a[1], a[0], a[2], e[0] + "/" + e[1]);
    }

    private Reaction reaction(String id, Tag tag) {
        unknowns.children(tag, "arrhenius", "M");
        String formula = tag.get("formula").replaceAll("\\s", "");
        Limit.EQUATION_LENGTH.check(formula.length(), tag.location());
        String[] sides = formula.split("<=>|=>|=", -1);
        if (sides.length != 2 || tag.all("arrhenius").size() > 1 || tag.all("M").size() > 1) {
            throw tag.error("a reaction has one = or => in its formula, one <arrhenius> and at most one <M>");
        }
        Map<String, Double> reactants = side(sides[0], tag);
        Map<String, Double> products = side(sides[1], tag);
        double before = reactants.getOrDefault("M", 0.0);
        double after = products.getOrDefault("M", 0.0);
        double bodies = Math.max(before, after);
        if (bodies > 1 || bodies == 0 && tag.first("M").isPresent()) {
            throw tag.error("a reaction with a third body has M once on each side of its formula");
        }
        if (before != after) {
            faults.warn(tag.location(), "M stands on one side alone, and is taken on both, as Mutation++ takes it");
        }
        reactants.remove("M");
        products.remove("M");
        double order = RateUnits.order(reactants, Map.of(), tag.location()) + bodies;
        return new Reaction(
                id,
                reactants,
                products,
                !formula.contains("=>") || formula.contains("<=>"),
                bodies > 0 ? Optional.of(thirdBody(tag)) : Optional.empty(),
                Sets.NONE.with(rate(tag.child("arrhenius"), order)),
                tag.comment(),
                tag.location(),
                temperatures(reactants, products, bodies > 0));
    }

    private Map<String, Double> side(String text, Tag tag) {
        Map<String, Double> side = terms(text, known);
        side.keySet().stream().filter(name -> !name.equals("M")).forEach(name -> require(name, tag));
        return side;
    }

    /** Of a run of plus signs, the last separates two terms and the others are a charge, as is that of Ar+(0). */
    private static Map<String, Double> terms(String text, Predicate<String> known) {
        Map<String, Double> terms = new LinkedHashMap<>();
        for (String term : text.replaceAll("\\s", "").split("<=>|=>|=|\\+(?=[^+(=<])")) {
            Matcher parts = TERM.matcher(term);
            boolean counted =
                    !known.test(term) && parts.matches() && !parts.group(1).isEmpty();
            terms.merge(counted ? parts.group(2) : term, counted ? Double.parseDouble(parts.group(1)) : 1, Double::sum);
        }
        return terms;
    }

    private void require(String name, Tag tag) {
        if (!species.containsKey(name)) {
            throw tag.error(Names.unknown("species", name, species.keySet()));
        }
    }

    /** Electrons are no third body. */
    private ThirdBody thirdBody(Tag reaction) {
        Map<String, Double> efficiencies = new LinkedHashMap<>();
        species.values().stream()
                .filter(Species::isElectron)
                .forEach(electron -> efficiencies.put(electron.name(), 0.0));
        Predicate<String> isWanted = name -> !known.test(name) || species.containsKey(name);
        reaction.first("M").ifPresent(list -> list.amounts(isWanted).forEach((name, efficiency) -> {
            require(name, list);
            if (efficiency < 0) {
                throw list.error("the efficiency of " + name + " must not be negative");
            }
            efficiencies.put(name, efficiency);
        }));
        return new ThirdBody(1, efficiencies);
    }

    private CoefficientSet rate(Tag rate, double order) {
        unknowns.attributes(rate, "A", "n", "T", "Ea", "ref");
        rate.refuseStandIns("n", "A", "T", "Ea", "ref");
        if (rate.has("T") == rate.has("Ea") && !(rate.has("T") && activationsAgree(rate))) {
            throw rate.error("give the activation as either T or Ea");
        }
        double[] numbers = {
            rate.number("A"), rate.has("n") ? rate.number("n") : 0, rate.number(rate.has("Ea") ? "Ea" : "T")
        };
        if (numbers[0] < 0) {
            throw rate.error("A must not be negative");
        }
        return (rate.has("Ea") ? units : new RateUnits(units.length(), units.amount(), units.time(), "K"))
                .arrhenius(
                        "forward",
                        numbers,
                        order,
                        new Provenance(rate.source(), COLDEST, HOTTEST, false, "", ""),
                        rate.location());
    }

    private boolean activationsAgree(Tag rate) {
        double t = rate.number("Ea") * rate.unitSize(units.energy(), "J/mol") / Constants.GAS_CONSTANT;
        return Math.abs(t - rate.number("T")) <= SAME_ACTIVATION * Math.abs(t);
    }

    /** The controlling temperatures that Mutation++ gives each type of reaction. */
    private RateOptions temperatures(Map<String, Double> left, Map<String, Double> right, boolean thirdBody) {
        double[] q = growing(left, right, thirdBody).orElseGet(() -> growing(right, left, thirdBody)
                .map(back -> new double[] {back[1], back[0]})
                .orElse(electrons(left) > 0 ? new double[] {TV, TV} : new double[] {T, T}));
        RateOptions options = q[0] == T ? RateOptions.NONE : RateOptions.NONE.withForwardQ(q[0]);
        return q[1] == T ? options : options.withBackwardQ(q[1]);
    }

    /** The forward and backward q of a reaction that frees an electron or splits a molecule; else empty. */
    private Optional<double[]> growing(Map<String, Double> left, Map<String, Double> right, boolean thirdBody) {
        boolean splits = count(right, name -> true) > count(left, name -> true);
        boolean byElectron = electrons(left) > 0;
        if (electrons(right) > electrons(left)) {
            boolean detaches = count(left, name -> is(name, each -> each.charge() < 0 && !each.isElectron())) > 0;
            if (byElectron) {
                return Optional.of(new double[] {TV, detaches ? TV : T});
            }
            return Optional.of(new double[] {T, detaches || !(splits || thirdBody) ? TV : T});
        }
        if (electrons(right) == electrons(left) && splits) {
            return Optional.of(byElectron ? new double[] {TV, TV} : new double[] {PARK, T});
        }
        return Optional.empty();
    }

    private double electrons(Map<String, Double> side) {
        return count(side, name -> is(name, Species::isElectron));
    }

    private boolean is(String name, Predicate<Species> test) {
        return test.test(Objects.requireNonNull(species.get(name)));
    }

    private static double count(Map<String, Double> side, Predicate<String> counted) {
        return side.entrySet().stream()
                .filter(each -> counted.test(each.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
