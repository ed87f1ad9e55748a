package org.hotgas.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Geometry;
import picocli.CommandLine.Option;

/** The options that make a species of an estimate. */
final class EstimatedSpeciesOptions {
    private static final Pattern ELEMENT = Pattern.compile("([A-Z][a-z]*):(\\d{1,4}(?:\\.\\d+)?)");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            order = 30,
            description = "Write a species of this name to -o, for a case to include.")
    Optional<String> name = Optional.empty();

    @Option(
            names = "--elements",
            paramLabel = "C:1,H:4",
            order = 31,
            description = "Its atoms. Default: those of the name, if that is a formula.")
    Optional<String> elements = Optional.empty();

    @Option(
            names = "--geometry",
            paramLabel = "atom|linear|nonlinear",
            order = 32,
            description = "Its shape, which the conductivity of three atoms or more needs.")
    Optional<String> geometry = Optional.empty();

    /** The species, if one is wanted. */
    Optional<Case> species(Estimator estimator, Estimate estimate) {
        if (name.isEmpty() && (elements.isPresent() || geometry.isPresent())) {
            throw new HotGasException("--elements and --geometry are for a species; give its --name");
        }
        return name.map(given -> estimator.species(
                estimate,
                given,
                elements.map(EstimatedSpeciesOptions::atoms).orElse(Map.of()),
                geometry.map(word -> Words.parse("geometry", word, Geometry.class))));
    }

    private static Map<String, Double> atoms(String text) {
        Map<String, Double> atoms = new LinkedHashMap<>();
        for (String item : text.strip().split("[,\\s]+", -1)) {
            Matcher element = ELEMENT.matcher(item);
            if (!element.matches() || atoms.containsKey(element.group(1))) {
                throw new HotGasException(
                        "--elements: \"" + item + "\" is not a new element and its count; write them like C:1,H:4");
            }
            atoms.put(element.group(1), Double.valueOf(element.group(2)));
        }
        return atoms;
    }
}
