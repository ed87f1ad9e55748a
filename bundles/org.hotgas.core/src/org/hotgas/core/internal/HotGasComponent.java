package org.hotgas.core.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hotgas.api.HotGas;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Provider;
import org.hotgas.api.spi.ThermoForm;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The HotGas service in OSGi. Providers may come and go; a gas keeps those that it was compiled with. */
@Component(service = HotGas.class)
public final class HotGasComponent extends HotGasService {
    private final List<Provider> providers = new CopyOnWriteArrayList<>();

    @Override
    Providers providers() {
        return new Providers(providers);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCaseFormat(CaseFormat provider) {
        providers.add(provider);
    }

    void removeCaseFormat(CaseFormat provider) {
        providers.remove(provider);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCaseLibrary(CaseLibrary provider) {
        providers.add(provider);
    }

    void removeCaseLibrary(CaseLibrary provider) {
        providers.remove(provider);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCurveForm(CurveForm provider) {
        providers.add(provider);
    }

    void removeCurveForm(CurveForm provider) {
        providers.remove(provider);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addModel(Model provider) {
        providers.add(provider);
    }

    void removeModel(Model provider) {
        providers.remove(provider);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addThermoForm(ThermoForm provider) {
        providers.add(provider);
    }

    void removeThermoForm(ThermoForm provider) {
        providers.remove(provider);
    }
}
