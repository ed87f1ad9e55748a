package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Provider;
import org.hotgas.api.spi.ThermoForm;

/** The HotGas service on a flat class path, with the providers that {@link ServiceLoader} finds. */
public final class ClassPathHotGas extends HotGasService {
    private static final List<Class<? extends Provider>> TYPES =
            List.of(Model.class, ThermoForm.class, CurveForm.class, CaseFormat.class, CaseLibrary.class);

    private final Providers providers;

    /** Loads the providers. */
    public ClassPathHotGas() {
        List<Provider> found = new ArrayList<>();
        for (Class<? extends Provider> type : TYPES) {
            ServiceLoader.load(type, type.getClassLoader()).forEach(found::add);
        }
        providers = new Providers(found);
    }

    @Override
    Providers providers() {
        return providers;
    }
}
