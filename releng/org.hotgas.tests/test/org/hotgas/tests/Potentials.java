package org.hotgas.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotgas.api.Gas;

/** Small cases of species that have potentials. */
final class Potentials {
    private Potentials() {}

    /** Writes a case whose parts stand on a line each, from line 2 on. */
    static String write(Path folder, String... parts) throws IOException {
        String text = "<case version='1'><standard-state pressure='1 atm' enthalpy-zero='298.15 K'/>\n"
                + String.join("\n", parts) + "</case>";
        return Files.writeString(Files.createTempFile(folder, "case", ".xml"), text)
                .toString();
    }

    static Gas gas(Path folder, String... parts) throws IOException {
        return Gases.HOT_GAS.gas(write(folder, parts));
    }

    static String model(String slot, String id) {
        return "<model slot='" + slot + "' id='" + id + "'/>";
    }

    /** A set that is valid from 10 K to 50000 K. */
    static String potential(String attributes) {
        return "<set for='potential' form='lennard-jones' source='a test' from='10 K' to='50000 K' " + attributes
                + "/>";
    }

    static String constantCp(double cpOverR) {
        return "<set for='thermo' form='nasa7' source='a test' from='1 K' to='1e6 K'><row>" + cpOverR
                + " 0 0 0 0 0 0</row></set>";
    }

    /** A diatomic species. */
    static String species(String name, String... sets) {
        return "<species name='" + name + "' elements='N:2' molar-mass='28 g/mol'>" + constantCp(3.5)
                + String.join("", sets) + "</species>";
    }

    /** The outputs at 1 atm, with equal moles of all species. */
    static Table at(Gas gas, String outputs, double... t) {
        Table table = new Table(t.length).put("T", t).put("p", 101_325);
        int count = gas.definition().species().size();
        gas.definition().speciesNames().forEach(name -> table.put("X_" + name, 1.0 / count));
        return table.evaluate(gas, "T,p,X", outputs);
    }

    static double value(Gas gas, String id, double t) {
        return at(gas, id, t).get(id)[0];
    }
}
