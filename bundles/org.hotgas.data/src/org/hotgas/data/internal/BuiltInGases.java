package org.hotgas.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.HotGasException;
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
        cases.put("air5", "air with no ions, for flow solvers and shock tubes; complete to 9000 K at 1 atm");
        cases.put("air7", "air5 with NO+ and electrons, as for a radio blackout; complete to 9000 K at 1 atm");
        cases.put("air11", "ionised air, for flow solvers and shock tubes; complete to 23000 K at 1 atm");
        cases.put("park-air5", "air5 with Park's rates of 1993 and 2001");
        cases.put("park-air11", "air11 with Park's rates of 1993 and 2001");
        cases.put("kim-air11", "air11 with Kim and Jo's rates and relaxation times of 2021");
        cases.put("air-carbon", "air with the products of a carbon heat shield; complete to 23000 K at 1 atm");
        cases.put("mars", "entry at Mars or Venus, with Park's rates of 1994; complete to 22000 K at 1 atm");
        cases.put("johnston-mars", "mars with Johnston and Brandis's rates of 2014");
        cases.put("titan", "entry at Titan, with Gokcen's rates; complete to 23000 K at 1 atm");
        cases.put("giant", "entry at the giant planets: H2 and He; complete to 30000 K from 100 Pa");
        cases.put("plasma-air", "air for arcs and torches, which may hold argon; complete to 30000 K at 0.01-100 atm");
        cases.put("plasma-nitrogen", "nitrogen for arcs and torches; complete to 30000 K at 0.01-100 atm");
        cases.put("plasma-oxygen", "oxygen for arcs and torches; complete to 30000 K at 0.01-100 atm");
        cases.put("plasma-argon", "argon for arcs and shocks, with rates; complete to 30000 K at 0.01-100 atm");
        cases.put("plasma-hydrogen", "hydrogen for arcs and torches; complete to 30000 K at 0.01-100 atm");
        cases.put("gupta-air5", "only to reproduce NASA RP-1232 (1990): air of 5 species");
        cases.put("gupta-air7", "only to reproduce NASA RP-1232: air of 7 species");
        cases.put("gupta-air11", "only to reproduce NASA RP-1232: air of 11 species");
        cases.put("gupta-air11-smooth", "only to reproduce NASA RP-1232, with its fits made continuous");
        cases.put("allison-air", "only to reproduce Allison (1965): air of 26 species; thermodynamics alone");
        cases.put("allison-mars", "only to reproduce Allison: his guess of Mars, 43 % CO2, 32 % Ar and 25 % N2");
        cases.put("yos-hydrogen", "only to reproduce Yos (1963): hydrogen, 1000-30000 K");
        cases.put("yos-nitrogen", "only to reproduce Yos: nitrogen");
        cases.put("yos-oxygen", "only to reproduce Yos: oxygen");
        cases.put("yos-air", "only to reproduce Yos: air");
        cases.put("walker", "only to reproduce Walker (1979): N2, O2, NO, NO2 and O3, 200-1000 K");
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
                // A framework takes a bundle's files away when it replaces the bundle, even in the middle of a reading.
                throw new HotGasException("the gas " + name
                        + " needs the bundle org.hotgas.data, which has gone; start it, and try again");
            }
            return new Document(name, stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the built-in gas " + name, e);
        }
    }
}
