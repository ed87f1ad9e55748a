<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="plasma-hydrogen">
  <description>
    Hydrogen as a thermal plasma in equilibrium, to 30,000 K from 0.01 to 100 atm.
    The atom has NIST's levels, with Debye-Hueckel ionisation potential depression.
  </description>
  <include gas="database" species="H2 H H2+ H+ e-"/>
  <composition X="H2:1"/>
  <model slot="mixing" id="chapman-enskog"/>
  <model slot="lowering" id="debye"/>
  <species name="H2"><use for="thermo" set="nasa-published"/></species>
  <species name="H2+"><use for="thermo" set="nasa-published"/></species>
  <species name="H+"><use for="thermo" set="nasa-published"/></species>
  <species name="e-"><use for="thermo" set="nasa-published"/></species>
  <species name="H"><use for="thermo" set="nist"/></species>
</case>
