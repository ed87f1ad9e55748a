package org.hotgas.api.fitting;

import java.util.List;
import org.hotgas.api.Property;

/** The curves that can be fitted. */
public enum FitForm {
    /** Cubics through every sample, with continuous slope and curvature. */
    SPLINE,
    /** Sutherland's law, for viscosity and conductivity. */
    SUTHERLAND,
    /** ln of the value as a quadratic in ln T in each range, for viscosity and conductivity. */
    BLOTTNER,
    /** A quartic in T in each range, for cp. */
    NASA7;

    /** Whether it can describe this property. */
    public boolean suits(Property property) {
        return property.equals(Property.CP)
                ? this == SPLINE || this == NASA7
                : this != NASA7
                        && List.of(Property.VISCOSITY, Property.CONDUCTIVITY).contains(property);
    }
}
