package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.Backend;
import org.hotgas.api.Request;
import org.hotgas.tests.validation.Comparison;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Validation: the air models against a separate program, to the tolerances at the head of its file. */
@Tag(Comparisons.TAG)
class AirReferenceTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final Pattern ROW = Pattern.compile("([\\w-]+),\"(.*)\",(.*)");

    @TestFactory
    Stream<DynamicTest> everyRowHoldsOnBothBackEnds() throws IOException {
        List<Matcher> rows;
        try (InputStream in = getClass().getResourceAsStream("air-reference.csv")) {
            rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(ROW::matcher)
                    .filter(Matcher::matches)
                    .toList();
        }
        assertEquals(91, rows.size());
        return rows.stream().flatMap(row -> Gases.BACKENDS.stream()
                .map(backend -> DynamicTest.dynamicTest(
                        row.group(1) + " " + row.group(2) + " on " + backend,
                        () -> check(row.group(1), row.group(2), row.group(3), backend))));
    }

    private static void check(String gasName, String arguments, String values, Backend backend) {
        Table state = new Table(1);
        List<String> inputs = new ArrayList<>();
        List<String> models = new ArrayList<>();
        for (String option : arguments.substring(2).split(" --")) {
            String[] words = option.split(" ");
            if (words[0].equals("model")) {
                models.add(words[1]);
                continue;
            }
            if (words[0].equals("equilibrium")) {
                continue;
            }
            inputs.add(words[0]);
            for (String part : words[1].split(",")) {
                String[] named = part.split(":");
                state.put(
                        named.length == 1 ? words[0] : words[0] + "_" + named[0],
                        Double.parseDouble(named[named.length - 1]));
            }
        }
        Map<String, Double> expected = new LinkedHashMap<>();
        for (String pair : values.split(" ")) {
            expected.put(pair.split("=")[0], Double.valueOf(pair.split("=")[1]));
        }
        boolean equilibrium = arguments.contains("--equilibrium");
        Request frozen = Request.ofIds(inputs, List.copyOf(expected.keySet())).on(backend);
        Request request = equilibrium ? frozen.atEquilibrium() : frozen;
        Table actual = state.evaluate(
                Gases.of(gasName.startsWith("gupta-") ? gasName : gasName + "/1990", models.toArray(String[]::new)),
                request);

        double largestProduction = expected.keySet().stream()
                .filter(id -> id.startsWith("production"))
                .mapToDouble(id -> Math.abs(expected.get(id)))
                .max()
                .orElse(0);
        Comparison row = equilibrium
                ? COMPARED.row("in equilibrium", 1e-6)
                : COMPARED.row(inputs.contains("Tv") || inputs.contains("ev") ? "at two temperatures" : "frozen", 1e-8);
        double T = inputs.contains("T") ? state.get("T")[0] : actual.get("T")[0];
        assertAll(gasName + " " + arguments, expected.keySet().stream().map(id -> () -> {
            double scale = id.startsWith("production") ? largestProduction : Math.abs(expected.get(id));
            row.check(T, expected.get(id), actual.get(id)[0], scale, gasName + " " + arguments + ": " + id);
        }));
    }
}
