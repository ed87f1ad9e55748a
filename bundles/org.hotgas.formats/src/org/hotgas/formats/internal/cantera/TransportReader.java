package org.hotgas.formats.internal.cantera;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;

/** Reads a species' {@code transport}, whose units are fixed: no {@code units} field changes them. */
final class TransportReader {
    /** The last three serve only Cantera's models of ions and of dense gases. */
    private static final List<String> FIELDS = List.of(
            "model",
            "note",
            "geometry",
            "diameter",
            "well-depth",
            "dipole",
            "polarizability",
            "rotational-relaxation",
            "acentric-factor",
            "dispersion-coefficient",
            "quadrupole-polarizability");

    private TransportReader() {}

    /** Cantera ignores the data of any other model, too. */
    static boolean isOfGas(Item transport, Faults faults) {
        String model = transport.text("model", "gas");
        if (!model.equalsIgnoreCase("gas")) {
            faults.warn(transport.location(), "left out transport data of the model " + model + "; HotGas reads gas");
        }
        return model.equalsIgnoreCase("gas");
    }

    static Geometry geometry(Item transport) {
        Item geometry = transport.get("geometry");
        return switch (geometry.text().toLowerCase(Locale.ROOT)) {
            case "atom" -> Geometry.ATOM;
            case "linear" -> Geometry.LINEAR;
            case "nonlinear" -> Geometry.NONLINEAR;
            default ->
                throw geometry.error(
                        Names.unknown("geometry", geometry.text(), List.of("atom", "linear", "nonlinear")));
        };
    }

    static CoefficientSet potential(Item transport, Faults faults) {
        transport.doubtOthers(FIELDS, faults);
        Draft draft = new Draft(transport)
                .put("sigma", transport.get("diameter").number(), "angstrom")
                .put("epsilon", transport.get("well-depth").number(), "K");
        transport.find("dipole").ifPresent(value -> draft.put("dipole", value.number(), "debye"));
        transport.find("polarizability").ifPresent(value -> draft.put("polarizability", value.number(), "angstrom3"));
        draft.put(
                "rotational-relaxation",
                transport.find("rotational-relaxation").map(Item::number).orElse(0.0),
                "");
        return draft.set("potential", "lennard-jones", transport.note("note"), Optional.empty());
    }
}
