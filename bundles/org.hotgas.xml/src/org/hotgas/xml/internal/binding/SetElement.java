package org.hotgas.xml.internal.binding;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;

/** A coefficient set. */
@XmlType(propOrder = {"notes", "rows"})
public final class SetElement extends Element {
    @XmlElement(name = "note")
    public final List<LeafElement> notes = new ArrayList<>();

    @XmlElement(name = "row")
    public final List<LeafElement> rows = new ArrayList<>();
}
