package org.hotgas.tests;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;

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
            Case gasCase = READ.computeIfAbsent(name, Gases::read);
            for (String model : models) {
                gasCase = gasCase.withModel(model.split("=")[0], model.split("=")[1]);
            }
            return HOT_GAS.compile(gasCase);
        });
    }

    /** A name such as {@code air5/1990} is that gas with the sets of NASA RP-1232 chosen, which it still holds. */
    private static Case read(String name) {
        Case gas = HOT_GAS.read(name.replace("/1990", ""));
        if (!name.endsWith("/1990")) {
            return gas;
        }
        return new Case(
                        gas.name(),
                        gas.description(),
                        gas.standardState(),
                        gas.sources(),
                        gas.models(),
                        gas.species().stream()
                                .map(i -> new Species(
                                        i.name(),
                                        i.elements(),
                                        i.charge(),
                                        i.molarMass(),
                                        i.geometry(),
                                        old(i.sets()),
                                        i.note(),
                                        i.location()))
                                .toList(),
                        gas.pairs().stream()
                                .map(p -> new Pair(p.first(), p.second(), old(p.sets()), p.note(), p.location()))
                                .toList(),
                        gas.reactions().stream()
                                .map(r -> new Reaction(
                                        r.id(),
                                        r.reactants(),
                                        r.products(),
                                        r.reversible(),
                                        r.thirdBody(),
                                        old(r.sets()),
                                        r.note(),
                                        r.location(),
                                        r.options()))
                                .toList(),
                        gas.composition(),
                        gas.states(),
                        gas.outputs(),
                        gas.location())
                .withModel("mixing", "yos");
    }

    private static Sets old(Sets sets) {
        Map<String, String> choices = new TreeMap<>(sets.choices());
        choices.values().removeIf("modern"::equals);
        sets.all().stream()
                .filter(set -> List.of("consistent", "printed").contains(set.name()))
                .forEach(set -> choices.put(set.kind(), set.name()));
        return new Sets(sets.all(), choices);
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
