package org.hotgas.tests;

import java.util.List;
import java.util.SplittableRandom;

/** A Cantera file of made-up species, with seeded linear-Burke, Blowers-Masel and two-temperature rates. */
final class RandomRates {
    static final String SPECIES = """
            species:
            - {name: N2, composition: {N: 2}, thermo: {model: constant-cp, cp0: 33 J/mol/K, s0: 192 J/mol/K}}
            - {name: O2, composition: {O: 2}, thermo: {model: constant-cp, cp0: 35 J/mol/K, s0: 205 J/mol/K}}
            - {name: NO, composition: {N: 1, O: 1}, thermo: {model: constant-cp, cp0: 38 J/mol/K, h0: 90 kJ/mol, s0: 211 J/mol/K}}
            - {name: N, composition: {N: 1}, thermo: {model: constant-cp, cp0: 21 J/mol/K, h0: 473 kJ/mol, s0: 153 J/mol/K}}
            - {name: O, composition: {O: 1}, thermo: {model: constant-cp, cp0: 22 J/mol/K, h0: 249 kJ/mol, s0: 161 J/mol/K}}
            """;

    private final SplittableRandom random;
    private final double kelvin;
    private final StringBuilder text = new StringBuilder();

    private RandomRates(long seed) {
        random = new SplittableRandom(seed);
        int unit = random.nextInt(4);
        kelvin = new double[] {1, 1.987, 8.314e-3, 8.617e-5}[unit];
        text.append("units: {length: cm, quantity: mol, activation-energy: ")
                .append(List.of("K", "cal/mol", "kJ/mol", "eV").get(unit))
                .append("}\nphases:\n- {name: gas, thermo: ideal-gas, kinetics: gas}\n" + SPECIES + "reactions:\n");
    }

    static String of(long seed) {
        RandomRates file = new RandomRates(seed);
        file.burke("N + O (+M) <=> NO (+M)");
        file.burke("2 O (+M) <=> O2 (+M)");
        file.burke("2 N => N2");
        // The barrier is 0, the enthalpy of reaction, or between them.
        for (String equation : List.of("N + NO <=> N2 + O", "NO + O => N + O2", "2 NO + M <=> N2 + O2 + M")) {
            file.reaction(equation, "Blowers-Masel");
            file.text.append("  rate-constant: [1e13, 0.3, %s, %s]\n"
                    .formatted(file.energy(1000, 15_000), file.energy(4e4, 9e4)));
        }
        file.reaction("N2 + O2 => N + O + NO", "two-temperature-plasma");
        file.text.append("  rate-constant: {%s, Ea-electron: %s}\n"
                .formatted(file.arrhenius(13).replace("Ea", "Ea-gas"), file.energy(500, 5000)));
        return file.text.toString();
    }

    private void reaction(String equation, String type) {
        text.append("- equation: " + equation + "\n  type: " + type + "\n");
    }

    private void burke(String equation) {
        reaction(equation, "linear-Burke");
        String key = random.nextInt(4) == 0 ? "eig0" : "efficiency";
        text.append("  colliders:\n  - name: M\n");
        if (key.equals("eig0")) {
            text.append("    eig0: {" + arrhenius(0) + "}\n");
        }
        rate(random.nextInt(3));
        for (String name : List.of("N2", "O2", "NO", "N", "O")) {
            if (random.nextInt(4) > 0) {
                text.append("  - name: " + name + "\n    " + key + ": {" + arrhenius(0) + "}\n");
                rate(random.nextInt(5));
            }
        }
    }

    private void rate(int type) {
        text.append(
                switch (type) {
                    case 0 ->
                        """
                            type: falloff
                            high-P-rate-constant: {%s}
                            low-P-rate-constant: {%s}
                            Troe: {A: %s, T3: 200, T1: 2000%s}
                            """.formatted(
                                        arrhenius(13),
                                        arrhenius(17),
                                        random.nextDouble(),
                                        random.nextBoolean() ? ", T2: 5000" : "")
                                .indent(4);
                    case 1 ->
                        """
                            type: pressure-dependent-Arrhenius
                            rate-constants: [{P: 0.1 atm, %s}, {P: 2 atm, %s}, {P: 2 atm, %s}, {P: 50 atm, %s}]
                            """.formatted(arrhenius(11), arrhenius(12), arrhenius(12), arrhenius(13))
                                .indent(4);
                    case 2 ->
                        """
                            type: Chebyshev
                            temperature-range: [200, 6000]
                            pressure-range: [1 Pa, 1000 atm]
                            data: [[12, 1.5, %s], [%s, 0.2, 0.05]]
                            """.formatted(random.nextDouble(-0.3, 0.3), random.nextDouble(-1, 1))
                                .indent(4);
                    default -> "";
                });
    }

    private String arrhenius(int magnitude) {
        return "A: %s, b: %s, Ea: %s"
                .formatted(
                        Math.pow(10, magnitude + random.nextDouble(-0.5, 1)),
                        random.nextDouble(-0.2, 0.2),
                        energy(-200, 600));
    }

    private String energy(double least, double most) {
        return Double.toString(kelvin * random.nextDouble(least, most));
    }
}
