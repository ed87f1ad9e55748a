package org.hotgas.estimator.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.CriticalConstants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.text.AtomicWeights;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Estimator service. Every viscosity comes from the HotGas service, so a written species gives the same. */
@Component
public final class LennardJonesEstimator implements Estimator {
    private volatile @Nullable HotGas hotGas;

    @Reference
    void setHotGas(HotGas service) {
        hotGas = service;
    }

    @Override
    public Estimate fromCriticalConstants(Method method, double molarMass, CriticalConstants constants) {
        return CorrespondingStates.estimate(method, molarMass, constants);
    }

    @Override
    public Estimate fromViscosities(double molarMass, double[] temperatures, double[] viscosities) {
        Plausibility.molarMass(molarMass);
        return new ViscosityFit(this::gas, molarMass, Measurements.of(temperatures, viscosities)).estimate();
    }

    @Override
    public Gas gas(Estimate estimate) {
        return hotGas().compile(SpeciesCase.pure(estimate));
    }

    @Override
    public Case species(Estimate estimate, String name, Map<String, Double> elements, Optional<Geometry> geometry) {
        if (name.endsWith("+") || name.endsWith("-")) {
            throw new HotGasException(name + " is the name of an ion, and these estimates are for neutral gases");
        }
        Map<String, Double> atoms =
                elements.isEmpty() ? ChemicalFormula.elements(name, estimate.molarMass()) : elements;
        AtomicWeights.requireMass(name, atoms, estimate.molarMass());
        geometry.ifPresent(shape -> Plausibility.geometry(shape, atoms));
        Case species = SpeciesCase.toInclude(estimate, name, atoms, geometry);
        List<Problem> errors =
                hotGas().check(species).stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new HotGasException(errors);
        }
        return species;
    }

    /** On a flat class path nothing injects the service. Threads that race here load one each, which is harmless. */
    private HotGas hotGas() {
        HotGas service = hotGas;
        if (service == null) {
            service = HotGas.load();
            hotGas = service;
        }
        return service;
    }
}
