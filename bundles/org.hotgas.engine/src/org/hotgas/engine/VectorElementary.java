package org.hotgas.engine;

import static org.hotgas.engine.VectorLoops.LANES;
import static org.hotgas.engine.VectorLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** {@link Elementary} on vectors, operation for operation. */
final class VectorElementary {
    private VectorElementary() {}

    static void exp(double[] w, int out, int argument, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, w, argument + c);
            DoubleVector rounded = x.fma(Elementary.LOG2_E, Elementary.ROUNDER);
            DoubleVector k = rounded.sub(Elementary.ROUNDER);
            DoubleVector r = k.fma(all(-Elementary.LN2_LOW), k.fma(all(-Elementary.LN2_HIGH), x));
            DoubleVector p = r.fma(Elementary.E11, Elementary.E10)
                    .fma(r, all(Elementary.E9))
                    .fma(r, all(Elementary.E8))
                    .fma(r, all(Elementary.E7))
                    .fma(r, all(Elementary.E6))
                    .fma(r, all(Elementary.E5))
                    .fma(r, all(Elementary.E4))
                    .fma(r, all(Elementary.E3))
                    .fma(r, all(Elementary.E2))
                    .fma(r, all(1))
                    .fma(r, all(1));
            p.mul(rounded.reinterpretAsLongs()
                            .lanewise(VectorOperators.LSHL, Elementary.MANTISSA_BITS)
                            .reinterpretAsDoubles())
                    .blend(0.0, x.lt(Elementary.EXP_LOWEST))
                    .blend(Double.POSITIVE_INFINITY, x.compare(VectorOperators.GT, Elementary.EXP_HIGHEST))
                    .intoArray(w, out + c);
        }
    }

    static void log(double[] w, int out, int argument, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, w, argument + c);
            VectorMask<Double> subnormal = x.lt(Double.MIN_NORMAL);
            LongVector bits =
                    x.blend(x.mul(Elementary.SUBNORMAL_SCALE), subnormal).reinterpretAsLongs();
            LongVector exponent =
                    bits.add(Elementary.TO_ROOT_TWO).lanewise(VectorOperators.LSHR, Elementary.MANTISSA_BITS);
            DoubleVector k = exponent.or(Elementary.WHOLE_BITS)
                    .reinterpretAsDoubles()
                    .sub(all(Elementary.WHOLE_OFFSET)
                            .blend(Elementary.WHOLE_OFFSET + Elementary.SUBNORMAL_SHIFT, subnormal));
            DoubleVector m = bits.sub(exponent.lanewise(VectorOperators.LSHL, Elementary.MANTISSA_BITS))
                    .add(Elementary.ONE_BITS)
                    .reinterpretAsDoubles();
            DoubleVector f = m.sub(1.0);
            DoubleVector s = f.div(m.add(1.0));
            DoubleVector z = s.mul(s);
            DoubleVector p = z.fma(2.0 / 21, 2.0 / 19)
                    .fma(z, all(2.0 / 17))
                    .fma(z, all(2.0 / 15))
                    .fma(z, all(2.0 / 13))
                    .fma(z, all(2.0 / 11))
                    .fma(z, all(2.0 / 9))
                    .fma(z, all(2.0 / 7))
                    .fma(z, all(2.0 / 5))
                    .fma(z, all(2.0 / 3));
            DoubleVector regular = k.fma(
                    all(Elementary.LN2_HIGH),
                    s.fma(p.mul(z).sub(f), k.mul(Elementary.LN2_LOW)).add(f));
            x.blend(regular, x.lt(Double.POSITIVE_INFINITY))
                    .blend(Double.NEGATIVE_INFINITY, x.eq(0.0))
                    .blend(Double.NaN, x.lt(0.0))
                    .intoArray(w, out + c);
        }
    }

    /** Small enough for the JIT always to inline. */
    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
