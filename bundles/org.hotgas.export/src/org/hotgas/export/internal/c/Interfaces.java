package org.hotgas.export.internal.c;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.export.internal.c.Call.Argument;

/** Prints what a host sees of a call: its two functions, in C and in Fortran. */
record Interfaces(String gas, Call call) {
    private String name() {
        return gas + "_" + call.name();
    }

    private static String each(List<Argument> arguments, String separator, Function<Argument, String> text) {
        return arguments.stream().map(text).collect(Collectors.joining(separator));
    }

    private List<Argument> all() {
        return Stream.concat(call.inputs().stream(), call.outputs().stream()).toList();
    }

    private String batchSignature() {
        return "int " + name() + "(\n    int cells, int stride,\n    "
                + each(call.inputs(), "\n    ", a -> "const double *" + a.name() + ",") + "\n    "
                + each(call.outputs(), "\n    ", a -> "double *" + a.name() + ",") + "\n    int *status)";
    }

    private String cellSignature() {
        return "int " + name() + "_cell(\n    "
                + each(call.inputs(), "\n    ", a -> (a.isArray() ? "const double *" : "double ") + a.name() + ",")
                + "\n    " + each(call.outputs(), ",\n    ", a -> "double *" + a.name()) + ")";
    }

    private String macro() {
        return "HOTGAS_" + gas + "_HAS_" + call.name();
    }

    /** Keeps a file that an earlier export left, with the numbers of an earlier gas, out of a host. */
    String guard() {
        return "#ifndef " + macro() + "\n#error \"An earlier export left this file, and " + gas
                + ".h no longer has its call; delete it.\"\n#endif\n\n";
    }

    String declarations() {
        return "/*\n"
                + each(
                        all(),
                        "",
                        a -> (" * " + a.name() + (a.isArray() ? "[" + a.columns() + "]" : "") + "  " + a.note())
                                        .stripTrailing()
                                + "\n")
                + " */\n#define " + macro() + " 1\n" + batchSignature() + ";\n" + cellSignature() + ";\n\n";
    }

    /** They run the functions {@code many} and {@code one}. */
    String definitions() {
        String batchInputs = each(call.inputs(), ", ", Argument::name);
        String cellInputs = each(call.inputs(), ", ", a -> (a.isArray() ? "" : "&") + a.name());
        return "static const int sizes[] = {" + each(call.outputs(), ", ", a -> String.valueOf(a.columns())) + "};\n\n"
                + batchSignature()
                + body("many", call.width(), batchInputs, "drive(&p, w, cells, stride, in, out, status)") + "\n"
                + cellSignature() + body("one", 1, cellInputs, "drive_cell(&p, w, in, out)");
    }

    private String body(String function, int width, String inputs, String drive) {
        long size = (long) Math.max(1, call.program().columns()) * width;
        return "\n{\n    static const program p = {" + function + ", " + width + ", "
                + call.outputs().size() + ", sizes};\n"
                + "    const double *const in[] = {" + inputs + "};\n"
                + "    double *const out[] = {" + each(call.outputs(), ", ", Argument::name) + "};\n"
                + """
                #if 8 * %1$s <= HOTGAS_MOST_STACK
                    double w[%1$s]%2$s;
                    return %3$s;
                #else
                    double *w = malloc(%1$s * sizeof *w);
                    const int result = %3$s;
                    free(w);
                    return result;
                #endif
                }
                """.formatted(size, width > 1 ? " ALIGNED" : "", drive);
    }

    String fortran() {
        String names = each(all(), "", a -> "        " + a.name() + ", &\n");
        String batch = "    integer(c_int) function " + name() + "(cells, stride, &\n" + names + "        status) &\n"
                + binding(name())
                + "      integer(c_int), value :: cells, stride\n"
                + each(call.inputs(), "", a -> array("in", a, a.isArray() ? "(stride, *)" : "(*)"))
                + each(call.outputs(), "", a -> array("inout", a, a.isArray() ? "(stride, *)" : "(*)"))
                + "      integer(c_int), intent(inout) :: status(*)\n    end function\n\n";
        return batch + "    integer(c_int) function " + name() + "_cell( &\n" + names.replaceFirst(", &\n$", ") &\n")
                + binding(name() + "_cell")
                + each(
                        call.inputs(),
                        "",
                        a -> a.isArray() ? array("in", a, "(*)") : "      real(c_double), value :: " + a.name() + "\n")
                + each(call.outputs(), "", a -> array("out", a, a.isArray() ? "(*)" : "")) + "    end function\n\n";
    }

    private static String binding(String function) {
        return "        bind(c, name=\"" + function + "\")\n      import :: c_double, c_int\n";
    }

    private static String array(String intent, Argument argument, String shape) {
        return "      real(c_double), intent(" + intent + ") :: " + argument.name() + shape + "\n";
    }
}
