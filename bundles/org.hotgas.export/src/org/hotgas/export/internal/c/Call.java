package org.hotgas.export.internal.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.hotgas.export.internal.HostCode;
import org.hotgas.formula.program.Program;
import org.hotgas.formula.program.Programmed;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** One request as a function: its arguments, and the program whose inputs and outputs are their columns in order. */
record Call(String name, List<Argument> inputs, List<Argument> outputs, Program program) {
    /** An array with a number of columns. Its note holds no text of the user's. */
    record Argument(String name, int columns, boolean isArray, String note) {}

    static Call of(Gas gas, String name, List<String> inputs, List<String> outputs) {
        Batch batch = gas.newBatch(1, Request.ofIds(inputs, outputs).on(Backend.PLAIN));
        Program program = ((Programmed) batch).program();
        if (program.steps().stream().anyMatch(Step.Call.class::isInstance)) {
            throw needsSearch();
        }
        Call call = new Call(name, arguments(gas, "in_", inputs), arguments(gas, "out_", outputs), program);
        if (call.outputs.stream().mapToInt(Argument::columns).sum()
                != batch.outputs().size()) {
            throw new HotGasException("--properties names a column twice; keep one");
        }
        return call;
    }

    static HotGasException needsSearch() {
        return new HotGasException(
                "an equilibrium is found by a search, which is no formula that can be printed; use --to table");
    }

    private static List<Argument> arguments(Gas gas, String prefix, List<String> ids) {
        List<Argument> arguments = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String id : ids) {
            List<Column> columns = id.endsWith("_guess") ? List.of() : gas.columns(id);
            String name = prefix + HostCode.word(id);
            // Fortran does not tell letter case.
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name = prefix + HostCode.word(id) + "_" + (arguments.size() + taken.size() + name.length());
            }
            arguments.add(
                    columns.isEmpty()
                            ? new Argument(name, 1, false, "K; a first guess, or 0")
                            : new Argument(
                                    name,
                                    columns.size(),
                                    columns.size() > 1 || !columns.get(0).id().equals(id),
                                    columns.get(0).property().unit().replaceAll("[^\\w ()/^.-]", "")));
        }
        return arguments;
    }

    /** The argument, and the column in it, of an input or output of the program. */
    static int[] place(List<Argument> arguments, int index) {
        int argument = 0;
        int column = index;
        while (column >= arguments.get(argument).columns) {
            column -= arguments.get(argument++).columns;
        }
        return new int[] {argument, column};
    }

    /** The program's steps for C, which compares with each breakpoint in turn and so needs no search for a range. */
    List<Step> steps() {
        return simplified(program.steps());
    }

    private static List<Step> simplified(List<Step> steps) {
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Step.Loop loop) {
                kept.add(new Step.Loop(simplified(loop.body()), loop.active(), loop.mostPasses()));
            } else if (step instanceof Step.Piecewise piecewise) {
                kept.add(merged(piecewise));
            } else if (!(step instanceof Step.Locate)) {
                kept.add(step);
            }
        }
        return kept;
    }

    /** Equal neighbours become one range, as where a fit that ends at constant cp is continued at constant cp. */
    private static Step merged(Step.Piecewise step) {
        Step.Locate located = step.located();
        List<Terms> ranges = new ArrayList<>(step.ranges().subList(0, 1));
        DoubleStream.Builder joins = DoubleStream.builder();
        for (int r = 1; r < step.ranges().size(); r++) {
            if (!Arrays.deepEquals(
                    parts(step.ranges().get(r - 1)), parts(step.ranges().get(r)))) {
                ranges.add(step.ranges().get(r));
                joins.add(located.joins()[r - 1]);
            }
        }
        return ranges.size() == 1
                ? new Step.Sum(step.target(), ranges.get(0))
                : new Step.Piecewise(
                        step.target(),
                        step.spare(),
                        new Step.Locate(
                                located.slot(),
                                located.selector(),
                                joins.build().toArray()),
                        ranges);
    }

    private static Object[] parts(Terms terms) {
        return new Object[] {
            terms.constant(), terms.weights(), terms.columns(), terms.productWeights(), terms.productColumns()
        };
    }

    /** The number of cells in a block: a multiple of every vector's lanes, unless the columns are too many for that. */
    int width() {
        int width = 32;
        while (width > 1 && 8L * width * program.columns() > 1 << 18) {
            width /= 2;
        }
        return width;
    }
}
