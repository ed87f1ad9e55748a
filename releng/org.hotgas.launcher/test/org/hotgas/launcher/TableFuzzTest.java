package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.text.Fractions;
import org.hotgas.api.text.NameList;
import org.hotgas.api.text.Sweep;
import org.hotgas.api.text.SweepParser;
import org.hotgas.cli.internal.states.Chunk;
import org.hotgas.cli.internal.states.Grid;
import org.hotgas.cli.internal.states.Inputs;
import org.hotgas.cli.internal.states.StateTable;
import org.hotgas.cli.internal.states.States;
import org.hotgas.report.table.Measured;
import org.hotgas.report.table.PointTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged tables and options. Each meets its reader, and a share of those taken go on through the whole command. */
class TableFuzzTest {
    private static final int COUNT = 2000;
    private static final int ROWS = 64;
    private static final Map<String, String> UNITS =
            Map.of("T", "K", "Tv", "K", "p", "Pa", "rho", "kg/m3", "e", "J/kg", "s", "J/(kg K)");

    private final Gas gas = HotGas.load().gas("air5");
    private final List<String> species = gas.definition().speciesNames();
    private final Map<Inputs, Batch> batches = new HashMap<>();
    private final Map<List<Object>, Batch> checks = new HashMap<>();

    @TempDir
    Path folder;

    @Test
    void stateTables() throws Exception {
        List<byte[]> samples = List.of(
                "id,T [K],p (atm),Y_N2,Y_O2\n\"a,\"\"b\"\"\nc\",300.5,1e-3,0.75,0.25\n# note\n=c,4D3,2,1,0\n,NaN,,1,0\n"
                        .getBytes(UTF_8),
                "Run 7\r\nsep=;\r\nx;t;P;x_n2 [%];x_n [%]\r\nmm;\u00b0C;kPa;;\r\n1;20,5;1,500;79;21\r\n;;\r\n2;900;2;50;50\r\n"
                        .getBytes(ISO_8859_1),
                "# solver\n# e [kJ/kg]  Tv/K rho_N2 rho_O grad_X_N2\n--- ---\n 1.5+003 300 .1 1.5-100 0\n 9e3 2000 1 2 -1\n"
                        .getBytes(UTF_8),
                ("TITLE = \"a\"\nVARIABLES = \"x\", \"Temperature\"\n\"p [bar]\"\nZONE T=\"a\", N=3, E=1, ZONETYPE=FETRIANGLE\n"
                                + "VARLOCATION=([2-3]=CELLCENTERED)\n3*0.5 300\n1\n1 2 3\n"
                                + "ZONE I=3, F=POINT, VARSHARELIST=([1]=1) PASSIVEVARLIST=[3]\n400\n2*500\n")
                        .getBytes(UTF_8),
                "nodenumber, pressure, temperature, density, n2, molef-n2\n1, 1.0E+05, 3.0E+02, 1.12, 1, 1\n"
                        .getBytes(UTF_8),
                "rho | s [J/(kg K)] | y_plus\n0.1 | 9000 | 1\n0.01 | 12000 | inf\n".getBytes(UTF_8),
                "h\tp\tnote\n1e6\t101325\tD\u00fcse\n2e6\t1e5\t\n".getBytes(UTF_16));
        Fuzzer.run("states", samples, COUNT, input -> {
            readStates(input);
            if (isOneIn(50, input)) {
                String format = pick(input, List.of("csv", "json", "table"));
                Path table = Files.write(folder.resolve("t.csv"), input);
                command(
                        new byte[0],
                        List.of("eval", "air5", "--states=" + table, "--properties=T,h,X", "--format=" + format));
            }
        });
    }

    private void readStates(byte[] input) throws IOException {
        Grid grid = new Grid(new Parameters(Map.of(), Location.NONE), species, note -> {});
        StateTable.Options options = StateTable.Options.NONE;
        States states = States.of(
                new StateTable("t.csv", new ByteArrayInputStream(input), species, grid, options, note -> {}),
                grid,
                OptionalLong.empty());
        List<String[]> texts =
                states.texts().stream().map(text -> new String[ROWS]).toList();
        for (Chunk chunk = states.next(ROWS, 1 << 20); chunk != null; chunk = states.next(ROWS, 1 << 20)) {
            Batch batch =
                    batches.computeIfAbsent(chunk.inputs(), given -> gas.newBatch(ROWS, given.request(List.of("cp"))));
            chunk.fill(batch, texts);
            batch.evaluate(chunk.count());
            chunk.crossCheck(
                    batch,
                    (inputs, outputs) -> checks.computeIfAbsent(
                            List.of(inputs, outputs), key -> gas.newBatch(ROWS, inputs.request(outputs))));
        }
    }

    @Test
    void fitTables() throws Exception {
        List<byte[]> samples = List.of(
                Files.readAllBytes(Run.ROOT.resolve("docs/examples/carbon-dioxide.csv")),
                ("Nitrogen\r\nTemp;\u00b5;Therm. Cond.;by\r\n\u00b0C;uP;mW/(m K);\r\n100;211,5;31,0;\"a;b\"\r\n0;166;24;\r\n"
                                + "0;166;24;\r\n200;251;;c\r\n400;318;49,3;d\r\n600;378;60;e\r\n")
                        .getBytes(ISO_8859_1),
                "# T Cp/R\n298.15 3.503\n5D2 3.558\n7e2 3.699\n1000 3.933\n1500 4.191\n2000 4.326\n".getBytes(UTF_8),
                "T/K\tcp (kJ/kg/K)\n300\t1.04\n600\t1.075\n900\t1.146\n1200\t1.204\n1500\t1.244\n".getBytes(UTF_16));
        Fuzzer.run("fit", samples, COUNT, input -> {
            PointTable table = new PointTable("t.csv", new ByteArrayInputStream(input), Optional.empty(), note -> {});
            table.properties().forEach(what -> table.points(what, Optional.of(0.028)));
            if (isOneIn(50, input)) {
                Measured what = pick(input, table.properties());
                String form = what == Measured.CP
                        ? pick(input, List.of("nasa7", "spline")) + " --M 28 --h0 0 --s0 191J/mol/K --p0 1bar"
                        : pick(input, List.of("sutherland", "blottner", "spline", "blottner --joins 500"));
                command(input, "fit - --property " + what.id() + " --form " + form);
            }
        });
    }

    /** A line holds an option's name and its value. */
    @Test
    void options() throws Exception {
        List<byte[]> samples = Stream.of(
                        "T 300,1000:2000:500\np 1e2:1e6:log3\nX N2:0.79,\"O2\":2.1D-1\nproperties T,X_N2,d(p)/d(T)",
                        "T 20\u00b0C:100degC:40degC\nrho 1 g/cm\u00b3,2kg m^-3\nY N2:3 O:1\nproperties \"cp\",d(h)/d(Y)",
                        "e -5e4,1 (cm**2.5/s)2 cm-3\np 0.1,1atm\nTv 9e3:3e3:-3e3\nX N2\nproperties production_O,ev",
                        "s 9:10:1kJ/kg/K\np 1 N/(mm\u00b7m),7 Torr\nproperties d(T)/d(s),species_h_NO")
                .map(text -> text.getBytes(UTF_8))
                .toList();
        Fuzzer.run("options", samples, COUNT, input -> {
            List<String> args = new ArrayList<>(List.of("eval", "air5", "--threads=1"));
            double states = 1;
            for (String line : new String(input, UTF_8).split("\n")) {
                String[] parts = line.split(" ", 2);
                states *= readOption(parts[0], parts[parts.length - 1]);
                args.add("--" + parts[0] + "=" + parts[parts.length - 1]);
            }
            if (states < 1000 && isOneIn(30, input)) {
                command(new byte[0], args);
            }
        });
    }

    /** Returns how many states it makes. */
    private long readOption(String name, String text) {
        Location option = new Location("--" + name, 0);
        try {
            if (UNITS.containsKey(name)) {
                Sweep sweep = SweepParser.parse(text, UNITS.getOrDefault(name, ""));
                Stream.of(0L, sweep.size() / 2, sweep.size() - 1)
                        .forEach(index -> assertTrue(Double.isFinite(sweep.value(index))));
                return sweep.size();
            }
            switch (name) {
                case "X", "Y" ->
                    assertEquals(
                            1,
                            Arrays.stream(Fractions.parse(text, species, note -> {}))
                                    .sum(),
                            1e-12);
                case "properties" -> NameList.split(text).forEach(gas::columns);
                default -> throw new HotGasException("unknown option");
            }
            return 1;
        } catch (HotGasException | IllegalArgumentException e) {
            // The words of a NumberFormatException are not for a user.
            assertFalse(e instanceof NumberFormatException, e.toString());
            throw new HotGasException(option, e.getMessage());
        }
    }

    private void command(byte[] input, String words) throws IOException {
        command(input, List.of(words.split(" ")));
    }

    private void command(byte[] input, List<String> args) throws IOException {
        Path plot = folder.resolve("plot.svg");
        Run run = Run.withBytes(
                input, Stream.concat(args.stream(), Stream.of("--plot=" + plot)).toList());
        if (run.exit() > 2) {
            // The fuzzer tells findings apart by the first frame of ours, which must be the fault's and not this one.
            IllegalStateException fault = new IllegalStateException(run.err());
            fault.setStackTrace(run.err()
                    .lines()
                    .filter(line -> line.startsWith("\tat org.hotgas"))
                    .map(line -> new StackTraceElement(line.substring("\tat ".length()), "", null, -1))
                    .toArray(StackTraceElement[]::new));
            throw fault;
        }
        if (run.exit() == 2) {
            assertEquals("", run.out());
        }
    }

    /** By the content, so that a kept input goes the same way again. */
    private static boolean isOneIn(int count, byte[] input) {
        return new SplittableRandom(Arrays.hashCode(input)).nextInt(count) == 0;
    }

    private static <T> T pick(byte[] input, List<T> choices) {
        return choices.get(Math.floorMod(Arrays.hashCode(input), choices.size()));
    }
}
