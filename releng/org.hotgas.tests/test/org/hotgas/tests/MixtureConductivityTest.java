package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.hotgas.tests.TransportCases.at;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Selection;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Validation of {@code conductivity=brokaw} against the multicomponent model of Cantera 3.2, in a live run. */
@Tag(Comparisons.TAG)
class MixtureConductivityTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final String ID = "conductivity";
    private static final double[] TEMPERATURES = {300, 1000};
    private static final List<String> MIXTURES = List.of(
            "H2:0.5 N2:0.5",
            "H2:0.2 N2:0.8",
            "H2:0.8 N2:0.2",
            "H2:0.67 O2:0.33",
            "H2:0.5 CO2:0.5",
            "H2:0.2 CO2:0.8",
            "H2:0.5 CH4:0.5",
            "CH4:0.5 N2:0.5");

    /** The rule leaves out inelastic collisions, which are worth up to 5 % in cold CO2. */
    private static final double RULE = 0.05;

    /** CEA's pure gases differ from GRI-Mech's by a few per cent more. */
    private static final double RULE_AND_DATA = 0.08;

    @Test
    void lightAndHeavyGasesMixAsInKineticTheory() throws Exception {
        Path file = Shared.file("imports/cantera/gri30.yaml");
        Map<String, Double> cantera = Cantera.run("""
                gas = ct.Solution(sys.argv[1], transport_model="multicomponent")
                for k, mixture in enumerate(sys.argv[2].split(";")):
                    for T in 300, 1000:
                        gas.TPX = T, ct.one_atm, mixture
                        print(f"{k}/{T}", gas.thermal_conductivity)
                """, file.toString(), String.join(";", MIXTURES));
        List<String> species = List.of("H2", "N2", "O2", "CO2", "CH4");
        Gas gri = Gases.HOT_GAS.compile(Gases.HOT_GAS
                .read(List.of(file), Selection.ALL.withSpecies(species), warning -> {})
                .withModel(ID, "brokaw"));
        Gas cea = TransportCases.cea(species.toArray(String[]::new));
        for (int k = 0; k < MIXTURES.size(); k++) {
            String mixture = MIXTURES.get(k);
            for (double t : TEMPERATURES) {
                double expected = cantera.getOrDefault(k + "/" + (int) t, Double.NaN);
                COMPARED.row("with the species of GRI-Mech 3.0", RULE)
                        .check(t, expected, at(gri, mixture, ID, t).get(ID)[0], mixture);
                COMPARED.row("with the species of `trans.inp`", RULE_AND_DATA)
                        .check(t, expected, at(cea, mixture, ID, t).get(ID)[0], mixture);
            }
        }
    }

    @Test
    void aCeaImportMeetsCanterasHydrogenAndNitrogen() {
        double[] ours = at(TransportCases.cea("H2", "N2"), "H2:0.5 N2:0.5", ID, TEMPERATURES)
                .get(ID);
        assertClose(0.0754, ours[0], 0.05, "300 K");
        assertClose(0.183, ours[1], 0.05, "1000 K");
    }
}
