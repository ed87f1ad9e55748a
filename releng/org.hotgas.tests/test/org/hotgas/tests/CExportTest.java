package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Identity: generated C, called from C and from Fortran, gives what Java gives. */
class CExportTest {
    private static final String STRICT = "-Wall -Wextra -Werror -pedantic";
    private static final String SANITIZED =
            "gcc -std=c99 " + STRICT + " -fsanitize=address,undefined -fno-sanitize-recover=all";

    @TempDir
    Path folder;

    private void export(Gas gas, Map<String, String> options) {
        Gases.HOT_GAS.export(gas, "c", options, folder.resolve("gas"), line -> {});
    }

    private String shell(String command) throws Exception {
        return Tools.run(folder, "sh", "-ec", command);
    }

    @ParameterizedTest
    @ValueSource(strings = {"air11", "air7", "gri30"})
    void bothLanguagesMatchJava(String name) throws Exception {
        Tools.require("gcc", "gfortran", "cmake", "make");
        boolean flame = name.equals("gri30");
        Gas gas = Gases.of(flame ? Shared.file("imports/cantera/gri30.yaml").toString() : name);
        List<String> lines = name.equals("air7") ? HostCalls.USUAL.subList(5, 10) : HostCalls.USUAL.subList(0, 5);
        String chosen = lines.stream().map(line -> line.split(" ")[0]).collect(Collectors.joining(","));
        export(gas, flame ? Map.of("name", "gas") : Map.of("name", "gas", "calls", chosen));
        List<HostCalls> calls =
                lines.stream().map(line -> HostCalls.of(gas, line)).toList();
        HostCells cells = new HostCells(gas, calls, flame ? 3000 : 20_000, folder.resolve("in"));
        Files.writeString(
                folder.resolve("host.c"),
                "#include <stdio.h>\n#include \"gas/gas.h\"\nint main(void) {\nFILE *from = fopen(\"in\", \"rb\"), *to = fopen(\"out\", \"wb\");\n"
                        + calls.stream().map(HostCalls::c).collect(Collectors.joining())
                        + "return fclose(from) | fclose(to);\n}\n");
        Files.writeString(
                folder.resolve("host.f90"),
                "program host\nuse gas\nopen (10, file='in', access='stream')\nopen (11, file='out', access='stream', status='replace')\n"
                        + calls.stream().map(HostCalls::fortran).collect(Collectors.joining()) + "end program\n");
        Files.writeString(folder.resolve("CMakeLists.txt"), """
                cmake_minimum_required(VERSION 3.16)
                project(host C Fortran)
                add_subdirectory(gas)
                add_executable(host host.f90)
                target_link_libraries(host gas_fortran)
                """);
        shell(SANITIZED + " host.c gas/*.c -lm -o host; ./host");
        cells.compare(folder.resolve("out"));
        shell("CFLAGS='-Ofast -fsingle-precision-constant " + STRICT
                + "' FFLAGS='-Wall -Werror -std=f2008' cmake -B build; cmake --build build -j 2; build/host");
        cells.compare(folder.resolve("out"));
    }

    @Test
    void namesStayData() throws Exception {
        Tools.require("gcc", "gfortran");
        String hostile = "*/\"??/\\\u00e9');#%s@calls@";
        String species = Potentials.species(hostile.replace("'", "&apos;"));
        Path file = Path.of(Potentials.write(folder, species, Potentials.species("n2"), Potentials.species("N2")));
        Gas gas =
                Gases.HOT_GAS.gas(Files.move(file, folder.resolve("1 ); #.xml")).toString());
        export(gas, Map.of("inputs", "T,p,X", "properties", "species_cp_n2,species_cp_N2,species_h,molar_mass"));
        Files.writeString(
                folder.resolve("host.c"),
                "#include <stdio.h>\n#include \"gas/gas_1.h\"\nint main(void) { return fputs(gas_1_species_name(0), stdout) < 0 || gas_1_species_index(\"N2\") != 2; }\n");
        assertEquals(
                hostile, shell(SANITIZED + " host.c gas/*.c -lm -o host; gfortran -Wall -Werror -c gas/*.f90; ./host"));
    }

    @Test
    void theHeaderGivesOrderAndPowers() throws Exception {
        Gas gas = Gases.of("air5");
        export(gas, Map.of("inputs", "T,p,Y", "properties", "kf"));
        String header = Files.readString(folder.resolve("gas/air5.h"));
        assertTrue(header.contains("(m3/mol)^(n-1)/s"));
        assertTrue(
                header.contains(" * 4  \"" + gas.definition().species().get(4).name() + "\"\n"));
    }

    @Test
    void aStrideBelowTheCellsIsRefusedAndNothingWritten() throws Exception {
        Tools.require("gcc");
        export(Gases.of("air5"), Map.of("name", "gas", "calls", "energy"));
        Files.writeString(folder.resolve("host.c"), """
                #include <stdio.h>
                #include "gas/gas.h"
                int main(void) {
                    double rho[10] = {1, 1}, T[2] = {300, 300}, e[2], p[2];
                    int status[2];
                    for (int stride = -1; stride <= 2; stride++) {
                        p[1] = -1;
                        int flagged = gas_energy(2, stride, rho, T, e, p, status);
                        printf("%d%d%d%d ", flagged, status[0], status[1], p[1] > 0);
                    }
                }
                """);
        assertEquals(
                "2880 2880 2880 0001",
                shell(SANITIZED + " host.c gas/*.c -lm -o host; ./host").strip());
    }

    @Test
    void theHeaderGivesTheModelsAndTheReportTheSlowCalls() throws Exception {
        List<String> report = new ArrayList<>();
        Gases.HOT_GAS.export(Gases.of("park-air11"), "c", Map.of("name", "gas"), folder, report::add);
        String header = Files.readString(folder.resolve("gas.h"));
        assertTrue(
                header.matches("(?s).*Case park-air11, with [^\\n]*mixing=chapman-enskog.* h = 0 at 298.15 K.*"),
                header);
        List<String> tabled = new ArrayList<>();
        for (String line : HostCalls.USUAL) {
            String call = line.split(" ")[0];
            if (Files.readString(folder.resolve("gas_" + call + ".c")).contains("run_table(")) {
                tabled.add(call);
            }
        }
        assertEquals(1, report.size());
        assertTrue(report.get(0).endsWith("from tables: " + String.join(", ", tabled)), report.get(0));
    }

    /** A table takes several times as long. */
    @ParameterizedTest
    @ValueSource(strings = {"air5", "air11", "park-air11"})
    void theCallsOfAirAtOneTemperatureAreArithmetic(String name) throws Exception {
        export(Gases.of(name), Map.of("name", "gas"));
        for (String call : List.of("state", "energy", "sources", "transport", "jacobian")) {
            assertFalse(
                    Files.readString(folder.resolve("gas/gas_" + call + ".c")).contains("run_table("), call);
        }
    }

    @Test
    void anEarlierGasCannotBeLinked() throws Exception {
        Tools.require("gcc");
        export(Gases.of("air7"), Map.of("name", "gas", "calls", "sources"));
        shell("cp -r gas project");
        export(Gases.of("air5"), Map.of("name", "gas", "calls", "energy"));
        assertTrue(
                shell("cp gas/* project; cd project; gcc -fsyntax-only gas_energy.c; ! gcc -fsyntax-only gas_sources.c")
                        .contains("An earlier export left this file"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"math", "String", "m", "all"})
    void aNameOfTheSystemIsRefused(String name) {
        assertTrue(assertThrows(HotGasException.class, () -> export(Gases.of("air5"), Map.of("name", name)))
                .getMessage()
                .contains("give another with --name"));
    }

    @Test
    void anEquilibriumIsRefused() {
        assertTrue(assertThrows(HotGasException.class, () -> export(Gases.of("air5"), Map.of("equilibrium", "true")))
                .getMessage()
                .contains("--to table"));
        assertFalse(Files.exists(folder.resolve("gas")));
    }

    @Test
    void onlyAnEarlierExportIsOverwritten() throws Exception {
        Map<String, String> options = Map.of("calls", "energy");
        export(Gases.of("air5"), options);
        export(Gases.of("air5"), options);
        Path mine = Files.writeString(folder.resolve("gas/CMakeLists.txt"), "mine");
        assertTrue(assertThrows(HotGasException.class, () -> export(Gases.of("air7"), options))
                .getMessage()
                .contains("CMakeLists.txt is there already"));
        assertEquals("mine", Files.readString(mine));
        try (Stream<Path> files = Files.list(folder.resolve("gas"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.getFileName().toString().matches("air7.*|.*part"))
                            .toList());
        }
    }
}
