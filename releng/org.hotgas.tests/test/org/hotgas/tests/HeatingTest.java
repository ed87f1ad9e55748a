package org.hotgas.tests;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.flow.Atmosphere;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Heating;
import org.hotgas.tests.validation.Comparison;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation of stagnation heating and of the standard atmosphere. */
@Tag(Comparisons.TAG)
class HeatingTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final Gas AIR = Gases.of("air11");

    private static GasState stream(double altitude) {
        Atmosphere.Level level = Atmosphere.load().at(altitude);
        return GasState.of(AIR, AIR.at(TEMPERATURE, level.T(), DENSITY, level.rho()));
    }

    private static Heating.Stagnation at(double speed, double radius, boolean catalytic, double lewis) {
        return Heating.load().at(AIR, stream(60e3), speed, new Heating.Nose(radius, 1000, catalytic), lewis);
    }

    /** Theirs is a correlation too, of other properties and for a cold wall. */
    @ParameterizedTest
    @ValueSource(doubles = {30e3, 40e3, 50e3, 60e3, 70e3})
    void heatingIsWithinAFifthOfSuttonAndGraves(double altitude) {
        GasState stream = stream(altitude);
        for (double V = 4000; V <= 8000; V += 1000) {
            double q = Heating.load()
                    .at(AIR, stream, V, new Heating.Nose(0.5, 1000, true), 1)
                    .heatFlux();
            COMPARED.row("Sutton and Graves: `heat_flux` at 4-8 km/s", "%s km", 0.2)
                    .check(altitude / 1000, 1.7415e-4 * Math.sqrt(stream.rho() / 0.5) * V * V * V, q, V + " m/s");
        }
    }

    @Test
    void aWallThatIsNotCatalyticMissesTheHeatOfRecombination() {
        Heating.Stagnation catalytic = at(7000, 1, true, 1);
        GasState edge = catalytic.edge();
        double h = edge.get(AIR, "h");
        double cooled = new GasState(1000, OptionalDouble.empty(), 1, edge.Y(), false, 0).get(AIR, "h");
        double sensible = (h - cooled)
                / (h - AIR.at(TEMPERATURE, 1000, PRESSURE, 1e4).atEquilibrium().get(ENTHALPY));
        assertEquals(sensible, at(7000, 1, false, 1.4).heatFlux() / catalytic.heatFlux(), 1e-6);
        assertEquals(
                sensible + (1 - sensible) * Math.pow(1.4, 0.52),
                at(7000, 1, true, 1.4).heatFlux() / catalytic.heatFlux(),
                1e-6);
    }

    /** At Mach 1.1 the air stays below 300 K, where these data make it a perfect gas. */
    @Test
    void theStagnationPressureIsRayleighs() {
        Gas air = Gases.of("air11/1990");
        GasState stream = Flows.at(air, 220, 1e4);
        double g = stream.get(air, "gamma");
        double M = 1.1;
        double ratio =
                Math.pow((g + 1) * M * M / 2, g / (g - 1)) * Math.pow((g + 1) / (2 * g * M * M - g + 1), 1 / (g - 1));
        GasState edge = Heating.load()
                .at(air, stream, M * stream.get(air, "sound_speed"), new Heating.Nose(1, 250, true), 1)
                .edge();
        Flows.assertNear(1e4 * ratio, edge.get(air, "p"), 1e-8, "p");
    }

    @Test
    void aRarefiedFlowIsFlagged() {
        assertEquals(0, at(7000, 1, true, 1).edge().status());
        assertEquals(Status.EXTRAPOLATED.bit(), at(7000, 1e-3, true, 1).edge().status());
    }

    /** Sound runs at 315 m/s, and the edge has 0.4 % of electrons at 9 km/s and 4 % at 10. */
    @ParameterizedTest
    @CsvSource({"500,true", "1550,true", "1600,false", "9000,false", "10000,true"})
    void aSlowOrIonisedFlowIsFlagged(double speed, boolean flagged) {
        assertEquals(
                flagged ? Status.EXTRAPOLATED.bit() : 0,
                at(speed, 1, true, 1).edge().status());
    }

    /** The standard's table, to its five digits. */
    @ParameterizedTest
    @CsvSource({
        "0,288.15,101325,1.2250",
        "10000,223.252,26500,0.41351",
        "30000,226.509,1197.0,0.018410",
        "50000,270.65,79.779,1.0269e-3",
        "70000,219.585,5.2209,8.2829e-5",
        "80000,198.639,1.0524,1.8458e-5"
    })
    void theAtmosphereIsTheStandards(double altitude, double T, double p, double rho) {
        Atmosphere.Level level = Atmosphere.load().at(altitude);
        assertEquals(T, level.T(), 1e-3);
        Comparison row = COMPARED.row("US Standard Atmosphere 1976: p and ρ", "%s km", 1e-4);
        row.check(altitude / 1000, p, level.p(), "p");
        row.check(altitude / 1000, rho, level.rho(), "rho");
    }
}
