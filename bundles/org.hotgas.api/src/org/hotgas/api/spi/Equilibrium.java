package org.hotgas.api.spi;

import org.hotgas.api.Property;
import org.hotgas.api.Shape;

/**
 * What an equilibrium solver defines. The core asks for these in a cell that holds the request's inputs, and then
 * builds every output in a second cell whose temperature, density and mass fractions they are.
 */
public final class Equilibrium {
    /** The temperature of the equilibrium state, K. Its flags count for every request, even one that gives T. */
    public static final Property TEMPERATURE = Property.intermediate("equilibrium-T", Shape.MIXTURE);
    /** Its density, kg/m3. */
    public static final Property DENSITY = Property.intermediate("equilibrium-rho", Shape.MIXTURE);
    /** Its mass fractions. */
    public static final Property MASS_FRACTION = Property.intermediate("equilibrium-Y", Shape.SPECIES);

    /** The slot of the models of ionisation potential depression. Each defines {@link #DEPRESSION}. */
    public static final String LOWERING_SLOT = "lowering";

    /**
     * The depression of a neutral species' ionisation potential that the rates' equilibrium constants take, over k, in
     * K. A species of charge z has z + 1 times as much. It is a formula of any cell, in equilibrium or not.
     */
    public static final Property DEPRESSION = Property.intermediate("ionisation-potential-depression", Shape.MIXTURE);

    private Equilibrium() {}
}
