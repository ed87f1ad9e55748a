package org.hotgas.tests;

import static org.hotgas.tests.TransportCases.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** States in which a model of transport, rates or radiation does not hold are flagged, and their neighbours are not. */
class OutsideTheModelTest {
    private static final List<String> FLAGGED = List.of("extrapolated");
    private static final List<String> OK = List.of("ok");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "electrical_conductivity",
                "viscosity",
                "conductivity",
                "conductivity_reactive",
                "diffusion_ambipolar_N+",
                "energy_exchange_et",
                "radiation"
            })
    void aPlasmaMustBeNeutral(String id) {
        for (Gas gas : List.of(Gases.of("air11"), Gases.of("air11", "coulomb=debye"), Gases.of("yos-nitrogen"))) {
            assertEquals(FLAGGED, at(gas, "N:0.8 N+:0.2", id, 10_000).statuses());
            assertEquals(FLAGGED, at(gas, "N:0.8 N+:0.02 e-:0.18", id, 10_000).statuses());
            assertEquals(OK, at(gas, "N:0.8 N+:0.11 e-:0.09", id, 10_000).statuses());
            assertEquals(OK, at(gas, "N:1 N+:1e-20", id, 10_000).statuses());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air11|coulomb=auto|N:0.8 N+:0.2|10000|electrical_conductivity|the ions have no electrons
            gupta-air11|coulomb=gupta|N+:0.3 e-:0.3 N:0.4|1000|viscosity|eq. 23g
            air11|coulomb=debye|N+:0.5 e-:0.5|1000|viscosity|Debye length
            yos-nitrogen|coulomb=yos|N+:0.5 e-:0.5|1000|viscosity|Yos's Coulomb logarithm
            air11|mixing=wilke|N+:0.5 e-:0.5|15000|viscosity|over 0.05 % of the particles
            air11|mixing=yos|N2:1|5000|radiation|from 10000 K
            air11|mixing=yos|N2:1|300|lewis|no reaction has all its species
            air5|backward=fit|N2:1|300|keq_1|of reaction 1 is valid from 1e20 to 1e25 particles/m3
            walker|mixing=yos|NO2:1|50|viscosity|integrals of the pair NO2 NO2 are valid from
            yos-hydrogen|mixing=gupta|H2:1|15000|conductivity_ve|a negative conductivity_ve
            """)
    void aFlagNamesItsCause(String name, String model, String fractions, double t, String id, String cause) {
        Batch batch = Gases.of(name, model).newBatch(1, Table.request("T,p,X", id));
        TransportCases.states(fractions, t).evaluate(batch);
        assertTrue(batch.causes(0).toString().contains(cause), batch.causes(0).toString());
    }

    @Test
    void theFitOfAnAbsentSpeciesFlagsNothing() {
        Gas gas = TransportCases.cea("N2", "O2", "H");
        String outputs = "viscosity,conductivity,conductivity_tr,conductivity_ve";
        assertEquals(
                List.of("ok", "ok"),
                at(gas, "N2:0.79 O2:0.21", outputs, 300, 999).statuses());
        assertEquals(FLAGGED, at(gas, "N2:0.79 H:0.21", outputs, 999).statuses());
    }

    @Test
    void aTraceOfChargeFlagsTheCurrentAlone() {
        Gas gas = Gases.of("air11");
        assertEquals(
                FLAGGED, at(gas, "N:1 N+:1e-8", "electrical_conductivity", 8000).statuses());
        assertEquals(OK, at(gas, "N:1 N+:1e-8", "viscosity,conductivity", 8000).statuses());
        assertEquals(OK, at(gas, "N:0.8 N+:0.2", "h,production", 8000).statuses());
    }

    @Test
    void aCurrentOfIonsIsOutsideTheModel() throws IOException {
        Gas gas = Gases.HOT_GAS.gas(TransportCases.write(folder, "yos-nitrogen", """
                <standard-state pressure='1 atm' enthalpy-zero='0 K'/>
                <species name='N-' elements='N:1' charge='-1' molar-mass='14.0072 g/mol'>
                <set for='thermo' form='nasa7' source='a test' from='200 K' to='20000 K'><row>2.5 0 0 0 0 0 0</row></set>
                </species>"""));
        String id = "electrical_conductivity";
        assertEquals(FLAGGED, at(gas, "N:0.98 N+:0.01 N-:0.01", id, 8000).statuses());
        assertEquals(OK, at(gas, "N:0.98 N+:0.01 N-:0.009 e-:0.001", id, 8000).statuses());
    }

    /** RP-1232's eq. 23g allows an electron pressure of 0.0975 (T/1000 K)^4 atm: here, from 1324.5 K up. */
    @Test
    void guptasLogarithmIsFlaggedWhereItIsHeldAtOne() {
        Table table = at(Gases.of("gupta-air11"), "N+:0.3 e-:0.3 N:0.4", "viscosity", 1000, 1320, 1330);
        assertEquals(List.of("extrapolated", "extrapolated", "ok"), table.statuses());
    }

    @Test
    void soIsSpitzers() {
        Table table = at(Gases.of("air11"), "N+:0.5 e-:0.5", "energy_exchange_et", 1000, 10_000);
        assertEquals(List.of("extrapolated", "ok"), table.statuses());
    }

    /** The rows are for 1e14 to 1e19 particles in a cubic centimetre. */
    @Test
    void aTableOfKeqIsFlaggedBeyondItsDensities() {
        Table states = new Table(3).put("T", 5000).put("p", 1, 1e4, 1e7);
        assertEquals(
                List.of("extrapolated", "ok", "extrapolated"),
                states.evaluate(Gases.of("air5", "backward=fit"), "T,p", "keq_1")
                        .statuses());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "form='tsang' A='0.9' B='-3e-4 1/K'",
                "form='troe' alpha='-0.1' T3='1000 K' T1='1e9 K'",
                "form='sri' a='-0.1' b='0 K' c='1000 K'"
            })
    void aBroadeningFactorIsFlaggedWhereItsFitTurnsNegative(String form) throws IOException {
        String range = "source='a test' from='200 K' to='20000 K'";
        Gas gas = Gases.HOT_GAS.gas(TransportCases.write(folder, "air5", """
                <reaction id='x' equation='N + O2 (+M) => NO + O (+M)'>
                <set for='forward' form='arrhenius' A='1e6 m3/(mol s)' %1$s/>
                <set for='low' form='arrhenius' A='1e6 m6/(mol2 s)' %1$s/>
                <set for='broadening' %2$s %1$s/></reaction>""".formatted(range, form)));
        assertEquals(
                List.of("ok", "extrapolated"),
                at(gas, "N2:1", "kf_x", 1000, 4000).statuses());
    }

    @Test
    void aChebyshevRateIsFlaggedBeyondItsOwnTemperatures() throws IOException {
        Gas gas = Gases.HOT_GAS.gas(TransportCases.write(folder, "air5", """
                <reaction id='5'><set for='forward' name='mine' form='chebyshev' unit='m3/(mol s)' source='a test'
                from='200 K' to='20000 K' T-min='500 K' T-max='2000 K' p-min='1 Pa' p-max='1e7 Pa'>
                <row>3 0.1</row><row>1 0.1</row></set></reaction>"""));
        assertEquals(
                List.of("extrapolated", "ok", "ok", "extrapolated"),
                at(gas, "N2:1", "kf_5", 499, 500, 2000, 2001).statuses());
    }
}
