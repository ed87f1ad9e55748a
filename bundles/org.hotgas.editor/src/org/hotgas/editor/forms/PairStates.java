package org.hotgas.editor.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Choice;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Place;

/** Where each pair of a case gets its collision integrals from. Its size grows with the data, not with the pairs. */
final class PairStates {
    /** What a pair has. */
    enum State {
        DATA("D", "has data"),
        ESTIMATED("E", "estimated"),
        POTENTIALS("P", "from potentials"),
        COULOMB("C", "from the Coulomb model"),
        PARTIAL("½", "lacks Q11 or Q22"),
        MISSING("–", "missing");

        final String mark;
        final String meaning;

        State(String mark, String meaning) {
            this.mark = mark;
            this.meaning = meaning;
        }
    }

    /** A species, as far as its pairs care. */
    record Member(String name, boolean isCharged, boolean hasPotential) {}

    private final List<Member> species;
    private final Map<String, Map<String, Boolean>> given;
    private final Map<String, String> models;

    /**
     * Takes the facts.
     *
     * @param given by the key of a pair, its kinds in use and whether each is estimated
     * @param models ids by slot
     */
    PairStates(List<Member> species, Map<String, Map<String, Boolean>> given, Map<String, String> models) {
        this.species = species;
        this.given = given;
        this.models = models;
    }

    static PairStates of(CaseText text, List<Choice> installed) {
        Map<String, String> models = new HashMap<>();
        installed.stream().filter(Choice::isDefault).forEach(model -> models.put(model.slot(), model.id()));
        text.children(Place.CASE, "model").forEach(model -> models.put(model.key(), Elements.value(text, model, "id")));
        Map<String, Map<String, Boolean>> given = new HashMap<>();
        for (Place pair : text.children(Place.CASE, "pair")) {
            Map<String, Boolean> kinds = new HashMap<>();
            for (String kind : List.of("omega11", "omega22", "astar")) {
                text.chosen(pair, kind)
                        .ifPresent(name -> kinds.put(
                                kind,
                                Elements.value(text, pair.child("set", kind + " " + name), "estimated")
                                        .equals("true")));
            }
            given.put(pair.key(), kinds);
        }
        return new PairStates(
                text.children(Place.CASE, "species").stream()
                        .map(one -> new Member(
                                one.key(),
                                !Elements.value(text, one, "charge").matches("[-+0.]*"),
                                text.chosen(one, "potential").isPresent()))
                        .toList(),
                given,
                models);
    }

    int size() {
        return species.size();
    }

    String name(int i) {
        return species.get(i).name();
    }

    String key(int i, int j) {
        return Elements.pairKey(name(i), name(j));
    }

    State state(int i, int j) {
        Member a = species.get(i);
        Member b = species.get(j);
        Map<String, Boolean> kinds = given.getOrDefault(key(i, j), Map.of());
        String coulomb = models.getOrDefault("coulomb", "auto");
        boolean ownSets = coulomb.equals("gupta")
                || coulomb.equals("auto") && (kinds.containsKey("omega11") || kinds.containsKey("omega22"));
        if (a.isCharged() && b.isCharged() && !ownSets) {
            return State.COULOMB;
        }
        if (kinds.size() >= 2) {
            return kinds.containsValue(true) ? State.ESTIMATED : State.DATA;
        }
        if (a.hasPotential() && b.hasPotential() && !a.isCharged() && !b.isCharged()) {
            return State.POTENTIALS;
        }
        if (models.getOrDefault("missing-pairs", "").equals("estimate")) {
            return State.ESTIMATED;
        }
        return kinds.isEmpty() ? State.MISSING : State.PARTIAL;
    }
}
