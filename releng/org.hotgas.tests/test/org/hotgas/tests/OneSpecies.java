package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Species;

/** Cases of a single species named X, and a species' values without dimension. */
final class OneSpecies {
    private OneSpecies() {}

    /** Writes a case at 1 atm that has the species on line 2, the set on line 3, and its rows from line 4 on. */
    static String write(Path folder, String species, String set, String... rows) throws IOException {
        String text = """
                <case version='1'><standard-state pressure='1 atm' enthalpy-zero='0 K'/>
                <species name='X' %s>
                <set for='thermo' source='a test' %s>
                %s
                </set></species></case>
                """.formatted(species, set, String.join("\n", rows));
        return Files.writeString(Files.createTempFile(folder, "case", ".xml"), text)
                .toString();
    }

    /** The columns cp (over R), h (over RT), s (over R) and g (over RT), at the case's standard pressure. */
    static Table values(Gas gas, Species species, double... t) {
        String name = species.name();
        Table raw = new Table(t.length)
                .put("T", t)
                .put("p", 1e5)
                .put("X_" + name, 1)
                .evaluate(gas, "T,p,X", "species_cp_%1$s,species_h_%1$s,species_s_%1$s".formatted(name));
        double r = GAS_CONSTANT / species.molarMass();
        Table table = new Table(t.length)
                .put("cp", c -> raw.get("species_cp_" + name)[c] / r)
                .put("h", c -> raw.get("species_h_" + name)[c] / (r * t[c]))
                .put("s", c -> raw.get("species_s_" + name)[c] / r);
        System.arraycopy(raw.status, 0, table.status, 0, t.length);
        return table.put("g", c -> table.get("h")[c] - table.get("s")[c]);
    }

    static Table values(Gas gas, double... t) {
        return values(gas, gas.definition().species().get(0), t);
    }
}
