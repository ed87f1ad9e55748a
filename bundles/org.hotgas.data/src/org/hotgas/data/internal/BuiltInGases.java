package org.hotgas.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.Document;
import org.osgi.service.component.annotations.Component;

/** The gases that come with HotGas. Each is an ordinary case, stored beside this class under its name. */
@Component(property = "hotgas.id=hotgas")
public final class BuiltInGases implements CaseLibrary {
    /** The gases to suggest, the most fitting first, with their atoms, atomic ions and electron. */
    private static final List<Map.Entry<String, String>> SUGGESTED = List.of(
            Map.entry("air11", "N O N+ O+ e-"),
            Map.entry("plasma-nitrogen", "N N+ N++ N+++ e-"),
            Map.entry("plasma-oxygen", "O O+ O++ O+++ e-"),
            Map.entry("plasma-argon", "Ar Ar+ Ar++ Ar+++ e-"),
            Map.entry("plasma-hydrogen", "H H+ e-"),
            Map.entry("plasma-air", "N O Ar N+ O+ Ar+ N++ O++ Ar++ N+++ O+++ Ar+++ e-"),
            Map.entry("giant", "H He H+ He+ e-"),
            Map.entry("mars", "C N O Ar C+ O+ e-"),
            Map.entry("air-carbon", "C N O H C+ N+ O+ H+ e-"),
            Map.entry("titan", "C N H Ar C+ N+ H+ e-"));

    @Override
    public String id() {
        return "hotgas";
    }

    @Override
    public String description() {
        return "the gases that come with HotGas";
    }

    @Override
    public Map<String, String> cases() {
        // Kept here and not read from the cases, so that a list of the gases parses none of them.
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("air5", "air of N2, O2, N, O and NO: Gupta's model made consistent, 200-30000 K");
        cases.put("air7", "air5 with NO+ and electrons");
        cases.put("air11", "air7 with N+, O+, N2+ and O2+");
        cases.put(
                "plasma-air", "air for arcs and torches, in equilibrium to 30000 K at 0.01-100 atm; it may hold argon");
        cases.put("plasma-nitrogen", "nitrogen likewise, with ions up to N+++");
        cases.put("plasma-oxygen", "oxygen likewise, with ions up to O+++");
        cases.put("plasma-argon", "argon likewise, with ions up to Ar+++ and rates for the first ionisation");
        cases.put("plasma-hydrogen", "hydrogen likewise");
        cases.put("gupta-air5", "air5 as printed in NASA RP-1232, to reproduce old results");
        cases.put("gupta-air7", "air7 as printed in NASA RP-1232, to reproduce old results");
        cases.put("gupta-air11", "air11 as printed in NASA RP-1232, to reproduce old results");
        cases.put("gupta-air11-smooth", "gupta-air11 with its fits made continuous and consistent");
        cases.put("park-air5", "air5 with Park's rates of 1993 and 2001");
        cases.put("park-air11", "air11 with Park's rates of 1993 and 2001");
        cases.put("kim-air11", "air11 with Kim and Jo's rates and relaxation times of 2021");
        cases.put("air-carbon", "air with the products of ablation: 25 species of N, O, C and H");
        cases.put("mars", "entry into Mars or Venus: CO2, N2 and Ar, with Park's rates of 1994");
        cases.put("johnston-mars", "mars with Johnston and Brandis's rates of 2014, for shock-layer radiation");
        cases.put("titan", "entry into Titan: N2, CH4 and Ar, with Gokcen's rates");
        cases.put("giant", "entry into the giant planets: H2 and He, with Leibowitz's rates");
        cases.put("allison-air", "air with Ar and CO2: 26 species from partition functions; thermodynamics alone");
        cases.put("allison-mars", "those species as a 1965 model of Mars: 43 % CO2, 32 % Ar, 25 % N2");
        cases.put("yos-hydrogen", "hydrogen for arcs, 1000-30000 K: Yos's transport model of 1963");
        cases.put("yos-nitrogen", "nitrogen likewise, up to N++");
        cases.put("yos-oxygen", "oxygen likewise, up to O++");
        cases.put("yos-air", "air likewise: 10 species, with N++");
        cases.put("walker", "N2, O2, NO, NO2 and O3, 200-1000 K: Walker's viscosities of 1979, by Wilke's rule");
        return cases;
    }

    @Override
    public Set<String> parts() {
        return Set.of("database", "air-rates");
    }

    @Override
    public Optional<String> gasWith(Set<String> species) {
        return SUGGESTED.stream()
                .filter(gas -> List.of(gas.getValue().split(" ")).containsAll(species))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    public Document open(String name) {
        if (!cases().containsKey(name) && !parts().contains(name)) {
            throw new IllegalArgumentException(name + " is not one of " + cases().keySet());
        }
        try (InputStream stream = BuiltInGases.class.getResourceAsStream(name + ".xml")) {
            if (stream == null) {
                throw new IOException("it is missing from the bundle org.hotgas.data");
            }
            return new Document(name, stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the built-in gas " + name, e);
        }
    }
}
