package org.hotgas.report.plot;

import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;

/** The words on an axis. */
final class Labels {
    private Labels() {}

    /** Such as {@code rho [kg/m³]}, or {@code X (mole fraction)}. */
    static String axis(String id, Property property) {
        if (isFraction(property)) {
            return id + " (" + property.description() + ")";
        }
        return property.unit().isEmpty() ? id : id + " [" + unit(property) + "]";
    }

    /** What sets a column apart from the others of its property. A reaction's bare number would say too little. */
    static String subject(Column column) {
        return column.property().shape() == Shape.REACTION ? column.id() : String.join(", ", column.subjects());
    }

    static String unit(Property property) {
        return property.unit().replace("m2", "m\u00b2").replace("m3", "m\u00b3");
    }

    static boolean isFraction(Property property) {
        return property.equals(Property.MOLE_FRACTION) || property.equals(Property.MASS_FRACTION);
    }
}
