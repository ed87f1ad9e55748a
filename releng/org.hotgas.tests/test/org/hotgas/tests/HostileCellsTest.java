package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;

/** Seeded cells that no solver should send. {@code -Dhotgas.hostile.cells=10000000} runs more of them. */
class HostileCellsTest {
    private static final int CELLS = Integer.getInteger("hotgas.hostile.cells", 50_000);
    private static final int CAPACITY = 512;
    private static final double[] HOSTILE = {
        0,
        -0.0,
        -1,
        1,
        -1e-9,
        1e6,
        -1e6,
        1e-300,
        1e300,
        -1e300,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };
    private static final String THERMO = "T,p,rho,e,h,cp,gamma,sound_speed";
    private static final String TRANSPORT = "T,viscosity,conductivity,diffusion,electrical_conductivity";
    private static final List<Request> REQUESTS = List.of(
            Table.request("T,p,X", THERMO + ",s"),
            Table.request("T,p,Y", TRANSPORT + ",conductivity_total,radiation"),
            Table.request("rho,e,Y,T_guess", TRANSPORT + ",production"),
            Table.request("p,s,Y", THERMO),
            Table.request("T,partial_density", "p,production,d(production)/d(T)"),
            Table.request("T,Tv,rho,Y", "T,ev,conductivity_tr,production,energy_exchange"),
            Table.request("rho,e,ev,Y", "T,Tv,p"),
            Table.request("T,p,Y", THERMO + ",X,cp_eq").atEquilibrium(),
            Table.request("rho,e,Y", "T,p,X,sound_speed_eq").atEquilibrium());
    private static final Set<String> POSITIVE =
            Set.of("T", "Tv", "p", "rho", "cp", "cp_eq", "gamma", "sound_speed", "viscosity", "conductivity");

    private final SplittableRandom random = new SplittableRandom(12);
    private final Map<String, Integer> statuses = new TreeMap<>();
    private final Map<String, String> faults = new TreeMap<>();

    @Test
    void everyCellHasFiniteValuesOrAStatusThatSaysItHasNone() {
        int batches = CELLS / (Gases.names().size() * REQUESTS.size() * CAPACITY) + 1;
        for (String name : Gases.names()) {
            for (Request request : REQUESTS) {
                Gas gas = Gases.of(name);
                Batch batch = gas.newBatch(CAPACITY, whatItHas(gas, request));
                for (int k = 0; k < batches; k++) {
                    fill(batch);
                    batch.evaluate(CAPACITY);
                    judge(name + " " + request.inputs(), batch);
                }
            }
        }
        System.out.println(statuses.values().stream().mapToInt(count -> count).sum() + " hostile cells: " + statuses);
        assertEquals("", String.join("\n", faults.values()));
        assertTrue(statuses.keySet().containsAll(List.of("ok", "extrapolated", "invalid-input", "no-solution")));
    }

    private static Request whatItHas(Gas gas, Request request) {
        try {
            gas.newBatch(1, request);
            return request.on(Backend.PLAIN);
        } catch (HotGasException lacking) {
            List<String> outputs = request.outputs().stream()
                    .filter(id -> gives(gas, request, id))
                    .toList();
            Request less = Request.ofIds(request.inputs(), outputs).on(Backend.PLAIN);
            return request.isEquilibrium() ? less.atEquilibrium() : less;
        }
    }

    private static boolean gives(Gas gas, Request request, String id) {
        try {
            Request one = Request.ofIds(request.inputs(), List.of(id));
            gas.newBatch(1, request.isEquilibrium() ? one.atEquilibrium() : one);
            return true;
        } catch (HotGasException lacking) {
            return false;
        }
    }

    /** Each cell gets possible values from far and wide, and then most get a hostile one or several. */
    private void fill(Batch batch) {
        List<double[]> all =
                batch.inputs().stream().map(column -> batch.input(column.id())).toList();
        List<double[]> fractions = batch.inputs().stream()
                .filter(column -> !column.subjects().isEmpty())
                .map(column -> batch.input(column.id()))
                .toList();
        List<Column> state = batch.inputs().stream()
                .filter(column -> column.subjects().isEmpty())
                .toList();
        for (int c = 0; c < CAPACITY; c++) {
            for (Column column : state) {
                batch.input(column.id())[c] = possible(column.id());
            }
            double sum = 0;
            for (double[] fraction : fractions) {
                fraction[c] = random.nextInt(3) == 0 ? 0 : between(random.nextBoolean() ? 1e-30 : 1e-2, 1);
                sum += fraction[c];
            }
            for (double[] fraction : fractions) {
                fraction[c] /= sum;
            }
            while (random.nextInt(5) < 3) {
                double[] column = random.nextBoolean()
                        ? all.get(random.nextInt(all.size()))
                        : batch.input(state.get(random.nextInt(state.size())).id());
                column[c] = HOSTILE[random.nextInt(HOSTILE.length)];
            }
        }
    }

    private double possible(String id) {
        return switch (id) {
            case "p" -> between(1e-6, 1e11);
            case "rho" -> between(1e-12, 1e4);
            case "e" -> between(1e4, 1e11) - 3e5;
            case "ev" -> between(1, 1e9);
            case "s" -> between(1e2, 1e6);
            default -> between(1, 1e6);
        };
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private void judge(String what, Batch batch) {
        for (int c = 0; c < CAPACITY; c++) {
            statuses.merge(Status.describe(batch.status(c)), 1, Integer::sum);
        }
        for (Column column : batch.inputs()) {
            double[] given = batch.input(column.id());
            boolean positive = POSITIVE.contains(column.id());
            for (int c = 0; c < CAPACITY && !column.id().endsWith("_guess"); c++) {
                if ((!Double.isFinite(given[c]) || positive && given[c] <= 0)
                        && !Status.INVALID_INPUT.in(batch.status(c))) {
                    fault(what + " takes " + column.id(), batch, c);
                }
            }
        }
        boolean[] lacking = new boolean[CAPACITY];
        for (Column column : batch.outputs()) {
            double[] values = batch.output(column.id());
            boolean positive = POSITIVE.contains(column.id());
            for (int c = 0; c < CAPACITY; c++) {
                int status = batch.status(c);
                lacking[c] |= Double.isNaN(values[c]);
                if (Double.isInfinite(values[c])
                        || !Status.UNDEFINED.in(status) && Status.failed(status) != Double.isNaN(values[c])) {
                    fault(what + " contradicts its status in " + column.id(), batch, c);
                } else if (positive && values[c] < 0 && !Status.EXTRAPOLATED.in(status)) {
                    fault(what + " has a negative " + column.id(), batch, c);
                }
            }
        }
        for (int c = 0; c < CAPACITY; c++) {
            if (Status.UNDEFINED.in(batch.status(c)) && !lacking[c]) {
                fault(what + " is undefined and has every value", batch, c);
            }
        }
    }

    private void fault(String kind, Batch batch, int cell) {
        faults.computeIfAbsent(kind, key -> batch.inputs().stream()
                .map(column -> column.id() + "=" + batch.input(column.id())[cell])
                .collect(Collectors.joining(", ", key + " (" + Status.describe(batch.status(cell)) + ") at ", "")));
    }
}
