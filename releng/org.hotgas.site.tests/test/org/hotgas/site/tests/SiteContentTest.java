package org.hotgas.site.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class SiteContentTest {
    @Test
    void holdsOurBundlesWithSourcesAndTheirLibrariesAndNothingElse() throws IOException {
        Set<String> ours = Site.libraryBundles();
        ours.addAll(Set.of("org.hotgas.editor", "org.hotgas.report"));
        Set<String> expected = new TreeSet<>(Site.THIRD_PARTY);
        expected.add("tools.jackson.core.jackson-core");
        for (String bundle : ours) {
            expected.add(bundle);
            expected.add(bundle + ".source");
        }
        assertEquals(expected, Site.ids(Site.FOLDER.resolve("plugins")));
    }

    @Test
    void listsTheLicenceOfEveryLibrary() throws IOException {
        String licences = Files.readString(Site.FOLDER.resolve("THIRD-PARTY.txt"));
        for (String id : Site.ids(Site.FOLDER.resolve("plugins"))) {
            assertTrue(id.startsWith("org.hotgas.") || licences.contains(id), id + " is not in THIRD-PARTY.txt");
        }
        assertTrue(Files.readString(Site.FOLDER.resolve("Apache-2.0.txt")).contains("END OF TERMS AND CONDITIONS"));
        for (String file : Set.of("LICENSE", "NOTICE")) {
            assertEquals(-1, Files.mismatch(Site.ROOT.resolve(file), Site.FOLDER.resolve(file)), file);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "org.hotgas.feature, HotGas",
        "org.hotgas.editor.feature, HotGas",
        "org.hotgas.feature.source, HotGas sources",
        "org.hotgas.editor.feature.source, HotGas sources"
    })
    void offersAFeatureInItsCategoryUnderOurLicence(String feature, String category) throws Exception {
        assertTrue(Site.ids(Site.FOLDER.resolve("features")).contains(feature));
        Document content = content();
        String group = "'" + feature + ".feature.group'";
        assertEquals(
                category,
                text(
                        content,
                        "//unit[properties/property/@name='org.eclipse.equinox.p2.type.category']"
                                + "[requires/required/@name=" + group + "]"
                                + "/properties/property[@name='org.eclipse.equinox.p2.name']/@value"));
        String unit = "//unit[@id=" + group + "]";
        String licence = text(content, unit + "/licenses/license").strip();
        if (licence.startsWith("%")) {
            licence = text(content, unit + "/properties/property[@name='df_LT." + licence.substring(1) + "']/@value");
        }
        assertEquals(words(Files.readString(Site.ROOT.resolve("LICENSE"))), words(licence));
    }

    /** p2 starts no bundle, and Declarative Services sees only those that are started or lazy. */
    @Test
    void everyBundleWithComponentsIsLazy() throws IOException {
        int withComponents = 0;
        for (Path bundle : Site.list(Site.FOLDER.resolve("plugins"))) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                Attributes headers = jar.getManifest().getMainAttributes();
                if (headers.getValue("Service-Component") != null) {
                    withComponents++;
                    assertEquals("lazy", headers.getValue("Bundle-ActivationPolicy"), Site.id(bundle));
                }
            }
        }
        assertTrue(withComponents > 0);
    }

    @Test
    void theZipIsTheFolder() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Site.ZIP);
                Stream<Path> files = Files.walk(Site.FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path zipped = zip.getPath(Site.FOLDER.relativize(file).toString());
                assertEquals(-1, Files.mismatch(file, zipped), zipped.toString());
            }
            assertEquals(Site.ids(Site.FOLDER.resolve("plugins")), Site.ids(zip.getPath("plugins")));
        }
    }

    private static Document content() throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(Site.FOLDER.resolve("content.jar"))) {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(Files.newInputStream(jar.getPath("content.xml")));
        }
    }

    private static String text(Document xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml);
    }

    private static String words(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
