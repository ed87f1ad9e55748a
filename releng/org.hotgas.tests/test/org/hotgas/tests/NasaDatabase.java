package org.hotgas.tests;

import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Selection;

/** Gases from NASA CEA's thermo.inp. */
final class NasaDatabase {
    private NasaDatabase() {}

    static Gas ofElements(String elements) {
        return read(Selection.ALL.withElements(List.of(elements.split(","))));
    }

    static Gas ofSpecies(String species) {
        return read(Selection.ALL.withSpecies(List.of(species.split(","))));
    }

    private static Gas read(Selection selection) {
        return Gases.HOT_GAS.compile(
                Gases.HOT_GAS.read(List.of(Shared.file("imports/cea/thermo.inp")), selection, problem -> {}));
    }
}
