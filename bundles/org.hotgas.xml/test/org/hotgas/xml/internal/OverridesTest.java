package org.hotgas.xml.internal;

import static org.hotgas.xml.internal.Shelf.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.cases.ThirdBody;
import org.junit.jupiter.api.Test;

class OverridesTest {
    private static final String BASE = "<include gas='base'/>";
    private static final String BAR = "<standard-state pressure='1 bar' enthalpy-zero='298.15 K'/>";
    private static final StandardState ONE_BAR = new StandardState(1e5, 298.15);
    private static final StandardState ONE_ATM = new StandardState(101325, 298.15);

    private static final String ARGON_COLLIDES = "<reaction id='1' efficiencies='Ar:1'/>";

    private final Shelf shelf = new Shelf();

    @Test
    void anIncludeGivesItsGasButNotItsJob() {
        Case base = shelf.builtIn("base", Location.NONE);
        Case gas = shelf.read(BASE);
        assertEquals(base.species(), gas.species());
        assertEquals(base.pairs(), gas.pairs());
        assertEquals(base.reactions(), gas.reactions());
        assertEquals(base.models(), gas.models());
        assertEquals(base.sources(), gas.sources());
        assertEquals(base.composition(), gas.composition());
        assertEquals(List.of(), gas.states());
        assertEquals(List.of(), gas.outputs().ids());
        assertEquals("", gas.description());
    }

    @Test
    void aSubsetOrdersTheSpeciesAndDropsWhatMentionsOthers() {
        Case gas = shelf.read("<include gas='base' species='O O2'/>");
        assertEquals(List.of("O", "O2"), gas.speciesNames());
        assertEquals(List.of("O2 O2"), pairs(gas));
        assertEquals(List.of("1"), reactions(gas));
        assertEquals(
                Optional.of(new ThirdBody(0, Map.of("O2", 9.0))),
                gas.reactions().get(0).thirdBody());
    }

    @Test
    void aCompositionIsInheritedOnlyIfNothingOfItIsLost() {
        assertEquals(
                Optional.empty(), shelf.read(BASE + "<remove species='O2'/>").composition());
        assertEquals(
                Map.of("N2", 0.79, "O2", 0.21),
                shelf.read(BASE + "<remove species='O'/>")
                        .composition()
                        .orElseThrow()
                        .fractions());
    }

    @Test
    void removes() {
        Case gas = shelf.read(BASE + "<remove species='N'/><remove reaction='2'/><remove pair='O N2'/>");
        assertEquals(List.of("N2", "O2", "O"), gas.speciesNames());
        assertEquals(List.of("O2 O2"), pairs(gas));
        assertEquals(List.of("1"), reactions(gas));
        assertEquals(List.of(), reactions(shelf.read(BASE + "<remove reaction='2 1'/>")));
    }

    @Test
    void whatIsRemovedAndGivenAgainInheritsNothing() {
        Case gas = shelf.read(BASE + "<remove reaction='1'/><reaction id='1' equation='N2 + M = 2 N + M'/>");
        assertEquals(Sets.NONE, gas.reactions().get(1).sets());
        assertEquals(
                Optional.of(new ThirdBody(1, Map.of())), gas.reactions().get(1).thirdBody());
    }

    @Test
    void aSpeciesKeepsItsPlaceAndWhatIsNotGiven() {
        Species nitrogen = shelf.read(BASE + "<species name='N2' molar-mass='30 g/mol'/>")
                .species()
                .get(0);
        assertEquals(0.03, nitrogen.molarMass());
        assertEquals(Map.of("N", 2.0), nitrogen.elements());
        assertEquals(Optional.of(Geometry.LINEAR), nitrogen.geometry());
        assertEquals("Nitrogen.", nitrogen.note());
        assertEquals(Map.of("thermo", "a", "viscosity", "a"), nitrogen.sets().choices());
    }

    @Test
    void aLoneNewSetIsChosenAndTheOldOneKept() {
        Sets sets = nitrogen(set("viscosity", "b", "7"));
        assertEquals(7, number(sets, "viscosity"));
        assertEquals(1, number(sets, "thermo"));
        assertEquals(3, sets.all().size());
    }

    @Test
    void aSetOfTheSameNameReplaces() {
        Sets sets = nitrogen(set("viscosity", "a", "7"));
        assertEquals(7, number(sets, "viscosity"));
        assertEquals(2, sets.all().size());
    }

    @Test
    void useChoosesAnIncludedSetOrNone() {
        assertEquals(2, number(nitrogen(set("viscosity", "b", "7") + "<use for='viscosity' set='a'/>"), "viscosity"));
        Sets unused = nitrogen("<use for='viscosity' set='none'/>");
        assertEquals(Map.of("thermo", "a"), unused.choices());
        assertEquals(2, unused.all().size());
    }

    @Test
    void aPairIsTheSameInEitherOrder() {
        Case gas = shelf.read(BASE + "<pair species='O N2'>" + set("omega22", "b", "7") + "</pair>");
        assertEquals(2, gas.pairs().size());
        assertEquals(3, number(gas.pairs().get(0).sets(), "omega11"));
        assertEquals(7, number(gas.pairs().get(0).sets(), "omega22"));
    }

    @Test
    void aReactionMergesEfficienciesAndMayBecomeIrreversible() {
        Reaction reaction = shelf.read(BASE + "<reaction id='1' equation='O2 + M => O + O + M' efficiencies='N2:5'/>")
                .reactions()
                .get(0);
        assertEquals(Optional.of(new ThirdBody(0, Map.of("N2", 5.0, "O2", 9.0, "N", 3.0))), reaction.thirdBody());
        assertFalse(reaction.reversible());
        assertEquals(4, number(reaction.sets(), "forward"));
    }

    @Test
    void laterIncludesOverrideEarlierAndTheFileOverridesAll() {
        shelf.with(
                "b.xml",
                "<model slot='mixing' id='gupta'/><model slot='backward' id='fit'/>"
                        + "<species name='N2' elements='N:2' molar-mass='29 g/mol'>" + set("viscosity", "b", "7")
                        + "</species>");
        Case gas = shelf.read("<model slot='backward' id='table'/>" + BASE + "<include file='b.xml'/>");
        assertEquals(
                List.of("gupta", "table"),
                gas.models().stream().map(model -> model.id()).toList());
        assertEquals(0.029, gas.species().get(0).molarMass());
        assertEquals(7, number(gas.species().get(0).sets(), "viscosity"));
        assertEquals(1, number(gas.species().get(0).sets(), "thermo"));
        assertEquals(
                2,
                number(
                        shelf.read("<include file='b.xml'/>" + BASE)
                                .species()
                                .get(0)
                                .sets(),
                        "viscosity"));
    }

    @Test
    void aLaterIncludeMayChooseNone() {
        shelf.with("b.xml", BASE + "<species name='N2'><use for='viscosity' set='none'/></species>");
        Sets sets =
                shelf.read(BASE + "<include file='b.xml'/>").species().get(0).sets();
        assertEquals(Optional.empty(), sets.chosen("viscosity"));
    }

    @Test
    void aLaterIncludeSetsTheEfficienciesOfItsOwnSpeciesAlone() {
        shelf.with(
                "b.xml",
                "<include gas='base' species='N2 O2 O'/><remove reaction='1'/>"
                        + "<reaction id='1' equation='O2 + M = 2 O + M' efficiencies='O2:4'/>");
        assertEquals(
                Optional.of(new ThirdBody(1, Map.of("O2", 4.0, "N", 3.0))),
                shelf.read(BASE + "<include file='b.xml'/>").reactions().get(0).thirdBody());
    }

    @Test
    void anotherReactionUnderTheSameIdInALaterIncludeTakesNoRatesFromTheEarlier() {
        shelf.with("b.xml", "<reaction id='1' equation='N2 = 2 N'/>");
        List<Problem> problems = new ArrayList<>();
        Case gas =
                Shelf.FORMAT.read(Shelf.document(Shelf.wrap(BASE + "\n<include file='b.xml'/>")), shelf, problems::add);
        assertEquals(Sets.NONE, gas.reactions().get(0).sets());
        assertEquals(
                "[a.xml:3: warning: reaction 1 of this include, N2 = 2 N, takes the place of O2 + M = 2 O + M; to keep"
                        + " both, give one of them another id]",
                problems.toString());
    }

    @Test
    void aSetKeepsItsCitationWhenTheIdIsGivenAnother() {
        Case gas = shelf.read(BASE + "<source id='book'>Another book</source>");
        assertEquals(Map.of("book", "Another book"), gas.sources());
        assertEquals("A book", thermo(gas, 0).provenance().source());
    }

    @Test
    void eachThermoSetKeepsItsStandardStateThroughWritingAndReading() {
        Case mixed = shelf.read(BASE + BAR + "<species name='O2'>" + set("thermo", "b", "7") + "</species>");
        for (Case gas : List.of(mixed, shelf.read(Shelf.document(Shelf.write(mixed))))) {
            assertEquals(ONE_BAR, gas.standardState());
            assertEquals(Optional.of(ONE_ATM), thermo(gas, 0).standardState());
            assertEquals(Optional.empty(), thermo(gas, 1).standardState());
        }
    }

    @Test
    void theLastIncludeWithThermoSetsGivesTheStandardState() {
        shelf.with(
                "bar.xml",
                BAR + "<species name='Ar' elements='Ar:1' molar-mass='40 g/mol'>" + set("thermo", "b", "7")
                        + "</species>");
        shelf.with("none.xml", "<model slot='mixing' id='wilke'/>");
        Case gas = shelf.read(BASE + ARGON_COLLIDES + "<include file='bar.xml'/><include file='none.xml'/>");
        assertEquals(ONE_BAR, gas.standardState());
        assertEquals(Optional.of(ONE_ATM), thermo(gas, 0).standardState());
        assertEquals(Optional.empty(), thermo(gas, 4).standardState());
    }

    @Test
    void aSetMayStateItsOwnStandardState() {
        String argon = "<species name='Ar' elements='Ar:1' molar-mass='40 g/mol'>"
                + "<set for='thermo' form='f' source='s' from='1' to='2' %s/></species>";
        String both = argon.formatted("standard-pressure='1 bar' enthalpy-zero='0 K'");
        assertEquals(new StandardState(1e5, 0), shelf.read(both).standardState());
        assertEquals(
                Optional.of(new StandardState(1e5, 0)),
                thermo(shelf.read(BASE + ARGON_COLLIDES + both), 4).standardState());
        assertEquals(
                Optional.of(ONE_ATM),
                thermo(shelf.read(BAR + argon.formatted("standard-pressure='1 atm'")), 0)
                        .standardState());
    }

    private Sets nitrogen(String content) {
        return shelf.read(BASE + "<species name='N2'>" + content + "</species>")
                .species()
                .get(0)
                .sets();
    }

    private static CoefficientSet thermo(Case gas, int species) {
        return gas.species().get(species).sets().chosen("thermo").orElseThrow();
    }

    private static double number(Sets sets, String kind) {
        return sets.chosen(kind).orElseThrow().rows().get(0).values().get(0);
    }

    private static List<String> pairs(Case gas) {
        return gas.pairs().stream()
                .map(pair -> pair.first() + " " + pair.second())
                .toList();
    }

    private static List<String> reactions(Case gas) {
        return gas.reactions().stream().map(Reaction::id).toList();
    }
}
