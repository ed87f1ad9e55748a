package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;

/** Turns the integrals of one pair, its own and its defaults, into sets. */
final class PairIntegrals {
    private static final Map<String, String> RATIOS = Map.of("Ast", "astar", "Bst", "bstar", "Cst", "cstar");
    private static final Map<String, String> BRUNO =
            Map.of("Bruno-Eq(11)", "bruno-11", "Bruno-Eq(17)", "bruno-17", "Bruno-Eq(19)", "bruno-19");
    private static final List<String> TYPES = List.of(
            "table",
            "constant",
            "warning",
            "ratio",
            "from A*",
            "from B*",
            "from C*",
            "Debye-Huckel",
            "exp-poly",
            "Bruno-Eq(11)",
            "Bruno-Eq(17)",
            "Bruno-Eq(19)",
            "Pirani",
            "Langevin",
            "Murphy");
    /** What each derived integral needs. The transport models derive these themselves, so they get no set. */
    private static final Map<String, List<String>> DERIVED = Map.of(
            "Ast from A*",
            List.of(),
            "Cst from C*",
            List.of(),
            "Bst from B*",
            List.of("Q13"),
            "Q11 from A*",
            List.of("Ast", "Q22"),
            "Q22 from A*",
            List.of("Ast", "Q11"),
            "Q12 from C*",
            List.of("Cst"),
            "Q13 from B*",
            List.of("Bst"));

    /** The name of Pirani's potential in older files. */
    private static final String OLD_PIRANI = "Laricchiuta-Eq(15)";

    private static final List<String> PIRANI_DATA = List.of("Pirani-Data", OLD_PIRANI + "-Data");
    private static final String INTEGRAL = "[ABC]st|Q(1[1-7]|2[2-6]|3[3-5]|44)";

    /** There are fewer integrals, so a longer chain of ratios is a cycle. */
    private static final int LONGEST_CHAIN = 20;
    /** The file gives no range for its formulas. */
    private static final double COLDEST = 100;

    private static final double HOTTEST = 50_000;

    private final Collisions database;
    private final Species i;
    private final Species j;
    private final Optional<Tag> own;
    private final Set<String> ownNames = new HashSet<>();
    private final Map<String, Tag> integrals = new LinkedHashMap<>();

    PairIntegrals(Collisions database, Species i, Species j) {
        this.database = database;
        this.i = i;
        this.j = j;
        own = database.entry(i, j);
        own.ifPresent(pair -> pair.children().forEach(tag -> ownNames.add(tag.name())));
        Stream.concat(own.stream(), database.defaults(i, j).stream())
                .flatMap(holder -> holder.children().stream())
                .filter(tag -> !PIRANI_DATA.contains(tag.name()))
                .forEach(tag -> integrals.putIfAbsent(tag.name(), tag));
    }

    Sets sets(Faults faults) {
        List<CoefficientSet> sets = new ArrayList<>();
        integrals.values().stream()
                .filter(this::isWanted)
                .forEach(tag -> faults.attempt(() -> set(tag).ifPresent(sets::add)));
        Sets all = Sets.NONE;
        for (CoefficientSet set : sets) {
            all = all.with(set);
        }
        if (!isCoulomb()
                && (lacks(all, "omega11", "astar")
                        || lacks(all, "omega22", "astar")
                        || lacks(all, "bstar", "omega13"))) {
            database.doubt(
                    "these pairs lack Q11, Q22 or B*, or the constants that their defaults need, so transport needs missing-pairs=estimate",
                    i,
                    j);
        }
        return all;
    }

    private static boolean lacks(Sets sets, String kind, String standIn) {
        return sets.chosen(kind).isEmpty() && sets.chosen(standIn).isEmpty();
    }

    private boolean isCoulomb() {
        return i.charge() != 0 && j.charge() != 0;
    }

    private boolean isOwn(Tag tag) {
        return ownNames.contains(tag.name());
    }

    /** The default Q12 and Q13 of two heavy species serve only to give B*. */
    private boolean isWanted(Tag tag) {
        return !tag.name().matches("Q1[23]")
                || isOwn(tag)
                || i.isElectron()
                || j.isElectron()
                || typeOf("Bst").equals("from B*");
    }

    private String typeOf(String name) {
        return Optional.ofNullable(integrals.get(name))
                .map(tag -> tag.get("type"))
                .orElse("");
    }

    private Optional<CoefficientSet> set(Tag tag) {
        String name = tag.name();
        if (!name.matches(INTEGRAL)) {
            if (name.matches("(?i)" + INTEGRAL)
                    || Names.nearest(name, PIRANI_DATA).isPresent()) {
                throw tag.error("<" + name + "> is misspelt; write one such as Q11, Q22, Bst or Pirani-Data");
            }
            database.unknowns().ignore(tag, "pair");
            return Optional.empty();
        }
        String type = type(tag);
        if (isCoulomb() && (type.equals("Debye-Huckel") || type.startsWith("from "))) {
            return Optional.empty();
        }
        if (type.equals("Debye-Huckel")) {
            throw tag.error("only pairs of two charged species have the type Debye-Huckel; change the type");
        }
        if (type.startsWith("from ")) {
            if (!DERIVED.containsKey(name + " " + type)) {
                return leftOut(name + " " + type);
            }
            for (String needed : DERIVED.getOrDefault(name + " " + type, List.of())) {
                if (typeOf(needed).isEmpty() || typeOf(needed).equals(type)) {
                    throw tag.error(
                            name + " of " + i.name() + " " + j.name() + " needs " + needed + "; give one of the two");
                }
            }
            return Optional.empty();
        }
        return isFallBack(name) ? Optional.empty() : formula(name, tag, 1, 0);
    }

    /** For an integral that Mutation++ computes, and that no form of a case can hold. */
    private <T> Optional<T> leftOut(String what) {
        database.doubt("left out " + what + ", which a case cannot hold; give it as a table for these pairs", i, j);
        return Optional.empty();
    }

    /** Whether an integral is stated to equal the one below it, as the transport models take one with no set. */
    private boolean isFallBack(String name) {
        Tag tag = integrals.get(name);
        if (tag == null || !name.matches("Q1[45]|Q2[34]") || !type(tag).equals("ratio") || tag.number("ratio") != 1) {
            return false;
        }
        String below = below(name);
        return tag.get("integral").equals(below)
                || isFallBack(below) && tag.get("integral").equals(below(below));
    }

    private static String below(String name) {
        return name.substring(0, 2) + (char) (name.charAt(2) - 1);
    }

    /** The set for an integral, which is a factor times what an element describes; empty if constants are missing. */
    private Optional<CoefficientSet> formula(String name, Tag tag, double factor, int depth) {
        String kind = RATIOS.getOrDefault(name, "omega" + name.substring(1));
        boolean pure = RATIOS.containsKey(name);
        String type = type(tag);
        if (type.equals("ratio")) {
            Tag base = integrals.get(tag.get("integral"));
            if (base == null
                    || depth > LONGEST_CHAIN
                    || pure != RATIOS.containsKey(base.name())
                    || !(tag.number("ratio") > 0)) {
                throw tag.error(
                        "a ratio must be above zero, and refer to a like integral that has numbers of its own; give "
                                + name + " itself");
            }
            if (type(base).matches("from .*|Debye-Huckel")) {
                return leftOut(name + " as a ratio to a derived integral");
            }
            return formula(base.name(), base, factor * tag.number("ratio"), depth + 1)
                    .map(set -> as(kind, set, tag, base));
        }
        if (pure && (tag.has("units") && !tag.get("units").equals("K") || tag.yes(tag.get("multpi", "no")))) {
            database.doubt(
                    "the units and pi on B* or C* of these pairs are ignored, since a ratio has none (Mutation++ applies them, and gets nearly 0)",
                    i,
                    j);
        }
        String[] units = tag.get("units", "m-m").split(",");
        double scale = factor * (!pure && tag.yes(tag.get("multpi", "no")) ? Math.PI : 1);
        double size = pure ? 1 : tag.unitSize(units[units.length - 1], "m2");
        boolean angstrom = !pure && size == tag.unitSize("A-A", "m2");
        double inUnit = angstrom ? scale : scale * size;
        List<String> unit = pure ? List.of() : List.of("unit", angstrom ? "angstrom2" : "m2");
        switch (type) {
            case "table":
                return Optional.of(table(kind, tag, unit, inUnit));
            case "constant", "warning":
                boolean placeholder = type.equals("warning");
                if (placeholder) {
                    database.doubt(
                            "these pairs have placeholders for integrals, so the transport that rests on them is a guess",
                            i,
                            j);
                }
                return Optional.of(tag.set(
                        kind,
                        "constant",
                        provenance(tag, COLDEST, HOTTEST, placeholder, placeholder ? "A placeholder, not data." : ""),
                        List.of(),
                        "value",
                        Numbers.format(tag.number("value") * inUnit) + (pure ? "" : " " + unit.get(1))));
            case "exp-poly":
                List<Double> terms = new ArrayList<>(tag.numbers(tag.text()));
                if (terms.isEmpty()) {
                    throw tag.error("an exp-poly needs its coefficients");
                }
                terms.set(terms.size() - 1, terms.get(terms.size() - 1) + StrictMath.log(inUnit));
                return Optional.of(tag.set(
                        kind,
                        "log-polynomial",
                        provenance(tag, COLDEST, HOTTEST, false, ""),
                        List.of(tag.row(terms)),
                        unit.toArray(String[]::new)));
            default:
                return fit(kind, tag, factor);
        }
    }

    /** One integral's set as another's. A potential's formula depends on the integral, so it keeps the first. */
    private static CoefficientSet as(String kind, CoefficientSet set, Tag ratio, Tag base) {
        Map<String, String> values = new LinkedHashMap<>(set.parameters().values());
        if (set.form().equals("collision-fit")) {
            values.putIfAbsent("of", set.kind());
        }
        Provenance old = set.provenance();
        String note = ratio.get("ratio") + " times " + base.name() + ": " + ratio.source();
        return new CoefficientSet(
                kind,
                set.name(),
                set.form(),
                new Provenance(old.source(), old.validFrom(), old.validTo(), old.estimated(), old.uncertainty(), note),
                Optional.empty(),
                new Parameters(values, ratio.location()),
                set.rows());
    }

    private CoefficientSet table(String kind, Tag tag, List<String> unit, double factor) {
        if (!database.tableOption(tag, "interpolator", "Linear").equals("Linear")
                || !tag.yes(database.tableOption(tag, "clip", "yes"))) {
            database.doubt(
                    "the tables of these pairs are interpolated linearly and clipped at their ends, though the file asks otherwise",
                    i,
                    j);
        }
        String[] rows = tag.text().split(tag.text().contains(",") ? "," : "\n");
        List<Double> t = rows.length == 2 ? tag.numbers(rows[0]) : List.of();
        List<Double> values = rows.length == 2 ? tag.numbers(rows[1]) : List.of();
        if (t.size() < 2 || t.size() != values.size()) {
            throw tag.error("a table is two temperatures or more, a comma, and as many values; this has " + t.size()
                    + " and " + values.size() + Fortran.commaHint(tag.text()));
        }
        if (tag.get("units", "").matches("(?!K\\s*,)[^,]*+,.*")) {
            throw tag.error("the temperatures of a table must be in K");
        }
        List<Double> points = IntStream.range(0, t.size())
                .boxed()
                .flatMap(k -> Stream.of(t.get(k), values.get(k)))
                .toList();
        return tag.set(
                kind,
                "linear-table",
                provenance(tag, t.get(0), t.get(t.size() - 1), false, ""),
                List.of(tag.row(points)),
                withFactor(unit, factor));
    }

    private Optional<CoefficientSet> fit(String kind, Tag tag, double factor) {
        List<Tag> parts = type(tag).equals("Murphy") ? List.of(tag.child("Q1"), tag.child("Q2")) : List.of(tag);
        if (parts.stream().anyMatch(part -> type(part).equals("Pirani"))
                && !kind.matches(i.charge() == j.charge() ? "omega(1[1-3]|22)" : "omega(1[1-5]|2[2-4])")) {
            database.doubt(
                    "left out higher integrals of these pairs, for which Pirani's potential has no fit and no model has a use",
                    i,
                    j);
            return Optional.empty();
        }
        List<Row> rows = parts.stream().flatMap(part -> term(part).stream()).toList();
        boolean estimated = !isOwn(tag)
                || type(parts.get(0)).equals("Pirani") && piraniData().isEmpty();
        Tag cited = type(parts.get(0)).equals("Pirani") ? piraniData().orElse(tag) : parts.get(0);
        return rows.size() < parts.size()
                ? Optional.empty()
                : Optional.of(tag.set(
                        kind,
                        "collision-fit",
                        provenance(cited, COLDEST, HOTTEST, estimated, ""),
                        rows,
                        withFactor(List.of(), factor)));
    }

    private Optional<Row> term(Tag tag) {
        String type = type(tag);
        if (BRUNO.containsKey(type)) {
            return Optional.of(tag.row(tag.numbers(tag.text()), "fit", BRUNO.getOrDefault(type, "")));
        }
        if (isCoulomb() && type.matches("Langevin|Pirani")) {
            throw tag.error("the type " + type + " is for a pair with a neutral species; write Debye-Huckel");
        }
        return switch (type) {
            case "Langevin" ->
                database.polarisability(i.charge() == 0 ? i : j)
                        .map(alpha -> tag.row(List.of(alpha), "fit", "langevin"));
            case "Pirani" ->
                piraniData()
                        .map(data -> List.of(data.number("beta"), data.number("phi0"), data.number("re")))
                        .or(() -> PiraniRules.constants(database, i, j))
                        .map(constants -> tag.row(constants, "fit", "pirani"));
            default -> leftOut("a Murphy integral with a part of the type " + type);
        };
    }

    private Optional<Tag> piraniData() {
        return own.flatMap(pair ->
                PIRANI_DATA.stream().flatMap(name -> pair.first(name).stream()).findFirst());
    }

    private static String[] withFactor(List<String> parameters, double factor) {
        return Stream.concat(
                        parameters.stream(),
                        factor == 1 ? Stream.<String>empty() : Stream.of("factor", Numbers.format(factor)))
                .toArray(String[]::new);
    }

    private static String type(Tag tag) {
        String type = tag.get("type").replace(OLD_PIRANI, "Pirani");
        if (!TYPES.contains(type)) {
            throw tag.error(Names.unknown("type of integral", type, TYPES));
        }
        tag.refuseSlips("units", "multpi", "interpolator", "clip");
        if (type.matches("ratio|from .*|Debye-Huckel|Langevin|Murphy")
                && !RATIOS.containsKey(tag.name())
                && (tag.has("units") || tag.yes(tag.get("multpi", "no")))) {
            throw tag.error("the type " + type + " has its unit and its pi already, and Mutation++ would apply them"
                    + " twice; remove units and multpi");
        }
        return type;
    }

    private static Provenance provenance(Tag tag, double from, double to, boolean estimated, String note) {
        return new Provenance(
                tag.source(),
                from,
                to,
                estimated,
                tag.has("accuracy") ? tag.get("accuracy") + " %" : "",
                note.isEmpty() ? tag.comment() : note);
    }
}
