package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.TextFile;

/** Makes a case of one phase. */
final class PhaseReader {
    private static final String PLASMA = "plasma";
    private static final List<String> COMPOSITIONS = List.of("X", "mole-fractions", "Y", "mass-fractions");
    private static final Set<String> OUR_TRANSPORT = Set.of("mixture-averaged", "mix", "none", "ionized-gas", "ion");

    private static final List<String> FIELDS = List.of(
            "name",
            "note",
            "deprecated",
            "thermo",
            "elements",
            "species",
            "kinetics",
            "reactions",
            "transport",
            "state",
            "adjacent-phases",
            "electron-energy-distribution",
            "skip-undeclared-elements",
            "skip-undeclared-third-bodies",
            ColliderDuplicates.KEY,
            Multipliers.KEY);

    private PhaseReader() {}

    static Case read(Sections sections, Selection selection, Faults faults) {
        Item root = sections.root();
        doubtUnits(root, faults);
        Optional<Item> phase = choose(root, selection.phase(), faults);
        Roster roster = new SpeciesList(sections, phase, selection, faults).read();
        List<Reaction> reactions = new ArrayList<>();
        List<Composition> composition = new ArrayList<>();
        List<Parameters> states = new ArrayList<>();
        phase.ifPresent(gas -> {
            faults.attempt(() -> gas.doubtOthers(FIELDS, faults));
            faults.attempt(() -> reactions.addAll(new ReactionList(sections, gas, roster, faults).read()));
            faults.attempt(() -> doubtTransport(gas, faults));
            gas.find("state").ifPresent(state -> roster.unlessPartial(faults)
                    .attempt(() -> composition(state, roster).ifPresent(given -> {
                        composition.add(given);
                        state(state).ifPresent(states::add);
                    })));
        });
        List<Species> species = roster.species();
        StandardState standard = species.stream()
                .flatMap(each -> each.sets().all().stream())
                .flatMap(set -> set.standardState().stream())
                .findFirst()
                .orElse(Conventions.ONE_ATMOSPHERE);
        boolean hasTransport = species.stream()
                .anyMatch(each -> each.sets().chosen("potential").isPresent());
        Location location = phase.orElse(root).location();
        return new Case(
                TextFile.stem(location.file()),
                (root.noteAndComments("description") + "\n"
                                + phase.map(gas -> gas.noteAndComments("note")).orElse(""))
                        .strip(),
                standard,
                Map.of(),
                hasTransport ? transport(phase, location) : List.of(),
                species,
                List.of(),
                reactions,
                composition.stream().findFirst(),
                states,
                Outputs.NONE,
                location);
    }

    /** A file may have sections of any name, but with a slip in this one its numbers would get the default units. */
    private static void doubtUnits(Item root, Faults faults) {
        root.fields().forEach((key, value) -> {
            if (Names.nearest(key, List.of("units")).isPresent()) {
                root.doubt(key, List.of("units"), faults);
            }
        });
    }

    /** The named phase, or the first ideal gas, or the first plasma; none in a database of species. */
    private static Optional<Item> choose(Item root, String wanted, Faults faults) {
        List<Item> phases = root.find("phases").map(Item::list).orElse(List.of());
        if (phases.isEmpty() && wanted.isEmpty()) {
            if (root.find("reactions").isPresent()) {
                throw root.get("reactions")
                        .error("no phase takes these reactions; add one under phases, or name the file that has it");
            }
            faults.warn(root.location(), "the file has no phases, so each of its species is taken as an ideal gas");
            return Optional.empty();
        }
        List<String> names =
                phases.stream().map(phase -> phase.peek("name").orElse("")).toList();
        if (!wanted.isEmpty() && !names.contains(wanted)) {
            throw root.error(Names.unknown("phase", wanted, names));
        }
        List<Item> candidates = wanted.isEmpty() ? phases : List.of(phases.get(names.indexOf(wanted)));
        Item chosen = Stream.of("idealgas", PLASMA)
                .flatMap(model -> candidates.stream().filter(phase -> isOf(phase, model)))
                .findFirst()
                .orElseThrow(() -> candidates
                        .get(0)
                        .get("thermo")
                        .error("HotGas reads only ideal-gas phases, and not " + describe(candidates)));
        if (isOf(chosen, PLASMA)) {
            faults.warn(
                    chosen.location(),
                    "took the plasma as an ideal gas, without its distribution of electron energies; give the electron"
                            + " temperature as Tv, which is T unless you do");
        }
        List<Item> left = phases.stream().filter(phase -> !phase.equals(chosen)).toList();
        if (!left.isEmpty()) {
            faults.warn(
                    left.get(0).location(),
                    "took the phase " + chosen.text("name", "without a name") + ", and left out " + describe(left));
        }
        return Optional.of(chosen);
    }

    private static boolean isOf(Item phase, String model) {
        return phase.peek("thermo").orElse("").replace("-", "").equalsIgnoreCase(model);
    }

    private static String describe(List<Item> phases) {
        return Faults.some(phases.stream()
                .map(phase -> phase.peek("name").orElse("a phase") + " ("
                        + phase.peek("thermo").orElse("no thermo") + ")")
                .toList());
    }

    private static boolean isMulticomponent(Item phase) {
        return phase.find("transport")
                .filter(Item::isScalar)
                .filter(model -> model.text().toLowerCase(Locale.ROOT).startsWith("multi"))
                .isPresent();
    }

    private static List<ModelChoice> transport(Optional<Item> phase, Location at) {
        return Conventions.mixtureAveraged(at).stream()
                .map(choice -> choice.slot().equals("conductivity")
                                && phase.filter(PhaseReader::isMulticomponent).isPresent()
                        ? new ModelChoice("conductivity", "brokaw", at)
                        : choice)
                .toList();
    }

    private static void doubtTransport(Item phase, Faults faults) {
        String model = phase.text("transport", "none");
        if (isMulticomponent(phase)) {
            faults.warn(
                    phase.get("transport").location(),
                    "the case has mixture-averaged diffusion in place of " + model
                            + ", and Brokaw's rule for the conductivity, which is usually within a few per cent of it");
        } else if (!OUR_TRANSPORT.contains(model.toLowerCase(Locale.ROOT))) {
            faults.warn(
                    phase.get("transport").location(),
                    "the case has Cantera's mixture-averaged transport in place of " + model
                            + "; \"hotgas list models\" shows the other choices");
        }
    }

    private static Optional<Composition> composition(Item state, Roster roster) {
        List<String> keys =
                COMPOSITIONS.stream().filter(key -> state.find(key).isPresent()).toList();
        if (keys.size() > 1) {
            throw state.error("the state has both " + String.join(" and ", keys) + "; remove one");
        }
        return keys.stream().findFirst().map(key -> {
            Item given = state.get(key);
            Map<String, Double> fractions = new LinkedHashMap<>();
            (given.isMap() ? given.amounts() : written(given))
                    .forEach((name, amount) -> fractions.merge(roster.require(name, given, ""), amount, Double::sum));
            return new Composition(
                    COMPOSITIONS.indexOf(key) < 2 ? Property.MOLE_FRACTION : Property.MASS_FRACTION,
                    fractions,
                    given.location());
        });
    }

    /** Reads {@code O2:0.21, N2:0.79}. A name may hold commas and colons. */
    private static Map<String, Double> written(Item given) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        Matcher pair = Pattern.compile("\\G(\\S+?)\\s*+:\\s*+([-+.\\d][^\\s,;:]*+)(?:[\\s,;]++|$)")
                .matcher(given.text());
        int end = 0;
        while (pair.find()) {
            amounts.merge(pair.group(1), given.checked(() -> Fortran.number(pair.group(2))), Double::sum);
            end = pair.end();
        }
        if (end == 0 || end < given.text().length()) {
            throw given.error("cannot read this composition; write it like {O2: 0.21, N2: 0.79}"
                    + Fortran.commaHint(given.text()));
        }
        return amounts;
    }

    private static Optional<Parameters> state(Item state) {
        return state.find("T")
                .or(() -> state.find("temperature"))
                .flatMap(t -> state.find("P").or(() -> state.find("pressure")).map(p -> {
                    Map<String, String> values = new LinkedHashMap<>();
                    values.put("T", Numbers.format(t.kelvin()) + " K");
                    values.put("p", Numbers.format(p.pascal()) + " Pa");
                    return new Parameters(values, state.location());
                }));
    }
}
