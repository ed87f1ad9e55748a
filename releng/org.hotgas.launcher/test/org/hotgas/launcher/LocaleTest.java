package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** German has a decimal comma, Turkish a dotless i, and the Arabic of Egypt digits of its own. */
class LocaleTest {
    private static final String TABLE = """
            T;VISCOSITY [UPA S];Cp/R
            298,15;17,8;3,503
            500;26,1;3,558
            700;32,8;3,699
            1000;41,5;3,933
            1500;54,0;4,191
            2000;65,4;4,326
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eval air5 --states - --p 1.5atm --model mixing=wilke --decimal comma --plot @    | a.svg
            eval air5 --T 300,5e4 --p 1 --equilibrium --backend PLAIN --format json -v -o @  | a
            list                                                                             | a
            check air5                                                                       | a
            show air5 -o @                                                                   | a.xml
            fit - --form SPLINE --h0 0 --s0 191.6J/mol/K --p0 1bar --plot @                  | a.svg
            estimate --M 48 --Tc 268 --pc 67atm --T 300,400 --name O3 --geometry NONLINEAR -o @ | a.xml
            relax park-air5 --T 8000 --p 1atm --time 1e-9 --format csv --plot @              | a.svg
            shock air5 --T 300 --p 1kPa --mach 4.5,5 --reflected --frozen --plot @           | a.svg
            heating air5 --radius 0.5 --speed 5000 --wall-T 1000 --altitude 60km             | a
            export air5 --to c --inputs T,p --properties viscosity -o @                      | a
            export air5 --to table --p 1:2 --T 300:900 --properties h --error 0.01 -o @      | a
            export gupta-air11 --to gupta-fortran -o @                                       | a
            export park-air5 --to cantera -o @                                               | a.yaml
            export park-air5 --to chemkin -o @                                               | a
            export park-air5 --to openfoam --T 2000:10000 -o @                               | a
            """)
    void noResultDependsOnTheLocale(String command, String file) throws IOException {
        Map<String, String> expected = results(Locale.US, command, file);
        for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
            assertEquals(expected, results(Locale.forLanguageTag(tag), command, file), tag);
        }
    }

    /** What the command prints and writes. */
    private Map<String, String> results(Locale locale, String command, String file) throws IOException {
        Locale before = Locale.getDefault();
        Map<String, String> results = new TreeMap<>();
        try {
            Locale.setDefault(locale);
            results.put(
                    "",
                    Run.withInput(TABLE, command, folder.resolve(file))
                            .succeeded()
                            .toString());
        } finally {
            Locale.setDefault(before);
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path written : paths.filter(Files::isRegularFile).toList()) {
                results.put(written.toString(), Files.readString(written, ISO_8859_1));
                Files.delete(written);
            }
        }
        return results;
    }
}
