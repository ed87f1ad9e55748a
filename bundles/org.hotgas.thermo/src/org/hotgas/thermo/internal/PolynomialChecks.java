package org.hotgas.thermo.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Species;
import org.hotgas.thermo.internal.PolynomialThermo.Range;

/** Finds the slips of typing that leave a polynomial set well formed, and its numbers wrong. */
final class PolynomialChecks {
    /** A polynomial of so low a degree has no room for a dip between this many points. */
    private static final int CP_SAMPLES = 32;

    private static final int ENERGY_SAMPLES = 4;

    /** Of cp. This and the next two leave room for fits of few digits; those of GRI-Mech 3.0 meet to 5e-6. */
    private static final double CP_JUMP = 1e-2;

    /** Of cp T in h, and of cp in s: either way, the relative change of temperature that it amounts to. */
    private static final double JUMP = 1e-3;

    /** Stricter, since an enthalpy that falls gives two temperatures for one energy. */
    private static final double FALL = 1e-4;

    private final CoefficientSet set;
    private final String species;
    private final List<Problem> warnings = new ArrayList<>();

    private PolynomialChecks(CoefficientSet set, String species) {
        this.set = set;
        this.species = species;
    }

    /**
     * The warnings of a set that has been read into ranges.
     *
     * @throws HotGasException if cp is not above R somewhere in its valid range
     */
    static List<Problem> check(CoefficientSet set, Species species, double[] joins, List<Range> ranges) {
        PolynomialChecks checks = new PolynomialChecks(set, species.name());
        for (int r = 0; r < ranges.size(); r++) {
            double from = Math.max(set.provenance().validFrom(), r > 0 ? joins[r - 1] : 0);
            double to = Math.min(set.provenance().validTo(), r < joins.length ? joins[r] : Double.MAX_VALUE);
            if (from < to) {
                checks.checkCp(ranges.get(r), from, to);
                checks.checkEnergy(ranges.get(r), from, to);
            }
            if (r > 0) {
                checks.checkJoin(ranges.get(r - 1), ranges.get(r), joins[r - 1]);
            }
        }
        checks.checkCover();
        return List.copyOf(checks.warnings);
    }

    private void checkCp(Range range, double from, double to) {
        for (int k = 0; k <= CP_SAMPLES; k++) {
            double t = from + (to - from) * k / CP_SAMPLES;
            double cp = range.cp().at(t);
            if (!(cp > 1)) {
                throw new HotGasException(
                        rowAt((from + to) / 2),
                        "cp of " + species + " is " + rounded(cp) + " R at " + rounded(t)
                                + " K, and no gas has R or less; check the numbers and"
                                + " the order of the rows, or narrow the valid range");
            }
        }
    }

    /** A blend hides a jump, but is no cure for one so large that the energy falls across it. */
    private void checkEnergy(Range range, double from, double to) {
        double step = (to - from) / ENERGY_SAMPLES;
        for (int k = 0; k < ENERGY_SAMPLES; k++) {
            if (range.h().at(from + (k + 1) * step) - range.h().at(from + k * step) <= step) {
                warn(
                        rowAt(to),
                        "the energy of " + species + " falls between " + rounded(from) + " and " + rounded(to)
                                + " K, so a temperature found from it may depend"
                                + " on the guess; check the constants of h");
                return;
            }
        }
    }

    private void checkJoin(Range below, Range above, double t) {
        double cp = Math.abs(below.cp().at(t));
        double cpJump = above.cp().at(t) - below.cp().at(t);
        double hJump = above.h().at(t) - below.h().at(t);
        double sJump = above.s().at(t) - below.s().at(t);
        if (Math.abs(cpJump) > CP_JUMP * cp) {
            warnOfJump("cp", cpJump, "J/(mol K)", t, "");
        }
        if (hJump < -FALL * cp * t) {
            warnOfJump("h", hJump, "J/mol", t, ", so a temperature found from an energy there depends on the guess");
        } else if (hJump > JUMP * cp * t) {
            warnOfJump("h", hJump, "J/mol", t, "");
        }
        if (Math.abs(sJump) > JUMP * cp) {
            warnOfJump("s", sJump, "J/(mol K)", t, "");
        }
    }

    private void warnOfJump(String what, double overR, String unit, double t, String effect) {
        warn(
                rowAt(t),
                what + " of " + species + (overR < 0 ? " jumps down by " : " jumps up by ")
                        + rounded(Math.abs(overR) * GAS_CONSTANT) + " " + unit + " at " + rounded(t) + " K" + effect
                        + "; check this row and the one before");
    }

    private void checkCover() {
        Parameters first = set.rows().get(0).parameters();
        if (!first.has("from")) {
            return;
        }
        double from = first.quantity("from", "K");
        double to = set.rows().get(set.rows().size() - 1).parameters().quantity("to", "K");
        Provenance valid = set.provenance();
        if (valid.validFrom() < from || valid.validTo() > to) {
            warn(
                    set.location(),
                    "the set of " + species + " is valid from " + rounded(valid.validFrom()) + " to "
                            + rounded(valid.validTo()) + " K, but its rows run from " + rounded(from) + " to "
                            + rounded(to)
                            + " K, so cells beyond them are not flagged; narrow the valid range, or add rows");
        }
    }

    /** The last row that starts at or below a temperature. */
    private Location rowAt(double t) {
        int row = (int) Arrays.stream(set.joins()).filter(join -> join <= t).count();
        return set.rows().get(row).parameters().location();
    }

    private void warn(Location location, String message) {
        warnings.add(Problem.warning(location, message));
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
