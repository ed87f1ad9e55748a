<?xml version="1.0" encoding="UTF-8"?>
<case version="1">
  <description>Rates that depend on the enthalpy of reaction, on Tv and on the colliders.</description>
  <standard-state pressure="1 bar" enthalpy-zero="298.15 K"/>
  <source id="made-up">Numbers of a plausible size, made up for this test; they are no data.</source>

  <composition X="N2:0.5 O2:0.2 NO:0.1 N:0.05 O:0.15"/>
  <species name="N2" elements="N:2" molar-mass="28 g/mol">
    <set for="thermo" form="nasa7"
         source="made-up" from="200 K" to="20000 K"><row>3.5 4e-5 0 0 0 -1043.5 3.1</row></set>
  </species>
  <species name="O2" elements="O:2" molar-mass="32 g/mol">
    <set for="thermo" form="nasa7"
         source="made-up" from="200 K" to="20000 K"><row>3.5 4e-5 0 0 0 -1043.5 4.7</row></set>
  </species>
  <species name="NO" elements="N:1 O:1" molar-mass="30 g/mol">
    <set for="thermo" form="nasa7" source="made-up" from="200 K" to="20000 K"><row>3.5 4e-5 0 0 0 9900 5.4</row></set>
  </species>
  <species name="N" elements="N:1" molar-mass="14 g/mol">
    <set for="thermo" form="nasa7" source="made-up" from="200 K" to="20000 K"><row>2.5 0 0 0 0 56100 4.2</row></set>
  </species>
  <species name="O" elements="O:1" molar-mass="16 g/mol">
    <set for="thermo" form="nasa7" source="made-up" from="200 K" to="20000 K"><row>2.5 0 0 0 0 29200 5.1</row></set>
  </species>
  <reaction id="blowers-masel" equation="N2 + O = NO + N">
    <set for="forward" form="blowers-masel" A="4e10 cm3/(mol s)" b="0.7" Ea0="90 kJ/mol" w="90000 K"
         source="made-up" from="200 K" to="20000 K"/>
  </reaction>
  <reaction id="plasma" equation="NO + O => O2 + N">
    <set for="forward" form="two-temperature-plasma" A="2e13 cm3/(mol s)" b="-0.6" Ea-gas="20 kJ/mol" Ea-electron="700 K"
         source="made-up" from="200 K" to="20000 K"/>
  </reaction>
  <reaction id="burke" equation="N + O = NO">
    <set for="forward" form="linear-burke" unit="cm3/(mol s)" low-unit="cm6/(mol2 s)" Ea-unit="K"
         source="made-up" from="200 K" to="20000 K">
      <row collider="M" part="high">2e13 0.1 100</row>
      <row collider="M" part="low">1e19 -0.5 0</row>
      <row collider="M" part="troe">0.6 100 2000 5000</row>
      <row collider="NO" part="efficiency">6 0.1 200</row>
      <row collider="O2" part="efficiency">0.5 0.1 -100</row>
      <row collider="O2" part="plog" p="0.01 atm">1e10 0.2 100</row>
      <row collider="O2" part="plog" p="100 atm">2e13 0 300</row>
      <row collider="O" part="efficiency">2 0 0</row>
      <row collider="O" part="chebyshev" T-min="300 K" T-max="8000 K" p-min="0.01 atm" p-max="100 atm">11 1.2</row>
      <row collider="O" part="chebyshev">-0.4 0.1</row>
    </set>
  </reaction>
  <states T="2000,6000" Tv="4000" p="0.5,5 atm"/>
  <outputs>production kf kb</outputs>
</case>
