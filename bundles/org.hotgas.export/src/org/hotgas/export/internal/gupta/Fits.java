package org.hotgas.export.internal.gupta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.export.internal.gupta.Air.Entry;

/**
 * The fits of one property, as the Fortran that declares them and the Fortran that evaluates fit N at the temperature
 * TK. Each row of a set is a column of the array C, and fit N has the columns from FIRST(N) up to FIRST(N+1).
 */
record Fits(String declarations, String evaluation) {
    private static final int MOST_COEFFICIENTS = 20;

    /** A range's upper end belongs to it, and the outer ranges have no end. */
    private static final String FIND_RANGE = """
                  K = FIRST(N)
                  DO 10 L = FIRST(N), FIRST(N+1) - 2
                     IF (TK .GT. C(1,L)) K = L + 1
               10 CONTINUE
            """;

    /** Gives CP and H. */
    static Fits thermo(List<Entry> entries) {
        List<List<double[]>> table = new ArrayList<>();
        for (Entry entry : entries) {
            List<double[]> columns = new ArrayList<>();
            for (Row row : entry.set().rows()) {
                double blend = row.parameters().has("blend") ? row.parameters().quantity("blend", "K") : 0;
                columns.add(column(top(entry.set(), columns.size()), blend, Arrays.copyOf(row.numbers(7, 7), 6)));
            }
            table.add(columns);
        }
        String legend = """
                      DOUBLE PRECISION R, A(6), W, CP, H
                      INTEGER M
                      PARAMETER (R = 1.987D0)
                C     A column: the top of its range in K (0 in the last), the half
                C     width of its blend with the range below, and A1 to A6.
                """;
        return new Fits(legend + data(entries, table), FIND_RANGE + """
                        C     Near a join, range K has the weight W, and range M the rest.
                              M = K
                              W = 1D0
                              IF (K .GT. FIRST(N)) THEN
                                 IF (TK .LT. C(1,K-1) + C(2,K)) THEN
                                    M = K - 1
                                    W = 0.5D0 + 0.5D0*(TK - C(1,M))/C(2,K)
                                 END IF
                              END IF
                              IF (K .LT. FIRST(N+1) - 1) THEN
                                 IF (TK .GT. C(1,K) - C(2,K+1)) THEN
                                    M = K + 1
                                    W = 0.5D0 + 0.5D0*(C(1,K) - TK)/C(2,M)
                                 END IF
                              END IF
                              DO 20 L = 1, 6
                                 A(L) = W*C(L+2,K) + (1D0 - W)*C(L+2,M)
                           20 CONTINUE
                              CP = R*(A(1) + TK*(A(2) + TK*(A(3) + TK*(A(4) + TK*A(5)))))
                              H = R*(A(6) + TK*(A(1) + TK*(A(2)/2D0 + TK*(A(3)/3D0
                             &   + TK*(A(4)/4D0 + TK*A(5)/5D0)))))
                        """);
    }

    /** Gives V, in the unit. */
    static Fits transport(List<Entry> entries, String unit) {
        int width = width(entries);
        List<List<double[]>> table = new ArrayList<>();
        for (Entry entry : entries) {
            CoefficientSet set = entry.set();
            if (set.parameters().has("T0")) {
                throw set.parameters()
                        .error("the report's subroutines hold polynomials in ln T, and this set has a T0; choose a set"
                                + " without one, or export --to c");
            }
            String coulomb = set.parameters().oneOf("ln-lambda", "none", "times", "over");
            int power = List.of("over", "none", "times").indexOf(coulomb) - 1;
            List<double[]> columns = new ArrayList<>();
            for (Row row : set.rows()) {
                columns.add(column(top(set, columns.size()), power, polynomial(row, width, set.unitSize(unit))));
            }
            table.add(columns);
        }
        String legend = """
                      DOUBLE PRECISION PE, U, V
                C     The electron pressure in atm, for the Coulomb logarithm.
                      PARAMETER (PE = 1D0)
                C     A column: the top of its range in K (0 in the last), the power
                C     of the Coulomb logarithm, and the polynomial in ln T that gives
                C     ln of the value, highest power first.
                """;
        return new Fits(legend + data(entries, table), FIND_RANGE + """
                              U = LOG(TK)
                              V = 0D0
                              DO 20 L = 3, NC
                                 V = V*U + C(L,K)
                           20 CONTINUE
                              V = EXP(V)
                              IF (NINT(C(2,K)) .NE. 0) THEN
                                 U = (TK/1D3)**4/PE
                                 U = 0.5D0*LOG(2.09D-2*U + 1.52D0*U**(2D0/3D0))
                                 V = V*U**NINT(C(2,K))
                              END IF
                        """);
    }

    /**
     * Gives V, in mol and cm3, at the number density DN.
     *
     * @param asSample whether to weigh two densities as the report's sample output does, and not by ln n
     */
    static Fits equilibrium(List<Entry> entries, boolean asSample) {
        int width = width(entries);
        List<List<double[]>> table = new ArrayList<>();
        for (Entry entry : entries) {
            Parameters set = entry.set().parameters();
            double size = entry.set().unitSize(Air.gainsAMole(entry.label()) ? "mol/cm3" : "");
            double t0 = set.quantity("T0", "K");
            if (entry.set().rows().isEmpty() || !(t0 > 0)) {
                throw set.error("a keq-table needs a T0 above 0 K, and at least one row");
            }
            List<double[]> columns = new ArrayList<>();
            double below = 0;
            for (Row row : entry.set().rows()) {
                double n = row.parameters().quantityWithUnit("n", "1/m3") / 1e6;
                if (!(n > below)) {
                    throw row.parameters().error("n must be above zero, and above that of the row before");
                }
                below = n;
                columns.add(column(n, t0, polynomial(row, width, size)));
            }
            table.add(columns);
        }
        String legend = """
                      DOUBLE PRECISION D, U, V, VK, VM, W
                      INTEGER M, LAST
                C     A column: the number density in 1/cm3, T0 in K, and the
                C     polynomial in ln(T0/T) that gives ln Keq, highest power first.
                """;
        String bracket = """
                      LAST = FIRST(N+1) - 1
                      D = MIN(MAX(DN, C(1,FIRST(N))), C(1,LAST))
                C     The margin lets a density rounded to REAL find its own column.
                      K = FIRST(N)
                      DO 10 L = FIRST(N), LAST
                         IF (D .GE. 0.999999D0*C(1,L)) K = L
                   10 CONTINUE
                      M = MIN(K + 1, LAST)
                      U = LOG(C(2,K)/TK)
                      VK = 0D0
                      VM = 0D0
                      DO 20 L = 3, NC
                         VK = VK*U + C(L,K)
                         VM = VM*U + C(L,M)
                   20 CONTINUE
                      W = 0D0
                """;
        String blend = asSample ? """
                C     The weight is the place of D in the whole table, not between the
                C     two columns: the report's sample output implies this rule.
                      IF (M .GT. K) W = (D - C(1,FIRST(N)))/(C(1,LAST) - C(1,FIRST(N)))
                      V = (1D0 - W)*EXP(VK) + W*EXP(VM)
                """ : """
                      IF (M .GT. K) W = LOG(D/C(1,K))/LOG(C(1,M)/C(1,K))
                      V = EXP((1D0 - W)*VK + W*VM)
                """;
        return new Fits(legend + data(entries, table), bracket + blend);
    }

    private static double top(CoefficientSet set, int row) {
        double[] joins = set.joins();
        return row < joins.length ? joins[row] : 0;
    }

    private static int width(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.set().rows().stream())
                .mapToInt(row -> row.values().size())
                .max()
                .orElse(1);
    }

    /** Padded with zeros for the high powers, and with the size of the set's unit in the constant term. */
    private static double[] polynomial(Row row, int width, double size) {
        double[] given = row.numbers(1, MOST_COEFFICIENTS);
        double[] padded = new double[width];
        System.arraycopy(given, 0, padded, width - given.length, given.length);
        padded[width - 1] += StrictMath.log(size);
        return padded;
    }

    private static double[] column(double first, double second, double[] rest) {
        double[] column = new double[rest.length + 2];
        column[0] = first;
        column[1] = second;
        System.arraycopy(rest, 0, column, 2, rest.length);
        return column;
    }

    private static String data(List<Entry> entries, List<List<double[]>> table) {
        StringBuilder data = new StringBuilder();
        int next = 1;
        int height = 0;
        for (int n = 0; n < table.size(); n++) {
            if (table.get(n).isEmpty()) {
                throw entries.get(n).set().parameters().error("this set needs at least one row of coefficients");
            }
            data.append("C     " + entries.get(n).label() + "\n");
            data.append(FixedForm.statement("DATA FIRST(" + (n + 1) + ") /" + next + "/"));
            for (double[] column : table.get(n)) {
                height = column.length;
                String numbers =
                        Arrays.stream(column).mapToObj(FixedForm::number).collect(Collectors.joining(", "));
                data.append(FixedForm.statement("DATA (C(L," + next++ + "), L=1,NC) /" + numbers + "/"));
            }
        }
        int end = table.size() + 1;
        return FixedForm.statement("INTEGER NC, K, L, FIRST(" + end + ")")
                + FixedForm.statement("PARAMETER (NC = " + height + ")")
                + FixedForm.statement("DOUBLE PRECISION C(NC," + (next - 1) + ")")
                + data
                + FixedForm.statement("DATA FIRST(" + end + ") /" + next + "/");
    }
}
