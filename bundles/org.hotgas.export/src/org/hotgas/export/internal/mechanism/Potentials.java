package org.hotgas.export.internal.mechanism;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Species;
import org.hotgas.export.internal.Range;

/** The potentials of a gas's species, with the errors that the reading programs will show. */
final class Potentials {
    private static final int DEPTHS = 60;

    /** The rotational collision numbers among which a refit chooses. */
    private static final double[] RELAXATIONS = {0, 1, 2, 4, 8, 16};

    /** The programs' collision integrals differ from ours by up to so much, so a smaller error means nothing. */
    private static final double NOTABLE = 0.01;

    private final Gas gas;
    private final Samples samples;
    private final Function<String, Nasa> thermo;
    private final List<TransportPolynomial> readers;
    private final Consumer<String> report;

    /** Those that have a potential of their own, or a viscosity to fit one to. */
    private final List<Species> known;

    private final double[] nodes;

    /** CHEMKIN's files are read by Cantera too, so their errors are the larger of the two programs'. */
    Potentials(Gas gas, Samples samples, Function<String, Nasa> thermo, boolean chemkin, Consumer<String> report) {
        this.gas = gas;
        this.samples = samples;
        this.thermo = thermo;
        this.report = report;
        readers = chemkin ? List.of(TransportPolynomial.values()) : List.of(TransportPolynomial.CANTERA);
        known = gas.definition().species().stream()
                .filter(species -> species.charge() == 0)
                .filter(species -> species.sets().chosen("potential").isPresent()
                        || samples.find("species_viscosity", species.name()).isPresent())
                .toList();
        List<double[]> edges = known.stream()
                .map(species -> thermo.apply(species.name()).edges())
                .toList();
        nodes = TransportPolynomial.nodes(new Range(
                edges.stream().mapToDouble(own -> own[0]).max().orElse(0),
                edges.stream().mapToDouble(own -> own[own.length - 1]).min().orElse(0)));
    }

    /** By species, for those that can have one. The others are named. */
    Map<String, LennardJones> all() {
        Map<String, LennardJones> potentials = new LinkedHashMap<>();
        Samples atNodes = new Samples(gas, nodes);
        Set<String> withIntegrals = gas.definition().pairs().stream()
                .filter(pair -> pair.first().equals(pair.second())
                        && pair.sets().chosen("omega22").isPresent())
                .map(Pair::first)
                .collect(Collectors.toSet());
        WorstError own = new WorstError();
        for (Species species : known) {
            String name = species.name();
            int shape = shape(species);
            Optional<LennardJones> stated = species.sets().chosen("potential").map(set -> LennardJones.of(shape, set));
            Optional<double[]> viscosity = samples.find("species_viscosity", name);
            boolean overridden = species.sets().chosen("viscosity").isPresent() || withIntegrals.contains(name);
            if (stated.isPresent() && (!overridden || viscosity.isEmpty())) {
                potentials.put(name, stated.get());
                viscosity.ifPresent(truth -> atNodes.find("species_viscosity", name)
                        .ifPresent(values -> readers.forEach(reader -> {
                            double[] shown = reader.at(samples.t(), nodes, values, true);
                            own.compare(name, samples.t(), truth, i -> shown[i]);
                        })));
            } else {
                potentials.put(name, fit(species, shape, viscosity.orElseThrow(), stated));
            }
        }
        if (own.error() > NOTABLE) {
            report.accept("kept the potentials, but the program fits polynomials to their viscosities: " + own);
        }
        List<String> without = gas.definition().speciesNames().stream()
                .filter(name -> !potentials.containsKey(name))
                .toList();
        if (!without.isEmpty()) {
            report.accept("no transport data for " + String.join(" ", without)
                    + ": a potential needs a viscosity over the whole range, and no charge");
        }
        return potentials;
    }

    /** A nonlinear molecule has cp of at least 4 R. The shape changes only the conductivity, by a few per cent. */
    private int shape(Species species) {
        if (species.atoms() <= 2 || species.geometry().isPresent()) {
            return (int) Math.ceil(species.rotationalCpOverR());
        }
        Nasa own = thermo.apply(species.name());
        boolean linear = own.at(own.edges()[0])[0] < 3.98;
        report.accept("took " + species.name() + " as " + (linear ? "linear" : "nonlinear")
                + ", by its heat capacity, since the case gives no geometry");
        return linear ? 1 : 2;
    }

    /** Tries well depths; for each, the diameter that makes the worst error least follows directly. */
    private LennardJones fit(Species species, int shape, double[] viscosity, Optional<LennardJones> stated) {
        double deepest = nodes[0] / LennardJones.COLDEST;
        double shallowest = Math.min(deepest, nodes[nodes.length - 1] / LennardJones.HOTTEST);
        double least = Double.POSITIVE_INFINITY;
        double depth = 0;
        double area = 0;
        for (int trial = 0; trial <= DEPTHS; trial++) {
            double epsilon = shallowest * StrictMath.pow(deepest / shallowest, (double) trial / DEPTHS);
            LennardJones unit = new LennardJones(shape, epsilon, 1, 0, 0, 0);
            DoubleSummaryStatistics areas = ratios(t -> unit.viscosity(species.mass(), t), viscosity, true);
            double error = (areas.getMax() - areas.getMin()) / (areas.getMax() + areas.getMin());
            if (error < least) {
                least = error;
                depth = epsilon;
                area = (areas.getMax() + areas.getMin()) / 2;
            }
        }
        double polarizability = stated.map(LennardJones::polarizability).orElse(0.0);
        LennardJones best = new LennardJones(shape, depth, Math.sqrt(area), 0, polarizability, 0);
        String line = String.format(
                Locale.ROOT,
                "refitted the viscosity of %s as a Lennard-Jones potential: worst error %.2e of it",
                species.name(),
                least);
        Optional<double[]> conductivity = samples.find("species_conductivity", species.name());
        if (conductivity.isPresent()) {
            least = Double.POSITIVE_INFINITY;
            for (double relaxation : RELAXATIONS) {
                LennardJones tried = new LennardJones(shape, depth, best.sigma(), 0, polarizability, relaxation);
                double error = conductivityError(species, tried, conductivity.get());
                if (error < least) {
                    least = error;
                    best = tried;
                }
            }
            line += String.format(Locale.ROOT, ", and %.2e of the conductivity", least);
        }
        report.accept(line);
        return best;
    }

    private double conductivityError(Species species, LennardJones potential, double[] truth) {
        Nasa own = thermo.apply(species.name());
        DoubleSummaryStatistics ratios = ratios(
                t -> potential.viscosity(species.mass(), t)
                        * Constants.BOLTZMANN
                        / species.mass()
                        * potential.eucken(own.at(t)[0], t),
                truth,
                false);
        return Math.max(ratios.getMax() - 1, 1 - ratios.getMin());
    }

    /** What the programs make of a function of T, over the true values. */
    private DoubleSummaryStatistics ratios(DoubleUnaryOperator theory, double[] truth, boolean isViscosity) {
        double[] values = Arrays.stream(nodes).map(theory).toArray();
        return readers.stream()
                .map(reader -> reader.at(samples.t(), nodes, values, isViscosity))
                .flatMapToDouble(shown -> IntStream.range(0, truth.length).mapToDouble(i -> shown[i] / truth[i]))
                .summaryStatistics();
    }
}
