package org.hotgas.tools;

import java.util.HashMap;
import java.util.Map;

/** The collision integrals of the screened Coulomb potential: its cross sections, averaged over a Maxwellian. */
final class ScreenedIntegrals {
    /** In the logarithm of the energy. Every temperature uses the same energies, so each is computed once. */
    private final double step;

    private final int sign;
    private final Map<Integer, double[]> crossSections = new HashMap<>();

    /** The sign is 1 for repulsion and -1 for attraction. */
    ScreenedIntegrals(int sign, double step) {
        this.sign = sign;
        this.step = step;
    }

    /** T*^2 Q(l,s)/(pi lambda_D^2), for l of 1 or 2. */
    double scaled(int l, int s, double reducedTemperature) {
        double logarithm = StrictMath.log(reducedTemperature);
        double sum = 0;
        // Far below kT the integrand falls as the energy, and as its cube once screening bounds the cross section.
        for (int k = (int) ((Math.max(logarithm - 18, Math.min(logarithm, 0) - 6)) / step);
                k * step < logarithm + 4;
                k++) {
            double energy = StrictMath.exp(k * step);
            double x = energy / reducedTemperature;
            double[] q = crossSections.computeIfAbsent(k, key -> new ScreenedOrbits(sign, energy).crossSections());
            sum += StrictMath.exp(-x) * StrictMath.pow(x, s + 2) * q[l - 1] * step;
        }
        for (int n = 2; n <= s + 1; n++) {
            sum /= n;
        }
        return sum * reducedTemperature * reducedTemperature;
    }
}
