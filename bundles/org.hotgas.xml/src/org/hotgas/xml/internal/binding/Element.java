package org.hotgas.xml.internal.binding;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.hotgas.api.Location;

/**
 * An element with its attributes. They stay text, in their order: a typed binding would turn a bad value into a
 * default, and each bound property adds to the time that a command takes to start.
 */
@XmlTransient
@XmlAccessorType(XmlAccessType.NONE)
public abstract class Element {
    @XmlAnyAttribute
    private final Map<QName, String> attributes = new LinkedHashMap<>();

    private Tag tag = Tag.CASE;
    private Location location = Location.NONE;

    /** Which element it was read as. */
    public Tag tag() {
        return tag;
    }

    /** Where its start tag begins. */
    public Location location() {
        return location;
    }

    /** A copy of the attributes, in the order written. */
    public Map<String, String> attributes() {
        Map<String, String> byName = new LinkedHashMap<>();
        for (Map.Entry<QName, String> attribute : attributes.entrySet()) {
            byName.put(attribute.getKey().getLocalPart(), attribute.getValue());
        }
        return byName;
    }

    /** Sets an attribute. */
    public void put(String name, String value) {
        attributes.put(new QName(name), value);
    }

    void foundAs(Tag found, Location at) {
        tag = found;
        location = at;
    }
}
