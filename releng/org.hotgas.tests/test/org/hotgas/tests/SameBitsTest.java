package org.hotgas.tests;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.Request;
import org.junit.jupiter.api.Test;

/** Identity: a cell's results depend on that cell alone. */
class SameBitsTest {
    private static final int CELLS = 300;

    private static Request request(Gas gas) {
        List<String> outputs = Stream.of("T", "s", "viscosity", "conductivity", "diffusion", "production")
                .filter(gas::supports)
                .toList();
        return Request.ofIds(List.of("rho", "e", "Y"), outputs);
    }

    /** Cold and hot cells, with a few that fail. */
    private static Table cells(Gas gas, long seed) {
        Table states = Table.random(gas, seed, CELLS, 100, 35_000);
        Table cells = states.and(states.evaluate(gas, "T,p,Y", "rho,e"));
        cells.get("e")[5] = Double.NaN;
        cells.get("e")[150] = -1e9;
        cells.get("rho")[CELLS - 1] = -1;
        return cells;
    }

    @Property(tries = 3, seed = "21")
    void batchSizePositionAndBackEndChangeNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (String name : Gases.names()) {
            Gas gas = Gases.of(name);
            Table cells = cells(gas, seed);
            Table whole = cells.evaluate(gas, request(gas).on(Backend.PLAIN));
            for (Backend backend : Gases.BACKENDS) {
                Batch reused = gas.newBatch(CELLS, request(gas).on(backend));
                whole.assertSameBits(cells.evaluate(reused), name + " on " + backend);
                for (int size : new int[] {1, random.nextInt(2, 32), random.nextInt(33, CELLS)}) {
                    int[] picked = random.ints(size, 0, CELLS).toArray();
                    String what = name + ", " + size + " cells on " + backend;
                    whole.pick(picked).assertSameBits(cells.pick(picked).evaluate(reused), what);
                    whole.pick(picked)
                            .assertSameBits(
                                    cells.pick(picked)
                                            .evaluate(gas, request(gas).on(backend)),
                                    what);
                }
            }
        }
    }

    @Test
    void threadsThatShareAGasGetTheSameBits() throws Exception {
        for (String name : List.of("air11", "gupta-air11", "plasma-argon", "allison-air", "yos-air", "walker")) {
            Gas gas = Gases.HOT_GAS.compile(Gases.of(name).definition());
            Table cells = cells(Gases.of(name), 22);
            Table alone = cells.evaluate(Gases.of(name), request(gas).on(Backend.PLAIN));
            ExecutorService threads = Executors.newFixedThreadPool(8);
            try {
                Callable<Table> job = () -> cells.evaluate(gas, request(gas));
                for (Future<Table> result : threads.invokeAll(Collections.nCopies(16, job))) {
                    alone.assertSameBits(result.get(), name);
                }
            } finally {
                threads.shutdown();
            }
        }
    }
}
