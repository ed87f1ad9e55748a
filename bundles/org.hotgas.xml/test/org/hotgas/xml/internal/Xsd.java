package org.hotgas.xml.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** The schema that the bundle ships. */
final class Xsd {
    static final URL LOCATION = XmlFormat.class.getResource("/org/hotgas/xml/case-1.xsd");
    private static final Schema SCHEMA = load();

    private Xsd() {}

    /** Why the schema refuses a document; empty if it does not. */
    static Optional<String> objection(String document) {
        try {
            SCHEMA.newValidator().validate(new StreamSource(new StringReader(document)));
            return Optional.empty();
        } catch (SAXException e) {
            return Optional.of(e.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Schema load() {
        try {
            return SchemaFactory.newDefaultInstance().newSchema(LOCATION);
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        }
    }
}
