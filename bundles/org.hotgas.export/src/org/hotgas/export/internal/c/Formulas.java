package org.hotgas.export.internal.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotgas.formula.graph.Kind;
import org.hotgas.formula.program.Group;
import org.hotgas.formula.program.Liveness;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** Prints a program as arithmetic, for blocks of cells or for one, in functions of bounded size. */
final class Formulas {
    private static final int LARGEST_GROUP = 300;
    private static final int MOST_STATEMENTS = 100;

    /** A loop over cells computes all ranges of a piecewise sum. */
    private static final int MOST_RANGES = 12;

    private final Call call;
    private final String name;
    private final boolean isBatch;
    private final int width;
    private final StringBuilder text = new StringBuilder();
    private final Map<Step, Group> groups = new IdentityHashMap<>();
    private final Map<Integer, String> held = new HashMap<>();
    private int functions;

    private Formulas(Call call, boolean isBatch) {
        this.call = call;
        this.isBatch = isBatch;
        name = isBatch ? "many" : "one";
        width = isBatch ? call.width() : 1;
    }

    /** The functions {@code many} and {@code one}, and their parts. */
    static String print(Call call) {
        return print(call, true) + print(call, false);
    }

    private static String print(Call call, boolean isBatch) {
        Formulas printer = new Formulas(call, isBatch);
        List<Step> steps = call.steps();
        Group.of(steps, printer::admits, LARGEST_GROUP)
                .forEach(group -> printer.groups.put(group.steps().get(0), group));
        printer.function(printer.name, printer.statements(steps));
        return printer.text.toString();
    }

    /** About how many operations the text has; very many if it should not be printed this way. */
    static long size(List<Step> steps) {
        return steps.stream()
                .mapToLong(step -> step instanceof Step.Loop loop
                        ? size(loop.body())
                        : suits(step) ? Group.size(step) : Integer.MAX_VALUE)
                .sum();
    }

    private static boolean suits(Step step) {
        return Group.size(step) <= LARGEST_GROUP
                && !(step instanceof Step.Piecewise each && each.ranges().size() > MOST_RANGES);
    }

    private boolean admits(Step step) {
        if (step instanceof Step.Unary unary) {
            return width == 1 || unary.kind() == Kind.RECIPROCAL || unary.kind() == Kind.SQRT;
        }
        return step instanceof Step.Sum || step instanceof Step.Select || step instanceof Step.Piecewise;
    }

    private List<String> statements(List<Step> steps) {
        List<String> all = new ArrayList<>();
        int next = 0;
        while (next < steps.size()) {
            Group group = groups.get(steps.get(next));
            all.add(group == null ? alone(steps.get(next)) : loop(group));
            next += group == null ? 1 : group.steps().size();
        }
        List<String> bounded = all;
        while (bounded.size() > MOST_STATEMENTS) {
            List<String> parts = new ArrayList<>();
            for (int from = 0; from < bounded.size(); from += MOST_STATEMENTS) {
                parts.add(function(
                        name + "_" + ++functions,
                        bounded.subList(from, Math.min(from + MOST_STATEMENTS, bounded.size()))));
            }
            bounded = parts;
        }
        return bounded;
    }

    /** Prints a function, and gives its call. */
    private String function(String function, List<String> statements) {
        text.append("APART void ").append(function).append("(double *restrict w, block *restrict b)\n{\n");
        Stream.concat(Stream.of("(void) w;", "(void) b;"), statements.stream())
                .forEach(line -> text.append("    ").append(line).append('\n'));
        text.append("}\n\n");
        return function + "(w, b);";
    }

    private String alone(Step step) {
        if (step instanceof Step.Load load) {
            int[] place = Call.place(call.inputs(), load.input());
            String arguments = address(load.target()) + ", b, " + place[0] + ", " + place[1];
            return isBatch ? "load(" + arguments + ", " + width + ");" : "load_cell(" + arguments + ");";
        }
        if (step instanceof Step.Store store) {
            return fill(store.column()) + store(store);
        }
        if (step instanceof Step.Unary unary) {
            return (unary.kind() == Kind.EXP ? "exps(" : "logs(") + address(unary.target()) + ", "
                    + address(unary.argument()) + ", " + width + ");";
        }
        Step.Loop loop = (Step.Loop) step;
        String body = function(name + "_" + ++functions, statements(loop.body()));
        return "for (int pass = 0; pass < " + loop.mostPasses() + " && any(" + address(loop.active()) + ", " + width
                + "); pass++) " + body;
    }

    private String store(Step.Store store) {
        if (store.output() == call.program().outputs()) {
            return "flags(" + address(store.column()) + ", b);";
        }
        int[] place = Call.place(call.outputs(), store.output());
        return (isBatch ? "store(" : "store_cell(") + address(store.column()) + ", b, " + place[0] + ", " + place[1]
                + ");";
    }

    /** Formulas have their constants as literals, so a constant's column is filled only to be stored. */
    private String fill(int column) {
        return call.program().constants().containsKey(column)
                ? "fill(" + address(column) + ", " + value(column) + ", " + width + "); "
                : "";
    }

    private String loop(Group group) {
        List<String> lines = new ArrayList<>(List.of("for (int c = 0; c < " + width + "; c++) {"));
        for (int k = 0; k < group.steps().size(); k++) {
            Step step = group.steps().get(k);
            String local = "v" + k;
            if (step instanceof Step.Piecewise piecewise) {
                piecewise(piecewise, local, lines);
            } else {
                lines.add("    " + definition(step, local));
            }
            held.put(Liveness.target(step), local);
            if (group.lasting().get(k)) {
                lines.add("    w[" + Liveness.target(step) * width + " + c] = " + local + ";");
            }
        }
        held.clear();
        lines.add("}");
        return function(name + "_" + ++functions, lines);
    }

    private void piecewise(Step.Piecewise step, String local, List<String> lines) {
        String selector = value(step.located().selector());
        double[] joins = step.located().joins();
        if (width == 1) {
            lines.add("    double " + local + ";");
            String start = "    ";
            for (int r = joins.length; r > 0; r--) {
                lines.add(start + "if (" + selector + " > " + CText.number(joins[r - 1]) + ") " + local + " = "
                        + sum(step.ranges().get(r)) + ";");
                start = "    else ";
            }
            lines.add(start + local + " = " + sum(step.ranges().get(0)) + ";");
            return;
        }
        lines.add("    double " + local + " = " + sum(step.ranges().get(0)) + ";");
        for (int r = 1; r <= joins.length; r++) {
            lines.add("    set_if(" + local + ", " + selector + " > " + CText.number(joins[r - 1]) + ", "
                    + sum(step.ranges().get(r)) + ");");
        }
    }

    /** It has no {@code ?:} and passes no double to a function of ours, for the reason that ieee.h.in gives. */
    private String definition(Step step, String local) {
        String start = "double " + local + " = ";
        if (step instanceof Step.Select s) {
            return start + value(s.otherwise()) + "; set_if(" + local + ", " + value(s.value()) + " < "
                    + value(s.limit()) + ", " + value(s.then()) + ");";
        }
        if (step instanceof Step.Unary unary) {
            String x = value(unary.argument());
            return switch (unary.kind()) {
                case RECIPROCAL -> "const " + start + "1 / " + x + ";";
                case SQRT -> "const " + start + "root(" + x + ");";
                case EXP -> start + x + "; exp1(&" + local + ");";
                default -> start + x + "; log1(&" + local + ");";
            };
        }
        return "const " + start + sum(((Step.Sum) step).terms()) + ";";
    }

    private String sum(Terms terms) {
        String sum = CText.number(terms.constant());
        for (int k = 0; k < terms.weights().length; k++) {
            sum = "mad(" + value(terms.columns()[k]) + ", " + CText.number(terms.weights()[k]) + ", " + sum + ")";
        }
        for (int k = 0; k < terms.productWeights().length; k++) {
            double weight = terms.productWeights()[k];
            sum = "mad(" + value(terms.productColumns()[2 * k]) + (weight == 1 ? "" : " * " + CText.number(weight))
                    + ", " + value(terms.productColumns()[2 * k + 1]) + ", " + sum + ")";
        }
        return sum;
    }

    private String value(int column) {
        Map<Integer, Double> constants = call.program().constants();
        return constants.containsKey(column)
                ? CText.number(constants.getOrDefault(column, 0.0))
                : held.getOrDefault(column, "w[" + column * width + " + c]");
    }

    private String address(int column) {
        return "w + " + column * width;
    }
}
