package org.hotgas.transport.internal;

import static org.hotgas.api.Property.ELECTRICAL_CONDUCTIVITY;

import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.osgi.service.component.annotations.Component;

/** Three Sonine terms with the screened potential, and one with cross sections that make up for the rest. */
@Component(property = {"hotgas.id=auto", "hotgas.slot=electrons"})
public final class AutoElectrons implements Model {
    static final String ID = "auto";

    private static final int TERMS = 3;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String slot() {
        return ElectronTransport.SLOT;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "3 where electrons and ions take coulomb=debye, and else 1";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(
                ELECTRICAL_CONDUCTIVITY,
                cell -> CoulombModel.screensElectrons(cell.definition())
                        ? ElectronTransport.electrical(cell, TERMS)
                        : FirstOrderElectrons.electrical(cell));
        define.mixture(ElectronTransport.THERMAL, cell -> ElectronTransport.thermal(cell, TERMS));
    }
}
