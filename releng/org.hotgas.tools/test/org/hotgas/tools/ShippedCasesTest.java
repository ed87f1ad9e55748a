package org.hotgas.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.hotgas.api.HotGas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.spi.CaseLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** The built-in gases and the cases of the documentation, read with every provider installed. */
class ShippedCasesTest {
    private static final HotGas HOT_GAS = HotGas.load();
    private static final CaseLibrary LIBRARY =
            ServiceLoader.load(CaseLibrary.class).findFirst().orElseThrow();
    private static final Path DOCS = Path.of(System.getProperty("hotgas.root"), "docs");

    @TempDir
    private Path folder;

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(DOCS.resolve("examples"))) {
            Stream<String> examples = files.map(Path::toString)
                    .filter(name -> name.endsWith(".xml"))
                    .sorted();
            return Stream.concat(LIBRARY.cases().keySet().stream(), examples).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isSoundAndValidAndReadsBackUnchanged(String name) throws IOException, SAXException {
        assertEquals(List.of(), HOT_GAS.check(name));
        byte[] shipped =
                LIBRARY.cases().containsKey(name) ? LIBRARY.open(name).content() : Files.readAllBytes(Path.of(name));
        validate(new String(shipped, StandardCharsets.UTF_8));
        Case gas = HOT_GAS.read(name);
        String written = HOT_GAS.write(gas);
        validate(written);
        assertEquals(essence(gas), essence(HOT_GAS.read(Files.writeString(folder.resolve("again.xml"), written))));
    }

    @ParameterizedTest
    @CsvSource({
        "air5, 5, 6, chapman-enskog gibbs",
        "air7, 7, 7, chapman-enskog gibbs",
        "air11, 11, 20, chapman-enskog gibbs",
        "gupta-air5, 5, 6, gupta gupta table",
        "gupta-air7, 7, 7, gupta gupta table",
        "gupta-air11, 11, 20, gupta gupta table"
    })
    void airHasTheSpeciesAndReactionsOfTheReport(String name, int species, int reactions, String models) {
        Case gas = HOT_GAS.read(name);
        assertEquals(name, gas.name());
        assertEquals(List.of("N2 O2 N O NO NO+ e- N+ O+ N2+ O2+".split(" ")).subList(0, species), gas.speciesNames());
        assertEquals(species * (species + 1) / 2, gas.pairs().size());
        assertEquals(
                IntStream.rangeClosed(1, reactions).mapToObj(String::valueOf).toList(),
                gas.reactions().stream().map(Reaction::id).toList());
        assertEquals(
                List.of(models.split(" ")),
                gas.models().stream().map(model -> model.id()).toList());
    }

    @Test
    void theWholeCasesInTheReferenceAreSound() throws IOException, SAXException {
        Matcher example = Pattern.compile("```xml\\R(<case[^`]*</case>)\\R```")
                .matcher(Files.readString(DOCS.resolve("case-format.md")));
        int count = 0;
        for (; example.find(); count++) {
            validate(example.group(1));
            Path file = Files.writeString(folder.resolve(count + ".xml"), example.group(1));
            assertEquals(List.of(), HOT_GAS.check(file.toString()));
        }
        assertEquals(2, count);
    }

    /** All that a case says, to the last bit, less where it was written. */
    private static String essence(Case gas) {
        return gas.toString().replaceAll("location=.*?:\\d+]", "]");
    }

    private static void validate(String document) throws IOException, SAXException {
        Validator validator = SchemaFactory.newDefaultInstance()
                .newSchema(ShippedCasesTest.class.getResource("/org/hotgas/xml/case-1.xsd"))
                .newValidator();
        validator.validate(new StreamSource(new StringReader(document)));
    }
}
