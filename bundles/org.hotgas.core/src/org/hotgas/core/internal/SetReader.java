package org.hotgas.core.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.api.spi.ThermoForm;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;

/** Turns coefficient sets into formulas through their forms, with the flags that their provenance calls for. */
final class SetReader {
    private static final String REACTANT_ONLY = "reactant-only";

    private final Case gasCase;
    private final Problems problems;
    private final Providers providers;

    SetReader(Case gasCase, Providers providers, Problems problems) {
        this.problems = problems;
        this.gasCase = gasCase;
        this.providers = providers;
    }

    SpeciesThermo thermo(CoefficientSet set, Species species) {
        checkProvenance(set);
        StandardState wanted = gasCase.standardState();
        StandardState own = set.standardState().orElse(wanted);
        if (own.enthalpyZero() != wanted.enthalpyZero()) {
            throw new HotGasException(
                    set.location(),
                    "the enthalpy of " + species.name() + " is zero for the elements at "
                            + Numbers.format(own.enthalpyZero()) + " K, and the case's at "
                            + Numbers.format(wanted.enthalpyZero()) + " K; use sets with one zero");
        }
        SpeciesThermo thermo = providers
                .find(ThermoForm.class, "thermo form", set.form(), set.location())
                .read(withoutMark(set), species, gasCase);
        thermo.warnings().forEach(problems::add);
        return new FlaggedThermo(
                thermo,
                Optional.of(new SetFlags(gasCase, set)),
                StrictMath.log(own.pressure() / wanted.pressure()),
                set.parameters().oneOf(REACTANT_ONLY, "false", "true").equals("true"));
    }

    /** A set of any form may have the mark, so no form sees it. */
    private static CoefficientSet withoutMark(CoefficientSet set) {
        Map<String, String> others = new LinkedHashMap<>(set.parameters().values());
        others.remove(REACTANT_ONLY);
        return new CoefficientSet(
                set.kind(),
                set.name(),
                set.form(),
                set.provenance(),
                set.standardState(),
                new Parameters(others, set.location()),
                set.rows());
    }

    Curve curve(CoefficientSet set, String unit, List<Species> species) {
        return curve(set, form -> form.read(set, unit, species));
    }

    Curve rate(CoefficientSet set, String unit, Reaction reaction) {
        return curve(set, form -> form.readRate(set, unit, reaction));
    }

    private Curve curve(CoefficientSet set, Function<CurveForm, Curve> reading) {
        checkProvenance(set);
        Curve curve = reading.apply(providers.find(CurveForm.class, "form", set.form(), set.location()));
        curve.warnings().forEach(problems::add);
        return new FlaggedCurve(curve, new SetFlags(gasCase, set));
    }

    static void checkProvenance(CoefficientSet set) {
        Provenance provenance = set.provenance();
        if (!(0 <= provenance.validFrom() && provenance.validFrom() < provenance.validTo())) {
            throw new HotGasException(set.location(), "the valid range must run upward from 0 K or more");
        }
    }

    private record FlaggedCurve(Curve curve, SetFlags flags) implements Curve {
        @Override
        public Expr at(Expr t, Cell cell) {
            return flags.on(curve.at(t, cell), t);
        }

        @Override
        public Expr log(Expr t, Cell cell) {
            return flags.on(curve.log(t, cell), t);
        }

        @Override
        public Expr timesExp(Expr t, Cell cell, Expr exponent) {
            return flags.on(curve.timesExp(t, cell, exponent), t);
        }
    }

    /** The shift takes the entropy from the set's standard pressure to the case's. */
    private record FlaggedThermo(
            SpeciesThermo thermo, Optional<SetFlags> flags, double entropyShift, boolean isReactantOnly)
            implements SpeciesThermo {
        @Override
        public Expr cpOverR(Expr t) {
            return flag(thermo.cpOverR(t), t);
        }

        @Override
        public Expr enthalpyOverR(Expr t) {
            return flag(thermo.enthalpyOverR(t), t);
        }

        @Override
        public Expr referenceEnthalpyOverR() {
            return flag(thermo.referenceEnthalpyOverR(), Expr.of(0));
        }

        @Override
        public Expr entropyOverR(Expr t) {
            return flag(thermo.entropyOverR(t).plus(entropyShift), t);
        }

        @Override
        public Expr gibbsOverRt(Expr t) {
            return flag(thermo.gibbsOverRt(t).minus(entropyShift), t);
        }

        @Override
        public SpeciesThermo unflagged() {
            return new FlaggedThermo(thermo, Optional.empty(), entropyShift, isReactantOnly);
        }

        @Override
        public List<Double> kinks() {
            return thermo.kinks();
        }

        private Expr flag(Expr value, Expr t) {
            return flags.isPresent() ? flags.get().on(value, t) : value;
        }

        @Override
        public double lowestTemperature() {
            return thermo.lowestTemperature();
        }

        @Override
        public double highestTemperature() {
            return thermo.highestTemperature();
        }
    }
}
