package org.hotgas.api;

/** Physical constants, CODATA 2018, in SI units with mol. */
public final class Constants {
    /** J/K. */
    public static final double BOLTZMANN = 1.380649e-23;
    /** 1/mol. */
    public static final double AVOGADRO = 6.02214076e23;
    /** J/(mol K). */
    public static final double GAS_CONSTANT = BOLTZMANN * AVOGADRO;
    /** C. */
    public static final double ELEMENTARY_CHARGE = 1.602176634e-19;
    /** J s. */
    public static final double PLANCK = 6.62607015e-34;
    /** m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458;
    /** kg. */
    public static final double ELECTRON_MASS = 9.1093837015e-31;
    /** F/m. */
    public static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;
    /** Pa. */
    public static final double ATMOSPHERE = 101325;

    private Constants() {}
}
