package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hotgas.api.Batch;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation: Cantera, and our own importer, read the exports and agree with the case to the reported errors. */
class MechanismExportTest {
    private static final HotGas HOT_GAS = HotGas.load();
    private static final double[] T = {500, 913, 1777, 2950};
    private static final double P = 2e5;

    /** The reported errors have three digits, and are the worst of 401 temperatures, which are not these. */
    private static final double MARGIN = 1.02;

    private static final String SCRIPT = """
            import os
            from cantera import ck2yaml
            path = sys.argv[1]
            if os.path.isdir(path):
                tran = path + '/tran.dat' if sys.argv[2] == 'true' else None
                ck2yaml.convert(path + '/chem.inp', path + '/therm.dat', tran, out_name=path + '.yaml', quiet=True)
                path += '.yaml'
            g = ct.Solution(path)
            viscous = g if g.transport_model != 'none' else ct.Solution(path, 'neutral') if 'name: neutral' in open(path).read() else None
            for i, t in enumerate(map(float, sys.argv[3:])):
                g.TPX = t, 2e5, [1] * g.n_species
                rates = [('net', 1e3 * g.net_production_rates),
                    ('gross', 1e3 * (g.creation_rates + g.destruction_rates))] if g.n_reactions else []
                for k in range(g.n_species):
                    for name, v in (('cp', g.standard_cp_R), ('h', g.standard_enthalpies_RT), ('s', g.standard_entropies_R),
                            *rates):
                        print(f'{name}{k}_{i}', v[k])
                if viscous:
                    viscous.TP = t, 2e5
                    for name, v in zip(viscous.species_names, viscous.species_viscosities):
                        print(f'mu{g.species_index(name)}_{i}', v)
            """;

    /** Every form of rate, at 1 bar, with names that the formats would misread. */
    private static final String FORMS = """
            units: {length: cm, quantity: mol, activation-energy: cal/mol}
            phases:
            - {name: "a\\nEND", thermo: ideal-gas, kinetics: gas, species: all}
            species:
            - {name: END, composition: {H: 1}, thermo: {model: constant-cp, cp0: 21 J/mol/K, h0: 20 kJ/mol, s0: 115 J/mol/K, reference-pressure: 1 bar}}
            - {name: 'a"!b', composition: {H: 2}, thermo: {model: constant-cp, cp0: 29 J/mol/K, s0: 130 J/mol/K, reference-pressure: 1 bar}}
            - {name: B, composition: {H: 3}, thermo: {model: constant-cp, cp0: 35 J/mol/K, s0: 190 J/mol/K, reference-pressure: 1 bar}}
            - {name: C, composition: {H: 4}, thermo: {model: constant-cp, cp0: 45 J/mol/K, s0: 230 J/mol/K, reference-pressure: 1 bar}}
            reactions:
            - {equation: 'END + C <=> a"!b + B', rate-constant: [3e9, 0.1, 900], duplicate: true}
            - {equation: 'END + C <=> a"!b + B', rate-constant: [-1e9, 0, 900], duplicate: true, negative-A: true}
            - {equation: '2 B => C + a"!b', rate-constant: [1e9, 0, 500], orders: {B: 1.5, END: 0.4}, nonreactant-orders: true}
            - {equation: '2 END (+M) <=> a"!b (+M)', type: falloff, low-P-rate-constant: [1e14, 0, 0], high-P-rate-constant: [1e9, 0, 0],
              SRI: {A: 1.1, B: 700, C: 1200, D: 1.2, E: 0.1}, default-efficiency: 0.5, efficiencies: {B: 3}}
            - {equation: 'END + B (+M) <=> C (+M)', type: falloff, low-P-rate-constant: [1e14, 0, 0], high-P-rate-constant: [1e9, 0, 0], Tsang: {A: 0.6, B: 0}}
            - {equation: 'END + B (+M) <=> 2 a"!b (+M)', type: chemically-activated, low-P-rate-constant: [1e9, 0, 0], high-P-rate-constant: [1e4, 0, 0],
              Troe: {A: 0.6, T3: 100, T1: 2000}}
            - {equation: 'END + a"!b <=> B', type: pressure-dependent-Arrhenius, rate-constants: [{P: 1 atm, A: 1e9, b: 0, Ea: 300}, {P: 9 atm, A: 4e9, b: 0.1, Ea: 0}]}
            - {equation: '2 a"!b <=> C', type: Chebyshev, temperature-range: [300, 3000], pressure-range: [0.1 atm, 10 atm], data: [[9, 0.3], [0.5, -0.1]]}
            """;

    @TempDir
    Path folder = Path.of("");

    private final List<String> report = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "air11,cantera",
        "park-air11,cantera",
        "allison-air,cantera",
        "gri,cantera",
        "forms,cantera",
        "air11,chemkin",
        "allison-air,chemkin",
        "gri,chemkin",
        "forms,chemkin"
    })
    void canteraAgreesToTheReportedErrors(String name, String format) throws IOException, InterruptedException {
        Gas gas = gas(name);
        Path out = folder.resolve(format.equals("cantera") ? "out.yaml" : "out");
        List<Path> files = HOT_GAS.export(
                gas, format, Map.of("T", name.contains("air") ? "300:10000" : "300:3000"), out, report::add);
        List<String> arguments = new ArrayList<>(List.of(out.toString(), String.valueOf(name.equals("gri"))));
        Arrays.stream(T).forEach(t -> arguments.add(String.valueOf(t)));
        Map<String, Double> peer = Cantera.run(SCRIPT, arguments.toArray(String[]::new));
        Batch ours = evaluate(gas);
        Gas back = HOT_GAS.compile(HOT_GAS.read(files, Selection.ALL, problem -> {}));
        Batch again = evaluate(back);
        for (int k = 0; k < gas.definition().species().size(); k++) {
            Species species = gas.definition().species().get(k);
            Species read = back.definition().species().get(k);
            String id = species.name();
            String line = "thermodynamics of " + Pattern.quote(id) + " .*";
            double perR = species.molarMass() / Constants.GAS_CONSTANT;
            double shift = Math.log(gas.definition().standardState().pressure() / P);
            assertEquals(species.charge(), read.charge());
            assertEquals(1, read.molarMass() / species.molarMass(), reported("molar masses.* (\\S+) of one"), id);
            for (int i = 0; i < T.length; i++) {
                String key = k + "_" + i;
                double cp = ours.output("species_cp_" + id)[i] * perR;
                assertEquals(cp, value(peer, "cp" + key), cp * reported(line + " (\\S+) of cp"), id);
                assertEquals(
                        ours.output("species_h_" + id)[i] * perR / T[i],
                        value(peer, "h" + key),
                        reported(line + " (\\S+) in h/RT"),
                        id);
                assertEquals(
                        ours.output("species_s_" + id)[i] * perR + shift,
                        value(peer, "s" + key),
                        reported(line + " (\\S+) in s/R"),
                        id);
                if (!gas.definition().reactions().isEmpty()) {
                    double gross = value(peer, "gross" + key);
                    double net = value(peer, "net" + key);
                    double moved = reported("backward rates move: worst error (\\S+)");
                    assertEquals(
                            ours.output("production_" + id)[i] / species.molarMass(),
                            net,
                            gross * moved / (1 - Math.min(moved, 0.9)),
                            id);
                    assertEquals(
                            net, again.output("production_" + read.name())[i] / read.molarMass(), gross * 1e-8, id);
                }
                if (format.equals("cantera") && gas.supports("species_viscosity") && species.charge() == 0) {
                    // Cantera fits a polynomial to other tables of the collision integral, which is good to 1 %.
                    assertEquals(
                            1,
                            value(peer, "mu" + key) / ours.output("species_viscosity_" + id)[i],
                            0.01 + reported("viscosity of " + Pattern.quote(id) + " .* (\\S+) of it"),
                            id);
                }
            }
        }
        if (name.equals("gri")) {
            assertTrue(report.stream().noneMatch(each -> each.startsWith("refitted")), report::toString);
        }
    }

    @Test
    void saysWhatItDrops() {
        Gas gas = HOT_GAS.compile(HOT_GAS.read("air11").withModel("backward", "table"));
        HOT_GAS.export(gas, "cantera", Map.of("T", "2000:8000"), folder.resolve("a.yaml"), report::add);
        for (String words :
                List.of("backward=table", "irreversible reactions", "collision integrals", "no transport data")) {
            assertTrue(report.stream().anyMatch(line -> line.contains(words)), words);
        }
        assertThrows(
                HotGasException.class,
                () -> HOT_GAS.export(gas, "chemkin", Map.of("T", "0:300"), folder.resolve("b"), report::add));
    }

    private Gas gas(String name) throws IOException {
        return HOT_GAS.gas(
                switch (name) {
                    case "gri" -> Shared.file("imports/cantera/gri30.yaml").toString();
                    case "forms" ->
                        Files.writeString(folder.resolve("forms.yaml"), FORMS).toString();
                    default -> name;
                });
    }

    private static double value(Map<String, Double> peer, String key) {
        return peer.getOrDefault(key, Double.NaN);
    }

    /** The error that a line of the report gives, and the 1e-6 below which none is reported. */
    private double reported(String pattern) {
        return 1e-6
                + MARGIN
                        * Pattern.compile(pattern)
                                .matcher(String.join("\n", report))
                                .results()
                                .mapToDouble(found -> Double.parseDouble(String.valueOf(found.group(1))))
                                .findFirst()
                                .orElse(0);
    }

    private static Batch evaluate(Gas gas) {
        List<String> outputs =
                List.of("species_cp", "species_h", "species_s", "production", "species_viscosity").stream()
                        .filter(gas::supports)
                        .toList();
        Batch batch = gas.newBatch(T.length, Request.ofIds(List.of("T", "p", "X"), outputs));
        List<String> names = gas.definition().speciesNames();
        names.forEach(name -> Arrays.fill(batch.input("X_" + name), 1.0 / names.size()));
        Arrays.fill(batch.input("p"), P);
        System.arraycopy(T, 0, batch.input("T"), 0, T.length);
        batch.evaluate(T.length);
        return batch;
    }
}
