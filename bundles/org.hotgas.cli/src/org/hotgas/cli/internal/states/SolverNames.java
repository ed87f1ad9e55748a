package org.hotgas.cli.internal.states;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.Property;
import org.hotgas.report.table.Title;

/**
 * The names that flow solvers and their post-processors give to the parts of a state. Energy, enthalpy and entropy are
 * not among them: a solver counts these from its own zero, often by volume, and often with the kinetic energy.
 */
final class SolverNames {
    private static final int LONGEST = 200;
    private static final Map<Property, Pattern> SCALARS = Map.of(
            Property.TEMPERATURE,
            words("(static_|gas_)?temp(erature)?|t(emp|emperature)?_(static|tr|trans)"
                    + "|trans(lational)?(_rot(ational)?)?_temperature"),
            Property.PRESSURE,
            words("(static_)?pres(s|sure)?|p(ressure)?_static"),
            Property.DENSITY,
            words("(static_|mass_|mixture_)?density|dens"));
    private static final Pattern ABSOLUTE = words("abs(olute)?_(static_)?pressure|p(ressure)?_abs(olute)?");

    private static final List<Form> FORMS = List.of(
            new Form(Property.MASS_FRACTION, true, words("(?:species_)?mass_(?:frac(?:tions?)?_(?:of~)?|f~)@")),
            new Form(Property.MASS_FRACTION, true, words("@_mass_frac(?:tion)?")),
            new Form(Property.MOLE_FRACTION, true, words("(?:species_)?mol(?:e|ar)_(?:frac(?:tions?)?_(?:of~)?|f~)@")),
            new Form(Property.MOLE_FRACTION, true, words("@_mol(?:e|ar)_frac(?:tion)?")),
            new Form(Property.PARTIAL_DENSITY, false, words("(?:partial_|species_)?density~(?:of~)?@")),
            new Form(Property.PARTIAL_DENSITY, false, Pattern.compile("rho[(\\[](?<species>.+)[)\\]]")),
            new Form(Property.MASS_FRACTION, false, Pattern.compile("Y[(\\[](?<species>.+)[)\\]]")),
            new Form(Property.MOLE_FRACTION, false, Pattern.compile("X[(\\[](?<species>.+)[)\\]]")));

    private static final String FORMULA = "(?:(?:Ar|AR|He|HE|Ne|Xe|Kr|Cl|Si|[CHON])\\d{0,2}){1,12}+"
            + "(?:[-+]{1,2}|<\\w{1,9}>|_?ion|_?plus|(?<=\\d|NO)p)?";
    private static final Pattern ION = Pattern.compile("(?i)(?!cp$)(\\w{1,20}?)(p|_?ion|_?plus)");
    private static final Pattern ELECTRON = words("e|e_m(inus)?|el|electrons?");
    private static final Pattern UPPER_FORMULA = Pattern.compile(FORMULA);
    private static final Pattern ANY_FORMULA = Pattern.compile(FORMULA, Pattern.CASE_INSENSITIVE);

    /** The program that wrote a table, where that decides what a name means. */
    enum Writer {
        /** Also CFX and CFD-Post. A species' name is its mass fraction, and the pressure is a gauge pressure. */
        FLUENT(words("(node|cell)_number|[xyz]_(coordinate|velocity)|coordinate_[xyz]|absolute_pressure|molef~.+"
                + "|.+\\.mass_fraction|(mass|mole)_fraction_of~(?-i:[a-z]).*|([xyz]|pressure) \\[ .+ ]")),
        /** Known by its velocity U beside p. A species' name is its mass fraction. */
        OPENFOAM(Pattern.compile("U[:_]?[0x]")),
        /** Its energies are by volume, and its species are numbered. */
        SU2(Pattern.compile("Momentum_x|Momentum[:_]0|Temperature_tr"));

        private final Pattern mark;

        Writer(Pattern mark) {
            this.mark = mark;
        }

        boolean wrote(List<Title> titles) {
            return titles.stream()
                            .flatMap(title -> Stream.of(title.name(), title.text()))
                            .anyMatch(name -> name.length() <= LONGEST
                                    && mark.matcher(name).matches())
                    && (this != OPENFOAM
                            || titles.stream().anyMatch(title -> title.name().equals("p")));
        }
    }

    /**
     * A column of a composition.
     *
     * @param subject the species as written; it may be none of the gas
     * @param isSure whether the name can mean nothing else, as Y(m) and Density_Gradient can
     */
    record Amount(Property basis, String subject, boolean isSure) {}

    private record Form(Property basis, boolean isSure, Pattern pattern) {}

    private SolverNames() {}

    /** The temperature, pressure or density of this name. */
    static Optional<Property> scalar(String name) {
        return isAbsolutePressure(name)
                ? Optional.of(Property.PRESSURE)
                : SCALARS.keySet().stream()
                        .filter(variable -> SCALARS.getOrDefault(variable, ABSOLUTE)
                                .matcher(name)
                                .matches())
                        .findAny();
    }

    static boolean isAbsolutePressure(String name) {
        return ABSOLUTE.matcher(name).matches();
    }

    /** The meaning of a name such as "Mass fraction of o2", molef-o2 or Y(O2). */
    static Optional<Amount> amount(String name) {
        for (Form form : name.length() > LONGEST ? List.<Form>of() : FORMS) {
            Matcher parts = form.pattern.matcher(name);
            if (parts.matches()) {
                return Optional.of(new Amount(form.basis, parts.group("species"), form.isSure));
            }
        }
        return Optional.empty();
    }

    /** Whether a name is made of the usual elements of gases, and so may be a species that this gas lacks. */
    static boolean isFormula(String name, boolean inAnyCase) {
        return (inAnyCase ? ANY_FORMULA : UPPER_FORMULA).matcher(name).matches();
    }

    /** A name such as NOp or em, from a solver that allows no signs in names, with its charge. */
    static String withCharge(String name) {
        Matcher ion = ION.matcher(name);
        return ELECTRON.matcher(name).matches() ? "e-" : ion.matches() ? ion.group(1) + "+" : name;
    }

    /** In any letter case, with _ for a separator or none, ~ for a separator, and @ for a species. */
    private static Pattern words(String regex) {
        return Pattern.compile(
                regex.replace("_", "[-_ .:]?").replace("~", "[-_ .:]").replace("@", "(?<species>.+?)"),
                Pattern.CASE_INSENSITIVE);
    }
}
