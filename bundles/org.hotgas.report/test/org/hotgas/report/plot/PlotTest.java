package org.hotgas.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PlotTest {
    private static final List<Column> T = List.of(Column.of(Property.TEMPERATURE));
    private static final List<Column> CP = List.of(Column.of(Property.CP));

    private static Plot plot(double[] x, double[] y) {
        Plot plot = new Plot(T, 1, CP);
        plot.add(List.of(x, y), x.length);
        return plot;
    }

    /** The data's lines, less the frame's and the grid's. */
    private static long curves(Plot plot) {
        return new String(plot.draw(Picture.SVG, "", ""), UTF_8)
                .lines()
                .filter(line -> line.contains("stroke-width=\"2\""))
                .count();
    }

    @Test
    void aFailedRowBreaksTheLine() {
        double[] x = {1, 2, 3, 4, 5};
        assertEquals(1, curves(plot(x, new double[] {1, 2, 3, 2, 1})));
        assertEquals(2, curves(plot(x, new double[] {1, 2, Double.NaN, 2, 1})));
    }

    @Test
    void unorderedStatesAreNotJoined() {
        assertEquals(0, curves(plot(new double[] {1, 3, 2}, new double[] {1, 2, 3})));
    }

    @Test
    void thinningKeepsSpikesGapsAndEnds() {
        Series series = new Series(64);
        for (int k = 0; k < 100_000; k++) {
            series.add(k, k == 77_777 ? Double.NaN : k == 12_345 ? 9 : Math.sin(k));
        }
        List<Point> points = series.points();
        assertTrue(points.size() <= 5 * 64);
        assertTrue(points.contains(new Point(12_345, 9)));
        assertEquals(1, points.stream().filter(Point::isGap).count());
        assertEquals(
                List.of(0.0, 99_999.0),
                List.of(points.get(0).x(), points.get(points.size() - 1).x()));
    }

    @Test
    void usersTextStaysText() throws Exception {
        byte[] svg = plot(new double[] {1, 2}, new double[] {1, 2}).draw(Picture.SVG, "<b>&\u0001", "");
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertEquals("<b>& ", document.getElementsByTagName("text").item(0).getTextContent());
    }

    @Test
    void aPngShowsTheLine() throws IOException {
        byte[] png;
        try {
            png = plot(new double[] {1, 2}, new double[] {1, 2}).draw(Picture.PNG, "air", "");
        } catch (HotGasException noFonts) {
            png = Assumptions.abort(noFonts.getMessage());
        }
        var image = ImageIO.read(new ByteArrayInputStream(png));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertTrue(Arrays.stream(pixels)
                        .filter(rgb -> (rgb & 0xffffff) == Pen.number(0).colour())
                        .count()
                > 1000);
    }

    @Test
    void tooManyLinesAreRefusedBeforeAnyWork() {
        assertThrows(HotGasException.class, () -> new Plot(T, 1000, CP));
    }

    @Test
    void scatteredLinesOfOneColourDifferInShapeAndSoDoTheirKeys() {
        List<Column> species = IntStream.range(0, 15)
                .mapToObj(k -> Column.of(Property.DIFFUSION, "S" + k))
                .toList();
        Plot plot = new Plot(T, 1, species);
        plot.add(Collections.nCopies(16, new double[] {1, 3, 2}), 3);
        String colour = "fill=\"#%06x\"".formatted(Pen.number(0).colour());
        Map<Integer, Long> marksByCorners = new String(plot.draw(Picture.SVG, "", ""), UTF_8)
                .lines()
                .filter(line -> line.contains(colour))
                .collect(Collectors.groupingBy(line -> line.split(",").length - 1, Collectors.counting()));
        // Three points and a key each, as circles, squares and triangles.
        assertEquals(Map.of(0, 4L, 4, 4L, 3, 4L), marksByCorners);
        assertEquals(0, curves(plot));
    }
}
