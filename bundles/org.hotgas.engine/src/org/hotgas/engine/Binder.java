package org.hotgas.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hotgas.formula.graph.Kind;
import org.hotgas.formula.graph.Routine;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** Binds the steps of a program to a back end and to a batch's arrays. */
final class Binder {
    /** With more ranges than this in a block, looking up each cell's range is cheaper than running them all. */
    private static final int MOST_RANGES_BLENDED = 12;

    private final Kernels kernels;
    private final int blockSize;
    private final double[][] inputs;
    private final double[][] outputs;
    private final int[] lowestRange;
    private final int[] highestRange;
    private Map<Step, Executable.Fused> code = new IdentityHashMap<>();

    Binder(Kernels kernels, int blockSize, int slots, double[][] inputs, double[][] outputs) {
        this.kernels = kernels;
        this.blockSize = blockSize;
        this.inputs = inputs;
        this.outputs = outputs;
        lowestRange = new int[slots];
        highestRange = new int[slots];
    }

    /** The same steps for a back end of single cells, with generated code where there is some. */
    Op bind(List<Step> steps, Map<Step, Executable.Fused> generated) {
        code = generated;
        return bind(steps);
    }

    Op bind(List<Step> steps) {
        List<Op> ops = new ArrayList<>();
        int next = 0;
        while (next < steps.size()) {
            int start = next;
            while (next < steps.size() && !code.containsKey(steps.get(next))) {
                next++;
            }
            ops.addAll(oneByOne(steps.subList(start, next)));
            List<Body> bodies = new ArrayList<>();
            while (next < steps.size() && code.containsKey(steps.get(next))) {
                Executable.Fused fused = Objects.requireNonNull(code.get(steps.get(next)));
                bodies.add(fused.body());
                next += fused.steps();
            }
            if (!bodies.isEmpty()) {
                ops.add(((CellKernels) kernels).run(bodies));
            }
        }
        return Op.all(ops);
    }

    /** Neighbouring loads are one op, and so are stores and exponentials: a call costs as much as a short loop. */
    private List<Op> oneByOne(List<Step> steps) {
        List<Op> ops = new ArrayList<>();
        int next = 0;
        while (next < steps.size()) {
            Step step = steps.get(next);
            List<Step> run = steps.subList(next, steps.size()).stream()
                    .takeWhile(other -> other == step || areAlike(step, other))
                    .toList();
            if (step instanceof Step.Sum) {
                List<Pass> sums = run.stream()
                        .map(Step.Sum.class::cast)
                        .map(sum -> new Pass(sum.target(), sum.terms(), -1, 0))
                        .toList();
                kernels.matrix(sums)
                        .ifPresentOrElse(ops::add, () -> sums.forEach(sum -> ops.addAll(passes(sum, sum.target()))));
            } else if (step instanceof Step.Load) {
                ops.add(loads(run.toArray(Step.Load[]::new)));
            } else if (step instanceof Step.Store) {
                ops.add(stores(run.toArray(Step.Store[]::new)));
            } else {
                ops.add(isExp(step) ? exps(run.toArray(Step.Unary[]::new)) : bind(step));
            }
            next += run.size();
        }
        return ops;
    }

    private static boolean areAlike(Step first, Step second) {
        if (first instanceof Step.Sum one && second instanceof Step.Sum other) {
            return Arrays.equals(one.terms().columns(), other.terms().columns())
                    && one.terms().productWeights().length + other.terms().productWeights().length == 0;
        }
        return first instanceof Step.Load || first instanceof Step.Store
                ? first.getClass() == second.getClass()
                : isExp(first) && isExp(second);
    }

    static boolean isExp(Step step) {
        return step instanceof Step.Unary unary && unary.kind() == Kind.EXP;
    }

    private Op loads(Step.Load[] loads) {
        int[] targets = Stream.of(loads).mapToInt(Step.Load::target).toArray();
        double[][] sources = Stream.of(loads).map(load -> inputs[load.input()]).toArray(double[][]::new);
        return block -> {
            for (int k = 0; k < targets.length; k++) {
                kernels.write(targets[k], sources[k], block.start, block);
            }
        };
    }

    private Op stores(Step.Store[] stores) {
        int[] columns = Stream.of(stores).mapToInt(Step.Store::column).toArray();
        double[][] destinations =
                Stream.of(stores).map(store -> outputs[store.output()]).toArray(double[][]::new);
        return block -> {
            for (int k = 0; k < columns.length; k++) {
                kernels.read(columns[k], destinations[k], block.start, block);
                block.notFinite |= kernels.anyNotFinite(columns[k], block.padded);
            }
        };
    }

    private Op exps(Step.Unary[] steps) {
        return kernels.exps(
                Stream.of(steps).mapToInt(Step.Unary::target).toArray(),
                Stream.of(steps).mapToInt(Step.Unary::argument).toArray());
    }

    private List<Op> passes(Pass whole, int spare) {
        return whole.split(spare, kernels.mostColumns()).stream()
                .map(kernels::sum)
                .toList();
    }

    private Op sum(Pass whole, int spare) {
        List<Op> passes = passes(whole, spare);
        return passes.size() == 1 ? passes.get(0) : Op.all(passes);
    }

    private Op bind(Step step) {
        if (step instanceof Step.Unary unary) {
            return kernels.unary(unary);
        } else if (step instanceof Step.Select select) {
            return kernels.select(select);
        } else if (step instanceof Step.Call call) {
            return call(call);
        } else if (step instanceof Step.Locate locate) {
            return block -> locate(locate, block.padded);
        } else if (step instanceof Step.Piecewise piecewise) {
            return piecewise(piecewise);
        }
        return loop((Step.Loop) step);
    }

    private void locate(Step.Locate step, int cells) {
        double[] joins = step.joins();
        int lowest = 0;
        while (lowest < joins.length && kernels.allAbove(step.selector(), joins[lowest], cells)) {
            lowest++;
        }
        int highest = lowest;
        while (highest < joins.length && kernels.anyAbove(step.selector(), joins[highest], cells)) {
            highest++;
        }
        lowestRange[step.slot()] = lowest;
        highestRange[step.slot()] = highest;
    }

    private Op piecewise(Step.Piecewise step) {
        if (blockSize == 1) {
            return block -> cellByCell(step, 1);
        }
        Step.Locate located = step.located();
        List<Terms> ranges = step.ranges();
        Op[] whole = new Op[ranges.size()];
        Op[] above = new Op[ranges.size() - 1];
        Arrays.setAll(whole, r -> sum(new Pass(step.target(), ranges.get(r), -1, 0), step.target()));
        Arrays.setAll(
                above,
                r -> sum(
                        new Pass(step.target(), ranges.get(r + 1), located.selector(), located.joins()[r]),
                        step.spare()));
        int slot = located.slot();
        return block -> {
            int lowest = lowestRange[slot];
            int highest = highestRange[slot];
            if (highest - lowest >= MOST_RANGES_BLENDED) {
                cellByCell(step, block.padded);
                return;
            }
            whole[lowest].run(block);
            for (int r = lowest; r < highest; r++) {
                above[r].run(block);
            }
        };
    }

    private void cellByCell(Step.Piecewise step, int cells) {
        double[] joins = step.located().joins();
        for (int c = 0; c < cells; c++) {
            double x = kernels.get(step.located().selector(), c);
            int range = 0;
            for (int span = Integer.highestOneBit(joins.length); span > 0; span >>= 1) {
                range += range + span <= joins.length && joins[range + span - 1] < x ? span : 0;
            }
            kernels.set(step.target(), c, kernels.sum(step.ranges().get(range), c));
        }
    }

    private Op call(Step.Call step) {
        double[][] arguments = new double[step.arguments().length][blockSize];
        double[][] results = new double[step.targets().length][blockSize];
        Routine.Worker worker = step.routine().newWorker(kernels.granule() > 1, blockSize);
        return block -> {
            for (int k = 0; k < arguments.length; k++) {
                kernels.read(step.arguments()[k], arguments[k], 0, block);
            }
            worker.run(arguments, results, block.cells);
            for (int k = 0; k < results.length; k++) {
                if (step.targets()[k] >= 0) {
                    kernels.write(step.targets()[k], results[k], 0, block);
                }
            }
        };
    }

    private Op loop(Step.Loop step) {
        Op body = bind(step.body());
        return block -> {
            for (int pass = 0; pass < step.mostPasses() && kernels.anyAbove(step.active(), 0, block.padded); pass++) {
                body.run(block);
            }
        };
    }
}
