package org.hotgas.export.internal.mechanism;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hotgas.api.Batch;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;
import org.hotgas.export.internal.Range;

/** A gas's own values at temperatures that are evenly spaced in ln T, with both ends. */
public final class Samples {
    private static final int COUNT = 401;

    private final Gas gas;
    private final double[] t;
    private final Map<List<Object>, Batch> batches = new HashMap<>();
    private final Map<String, Boolean> whole = new HashMap<>();

    /** Over a range in K, which must be above zero. */
    public Samples(Gas gas, Range range) {
        this(gas, new double[COUNT]);
        if (!(range.from() > 0)) {
            throw new HotGasException("--T must start above 0 K");
        }
        Arrays.setAll(t, i -> range.from() * StrictMath.pow(range.to() / range.from(), i / (COUNT - 1.0)));
        t[COUNT - 1] = range.to();
    }

    /** At other temperatures. */
    public Samples(Gas gas, double[] t) {
        this.gas = gas;
        this.t = t.clone();
    }

    /** The temperatures, K. */
    public double[] t() {
        return t.clone();
    }

    /** A column at 1 atm in a mixture of equal parts, as {@code of("kf", "7")} or {@code of("species_cp", "N2")}. */
    public double[] of(String property, String member) {
        return of(property, member, Constants.ATMOSPHERE);
    }

    /** Likewise at a pressure in Pa. */
    public double[] of(String property, String member, double pressure) {
        double[] values = raw(property, member, pressure);
        for (int i = 0; i < t.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new HotGasException(String.format(
                        Locale.ROOT,
                        "the case gives no %s_%s at %.5g K; choose a narrower range with --T",
                        property,
                        member,
                        t[i]));
            }
        }
        return values;
    }

    /** A species' column at 1 atm; empty unless the case gives it a positive value at every temperature. */
    public Optional<double[]> find(String property, String species) {
        return whole.computeIfAbsent(property, gas::supports) || gas.supports(property + "_" + species)
                ? Optional.of(raw(property, species, Constants.ATMOSPHERE))
                        .filter(values -> Arrays.stream(values).allMatch(value -> value > 0 && Double.isFinite(value)))
                : Optional.empty();
    }

    /** With any values that are not finite. */
    double[] raw(String property, String member, double pressure) {
        String id = property + "_" + member;
        // Where one member lacks data the whole property does, so each of the others needs a request of its own.
        String wanted = whole.computeIfAbsent(property, gas::supports) ? property : id;
        Batch batch = batches.computeIfAbsent(
                List.of(wanted, pressure),
                key -> evaluate(wanted, pressure, gas.definition().speciesNames()));
        return Arrays.copyOf(batch.output(id), t.length);
    }

    /** A column in one pure species. */
    double[] inPure(String species, String property, String member, double pressure) {
        String id = property + "_" + member;
        return Arrays.copyOf(evaluate(id, pressure, List.of(species)).output(id), t.length);
    }

    private Batch evaluate(String id, double pressure, List<String> equalParts) {
        Batch batch = gas.newBatch(t.length, Request.ofIds(List.of("T", "p", "X"), List.of(id)));
        gas.definition().speciesNames().forEach(name -> Arrays.fill(batch.input("X_" + name), 0));
        equalParts.forEach(name -> Arrays.fill(batch.input("X_" + name), 1.0 / equalParts.size()));
        Arrays.fill(batch.input("p"), pressure);
        System.arraycopy(t, 0, batch.input("T"), 0, t.length);
        batch.evaluate(t.length);
        return batch;
    }

    /** Names the species whose thermodynamics are not valid at all of these temperatures. */
    public void reportExtrapolated(Consumer<String> report) {
        List<String> names = gas.definition().species().stream()
                .filter(species -> species.sets().chosen("thermo").stream()
                        .map(CoefficientSet::provenance)
                        .anyMatch(stated -> t[0] < stated.validFrom() || t[t.length - 1] > stated.validTo()))
                .map(Species::name)
                .toList();
        if (!names.isEmpty()) {
            report.accept("the thermodynamics of " + String.join(" ", names)
                    + " is extrapolated in part of --T, where the data end; it goes on as in the case");
        }
    }

    /** cp/R, h/RT and s/R of a species, with the entropy at the given standard pressure in Pa. */
    public double[][] thermo(Species species, double standardPressure) {
        double perR = species.molarMass() / Constants.GAS_CONSTANT;
        double shift = StrictMath.log(gas.definition().standardState().pressure() / standardPressure);
        double[] cp = of("species_cp", species.name());
        double[] h = of("species_h", species.name());
        double[] s = of("species_s", species.name());
        for (int i = 0; i < t.length; i++) {
            cp[i] *= perR;
            h[i] *= perR / t[i];
            s[i] = s[i] * perR + shift;
        }
        return new double[][] {cp, h, s};
    }

    /** The multiples of the columns whose sum is nearest to the right side, by least squares. */
    static double[] solve(double[][] rows, double[] right) {
        return new QRDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }
}
