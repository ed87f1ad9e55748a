package org.hotgas.xml.internal.binding;

import jakarta.xml.bind.annotation.XmlValue;

/** An element that holds no other: a row, a note, an include. */
public final class LeafElement extends Element {
    @XmlValue
    private String text = "";

    /** One with no text. */
    public LeafElement() {}

    /** One with text. */
    public LeafElement(String text) {
        this.text = text;
    }

    /** Its text, with the white space around it. */
    public String text() {
        return text;
    }
}
