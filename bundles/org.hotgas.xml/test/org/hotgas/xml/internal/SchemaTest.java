package org.hotgas.xml.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.hotgas.xml.internal.binding.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The reader does not run the schema, so these tests and those of the faults keep the two alike. */
class SchemaTest {
    private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();

    @Test
    void acceptsWhatTheReaderDoes() {
        assertEquals(Optional.empty(), Xsd.objection(ReadingTest.FULL));
        assertEquals(Optional.empty(), Xsd.objection(Shelf.wrap("<include gas='base'>\n</include>")));
    }

    @ParameterizedTest
    @EnumSource
    void givesEachElementTheReadersAttributesAndChildren(Tag tag) throws Exception {
        Document schema = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(Xsd.LOCATION.toString());
        String element = all("element") + "[@name='" + tag.word() + "']";
        assertEquals(
                List.of(tag.word()),
                values(schema, element + "/@name").stream().distinct().toList());
        String own = "(" + element + " | " + typeNamed(xpath.evaluate(element + "/@type", schema)) + ")";
        String type = "(" + own + " | " + typeNamed(xpath.evaluate(own + all("extension") + "/@base", schema)) + ")";
        assertEquals(tag.attributes(), values(schema, type + all("attribute") + "/@name"));
        assertEquals(tag.children().stream().map(Tag::word).toList(), values(schema, type + all("element") + "/@name"));
        assertEquals(tag.isOpen(), !values(schema, type + all("anyAttribute")).isEmpty());
    }

    private static String all(String part) {
        return "//*[local-name()='" + part + "']";
    }

    private static String typeNamed(String name) {
        return all("complexType") + "[@name='" + name + "']";
    }

    private List<String> values(Document schema, String path) throws XPathExpressionException {
        NodeList nodes = (NodeList) xpath.evaluate(path, schema, XPathConstants.NODESET);
        List<String> values = new ArrayList<>();
        for (int k = 0; k < nodes.getLength(); k++) {
            values.add(nodes.item(k).getTextContent());
        }
        return values;
    }
}
