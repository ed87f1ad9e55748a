package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Faults;

/** Reads one species' {@code <thermodynamics>}: its levels, its rigid rotor and its harmonic oscillators. */
final class Rrho {
    private static final double KELVIN_PER_WAVENUMBER =
            100 * Constants.PLANCK * Constants.SPEED_OF_LIGHT / Constants.BOLTZMANN;
    /** The files give no range; this one spans a wind tunnel's stream and the gas behind an entry shock. */
    private static final double COLDEST = 50;

    private static final double HOTTEST = 50_000;

    /** K. A mode this stiff is never excited, so it stands in for one that the file lacks. */
    private static final double FROZEN = 1e7;

    private static final int MOST_ATOMS = 1000;

    private final String name;
    private final Tag data;
    private final double atoms;
    private final Faults faults;
    private final List<Row> levels = new ArrayList<>();
    private final double formation;

    /** @param level the one electronic level that the species is, if it is not all of them together */
    Rrho(String name, Tag data, double atoms, OptionalInt level, Faults faults) {
        this.name = name;
        this.data = data;
        this.atoms = atoms;
        this.faults = faults;
        for (Tag list : data.all("electronic_levels")) {
            new Unknowns(faults).children(list, "level");
            double wavenumbers = kelvin(list, "1/cm") / KELVIN_PER_WAVENUMBER;
            list.all("level")
                    .forEach(each -> levels.add(
                            each.row(List.of(each.number("degeneracy"), each.number("energy") * wavenumbers))));
        }
        double excitation = 0;
        if (level.isPresent()) {
            List<Double> own = levels.get(level.getAsInt()).values();
            excitation = Constants.GAS_CONSTANT * KELVIN_PER_WAVENUMBER * own.get(1);
            levels.clear();
            levels.add(data.row(List.of(own.get(0), 0.0)));
        } else if (levels.isEmpty()) {
            levels.add(data.row(List.of(atoms == 0 ? 2.0 : 1.0, 0.0)));
        }
        Tag heat = data.child("formation_enthalpy");
        formation = heat.number() * heat.unitSize(heat.get("units", "J/mol"), "J/mol") + excitation;
        if (!heat.get("T", "298 K").matches("298(\\.\\d*)? *K?")) {
            faults.warn(
                    heat.location(),
                    "the heat of formation of " + name + " is marked T=\"" + heat.get("T")
                            + "\", and is taken at 298.15 K, as Mutation++ takes it; check it");
        }
    }

    /** The enthalpy at 298.15 K, J/mol. */
    double formation() {
        return formation;
    }

    static Geometry geometry(Tag molecule) {
        Tag linear = molecule.child("linear");
        return linear.yes(linear.text()) ? Geometry.LINEAR : Geometry.NONLINEAR;
    }

    /** K. */
    static List<Double> modes(Tag molecule) {
        Tag modes = molecule.child("vibrational_temperatures");
        return modes.commaList().stream().map(mode -> mode * kelvin(modes, "K")).toList();
    }

    CoefficientSet thermo() {
        boolean molecule = atoms > 1;
        double t = Conventions.STANDARD_TEMPERATURE;
        double content = 2.5 * t + meanEnergy(levels);
        List<String> parameters = new ArrayList<>(List.of("unit", "1/cm"));
        String note = "";
        if (molecule) {
            boolean linear = geometry(data) == Geometry.LINEAR;
            Tag rotation = data.child("rotational_temperature");
            double theta = rotation.number() * kelvin(rotation, "K");
            List<Double> modes = allModes(linear);
            content += (linear ? 1 : 1.5) * t
                    + modes.stream()
                            .mapToDouble(mode -> mode / StrictMath.expm1(mode / t))
                            .sum();
            note = linear
                    ? ""
                    : "Three equal constants give the (T/theta)^1.5 of Mutation++'s one rotational temperature.";
            parameters.addAll(List.of(
                    "symmetry", Numbers.format(data.child("steric_factor").number()),
                    "rotation",
                            wavenumbers(
                                    linear ? List.of(theta) : Collections.nCopies(3, theta * StrictMath.cbrt(Math.PI))),
                    "modes", wavenumbers(modes)));
        }
        parameters.addAll(List.of("h0", Numbers.format(formation - Constants.GAS_CONSTANT * content) + " J/mol"));
        return data.set(
                "thermo",
                molecule ? "rigid-rotor" : "atomic-levels",
                new Provenance(data.source(), COLDEST, HOTTEST, false, "", note),
                levels,
                parameters.toArray(String[]::new));
    }

    private List<Double> allModes(boolean linear) {
        List<Double> modes = new ArrayList<>(modes(data));
        int needed = 3 * (int) Math.min(atoms, MOST_ATOMS) - (linear ? 5 : 6);
        if (modes.size() < needed) {
            faults.warn(
                    data.child("vibrational_temperatures").location(),
                    name + " has " + modes.size() + " of its " + needed + " vibrational temperatures, so its cp is too"
                            + " low, as in Mutation++; add the others, and repeat each degenerate one");
            modes.addAll(Collections.nCopies(needed - modes.size(), FROZEN));
        }
        return modes;
    }

    /** That of the electronic levels at the standard temperature, K. */
    private static double meanEnergy(List<Row> levels) {
        double sum = Double.MIN_NORMAL;
        double energy = 0;
        for (Row level : levels) {
            double theta = level.values().get(1) * KELVIN_PER_WAVENUMBER;
            double weight = level.values().get(0) * StrictMath.exp(-theta / Conventions.STANDARD_TEMPERATURE);
            sum += weight;
            energy += weight * theta;
        }
        return energy / sum;
    }

    private static String wavenumbers(List<Double> temperatures) {
        return temperatures.stream()
                .map(theta -> Numbers.format(theta / KELVIN_PER_WAVENUMBER))
                .collect(Collectors.joining(" "));
    }

    /** The size of an element's unit of energy, in K. */
    private static double kelvin(Tag tag, String usual) {
        return switch (tag.get("units", usual)) {
            case "K" -> 1;
            case "1/cm" -> KELVIN_PER_WAVENUMBER;
            case "eV" -> Constants.ELEMENTARY_CHARGE / Constants.BOLTZMANN;
            default -> throw tag.error("the units must be K, 1/cm or eV");
        };
    }
}
