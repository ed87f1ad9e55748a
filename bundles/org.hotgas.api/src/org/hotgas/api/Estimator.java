package org.hotgas.api;

import java.util.Map;
import java.util.Optional;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.internal.Services;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Lennard-Jones parameters for a gas that has no transport data. In OSGi it is a service; elsewhere, call
 * {@link #load()}. Safe on any thread. Input that no real gas has gives a {@link HotGasException} with the cause.
 */
@ProviderType
public interface Estimator {
    /** How an estimate is made. */
    enum Method {
        /** Walker's rules, from Tc with Vc or else pc, and his table of the collision integral. */
        WALKER,
        /** The rules of Tee, Gotoh and Stewart, from Tc, pc and the acentric factor. */
        TEE,
        /** The rules of Chung et al., from Tc, Vc and the acentric factor, with terms for polar gases. */
        CHUNG,
        /** Least squares through measured viscosities. */
        FIT;

        /** The most accurate method that these constants allow. */
        public static Method bestFor(CriticalConstants constants) {
            if (constants.acentricFactor().isEmpty()) {
                return WALKER;
            }
            return constants.volume().isPresent() ? CHUNG : constants.pressure().isPresent() ? TEE : WALKER;
        }
    }

    /** The estimator on the class path. */
    static Estimator load() {
        return Services.load(Estimator.class, "org.hotgas.estimator");
    }

    /**
     * An estimate by any method but {@link Method#FIT}.
     *
     * @param molarMass kg/mol
     */
    Estimate fromCriticalConstants(Method method, double molarMass, CriticalConstants constants);

    /**
     * The parameters with the least squared relative error at three or more points of the dilute gas, in any order.
     *
     * @param molarMass kg/mol
     * @param temperatures K
     * @param viscosities Pa s
     */
    Estimate fromViscosities(double molarMass, double[] temperatures, double[] viscosities);

    /** The pure gas. It has transport properties only, so ask it for the viscosity at T and any p. */
    Gas gas(Estimate estimate);

    /**
     * A case of one species, marked as estimated, for other cases to include. It chooses the collision integrals
     * that the method is meant for, and has no composition, so that it leaves that of the including case.
     *
     * @param elements atoms per molecule, by symbol; if empty, the name must be a formula, such as {@code CH3OH}
     */
    Case species(Estimate estimate, String name, Map<String, Double> elements, Optional<Geometry> geometry);
}
