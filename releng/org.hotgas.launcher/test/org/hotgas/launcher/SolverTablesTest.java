package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as Tecplot, ParaView, SU2 and Fluent write them. The expected values are from the ideal gas law. */
class SolverTablesTest {
    private static final Path TABLES = Run.ROOT.resolve("releng/org.hotgas.launcher/test/org/hotgas/launcher/tables");
    private static final double R = 8.314462618;

    /** In the order of SU2's AIR-5. */
    private static final List<String> SPECIES = List.of("N2", "O2", "NO", "N", "O");

    private static final double[] MOLAR_MASSES = {0.0280134, 0.0319988, 0.0300061, 0.0140067, 0.0159994};

    /** A backslash separates the lines of the table. */
    private static Run eval(String table, String options) {
        return Run.withInput(
                table.replace('\\', '\n'), "eval air5 --states - --format csv --properties T,p,rho " + options);
    }

    private static String numbered(String input, String name, List<String> order) {
        return IntStream.range(0, order.size())
                .mapToObj(k -> " --column " + input + "_" + order.get(k) + "=" + name + "_" + k)
                .collect(Collectors.joining());
    }

    private static Run su2(String options) {
        return Run.of(
                "eval air5 --format csv --properties T,Tv,p,rho,Y_N --states @ " + options,
                TABLES.resolve("su2-restart.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tecplot-first.dat | 300  | 300  | 101184 | 1.17       | ''
            tecplot.dat       | 300  | 300  | 101325 | 1.17197    | ''
            paraview.csv      | 300  | 300  | 101325 | 1.17196    | reading Temperature as T, Pressure as p
            paraview-foam.csv | 8000 | 8000 | 1000   | 3.30328e-4 | N as Y_N, N2 as Y_N2
            fluent.csv        | 300  | 300  | 101325 | 1.17197    | pressure is taken as absolute
            su2-tve.csv       | 8000 | 3000 | 1000   | 4.21155e-4 | Temperature_ve as Tv
            """)
    void aSolversFileLoads(String file, double t, double tv, double p, double rho, String note) {
        Run run = Run.of("eval air5 --format csv --properties T,Tv,p,rho --states @", TABLES.resolve(file))
                .succeeded();
        assertEquals(t, run.number("T"));
        assertEquals(tv, run.number("Tv"));
        assertEquals(p, run.number("p"), 1e-5 * p);
        assertEquals(rho, run.number("rho"), 1e-5 * rho);
        assertTrue(run.err().contains(note), run.err());
    }

    @Test
    void su2sNumberedSpeciesMustAllBeNamedAndInTheRightOrder() {
        su2("").refused("--column Y_SPECIES=MassFrac_0");
        Run fractions = su2(numbered("Y", "MassFrac", SPECIES)).succeeded();
        assertEquals(
                List.of(8000.0, 5000.0, 13_000.0),
                List.of(fractions.number("T"), fractions.number("Tv"), fractions.number("p")));
        assertEquals(0.255, fractions.number("Y_N"), 1e-15);
        Run densities = su2(numbered("rho", "Density", SPECIES)).succeeded();
        assertEquals(13_282, densities.number("p"), 1);
        assertTrue(
                densities.err().contains("Pressure is 13000 Pa, but the other columns give 13282."), densities.err());
        List<String> wrong = List.of("N2", "O2", "N", "O", "NO");
        su2(numbered("Y", "MassFrac", wrong)).refused("check which species each column holds");
        su2(numbered("rho", "Density", wrong)).refused("check which species each column holds");
        su2(numbered("rho", "Density", SPECIES.subList(0, 4))).refused("--column rho_SPECIES=Density_4");
        su2("--column e=Energy").refused("so it is no e");
    }

    /** In each layout, random states in columns of a random order give what they were made from. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ',' | '"' | Points:0   | Temperature        | Pressure          | Density | MassFraction_@      | ''
            ',' | '"' | U:0        | T                  | p                 | rho     | @                   | ''
            ',' | ''  | nodenumber | temperature        | absolute-pressure | density | %                   | ''
            ' ' | ''  | cellnumber | temperature        | pressure          | density | %                   | ''
            ' ' | ''  | cellnumber | temperature        | pressure          | density | molef-%             | ''
            ',' | '"' | X (m)      | Static Temperature | Absolute Pressure | Density | Mole fraction of %  | ''
            ',' | '"' | Momentum_x | Temperature_tr     | Pressure          | Density | Density_@           | ''
            ';' | ''  | id         | Tgas               | P1                | d       | w.@                 | T=Tgas p=P1 rho=d Y_*=w.*
            """)
    void randomTablesReadBack(
            char separator,
            String quote,
            String first,
            String t,
            String p,
            String rho,
            String species,
            String columns) {
        Random random = new Random(species.hashCode());
        List<String> names = new ArrayList<>(List.of(first, t, p, rho));
        SPECIES.forEach(name -> names.add(species.replace("@", name).replace("%", name.toLowerCase(Locale.ROOT))));
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        Collections.shuffle(order, random);
        String gap = String.valueOf(separator);
        StringBuilder table = new StringBuilder(
                order.stream().map(k -> quote + names.get(k) + quote).collect(Collectors.joining(gap)));
        List<double[]> expected = new ArrayList<>();
        for (int row = 0; row < 50; row++) {
            double[] partial = random.doubles(SPECIES.size(), 0, 0.1).toArray();
            double density = DoubleStream.of(partial).sum();
            double moles = IntStream.range(0, partial.length)
                    .mapToDouble(k -> partial[k] / MOLAR_MASSES[k])
                    .sum();
            double temperature = random.nextDouble(300, 9000);
            List<Double> cells = new ArrayList<>(List.of(1.0 * row, temperature, moles * R * temperature, density));
            for (int k = 0; k < partial.length; k++) {
                cells.add(
                        species.matches("(?i)mole.*")
                                ? partial[k] / MOLAR_MASSES[k] / moles
                                : partial[k] / (species.startsWith("Density") ? 1 : density));
            }
            table.append('\n')
                    .append(order.stream().map(k -> cells.get(k).toString()).collect(Collectors.joining(gap)));
            expected.add(new double[] {temperature, cells.get(2), density, partial[3] / density});
        }
        Run run = Run.withInput(
                        table.toString(),
                        "eval air5 --states - --format csv --properties T,p,rho,Y_N"
                                + columns.replaceAll("(^| )(?=.)", " --column "))
                .succeeded();
        List<List<String>> results =
                List.of("T", "p", "rho", "Y_N").stream().map(run::column).toList();
        for (int row = 0; row < expected.size(); row++) {
            for (int k = 0; k < results.size(); k++) {
                double value = expected.get(row)[k];
                assertEquals(value, Double.parseDouble(results.get(k).get(row)), 1e-9 * value);
            }
        }
        assertFalse(run.err().contains("the other columns give"), run.err());
    }

    /** Each is air at 300 K and 102,000 Pa. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,p,rho,e\\300,102000,1.18,7                                         | ''
            t,s,Temperature,Pressure [kPa]\\1,2,300,102                          | ''
            nodenumber,pressure,absolute-pressure,temperature\\1,675,102000,300  | ''
            nodenumber,pressure,density,temperature\\1,675,1.179765,300          | ''
            nodenumber,pressure,temperature\\1,675,300                           | --operating-pressure 1atm
            Temperature,Pressure,Density\\300,5,7                                | --p 102000
            Temperature,Pressure,Density\\300,102000,7                           | --inputs T,p
            Temperature,Pressure\\26.85,1.02                                     | --column T[degC]=Temperature --column p[bar]=Pressure
            Tgas/degC,P1(bar)\\26.85,1.02                                        | --column T=Tgas/degC --column p=P1(bar)
            T,p,Tgas\\1,102000,300                                               | --column T=Tgas
            T,p,Te\\300,102000,1                                                 | --column none=Te
            T,p,Y[0],Y[1]\\300,102000,0.767082,0.232918                          | --column Y_N2=Y[0] --column Y_O2=Y[1]
            T,p,N2,O2\\300,102000,0.79,0.21                                      | --column X_*=*
            VARIABLES = x, T, p\\# m, K, bar\\0, 300, 1.02                       | ''
            VARIABLES = T p\\ZONE I=1\\# [K] [bar]\\300 1.02                     | ''
            VARIABLES = x, p, T\\[m], [bar], [K]\\0, 1.02, 300                   | ''
            VARIABLES = x T p\\- K kPa\\ZONE I=1\\0 300 102                      | ''
            VARIABLES = T\\[K]\\p\\[bar]\\300 1.02                               | ''
            VARIABLES = T, p\\-, -\\300, 102000                                  | ''
            T,p\\-,-\\300,102000                                                 | ''
            VARIABLES = rho T p\\ZONE I=2 VARLOCATION=([2-3]=CELLCENTERED)\\1 1 300 102000 | --column none=rho
            x-coordinate,n,c,T,p,Y_N2,Y_O2\\0,0.005,347,300,102000,0.767082,0.232918 | ''
            x_velocity,n,c,T,p\\0,1,347,300,102000                               | ''
            nodenumber,pressure,temperature\\1,0.675,300                         | --column p[kPa]=pressure --operating-pressure 1atm
            T,p,e,U_0,N2,O2\\300,102000,-85000,0,0.767082,0.232918               | ''
            s,p,Temperature\\0.1,102000,300                                      | ''
            T,p,T0,T1\\300,102000,1,2                                            | ''
            Temperature and pressure of run 3\\# T p\\300 102000                 | ''
            '# T p\\# temperature and pressure at the wall\\300 102000'          | ''
            T, p, Wall Pressure Ratio, Mean Density Ratio, a Temperature b\\300, 102000, 1, 1, 1 | --X N2:0.79,O2:0.21
            """)
    void theRightColumnsAreTaken(String table, String options) {
        Run run = eval(table, options).succeeded();
        assertEquals(300, run.number("T"), 1e-9);
        assertEquals(102_000, run.number("p"), 1);
        assertEquals(1.179765, run.number("rho"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            Temperature,Pressure,Density\\300,1.02,1.18            | ^^                | --column 'p[bar]=Pressure'
            T,p,rho\\300,102000,0.00118                            | ^^                | --column 'rho[g/cm3]=rho'
            Temperature,Pressure,Density\\26.85,102000,1.18        | ^^                | --column 'T[degC]=Temperature'
            Temperature,Pressure,Density\\300,675,1.18             | ^^                | --operating-pressure 1atm
            Temperature,Pressure,Density\\1,0.714,1                | ^^                | nondimensional
            Temperature,Pressure\\1,0.714                          | ^^                | Nondimensional
            Temperature,Pressure\\300,-20                          | ^^                | gauge pressure
            nodenumber,pressure,temperature\\1,675,300             | ^^                | --operating-pressure 0 if it is absolute
            nodenumber,pressure,temperature,density\\1,0,600,1.225 | ^^                | check the composition
            nodenumber,pressure,temperature\\1,0.2,300             | --column p[kPa]=pressure | gauge pressure
            x_coordinate,pressure,temperature\\0,250,300           | ^^                | gauge pressure
            X Velocity,Pressure,Temperature\\0,250,300             | ^^                | gauge pressure
            Mass_fraction_of_n2,Pressure,Temperature\\1,250,300    | ^^                | gauge pressure
            X [ m ],Pressure [ Pa ],Temperature [ K ]\\0,250,300   | ^^                | gauge pressure
            VARIABLES = T p x\\[K] [atm]\\300 1 0                  | ^^                | "atm" looks like a unit
            VARIABLES = T p\\# units: K atm\\300 1                 | ^^                | "atm" looks like a unit
            VARIABLES = T p\\K psia\\300 1\\400 1                  | ^^                | only 2 of 4 values
            VARIABLES = T p N<sub>2</sub> O\\300 1 0.5 0.5         | ^^                | "N2" looks like a species
            T,p,N_2,O_2\\300,1,0.5,0.5                             | ^^                | --column Y_N2=N_2
            cellnumber,T,p,n2,ch2<s>\\1,300,1,0.995,0.005          | ^^                | names no species of this gas
            U:0,T,p,N2,NOp\\1,300,1,0.995,0.005                    | ^^                | names no species of this gas
            p,T,T_modes[0]\\1000,8000,3000                         | ^^                | --column 'Tv=T_modes[0]'
            T[0],T[1],p\\8000,3000,1000                            | --column T=T[0]   | --column 'Tv=T[1]'
            Temperature_0,Temperature_1,p\\8000,3000,1000          | ^^                | --column Tv=Temperature_1
            Temperature_0,Temperature_1,p\\8000,3000,1000          | --column T=Temperature_0 | --column Tv=Temperature_1
            T,p,rho\\8000,101325,0.0247                            | ^^                | --equilibrium
            rho,e,Temperature\\1.18,215000,300                     | ^^                | another zero
            T,rho,e\\300,1,1                                       | ^^                | twice over
            T,p,X_N2,X_O2,Y_N2,Y_O2\\300,1,0.2,0.8,0.8,0.2         | ^^                | X_N2 is 0.2
            cellnumber,T,p,n2,ar\\1,300,1,0.995,0.005              | ^^                | --column none=ar
            T,p,Y_N2,MassFrac_CO2\\300,1,0.995,0.005               | ^^                | names no species of this gas
            T,p,N2,Ar\\300,1,0.995,0.005                            | --column Y_*=*    | --column none=Ar
            Points:0,T,p,N2,O2\\0,300,1,0.79,0.21                  | ^^                | --column 'Y_*=*'
            Density,Momentum_x,Energy\\1,0,250000                  | ^^                | so it is no e
            Momentum_x,T,p,Energy_ve\\0,300,1,1                    | ^^                | so it is no ev
            Temperature,Temperature_tr,p\\300,400,1                | ^^                | --column T=Temperature
            Tgas,p\\300,1                                          | ^^                | --column T=NAME
            a,b\\300,1                                             | ^^                | --column T=NAME
            Tgas,p\\300,1                                          | --column T=Tgaz   | did you mean "Tgas"?
            T,p,a\\300,1,1                                         | --column Y_N3=a   | did you mean "Y_N2"?
            T,p\\300,1                                             | --column T        | write INPUT=NAME
            T,p\\300,1                                             | --column Y_*=w_*  | no column has this name
            T,P1[psia]\\300,1                                      | --column p=P1[psia] | --column 'p[Pa]=P1[psia]'
            T,absolute-pressure\\300,1                             | --operating-pressure 1atm | leave the option out
            """)
    void whatWouldGiveAWrongNumberIsRefusedWithItsRemedy(String table, String options, String remedy) {
        eval(table, options).refused(remedy);
    }

    @Test
    void aDensityInEquilibriumIsComparedInEquilibrium() {
        String table = Run.of("eval air5 --equilibrium --T 300,8000 --p 1atm --properties T,p,rho --format csv")
                .out();
        Run run = eval(table, "--equilibrium").succeeded();
        assertFalse(run.err().contains("the other columns give"), run.err());
    }

    @Test
    void aFewRowsThatDisagreeAreNotedWhereverTheyAre() {
        String good = "300,101325,1.172\\".repeat(3000);
        String err = eval("T,p,rho\\" + good + "300,101325,2", "").succeeded().err();
        assertTrue(err.contains("standard input:3002: in 1 of 3001 rows, as in this one, rho is 2"), err);
        eval("T,p,rho\\" + good + "300,101325,2\\".repeat(1000), "").refused("standard input:3002:");
        err = eval("T,p,rho\\" + "300,101325,2\\".repeat(2000) + good.repeat(4), "")
                .succeeded()
                .err();
        assertTrue(err.contains("standard input:2: in 2000 of 14000 rows"), err);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air11 | nodenumber,temperature,absolute-pressure,n2,e   | e-     | ''
            air11 | U:0,T,p,N2,E                                    | e-     | ''
            air11 | U:0,T,p,N2,NOp                                  | NO+    | ''
            @     | nodenumber,temperature,absolute-pressure,n2,ch2<s> | CH2(S) | ''
            @     | U:0,T,p,N2,CH2(S)                               | CH2(S) | ''
            @     | x,T,p,Y_N2,CH2(S)                               | CH2(S) | --column Y_CH2(S)=CH2(S)
            @     | x,T,p,Y_N2,w_CH2(S)                             | CH2(S) | --column Y_CH2(S)=w_CH2(S)
            """)
    void aSpeciesIsReadAsItsSolverSpellsIt(String gas, String header, String species, String options) {
        Run run = Run.withInput(
                        header + "\n1,1500,1e5,0.999,0.001",
                        ("eval " + gas + " --states - --format csv --properties Y_" + species + " " + options).strip(),
                        gas.equals("@") ? new Path[] {Shared.file("imports/cantera/gri30.yaml")} : new Path[0])
                .succeeded();
        assertEquals(0.001, run.number("Y_" + species), 1e-15);
        assertFalse(run.err().contains("is not read"), run.err());
    }

    @Test
    void anEnthalpyBesideOurOwnCompositionIsNoHydrogen() {
        Run run = Run.withInput(
                "x-coordinate,p,h,Y_H2\n0,1e5,1e6,1", "eval giant --states - --format csv --properties h");
        assertEquals(1e6, run.succeeded().number("h"), 1e-2);
    }

    @Test
    void anEmptyCellBelowTecplotsVariablesCostsOnlyItsRow() {
        Run run = eval("VARIABLES = T, x, p\\300,0,\\,0,1\\300,,1\\300,,\\300,0,1,\\ZONE I=1\\300,,1", "");
        assertEquals(
                List.of("invalid-input", "invalid-input", "ok", "invalid-input", "ok", "ok"), run.column("status"));
    }

    @Test
    void aUnitInTheTitleOfAZoneIsNoted() {
        String err = eval("VARIABLES = T p\\ZONE T=\"pressure in atm\"\\300 1", "")
                .succeeded()
                .err();
        assertTrue(err.contains(":2: \"atm\" looks like a unit"), err);
    }

    @Test
    void aPointThatParaViewFoundOutsideTheMeshCostsOnlyItsRow() {
        Run run = eval("T,p,N2,U:0,vtkValidPointMask\\0,0,0,0,0\\300,1,1,0,1", "");
        assertEquals(List.of("invalid-input", "ok"), run.column("status"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodenumber,temperature,absolute-pressure,h2,h,x-velocity
            Co,T,p,H2,H,U:0
            """)
    void hydrogenIsNoEnthalpy(String header) {
        Run run = Run.withBytes(
                        (header + "\n1,3000,1e5,0.75,0.25,0").getBytes(UTF_8),
                        List.of("eval", "giant", "--states=-", "--format=csv", "--properties=Y_H"))
                .succeeded();
        assertEquals(0.25, run.number("Y_H"), 1e-15);
    }
}
