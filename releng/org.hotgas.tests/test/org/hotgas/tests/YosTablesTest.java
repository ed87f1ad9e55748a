package org.hotgas.tests;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.tests.validation.Comparison;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Validation against the 18 tables of J. M. Yos, Avco RAD-TM-63-7 (1963). He took his compositions from other people's
 * tables, and his figures of cross sections are lost, so the agreement is in per cent and not in the last digit.
 */
@Tag(Comparisons.TAG)
class YosTablesTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final double MEDIAN = 0.02;
    private static final double EACH_CELL = 0.06;
    /** K. From here up, his results show that his compositions have lowered ionisation energies. */
    private static final Map<String, Integer> LOWERED_FROM =
            Map.of("hydrogen", 10_000, "nitrogen", 8000, "oxygen", 8000, "air", 14_000);

    @ParameterizedTest(name = "table {0}")
    @CsvSource({
        "I,    viscosity,               viscosity,               1e-4, 80",
        "II,   frozen-conductivity,     conductivity,            0.1,  80",
        "III,  total-conductivity,      conductivity_total,      0.1,  78",
        "IV,   electrical-conductivity, electrical_conductivity, 100,  64",
        "VI,   viscosity,               viscosity,               1e-4, 80",
        "VII,  frozen-conductivity,     conductivity,            0.1,  80",
        "VIII, total-conductivity,      conductivity_total,      0.1,  80",
        "IX,   electrical-conductivity, electrical_conductivity, 100,  76",
        "X,    viscosity,               viscosity,               1e-4, 79",
        "XI,   frozen-conductivity,     conductivity,            0.1,  79",
        "XII,  total-conductivity,      conductivity_total,      0.1,  79",
        "XIII, electrical-conductivity, electrical_conductivity, 100,  69",
        "XIV,  viscosity,               viscosity,               1e-4, 78",
        "XV,   frozen-conductivity,     conductivity,            0.1,  78",
        "XVI,  total-conductivity,      conductivity_total,      0.1,  78",
        "XVII, electrical-conductivity, electrical_conductivity, 100,  72"
    })
    void theEquilibriumGasMeetsTheTable(String table, String file, String property, double unit, int cells) {
        ToDoubleFunction<Csv> ours = row -> {
            double t = row.number("T_K");
            String lowering = t >= LOWERED_FROM.getOrDefault(row.text("gas"), 0) ? "unsold" : "none";
            Gas gas = Gases.of("yos-" + row.text("gas"), "reactive=diagonal", "lowering=" + lowering);
            Table at = new Table(1)
                    .put("T", t)
                    .put("p", row.number("p_atm") * ATMOSPHERE)
                    .equilibrate(gas, "T,p", property);
            // His air has no O++.
            assertEquals(0, at.status[0] & ~Status.INCOMPLETE.bit(), row::toString);
            return at.get(property)[0] / unit;
        };
        compare(
                table,
                file,
                cells,
                ours,
                row -> COMPARED.row(
                        "table %s, %s: `%s`%s"
                                .formatted(
                                        table,
                                        row.text("gas"),
                                        property,
                                        mixtureTolerance(row) > EACH_CELL ? ", exceptions" : ""),
                        mixtureTolerance(row)));
    }

    /** The exceptions are where his compositions seem to differ from ours. */
    private static double mixtureTolerance(Csv row) {
        double t = row.number("T_K");
        return switch (row.text("table")) {
            case "X" -> t >= 28_000 ? 0.15 : EACH_CELL;
            case "XIII" -> t == 1000 ? 0.15 : EACH_CELL;
            case "XVI" -> t == 4000 || t == 5000 ? 0.15 : EACH_CELL;
            case "XVII" -> t <= 8000 ? 0.30 : EACH_CELL;
            default -> EACH_CELL;
        };
    }

    @ParameterizedTest(name = "table {0}")
    @CsvSource({"V, yos-hydrogen, 99", "XVIII, yos-air, 400"})
    void binaryDiffusionMeetsTheTable(String table, String name, int cells) {
        Gas gas = Gases.of(name);
        List<String> order = gas.definition().speciesNames();
        ToDoubleFunction<Csv> ours = row -> {
            Table state = new Table(1).put("T", row.number("T_K")).put("p", ATMOSPHERE);
            if (isCoulomb(row)) {
                // These two columns have the electron density of nitrogen, not of air.
                String lowering = row.number("T_K") >= LOWERED_FROM.getOrDefault("nitrogen", 0) ? "unsold" : "none";
                state = state.and(state.equilibrate(Gases.of("yos-nitrogen", "lowering=" + lowering), "T,p", "X"));
            } else {
                state.put("X_" + order.get(0), 1);
            }
            List<String> pair = order.stream()
                    .filter(each -> row.is("a", each) || row.is("b", each))
                    .toList();
            String id = "binary_diffusion_" + String.join("_", pair);
            return state.evaluate(gas, "T,p,X", id).get(id)[0] * 1e4;
        };
        compare(table, "binary-diffusion", cells, ours, row -> diffusionRow(table, row));
    }

    private static boolean isCoulomb(Csv row) {
        return row.text("a").endsWith("+") && row.text("b").endsWith("+");
    }

    /** Four columns come from formulas. The others are the source of their curves, and test only the arithmetic. */
    private static Comparison diffusionRow(String table, Csv row) {
        String what = "table " + table + ": binary diffusion of ";
        if (isCoulomb(row)) {
            return COMPARED.row(what + "two ions", 0.05);
        }
        return row.is("a", "e-") && (row.is("b", "H") || row.is("b", "N"))
                ? COMPARED.row(what + "e-" + row.text("b"), 0.015)
                : COMPARED.row(what + "the other pairs", 0.002);
    }

    private static void compare(
            String table, String file, int cells, ToDoubleFunction<Csv> ours, Function<Csv, Comparison> comparison) {
        List<Csv> rows = Csv.read("yos-1963-" + file + ".csv").stream()
                .filter(row -> row.is("table", table) && !row.is("value", "") && !row.is("flag", "suspect"))
                .toList();
        double[] errors = rows.stream()
                .mapToDouble(row -> {
                    double found = ours.applyAsDouble(row);
                    comparison.apply(row).check(row.number("T_K"), row.number("value"), found, row.toString());
                    return Math.abs(found / row.number("value") - 1);
                })
                .sorted()
                .toArray();
        int n = errors.length;
        double median = (errors[(n - 1) / 2] + errors[n / 2]) / 2;
        assertTrue(median <= MEDIAN, "the median is " + median);
        assertEquals(cells, n);
    }
}
