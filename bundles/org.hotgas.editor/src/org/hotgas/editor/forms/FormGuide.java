package org.hotgas.editor.forms;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Choice;

/**
 * How a form of set is shown. The form's provider, and not this guide, decides what is valid.
 *
 * @param attributes the form's own, each with an example
 * @param rowAttributes those of each row
 * @param columns the titles of a row's numbers
 * @param hint how to read the rows; empty if the form has none
 */
record FormGuide(Map<String, String> attributes, List<String> rowAttributes, List<String> columns, String hint) {
    private static final String LEVELS = "h0=470.8 kJ/mol;unit=1/cm";
    private static final String UNIT = "unit=angstrom2";
    private static final String POINTS = "Values in the set's unit, at rising temperatures.";

    static FormGuide of(String form, String kind) {
        return switch (form) {
            case "nasa7" ->
                guide("", "from to", "A1 A2 A3 A4 A5 A6 A7", "cp/R = A1 + A2 T + … + A5 T⁴; A6 sets h, and A7 sets s.");
            case "nasa9" ->
                guide(
                        "",
                        "from to",
                        "a1 a2 a3 a4 a5 a6 a7 b1 b2",
                        "cp/R = a1/T² + a2/T + a3 + … + a7 T⁴; b1 sets h, and b2 sets s.");
            case "shomate" ->
                guide("", "from to", "A B C D E F G", "cp = A + B t + C t² + D t³ + E/t², with t = T/1000 K.");
            case "constant-cp" -> guide("T0=298.15 K;h0=0 kJ/mol;s0=154.8 J/(mol K);cp=20.8 J/(mol K)");
            case "atomic-levels" -> guide(LEVELS, "", "g energy", "A row for each level: its degeneracy and energy.");
            case "diatomic-states" ->
                guide(
                        LEVELS + ";symmetry=2",
                        "state cutoff highest-v",
                        "g energy Be αe ωe ωexe",
                        "A row for each electronic state.");
            case "rigid-rotor" ->
                guide(
                        LEVELS + ";symmetry=2;rotation=0.39;modes=667 667 1343",
                        "",
                        "g energy",
                        "A row for each electronic level.");
            case "log-polynomial" ->
                guide(
                        UNIT + ";T0=1 K;ln-lambda=times",
                        "from to",
                        "",
                        "ln(value) is a polynomial in ln T, highest power first. T is in units of T0.");
            case "cea" -> guide("unit=uP", "from to", "A B C D", "ln(value) = A ln T + B/T + C/T² + D.");
            case "table", "spline" -> guide(UNIT + ";T-unit=K", "", "T value", POINTS);
            case "linear-table" -> guide(UNIT + ";T-unit=K;factor=1", "", "T value", POINTS);
            case "constant" ->
                guide(kind.equals("polarizability") ? "value=1.74 angstrom3;electrons=7.6" : "value=10 angstrom2");
            case "collision-fit" ->
                guide("factor=1;of=omega11", "fit", "", "Each row gives Q/π in Å²; rows add in quadrature.");
            case "sutherland" -> guide("value=1.7e-5 Pa s;T0=273 K;S=111 K");
            case "yos-charge-exchange" -> guide("A=21 angstrom;B=2.2 angstrom");
            case "yos-electron-hydrogen" -> guide("sigma=5.28e-15 cm2;T0=3300 K");
            case "arrhenius" -> guide("A=1e13 cm3/(mol s);b=0;Ta=59400 K;Ea=20 kcal/mol;negative=true");
            case "plog" ->
                guide("unit=cm3/(mol s);Ea-unit=cal/mol", "p", "A b Ea", "An Arrhenius rate at each pressure.");
            case "chebyshev" ->
                guide(
                        "unit=cm3/(mol s);T-min=300 K;T-max=3000 K;p-min=0.01 atm;p-max=100 atm",
                        "",
                        "",
                        "A row for each degree in T, and a column for each degree in p.");
            case "blowers-masel" -> guide("A=3.9e4 cm3/(mol s);b=2.7;Ea0=26 kJ/mol;w=440 kJ/mol;negative=true");
            case "two-temperature-plasma" ->
                guide("A=1e17 cm3/(mol s);b=-0.7;Ea-gas=0 K;Ea-electron=700 K;negative=true");
            case "linear-burke" ->
                guide(
                        "unit=cm3/(mol s);low-unit=cm6/(mol2 s);Ea-unit=cal/mol",
                        "collider part p T-min T-max p-min p-max",
                        "",
                        "Rows for M and each other collider. The part is efficiency, high, low, troe, plog or chebyshev.");
            case "troe" -> guide("alpha=0.5;T3=100 K;T1=2000 K;T2=5000 K");
            case "tsang" -> guide("A=0.9;B=0");
            case "sri" -> guide("a=0.45;b=797 K;c=979 K;d=1;e=0");
            case "keq-table" ->
                guide(
                        "T0=1e4 K;unit=mol/cm3",
                        "n",
                        "Z⁵ Z⁴ Z³ Z² Z 1",
                        "ln Keq in powers of Z = ln(T0/T), at each number density.");
            case "millikan-white" ->
                kind.equals("relaxation")
                        ? guide("", "molecule", "a b", "A row for each molecule that does not follow the correlation.")
                        : guide("theta=3393 K;sigma=3e-21 m2;preferential=0.3");
            case "lennard-jones" ->
                guide(
                        "sigma=3.6 angstrom;epsilon=98 K;dipole=1.8 debye;polarizability=1.76 angstrom3;rotational-relaxation=4");
            default -> guide("", "", "", "The numbers that the form reads.");
        };
    }

    /** The usual kinds of set in a species, pair or reaction. */
    static List<String> kinds(String tag) {
        return Elements.words(
                switch (tag) {
                    case "species" -> "thermo viscosity conductivity potential polarizability vibration";
                    case "pair" ->
                        "omega11 omega22 bstar astar cstar diffusion relaxation omega12 omega13 omega14 omega15 omega23 omega24";
                    default -> "forward backward reverse keq low high broadening";
                });
    }

    /** The forms to offer for a kind. */
    static List<String> forms(String kind, List<Choice> installed) {
        String slot = kind.equals("thermo") ? "thermo" : "curve";
        String usual =
                switch (kind) {
                    case "thermo" -> "nasa7";
                    case "keq" -> "keq-table";
                    case "broadening" -> "troe";
                    default -> kinds("reaction").contains(kind) ? "arrhenius" : "table";
                };
        return switch (kind) {
            case "potential" -> List.of("lennard-jones");
            case "polarizability" -> List.of("constant");
            case "vibration", "relaxation" -> List.of("millikan-white");
            default ->
                installed.stream()
                        .filter(form -> form.slot().equals(slot))
                        .map(Choice::id)
                        .sorted(Comparator.comparing(id -> !id.equals(usual)))
                        .toList();
        };
    }

    /** Whether a row of the file may hold many points. */
    boolean holdsPoints() {
        return hint.equals(POINTS);
    }

    private static FormGuide guide(String attributes) {
        return guide(attributes, "", "", "");
    }

    private static FormGuide guide(String attributes, String rowAttributes, String columns, String hint) {
        Map<String, String> examples = new LinkedHashMap<>();
        for (String attribute : attributes.split(";")) {
            String[] parts = attribute.split("=");
            if (parts.length == 2) {
                examples.put(parts[0], parts[1]);
            }
        }
        return new FormGuide(examples, Elements.words(rowAttributes), Elements.words(columns), hint);
    }
}
