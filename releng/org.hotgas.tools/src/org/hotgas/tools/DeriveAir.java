package org.hotgas.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotgas.api.HotGas;

/** Writes the built-in case gupta-air11-smooth. */
public final class DeriveAir {
    private static final String NOTICE =
            "<!-- Derived from gupta-air11.xml; do not edit. See docs/built-in-air.md. -->";

    private DeriveAir() {}

    /** Takes the path of the file to write. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("give the path of gupta-air11-smooth.xml, and nothing else");
        }
        HotGas hotGas = HotGas.load();
        String document = hotGas.write(ConsistentAir.from(hotGas.read("gupta-air11")));
        Files.writeString(Path.of(arguments[0]), document.replaceFirst("\n", "\n" + NOTICE + "\n"));
    }
}
