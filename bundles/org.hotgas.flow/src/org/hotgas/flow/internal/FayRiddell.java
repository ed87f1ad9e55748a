package org.hotgas.flow.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.api.Property.PRANDTL;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.SOUND_SPEED;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;

import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Heating;
import org.hotgas.api.flow.ShockTube;
import org.osgi.service.component.annotations.Component;

/**
 * q = 0.76 Pr^-0.6 (rho mu)_e^0.4 (rho mu)_w^0.1 sqrt(du/dx) [h_e - h_w + (L - 1) h_D], after Fay and Riddell, J. Aero.
 * Sci. 25 (1958) 73. L is Le^0.52 at a catalytic wall, and 0 for a frozen layer on a wall that is not. The paper has
 * (h_e - h_w) h_D / h_e for h_D, which is the same at a cold wall but depends on the zero of enthalpy.
 */
@Component
public final class FayRiddell implements Heating {
    private static final int MOST_STEPS = 50;

    /** The Newtonian gradient of the speed is for hypersonic flight. */
    private static final double LEAST_MACH = 5;

    /** By moles, at the edge. The correlation knows nothing of the heat that electrons conduct. */
    private static final double MOST_ELECTRONS = 0.01;

    @Override
    public Stagnation at(Gas gas, GasState freeStream, double speed, Nose nose, double lewis) {
        if (!(lewis > 0 && Double.isFinite(lewis))) {
            throw new HotGasException("the Lewis number must be above zero, not " + Text.of(lewis));
        }
        Probe stream = Probe.of(gas, freeStream, PRESSURE, ENTHALPY, SOUND_SPEED);
        double h = stream.get(ENTHALPY) + speed * speed / 2;
        GasState shocked = new NormalShocks()
                .incident(gas, freeStream, speed, ShockTube.Chemistry.EQUILIBRIUM)
                .state();
        Probe edge = atRest(gas, shocked, h);
        double p = edge.get(PRESSURE);

        Probe wall = new Probe(gas, freeStream, true, TEMPERATURE, PRESSURE, List.of(ENTHALPY, VISCOSITY, PRANDTL))
                .at(nose.wallTemperature(), p);
        // Only a difference of enthalpies is wanted of it, so the range of its data is that of the wall's.
        Probe cooled = new Probe(gas, edge.state(Warnings.NONE), false, TEMPERATURE, PRESSURE, List.of(ENTHALPY))
                .at(nose.wallTemperature(), p);
        double hD = cooled.get(ENTHALPY) - wall.get(ENTHALPY);
        double L = nose.catalytic() ? Math.pow(lewis, 0.52) : 0;
        double gradient = Math.sqrt(2 * (p - stream.get(PRESSURE)) / edge.get(DENSITY)) / nose.radius();
        double q = 0.76
                * Math.pow(wall.get(PRANDTL), -0.6)
                * Math.pow(edge.get(DENSITY) * edge.get(VISCOSITY), 0.4)
                * Math.pow(wall.get(DENSITY) * wall.get(VISCOSITY), 0.1)
                * Math.sqrt(gradient)
                * (h - wall.get(ENTHALPY) + (L - 1) * hD);

        double reynolds = freeStream.rho() * speed * nose.radius() / edge.get(VISCOSITY);
        Warnings warnings = Warnings.when(
                        speed < LEAST_MACH * stream.get(SOUND_SPEED),
                        Status.EXTRAPOLATED,
                        "the heating correlation is for Mach 5 and above")
                .and(Warnings.when(
                        reynolds < Stagnation.LEAST_REYNOLDS,
                        Status.EXTRAPOLATED,
                        "the heating correlation is for a Reynolds number of 100 and above"))
                .and(Warnings.when(
                        electronFraction(gas, edge) > MOST_ELECTRONS,
                        Status.EXTRAPOLATED,
                        "the heating correlation is for up to 1 % of electrons at the edge"))
                .and(edge.warnings())
                .and(Warnings.of(shocked))
                .and(wall.warnings())
                .and(cooled.warnings());
        return new Stagnation(edge.state(warnings), q, reynolds);
    }

    private static double electronFraction(Gas gas, Probe edge) {
        List<Species> species = gas.definition().species();
        double[] x = edge.get(MOLE_FRACTION, species.size());
        return IntStream.range(0, x.length)
                .filter(i -> species.get(i).isElectron())
                .mapToDouble(i -> x[i])
                .sum();
    }

    /** Compresses the gas to its total enthalpy at constant entropy: Newton's method in ln p, by dh = dp / rho. */
    private static Probe atRest(Gas gas, GasState shocked, double h) {
        Probe start = Probe.of(gas, shocked, PRESSURE, ENTROPY);
        Probe edge =
                new Probe(gas, shocked, true, PRESSURE, ENTHALPY, List.of(PRESSURE, ENTROPY, VISCOSITY, MOLE_FRACTION));
        double p = start.get(PRESSURE);
        for (int k = 0; k < MOST_STEPS; k++) {
            edge.at(p, h);
            double step = (edge.get(ENTROPY) - start.get(ENTROPY)) * edge.get(DENSITY) * edge.get(TEMPERATURE) / p;
            if (Math.abs(step) < 1e-10) {
                return edge;
            }
            p *= Math.exp(step);
        }
        throw new HotGasException("the stagnation pressure does not settle near " + Text.of(p)
                + " Pa; check that the case's entropy agrees with its enthalpy");
    }
}
