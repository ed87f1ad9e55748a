package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Cause;
import org.hotgas.api.Status;
import org.hotgas.engine.Executable;
import org.hotgas.engine.Machine;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;
import org.hotgas.formula.graph.Causes;
import org.hotgas.formula.program.Program;

/** Finds the causes of a cell's status, with a program that is compiled when the first is asked for. */
final class Diagnosis {
    private static final int MOST_CAUSES = 20;

    private final Supplier<RequestFormulas> request;
    private @Nullable Compiled compiled;

    private record Compiled(Causes causes, double[][] inputs, double[][] values, Machine machine) {}

    Diagnosis(Supplier<RequestFormulas> request) {
        this.request = request;
    }

    synchronized List<Cause> causes(double[][] inputs, int cell, int status) {
        Compiled program = compiled();
        for (int k = 0; k < inputs.length; k++) {
            program.inputs[k][0] = inputs[k][cell];
        }
        program.machine.run(1, new int[1]);
        List<Flag> raised = program.causes.raised(
                Arrays.stream(program.values).mapToDouble(value -> value[0]).toArray());
        return Arrays.stream(Status.values())
                .filter(each -> each.in(status))
                .flatMap(each -> raised.stream()
                        .filter(flag -> flag.bit() == each.bit())
                        .map(flag -> new Cause(each, flag.cause()))
                        .filter(cause -> !cause.description().isEmpty())
                        .distinct()
                        .limit(MOST_CAUSES))
                .toList();
    }

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            RequestFormulas formulas = request.get();
            List<Expr> tops = new ArrayList<>(formulas.outputs());
            tops.addAll(formulas.checks());
            Causes causes = new Causes(tops, formulas.shares());
            Executable code = new Executable(Program.compile(formulas.variables(), causes.formulas(), List.of()));
            double[][] inputs = new double[formulas.variables().size()][1];
            double[][] values = new double[code.program().outputs()][1];
            known = new Compiled(causes, inputs, values, new Machine(code, false, 1, inputs, values, Status.UNDEFINED));
            compiled = known;
        }
        return known;
    }
}
