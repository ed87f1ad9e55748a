package org.hotgas.tests;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.Property;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.Span;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation of closed reactors against an analytic curve and Cantera, and their identities. */
@Tag(Comparisons.TAG)
class ReactorTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final Reactor REACTOR = Reactor.load();
    private static final double ATM = Constants.ATMOSPHERE;

    /** Nitrogen does not dissociate at 3000 K in this time, so ev nears its end as exp(-t/tau). */
    @ParameterizedTest
    @CsvSource({"VOLUME,300", "PRESSURE,300", "VOLUME,3500"})
    void anIsothermalBathFollowsLandauAndTeller(Reactor.Fixed fixed, double Tv) {
        Gas gas = Gases.of("air5");
        double T = 3000;
        GasState bath = GasState.of(gas, gas.at(TEMPERATURE, T, PRESSURE, ATM).withMoleFractions(Map.of("N2", 1.0)));
        GasState start = bath.withTv(Tv);
        double last = bath.get(gas, "ev");
        double gap = last - start.get(gas, "ev");
        double tau = bath.rho() * gap / start.get(gas, "energy_exchange_vt");
        // Millikan and White's time for nitrogen, with a = 221 and b = 0.029; the digits of a leave it 2 % in doubt.
        Flows.assertNear(Math.exp(221 * (Math.cbrt(1 / T) - 0.029) - 18.42), tau, 0.02, "tau");
        Profile history = REACTOR.relax(gas, start, fixed, Reactor.Walls.ISOTHERMAL, Span.to(5 * tau));
        assertEquals(T, Flows.end(history).T());
        for (Profile.Point point : history.points()) {
            assertEquals(Math.exp(-point.at() / tau), (last - point.state().get(gas, "ev")) / gap, 1e-6);
        }
    }

    @Test
    void parksAirFollowsCantera() {
        Gas gas = Gases.of("park-air5/1990");
        List<Csv> rows = Csv.read("cantera-reactor.csv");
        assertEquals(24, rows.size());
        for (Csv row : rows) {
            GasState reached = Flows.end(REACTOR.relax(
                    gas,
                    Flows.at(gas, row.number("T0"), ATM),
                    row.is("fixed", "volume") ? Reactor.Fixed.VOLUME : Reactor.Fixed.PRESSURE,
                    row.is("walls", "adiabatic") ? Reactor.Walls.ADIABATIC : Reactor.Walls.ISOTHERMAL,
                    Span.to(row.number("t"))));
            for (String id : row.header().subList(4, row.header().size())) {
                COMPARED.row("T, p and every X", 1e-6)
                        .check(row.number("T"), row.number(id), reached.get(gas, id), id + " in " + row);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"air5", "air11", "park-air5", "park-air11"})
    void longRunsEndInEquilibriumAndKeepEnergyAndElements(String name) {
        Gas gas = Gases.of(name);
        Random random = new Random(6);
        for (int run = 0; run < 8; run++) {
            boolean rigid = run % 2 == 0;
            boolean isothermal = run % 4 < 2;
            GasState start =
                    Flows.at(gas, 6000 + 14000 * random.nextDouble(), Math.pow(10, 3 + 3 * random.nextDouble()));
            start = run < 4 ? start : start.withTv(300 + 5000 * random.nextDouble());
            Property mechanical = rigid ? DENSITY : PRESSURE;
            Property energy = rigid ? ENERGY : ENTHALPY;
            Property thermal = isothermal ? TEMPERATURE : energy;
            double first = start.get(gas, mechanical.id());
            double second = start.get(gas, thermal.id());
            Profile history = REACTOR.relax(
                    gas,
                    start,
                    rigid ? Reactor.Fixed.VOLUME : Reactor.Fixed.PRESSURE,
                    isothermal ? Reactor.Walls.ISOTHERMAL : Reactor.Walls.ADIABATIC,
                    Span.to(1e4));
            Flows.assertSameState(
                    GasState.of(gas, gas.at(mechanical, first, thermal, second).atEquilibrium()), Flows.end(history));
            // Far more would mean a wrong Jacobian.
            assertTrue(history.points().size() < 2000, history.points().size() + " steps");
            for (int k = 0; k < history.points().size(); k += 10) {
                GasState state = history.points().get(k).state();
                Flows.assertNear(first, state.get(gas, mechanical.id()), 1e-10, mechanical.id());
                Flows.assertNear(second, state.get(gas, thermal.id()), 1e-10, thermal.id());
                Flows.assertSameElements(gas, start, state);
            }
        }
    }

    /** The pool's own balance, d ev + p_e dv = v energy_exchange dt, by differences along an ionising run. */
    @Test
    void theElectronsWorkComesFromThePool() {
        Gas gas = Gases.of("park-air11");
        GasState start = Flows.at(gas, 20000, ATM).withTv(10000);
        double t = 1e-6;
        double dt = 1e-3 * t;
        List<Profile.Point> points = REACTOR.relax(
                        gas,
                        start,
                        Reactor.Fixed.PRESSURE,
                        Reactor.Walls.ISOTHERMAL,
                        new Span(t + dt, List.of(t - dt, t, t + dt), 1e-9))
                .points();
        GasState before = points.get(0).state();
        GasState now = points.get(1).state();
        GasState after = points.get(2).state();
        double work = now.get(gas, "electron_density")
                * Constants.BOLTZMANN
                * now.Tv().orElseThrow()
                * (1 / after.rho() - 1 / before.rho());
        double gain = 2 * dt * now.get(gas, "energy_exchange") / now.rho();
        Flows.assertNear(work, gain - (after.get(gas, "ev") - before.get(gas, "ev")), 1e-2, "work");
    }
}
