package org.hotgas.tests;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Gas;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.hotgas.tools.DrawShocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation: the relaxation zone of FIRE II at 1634 s against Panesi's, which is digitised in steps of 190 K. */
class FireTwoTest {
    private static List<Double> panesi(String quantity) throws IOException {
        return Files.readAllLines(Shared.file("data/modern/references/fire2-1634s-panesi.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals(quantity))
                .map(cells -> Double.parseDouble(cells[2]))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"park-air11", "kim-air11"})
    void theFrozenJumpAndTheStateAt5CmAgree(String name) throws IOException {
        Gas gas = Gases.of(name);
        GasState ahead = GasState.of(
                gas, gas.at(TEMPERATURE, 195, PRESSURE, 2).withMassFractions(Map.of("N2", 0.767, "O2", 0.233)));
        Profile zone = ShockTube.load().zone(gas, ahead.withTv(195), 11_360, Span.to(0.05));
        List<Double> t = panesi("T_K");
        List<Double> atoms = panesi("n_N_per_m3");
        Flows.assertNear(t.get(0), zone.points().get(0).state().T(), 0.01, "frozen T");
        Flows.assertNear(t.get(t.size() - 1), Flows.end(zone).T(), 0.02, "final T");
        Flows.assertNear(
                atoms.get(atoms.size() - 1), Flows.end(zone).get(gas, "rho_N") * AVOGADRO / 0.0140067, 0.02, "N");
    }

    @Test
    void thePictureHasEachOfPanesisPointsUpTo4Cm() throws IOException {
        long points = Files.readAllLines(Shared.file("data/modern/references/fire2-1634s-panesi.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells ->
                        cells[0].matches("T_K|Tv_K|n_N_per_m3|n_e_per_m3") && Double.parseDouble(cells[1]) <= 0.04)
                .count();
        String svg = new String(DrawShocks.fireTwo(Shared.file("")), StandardCharsets.UTF_8);
        assertTrue(svg.contains("kim-air11") && svg.split("<circle").length > points);
    }
}
