package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hotgas.api.CriticalConstants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator;
import org.hotgas.api.Estimator.Method;
import org.hotgas.api.HotGasException;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.report.table.Measured;
import org.hotgas.report.table.PointTable;
import picocli.CommandLine.Option;

/** The options that say what is known of a gas, and how to estimate from it. */
final class EstimateInputs {
    /** In m3/mol. A larger bare number is more likely in cm3/mol, L/mol or m3/kg than the volume of a huge molecule. */
    private static final double LARGEST_BARE_VOLUME = 5e-4;

    @Option(
            names = "--M",
            paramLabel = "VALUE",
            required = true,
            order = 1,
            description = "The molar mass. Unlike the others, a bare number is not SI but g/mol.")
    String molarMass = "";

    @Option(names = "--Tc", paramLabel = "VALUE", order = 2, description = "The critical temperature.")
    Optional<String> temperature = Optional.empty();

    @Option(names = "--pc", paramLabel = "VALUE", order = 3, description = "The critical pressure, such as 67atm.")
    Optional<String> pressure = Optional.empty();

    @Option(names = "--Vc", paramLabel = "VALUE", order = 4, description = "The critical volume, such as 89.4cm3/mol.")
    Optional<String> volume = Optional.empty();

    @Option(names = "--omega", paramLabel = "VALUE", order = 5, description = "The acentric factor, for tee and chung.")
    Optional<String> omega = Optional.empty();

    @Option(
            names = "--dipole",
            paramLabel = "VALUE",
            order = 6,
            description = "The dipole moment, such as 1.85debye, for chung.")
    Optional<String> dipole = Optional.empty();

    @Option(
            names = "--association",
            paramLabel = "VALUE",
            order = 7,
            description = "Chung's factor for hydrogen bonds, such as 0.076 for water.")
    Optional<String> association = Optional.empty();

    @Option(
            names = "--viscosities",
            paramLabel = "FILE",
            order = 8,
            description = "Fit a table with the columns T and viscosity, in place of constants; - is standard input.")
    Optional<Path> table = Optional.empty();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 9,
            description = "The table's decimal mark, if its numbers leave that in doubt.")
    Optional<String> decimal = Optional.empty();

    @Option(
            names = "--method",
            paramLabel = "walker|tee|chung|fit",
            order = 10,
            description = "Default: the most accurate that the inputs allow.")
    Optional<String> method = Optional.empty();

    Estimate estimate(Estimator estimator, Console console) {
        Optional<Method> chosen = method.map(word -> Words.parse("method", word, Method.class));
        double mass = quantity("--M", Numbers.isBare(molarMass) ? molarMass + " g/mol" : molarMass, "kg/mol");
        if (table.isEmpty()) {
            if (chosen.equals(Optional.of(Method.FIT)) || decimal.isPresent()) {
                throw new HotGasException(
                        "--method fit and --decimal are for a table; give one with --viscosities FILE");
            }
            CriticalConstants constants = constants();
            return estimator.fromCriticalConstants(chosen.orElse(Method.bestFor(constants)), mass, constants);
        }
        if (chosen.orElse(Method.FIT) != Method.FIT
                || Stream.of(temperature, pressure, volume, omega, dipole, association)
                        .anyMatch(Optional::isPresent)) {
            throw new HotGasException("--viscosities is for the method fit, which takes no constant but --M;"
                    + " give the table or the constants");
        }
        List<PointTable.Point> points =
                PointFiles.read(table.get(), decimal, console).points(Measured.VISCOSITY);
        return estimator.fromViscosities(
                mass,
                points.stream().mapToDouble(PointTable.Point::temperature).toArray(),
                points.stream().mapToDouble(PointTable.Point::value).toArray());
    }

    private CriticalConstants constants() {
        OptionalDouble Vc = quantity("--Vc", volume, "m3/mol");
        if (volume.filter(Numbers::isBare).isPresent() && Vc.orElse(0) > LARGEST_BARE_VOLUME) {
            throw new HotGasException("--Vc " + volume.get() + " has no unit, and is large for a critical volume in"
                    + " m3/mol; add its unit, as in 89.4cm3/mol");
        }
        return new CriticalConstants(
                quantity("--Tc", temperature, "K")
                        .orElseThrow(() -> new HotGasException(
                                "give the critical temperature with --Tc, or a table with --viscosities FILE")),
                quantity("--pc", pressure, "Pa"),
                Vc,
                quantity("--omega", omega, ""),
                quantity("--dipole", dipole, "C m").orElse(0),
                quantity("--association", association, "").orElse(0));
    }

    private static OptionalDouble quantity(String option, Optional<String> text, String si) {
        return text.isPresent() ? OptionalDouble.of(quantity(option, text.get(), si)) : OptionalDouble.empty();
    }

    private static double quantity(String option, String text, String si) {
        try {
            return Units.quantity(text, si);
        } catch (IllegalArgumentException e) {
            throw new HotGasException(option + ": " + e.getMessage());
        }
    }
}
