package org.hotgas.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Identities that the derivation promises, evaluated apart from it, and a check that the shipped file is its work. */
class ConsistentAirTest {
    private static final HotGas HOT_GAS = HotGas.load();
    private static final Case PRINTED = HOT_GAS.read("gupta-air11");
    private static final Case DERIVED = ConsistentAir.from(PRINTED);
    /** The terms of a polynomial reach 1e3 and cancel, so a few thousand units in the last place are lost. */
    private static final double ROUNDING = 1e-11;

    @Test
    void theShippedCaseIsTheDerivedOne(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("air11.xml");
        DeriveAir.main(new String[] {file.toString()});
        // Both are written again here, since one JDK spells a few numbers with more digits than another.
        assertEquals(
                HOT_GAS.write(HOT_GAS.read(file)),
                HOT_GAS.write(HOT_GAS.read("gupta-air11-smooth")),
                "gupta-air11-smooth.xml is stale; derive it again as docs/built-in-air.md says");
    }

    @Test
    void cpAndEnthalpyAndEntropyAreContinuous() {
        for (Species species : DERIVED.species()) {
            List<Piece> pieces = thermo(DERIVED, species.name());
            assertContinuous(species.name(), pieces, ConsistentAirTest::cp);
            assertContinuous(species.name(), pieces, ConsistentAirTest::h);
            assertContinuous(species.name(), pieces, ConsistentAirTest::s);
        }
    }

    @Test
    void eachRangeEndsOnThePrintedCpAndEntropyStartsOnThePrinted() {
        for (String name : DERIVED.speciesNames()) {
            List<Piece> printed = thermo(PRINTED, name);
            List<Piece> derived = thermo(DERIVED, name);
            assertEquals(s(printed.get(0), 300), s(derived.get(0), 300), ROUNDING, name);
            for (int r = 0; r < printed.size(); r++) {
                double top = printed.get(r).to();
                assertEquals(cp(printed.get(r), top), cp(derived.get(r + 1), top), ROUNDING, name);
            }
        }
    }

    /** Table B1 of NASA RP-1232, in kcal/mol. */
    @ParameterizedTest
    @CsvSource({"N2, 0", "e-, 0", "O, 59.553", "NO, 21.580", "N2+, 360.779"})
    void enthalpyAtRoomTemperatureIsTheHeatOfFormation(String name, double heat) {
        double h = h(thermo(DERIVED, name).get(0), 298.15) * Constants.GAS_CONSTANT * 298.15;
        assertEquals(heat, h / 4184, ROUNDING);
    }

    @Test
    void collisionIntegralsAreContinuous() {
        for (Pair pair : DERIVED.pairs()) {
            for (CoefficientSet set : pair.sets().all()) {
                if (!set.kind().equals("relaxation")) {
                    assertContinuous(pair.first() + " " + pair.second(), Piece.of(set), ConsistentAirTest::lnQ);
                }
            }
        }
    }

    @Test
    void theColdTermIsAddedToThePrintedFit() {
        double u = Math.log(1000 / 250.0);
        Piece printed = Piece.of(PRINTED.pairs().get(0).sets().chosen("omega22").orElseThrow())
                .get(0);
        Piece derived = Piece.of(DERIVED.pairs().get(0).sets().chosen("omega22").orElseThrow())
                .get(0);
        assertEquals(lnQ(printed, 250) - 0.195 * u + 0.122 * u * u, lnQ(derived, 250), ROUNDING);
    }

    private static void assertContinuous(String what, List<Piece> pieces, ToDoubleBiFunction<Piece, Double> value) {
        for (int r = 1; r < pieces.size(); r++) {
            double join = pieces.get(r).from();
            assertEquals(
                    value.applyAsDouble(pieces.get(r - 1), join),
                    value.applyAsDouble(pieces.get(r), join),
                    ROUNDING,
                    what + " at " + join);
        }
    }

    private static List<Piece> thermo(Case gas, String name) {
        Species species = gas.species().get(gas.speciesNames().indexOf(name));
        return Piece.of(species.sets().chosen("thermo").orElseThrow());
    }

    /** cp/R. */
    private static double cp(Piece piece, double t) {
        return IntStream.range(0, 5).mapToDouble(k -> term(piece, k, t)).sum();
    }

    /** h/RT. */
    private static double h(Piece piece, double t) {
        return piece.numbers()[5] / t
                + IntStream.range(0, 5)
                        .mapToDouble(k -> term(piece, k, t) / (k + 1))
                        .sum();
    }

    /** s/R. */
    private static double s(Piece piece, double t) {
        double[] a = piece.numbers();
        return a[6]
                + a[0] * Math.log(t)
                + IntStream.range(1, 5).mapToDouble(k -> term(piece, k, t) / k).sum();
    }

    private static double term(Piece piece, int power, double t) {
        return piece.numbers()[power] * Math.pow(t, power);
    }

    private static double lnQ(Piece piece, double t) {
        double[] c = piece.numbers();
        return IntStream.range(0, c.length)
                .mapToDouble(k -> c[k] * Math.pow(Math.log(t), c.length - 1 - k))
                .sum();
    }
}
