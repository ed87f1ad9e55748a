package org.hotgas.tools;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.hotgas.report.plot.Picture;
import org.hotgas.report.plot.Plot;

/** Draws the manual's relaxation zones beside published points: Glass and Liu's argon, and Panesi's FIRE II. */
public final class DrawShocks {
    private static final Column DISTANCE = Column.of(Property.of("x", Shape.MIXTURE, "cm", "distance"));
    private static final Span FOUR_CENTIMETRES =
            new Span(0.04, IntStream.range(0, 200).mapToObj(k -> k * 2e-4).toList(), Span.DEFAULT_TOLERANCE);

    private DrawShocks() {}

    /** Takes the folder of the published data, and that of the pictures. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("give the folder of the published data and that of the pictures");
        }
        Files.write(Path.of(arguments[1], "argon-shock.svg"), argon(Path.of(arguments[0])));
        Files.write(Path.of(arguments[1], "fire2.svg"), fireTwo(Path.of(arguments[0])));
    }

    /** The SVG of the degree of ionisation in argon. */
    public static byte[] argon(Path shared) throws IOException {
        Gas gas = HotGas.load().gas("plasma-argon");
        GasState ahead =
                GasState.of(gas, gas.at(TEMPERATURE, 296.6, PRESSURE, 682.666)).withTv(296.6);
        int ion = gas.definition().speciesNames().indexOf("Ar+");
        Property ionisation = Property.of("degree of ionisation", Shape.SPECIES, "", "degree of ionisation");
        List<Curve> curves =
                zone(gas, ahead, 16.5 * ahead.get(gas, "sound_speed"), Map.of(ionisation, state -> state.Y()
                        .get(ion)));
        curves.add(points(
                Column.of(ionisation, "Glass and Liu"),
                rows(shared, "argon-shock-glass-liu.csv")
                        .map(row -> new double[] {Double.parseDouble(row[0]), Double.parseDouble(row[1])})));
        return draw(curves, "Argon behind a shock at Mach 16.5", "296.6 K and 683 Pa ahead");
    }

    /** The SVG of the temperatures, the atoms of nitrogen and the electrons behind the shock of FIRE II at 1634 s. */
    public static byte[] fireTwo(Path shared) throws IOException {
        Property t = byGas(TEMPERATURE);
        Property tv = byGas(VIBRATIONAL_TEMPERATURE);
        Property atoms = Property.of("n_N", Shape.SPECIES, ELECTRON_DENSITY.unit(), "number density of N");
        Property electrons = byGas(ELECTRON_DENSITY);
        List<Property> panels = List.of(t, tv, atoms, electrons);
        List<Curve> curves = new ArrayList<>();
        for (String name : List.of("park-air11", "kim-air11")) {
            Gas gas = HotGas.load().gas(name);
            double mass = gas.definition()
                    .species()
                    .get(gas.definition().speciesNames().indexOf("N"))
                    .molarMass();
            GasState ahead = GasState.of(
                    gas, gas.at(TEMPERATURE, 195, PRESSURE, 2).withMassFractions(Map.of("N2", 0.767, "O2", 0.233)));
            curves.addAll(zone(
                    gas,
                    ahead.withTv(195),
                    11_360,
                    Map.of(
                            t, GasState::T,
                            tv, state -> state.get(gas, "Tv"),
                            atoms, state -> state.get(gas, "rho_N") * AVOGADRO / mass,
                            electrons, state -> state.get(gas, "electron_density"))));
        }
        curves.sort(Comparator.comparing(curve -> panels.indexOf(curve.column.property())));
        List<String> quantities = List.of("T_K", "Tv_K", "n_N_per_m3", "n_e_per_m3");
        for (Property panel : panels) {
            curves.add(points(
                    Column.of(panel, "Panesi"),
                    rows(shared, "fire2-1634s-panesi.csv")
                            .filter(row -> row[0].equals(quantities.get(panels.indexOf(panel))))
                            .map(row -> new double[] {100 * Double.parseDouble(row[1]), Double.parseDouble(row[2])})
                            .filter(point -> point[0] <= 4)));
        }
        return draw(
                curves,
                "FIRE II at 1634 s: the relaxation zone behind a shock of 11,360 m/s",
                "Air at 2 Pa and 195 K. Panesi's points are computed, and digitised from his thesis.");
    }

    /** A plot draws a line for each subject of a property. */
    private static Property byGas(Property property) {
        return Property.of(property.id(), Shape.SPECIES, property.unit(), property.description());
    }

    private static List<Curve> zone(
            Gas gas, GasState ahead, double speed, Map<Property, ToDoubleFunction<GasState>> values) {
        var points = ShockTube.load().zone(gas, ahead, speed, FOUR_CENTIMETRES).points();
        List<Curve> curves = new ArrayList<>();
        values.forEach((property, value) -> curves.add(new Curve(
                Column.of(property, gas.definition().name()),
                points.stream()
                        .map(point -> new double[] {100 * point.at(), value.applyAsDouble(point.state())})
                        .toList())));
        return curves;
    }

    private static Stream<String[]> rows(Path shared, String file) throws IOException {
        return Files.readAllLines(shared.resolve("data/modern/references/" + file)).stream()
                .skip(1)
                .map(line -> line.split(","));
    }

    /** A plot marks points that turn back, and does not join them. */
    private static Curve points(Column column, Stream<double[]> given) {
        List<double[]> points = new ArrayList<>(given.toList());
        points.add(points.get(0));
        return new Curve(column, points);
    }

    private static byte[] draw(List<Curve> curves, String title, String note) {
        Plot plot = new Plot(
                List.of(DISTANCE), 1, curves.stream().map(Curve::column).toList());
        for (Curve curve : curves) {
            List<double[]> columns = new ArrayList<>();
            columns.add(curve.points.stream().mapToDouble(point -> point[0]).toArray());
            curves.forEach(other -> columns.add(curve.points.stream()
                    .mapToDouble(point -> other == curve ? point[1] : Double.NaN)
                    .toArray()));
            plot.add(columns, curve.points.size());
        }
        return plot.draw(Picture.SVG, title, note);
    }

    private record Curve(Column column, List<double[]> points) {}
}
