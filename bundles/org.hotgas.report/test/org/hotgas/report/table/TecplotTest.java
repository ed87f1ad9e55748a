package org.hotgas.report.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Identities: a table that is written in one of Tecplot's layouts reads back as it was. */
class TecplotTest {
    private static final List<String> NAMES = List.of("x", "y", "T", "mu", "k");

    private final List<String> notes = new ArrayList<>();

    private Table open(byte[] file) throws IOException {
        return new Table("t.dat", new ByteArrayInputStream(file), Measured.VOCABULARY, notes::add);
    }

    private List<String> rows(byte[] file) throws IOException {
        Table table = open(file);
        Cells cells = table.newCells();
        List<String> rows = new ArrayList<>();
        for (Line line : table.take(Integer.MAX_VALUE, Integer.MAX_VALUE)) {
            table.split(line, cells);
            rows.add(String.join(" ", cells.texts()));
        }
        return rows;
    }

    /** A bar separates the lines. */
    private static byte[] file(String text) {
        return text.replace('|', '\n').getBytes(UTF_8);
    }

    @Test
    void randomFilesReadBack() throws IOException {
        for (int seed = 0; seed < 500; seed++) {
            RandomFile file = new RandomFile(seed, 4);
            assertEquals(file.rows, rows(file.bytes()), file.text.toString());
        }
    }

    @Test
    void filesThatOutgrowTheMemoryReadBack() throws IOException {
        for (int seed = 0; seed < 2; seed++) {
            RandomFile file = new RandomFile(seed, 20_000);
            assertTrue(file.text.length() > 1 << 20);
            assertTrue(file.rows.equals(rows(file.bytes())), "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            VARIABLES = T mu|1 2|3 4                                                            ~ 1 2/3 4
            TITLE="a" VARIABLES='T','mu' ZONE I=2 F=BLOCK|1 3 2 4                               ~ 1 2/3 4
            ZONE I=2, F=BLOCK|VARIABLES = T mu|1 3 2 4                                          ~ 1 2/3 4
            VARIABLES|T mu|ZONE I=|2, J=1, K=1, F=|POINT|1 2|3 4                                ~ 1 2/3 4
            VARIABLES = x T mu|ZONE I=2|0 1 2|0 3 4                                             ~ 0 1 2/0 3 4
            VARIABLES = T mu|ZONE|1|2|ZONE T=b|3,|4                                             ~ 1 2/3 4
            VARIABLES = T mu|ZONE I=2 F=BLOCK|3*1.5 NaN                                         ~ 1.5 1.5/1.5 NaN
            VARIABLES = T mu|ZONE I=1|1 2|VARIABLES = T mu|ZONE I=0|ZONE I=1|3 4                ~ 1 2/3 4
            VARIABLES = T mu|ZONE I=1|1D0 2|ZONE I=1, D=(1)|3|ZONE I=1 VARSHARELIST=([1-2]=1)   ~ 1D0 2/1D0 3/1D0 2
            VARIABLES = T mu|GEOMETRY X=0, T=LINE|1|2|0 0|1 1|ZONE I=1|1 2|TEXT T="ZONE"        ~ 1 2
            VARIABLES = T mu|ZONE N=1 E=1 FACES=2 ZONETYPE=FEPOLYGON F=BLOCK|1 2|1 1 0 0|-1     ~ 1 2
            """)
    void unusualFormsAreRead(String text, String rows) throws IOException {
        assertEquals(rows, String.join("/", rows(file(text))));
    }

    @Test
    void namesKeepTheirUnitsAndLoseTheirMarkup() throws IOException {
        Table table = open(
                file("VARIABLES = T [degC], mu(uPa s)|\"k [mW/(m K)]\" \"Y<sub>N<sub>2</sub></sub>\" \"a \\\"b\\\"\""));
        assertEquals(
                List.of("T:degC", "mu:uPa s", "k:mW/(m K)", "Y_N2:", "a \"b\":"),
                table.titles().stream()
                        .map(title -> title.name() + ":" + title.unit())
                        .toList());
    }

    @Test
    void aTableToFitMayBeInBlocks() throws IOException {
        byte[] file = file("VARIABLES = T, mu [uPa s]|ZONE I=2, F=BLOCK|300 600|18 30");
        PointTable table = new PointTable("t.dat", new ByteArrayInputStream(file), Optional.empty(), notes::add);
        assertEquals(30e-6, table.points(Measured.VISCOSITY).get(1).value(), 1e-20);
    }

    @Test
    void emptyAndPassiveColumnsAreNamedOnce() throws IOException {
        String zone = "|ZONE I=2 VARLOCATION=([2-3]=CELLCENTERED) PASSIVEVARLIST=[3]|0 1 300";
        assertEquals(List.of(" 300 0", " 300 0"), rows(file("VARIABLES = x T mu" + zone + zone)));
        assertEquals(
                List.of(
                        "t.dat:2: the rows are the cells, so the columns of these nodal variables are empty: \"x\"",
                        "t.dat:2: these variables are passive, and count as 0: \"mu\""),
                notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            ZONE I=3 F=POINT|1 2|3 4                             ~ :2: this zone has only 4 of the 6 values
            ZONE I=1 F=POINT|1 2|3 4                             ~ :4: the zone on line 2 has more than the 2 values
            ZONE I=3 F=BLOCK|1 2 3|4 5|ZONE I=1|1 2              ~ :2: this zone has only 5 of
            ZONE I=3|1 2 3|4 5 6                                 ~ :2: this zone does not say how its values are ordered
            ZONE I=2|1 2|3 4                                     ~ add DATAPACKING=POINT or DATAPACKING=BLOCK
            ZONE F=BLOCK|1 2                                     ~ add I=
            1 2 3                                                ~ :2: this row does not have one value for each
            1 2|3                                                ~ :3: this row has only 1 of 2 values
            300,5 2,5                                            ~ :2: this line seems to have commas inside its numbers
            300;2                                                ~ :2: "300;2" is not a number
            ZONE I=1|1 *****                                     ~ :3: "*****" is not a number
            ZONE I=1|1 0*2                                       ~ "0*2" is not a number
            1 2|total 3                                          ~ :3: "total" is neither a number nor a Tecplot record
            ZONE N=2 E=1 F=FEPOINT ET=LINESEG|1 2|3|1 2          ~ is short of 1 numbers
            ZONE N=1 E=1 F=FEPOINT ET=LINESEG|1 2|3.5 4.5|1 1    ~ :4: the zone on line 2 has more than
            ZONE ZONETYPE=FEBRICK|1 2                            ~ NODES= and ELEMENTS=
            ZONE N=1 E=1 ZONETYPE=FEMIXED|1 2                    ~ ZONETYPE=FEMIXED: this type of zone is not read
            ZONE I=2 VARLOCATION=([2]=CELLCENTERED)|1 2 3        ~ "mu" at the cell centres, but "T" at the nodes
            ZONE I=2 F=POINT VARLOCATION=([2]=CELLCENTERED)|1 2  ~ need DATAPACKING=BLOCK
            ZONE I=2 VARLOCATION=([3]=CELLCENTERED)|1 2          ~ numbered from 1 to 2
            ZONE I=1 VARSHARELIST=([1])|1                        ~ only with an earlier zone
            ZONE I=1|1 2|ZONE I=2 VARSHARELIST=([1]=1)|1|2       ~ :4: this zone shares "T" with a zone of another size
            ZONE T=my wall, I=1|1 2                              ~ is no parameter of a Tecplot zone
            ZONE I=1, COLOUR=RED|1 2                             ~ "COLOUR" is no parameter
            ZONE I=999999 J=999999 K=999999|1 2                  ~ over 1e12 points
            ZONE I=1 DT=(SINGLE|1 2                              ~ :2: a bracket opens here
            ZONE T="a|1 2                                        ~ :2: a quote opens here
            1 2|VARIABLES = mu T|2 1                             ~ :3: these variables differ from those on line 1
            """)
    void aFaultIsNamed(String text, String cause) {
        String message = assertThrows(HotGasException.class, () -> rows(file("VARIABLES = T mu|" + text)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aBinaryFileIsNamed() {
        String message = assertThrows(HotGasException.class, () -> open(file("#!TDV112\1\0\0\0")))
                .getMessage();
        assertTrue(message.contains("binary Tecplot file"), message);
    }

    /** Zones of one shape, each with its own packing, sharing and line lengths. */
    private static final class RandomFile {
        final StringBuilder text = new StringBuilder();
        final List<String> rows = new ArrayList<>();

        private final Random random;
        private final List<List<List<String>>> zones = new ArrayList<>();
        private final boolean hasElements;
        private final boolean isCentred;
        private final String shape;
        private final int nodes;
        private final int cells;

        RandomFile(int seed, int size) {
            random = new Random(seed * 7919L);
            hasElements = random.nextBoolean();
            isCentred = random.nextInt(3) == 0;
            int i = size + random.nextInt(3);
            int j = 1 + random.nextInt(3);
            nodes = i * j;
            cells = (i - 1) * Math.max(1, j - 1);
            shape = hasElements
                    ? pick("N=%d, E=%d, ET=TRIANGLE", "Nodes = %d\n Elements = %d ZONETYPE=FETriangle")
                            .formatted(nodes, cells)
                    : pick("I=%d, J=%d", "i= %d\n j= %d, K=1, ZONETYPE=Ordered").formatted(i, j);
            text.append(pick("", "TITLE = \"T, mu\"\n", "# mu\nFILETYPE=FULL\n"))
                    .append(pick("VARIABLES = ", " variables="))
                    .append(NAMES.stream()
                            .map(name -> pick(name, "\"" + name + "\""))
                            .collect(Collectors.joining(pick(" ", ",", "\n", ",\n"))))
                    .append(pick("\n", "\nDATASETAUXDATA Common.Zone=\"1, 2\"\n"));
            for (int n = 2 + random.nextInt(3); n > 0; n--) {
                addZone();
            }
        }

        byte[] bytes() {
            return text.toString().replace("\n", pick("\n", "\r\n")).getBytes(pick(UTF_8, UTF_8, UTF_16));
        }

        private void addZone() {
            boolean isBlock = isCentred || random.nextBoolean();
            int source = zones.isEmpty() ? -1 : random.nextInt(zones.size());
            List<Integer> shared = some(k -> source >= 0 && random.nextInt(3) == 0);
            List<Integer> passive = some(k -> k == 4 && !shared.contains(k) && random.nextInt(3) == 0);
            List<Integer> own = some(k -> !shared.contains(k) && !passive.contains(k));
            boolean sharesElements = hasElements && source >= 0 && random.nextBoolean();
            List<String> record = new ArrayList<>(List.of(
                    shape,
                    pick("DATAPACKING=", hasElements ? "F=FE" : "F=") + (isBlock ? "BLOCK" : "POINT"),
                    pick("T=\"Zone \\\"1\\\", I=7\"", "T=wall", "STRANDID=1, SOLUTIONTIME=1.5e-3"),
                    pick("", "DT=(SINGLE SINGLE\nDOUBLE DOUBLE DOUBLE )", "AUXDATA I=\"99\""),
                    isCentred
                            ? pick(
                                    "VARLOCATION=([3-5]=CELLCENTERED)",
                                    "VARLOCATION = ([1,\n2]=NODAL, [3, 4,5]=CellCentered)")
                            : "",
                    shared.isEmpty() ? "" : "VARSHARELIST=(" + numbers(shared) + "=" + (source + 1) + ")",
                    passive.isEmpty() ? "" : "PASSIVEVARLIST=" + numbers(passive),
                    sharesElements ? "CONNECTIVITYSHAREZONE=1" : ""));
            Collections.shuffle(record, random);
            text.append("ZONE ")
                    .append(String.join(pick(" ", ", ", "\n"), record))
                    .append('\n');
            List<List<String>> columns = IntStream.range(0, NAMES.size())
                    .mapToObj(k -> shared.contains(k)
                            ? zones.get(source).get(k)
                            : IntStream.range(0, isCentred && k > 1 ? cells : nodes)
                                    .mapToObj(n -> passive.contains(k) ? "0" : value())
                                    .toList())
                    .toList();
            zones.add(columns);
            write(
                    isBlock
                            ? own.stream().flatMap(k -> columns.get(k).stream()).toList()
                            : IntStream.range(0, nodes * own.size())
                                    .mapToObj(n ->
                                            columns.get(own.get(n % own.size())).get(n / own.size()))
                                    .toList());
            if (hasElements && !sharesElements) {
                write(random.ints(3L * cells, 1, nodes + 1)
                        .mapToObj(String::valueOf)
                        .toList());
            }
            text.append(pick("", "\n", "# end\n", "TEXT X=1, Y=2,\nT=\"ZONE I=3\"\n"));
            for (int n = 0; n < (isCentred ? cells : nodes); n++) {
                int row = n;
                rows.add(IntStream.range(0, NAMES.size())
                        .mapToObj(k -> isCentred && k < 2 ? "" : columns.get(k).get(row))
                        .collect(Collectors.joining(" ")));
            }
        }

        private void write(List<String> values) {
            String separator = pick(" ", ",", ", ", "\t", "   ");
            int perLine = 1 + random.nextInt(8);
            int written = 0;
            int at = 0;
            while (at < values.size()) {
                int end = at + 1;
                while (end < values.size() && values.get(end).equals(values.get(at)) && random.nextInt(9) > 0) {
                    end++;
                }
                text.append(end - at > 1 ? end - at + "*" : "").append(values.get(at));
                text.append(++written % perLine == 0 || end == values.size() ? "\n" : separator);
                at = end;
            }
        }

        private String value() {
            return random.nextInt(3) == 0 ? "1.0" : Double.toString(random.nextGaussian() * 1e-3);
        }

        private static List<Integer> some(IntPredicate test) {
            return IntStream.range(0, NAMES.size()).filter(test).boxed().toList();
        }

        private static List<Integer> numbers(List<Integer> indices) {
            return indices.stream().map(k -> k + 1).toList();
        }

        @SafeVarargs
        private <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
