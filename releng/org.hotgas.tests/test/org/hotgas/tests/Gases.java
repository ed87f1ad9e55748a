package org.hotgas.tests;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.cases.Case;

/** The installed gases, each read once for all tests. */
final class Gases {
    static final HotGas HOT_GAS = HotGas.load();
    static final List<Backend> BACKENDS = List.of(Backend.PLAIN, Backend.VECTOR);

    private static final Map<List<String>, Gas> COMPILED = new ConcurrentHashMap<>();
    private static final Map<String, Case> READ = new ConcurrentHashMap<>();

    private Gases() {}

    /** A built-in gas, with choices of model such as {@code mixing=wilke}. */
    static Gas of(String name, String... models) {
        return COMPILED.computeIfAbsent(List.of(name, String.join(" ", models)), key -> {
            Case gasCase = READ.computeIfAbsent(name, HOT_GAS::read);
            for (String model : models) {
                gasCase = gasCase.withModel(model.split("=")[0], model.split("=")[1]);
            }
            return HOT_GAS.compile(gasCase);
        });
    }

    static List<String> names() {
        return List.copyOf(HOT_GAS.gases().keySet());
    }

    /** Those that claim cp = dh/dT: the tables as printed are blended, which breaks it. */
    static List<String> consistent() {
        return names().stream().filter(name -> !name.startsWith("gupta-")).toList();
    }

    /** Every choice for a slot, as {@code slot=id}. */
    static List<String> choices(String slot) {
        return HOT_GAS.models().stream()
                .filter(choice -> choice.slot().equals(slot))
                .map(choice -> slot + "=" + choice.id())
                .toList();
    }
}
