package org.hotgas.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;

/**
 * One generated call, and the text of hosts that make it. They read the inputs' columns from a stream of doubles, and
 * write the outputs' columns and the statuses: first from one batch, and then from a call for each cell.
 */
record HostCalls(Gas gas, String name, List<String> inputs, List<String> outputs) {
    /** No multiple of a block. */
    static final int CELLS = 37;

    /** Hosts are written against these. */
    static final List<String> USUAL = List.of(
            "state partial_density,e,T_guess T,p,cv,sound_speed",
            "energy partial_density,T e,p",
            "sources partial_density,T production",
            "transport partial_density,T viscosity,conductivity,diffusion,species_h",
            "jacobian partial_density,T production,d(production)/d(partial_density),d(production)/d(T),d(e)/d(partial_density),d(e)/d(T)",
            "state_2t partial_density,e,ev,Tv_guess T,Tv,p,cv_tr,cv_ve,sound_speed",
            "energy_2t partial_density,T,Tv e,ev,p",
            "sources_2t partial_density,T,Tv production,energy_exchange",
            "transport_2t partial_density,T,Tv viscosity,conductivity_tr,conductivity_ve,diffusion,species_h,species_ev",
            "jacobian_2t partial_density,T,Tv production,energy_exchange,d(production)/d(partial_density),d(production)/d(T),d(production)/d(Tv),"
                    + "d(energy_exchange)/d(partial_density),d(energy_exchange)/d(T),d(energy_exchange)/d(Tv),d(e)/d(partial_density),d(ev)/d(partial_density)");

    static HostCalls of(Gas gas, String line) {
        String[] parts = line.split(" ");
        return new HostCalls(gas, "gas_" + parts[0], List.of(parts[1].split(",")), List.of(parts[2].split(",")));
    }

    private int size(String id) {
        return id.endsWith("_guess") ? 1 : gas.columns(id).size();
    }

    private int before(List<String> ids, int count) {
        return ids.subList(0, count).stream().mapToInt(this::size).sum();
    }

    private int ins() {
        return before(inputs, inputs.size());
    }

    int outs() {
        return before(outputs, outputs.size());
    }

    private static String each(List<String> ids, String separator, IntFunction<String> text) {
        return IntStream.range(0, ids.size()).mapToObj(text).collect(Collectors.joining(separator));
    }

    String c() {
        String batch = each(inputs, ", ", k -> "in[" + before(inputs, k) + "]") + ", "
                + each(outputs, ", ", k -> "out[" + before(outputs, k) + "]");
        String cell = each(inputs, ", ", k -> (size(inputs.get(k)) > 1 ? "&" : "") + "x[" + before(inputs, k) + "]")
                + ", " + each(outputs, ", ", k -> "&y[" + before(outputs, k) + "]");
        return """
                {
                    enum { INS = %d, OUTS = %d, N = %d };
                    static double in[INS][N], out[OUTS + 1][N], x[INS], y[OUTS];
                    int status[N];
                    if (fread(in, sizeof in, 1, from) != 1) return 1;
                    %s(N, N, %s, status);
                    for (int c = 0; c < N; c++) out[OUTS][c] = status[c];
                    fwrite(out, sizeof out, 1, to);
                    for (int c = 0; c < N; c++) {
                        for (int k = 0; k < INS; k++) x[k] = in[k][c];
                        out[OUTS][c] = %s_cell(%s);
                        for (int k = 0; k < OUTS; k++) out[k][c] = y[k];
                    }
                    fwrite(out, sizeof out, 1, to);
                }
                """.formatted(ins(), outs(), CELLS, name, batch, name, cell);
    }

    /** Its arrays are longer than the batch, so the stride counts. */
    String fortran() {
        List<String> batch = new ArrayList<>();
        List<String> cell = new ArrayList<>();
        for (int k = 0; k < inputs.size(); k++) {
            batch.add("a(1, " + (before(inputs, k) + 1) + ")");
            cell.add("x(" + (before(inputs, k) + 1) + ")");
        }
        for (int k = 0; k < outputs.size(); k++) {
            batch.add("b(1, " + (before(outputs, k) + 1) + ")");
            cell.add("y(" + (before(outputs, k) + 1) + ")");
        }
        return """
                block
                  integer, parameter :: ins = %d, outs = %d, n = %d
                  real(8), save :: a(n + 3, ins), b(n + 3, outs), x(ins), y(outs)
                  integer :: status(n), c
                  read (10) a(1:n, :)
                  c = %s(n, n + 3, %s, status)
                  write (11) b(1:n, :), real(status, 8)
                  do c = 1, n
                    x = a(c, :)
                    status(c) = %s_cell(%s)
                    b(c, :) = y
                  end do
                  write (11) b(1:n, :), real(status, 8)
                end block
                """.formatted(ins(), outs(), CELLS, name, String.join(", &\n", batch), name, String.join(", &\n", cell));
    }
}
