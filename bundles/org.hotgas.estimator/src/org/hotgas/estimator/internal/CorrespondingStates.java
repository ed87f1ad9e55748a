package org.hotgas.estimator.internal;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.hotgas.estimator.internal.Plausibility.ANGSTROM;
import static org.hotgas.estimator.internal.Plausibility.DEBYE;
import static org.hotgas.estimator.internal.Text.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hotgas.api.CriticalConstants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator.Method;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Provenance;

/** Lennard-Jones parameters from critical constants. The rules are in K, angstrom, atm, cm3/mol and debye. */
final class CorrespondingStates {
    private static final String WALKER = "Walker (1979), eqs. 11 to 13 and table 1";
    private static final String TEE = "Tee, Gotoh and Stewart, Ind. Eng. Chem. Fundam. 5 (1966) 356";
    private static final String CHUNG = "Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27 (1988) 2671";

    private final Method method;
    private final double molarMass;
    private final CriticalConstants gas;
    private final double criticalT;
    private final List<String> doubts;
    private final List<String> used = new ArrayList<>();

    private CorrespondingStates(Method method, double molarMass, CriticalConstants gas) {
        Plausibility.molarMass(molarMass);
        this.method = method;
        this.molarMass = molarMass;
        this.gas = gas;
        doubts = new ArrayList<>(Plausibility.constants(gas));
        criticalT = gas.temperature();
        used.add("Tc = " + given(criticalT) + " K");
    }

    static Estimate estimate(Method method, double molarMass, CriticalConstants gas) {
        CorrespondingStates rules = new CorrespondingStates(method, molarMass, gas);
        return switch (method) {
            case WALKER -> rules.walker();
            case TEE -> rules.tee();
            case CHUNG -> rules.chung();
            case FIT -> throw new HotGasException("the method fit needs measured viscosities, not critical constants");
        };
    }

    private Estimate walker() {
        Plausibility.require(
                gas.volume().isPresent() || gas.pressure().isPresent(),
                "the method walker needs the critical pressure pc or the critical volume Vc");
        if (gas.acentricFactor().isPresent()) {
            doubts.add("the method walker does not use the acentric factor; tee and chung do");
        }
        double epsilon = 0.77 * criticalT;
        return gas.volume().isPresent()
                ? result(0.841 * Math.cbrt(volume()), epsilon, WALKER, ExpectedError.WALKER_VOLUME)
                : result(2.44 * Math.cbrt(criticalT / pressure()), epsilon, WALKER, ExpectedError.WALKER_PRESSURE);
    }

    private Estimate tee() {
        double pc = pressure();
        double omega = acentricFactor();
        double sigma = (2.3551 - 0.0874 * omega) * Math.cbrt(criticalT / pc);
        return result(sigma, (0.7915 + 0.1693 * omega) * criticalT, TEE, ExpectedError.TEE);
    }

    /** Chung multiplies the viscosity by Fc. It goes as 1/sigma^2, so a diameter over the root of Fc does the same. */
    private Estimate chung() {
        double Vc = volume();
        double dipole = gas.dipole() / DEBYE;
        double reducedDipole = 131.3 * dipole / Math.sqrt(Vc * criticalT);
        double Fc = 1 - 0.2756 * acentricFactor() + 0.059035 * Math.pow(reducedDipole, 4) + gas.association();
        if (isPolar()) {
            used.add("dipole = " + given(dipole) + " debye");
            used.add("association = " + given(gas.association()));
        }
        return result(
                0.809 * Math.cbrt(Vc) / Math.sqrt(Fc),
                criticalT / 1.2593,
                CHUNG,
                isPolar() ? ExpectedError.CHUNG_POLAR : ExpectedError.CHUNG);
    }

    private boolean isPolar() {
        return gas.dipole() > 0 || gas.association() > 0;
    }

    private double pressure() {
        double pc = needed(gas.pressure(), "the critical pressure pc") / ATMOSPHERE;
        used.add("pc = " + given(pc) + " atm");
        return pc;
    }

    private double volume() {
        double Vc = needed(gas.volume(), "the critical volume Vc") * 1e6;
        used.add("Vc = " + given(Vc) + " cm3/mol");
        return Vc;
    }

    private double acentricFactor() {
        double omega = needed(gas.acentricFactor(), "the acentric factor omega");
        used.add("omega = " + given(omega));
        return omega;
    }

    private double needed(OptionalDouble constant, String name) {
        return constant.orElseThrow(() -> new HotGasException("the method " + id() + " needs " + name));
    }

    private String id() {
        return method.name().toLowerCase(Locale.ROOT);
    }

    private Estimate result(double sigma, double epsilon, String source, ExpectedError error) {
        Plausibility.diameter(sigma * ANGSTROM, "the constants and their units");
        if (isPolar() && method != Method.CHUNG) {
            doubts.add(
                    "the method " + id()
                            + " does not use the dipole moment or the association factor; chung does, which needs Vc and omega");
        }
        Provenance provenance = new Provenance(
                source,
                SpeciesCase.COLDEST * epsilon,
                SpeciesCase.HOTTEST * epsilon,
                true,
                error.text(),
                "method " + id() + ", from " + String.join(", ", used));
        List<Problem> warnings = doubts.stream()
                .map(text -> Problem.warning(Location.NONE, text))
                .toList();
        return new Estimate(method, molarMass, sigma * ANGSTROM, epsilon, provenance, warnings);
    }
}
