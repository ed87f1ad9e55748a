package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no method named, an estimate uses all that it can of its inputs. */
class BestEstimateTest {
    private static final String HCL = "estimate --M 36.461 --Tc 324.7 --T 1000 --format csv ";

    /** Validation: NASA CEA's trans.inp has 4.38e-5 Pa s, and Chung's method misses polar gases by 7 % on average. */
    @Test
    void hydrogenChlorideGetsChungsViscosity() {
        Run run = Run.of(HCL + "--pc 83.1bar --Vc 81cm3/mol --omega 0.133 --dipole 1.1debye")
                .succeeded();
        assertEquals(4.38e-5, run.number("viscosity"), 0.07 * 4.38e-5);
        assertEquals(4.27e-5, run.number("viscosity"), 0.005e-5);
        assertTrue(!run.err().contains("warning"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "--pc 83.1bar, walker",
        "--Vc 81cm3/mol, walker",
        "--pc 83.1bar --Vc 81cm3/mol, walker",
        "--pc 83.1bar --omega 0.133, tee",
        "--Vc 81cm3/mol --omega 0.133, chung",
        "--pc 83.1bar --Vc 81cm3/mol --omega 0 --association 0.1, chung"
    })
    void theInputsChooseTheMethod(String inputs, String method) {
        assertEquals(Run.of(HCL + inputs + " --method " + method).succeeded(), Run.of(HCL + inputs));
    }

    @Test
    void aDipoleThatNoMethodCanUseSaysWhatIsMissing() {
        String err = Run.of(HCL + "--pc 83.1bar --omega 0.133 --dipole 1.1debye")
                .succeeded()
                .err();
        assertTrue(err.contains("chung does, which needs Vc and omega"), err);
    }
}
