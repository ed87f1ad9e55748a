package org.hotgas.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a limit is refused with that limit, wherever it is written. */
class QuickRefusalsTest {
    private static final String LONG_UNIT = "m/m*".repeat(25) + "Pa";
    private static final String UNIT_LIMIT = "more than 100 characters in a unit, which is the limit";
    private static final String PHASE = """
            phases: [{name: gas, thermo: ideal-gas}]
            species:
            - {name: N, composition: {N: 1}, thermo: {%s}}
            """;

    @TempDir
    Path folder;

    @Test
    void aSetOfTooManyRanges() throws IOException {
        String rows = IntStream.range(200, 100_200)
                .mapToObj(t -> "<row from='" + t + " K' to='" + (t + 1) + " K'>2.5 0 0 0 0 0 0</row>\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("rows.xml"), """
                <case version='1'><standard-state pressure='1 bar' enthalpy-zero='298.15 K'/>
                <species name='N' elements='N:1' molar-mass='14 g/mol'>
                <set for='thermo' form='nasa7' from='200 K' to='100200 K' source='a b'>
                """ + rows + "</set></species></case>");
        Run.of("eval @ --T 300 --p 1atm", file).refused("rows.xml:3: more than 10,000 rows in one nasa7 set");
    }

    @Test
    void aSetOfTooManyRangesInAnotherFormat() throws IOException {
        String thermo = "model: NASA9, temperature-ranges: "
                + IntStream.rangeClosed(200, 10_201).boxed().toList().toString().replace(" ", "\n  ") + ", data: ["
                + "[0, 0, 2.5, 0, 0, 0, 0, 0, 0],\n  ".repeat(10_001) + "]";
        Run.of("check @", Files.writeString(folder.resolve("rows.yaml"), PHASE.formatted(thermo)))
                .refused("more than 10,000 rows in one nasa9 set");
    }

    @Test
    void aLongUnit() throws IOException {
        Run.of("eval air5 --T 300 --p 1" + LONG_UNIT).refused(UNIT_LIMIT);
        for (int repeats : new int[] {1, 3}) {
            Run.withInput("T,p [" + LONG_UNIT.repeat(repeats) + "]\n300,1\n", "eval air5 --states -")
                    .refused(UNIT_LIMIT);
        }
        String state = "<case version='1'><include gas='air5'/><states T='300' p='1 " + LONG_UNIT + "'/></case>";
        Run.of("eval @", Files.writeString(folder.resolve("unit.xml"), state)).refused(UNIT_LIMIT);
        String thermo = "model: constant-cp, cp0: 2e4, reference-pressure: 1 " + LONG_UNIT;
        Run.of("check @", Files.writeString(folder.resolve("unit.yaml"), PHASE.formatted(thermo)))
                .refused(UNIT_LIMIT);
    }
}
