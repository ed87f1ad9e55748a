<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="johnston-mars">
  <description>
    The atmosphere of Mars: 17 species with the rates of Johnston and Brandis (2014), which they fitted to the radiation
    of shock tubes. The copy read has no reactions by electron impact, so those of N2, C and O are Park's of 1994.
  </description>
  <include gas="database" species="CO2 N2 Ar CO O2 NO C2 CN C N O C+ O+ CO+ NO+ O2+ e-"/>
  <source id="johnston-2014">
    Johnston and Brandis, J. Quant. Spectrosc. Radiat. Transfer 149, 303 (2014), read from the one copy in PICLas, to
    three digits. The ranges and the controlling temperatures are assigned here.
  </source>
  <source id="park-1994">
    Park, Howe, Jaffe and Candler, J. Thermophys. Heat Transfer 8, 9 (1994); each rate is the one on which three or more
    of the copies in gdtk, Mutation++, PICLas, hyStrath and CFDWARP agree. The ranges and the controlling temperatures
    are assigned here.
  </source>
  <model slot="mixing" id="chapman-enskog"/>
  <composition X="CO2:0.957 N2:0.027 Ar:0.016"/>

  <reaction id="1" equation="C2 + M = 2 C + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="4.5e18 cm3/(mol s)" b="-1" Ta="71500 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="CN + M = C + N + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="6e15 cm3/(mol s)" b="-0.4" Ta="71000 K"
         source="johnston-2014" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="90100 K"/>
  </reaction>
  <reaction id="3" equation="CO + M = C + O + M" forward-q="0.5"
            efficiencies="Ar:0.1 C:1.5 N:1.5 O:1.5 C+:1.5 O+:1.5 e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="1.2e21 cm3/(mol s)" b="-1" Ta="129000 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="4" equation="CO2 + M = CO + O + M" forward-q="0.5"
            efficiencies="Ar:0.1 C:1.99134199 N:1.99134199 O:1.99134199 C+:1.99134199 O+:1.99134199 e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="6.93e21 cm3/(mol s)" b="-1.5" Ta="63280 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="5" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="C:4.29184549 N:4.29184549 O:4.29184549 C+:4.29184549 O+:4.29184549 e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="6.99e21 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="6" equation="NO + M = N + O + M" forward-q="0.5"
            efficiencies="CO2:22 NO:22 C:22 N:22 O:22 C+:22 O+:22 e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="2e15 cm3/(mol s)" b="0" Ta="75500 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="7" equation="O2 + M = 2 O + M" forward-q="0.5" efficiencies="C:5 N:5 O:5 C+:5 O+:5 e-:0">
    <set for="forward" name="johnston" form="arrhenius" A="2e21 cm3/(mol s)" b="-1.5" Ta="59360 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="8" equation="C + CN = C2 + N">
    <set for="forward" name="johnston" form="arrhenius" A="3e14 cm3/(mol s)" b="0" Ta="18100 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="9" equation="C + CO = C2 + O">
    <set for="forward" name="johnston" form="arrhenius" A="2.4e17 cm3/(mol s)" b="-1" Ta="58000 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="10" equation="C + N2 = CN + N">
    <set for="forward" name="johnston" form="arrhenius" A="1.1e14 cm3/(mol s)" b="-0.11" Ta="23200 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="11" equation="C2 + N2 = 2 CN">
    <set for="forward" name="johnston" form="arrhenius" A="1.5e13 cm3/(mol s)" b="0" Ta="21000 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="12" equation="CN + O = C + NO">
    <set for="forward" name="johnston" form="arrhenius" A="1.6e12 cm3/(mol s)" b="0.1" Ta="14600 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="CO + N = C + NO">
    <set for="forward" name="johnston" form="arrhenius" A="1.1e14 cm3/(mol s)" b="0.07" Ta="53500 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="14" equation="CO + N = CN + O">
    <set for="forward" name="johnston" form="arrhenius" A="1e15 cm3/(mol s)" b="0" Ta="38600 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="15" equation="CO + N2 = CN + NO">
    <set for="forward" name="johnston" form="arrhenius" A="1.2e16 cm3/(mol s)" b="-1.23" Ta="77000 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="16" equation="CO + NO = CO2 + N">
    <set for="forward" name="johnston" form="arrhenius" A="3e6 cm3/(mol s)" b="0.88" Ta="13300 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="17" equation="CO + O = C + O2">
    <set for="forward" name="johnston" form="arrhenius" A="3.9e13 cm3/(mol s)" b="-0.18" Ta="69200 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="18" equation="CO2 + O = CO + O2">
    <set for="forward" name="johnston" form="arrhenius" A="2.71e14 cm3/(mol s)" b="0" Ta="33800 K"
         source="johnston-2014" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="19" equation="N + O2 = NO + O">
    <set for="forward" name="johnston" form="arrhenius" A="2.49e9 cm3/(mol s)" b="1.18" Ta="4010 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="20" equation="N2 + O = N + NO">
    <set for="forward" name="johnston" form="arrhenius" A="6e13 cm3/(mol s)" b="0.1" Ta="38000 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="21" equation="C + NO+ = C+ + NO">
    <set for="forward" name="johnston" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="23200 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="22" equation="C+ + CO = C + CO+">
    <set for="forward" name="johnston" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="31400 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="23" equation="C+ + O2 = C + O2+">
    <set for="forward" name="johnston" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="9400 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="24" equation="N + NO+ = N2 + O+">
    <set for="forward" name="johnston" form="arrhenius" A="3.4e13 cm3/(mol s)" b="-1.08" Ta="12800 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="25" equation="NO+ + O = N + O2+">
    <set for="forward" name="johnston" form="arrhenius" A="7.23e12 cm3/(mol s)" b="0.29" Ta="48600 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="26" equation="NO+ + O2 = NO + O2+">
    <set for="forward" name="johnston" form="arrhenius" A="2.4e13 cm3/(mol s)" b="0.41" Ta="32600 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="27" equation="O + O2+ = O+ + O2">
    <set for="forward" name="johnston" form="arrhenius" A="4e12 cm3/(mol s)" b="-0.09" Ta="18000 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="28" equation="C + O = CO+ + e-" backward-q="0">
    <set for="forward" name="johnston" form="arrhenius" A="8.8e8 cm3/(mol s)" b="1" Ta="33100 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="29" equation="N + O = NO+ + e-" backward-q="0">
    <set for="forward" name="johnston" form="arrhenius" A="5.3e12 cm3/(mol s)" b="0" Ta="31900 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="30" equation="2 O = O2+ + e-" backward-q="0">
    <set for="forward" name="johnston" form="arrhenius" A="7.11e2 cm3/(mol s)" b="2.7" Ta="80600 K"
         source="johnston-2014" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="31" equation="N2 + e- = 2 N + e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="1.2e25 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="32" equation="C + e- = C+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="130700 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="33" equation="O + e- = O+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="158500 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
</case>
