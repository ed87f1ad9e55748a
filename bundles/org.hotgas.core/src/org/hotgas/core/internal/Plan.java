package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Request;
import org.hotgas.engine.Executable;
import org.hotgas.engine.Machine;
import org.hotgas.formula.program.Program;

/** A request compiled for one gas: its columns and the program between them. */
record Plan(List<Column> inputs, List<Column> outputs, Executable code, Diagnosis diagnosis) {
    static Plan compile(BoundCase bound, ColumnIds ids, Request request) {
        List<Column> inputs = new ArrayList<>();
        StateInputs.resolve(request.inputs()).forEach(property -> inputs.addAll(ids.columns(property)));
        List<Column> outputs = request.outputs().stream()
                .flatMap(id -> ids.resolve(id, Location.NONE).stream())
                .distinct()
                .toList();
        Supplier<RequestFormulas> build = () -> RequestFormulas.of(bound, ids, request, inputs, outputs);
        RequestFormulas formulas = build.get();
        Program program =
                Program.compile(formulas.variables(), formulas.outputs(), formulas.checks(), formulas.shares());
        if (Machine.leastBytes(program) > Machine.MOST_BYTES) {
            throw new HotGasException("this request needs " + (Machine.leastBytes(program) >> 20)
                    + " MB of working memory for each thread, and the limit is " + (Machine.MOST_BYTES >> 20)
                    + " MB; ask for fewer properties at a time");
        }
        return new Plan(List.copyOf(inputs), outputs, new Executable(program), new Diagnosis(build));
    }
}
