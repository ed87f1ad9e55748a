package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Identity: exported code gives Java's values under any floating-point flags, in hosts that trap, flush subnormals or
 * round another way. {@code -Dhotgas.compilers="icx;icx -Ofast"} runs those commands instead, on all ten calls.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@EnabledOnOs(value = OS.LINUX, disabledReason = "the host sets its traps through glibc")
class HostCompilersTest {
    private static final String CHOSEN = System.getProperty("hotgas.compilers", "");
    private static final boolean X86 = System.getProperty("os.arch").equals("amd64");

    /** With -march=native there is fused multiply-add, and on x86 otherwise none. */
    private static final List<String> ANYWHERE = List.of(
            "gcc -O0 -ffast-math",
            "gcc -O1 -fassociative-math -fno-signed-zeros -fno-trapping-math",
            "gcc -O2 -funsafe-math-optimizations",
            "gcc -O2 -march=native -ffp-contract=fast -ffinite-math-only -freciprocal-math",
            "gcc -Ofast -march=native -flto",
            "clang -O0 -march=native",
            "clang -O2 -march=native -ffp-contract=off");

    private static final List<String> ON_X86 = List.of(
            "gcc -O2 -mfpmath=387",
            "gcc -O1 -std=c99 -mfpmath=387 -mno-ieee-fp",
            "clang -O1 -fno-honor-nans -fapprox-func -freciprocal-math",
            "clang -O2 -funsafe-math-optimizations",
            // What icx does by default.
            "clang -O2 -march=native -ffast-math -fhonor-nans -fhonor-infinities",
            "clang -O3 -ffast-math",
            "clang -Ofast -march=native");

    private static final List<String> ENVIRONMENTS =
            List.of("start", "flagged", "flushing", "trapping", "upward", "mixed");

    /** Pairs of p and T: three in the table's range, and then those outside it. */
    private static final double[] STATES = {
        1e5, 2500, 123_456, 2718, 2e5, 3000, 0, 2500, -1, 2500, Double.NaN, 2500, 1e5, Double.NaN, 1e-310, 1e300
    };

    /** The flags act on the templates, and this air compiles in a third of the time of air11. */
    private final Gas gas = Gases.of("gupta-air11-smooth");

    private final List<HostCalls> calls = HostCalls.USUAL.stream()
            .filter(line -> !CHOSEN.isEmpty() || line.matches("(state|sources|transport|state_2t) .*"))
            .map(line -> HostCalls.of(gas, line))
            .toList();
    private final List<HostCells> cells = new ArrayList<>();
    private Path folder = Path.of("");

    @BeforeAll
    void export(@TempDir Path shared) throws Exception {
        folder = shared;
        Tools.require("gcc");
        Gases.HOT_GAS.export(gas, "c", Map.of("name", "gas"), folder.resolve("gas"), line -> {});
        Set<Boolean> tabled = new HashSet<>();
        for (String line : HostCalls.USUAL) {
            HostCalls call = HostCalls.of(gas, line);
            Path file = folder.resolve("gas/" + call.name() + ".c");
            if (calls.contains(call)) {
                tabled.add(Files.readString(file).contains("run_table("));
            } else {
                Files.delete(file);
            }
        }
        assertEquals(Set.of(true, false), tabled, "both kinds of code must run");
        Map<String, String> table = Map.of("name", "gas", "p", "1:2bar", "T", "2000:3000", "properties", "h,X_N+");
        Gases.HOT_GAS.export(gas, "table", table, folder.resolve("table"), line -> {});
        cells.add(new HostCells(gas, calls, 20_000, folder.resolve("in")));
        ByteBuffer states = ByteBuffer.allocate(STATES.length * Double.BYTES).order(ByteOrder.nativeOrder());
        Arrays.stream(STATES).forEach(states::putDouble);
        Files.write(folder.resolve("states"), states.array());
        try (InputStream host = getClass().getResourceAsStream("floating-host.c")) {
            Files.copy(host, folder.resolve("host.c"));
        }
        Files.writeString(
                folder.resolve("calls.inc"), calls.stream().map(HostCalls::c).collect(Collectors.joining()));
        // The reader at its plainest, which TableExportTest compares with Java.
        shell(
                "gcc -c gas/*.c table/*.c; mkdir plain; mv *.o plain; gcc host.c plain/*.o -lm -o host; ./host; mv start.rows plain");
    }

    private String shell(String command) throws Exception {
        return Tools.run(folder, "sh", "-ec", "rm -f *.o *.out *.rows; " + command);
    }

    static Stream<String> commands() {
        return CHOSEN.isEmpty()
                ? Stream.concat(ANYWHERE.stream(), X86 ? ON_X86.stream() : Stream.of())
                : Stream.of(CHOSEN.split(";"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anyFlagsGiveJavasValues(String command) throws Exception {
        Tools.require(command.split(" ")[0]);
        shell(command + " -Wall -Wextra -Werror -Wno-deprecated host.c gas/*.c table/*.c -lm -o host; ./host");
        compareAll();
    }

    @Test
    void aFastHostCannotInlineItsFlagsIntoOurCode() throws Exception {
        shell("gcc -O2 -flto -c gas/*.c table/*.c; gcc -Ofast -flto host.c *.o -lm -o host; ./host");
        compareAll();
    }

    /** Very large calls take this path by default. */
    @Test
    void workingColumnsMayComeFromTheHeap() throws Exception {
        shell("gcc -DHOTGAS_MOST_STACK=0 -Werror=stack-usage=16384 -fsanitize=address -c gas/*.c table/*.c;"
                + " gcc -fsanitize=address host.c *.o -lm -o host; ./host");
        compareAll();
    }

    /** MSVC has no restrict in its default mode, and neither has C++. */
    @Test
    void restrictHasMicrosoftsSpellingForMsvc() throws Exception {
        Tools.require("g++");
        assertEquals("", shell("g++ -x c++ -D_MSC_VER=1900 -w -fsyntax-only gas/gas_state_2t.c"));
    }

    @Test
    void aFastFortranHostMayTrapEverything() throws Exception {
        Tools.require("gfortran");
        Files.writeString(folder.resolve("host.f90"), """
                program host
                use gas
                use gas_table_reader
                type(gas_table) :: table
                real(8) :: state(2), row(2)
                integer :: k, code
                open (10, file='in', access='stream')
                open (11, file='fortran.out', access='stream')
                %s
                open (12, file='states', access='stream')
                open (13, file='fortran.rows', access='stream')
                if (table%%open('table/gas.table') /= gas_table_ok) error stop 1
                do k = 1, %d
                  read (12) state
                  code = table%%at(state(1), state(2), row)
                  write (13) row, real(code, 8)
                end do
                stop
                end program
                """.formatted(
                        calls.stream().map(HostCalls::fortran).collect(Collectors.joining()), STATES.length / 2));
        // At "stop", the program would name each flag that is raised.
        for (String flags : List.of("-ffpe-trap=invalid,zero,overflow,underflow,inexact", "-ffpe-summary=all")) {
            assertEquals(
                    "",
                    shell("gfortran -Ofast " + flags + " gas/*.f90 table/*.f90 host.f90 plain/*.o -o host; ./host"));
            compare("fortran");
        }
    }

    @Test
    void whatNoPragmaUndoesIsRefused() throws Exception {
        Tools.require("clang");
        List<String> commands = new ArrayList<>(List.of("gcc -fsingle-precision-constant"));
        // Without the name of its compiler, the code has no pragma.
        for (String flags :
                List.of("-ffast-math", "-fno-honor-nans", "-fno-honor-infinities", "-funsafe-math-optimizations")) {
            commands.add("clang -O1 -U__clang__ " + flags);
        }
        for (String command : commands) {
            for (String file : List.of("gas/gas_state_2t.c", "table/gas_table.c")) {
                String printed = shell("! " + command + " -c " + file + " -o refused.o");
                assertTrue(printed.matches("(?s).*error: [^\n]*HotGas.needs.IEEE.754.*"), command + "\n" + printed);
            }
        }
    }

    @Test
    void bothLanguagesHaveJavasBitsAndFailures() throws Exception {
        Tools.require("gfortran");
        StringBuilder c = new StringBuilder("#include <stdio.h>\n#include \"gas/gas.h\"\nint main(void) {\n");
        StringBuilder fortran = new StringBuilder("use gas\n");
        StringBuilder expected = new StringBuilder();
        for (Status each : Status.values()) {
            c.append("printf(\"%d\\n\", HOTGAS_" + each.name() + ");\n");
            fortran.append("print '(i0)', gas_" + each.name() + "\n");
            expected.append(each.bit() + "\n");
        }
        for (int status = 0; status < 512; status++) {
            expected.append(Status.failed(status) ? "1\n" : "0\n");
        }
        Files.writeString(
                folder.resolve("bits.c"),
                c + "for (int s = 0; s < 512; s++) printf(\"%d\\n\", HOTGAS_FAILED(s));\n}\n");
        Files.writeString(
                folder.resolve("bits.f90"),
                fortran + "print '(i0)', merge(1, 0, gas_failed([(k, k = 0, 511)]))\nend\n");
        assertEquals(expected.toString(), shell("gcc bits.c -o bits; ./bits"));
        assertEquals(expected.toString(), shell("gfortran gas/gas.f90 bits.f90 -o bits; ./bits"));
    }

    private void compareAll() throws IOException {
        for (String environment : ENVIRONMENTS) {
            compare(environment);
        }
    }

    private void compare(String environment) throws IOException {
        cells.get(0).compare(folder.resolve(environment + ".out"));
        DoubleBuffer plain = HostCells.read(folder.resolve("plain/start.rows"));
        DoubleBuffer rows = HostCells.read(folder.resolve(environment + ".rows"));
        assertEquals(3 * STATES.length / 2, rows.limit());
        for (int k = 0; k < rows.limit(); k++) {
            boolean inside = k < 9;
            double expected = k % 3 == 2 ? (inside ? 0 : 1) : inside ? plain.get(k) : Double.NaN;
            assertEquals(expected, rows.get(k), inside ? 1e-10 * Math.abs(expected) : 0, environment + ": table, " + k);
        }
    }
}
