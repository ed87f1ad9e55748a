package org.hotgas.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A made-up case with reactions of every form, collider and order. Each takes about 1 ms at 1500 K and 1 atm. */
final class RandomMechanism {
    static final List<String> FORMS = List.of(
            "arrhenius",
            "falloff",
            "troe",
            "sri",
            "tsang",
            "activated",
            "plog",
            "chebyshev",
            "table",
            "blowers-masel",
            "two-temperature-plasma",
            "linear-burke");

    private static final String VALID = " source=\"made up\" from=\"300 K\" to=\"4000 K\"";
    private static final double T = 1500;

    /** The names, which try the formats' limits, with their atoms of N and of O. */
    private static final List<Atoms> SPECIES = List.of(
            new Atoms("N", 1, 0),
            new Atoms("O", 0, 1),
            new Atoms("N2", 2, 0),
            new Atoms("O2", 0, 2),
            new Atoms("NO", 1, 1),
            new Atoms("O(1D)", 0, 1),
            new Atoms("O2-SINGLET-DELTA", 0, 2),
            new Atoms("NITROGEN-DIOXIDE", 1, 2),
            new Atoms("LAUGHING-GAS-N2O", 2, 1),
            new Atoms("O3", 0, 3),
            new Atoms("YELLOW", 2, 2),
            new Atoms("N2O3", 2, 3),
            new Atoms("LTN3", 3, 0),
            new Atoms("NO3", 1, 3));

    private record Atoms(String name, int n, int o) {}

    private record Sides(Map<String, Double> left, Map<String, Double> right) {}

    private final Random random;
    private final List<Sides> earlier = new ArrayList<>();
    private final StringBuilder xml = new StringBuilder();

    private RandomMechanism(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    /** The first two reactions take the forms in turn, so six seeds in a row have them all. */
    static String xml(int seed) {
        RandomMechanism m = new RandomMechanism(seed);
        m.xml.append(
                "<case version=\"1\" name=\"random\">\n<standard-state pressure=\"1 bar\" enthalpy-zero=\"298.15 K\"/>\n");
        SPECIES.forEach(m::species);
        for (int id = 0; id < 7; id++) {
            int form = id < 2 ? 2 * seed + id : m.random.nextInt(3) > 0 ? 0 : m.random.nextInt(5);
            m.reaction(id + 1, FORMS.get(form % FORMS.size()));
        }
        return m.xml + "</case>\n";
    }

    private double between(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    private <E> E any(List<E> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Bonds of about 6000 K put Kc far below OpenFOAM's old limit at 300 K, and near one at 1500 K. */
    private void species(Atoms s) {
        int atoms = s.n + s.o;
        double cp = 1 + 1.5 * atoms;
        xml.append("<species name=\"%s\" elements=\"%s%s\" molar-mass=\"%s g/mol\">"
                        .formatted(
                                s.name,
                                s.n > 0 ? "N:" + s.n + " " : "",
                                s.o > 0 ? "O:" + s.o : "",
                                14 * s.n + 16 * s.o))
                .append(
                        "<set for=\"thermo\" form=\"nasa7\"%s><row from=\"300 K\" to=\"4000 K\">%s %s 0 0 0 %s %s</row></set></species>\n"
                                .formatted(
                                        VALID,
                                        cp,
                                        between(0, 3e-4),
                                        between(-1500, 1500) + 6000 * (2 - atoms),
                                        between(4, 6) - 8 * (atoms - 1)));
    }

    private Sides sides() {
        if (!earlier.isEmpty() && random.nextInt(3) == 0) {
            Sides again = any(earlier);
            return random.nextInt(3) == 0 ? new Sides(again.right, again.left) : again;
        }
        while (true) {
            Sides sides = new Sides(new LinkedHashMap<>(), new LinkedHashMap<>());
            int[] gained = new int[2];
            for (int sign : new int[] {-1, 1}) {
                for (int k = random.nextInt(sign < 0 ? 2 : random.nextInt(40) == 0 ? 4 : 3); k >= 0; k--) {
                    Atoms s = any(SPECIES);
                    (sign < 0 ? sides.left : sides.right).merge(s.name, 1.0, Double::sum);
                    gained[0] += sign * s.n;
                    gained[1] += sign * s.o;
                }
            }
            if (gained[0] == 0 && gained[1] == 0 && !sides.left.equals(sides.right)) {
                int kind = random.nextInt(12);
                boolean watched = kind < 3 && sides.right.size() < 3;
                String spectator = any(SPECIES).name;
                for (Map<String, Double> side : List.of(sides.left, sides.right)) {
                    if (watched) {
                        side.merge(spectator, 1.0, Double::sum);
                    } else if (kind == 3) {
                        side.replaceAll((name, moles) -> 1.5 * moles);
                    }
                }
                earlier.add(sides);
                return sides;
            }
        }
    }

    private void reaction(int id, String form) {
        Sides sides = sides();
        boolean falloff = FORMS.subList(1, 6).contains(form);
        boolean threeBody =
                !falloff && !form.equals("linear-burke") && random.nextInt(form.equals("arrhenius") ? 2 : 5) == 0;
        int kind = random.nextInt(form.equals("two-temperature-plasma") ? 3 : 7);
        boolean reverse = kind == 0 && !falloff;
        boolean reversible = reverse || kind > 2;
        Map<String, Double> orders = kind < 2 && reversible == reverse ? orders(sides.left) : Map.of();
        Map<String, Double> backOrders = reverse && random.nextBoolean() ? orders(sides.right) : Map.of();
        String m = falloff ? " (+M)" : threeBody ? " + M" : "";
        xml.append("<reaction id=\"%d\" duplicate=\"true\" equation=\"%s%s %s %s%s\"%s%s%s>\n"
                .formatted(
                        id,
                        side(sides.left),
                        m,
                        reversible ? "=" : "=>",
                        side(sides.right),
                        m,
                        m.isEmpty() ? "" : efficiencies(falloff),
                        orders.isEmpty() ? "" : " orders=\"" + amounts(orders) + "\"",
                        backOrders.isEmpty() ? "" : " backward-orders=\"" + amounts(backOrders) + "\""));
        rate(form, order(sides.left, orders) + (threeBody ? 1 : 0));
        if (reverse) {
            arrhenius("reverse", order(sides.right, backOrders) + (threeBody ? 1 : 0), 1);
        }
        xml.append("</reaction>\n");
    }

    private Map<String, Double> orders(Map<String, Double> side) {
        Map<String, Double> orders = new LinkedHashMap<>();
        orders.put(any(List.copyOf(side.keySet())), any(List.of(0.5, 1.25, 2.0)));
        if (random.nextBoolean()) {
            orders.put(any(SPECIES).name, any(List.of(0.25, 0.5, 1.0, 1.0, 1.5, -0.25)));
        }
        return orders;
    }

    private static double order(Map<String, Double> side, Map<String, Double> stated) {
        Map<String, Double> all = new HashMap<>(side);
        all.putAll(stated);
        return all.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static String side(Map<String, Double> moles) {
        return moles.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey())
                .collect(Collectors.joining(" + "));
    }

    private static String amounts(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey() + ":" + each.getValue())
                .collect(Collectors.joining(" "));
    }

    private String efficiencies(boolean falloff) {
        Map<String, Double> named = new LinkedHashMap<>();
        int count = any(falloff ? List.of(0, 0, 1, 1, 3, 9) : List.of(0, 1, 1, 3, 12, 14));
        double usual = count == 1 || count > 1 && !falloff && random.nextInt(3) == 0 ? 0 : any(List.of(1.0, 1.0, 0.4));
        while (named.size() < count) {
            named.put(any(SPECIES).name, count > 1 && random.nextInt(6) == 0 ? 0 : between(0.3, 3));
        }
        return " default-efficiency=\"" + usual + "\"" + (count == 0 ? "" : " efficiencies=\"" + amounts(named) + "\"");
    }

    private static String unit(double order) {
        return "m^%s mol^%s s^-1".formatted(3 * (order - 1), 1 - order);
    }

    /** A, b and Ta of a term with about this value at 1500 K. */
    private double[] term(double k) {
        double b = between(-1, 1);
        double ta = between(-200, 6000);
        return new double[] {between(0.5, 2) * k * Math.pow(T, -b) * Math.exp(ta / T), b, ta};
    }

    private void set(String kind, String form, String attributes, String rows) {
        xml.append("<set for=\"%s\" form=\"%s\" %s%s>%s</set>\n".formatted(kind, form, attributes, VALID, rows));
    }

    private void arrhenius(String kind, double order, double factor) {
        double[] k = term(500 * factor);
        set(kind, "arrhenius", "A=\"%s %s\" b=\"%s\" Ta=\"%s K\"".formatted(k[0], unit(order), k[1], k[2]), "");
    }

    private String row(String attributes, double k) {
        double[] n = term(k);
        return "<row %s>%s %s %s</row>".formatted(attributes, n[0], n[1], n[2]);
    }

    private String plog(String attributes) {
        return row(attributes + "p=\"0.1 atm\"", 200)
                + row(attributes + "p=\"3 atm\"", 300)
                + row(attributes + "p=\"3 atm\"", 300);
    }

    private void rate(String form, double order) {
        String units = "unit=\"" + unit(order) + "\"";
        String limits = " T-min=\"300 K\" T-max=\"4000 K\" p-min=\"0.01 atm\" p-max=\"50 atm\"";
        double[] k = term(500);
        String ab = "A=\"%s %s\" b=\"%s\" ".formatted(k[0], unit(order), k[1]);
        switch (form) {
            case "arrhenius" -> arrhenius("forward", order, 1);
            case "plog" -> set("forward", form, units + " Ea-unit=\"K\"", plog(""));
            case "chebyshev" ->
                set("forward", form, units + limits, "<row>2 0.3</row><row>0.8 -0.1</row><row>-0.05 0.02</row>");
            case "table" -> set("forward", form, units, "<row>300 10 700 100 1500 500 4000 2000</row>");
            case "blowers-masel" ->
                set("forward", form, ab + "Ea0=\"" + between(1000, 4000) + " K\" w=\"400 kJ/mol\"", "");
            case "two-temperature-plasma" ->
                set("forward", form, ab + "Ea-gas=\"" + k[2] + " K\" Ea-electron=\"9 kJ/mol\"", "");
            case "linear-burke" ->
                set(
                        "forward",
                        form,
                        units + " low-unit=\"" + unit(order + 1) + "\" Ea-unit=\"K\"",
                        plog("collider=\"M\" part=\"plog\" ")
                                + Stream.of("O", "O3", "YELLOW")
                                        .map(name -> row("collider=\"" + name + "\" part=\"efficiency\"", 2))
                                        .collect(Collectors.joining())
                                + row("collider=\"O\" part=\"high\"", 900)
                                + row("collider=\"O\" part=\"low\"", 100)
                                + (random.nextBoolean() ? "<row collider=\"O\" part=\"troe\">0.6 200 900</row>" : "")
                                + "<row collider=\"O3\" part=\"chebyshev\"" + limits + ">2.5 0.3</row>"
                                + "<row collider=\"O3\" part=\"chebyshev\">0.4 0.1</row>");
            default -> falloff(form, order);
        }
    }

    private void falloff(String form, double order) {
        boolean activated = form.equals("activated");
        arrhenius("forward", order, 2);
        arrhenius(activated ? "high" : "low", order + (activated ? -1 : 1), activated ? 10 : 0.4);
        switch (activated ? any(List.of("falloff", "troe", "sri")) : form) {
            case "troe" ->
                set(
                        "broadening",
                        "troe",
                        "alpha=\"%s\" T3=\"%s K\" T1=\"%s K\"%s"
                                .formatted(
                                        between(0.2, 0.8),
                                        any(List.of(0, 150)),
                                        between(900, 3000),
                                        any(List.of("", " T2=\"5000 K\""))),
                        "");
            case "sri" ->
                set(
                        "broadening",
                        "sri",
                        "a=\"%s\" b=\"%s K\" c=\"%s K\" d=\"%s\" e=\"%s\""
                                .formatted(
                                        between(0.3, 1),
                                        between(100, 900),
                                        between(500, 2000),
                                        between(0.8, 1.2),
                                        between(-0.05, 0.05)),
                        "");
            case "tsang" ->
                set("broadening", "tsang", "A=\"0.7\" B=\"%s 1/K\"".formatted(any(List.of(0.0, -4e-5))), "");
            default -> {}
        }
    }
}
