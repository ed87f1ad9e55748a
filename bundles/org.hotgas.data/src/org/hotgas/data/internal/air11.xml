<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air11">
  <description>
    Air of 11 species: NASA's thermodynamics, the collision integrals of Wright, Levin and Bruno, and the 20 reactions
    of NASA RP-1232. The sets of gupta-air11-smooth stay in it under their names, unused.
  </description>
  <include gas="gupta-air11-smooth"/>
  <include gas="air-rates"/>
  <standard-state pressure="1 atm" enthalpy-zero="298.15 K"/>
  <model slot="mixing" id="chapman-enskog"/>

  <!-- With no set in use, two charged species take the screened Coulomb potential. -->
  <pair species="NO+ NO+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="e- NO+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="e- e-">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N+ NO+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N+ e-">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N+ N+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O+ NO+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O+ e-">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O+ N+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O+ O+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N2+ NO+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N2+ e-">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N2+ N+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N2+ O+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="N2+ N2+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O2+ NO+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O2+ e-">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O2+ N+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O2+ O+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O2+ N2+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
  <pair species="O2+ O2+">
    <use for="omega11" set="none"/><use for="omega22" set="none"/><use for="bstar" set="none"/>
  </pair>
</case>
