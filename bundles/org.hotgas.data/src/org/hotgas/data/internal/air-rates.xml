<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air-rates">
  <description>
    A part of air11: the database's air, with the four reactions that decide what is left in a cold expansion.
    Include it after the reactions whose rates it replaces.
  </description>
  <include gas="database" species="N2 O2 N O NO NO+ e- N+ O+ N2+ O2+"/>
  <source id="wide-range-exchange">
    Our own fit. From 300 to 1200 K its reverse, by detailed balance, follows the N + NO of Smith et al., GRI-Mech 3.0
    (1999). From 2000 to 30000 K it lies among the rates of Gupta et al. (1990), Park et al. (1994, 2001) and Kim and
    Jo (2021).
  </source>
  <source id="wide-range-recombination">
    Our own fit. From 300 to 1200 K its reverse, by detailed balance, follows the dissociative recombination of ions in
    the ground state that Sheehan and St.-Maurice (2004) give, read from a public program's copy. From 2000 to 30000 K it
    lies among the rates of Gupta et al. (1990), Park et al. (2001) and Kim and Jo (2021).
  </source>
  <source id="wide-range-reverse">
    Our own fit, to 60 %, of the forward rate over the equilibrium constant. Only backward=table uses it.
  </source>

  <reaction id="6" equation="N2 + O = NO + N">
    <set for="forward" name="wide-range" form="arrhenius" A="3.56e14 cm3/(mol s)" b="-0.16" Ta="38130 K"
         source="wide-range-exchange" from="200 K" to="30000 K"/>
    <set for="backward" name="wide-range" form="arrhenius" A="2.87e14 cm3/(mol s)" b="-0.318" Ta="345 K"
         source="wide-range-reverse" from="200 K" to="30000 K"/>
  </reaction>
  <!-- Recombination was measured against the temperature of the electrons. -->
  <reaction id="7" equation="N + O = NO+ + e-">
    <set for="forward" name="wide-range" form="arrhenius" A="1.33e11 cm3/(mol s)" b="0.32" Ta="32050 K"
         backward-q="0" source="wide-range-recombination" from="200 K" to="30000 K"/>
    <set for="backward" name="wide-range" form="arrhenius" A="1.61e21 cm3/(mol s)" b="-1.354" Ta="358 K"
         source="wide-range-reverse" from="200 K" to="30000 K"/>
  </reaction>
  <reaction id="10" equation="2 O = O2+ + e-">
    <set for="forward" name="wide-range" form="arrhenius" A="1.14e5 cm3/(mol s)" b="2.12" Ta="79730 K"
         backward-q="0" source="wide-range-recombination" from="200 K" to="30000 K"/>
    <set for="backward" name="wide-range" form="arrhenius" A="1.3e16 cm3/(mol s)" b="0.154" Ta="-464 K"
         source="wide-range-reverse" from="200 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="2 N = N2+ + e-">
    <set for="forward" name="wide-range" form="arrhenius" A="5.19e8 cm3/(mol s)" b="1.2" Ta="67260 K"
         backward-q="0" source="wide-range-recombination" from="200 K" to="30000 K"/>
    <set for="backward" name="wide-range" form="arrhenius" A="2.1e19 cm3/(mol s)" b="-0.759" Ta="195 K"
         source="wide-range-reverse" from="200 K" to="30000 K"/>
  </reaction>
</case>
