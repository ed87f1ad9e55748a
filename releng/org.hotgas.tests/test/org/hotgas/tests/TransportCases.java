package org.hotgas.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Selection;

/** Small cases for the tests of transport's defaults and limits. */
final class TransportCases {
    /** Takes a pair's collision integrals away. */
    static final String NO_SETS =
            "<use for='omega11' set='none'/><use for='omega22' set='none'/><use for='bstar' set='none'/>";

    private TransportCases() {}

    /** The file of a built-in gas with these elements added. */
    static String write(Path folder, String base, String parts) throws IOException {
        String text = "<case version='1'><include gas='" + base + "'/>" + parts + "</case>";
        return Files.writeString(Files.createTempFile(folder, "case", ".xml"), text)
                .toString();
    }

    /** These species of NASA CEA's two files. */
    static Gas cea(String... species) {
        return Gases.HOT_GAS.compile(Gases.HOT_GAS.read(
                List.of(Shared.file("imports/cea/thermo.inp"), Shared.file("imports/cea/trans.inp")),
                Selection.ALL.withSpecies(List.of(species)),
                warning -> {}));
    }

    /** Outputs at 1 atm, for mole fractions such as {@code N:0.8 N+:0.2}. */
    static Table at(Gas gas, String fractions, String outputs, double... t) {
        return states(fractions, t).evaluate(gas, "T,p,X", outputs);
    }

    static Table states(String fractions, double... t) {
        Table states = new Table(t.length).put("T", t).put("p", 101_325);
        for (String part : fractions.split(" ")) {
            states.put("X_" + part.split(":")[0], Double.parseDouble(part.split(":")[1]));
        }
        return states;
    }
}
