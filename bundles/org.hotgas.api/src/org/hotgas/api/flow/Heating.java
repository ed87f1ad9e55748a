package org.hotgas.api.flow;

import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.internal.Services;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Convective heating at the stagnation point of a sphere, by Fay and Riddell's correlation. In OSGi it is a service;
 * elsewhere, call {@link #load()}. Safe on any thread.
 */
@ProviderType
public interface Heating {
    /**
     * The body.
     *
     * @param radius m
     * @param wallTemperature K
     * @param catalytic whether atoms and ions recombine at the wall, or nowhere
     */
    record Nose(double radius, double wallTemperature, boolean catalytic) {
        /** Checks the values. */
        public Nose {
            requirePositive("the nose radius", radius);
            requirePositive("the wall temperature", wallTemperature);
        }

        private static void requirePositive(String what, double value) {
            if (!(value > 0 && Double.isFinite(value))) {
                throw new HotGasException(what + " must be above zero, not " + value);
            }
        }
    }

    /**
     * The result. It is marked as extrapolated below Mach 5, where over 1 % of the edge's particles are electrons,
     * and at a low Reynolds number.
     *
     * @param edge the gas at rest outside the boundary layer; its status covers the heat flux too
     * @param heatFlux into the wall, in W/m2
     * @param reynolds the free stream's mass flux times the radius, over the viscosity at the edge
     */
    record Stagnation(GasState edge, double heatFlux, double reynolds) {
        /** Below this Reynolds number the boundary layer is not thin, and the result is marked as extrapolated. */
        public static final double LEAST_REYNOLDS = 100;
    }

    /** The one on the class path. */
    static Heating load() {
        return Services.load(Heating.class, "org.hotgas.flow");
    }

    /**
     * The heating in a stream of this speed, in m/s.
     *
     * @param lewis rho D cp over the frozen conductivity; it has no effect on a wall that is not catalytic
     * @throws HotGasException if the stream is subsonic, the Lewis number is not above zero, or the
     *     case lacks data
     */
    Stagnation at(Gas gas, GasState freeStream, double speed, Nose nose, double lewis);
}
