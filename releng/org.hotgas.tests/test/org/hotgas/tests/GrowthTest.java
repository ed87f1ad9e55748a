package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.hotgas.api.Gas;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ignitions and electron avalanches: validation against Cantera, and their independence of how they are asked for. */
class GrowthTest {
    private static final String HYDROGEN = "imports/cantera/h2o2.yaml";

    /** The delay is the time to use a fifth of a reactant. At its default atol, Cantera misses ignitions too. */
    private static final String IGNITIONS = """
            import os
            out = os.fdopen(os.dup(1), 'w')
            os.dup2(2, 1)  # SUNDIALS warns on standard output.
            gas = ct.Solution(sys.argv[1])
            def start(T, p, h2, o2, rigid, delays):
                gas.TPX = T, p, {'H2': h2, 'O2': o2, 'AR': max(0, 1 - h2 - o2)}
                kind = ct.IdealGasReactor if rigid else ct.IdealGasConstPressureReactor
                network = ct.ReactorNet([kind(gas, clone=False)])
                network.rtol, network.atol, network.max_steps = 1e-8, 1e-30, 200000
                return network
            used = [gas.species_index(name) for name in ('H2', 'O2')]
            for k, text in enumerate(sys.argv[2:]):
                case = [float(word) for word in text.split()]
                network = start(*case)
                left = 0.8 * gas.Y[used]
                while (gas.Y[used] > left).all():
                    network.step()
                time = network.time * case[-1]
                start(*case).advance(time)
                print(f't{k} {time}\\nT{k} {gas.T}', file=out, flush=True)
            """;

    private record Ignition(double T, double p, double h2, double o2, boolean rigid, double delays) {
        static Ignition of(Random random) {
            double reactants = List.of(1.0, 0.5, 0.1, 0.03).get(random.nextInt(4));
            double ratio = 2 * Math.pow(10, random.nextDouble() - 0.5);
            return new Ignition(
                    500 + 800 * random.nextDouble(),
                    Math.pow(10, 1 + 5 * random.nextDouble()),
                    reactants * ratio / (1 + ratio),
                    reactants / (1 + ratio),
                    random.nextBoolean(),
                    Math.pow(10, 3 * random.nextDouble()));
        }

        String arguments() {
            return T + " " + p + " " + h2 + " " + o2 + " " + (rigid ? 1 : 0) + " " + delays;
        }
    }

    private static GasState state(Gas gas, double T, double p, Map<String, Double> X) {
        return GasState.of(gas, gas.at(TEMPERATURE, T, PRESSURE, p).withMoleFractions(X));
    }

    private static Profile relax(Gas gas, GasState start, Span span) {
        return Reactor.load().relax(gas, start, Reactor.Fixed.VOLUME, Reactor.Walls.ADIABATIC, span);
    }

    /** The delays run from microseconds to millennia. Every other run has the loosest tolerance. */
    @Test
    void twoHundredIgnitionsEndAtCanterasTemperature() throws IOException, InterruptedException {
        String file = Shared.file(HYDROGEN).toString();
        Gas gas = Gases.of(file);
        Random random = new Random(16);
        List<Ignition> ignitions = new ArrayList<>();
        List<String> arguments = new ArrayList<>(List.of(file));
        for (int k = 0; k < 200; k++) {
            ignitions.add(Ignition.of(random));
            arguments.add(ignitions.get(k).arguments());
        }
        Map<String, Double> cantera = Cantera.run(IGNITIONS, arguments.toArray(String[]::new));
        for (int k = 0; k < ignitions.size(); k++) {
            Ignition each = ignitions.get(k);
            double time = Objects.requireNonNull(cantera.get("t" + k));
            Map<String, Double> X = Map.of("H2", each.h2, "O2", each.o2, "AR", Math.max(0, 1 - each.h2 - each.o2));
            Profile history = Reactor.load()
                    .relax(
                            gas,
                            state(gas, each.T, each.p, X),
                            each.rigid ? Reactor.Fixed.VOLUME : Reactor.Fixed.PRESSURE,
                            Reactor.Walls.ADIABATIC,
                            new Span(time, List.of(time), k % 2 == 0 ? Span.DEFAULT_TOLERANCE : 0.01));
            Flows.assertNear(
                    Objects.requireNonNull(cantera.get("T" + k)),
                    Flows.end(history).T(),
                    0.01,
                    each.toString());
        }
    }

    /** Cantera 3.2 gives 930.4 K. */
    @ParameterizedTest
    @CsvSource({"4e5,1e-6", "4e5,1e-2", "1e12,1e-6"})
    void aSlowIgnitionIsFoundHoweverLongTheRun(double end, double tolerance) {
        Gas gas = Gases.of(Shared.file(HYDROGEN).toString());
        GasState start = state(gas, 550, 49, Map.of("H2", 0.02, "O2", 0.01, "AR", 0.97));
        assertEquals(
                930.4,
                Flows.end(relax(gas, start, new Span(end, List.of(4e5), tolerance)))
                        .T(),
                0.05);
    }

    /** The explosion takes less than the rounding of the 13 years before it. */
    @Test
    void theRowsOfAnExplosionAfterALongDelayRiseInTime() {
        Gas gas = Gases.of(Shared.file(HYDROGEN).toString());
        Profile history = relax(gas, state(gas, 505, 8e4, Map.of("H2", 2.0, "O2", 1.0, "AR", 3.0)), Span.to(1e10));
        assertTrue(Flows.end(history).T() > 3000);
        for (int k = 1; k < history.points().size(); k++) {
            assertTrue(
                    history.points().get(k).at() > history.points().get(k - 1).at());
        }
    }

    /** A regression pin of a run at a tolerance of 1e-10. */
    @ParameterizedTest
    @CsvSource({"0.00256,1e-10", "0.00256,1e-6", "0.00256,1e-2", "1000,1e-6"})
    void anAvalancheIsFoundHoweverLongTheRun(double end, double tolerance) {
        Gas gas = Gases.of("park-air11/1990");
        GasState start = state(gas, 1100, 271, Map.of("O", 1.0, "N", 1e-6)).withTv(19000);
        GasState reached = Flows.end(relax(gas, start, new Span(end, List.of(0.00256), tolerance)));
        assertEquals(5318, reached.Tv().orElseThrow(), 1);
        assertEquals(2.96e-3, reached.get(gas, "X_e-"), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"air11", "park-air11"})
    void twoTemperatureAirDoesNotDependOnTheEndOrTheTolerance(String name) {
        Gas gas = Gases.of(name);
        Random random = new Random(16);
        for (int run = 0; run < 8; run++) {
            double p = Math.pow(10, 1 + 3 * random.nextDouble());
            double at = Math.pow(10, -4 + 4 * random.nextDouble());
            double speed = 5000 + 7000 * random.nextDouble();
            Map<String, Double> X = Map.of("O", 1.0, "N", Math.pow(10, -20 * random.nextDouble()));
            GasState atoms =
                    state(gas, 300 + 3000 * random.nextDouble(), p, X).withTv(10000 + 10000 * random.nextDouble());
            List<GasState> reached = new ArrayList<>();
            for (Span span : List.of(new Span(at, List.of(at), 1e-7), new Span(1e6 * at, List.of(at), 0.01))) {
                reached.add(Flows.end(
                        run % 4 == 0
                                ? ShockTube.load()
                                        .zone(gas, Flows.at(gas, 300, p).withTv(300), speed, span)
                                : relax(gas, atoms, span)));
            }
            Flows.assertNear(reached.get(0).T(), reached.get(1).T(), 1e-3, "T in run " + run);
            Flows.assertNear(
                    reached.get(0).Tv().orElseThrow(), reached.get(1).Tv().orElseThrow(), 1e-3, "Tv in run " + run);
        }
    }
}
