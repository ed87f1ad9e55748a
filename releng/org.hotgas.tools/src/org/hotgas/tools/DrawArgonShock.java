package org.hotgas.tools;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.hotgas.report.plot.Picture;
import org.hotgas.report.plot.Plot;

/** Draws the ionisation behind a shock in {@code plasma-argon} beside the measurements of Glass and Liu (1978). */
public final class DrawArgonShock {
    private static final Property DISTANCE = Property.of("x", Shape.MIXTURE, "cm", "distance behind the shock");
    private static final Property IONISATION = Property.of("ionisation", Shape.SPECIES, "", "degree of ionisation");

    private DrawArgonShock() {}

    /** Takes the folder of the published data, and the path of the picture to write. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("give the folder of the published data and the path of the picture");
        }
        Files.write(Path.of(arguments[1]), picture(Path.of(arguments[0])));
    }

    /** The SVG. */
    public static byte[] picture(Path shared) throws IOException {
        Gas gas = HotGas.load().gas("plasma-argon");
        GasState ahead =
                GasState.of(gas, gas.at(TEMPERATURE, 296.6, PRESSURE, 682.666)).withTv(296.6);
        Span span =
                new Span(0.04, IntStream.range(0, 200).mapToObj(k -> k * 2e-4).toList(), Span.DEFAULT_TOLERANCE);
        List<Profile.Point> zone = ShockTube.load()
                .zone(gas, ahead, 16.5 * ahead.get(gas, "sound_speed"), span)
                .points();
        int ion = gas.definition().speciesNames().indexOf("Ar+");
        List<String> lines = Files.readAllLines(shared.resolve("data/modern/references/argon-shock-glass-liu.csv"));
        List<String> measured = new ArrayList<>(lines.subList(1, lines.size()));
        // A plot marks points that turn back, and does not join them.
        measured.add(measured.get(0));

        Plot plot = new Plot(
                List.of(Column.of(DISTANCE)),
                1,
                List.of(Column.of(IONISATION, "plasma-argon"), Column.of(IONISATION, "Glass and Liu")));
        plot.add(
                List.of(
                        zone.stream().mapToDouble(point -> 100 * point.at()).toArray(),
                        zone.stream()
                                .mapToDouble(point -> point.state().Y().get(ion))
                                .toArray(),
                        gaps(zone.size())),
                zone.size());
        plot.add(List.of(column(measured, 0), gaps(measured.size()), column(measured, 1)), measured.size());
        return plot.draw(Picture.SVG, "Argon behind a shock at Mach 16.5", "296.6 K and 683 Pa ahead");
    }

    private static double[] column(List<String> rows, int index) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
                .toArray();
    }

    private static double[] gaps(int count) {
        return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
    }
}
