package org.hotgas.tests.manual;

import static java.util.stream.Collectors.toMap;
import static org.hotgas.tests.manual.Page.ROOT;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.HotGas;
import org.hotgas.tests.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README and the pages in docs, as {@code docs/contributing.md} describes. */
class ManualTest {
    /** A test as a page or a list names it, perhaps with a method. */
    private static final Pattern TEST = Pattern.compile("(?<![*\\w])([A-Z]\\w+Test)\\b(?:[.#]([a-z]\\w+))?");

    private final List<Page> pages = Page.all();
    private final List<String> faults = new ArrayList<>();

    @TempDir
    Path temporary;

    ManualTest() throws IOException {}

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    private void assertNoFault() {
        assertTrue(faults.isEmpty(), () -> String.join("\n", faults));
    }

    private String follow(List<String> names) throws IOException, InterruptedException {
        Tools.require("sh", "gcc", "gfortran", "cmake");
        Path folder = Files.createTempDirectory(temporary, Reader.FOLDER);
        ProcessBuilder reader = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Dhotgas.root=" + ROOT,
                Reader.class.getName());
        reader.command().addAll(names);
        reader.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        reader.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        return Tools.run(reader.directory(folder.toFile()));
    }

    @Test
    void everyBlockRuns() throws IOException, InterruptedException {
        System.out.print(follow(pages.stream().map(Page::name).toList()));
    }

    @Test
    void aWrongBlockOfEachKindIsFound() throws IOException {
        List<String> blocks = List.of(
                "\n./hotgas eval air5 --T 300 --p 1atm --properties viscosty",
                "\nhotgas: this was never printed",
                "sh\nunknown-program",
                "java\nair.at(TEMPERATURE, -1, PRESSURE, 1).get(VISCOSITY);",
                "java\nair.unknown();",
                "xml\n<set for='thermo' form='nasa8' source='none' from='1 K' to='2 K'/>",
                "c\nunknown(cells);",
                "fortran\nunknown = 1");
        Path page =
                Files.writeString(temporary.resolve("page.md"), "```" + String.join("\n```\n```", blocks) + "\n```\n");
        Tools.require("sh", "gcc", "gfortran", "cmake");
        String said = assertThrows(AssertionError.class, () -> follow(List.of(page.toString())))
                .getMessage();
        for (int k = 0; k < blocks.size(); k++) {
            assertTrue(said.contains(page + ":" + (3 * k + 1) + ": "), said);
        }
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsReached() {
        Map<String, Set<String>> anchors = pages.stream().collect(toMap(Page::name, Page::anchors));
        for (Page page : pages) {
            for (String link : page.links()) {
                String[] parts = link.split("#");
                require(Files.exists(ROOT.resolve(parts[0])), page.name() + " links to no file: " + link);
                Set<String> known = anchors.getOrDefault(parts[0], Set.of());
                require(
                        parts.length == 1 || known.contains(parts[1]),
                        page.name() + " links to no heading: " + link + "; there are " + known);
            }
            require(
                    page.name().equals("README.md")
                            || pages.stream().filter(other -> other != page).anyMatch(other -> other.links()
                                    .contains(page.name())),
                    "no page links to " + page.name() + "; add it to the README's index");
        }
        assertNoFault();
    }

    @Test
    void whatRunsElsewhereIsStillShownAndEveryTestThatIsNamedExists() throws IOException {
        List<Path> sources;
        try (Stream<Path> files =
                Stream.concat(Files.walk(ROOT.resolve("bundles")), Files.walk(ROOT.resolve("releng")))) {
            sources =
                    files.filter(file -> file.toString().endsWith("Test.java")).toList();
        }
        for (Elsewhere row : Elsewhere.all()) {
            require(
                    pages.stream().flatMap(page -> page.blocks().stream()).anyMatch(block -> block.lines().stream()
                            .anyMatch(line -> row.covers(block, line))),
                    "no block has " + row + "; mend or delete that row of " + Elsewhere.FILE);
            require(
                    TEST.matcher(row.test()).matches() || Files.isExecutable(ROOT.resolve(row.test())),
                    row + " names no test");
            requireTests(Elsewhere.FILE.toString(), row.test(), sources);
        }
        for (Page page : pages) {
            requireTests(page.name(), Files.readString(ROOT.resolve(page.name())), sources);
        }
        assertNoFault();
    }

    private void requireTests(String place, String text, List<Path> sources) throws IOException {
        for (var name : TEST.matcher(text).results().toList()) {
            boolean found = false;
            for (Path source : sources) {
                found |= source.endsWith(name.group(1) + ".java")
                        && (name.group(2) == null || Files.readString(source).contains(" " + name.group(2) + "("));
            }
            require(found, place + " names " + name.group() + ", which is gone");
        }
    }

    /** A test cannot run Maven on the checkout that is being built, so it checks what each command names. */
    @Test
    void mavenCommandsNameModulesAndProfilesThatExist() throws IOException {
        Pattern command = Pattern.compile("\\./mvnw .*?(?:-P(\\S+) .*?)?-pl (\\S+)");
        for (Page page : pages) {
            for (var found : command.matcher(Files.readString(ROOT.resolve(page.name())))
                    .results()
                    .toList()) {
                Path pom = ROOT.resolve(found.group(2)).resolve("pom.xml");
                require(
                        Files.exists(pom)
                                && (found.group(1) == null
                                        || Files.readString(pom).contains("<id>" + found.group(1) + "</id>")),
                        page.name() + " has no such module or profile: " + found.group());
            }
        }
        assertNoFault();
    }

    @Test
    void everyModelFormAndGasIsDescribed() throws IOException {
        HotGas hotGas = HotGas.load();
        String index = Page.read("docs/models.md").prose();
        hotGas.models().forEach(model -> {
            String others = model.isDefault() ? "" : "`.*";
            require(
                    Pattern.compile("\\| `" + model.slot() + "` \\| " + others + "`" + model.id() + "`")
                            .matcher(index)
                            .find(),
                    "add " + model.slot() + "=" + model.id() + " to docs/models.md, with the default first");
        });
        String gases = Page.read("docs/built-in-data.md").prose();
        hotGas.gases()
                .keySet()
                .forEach(gas -> require(gases.contains("`" + gas + "`"), "add " + gas + " to docs/built-in-data.md"));
        List<String> headings = Page.read("docs/case-format.md")
                .prose()
                .lines()
                .filter(line -> line.startsWith("#"))
                .toList();
        hotGas.forms()
                .forEach(form -> require(
                        headings.stream().anyMatch(line -> line.contains("`" + form.id() + "`")),
                        "give the form " + form.id() + " a section in docs/case-format.md"));
        assertNoFault();
    }
}
