package org.hotgas.export.internal.openfoam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Exporter;
import org.hotgas.export.internal.Marks;
import org.hotgas.export.internal.Range;
import org.hotgas.export.internal.mechanism.Samples;
import org.hotgas.export.internal.mechanism.Step;
import org.hotgas.export.internal.mechanism.Steps;
import org.osgi.service.component.annotations.Component;

/** A gas as the dictionaries of a reacting mixture in OpenFOAM, from v1912 on. */
@Component(property = "hotgas.id=openfoam")
public final class OpenFoamExporter implements Exporter {

    private static final String MIXTURE = """
            // Export to constant/hotgas, and put this line in constant/thermophysicalProperties:
            //     #include "hotgas/mixture"

            thermoType
            {
                type hePsiThermo;
                mixture reactingMixture;
                thermo janaf;
                transport sutherland;
                energy sensibleEnthalpy;
                equationOfState perfectGas;
                specie specie;
            }

            chemistryReader foamChemistryReader;
            foamChemistryThermoFile "<constant>/hotgas/thermo";
            foamChemistryFile "<constant>/hotgas/reactions";
            """;

    @Override
    public String id() {
        return "openfoam";
    }

    @Override
    public String description() {
        return "OpenFOAM dictionaries: janaf thermodynamics, Sutherland transport and reactions";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "T",
                "the range of the refits, such as 300:6000; default: that of the case's NASA 7 polynomials",
                "p",
                Steps.PRESSURE_HELP);
    }

    @Override
    public List<Set<String>> exportsAmong(Map<String, String> heads) {
        return List.of(Marks.named(heads, "mixture|thermo|reactions"));
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        Case gasCase = gas.definition();
        Optional<Range> own = options.has("T") ? Optional.empty() : Janaf.ownRange(gasCase);
        Range range = own.orElseGet(() -> Range.of(options, "T", "K"));
        Samples samples = new Samples(gas, range);
        samples.reportExtrapolated(report);
        Words words = new Words(gasCase.speciesNames(), report);
        Janaf janaf = new Janaf(gas, samples, range, report);
        List<Sutherland> transport = Sutherland.of(gas, samples, janaf, report);
        List<Step> steps = new Steps(gasCase, samples, options, Reactions::holds, report).all();
        Reactions reactions = new Reactions(gasCase.speciesNames(), words, range);
        String head = "// " + Marks.of(gasCase) + ".\n\n";
        StringBuilder thermo = new StringBuilder(head);
        for (int i = 0; i < transport.size(); i++) {
            Species species = gasCase.species().get(i);
            thermo.append(words.of(species.name()) + "\n{\n    specie { molWeight " + 1000 * species.molarMass()
                            + "; }\n")
                    .append(janaf.dictionary(species.name()))
                    .append(transport.get(i).dictionary())
                    .append("}\n\n");
        }
        String names = gasCase.speciesNames().stream().map(words::of).collect(Collectors.joining(" "));
        Map<String, String> files = new LinkedHashMap<>();
        files.put("mixture", head + MIXTURE);
        files.put("thermo", thermo.toString());
        files.put(
                "reactions",
                head + "species (" + names + ");\n\n"
                        + reactions.dictionary(Directions.of(steps, samples, janaf, report)));
        if (gas.supports("energy_exchange")) {
            report.accept("dropped the second temperature: all rates and energies are at T");
        }
        report.accept(
                "dropped elements, charges, notes, sources, the composition and any radiation; OpenFOAM holds T between "
                        + range.from() + " and " + range.to() + " K");
        return files;
    }
}
