package org.hotgas.flow.internal;

import static org.hotgas.api.Property.CV_VE;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENERGY_EXCHANGE;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.PRODUCTION;
import static org.hotgas.api.Property.SPECIES_VIBRATIONAL_ENERGY;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.flow.GasState;

/**
 * The rates of the mass fractions and of Tv. With v = 1/rho:
 *
 * <pre>
 * dY_i/dt = v production_i
 * cv_ve dTv/dt = v energy_exchange - sum_i ev_i dY_i/dt - p_e dv/dt
 * </pre>
 *
 * The density and T are no unknowns: the surroundings give them from what is conserved. Tv is the unknown and not ev,
 * which does not fix it in a cold gas.
 */
final class RateEquations implements Ode {
    /** The mole fraction below which a species is a trace. */
    private static final double TRACE = 1e-8;

    /** The least cv_ve/R. Fits can give less, or a negative one, and Tv would then run away from T. */
    private static final double LEAST_CAPACITY = 1e-4;

    private final List<Species> species;
    private final Surroundings surroundings;
    private final int n;
    private final int size;
    private final boolean reacts;
    private final boolean twoTemperatures;
    private final double molarMass;
    private final double leastCapacity;
    private final Probe sources;
    private final Probe derivatives;

    RateEquations(Gas gas, GasState start, Surroundings surroundings) {
        this.surroundings = surroundings;
        species = gas.definition().species();
        n = species.size();
        reacts = !gas.definition().reactions().isEmpty();
        twoTemperatures = start.Tv().isPresent();
        size = twoTemperatures ? n + 1 : n;
        molarMass = Probe.of(gas, start, MOLAR_MASS).get(MOLAR_MASS);
        leastCapacity = LEAST_CAPACITY * Constants.GAS_CONSTANT / molarMass;

        List<Property> values = new ArrayList<>(List.of(PRESSURE));
        List<Property> slopes = new ArrayList<>(List.of(PRESSURE));
        slopes.addAll(Gradients.of(twoTemperatures, PRESSURE, ENERGY));
        if (twoTemperatures) {
            values.addAll(slopes);
            values.addAll(List.of(ENERGY_EXCHANGE, CV_VE, SPECIES_VIBRATIONAL_ENERGY));
            slopes.addAll(Gradients.of(true, ENERGY_EXCHANGE, CV_VE));
            slopes.add(Property.derivative(SPECIES_VIBRATIONAL_ENERGY, VIBRATIONAL_TEMPERATURE));
        }
        if (reacts) {
            values.add(PRODUCTION);
            slopes.addAll(Gradients.of(twoTemperatures, PRODUCTION));
        }
        sources = new Probe(gas, start, false, TEMPERATURE, DENSITY, values);
        derivatives = new Probe(gas, start, false, TEMPERATURE, DENSITY, slopes);
    }

    /**
     * The gas at these unknowns, with earlier warnings and those of its rates. Causes are sought only for a status that
     * is new.
     */
    GasState state(double[] y, Warnings earlier) {
        Warnings warnings = earlier;
        for (Probe probe : List.of(evaluate(y), sources)) {
            if ((probe.status() & ~earlier.status()) != 0) {
                warnings = warnings.and(probe.warnings());
            }
        }
        return sources.state(warnings.and(Warnings.when(
                twoTemperatures && sources.get(CV_VE) < leastCapacity,
                Status.TV_UNDETERMINED,
                "cv_ve is below 1e-4 R, and is taken as that")));
    }

    private Probe evaluate(double[] y) {
        Probe settled = surroundings.settle(y);
        sources.load(y).at(settled.get(TEMPERATURE), settled.get(DENSITY));
        return settled;
    }

    @Override
    public double[] slope(double[] y) {
        evaluate(y);
        double[] f = reacts ? Arrays.copyOf(sources.get(PRODUCTION, n), size) : new double[size];
        double pace = pace();
        Arrays.setAll(f, i -> pace * f[i]);
        if (twoTemperatures) {
            double[] costs = costs(y);
            double gain = pace * sources.get(ENERGY_EXCHANGE);
            for (int i = 0; i < n; i++) {
                gain -= costs[i] * f[i];
            }
            f[n] = gain / costs[n];
        }
        return f;
    }

    /** Exact, but for the change in the small factors of the electrons' work. */
    @Override
    public double[][] jacobian(double[] y) {
        double[] f = slope(y);
        double rho = sources.get(DENSITY);
        derivatives.load(y).at(sources.get(TEMPERATURE), rho);
        Gradients gradients = new Gradients(derivatives, n, size, surroundings);
        double pace = pace();
        double[] paceSlope = new double[size];
        if (surroundings.massFlux().isEmpty()) {
            Arrays.setAll(paceSlope, gradients::ofVolume);
        }
        double[][] J = new double[size][size];
        if (reacts) {
            double[][] production = gradients.total(PRODUCTION, n);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < size; j++) {
                    J[i][j] = pace * production[i][j] + f[i] / pace * paceSlope[j];
                }
            }
        }
        if (twoTemperatures) {
            double[] costs = costs(y);
            double[] exchange = gradients.total(ENERGY_EXCHANGE, 1)[0];
            double[] capacity = sources.get(CV_VE) < leastCapacity
                    ? new double[size]
                    : gradients.total(CV_VE, 1)[0];
            double[] speciesCapacity =
                    derivatives.get(Property.derivative(SPECIES_VIBRATIONAL_ENERGY, VIBRATIONAL_TEMPERATURE), n);
            for (int j = 0; j < size; j++) {
                double gain = pace * exchange[j] + sources.get(ENERGY_EXCHANGE) * paceSlope[j] - f[n] * capacity[j];
                for (int i = 0; i < n; i++) {
                    gain -= costs[i] * J[i][j] + (j == n ? speciesCapacity[i] * f[i] : 0);
                }
                J[n][j] = gain / costs[n];
            }
        }
        return J;
    }

    /** What turns a source per volume into a rate per mass, in time or along the stream. */
    private double pace() {
        return 1 / surroundings.massFlux().orElse(sources.get(DENSITY));
    }

    /** The energy that a unit change of each unknown takes from the pool, the work of the electrons included. */
    private double[] costs(double[] y) {
        double[] costs = Arrays.copyOf(sources.get(SPECIES_VIBRATIONAL_ENERGY, n), size);
        costs[n] = Math.max(leastCapacity, sources.get(CV_VE));
        for (int i = 0; i < n; i++) {
            if (species.get(i).isElectron()) {
                double pe = sources.get(DENSITY)
                        * y[i]
                        * Constants.GAS_CONSTANT
                        / species.get(i).molarMass()
                        * y[n];
                Gradients gradients = new Gradients(sources, n, size, surroundings);
                Arrays.setAll(costs, j -> costs[j] + pe * gradients.ofVolume(j));
            }
        }
        return costs;
    }

    @Override
    public double[] floors() {
        return IntStream.range(0, size)
                .mapToDouble(i -> i < n ? TRACE * species.get(i).molarMass() / molarMass : 1)
                .toArray();
    }

    /** The charge, and the amount of each element. */
    @Override
    public double[][] invariants() {
        double[] charge = new double[size];
        Map<String, double[]> elements = new LinkedHashMap<>();
        for (int k = 0; k < n; k++) {
            Species each = species.get(k);
            charge[k] = each.charge() / each.molarMass();
            for (Map.Entry<String, Double> atoms : each.elements().entrySet()) {
                elements.computeIfAbsent(atoms.getKey(), symbol -> new double[size])[k] =
                        atoms.getValue() / each.molarMass();
            }
        }
        return Stream.concat(Stream.<double[]>of(charge), elements.values().stream())
                .toArray(double[][]::new);
    }
}
