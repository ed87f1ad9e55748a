package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hotgas.launcher.ImportSample.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities: a flaw with one sensible meaning, or in what is not selected, leaves the case as it was. */
class LenientImportTest {
    @TempDir
    Path folder = Path.of("");

    private final List<Problem> warnings = new ArrayList<>();

    /** The written case without its notes, once each file's text, given after its name, is changed. */
    private String numbers(ImportSample sample, Selection selection, BinaryOperator<String> change) throws IOException {
        warnings.clear();
        Case read = sample.read(
                folder, file -> change.apply(file, sample.text(file)).getBytes(UTF_8), selection, warnings::add);
        return HOT_GAS.write(read)
                .replaceAll("(?s)<(note|description)>.*?</\\1>| (source|note)=\"[^\"]*\"", "")
                .replaceAll("\\s+", " ")
                .replace("> </set>", "/>");
    }

    /** Replaces the first such text in a file. In both texts ~ starts a new line, and $ is the end of the file. */
    private static BinaryOperator<String> replacing(String file, String old, String other) {
        return (name, text) -> {
            int at = (text + "$").indexOf(old.replace('~', '\n'));
            assertTrue(at >= 0 || !name.equals(file), old);
            return name.equals(file)
                    ? text.substring(0, at)
                            + other.replace('~', '\n')
                            + text.substring(Math.min(text.length(), at + old.length()))
                    : text;
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHEMKIN|chem.inp|N+O(+M)=NO|N(+M)+O=NO|''
            CHEMKIN|chem.inp|N+O(+M)=NO|N+O+M=NO|both are read as (+M)
            CHEMKIN|chem.inp|=O2+M|=O2(+M)|both are read as + M
            CHEMKIN|chem.inp|N2O=>N2+O|N2O = > N 2+O|as N2O=>N2+O
            CHEMKIN|chem.inp|N2O=>N2+O|N2O=>N2+O+|lost + or species
            CHEMKIN|chem.inp|N2O=>N2+O|N2O=>N2+O+0.0Q|''
            CHEMKIN|chem.inp|0.5O2|5.0E-1O2|''
            CHEMKIN|chem.inp|N2O=>N2+O|N2O<=>N2+O+hv|made irreversible
            CHEMKIN|chem.inp|N2+O  1.0E+09 0.0 55.0|N2+O+HV 1E9 0 55~HV / 3000 /|the photon
            CHEMKIN|chem.inp|55.0|55.0~REV / 0 0 0 /|''
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7|no closing slash
            CHEMKIN|chem.inp|5.0E+03 /|5.0E+03|no closing slash
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ /|left out "/"
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ from table 2|left out "from table 2"
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ AR/0.5/ O2(L)/2/|the efficiency of AR
            CHEMKIN|chem.inp|N2/2.5/|N2/2.5/ LOW/1E19 -0.5 0/|''
            CHEMKIN|chem.inp|DUPLICATE|Duplicates|''
            CHEMKIN|chem.inp|1.0 7.0 /|1.0 7.0 /~TROE/1 1 1/ N2/2/|efficiencies are left out
            CHEMKIN|chem.inp|MOLES|MOLES MWOFF|''
            CHEMKIN|chem.inp|END~$|END.~Reaction 1 = reaction 2, less 5 % / 3~Species are as before~Thermo by us~Bulk rates|in no section
            CHEMKIN|chem.inp|END~$|END~SPECIES NAMES FOLLOW BURCAT~Species data are from Smith/Jones~ELEMENTS|in no section
            CHEMKIN|therm.dat|N   2               G |N   20   00   00   0G |''
            CHEMKIN|therm.dat|N   2               G |N   2              G  |''
            CHEMKIN|therm.dat|N   2               G |N   2                G|''
            CHEMKIN|therm.dat|N   2               G|N   2     0   0    0*|''
            CHEMKIN|therm.dat|N   2               G|N   2O              G|the stray "O"
            CHEMKIN|therm.dat|1000.000     1|1000.00G     1|the stray "G"
            CHEMKIN|therm.dat|1000.000     1|1000.000*    1|the stray "*"
            CHEMKIN|therm.dat|' 1000.000     1'|'  n/a         1'|the stray "n/a"
            CHEMKIN|therm.dat|'N2                a'|'N2\t\t              a'|''
            CHEMKIN|therm.dat|' 0.00000000E+00    2'|'              0    2'|''
            CHEMKIN|therm.dat|'a test     '|'a testN   2'|''
            CHEMKIN|therm.dat|! Made up|N2 is from the tables|no whole entry
            CHEMKIN|therm.dat|4~N |4~! N2O4~ 1.0 2.0 3.0~N |the numbers that follow
            CHEMKIN|therm.dat|END~$|END~Transport data are elsewhere|in no section
            CHEMKIN|tran.dat|! Made up|Species shape eps sigma|no transport entry
            CHEMKIN|tran.dat|~O2|~END~O2|''
            CHEMKIN|tran.dat|$|END~N O -9.6 2.1 -0.07 0.005~ENDDIFF|no transport entry
            CHEMKIN|tran.dat|! a guess|a guess|''
            CHEMKIN|tran.dat|N     0|N     2|is read as 0
            CHEMKIN|tran.dat|O2    1|O2    2|is read as 1
            CEA|thermo.inp|END REACTANTS|END OF FILE~Notes|in no entry
            CEA|thermo.inp|'~N '|'~From the tables:~N '|in no entry
            CEA|thermo.inp|N   2.00O   0.00|'N   2.00O       '|''
            CEA|thermo.inp|' 0   28.0134'|-1   28.0134|''
            CEA|thermo.inp|200.000   1000.0007|200.000    999.9957|''
            CEA|thermo.inp|7 -2.0 -1.0  0.0  1.0  2.0  3.0  4.0  0.0         6197.428|''|''
            CEA|thermo.inp|'D-18                -1'|'D-18 1.000000000D+00-1'|''
            CEA|trans.inp|~end|~LAST~Notes|''
            CEA|thermo.inp|END REACTANTS|END REACTANTS~Old~ 1 g 1/00 N   3.00    0.00    0.00    0.00    0.00 0   42.0|after END
            CEA|trans.inp|end|LAST~CO   V1C0~ V  200.0   1000.0   0.60000000E 00 0.10000000E 02-0.20000000E 03 0.20000000E 01|entries after LAST
            CEA|trans.inp|V1C0|'V1  '|''
            CEA|trans.inp|' 0.00000000E 00 0.0'|'                0.0'|''
            """)
    void aFlawWithOneMeaningChangesNothing(ImportSample sample, String file, String old, String other, String warning)
            throws IOException {
        assertEquals(
                numbers(sample, Selection.ALL, (name, text) -> text),
                numbers(sample, Selection.ALL, replacing(file, old, other)));
        assertTrue(warnings.toString().contains(warning), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ NO/3/|needs one efficiency
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ N20/3/|"N20" is not among the SPECIES
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ N2|has 0 numbers
            CHEMKIN|chem.inp|NO/3.5/ Q|NO/3.5 Q|is not a number
            CHEMKIN|chem.inp|2000.0 5.0E+03 /|2000.0 / 5.0E+03|unknown keyword
            CHEMKIN|chem.inp|N2/2.5/|N2/2.5/ LOW/1 0 0/|given twice
            CHEMKIN|chem.inp|55.0|55.0~REV / 1 0 0 /|needs a reversible reaction
            CHEMKIN|chem.inp|55.0|55.0~HV / 3000 /|needs HV among the products
            CHEMKIN|therm.dat|'N   2          '|'N   2    1     '|cannot read the element
            CHEMKIN|therm.dat|'N   2  '|' N   2 '|cannot read the element
            CHEMKIN|therm.dat|E+00 3.50000000E+00|E+ 3.500000000E+00 |needs 5 coefficients
            CHEMKIN|therm.dat|N 2 O 1|N 2 O|needs its count
            CHEMKIN|tran.dat|N2O   1|N2O   0|the shape of N2O
            CHEMKIN|tran.dat|1.700   4.000|1.700   4.000 5|has 7 values
            CEA|thermo.inp|3.0  4.0|3.0  5.0|the power 5
            CEA|thermo.inp|3.0  4.0|3.0  3.0|the power 3 is repeated
            CEA|thermo.inp|' 1 g 1/00 N   1.00'|' x g 1/00 N   1.00'|starts no NASA 9-coefficient entry
            CHEMKIN|chem.inp|END~REACTIONS KCAL/MOLE MOLES|REACTONS|this reaction is in the THERMO section
            CHEMKIN|chem.inp|END~$|END~N2/5/|outside REACTIONS
            CHEMKIN|chem.inp|END~$|END~REV / 1 0 0 /|outside REACTIONS
            CHEMKIN|chem.inp|END~$|END~DUPLICATE|outside REACTIONS
            CHEMKIN|therm.dat|'N   2  '|' N  20 '|out of its columns
            CHEMKIN|therm.dat|'N   2      '|'N   2O   10'|out of its columns
            CHEMKIN|therm.dat|'N   2     '|'N   21   0'|out of its columns
            CHEMKIN|therm.dat|'tN   2'|'HE  1 '|out of its columns
            CHEMKIN|therm.dat|'N   2     '|'N    O   1'|"N" among the elements of N2 has no count
            CHEMKIN|therm.dat|'N   2     '|'N   1N    '|"N" among the elements of N2 has no count
            CEA|thermo.inp|N   2.00O   0.00|N       O   1.00|"N" among the elements of N2 has no count
            CEA|thermo.inp|'                -1.000000000D+03'|'-1.000000000D+03                '|a constant of integration is blank
            CEA|thermo.inp|'                -1.000000000D+03 4.250000000D+00'|'-1.000000000D+03 4.250000000D+00                N2 5'|a constant of integration is blank
            CEA|thermo.inp|' 1.000000000D+01 2.0'|'                 1.000000000D+01 2.0'|past column 80
            CEA|thermo.inp|'~N '|'~!N '|no line with its name
            CEA|thermo.inp|'~N2 '|'~!N2 '|no line with its name
            CEA|trans.inp|V1C1|V?C1|expected one or two species
            """)
    void whatIsAmbiguousIsRefused(ImportSample sample, String file, String old, String other, String message) {
        String found = assertThrows(
                        HotGasException.class, () -> numbers(sample, Selection.ALL, replacing(file, old, other)))
                .getMessage();
        assertTrue(
                found.lines().anyMatch(line -> line.matches(".*" + file + ":\\d+: .*") && line.contains(message)),
                found);
    }

    /** The line comes below a reaction that is not selected, and then below one that is. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2N=N2 4E12 0 0  Baulch 1992/94",
                "2N(+M)=N2(+M) 4E12 0 0 LOW/6E20 -1.7 500/",
                "2N=N2 4E12 0 0 /",
                "2N = N2 4.0x12 0 0",
                "2N=N2 O.4E12 0 0",
                "2N=N2 4E+12 O 0",
                "N+N N2 4E12 0 0 Baulch",
                "N+N->N2 4E12 0 0",
                "2N(+M)=N2(+M) 1 0 0~LOW/1 0 0/~TROE 0.5 100 1000",
                "2N(+M)=N2(+M) 1 0 0~LOW/1 0 0/~TORE 0.5 100 1000"
            })
    void aFaultOfASelectedReactionIsAnError(String line) {
        for (String above : List.of("55.0", "55.0~N2=>2N 1 0 0")) {
            assertThrows(
                    HotGasException.class,
                    () -> numbers(
                            ImportSample.CHEMKIN,
                            Selection.ALL.withSpecies(List.of("N2", "N")),
                            replacing("chem.inp", "55.0", above + "~" + line)),
                    above);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7x/|O2 O NO
            CHEMKIN|chem.inp|Q/0.7/|Q/0.7/ Q/-1/|O2 O NO
            CHEMKIN|therm.dat|'N   2     '|'N    O   1'|O2 O
            CEA|thermo.inp|'~N '|'~!N '|N2
            CEA|trans.inp|V1C0|V1X0|N
            CEA|trans.inp|V1C1|V1X1|N2
            MUTATIONPP|spark.xml|N:1.5|N:1.5, N3:x|e- N2 N N+
            """)
    void aFaultOfAnotherSpeciesStopsNeitherAnImportNorAnInclude(
            ImportSample sample, String file, String old, String other, String names) throws IOException {
        Selection selection = Selection.ALL.withSpecies(List.of(names.split(" ")));
        BinaryOperator<String> fault = replacing(file, old, other);
        assertThrows(HotGasException.class, () -> numbers(sample, Selection.ALL, fault));
        assertEquals(numbers(sample, selection, (name, text) -> text), numbers(sample, selection, fault));
        assertEquals(selection.species(), included(sample, names).speciesNames());
    }

    private Case included(ImportSample sample, String... lists) {
        String includes = Stream.of(lists)
                .map(names -> "<include file='" + sample.files().get(0) + "' species='" + names + "'/>")
                .collect(Collectors.joining());
        return HOT_GAS.read(folder.resolve("case.xml"), ("<case version='1'>" + includes + "</case>").getBytes(UTF_8));
    }

    @Test
    void eachIncludeOfAFileHasItsOwnSpecies() throws IOException {
        numbers(ImportSample.CEA, Selection.ALL, (name, text) -> text);
        assertEquals(List.of("N2", "N"), included(ImportSample.CEA, "N2", "N").speciesNames());
        String found = assertThrows(HotGasException.class, () -> included(ImportSample.CEA, "N22"))
                .getMessage();
        assertTrue(found.contains("did you mean") && found.contains("N2"), found);
    }

    @Test
    void theRowsBelowAHeadThatWasMadeACommentSpoilNoOtherEntry() throws IOException {
        Selection selection = Selection.ALL.withSpecies(List.of("N2"));
        assertEquals(
                numbers(ImportSample.CEA, selection, (name, text) -> text),
                numbers(ImportSample.CEA, selection, replacing("trans.inp", "~N ", "~!N ")));
    }

    /** Lines that belong to other species alone are cut, lost, doubled or spoilt at random. */
    @ParameterizedTest
    @EnumSource(names = {"CHEMKIN", "CEA"})
    void damageToWhatIsNotSelectedChangesNothing(ImportSample sample) throws IOException {
        Random random = new Random(18);
        for (Selection selection :
                List.of(Selection.ALL.withSpecies(List.of("N2", "N")), Selection.ALL.withElements(List.of("N")))) {
            String clean = numbers(sample, selection, (name, text) -> text);
            for (int k = 0; k < 40; k++) {
                StringBuilder damaged = new StringBuilder();
                String found = numbers(sample, selection, (name, text) -> {
                    String changed = damage(name, text, random);
                    damaged.append(changed);
                    return changed;
                });
                assertEquals(clean, found, damaged::toString);
            }
        }
    }

    private static String damage(String file, String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        List<Integer> others = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).matches("(O2|NO|CO|Co) .*|\\S*O.*=.*"))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            return text;
        }
        int first = others.get(random.nextInt(others.size()));
        if (file.startsWith("therm")) {
            int at = first + 1 + random.nextInt(3);
            String line = lines.get(at);
            int column = 2 + random.nextInt(line.length() - 2);
            switch (random.nextInt(4)) {
                case 0 -> lines.set(at, line.substring(0, column));
                case 1 -> lines.remove(at);
                case 2 -> lines.add(at, line);
                default -> lines.set(at, line.substring(0, column) + "?" + line.substring(column + 1));
            }
        } else {
            lines.set(
                    first,
                    lines.get(first) + List.of(" 7", " x", "\nLT / 1 2 /").get(random.nextInt(3)));
        }
        return String.join("\n", lines);
    }

    @Test
    void aReactionOfAnUndeclaredSpeciesIsLeftOutOfASelection() throws IOException {
        Selection nitrogen = Selection.ALL.withElements(List.of("N"));
        assertEquals(
                numbers(ImportSample.CHEMKIN, nitrogen, (name, text) -> text),
                numbers(ImportSample.CHEMKIN, nitrogen, replacing("chem.inp", "N2O=>N2+O", "N3=>N2+N")));
        assertTrue(warnings.toString().contains("left out this reaction: \"N3\""), warnings::toString);
    }

    /** CEA places each coefficient by its power, so any order of them is the same polynomial. */
    @Test
    void powersMayComeInAnyOrder() throws IOException {
        Random random = new Random(18);
        String clean = numbers(ImportSample.CEA, Selection.ALL, (name, text) -> text);
        for (int trial = 0; trial < 20; trial++) {
            assertEquals(clean, numbers(ImportSample.CEA, Selection.ALL, (name, text) -> shuffled(text, random)));
        }
    }

    private static String shuffled(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int k = 0; k < lines.size(); k++) {
            if (lines.get(k).contains("7 -2.0")) {
                String old = lines.get(k + 1) + lines.get(k + 2);
                List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6));
                Collections.shuffle(order, random);
                StringBuilder powers = new StringBuilder(lines.get(k).substring(0, 23));
                StringBuilder numbers = new StringBuilder();
                for (int place : order) {
                    powers.append(String.format(Locale.ROOT, "%5.1f", place - 2.0));
                    numbers.append(old, 16 * place, 16 * place + 16);
                }
                lines.set(k, powers + lines.get(k).substring(58));
                lines.set(k + 1, numbers.substring(0, 80));
                lines.set(k + 2, numbers.substring(80) + old.substring(112));
            }
        }
        return String.join("\n", lines);
    }
}
