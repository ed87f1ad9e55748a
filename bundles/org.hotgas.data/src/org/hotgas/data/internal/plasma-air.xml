<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="plasma-air">
  <description>
    Air as a thermal plasma in equilibrium, to 30,000 K from 0.01 to 100 atm, with ions up to +++. It may hold argon.
    The atoms and their ions have NIST's levels, with Debye-Hueckel ionisation potential depression.
  </description>
  <include gas="database" species="N2 O2 Ar NO N O N2+ O2+ NO+ N+ O+ Ar+ N++ O++ Ar++ N+++ O+++ Ar+++ e-"/>
  <composition X="N2:0.79 O2:0.21"/>
  <model slot="mixing" id="chapman-enskog"/>
  <model slot="lowering" id="debye"/>
  <species name="N2"><use for="thermo" set="nasa-published"/></species>
  <species name="O2"><use for="thermo" set="nasa-published"/></species>
  <species name="NO"><use for="thermo" set="nasa-published"/></species>
  <species name="N2+"><use for="thermo" set="nasa-published"/></species>
  <species name="O2+"><use for="thermo" set="nasa-published"/></species>
  <species name="NO+"><use for="thermo" set="nasa-published"/></species>
  <species name="e-"><use for="thermo" set="nasa-published"/></species>
  <species name="N"><use for="thermo" set="nist"/></species>
  <species name="O"><use for="thermo" set="nist"/></species>
  <species name="Ar"><use for="thermo" set="nist"/></species>
  <species name="N+"><use for="thermo" set="nist"/></species>
  <species name="O+"><use for="thermo" set="nist"/></species>
  <species name="Ar+"><use for="thermo" set="nist"/></species>
</case>
