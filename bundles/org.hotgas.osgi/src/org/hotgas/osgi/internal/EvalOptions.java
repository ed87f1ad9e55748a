package org.hotgas.osgi.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.text.Fractions;
import org.hotgas.api.text.Listing;
import org.hotgas.api.text.NameList;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;

/** The words of {@code hotgas:eval}, and the one state that they ask for. */
final class EvalOptions {
    static final String HELP = """
            hotgas:eval GAS OPTIONS
            Properties at one state. GAS is a configured gas, a built-in one or a file (see hotgas:list).
            A state takes p or rho with one of T, e, h and s, or p with rho. Values are in SI or have a unit.
              --T K   --p Pa   --rho kg/m3   --e J/kg   --h J/kg   --s J/(kg K)
              --Tv K, --ev J/kg   a second temperature, or its energy
              --X, --Y FRACTIONS  mole or mass fractions, such as N2:0.79,O2:0.21; default: the case's own
              --equilibrium       in chemical equilibrium; default: frozen
              --model SLOT=ID     a model in place of the case's choice; may be repeated
              --properties IDS    default: T,p,rho,h,cp, with viscosity,conductivity if the gas has them
            Example: hotgas:eval air11 --T 9000 --p 1atm --equilibrium --properties X,viscosity""";

    private static final List<Property> INPUTS = List.of(
            Property.TEMPERATURE,
            Property.PRESSURE,
            Property.DENSITY,
            Property.ENERGY,
            Property.ENTHALPY,
            Property.ENTROPY,
            Property.VIBRATIONAL_TEMPERATURE,
            Property.VIBRATIONAL_ENERGY,
            Property.MOLE_FRACTION,
            Property.MASS_FRACTION);
    private static final List<String> OPTIONS = Stream.concat(
                    INPUTS.stream().map(input -> "--" + input.id()),
                    Stream.of("--equilibrium", "--model", "--properties"))
            .toList();

    private final Map<Property, String> inputs = new LinkedHashMap<>();
    private final List<String> models = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private String gas = "";
    private boolean equilibrium;

    EvalOptions(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (word.equals("--equilibrium")) {
                equilibrium = true;
            } else if (word.startsWith("-")) {
                option(word.split("=", 2), rest);
            } else if (gas.isEmpty()) {
                gas = word;
            } else {
                throw new HotGasException(
                        "\"" + word + "\" belongs to no option; join a unit to its number, as in --p 1atm");
            }
        }
        if (gas.isEmpty() || inputs.isEmpty()) {
            throw new HotGasException("give a gas and a state, as in: hotgas:eval air11 --T 9000 --p 1atm");
        }
    }

    private void option(String[] parts, Deque<String> rest) {
        String name = parts[0];
        if (!OPTIONS.contains(name)) {
            throw new HotGasException(Names.unknown("option", name, OPTIONS));
        }
        if (parts.length == 1 && (rest.isEmpty() || rest.element().startsWith("--"))) {
            throw new HotGasException(name + " needs a value; see hotgas:eval --help");
        }
        String value = parts.length == 1 ? rest.remove() : parts[1];
        switch (name) {
            case "--equilibrium" -> throw new HotGasException("--equilibrium takes no value");
            case "--model" -> models.addAll(read(name, () -> NameList.split(value)));
            case "--properties" -> outputs.addAll(read(name, () -> NameList.split(value)));
            default -> {
                Property input = INPUTS.get(OPTIONS.indexOf(name));
                if (input.shape() == Shape.MIXTURE && value.matches(".*[,:].*")) {
                    throw new HotGasException(name
                            + " takes one value here, such as 0.25; for lists and ranges, use the hotgas command line");
                }
                if (inputs.put(input, value) != null) {
                    throw new HotGasException(name + " is given twice");
                }
            }
        }
    }

    String gas() {
        return gas;
    }

    List<String> models() {
        return models;
    }

    /** A line for each output, with its unit, and one for the status. */
    String evaluate(Gas compiled, Consumer<String> notes) {
        Request request = Request.ofIds(
                inputs.keySet().stream().map(Property::id).toList(), outputs.isEmpty() ? defaults(compiled) : outputs);
        Batch batch = compiled.newBatch(1, equilibrium ? request.atEquilibrium() : request);
        List<String> species = compiled.definition().speciesNames();
        inputs.forEach((input, text) -> {
            double[] values = read(
                    "--" + input.id(),
                    () -> input.shape() == Shape.SPECIES
                            ? Fractions.parse(text, species, notes)
                            : new double[] {Units.quantity(text, input.unit())});
            batch.setByCell(input, values, 0, values.length, 1);
        });
        batch.evaluate(1);
        String status = Status.describe(batch.status(0));
        if (Status.hasNoValues(batch.status(0))) {
            throw new HotGasException("this state has no values (" + status + "); check the inputs and their units");
        }
        List<List<String>> rows = new ArrayList<>();
        for (Column column : batch.outputs()) {
            double value = batch.output(column.id())[0];
            rows.add(List.of(
                    column.id(),
                    Double.isNaN(value)
                            ? "-"
                            : (Numbers.format(value) + " " + column.property().unit()).strip()));
        }
        rows.add(List.of("status", status));
        return Listing.aligned(rows, "");
    }

    private static List<String> defaults(Gas compiled) {
        return Stream.concat(
                        Stream.of("T", "p", "rho", "h", "cp"),
                        Stream.of("viscosity", "conductivity").filter(compiled::supports))
                .toList();
    }

    private static <T> T read(String option, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw new HotGasException(option + ": " + e.getMessage());
        }
    }
}
