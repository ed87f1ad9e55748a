package org.hotgas.export.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.text.Numbers;
import org.hotgas.export.internal.HostCode;
import org.hotgas.export.internal.Range;

/** The text of a table. Numbers are their bits, so that a host's locale cannot change them. */
final class TableFile {
    /** The longest word that the C reader takes. */
    private static final int LONGEST = 511;

    private static final HexFormat HEX = HexFormat.of();

    private final StringBuilder text = new StringBuilder();
    private final CRC32 sum = new CRC32();

    private TableFile() {}

    static String print(String origin, Source source, Range first, Range second, Refiner.Result result) {
        TableFile file = new TableFile();
        String contents = " Inputs: " + span(source.inputs().get(0), first) + ", "
                + span(source.inputs().get(1), second) + ". Columns: "
                + source.columns().stream()
                        .map(column -> titled(column.id(), column.property()))
                        .collect(Collectors.joining(", "))
                + ".";
        file.text.append("# " + HostCode.comment(origin + contents) + "\n");
        Grid grid = result.grid();
        file.word("hotgas-table-1").word(String.valueOf(grid.stored.length)).end();
        file.axis(source.inputs().get(0).id(), first, grid.x);
        file.axis(source.inputs().get(1).id(), second, grid.y);
        for (int k = 0; k < grid.stored.length; k++) {
            Scale scale = grid.scales.get(k);
            file.name(source.columns().get(k).id()).word(grid.neverNegative[k] ? "1" : "0");
            file.number(scale.unit())
                    .number(scale.floor())
                    .number(result.errors()[k])
                    .end();
        }
        for (int node = 0; node < grid.x.size() * grid.y.size(); node++) {
            for (double[] column : grid.stored) {
                file.number(column[node]);
            }
            file.end();
        }
        return file.text + HEX.toHexDigits((int) file.sum.getValue()) + "\n";
    }

    private static String span(Property input, Range range) {
        return titled(input.id(), input) + " " + Numbers.format(range.from()) + " to " + Numbers.format(range.to());
    }

    private static String titled(String id, Property property) {
        return property.unit().isEmpty() ? id : id + " [" + property.unit() + "]";
    }

    private void axis(String id, Range range, Axis axis) {
        name(id).word(String.valueOf(axis.size()))
                .number(range.from())
                .number(range.to())
                .end();
        for (double node : axis.nodes()) {
            number(node).end();
        }
    }

    private TableFile name(String id) {
        StringBuilder word = new StringBuilder();
        for (byte each : id.getBytes(StandardCharsets.UTF_8)) {
            word.append(
                    each > ' ' && each <= '~' && each != '%'
                            ? String.valueOf((char) each)
                            : "%" + HEX.toHexDigits(each));
        }
        if (word.length() > LONGEST) {
            throw new HotGasException("the name of the column " + id + " is too long for a table; rename the species");
        }
        return word(word.toString());
    }

    private TableFile number(double value) {
        return word(HEX.toHexDigits(Double.doubleToLongBits(value)));
    }

    private TableFile word(String word) {
        sum.update((word + " ").getBytes(StandardCharsets.US_ASCII));
        text.append(word).append(' ');
        return this;
    }

    private void end() {
        text.setCharAt(text.length() - 1, '\n');
    }
}
