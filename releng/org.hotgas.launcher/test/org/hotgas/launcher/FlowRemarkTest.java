package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A flow's table says what is frozen. */
class FlowRemarkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shock air5 --T 300 --p 1kPa --mach 8 --frozen                       | T,cp       | frozen composition
            shock air5 --T 300 --p 1kPa --mach 8 --equilibrium                  | T,cp,gamma | in equilibrium; frozen: cp, gamma
            shock air5 --T 300 --p 1kPa --mach 8 --length 1e-4                  | T,cp       | frozen: cp
            relax air5 --T 4000 --p 1atm --time 1e-7                            | T,cp       | frozen: cp
            relax air5 --T 4000 --p 1atm --time 1e-7                            | T          | ''
            heating air5 --radius 1 --speed 3000 --wall-T 1000 --altitude 60km  | T          | in equilibrium
            """)
    void theLineOfUnitsEndsWithTheRemark(String command, String properties, String remark) {
        String units = Run.of(command + " --properties " + properties)
                .succeeded()
                .out()
                .lines()
                .toList()
                .get(1);
        assertEquals(remark, units.replaceFirst("^.*?( \\((.*)\\))?$", "$2"), units);
    }
}
