package org.hotgas.formats.internal.cantera;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.StandardState;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Parts;

/** Reads a species' {@code thermo}. */
final class ThermoReader {
    private static final String GIBBS = "piecewise-gibbs";
    private static final List<String> POLYNOMIAL =
            List.of("model", "note", "reference-pressure", "temperature-ranges", "data");
    private static final List<String> CONSTANT =
            List.of("model", "note", "reference-pressure", "T0", "h0", "s0", "cp0", "T-min", "T-max");
    private static final List<String> TABULATED =
            List.of("model", "note", "reference-pressure", "h0", "dimensionless", "data", "T-min", "T-max");

    private ThermoReader() {}

    static CoefficientSet read(Item thermo, Faults faults) {
        Item model = thermo.get("model");
        String form = model.text().toLowerCase(Locale.ROOT);
        Draft draft =
                switch (form) {
                    case "nasa7", "shomate" -> polynomials(thermo, 7, faults);
                    case "nasa9" -> polynomials(thermo, 9, faults);
                    case "constant-cp" -> constant(thermo);
                    case GIBBS -> gibbs(thermo);
                    default ->
                        throw model.error("HotGas lacks the thermo model " + model.text()
                                + "; it reads NASA7, NASA9, Shomate, constant-cp and piecewise-Gibbs");
                };
        thermo.doubtOthers(form.equals("constant-cp") ? CONSTANT : form.equals(GIBBS) ? TABULATED : POLYNOMIAL, faults);
        double pressure = thermo.find("reference-pressure").map(Item::pascal).orElse(Constants.ATMOSPHERE);
        return draft.set(
                "thermo",
                form.equals(GIBBS) ? "nasa7" : form,
                thermo.note("note"),
                Optional.of(new StandardState(pressure, Conventions.STANDARD_TEMPERATURE)));
    }

    private static Draft polynomials(Item thermo, int size, Faults faults) {
        Item ranges = thermo.get("temperature-ranges");
        double[] ends = ranges.list().stream().mapToDouble(Item::kelvin).toArray();
        if (ends.length < 2) {
            throw ranges.error("temperature-ranges needs the lowest temperature, each join and the highest");
        }
        if (ends.length == 3 && size == 7 && ends[0] < ends[2] && (ends[1] < ends[0] || ends[1] > ends[2])) {
            faults.warn(ranges.location(), "the middle temperature is beyond the other two, so only one range is used");
            ends[1] = Math.max(ends[0], Math.min(ends[1], ends[2]));
        }
        List<Item> data = thermo.get("data").list(ends.length - 1);
        Draft draft = new Draft(thermo).range(Math.max(ends[0], Conventions.COLDEST), ends[data.size()]);
        for (int r = 0; r < data.size(); r++) {
            if (ends[r] > ends[r + 1]) {
                throw ranges.error("temperature-ranges must rise");
            }
            if (ends[r] < ends[r + 1]) {
                List<Double> values =
                        data.get(r).list(size).stream().map(Item::number).toList();
                draft.row(Parts.range(ends[r], ends[r + 1], values, data.get(r).location()));
            }
        }
        return draft;
    }

    /** A set that is valid from T-min to T-max, or else between these. */
    private static Draft ranged(Item thermo, double coldest, double hottest) {
        return new Draft(thermo)
                .range(
                        Math.max(thermo.find("T-min").map(Item::kelvin).orElse(coldest), Conventions.COLDEST),
                        thermo.find("T-max")
                                .map(t -> t.text().equalsIgnoreCase(".inf") ? Conventions.HOTTEST : t.kelvin())
                                .orElse(hottest));
    }

    /** Between the temperatures of a table of Gibbs energies cp is constant, which rows of NASA's form hold exactly. */
    private static Draft gibbs(Item thermo) {
        Measure energy = thermo.units().molarEnergy();
        Item data = thermo.get("data");
        TreeMap<Double, Double> overR = new TreeMap<>();
        data.fields().forEach((key, g) -> {
            double t = g.checked(() -> Fortran.number(key));
            overR.put(t, thermo.flag("dimensionless") ? g.number() * t : g.quantity(energy, "J/mol") / GAS_CONSTANT);
        });
        double start = Conventions.STANDARD_TEMPERATURE;
        if (overR.size() < 2 || !overR.containsKey(start) || overR.firstKey() <= 0) {
            throw data.error("data needs two temperatures or more, all above zero, and 298.15 among them");
        }
        double h0 = thermo.find("h0").map(h -> h.quantity(energy, "J/mol")).orElse(0.0) / GAS_CONSTANT;
        Map<Double, Row> rows = new TreeMap<>();
        for (Map<Double, Double> outward :
                List.of(overR.tailMap(start, false), overR.headMap(start, false).descendingMap())) {
            double t = start;
            double h = h0;
            for (Map.Entry<Double, Double> next : outward.entrySet()) {
                double end = next.getKey();
                double s = (h - overR.getOrDefault(t, 0.0)) / t;
                double cp = (next.getValue() - h + end * s) / (end - t - end * StrictMath.log(end / t));
                List<Double> values = List.of(cp, 0.0, 0.0, 0.0, 0.0, h - cp * t, s - cp * StrictMath.log(t));
                rows.put(Math.min(t, end), Parts.range(Math.min(t, end), Math.max(t, end), values, data.location()));
                h += cp * (end - t);
                t = end;
            }
        }
        Draft draft = ranged(thermo, overR.firstKey(), overR.lastKey());
        rows.values().forEach(draft::row);
        return draft;
    }

    private static Draft constant(Item thermo) {
        Measure energy = thermo.units().molarEnergy();
        Measure entropy = energy.per(Measure.KELVIN);
        return ranged(thermo, 0, Conventions.HOTTEST)
                .put("T0", thermo.find("T0").map(Item::kelvin).orElse(Conventions.STANDARD_TEMPERATURE), "K")
                .put(
                        "h0",
                        thermo.find("h0").map(h -> h.quantity(energy, "J/mol")).orElse(0.0),
                        "J/mol")
                .put(
                        "s0",
                        thermo.find("s0")
                                .map(s -> s.quantity(entropy, "J/(mol K)"))
                                .orElse(0.0),
                        "J/(mol K)")
                .put("cp", thermo.get("cp0").quantity(entropy, "J/(mol K)"), "J/(mol K)");
    }
}
