package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Cantera phase that asks for multicomponent transport. */
class MulticomponentImportTest {
    /** Cantera 3.2 gives 0.0754 and 0.183 W/(m K); the rule is meant to be within 5 %. */
    @Test
    void theConductivityIsNearCanteras(@TempDir Path folder) throws IOException {
        String text = Files.readString(Shared.file("imports/cantera/h2o2.yaml"));
        Path file = Files.writeString(folder.resolve("gas.yaml"), text.replace("mixture-averaged", "multicomponent"));
        Run run = Run.of("eval @ --X H2:0.5,N2:0.5 --T 300,1000 --p 1atm --properties conductivity --format csv", file);
        assertEquals(0.0754, Double.parseDouble(run.column("conductivity").get(0)), 0.05 * 0.0754);
        assertEquals(0.183, Double.parseDouble(run.column("conductivity").get(1)), 0.05 * 0.183);
    }
}
