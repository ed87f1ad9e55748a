<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="O3">
  <description>Estimated Lennard-Jones parameters of O3, with no thermodynamics.</description>
  <model slot="lennard-jones" id="walker"/>
  <species name="O3" elements="O:3" molar-mass="48 g/mol" geometry="nonlinear">
    <set for="potential" form="lennard-jones" sigma="3.760467463415978e-10 m" epsilon="206.36 K"
         source="Walker (1979), eqs. 11 to 13 and table 1" from="61.908 K" to="20636 K" estimated="true"
         uncertainty="about 5.0 % in viscosity for a non-polar gas (worst seen 9.4 %) and 12.1 % for a polar one (worst seen 21.5 %), at 300-1000 K">
      <note>method walker, from Tc = 268 K, Vc = 89.4 cm3/mol</note>
    </set>
  </species>
</case>
