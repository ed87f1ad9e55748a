package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that holds an input or a species is read or refused. No default takes its place. */
class LostColumnsTest {
    /** A backslash parts the lines of the table. */
    private static Run eval(String table, String options) {
        return Run.withInput(table.replace('\\', '\n'), "eval air5 --states - --format csv " + options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VARIABLES = \"rho_N2\", \"rho_O2\", \"T\"\\0.9, 0.27, 300",
                "TITLE = \"T sweep\"\\variables=\"rho_N2\" \"rho_O2\" \"T\"\\0.9 0.27 300",
                " Variables = rho_N2,rho_O2,T\\0.9,0.27,300",
                "# VARIABLES = rho_N2, rho_O2, T\\0.9, 0.27, 300"
            })
    void tecplotsKeywordIsNoPartOfTheFirstName(String table) {
        Run run = eval(table, "--properties rho,p").succeeded();
        assertEquals("rho,p,status", run.header());
        assertEquals(1.17, run.number("rho"), 1e-15);
        assertEquals(101_184, run.number("p"), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Temperature_ve", "T_ve", "Tve", "T_v", "TVIB [K]", "Vibrational Temperature (K)"})
    void aSolversNameForTvIsRead(String name) {
        Run run = eval("T," + name + ",p,Y_N2\\8000,3000,1000,1", "--properties Tv")
                .succeeded();
        assertEquals(3000, run.number("Tv"));
        assertTrue(run.err().contains(" as Tv"), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Energy_ve",
                "e_vib",
                "rhoEv",
                "Te",
                "T_e [eV]",
                "Tv_N2",
                "Tv1",
                "TvN2",
                "TvNO",
                "TVIBO2",
                "evN2",
                "ve_temperature",
                "Temperature_2",
                "T2",
                "T_int",
                "Internal Temperature",
                "electron-temperature",
                "Temperature (vib)"
            })
    void anyOtherSecondTemperatureIsRefusedUnlessThereIsOne(String name) {
        String table = "T,p," + name + "\\8000,1000,3000";
        eval(table, "").refused("looks like a second temperature");
        assertTrue(eval(table, "--inputs T,p").succeeded().err().contains("so the gas has one temperature"));
        eval(table, "--Tv 3000").succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --inputs T,p,Y"})
    void aCoordinateBesideACompositionPassesThroughWithANote(String options) {
        Run run = eval("XN,YO [m],T,p,Y_N2\\1,2,300,1,1", "--properties T" + options)
                .succeeded();
        assertEquals("XN,YO [m],T,status", run.header());
        assertTrue(run.err().contains("column \"XN\" is not read"), run.err());
    }

    @Test
    void aTvThatInputsLeavesOutIsNoted() {
        String err =
                eval("T,p,rho,Tv\\8000,1000,1,3000", "--inputs T,p").succeeded().err();
        assertTrue(err.contains("--inputs leaves out column \"Tv\""), err);
    }

    @ParameterizedTest
    @ValueSource(strings = {"O2", "o2", "O2 [%]", "YO2", "Y-O2", "w_O2", "c_O2", "rhoO2", "mf_no", "NO"})
    void aSpeciesUnderAnotherNameIsRefused(String name) {
        eval("T,p," + name + "\\300,1,1", "").refused("\"" + name + "\"");
        eval("T,p,rho," + name + "\\300,1,1,1", "--inputs T,p").refused("\"" + name + "\"");
        eval("T,rho_N2," + name + "\\300,1,1", "").refused("\"" + name + "\"");
        eval("T,p,Y_N2," + name + "\\300,1,0.995,0.005", "").refused("\"" + name + "\"");
        eval("T,p," + name + "\\300,1,1", "--X N2:1").succeeded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Y(O2)",
                "rho(O2) [kg/m3]",
                "Density_O2",
                "molef-o2",
                "O2_MassFraction",
                "O2.Mass Fraction",
                "Mass fraction of o2",
                "MoleFractionO2",
                "Mass fraction of no",
                "MassFrac_O",
                "Y(O)"
            })
    void aSpeciesUnderASolversNameIsRead(String name) {
        String table = name.matches("(rho|Density).*") ? "T," + name + "\\300,1" : "T,p," + name + "\\300,1,1";
        assertEquals(0, eval(table, "--properties Y_N2").succeeded().number("Y_N2"));
        eval("T,p,X_N2,Y_N," + name + "\\300,1,1,1,1", "").refused("twice over");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No.",
                "no",
                "Node No",
                "N",
                "Cell N",
                "x1",
                "y_plus",
                "rho_u",
                "Mach",
                "n_cells",
                "energy [eV]",
                "T_eq",
                "T_298",
                "e_int",
                "internal_energy",
                "TVD",
                "EVENT",
                "wave_energy",
                "mass_flux_O2",
                "species_cp_O2",
                "production_O",
                "Velocity:0",
                "mass flow",
                "electron_density",
                "Force (N)",
                "date",
                "Mixture fraction"
            })
    void anOrdinaryColumnPassesThrough(String name) {
        assertEquals(
                name + ",T,status",
                eval("T,p," + name + "\\300,1,7", "--properties T").succeeded().header());
        assertEquals(
                name + ",T,status",
                eval("T,p,Y_N2," + name + "\\300,1,1,7", "--properties T")
                        .succeeded()
                        .header());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,p,N,O\\300,1,0.5,0.5                                   | looks like a species
            T,rho_N2,rho_O2,N,O\\300,1,1,1,1                         | so N counts as absent
            T,p,MassFrac_0\\300,1,1                                  | a part of the composition
            T,p,Density_0,Density_1\\300,1,1,1                       | a part of the composition
            T,p,Y[0],Y[1]\\300,1,1,0                                 | a part of the composition
            Columns: rho_N2, rho_O2, T\\1,1,300                      | remove what stands before rho_N2
            % Tv, T, p\\1,1,300                                      | remove what stands before Tv
            T,p,Tve,T_vib\\300,1,300,400                             | two columns give
            """)
    void aTableThatWouldLoseAColumnIsRefused(String table, String cause) {
        eval(table, "").refused(cause);
    }
}
