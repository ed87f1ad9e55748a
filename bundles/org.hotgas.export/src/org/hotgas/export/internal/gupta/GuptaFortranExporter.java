package org.hotgas.export.internal.gupta;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.spi.Exporter;
import org.hotgas.export.internal.Marks;
import org.hotgas.export.internal.gupta.Routine.Over;
import org.osgi.service.component.annotations.Component;

/** Air as the 16 routines of Thompson, Lee and Gupta, NASA TM-102602 (1990), with the coefficients of the case. */
@Component(property = "hotgas.id=gupta-fortran")
public final class GuptaFortranExporter implements Exporter {
    private static final String DENSITY_RULE = "density-rule";
    private static final String FORM = "log-polynomial";

    @Override
    public String id() {
        return "gupta-fortran";
    }

    @Override
    public String description() {
        return "the Fortran 77 routines GAS1A to GAS8S of NASA TM-102602, for air in that report's forms";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                DENSITY_RULE,
                "Keq between two densities: sample (the default), as the report's output implies, or log, as in HotGas");
    }

    @Override
    public List<Set<String>> exportsAmong(Map<String, String> heads) {
        return List.of(Marks.named(heads, "GAS[1-8][AS]\\.f"));
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        boolean asSample = options.oneOf(DENSITY_RULE, "sample", "log").equals("sample");
        Air air = new Air(gas.definition());
        List<Routine> routines = List.of(
                new Routine(
                        "GAS1",
                        "Heat capacity in cal/(mol K), and enthalpy in cal/mol",
                        Over.SPECIES,
                        List.of("CPI = CP", "HI = H"),
                        Fits.thermo(air.species("thermo", "nasa7"))),
                transport(air, "GAS2", "Viscosity", "viscosity", "g/(cm s)", Over.SPECIES, "AMU"),
                transport(air, "GAS3", "Frozen conductivity", "conductivity", "cal/(cm s K)", Over.SPECIES, "AK"),
                transport(air, "GAS4", "Pressure times binary diffusion", "diffusion", "cm2 atm/s", Over.PAIRS, "DC"),
                transport(air, "GAS5", "Cross section pi Omega(1,1)", "omega11", "angstrom2", Over.PAIRS, "OM11"),
                transport(air, "GAS6", "Cross section pi Omega(2,2)", "omega22", "angstrom2", Over.PAIRS, "OM22"),
                transport(air, "GAS7", "The ratio B* of cross sections", "bstar", "", Over.PAIRS, "BSTAR"),
                new Routine(
                        "GAS8",
                        "Equilibrium constant in mol and cm3, at DN particles per cm3",
                        Over.REACTIONS,
                        List.of("AKEQ = V"),
                        Fits.equilibrium(air.reactions("keq", "keq-table"), asSample)));
        String origin = "C     " + Marks.of(gas.definition()) + ".\n";
        Map<String, String> files = new LinkedHashMap<>();
        for (Routine routine : routines) {
            int most = routine.over() == Over.REACTIONS ? air.reactionCount() : air.speciesCount();
            files.put(routine.stem() + "A.f", origin + routine.text(true, most));
            files.put(routine.stem() + "S.f", origin + routine.text(false, most));
        }
        report.accept("left out the mixing rules and rate coefficients, for which the report has no routines");
        int others = gas.definition().reactions().size() - air.reactionCount();
        if (others > 0) {
            report.accept("left out the reactions beyond the report's " + air.reactionCount() + " for "
                    + air.speciesCount() + " species: " + others + " of them");
        }
        if (asSample) {
            report.accept("GAS8A and GAS8S follow the report's sample output, so Keq jumps at each density of its"
                    + " table; --option density-rule=log gives the case's own Keq");
        }
        return files;
    }

    private static Routine transport(
            Air air, String stem, String title, String kind, String unit, Over over, String output) {
        return new Routine(
                stem,
                unit.isEmpty() ? title : title + " in " + unit,
                over,
                List.of(output + " = V"),
                Fits.transport(over == Over.PAIRS ? air.pairs(kind, FORM) : air.species(kind, FORM), unit));
    }
}
