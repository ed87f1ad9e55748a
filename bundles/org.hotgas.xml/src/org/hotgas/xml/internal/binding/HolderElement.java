package org.hotgas.xml.internal.binding;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;

/** What holds coefficient sets: a species, a pair or a reaction. */
@XmlType(propOrder = {"notes", "sets", "uses"})
public final class HolderElement extends Element {
    @XmlElement(name = "note")
    public final List<LeafElement> notes = new ArrayList<>();

    @XmlElement(name = "set")
    public final List<SetElement> sets = new ArrayList<>();

    @XmlElement(name = "use")
    public final List<LeafElement> uses = new ArrayList<>();
}
