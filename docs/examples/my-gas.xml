<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="my-gas">
  <description>Dissociating oxygen: two species and one reaction, written out in full.</description>

  <standard-state pressure="1 atm" enthalpy-zero="298.15 K"/>
  <source id="rp1232">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990); model-transcribed.</source>

  <model slot="mixing" id="yos"/>
  <model slot="backward" id="gibbs"/>
  <composition X="O2:0.9 O:0.1"/>

  <species name="O2" elements="O:2" molar-mass="31.9988 g/mol">
    <set for="thermo" form="nasa7" source="rp1232" from="1000 K" to="6000 K">
      <note>The second range of table IV.</note>
      <row from="1000 K" to="6000 K">3.5949 7.5213e-4 -1.8732e-7 2.7913e-11 -1.5774e-15 -1044 3.8353</row>
    </set>
  </species>

  <!-- A species may keep several sets of a kind, and use one. -->
  <species name="O" elements="O:1" molar-mass="15.9994 g/mol">
    <set for="thermo" name="fit" form="nasa7" source="rp1232" from="1000 K" to="6000 K">
      <row from="1000 K" to="6000 K">2.5421 -2.7551e-5 -3.1028e-9 4.5511e-12 -4.3681e-16 29150 4.9203</row>
    </set>
    <set for="thermo" name="rough" form="nasa7" source="cp = 5R/2, with the fit's h and s at 3000 K"
         from="1000 K" to="6000 K" estimated="true">
      <row from="1000 K" to="6000 K">2.5 0 0 0 0 29195 5.193</row>
    </set>
    <use for="thermo" set="fit"/>
  </species>

  <!-- Tables VIII to X: the logarithm of each value is a polynomial in ln T. -->
  <pair species="O2 O2">
    <set for="omega11" form="log-polynomial" unit="angstrom2" source="rp1232" from="1000 K" to="30000 K">
      <row>-0.0410 0.4977 1.8302</row>
    </set>
    <set for="omega22" form="log-polynomial" unit="angstrom2" source="rp1232" from="1000 K" to="30000 K">
      <row>-0.0485 0.6475 1.2607</row>
    </set>
    <set for="bstar" form="log-polynomial" source="rp1232" from="1000 K" to="30000 K">
      <row>0.0001 0.0181 -0.0306</row>
    </set>
  </pair>
  <pair species="O O2">
    <set for="omega11" form="log-polynomial" unit="angstrom2" source="rp1232" from="1000 K" to="30000 K">
      <row>-0.0226 0.1300 3.3363</row>
    </set>
    <set for="omega22" form="log-polynomial" unit="angstrom2" source="rp1232" from="1000 K" to="30000 K">
      <row>-0.0247 0.1783 3.2517</row>
    </set>
    <set for="bstar" form="log-polynomial" source="rp1232" from="1000 K" to="30000 K">
      <row>0.0024 -0.0245 0.1808</row>
    </set>
  </pair>
  <pair species="O O">
    <set for="omega11" form="log-polynomial" unit="angstrom2" source="rp1232" from="1000 K" to="30000 K">
      <row>-0.0034 -0.0572 4.9901</row>
    </set>
    <set for="omega22" form="log-polynomial" unit="angstrom2" source="rp1232" from="1000 K" to="30000 K">
      <row>-0.0207 0.0780 3.5658</row>
    </set>
    <set for="bstar" form="log-polynomial" source="rp1232" from="1000 K" to="30000 K">
      <row>0.0002 0 0.0549</row>
    </set>
  </pair>

  <reaction id="1" equation="O2 + M = 2 O + M" efficiencies="O2:9 O:25">
    <set for="forward" form="arrhenius" A="3.61e18 cm3/(mol s)" b="-1" Ta="59400 K"
         source="rp1232" from="1000 K" to="6000 K"/>
  </reaction>

  <states T="2000:6000:1000" p="1 atm"/>
  <outputs>T rho cp viscosity conductivity production_O</outputs>
</case>
