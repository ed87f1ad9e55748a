package org.hotgas.cli.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Species;
import org.hotgas.api.flow.Atmosphere;
import org.hotgas.api.flow.GasState;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.cli.internal.states.StartState;

/** The air at an {@code --altitude}. */
final class FreeStream {
    static final String EXAMPLE = "--T 250 --p 20, or as --altitude 60km";

    private FreeStream() {}

    /** The state at a height in m, with the options' composition and Tv. */
    static GasState at(double height, Gas gas, StartOptions start, Console console) {
        if (!Set.of("X", "Y", "Tv").containsAll(start.values.keySet())) {
            throw new HotGasException("--altitude fixes the free stream; give either that or a state");
        }
        Atmosphere.Level level = Atmosphere.load().at(height);
        Map<String, String> values = new LinkedHashMap<>(start.values);
        values.put("T", Double.toString(level.T()));
        values.put("rho", Double.toString(level.rho()));
        GasState stream = StartState.of(values, gas, EXAMPLE, console::note);
        if (!isAir(gas, stream)) {
            throw new HotGasException(
                    "--altitude is in the Earth's atmosphere, and this gas is not air; give the free stream's state, as in --T 200 --p 20");
        }
        return stream;
    }

    /** Whether the atoms are near 79 % nitrogen and 21 % oxygen, with room for argon or a tracer. */
    private static boolean isAir(Gas gas, GasState stream) {
        List<Species> species = gas.definition().species();
        Map<String, Double> atoms = new HashMap<>();
        for (int i = 0; i < species.size(); i++) {
            double moles = stream.Y().get(i) / species.get(i).molarMass();
            species.get(i).elements().forEach((symbol, count) -> atoms.merge(symbol, count * moles, Double::sum));
        }
        double all = atoms.values().stream().mapToDouble(Double::doubleValue).sum();
        return Math.abs(atoms.getOrDefault("N", 0.0) / all - 0.79) + Math.abs(atoms.getOrDefault("O", 0.0) / all - 0.21)
                < 0.1;
    }
}
