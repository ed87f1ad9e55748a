package org.hotgas.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.text.Numbers;

/** The names, templates and comments of code that a host compiles. */
public final class HostCode {
    /** The help of the option {@code name}. */
    public static final String NAME_HELP = "the prefix of all names; default: the case's name";

    private HostCode() {}

    /** The prefix of generated names. */
    public static String name(Gas gas, Parameters options) {
        String word = word(gas.definition().name());
        String name = options.values().getOrDefault("name", word.matches("[A-Za-z].*") ? word : "gas_" + word);
        if (!name.matches("[A-Za-z]\\w{0,43}")) {
            throw options.error("--name must be a letter and then up to 43 letters, digits and underscores");
        }
        return name;
    }

    /** Only letters, digits and single underscores, so that it can be part of a name in C, Fortran and CMake. */
    public static String word(String text) {
        String word =
                text.replace("+", "_plus").replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
        return word.substring(0, Math.min(word.length(), 40));
    }

    /** A file below this package, for a gas of this name. */
    public static String template(String file, String name) {
        return resource(file).replace("@ieee@", resource("ieee.h.in")).replace("@name@", name);
    }

    private static String resource(String file) {
        try (InputStream in = Objects.requireNonNull(HostCode.class.getResourceAsStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a host cannot tell from the numbers: the case, its chosen models and its zero of enthalpy. */
    public static String origin(Gas gas) {
        Case made = gas.definition();
        String models = made.models().stream()
                .map(model -> " " + model.slot() + "=" + model.id())
                .collect(Collectors.joining());
        return comment(
                "Case " + made.name() + (models.isEmpty() ? "" : ", with" + models) + ". The elements have h = 0 at "
                        + Numbers.format(made.standardState().enthalpyZero()) + " K.");
    }

    /** One line of ASCII that can neither end a comment nor hold a template's key. */
    public static String comment(String text) {
        return text.replaceAll("[^\\w ()\\[\\],.:;=+/-]", "_");
    }

    /** What an output that the gas does not support lacks, with the species or the pair. */
    public static String whyNot(Gas gas, String id) {
        try {
            gas.newBatch(1, Request.ofIds(List.of("T", "p", "Y"), List.of(id)));
            return "the case does not give " + id;
        } catch (HotGasException lacking) {
            return lacking.problems().get(0).message();
        }
    }
}
