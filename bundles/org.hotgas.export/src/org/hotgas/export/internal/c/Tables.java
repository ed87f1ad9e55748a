package org.hotgas.export.internal.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** Prints a program as the tables that {@code run_table} of the runtime reads. A compiler takes no time over these. */
final class Tables {
    private static final int PER_LINE = 8;

    private final Call call;
    private final List<String> code = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();

    private Tables(Call call) {
        this.call = call;
    }

    /** The functions {@code many} and {@code one}. */
    static String print(Call call) {
        Tables tables = new Tables(call);
        call.program()
                .constants()
                .forEach((column, value) -> tables.step(
                        new Step.Sum(column, new Terms(value, new double[0], new int[0], new double[0], new int[0]))));
        tables.steps(call.steps());
        tables.numbers.add("0");
        return array("int code", tables.code)
                + array("double numbers", tables.numbers)
                + function("many", call.width())
                + function("one", 1);
    }

    private static String function(String name, int width) {
        return "APART void " + name + "(double *restrict w, block *restrict b)\n{\n    run_table(w, b, code, numbers, "
                + width + ");\n}\n\n";
    }

    private static String array(String declaration, List<String> values) {
        StringBuilder text = new StringBuilder("static const " + declaration + "[] = {");
        for (int k = 0; k < values.size(); k++) {
            text.append(k % PER_LINE == 0 ? "\n    " : " ")
                    .append(values.get(k))
                    .append(',');
        }
        return text.append("\n};\n\n").toString();
    }

    private void steps(List<Step> steps) {
        steps.forEach(this::step);
        code.add("END");
    }

    private void step(Step step) {
        if (step instanceof Step.Load load) {
            int[] place = Call.place(call.inputs(), load.input());
            add("LOAD", load.target(), place[0], place[1]);
        } else if (step instanceof Step.Store store
                && store.output() == call.program().outputs()) {
            add("FLAGS", store.column());
        } else if (step instanceof Step.Store store) {
            int[] place = Call.place(call.outputs(), store.output());
            add("STORE", store.column(), place[0], place[1]);
        } else if (step instanceof Step.Sum sum) {
            add("SUM", sum.target());
            terms(sum.terms());
        } else if (step instanceof Step.Unary unary) {
            add(unary.kind().name(), unary.target(), unary.argument());
        } else if (step instanceof Step.Select select) {
            add("SELECT", select.target(), select.value(), select.limit(), select.then(), select.otherwise());
        } else if (step instanceof Step.Piecewise piecewise) {
            add(
                    "PIECEWISE",
                    piecewise.target(),
                    piecewise.located().selector(),
                    piecewise.ranges().size());
            numbers(piecewise.located().joins());
            piecewise.ranges().forEach(this::terms);
        } else if (step instanceof Step.Loop loop) {
            add("LOOP", loop.active(), loop.mostPasses(), 0, 0);
            int first = code.size();
            int firstNumber = numbers.size();
            steps(loop.body());
            code.set(first - 2, String.valueOf(code.size() - first));
            code.set(first - 1, String.valueOf(numbers.size() - firstNumber));
        }
    }

    private void terms(Terms terms) {
        add(String.valueOf(terms.weights().length), terms.productWeights().length);
        Arrays.stream(terms.columns()).mapToObj(String::valueOf).forEach(code::add);
        Arrays.stream(terms.productColumns()).mapToObj(String::valueOf).forEach(code::add);
        numbers(terms.constant());
        numbers(terms.weights());
        numbers(terms.productWeights());
    }

    private void add(String first, int... rest) {
        code.add(first);
        Arrays.stream(rest).mapToObj(String::valueOf).forEach(code::add);
    }

    private void numbers(double... values) {
        Arrays.stream(values).mapToObj(CText::number).forEach(numbers::add);
    }
}
