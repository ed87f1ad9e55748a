package org.hotgas.flow.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.List;
import java.util.OptionalDouble;
import org.hotgas.api.Gas;
import org.hotgas.api.Property;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Reactor;

/** The surroundings of a closed reactor: two properties keep the values that they start with. */
final class Vessel implements Surroundings {
    private final boolean rigid;
    private final boolean isothermal;
    private final Property mechanical;
    private final Property thermal;
    private final Probe probe;
    private final double mechanicalValue;
    private final double thermalValue;

    Vessel(Gas gas, GasState start, Reactor.Fixed fixed, Reactor.Walls walls) {
        rigid = fixed == Reactor.Fixed.VOLUME;
        isothermal = walls == Reactor.Walls.ISOTHERMAL;
        mechanical = rigid ? DENSITY : PRESSURE;
        Property energy = rigid ? ENERGY : ENTHALPY;
        thermal = isothermal ? TEMPERATURE : energy;
        Probe initial = Probe.of(gas, start, mechanical, thermal);
        mechanicalValue = initial.get(mechanical);
        thermalValue = initial.get(thermal);
        probe = new Probe(gas, start, false, mechanical, thermal, List.of());
    }

    /** Where the gas that this vessel was made for ends up. */
    GasState equilibrium(Gas gas, GasState start) {
        Probe end = new Probe(gas, start, true, mechanical, thermal, List.of()).at(mechanicalValue, thermalValue);
        return end.state(end.warnings());
    }

    @Override
    public Probe settle(double[] y) {
        return probe.load(y).at(mechanicalValue, thermalValue);
    }

    @Override
    public double stiffness() {
        return rigid ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public boolean isIsothermal() {
        return isothermal;
    }

    @Override
    public OptionalDouble massFlux() {
        return OptionalDouble.empty();
    }
}
