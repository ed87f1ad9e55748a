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
  <model slot="coulomb" id="debye"/>
</case>
