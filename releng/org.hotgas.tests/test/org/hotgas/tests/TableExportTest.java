package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Identities: the C and Fortran readers of a table give Java's equilibrium, to the error that the export reports. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TableExportTest {
    private static final int STATES = 300;
    private static final String C_HOST = """
            #include <stdio.h>
            #include "gas_table.h"
            int main(int count, char **words) {
                gas_table *table;
                double x, y, values[16];
                for (int k = 2; words[1][0] == '-' && k < count; k++) {
                    printf("%d\\n", gas_table_open(words[k], &table));
                    gas_table_close(table);
                }
                if (words[1][0] == '-') return 0;
                if (gas_table_open(words[1], &table)) return 1;
                FILE *states = fopen("states", "r");
                while (fscanf(states, "%lf %lf", &x, &y) == 2) {
                    printf("%d", gas_table_at(table, x, y, values));
                    for (int k = 2; k < count; k++) {
                        int c = gas_table_column(table, words[k]);
                        printf(" %.17e %.17e %.17e", values[c], gas_table_error(table, c), gas_table_floor(table, c));
                    }
                    puts("");
                }
                fclose(states);
                gas_table_close(table);
            }
            """;
    private static final String FORTRAN_HOST = """
            program host
              use gas_table_reader
              implicit none
              type(gas_table) :: table
              character(200) :: word
              double precision :: x, y, values(16)
              integer :: k, n, status, c(16)
              if (table%open('absent') /= gas_table_unreadable) error stop 1
              call get_command_argument(1, word)
              if (table%open(word) /= gas_table_ok) error stop 2
              if (table%at(table%from(1), table%to(2), values(1:0)) /= gas_table_wrong_size) error stop 3
              if (table%at(table%from(1), table%to(2), values) /= gas_table_ok) error stop 4
              if (table%input('rho') + table%input('p') /= 1 .or. table%column('absent') /= 0) error stop 5
              n = command_argument_count() - 1
              do k = 1, n
                call get_command_argument(k + 1, word)
                c(k) = table%column(word)
              end do
              open (10, file='states')
              do
                read (10, *, iostat=status) x, y
                if (status /= 0) exit
                status = table%at(x, y, values)
                print '(i1, *(es27.17e3))', status, (values(c(k)), table%error(c(k)), table%floor(c(k)), k = 1, n)
              end do
              call table%close()
            end program
            """;

    private Path folder = Path.of("");

    @BeforeAll
    void compile(@TempDir Path shared) throws IOException, InterruptedException {
        folder = shared;
        Tools.require("gcc", "gfortran");
        export(Gases.of("air5"), "small", "p=1:2atm T=300:400 properties=rho");
        Files.writeString(folder.resolve("host.c"), C_HOST);
        Files.writeString(folder.resolve("host.f90"), FORTRAN_HOST);
        String flags = " -pedantic -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all ";
        for (String command : List.of(
                "gcc -std=c99" + flags + "-c small/gas_table.c",
                "gcc -std=c99" + flags + "-Ismall host.c gas_table.o -lm -o c-host",
                "gfortran -std=f2008" + flags + "small/gas_table_reader.f90 host.f90 gas_table.o -o fortran-host")) {
            Tools.run(folder, command.split(" "));
        }
    }

    private List<String> export(Gas gas, String into, String words) {
        Map<String, String> options = new HashMap<>(Map.of("name", "gas", "equilibrium", "true"));
        Arrays.stream(words.split(" ")).forEach(word -> options.put(word.split("=")[0], word.split("=")[1]));
        List<String> report = new ArrayList<>();
        Gases.HOT_GAS.export(gas, "table", options, folder.resolve(into), report::add);
        return report;
    }

    private List<String> run(String host, String first, List<String> rest) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(folder.resolve(host).toString(), first));
        command.addAll(rest);
        return Tools.run(folder, command.toArray(String[]::new)).lines().toList();
    }

    /** The box holds the ends of both ranges, and the feed is one species, or empty for the case's own. */
    private void check(Gas gas, List<String> inputs, double[] box, String feed, List<String> ids, double wanted)
            throws IOException, InterruptedException {
        List<String> report = export(
                gas,
                "checked",
                "%s=%s:%s %s=%s:%s properties=%s error=%s%s"
                        .formatted(
                                inputs.get(0),
                                box[0],
                                box[1],
                                inputs.get(1),
                                box[2],
                                box[3],
                                String.join(",", ids),
                                wanted,
                                feed.isEmpty() ? "" : " X=" + feed + ":1"));
        Batch batch = gas.newBatch(STATES, Request.ofIds(inputs, ids).atEquilibrium());
        if (!feed.isEmpty()) {
            Arrays.fill(batch.input("X_" + feed), 1);
        }
        double[] x = batch.input(inputs.get(0));
        double[] y = batch.input(inputs.get(1));
        SplittableRandom random = new SplittableRandom(10);
        StringBuilder states = new StringBuilder();
        for (int c = 0; c < STATES; c++) {
            x[c] = box[0] * Math.pow(box[1] / box[0], random.nextDouble());
            y[c] = random.nextDouble(box[2], box[3]);
            states.append(x[c] + " " + y[c] + "\n");
        }
        batch.evaluate(STATES);
        states.append(Math.nextDown(box[0]) + " " + box[2] + "\n" + box[0] + " " + Math.nextUp(box[3]) + "\nNaN 1\n");
        Files.writeString(folder.resolve("states"), states);
        for (String host : List.of("c-host", "fortran-host")) {
            List<String> lines = run(host, "checked/gas.table", ids);
            assertEquals(STATES + 3, lines.size());
            lines.subList(STATES, STATES + 3).forEach(line -> assertTrue(line.matches("(?i)1 +nan .*"), line));
            for (int c = 0; c < STATES; c++) {
                double[] row = Arrays.stream(lines.get(c).split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                assertEquals(0, row[0]);
                for (int k = 0; k < ids.size(); k++) {
                    String id = ids.get(k);
                    double exact = batch.output(id)[c];
                    double error = row[3 * k + 2];
                    double floor = row[3 * k + 3];
                    assertTrue(error <= wanted, id);
                    assertEquals(exact, row[3 * k + 1], error * Math.max(Math.abs(exact), floor), id);
                    assertFalse(id.startsWith("X_") && (row[3 * k + 1] < 0 || floor != 1e-10), id);
                    assertFalse(List.of("p", "T", "rho").contains(id) && floor != 0, id);
                    String reported = String.format(Locale.ROOT, "%s: %.2e", id, error);
                    assertTrue(c > 0 || report.stream().anyMatch(line -> line.startsWith(reported)), reported);
                }
            }
        }
    }

    @Test
    void theExportSaysWhereTheGasLacksASpecies() {
        String words = "p=0.5:1atm T=7000:12000 properties=h";
        assertTrue(export(Gases.of("air5"), "lacking", words).stream()
                .anyMatch(line -> line.matches("the incomplete states span \\d+ to 12000 K: .*[NO]\\+.*")));
        assertEquals(-1, export(Gases.of("air11"), "lacking", words).toString().indexOf("incomplete"));
    }

    @Test
    void overDensityAndEnergy() throws IOException, InterruptedException {
        List<String> ids = List.of("p", "T", "sound_speed_eq", "viscosity");
        check(Gases.of("air11"), List.of("rho", "e"), new double[] {1e-3, 1, -5e4, 5e7}, "", ids, 1e-3);
    }

    @Test
    void overPressureAndTemperatureWithAZeroCrossingATraceAndAnAbsentSpecies()
            throws IOException, InterruptedException {
        List<String> ids = List.of("rho", "e", "X_e-", "X_O");
        check(Gases.of("air11"), List.of("p", "T", "X"), new double[] {1e3, 1e6, 250, 12_000}, "N2", ids, 1e-4);
    }

    @Test
    void overPressureAndEnthalpy() throws IOException, InterruptedException {
        check(Gases.of("air5"), List.of("p", "h"), new double[] {1e3, 1e6, -2e4, 2e7}, "", List.of("T", "rho"), 1e-3);
    }

    @Test
    void overDensityAndTemperature() throws IOException, InterruptedException {
        check(Gases.of("air5"), List.of("rho", "T"), new double[] {0.01, 1, 300, 5000}, "", List.of("p"), 1e-3);
    }

    @Test
    void theFileSaysWhatItHoldsAndTheReportWhereTheDataEnd() throws IOException {
        List<String> report =
                export(Gases.of("yos-nitrogen"), "told", "p=1:2atm T=500:2000 X=N2:1 properties=viscosity");
        String last = report.get(report.size() - 1);
        assertTrue(last.matches("the table spans 500 to 2000 K, .* not extrapolated span 100\\d to 2000 K"), last);
        String head = Files.readAllLines(folder.resolve("told/gas.table")).get(0);
        assertTrue(head.matches("# .* Case yos-nitrogen, with .*coulomb=yos.*"), head);
        assertTrue(
                head.endsWith(
                        "h = 0 at 0 K. Feed: X N2:1. Inputs: p [Pa] 101325 to 202650, T [K] 500 to 2000. Columns: viscosity [Pa s]."),
                head);
    }

    /** This gas's energy passes through zero as its CO2 splits, along a line that neither axis follows. */
    @Test
    void aColumnThatChangesSignTakesFewNodes() {
        List<String> report = export(Gases.of("allison-mars"), "signed", "p=1e3:1e6 T=1500:3500 properties=e");
        assertTrue(report.stream().anyMatch(line -> line.matches("\\d\\d by \\d\\d nodes;.*")), report::toString);
    }

    @Test
    void aLongExportTellsItsProgress() {
        List<String> report = export(Gases.of("air5"), "long", "p=1:1e6 T=2000:5900 properties=X_N error=1e-7");
        assertTrue(report.get(0).matches("50,000 states so far; .* \\d+ by \\d+ nodes.*"), report.get(0));
    }

    @Test
    void namesStayData() throws IOException, InterruptedException {
        String name = "A*/%s\\#";
        Path file = Files.writeString(folder.resolve("odd.xml"), """
                <case version='1' name='*/ int x; /*'><standard-state pressure='1 bar' enthalpy-zero='0 K'/>
                <species name='%s' elements='Ar:1' molar-mass='40 g/mol'>
                <set for='thermo' form='nasa7' source='made up' from='100 K' to='6000 K'>
                <row>2.5 0 0 0 0 0 0</row></set></species></case>""".formatted(name));
        Gas gas = Gases.HOT_GAS.gas(file.toString());
        check(gas, List.of("p", "T", "X"), new double[] {1, 10, 300, 900}, name, List.of("species_h_" + name), 1e-4);
        for (String code : List.of("gas_table.c", "gas_table.h", "gas_table_reader.f90")) {
            assertEquals(-1, Files.mismatch(folder.resolve("small/" + code), folder.resolve("checked/" + code)));
        }
    }

    @Test
    void aJumpInTheDataIsRefusedWithItsPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("jump.xml"), """
                <case version='1'><standard-state pressure='1 bar' enthalpy-zero='0 K'/>
                <species name='A' elements='Ar:1' molar-mass='40 g/mol'>
                <set for='thermo' form='nasa7' source='made up' from='100 K' to='6000 K'>
                <row from='100 K' to='1000 K'>2.5 0 0 0 0 0 0</row>
                <row from='1000 K' to='6000 K'>2.6 0 0 0 0 -100 0</row></set></species></case>""");
        Gas gas = Gases.HOT_GAS.gas(file.toString());
        String message = assertThrows(
                        HotGasException.class, () -> export(gas, "jump", "p=1:2 T=300:2000 X=A:1 properties=cp"))
                .getMessage();
        assertTrue(message.matches(".*values jump.*cp is still off.*T = 1000.00 K.*"), message);
    }

    @Test
    void damageIsFoundAndOtherLineEndsAreNone() throws IOException, InterruptedException {
        String text = Files.readString(folder.resolve("small/gas.table"));
        List<String> texts = new ArrayList<>(List.of(text.replace("\n", "\r\n"), "", text + "0", text + text));
        SplittableRandom random = new SplittableRandom(3);
        for (int k = 0; k < 150; k++) {
            int head = text.indexOf('\n');
            int at = random.nextInt(head, k % 2 == 0 ? head + 80 : text.length() - 1);
            String other = text.charAt(at) == '9' ? "%" : "9";
            texts.add(text.substring(0, at));
            texts.add(text.substring(0, at) + other + text.substring(at + 1));
        }
        List<String> files = new ArrayList<>(List.of("absent"));
        for (String each : texts) {
            files.add(Files.writeString(folder.resolve("copy" + files.size()), each)
                    .toString());
        }
        assertEquals("20" + "3".repeat(texts.size() - 1), String.join("", run("c-host", "-", files)));
    }

    @Test
    void refusalsSayWhyAndWriteNothing() {
        Map.of(
                        "rho=1:2 e=-5e6:1e6", "no values, rho = 1.00000 kg/m3, e = -5.00000e+06 J/kg (no-solution)",
                        "p=1:1e7 T=300:9000 error=1e-9 properties=binary_diffusion,X", "would pass its limit",
                        "p=1:2 e=1:2 T=300:400", "--rho or --p, and one of --e, --h and --T",
                        "p=1:2 T=300", "--T takes a range",
                        "p=0:2 T=300:400", "--p must start above zero",
                        "p=1:2 T=300:400 error=0", "--error is relative",
                        "p=1:2 T=300:400 X=N2:1 Y=N2:1", "keep one",
                        "p=1:2 T=300:400 X=Xe:1", "Xe")
                .forEach((options, expected) -> {
                    String message = assertThrows(
                                    HotGasException.class, () -> export(Gases.of("air5"), "refused", options))
                            .getMessage();
                    assertTrue(message.contains(expected), message);
                    assertFalse(Files.exists(folder.resolve("refused")));
                });
    }
}
