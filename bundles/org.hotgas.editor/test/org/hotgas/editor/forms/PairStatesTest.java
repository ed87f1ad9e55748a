package org.hotgas.editor.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.hotgas.editor.forms.PairStates.Member;
import org.hotgas.editor.forms.PairStates.State;
import org.junit.jupiter.api.Test;

class PairStatesTest {
    private static PairStates under(Map<String, String> models) {
        return new PairStates(
                List.of(
                        new Member("O2", false, true),
                        new Member("N2", false, true),
                        new Member("N", false, false),
                        new Member("e-", true, false)),
                Map.of(
                        "N2 O2",
                        Map.of("omega11", false, "omega22", false),
                        "N N",
                        Map.of("omega11", false, "omega22", true),
                        "N N2",
                        Map.of("omega22", false)),
                models);
    }

    @Test
    void setsComeBeforePotentials() {
        PairStates states = under(Map.of());
        assertEquals(State.DATA, states.state(0, 1));
        assertEquals(State.DATA, states.state(1, 0));
        assertEquals(State.POTENTIALS, states.state(0, 0));
        assertEquals(State.ESTIMATED, states.state(2, 2));
        assertEquals(State.PARTIAL, states.state(1, 2));
        assertEquals(State.MISSING, states.state(0, 2));
        assertEquals(State.COULOMB, states.state(3, 3));
        assertEquals(State.MISSING, under(Map.of("coulomb", "gupta")).state(3, 3));
    }

    @Test
    void modelsFillTheGaps() {
        PairStates states = under(Map.of("missing-pairs", "estimate", "coulomb", "debye"));
        assertEquals(State.ESTIMATED, states.state(0, 2));
        assertEquals(State.COULOMB, states.state(3, 3));
        assertEquals(State.DATA, states.state(0, 1));
    }
}
