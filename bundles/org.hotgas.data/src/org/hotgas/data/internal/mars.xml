<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="mars">
  <description>
    The atmosphere of Mars: the 18 species and the rates of Park, Howe, Jaffe and Candler (1994), without their two
    radiative recombinations. Ions are no third bodies, except for C2, CN and NCO.
  </description>
  <include gas="database" species="CO2 N2 Ar CO O2 NO C2 CN NCO C N O C+ O+ CO+ NO+ O2+ e-"/>
  <source id="park-1994">
    Park, Howe, Jaffe and Candler, J. Thermophys. Heat Transfer 8, 9 (1994); each rate is the one on which three or more
    of the copies in gdtk, Mutation++, PICLas, hyStrath and CFDWARP agree. The ranges and the controlling temperatures
    are assigned here.
  </source>
  <model slot="mixing" id="chapman-enskog"/>
  <composition X="CO2:0.957 N2:0.027 Ar:0.016"/>

  <reaction id="1" equation="C2 + M = 2 C + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="park" form="arrhenius" A="3.7e14 cm3/(mol s)" b="0" Ta="69900 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="CN + M = C + N + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="park" form="arrhenius" A="2.5e14 cm3/(mol s)" b="0" Ta="71000 K"
         source="park-1994" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="90000 K"/>
  </reaction>
  <reaction id="3" equation="CO + M = C + O + M" forward-q="0.5"
            efficiencies="Ar:0.1 NCO:0 C:1.47826087 N:1.47826087 O:1.47826087 C+:0 O+:0 CO+:0 NO+:0 O2+:0 e-:0">
    <set for="forward" name="park" form="arrhenius" A="2.3e20 cm3/(mol s)" b="-1" Ta="129000 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="4" equation="CO2 + M = CO + O + M" forward-q="0.5"
            efficiencies="Ar:0.1 NCO:0 C:2.02898551 N:2.02898551 O:2.02898551 C+:0 O+:0 CO+:0 NO+:0 O2+:0 e-:0">
    <set for="forward" name="park" form="arrhenius" A="6.9e21 cm3/(mol s)" b="-1.5" Ta="63275 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="5" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="NCO:0 C:4.28571429 N:4.28571429 O:4.28571429 C+:0 O+:0 CO+:0 NO+:0 O2+:0 e-:0">
    <set for="forward" name="park" form="arrhenius" A="7e21 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="6" equation="N2 + e- = 2 N + e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="1.2e25 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="7" equation="NCO + M = CO + N + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="park" form="arrhenius" A="6.3e16 cm3/(mol s)" b="-0.5" Ta="24000 K"
         source="park-1994" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="27500 K"/>
  </reaction>
  <reaction id="8" equation="NO + M = N + O + M" forward-q="0.5"
            efficiencies="CO2:22 NO:22 NCO:0 C:22 N:22 O:22 C+:0 O+:0 CO+:0 NO+:0 O2+:0 e-:0">
    <set for="forward" name="park" form="arrhenius" A="5e15 cm3/(mol s)" b="0" Ta="75500 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="9" equation="O2 + M = 2 O + M" forward-q="0.5"
            efficiencies="NCO:0 C:5 N:5 O:5 C+:0 O+:0 CO+:0 NO+:0 O2+:0 e-:0">
    <set for="forward" name="park" form="arrhenius" A="2e21 cm3/(mol s)" b="-1.5" Ta="59750 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="10" equation="C + CN = C2 + N">
    <set for="forward" name="park" form="arrhenius" A="5e13 cm3/(mol s)" b="0" Ta="13000 K"
         source="park-1994" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="17700 K"/>
  </reaction>
  <reaction id="11" equation="C + CO = C2 + O">
    <set for="forward" name="park" form="arrhenius" A="2e17 cm3/(mol s)" b="-1" Ta="58000 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="12" equation="C + N2 = CN + N">
    <set for="forward" name="park" form="arrhenius" A="1.1e14 cm3/(mol s)" b="-0.11" Ta="23200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="CN + CO = C + NCO">
    <set for="forward" name="park" form="arrhenius" A="1.5e16 cm3/(mol s)" b="-0.487" Ta="65800 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="14" equation="CN + CO2 = CO + NCO">
    <set for="forward" name="park" form="arrhenius" A="4e14 cm3/(mol s)" b="0" Ta="19200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="15" equation="CN + NO = N + NCO">
    <set for="forward" name="park" form="arrhenius" A="1e14 cm3/(mol s)" b="0" Ta="21200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="16" equation="CN + O = C + NO">
    <set for="forward" name="park" form="arrhenius" A="1.6e13 cm3/(mol s)" b="0.1" Ta="14600 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="17" equation="CN + O2 = NCO + O">
    <set for="forward" name="park" form="arrhenius" A="6.6e12 cm3/(mol s)" b="0" Ta="-200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="18" equation="CO + N = CN + O">
    <set for="forward" name="park" form="arrhenius" A="1e14 cm3/(mol s)" b="0" Ta="38600 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="19" equation="CO + NO = NCO + O">
    <set for="forward" name="park" form="arrhenius" A="3.8e17 cm3/(mol s)" b="-0.873" Ta="51600 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="20" equation="CO + O = C + O2">
    <set for="forward" name="park" form="arrhenius" A="3.9e13 cm3/(mol s)" b="-0.18" Ta="69200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="21" equation="CO2 + O = CO + O2">
    <set for="forward" name="park" form="arrhenius" A="2.1e13 cm3/(mol s)" b="0" Ta="27800 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="22" equation="N2 + O = N + NO">
    <set for="forward" name="park" form="arrhenius" A="6.4e17 cm3/(mol s)" b="-1" Ta="38370 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="23" equation="NO + O = N + O2">
    <set for="forward" name="park" form="arrhenius" A="8.4e12 cm3/(mol s)" b="0" Ta="19450 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="24" equation="C + NO+ = C+ + NO">
    <set for="forward" name="park" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="23200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="25" equation="C+ + CO = C + CO+">
    <set for="forward" name="park" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="31400 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="26" equation="C+ + O2 = C + O2+">
    <set for="forward" name="park" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="9400 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="27" equation="N + NO+ = N2 + O+">
    <set for="forward" name="park" form="arrhenius" A="3.4e13 cm3/(mol s)" b="-1.08" Ta="12800 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="28" equation="NO+ + O = N + O2+">
    <set for="forward" name="park" form="arrhenius" A="7.2e12 cm3/(mol s)" b="0.29" Ta="48600 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="29" equation="O + O2+ = O+ + O2">
    <set for="forward" name="park" form="arrhenius" A="4e12 cm3/(mol s)" b="-0.09" Ta="18000 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="30" equation="C + O = CO+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="8.8e8 cm3/(mol s)" b="1" Ta="33100 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="31" equation="C + e- = C+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="130700 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="32" equation="N + O = NO+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="8.8e8 cm3/(mol s)" b="1" Ta="31900 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="33" equation="2 O = O2+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="7.1e2 cm3/(mol s)" b="2.7" Ta="80600 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="34" equation="O + e- = O+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="158500 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
</case>
