package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradientsTest {
    private static final String COMMAND =
            "eval air5 --states - --format csv --properties mass_flux_N2,binary_diffusion_N2_O2,rho,molar_mass";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T,p,grad_X_N2,grad_X_O2|300,1e5,200,-200|''",
                "T,p,grad_X_N2 [1/cm],grad_x_o2 [1/cm]|300,1e5,2,-2|''",
                "T,p,rho,grad_X_N2,grad_X_O2|300,1e5,9,200,-200|' --inputs T,p,grad_X'"
            })
    void aTablesGradientsDriveFluxes(String header, String row, String options) {
        Run run = Run.withInput(header + "\n" + row, COMMAND + options).succeeded();
        double gradientOfY = 200 * 0.0280134 * 0.0319988 / Math.pow(run.number("molar_mass"), 2);
        assertEquals(
                -run.number("rho") * run.number("binary_diffusion_N2_O2") * gradientOfY,
                run.number("mass_flux_N2"),
                1e-14);
    }

    @Test
    void aMisspeltGradientIsNotTakenForZero() {
        Run run = Run.withInput("T,p,grad_X_N2,grad_X_02\n300,1e5,1,-1", COMMAND);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains("did you mean \"grad_X_O2\""), run.err());
    }
}
