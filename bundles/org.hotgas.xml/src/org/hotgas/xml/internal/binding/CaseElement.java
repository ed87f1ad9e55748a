package org.hotgas.xml.internal.binding;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;

/** The root. Even what may occur once is a list, so that a second one is reported and does not replace the first. */
@XmlRootElement(name = "case")
@XmlType(
        propOrder = {
            "descriptions",
            "includes",
            "removals",
            "standardStates",
            "sources",
            "models",
            "compositions",
            "species",
            "pairs",
            "reactions",
            "states",
            "outputs"
        })
public final class CaseElement extends Element {
    @XmlElement(name = "description")
    public final List<LeafElement> descriptions = new ArrayList<>();

    @XmlElement(name = "include")
    public final List<LeafElement> includes = new ArrayList<>();

    @XmlElement(name = "remove")
    public final List<LeafElement> removals = new ArrayList<>();

    @XmlElement(name = "standard-state")
    public final List<LeafElement> standardStates = new ArrayList<>();

    @XmlElement(name = "source")
    public final List<LeafElement> sources = new ArrayList<>();

    @XmlElement(name = "model")
    public final List<LeafElement> models = new ArrayList<>();

    @XmlElement(name = "composition")
    public final List<LeafElement> compositions = new ArrayList<>();

    @XmlElement(name = "species")
    public final List<HolderElement> species = new ArrayList<>();

    @XmlElement(name = "pair")
    public final List<HolderElement> pairs = new ArrayList<>();

    @XmlElement(name = "reaction")
    public final List<HolderElement> reactions = new ArrayList<>();

    @XmlElement(name = "states")
    public final List<LeafElement> states = new ArrayList<>();

    @XmlElement(name = "outputs")
    public final List<LeafElement> outputs = new ArrayList<>();
}
