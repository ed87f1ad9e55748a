<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air-carbon">
  <description>
    Air with the products of a carbon or carbon-phenolic heat shield: 27 species. The rates are those of Park, Jaffe and
    Partridge (2001). What they lack comes from Park's set for Mars, and for HCN from Gokcen's. Those of C2H2, H2O and
    OH are from GRI-Mech. A third body that a source does not list counts as N2, and H as N.
  </description>
  <include gas="database"
           species="N2 O2 N O NO CO2 CO C C2 C3 CN H2 H H2O OH HCN C2H C2H2 NO+ N+ O+ N2+ O2+ C+ CO+ H+ e-"/>
  <source id="park-2001">
    Park, Jaffe and Partridge, J. Thermophys. Heat Transfer 15, 76 (2001), read from the one copy in CFCFD. The ranges
    and the controlling temperatures are assigned here.
  </source>
  <source id="park-1994">
    Park, Howe, Jaffe and Candler, J. Thermophys. Heat Transfer 8, 9 (1994); each rate is the one on which three or more
    of the copies in gdtk, Mutation++, PICLas, hyStrath and CFDWARP agree. The ranges and the controlling temperatures
    are assigned here.
  </source>
  <source id="gokcen">
    Gokcen, AIAA paper 2004-2469, and J. Thermophys. Heat Transfer 21, 9 (2007), read from the copies in CFCFD and
    PICLas. The ranges and the controlling temperatures are assigned here.
  </source>
  <source id="gri-3">
    Smith et al., GRI-Mech 3.0 (1999), read from Cantera's gri30.yaml. The range is assigned here.
  </source>
  <model slot="mixing" id="chapman-enskog"/>
  <composition X="N2:0.79 O2:0.21"/>

  <reaction id="1" equation="C2 + M = 2 C + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="park" form="arrhenius" A="3.7e14 cm3/(mol s)" b="0" Ta="69900 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="CN + M = C + N + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="park" form="arrhenius" A="2.5e14 cm3/(mol s)" b="0" Ta="87740 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="3" equation="H2 + M = 2 H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="park" form="arrhenius" A="2.2e14 cm3/(mol s)" b="0" Ta="48300 K"
         source="park-2001" from="50 K" to="30000 K"
         T-cold="1000 K" Ta-cold="52100 K"/>
  </reaction>
  <reaction id="4" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="N:4.28571429 O:4.28571429 C:4.28571429 H:4.28571429 e-:0">
    <set for="forward" name="park" form="arrhenius" A="7e21 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="park-2001" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="5" equation="N2 + e- = 2 N + e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3e24 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="6" equation="O2 + M = 2 O + M" forward-q="0.5" efficiencies="N:5 O:5 C:5 H:5 e-:0">
    <set for="forward" name="park" form="arrhenius" A="2e21 cm3/(mol s)" b="-1.5" Ta="59360 K"
         source="park-2001" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="7" equation="C + C3 = 2 C2">
    <set for="forward" name="park" form="arrhenius" A="1e12 cm3/(mol s)" b="0" Ta="16400 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="8" equation="C + CN = C2 + N">
    <set for="forward" name="park" form="arrhenius" A="5e13 cm3/(mol s)" b="0" Ta="13000 K"
         source="park-2001" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="17700 K"/>
  </reaction>
  <reaction id="9" equation="C + CO = C2 + O">
    <set for="forward" name="park" form="arrhenius" A="2e17 cm3/(mol s)" b="-1" Ta="58000 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="10" equation="C + N2 = CN + N">
    <set for="forward" name="park" form="arrhenius" A="1.1e14 cm3/(mol s)" b="-0.11" Ta="23200 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="11" equation="C2 + CO = C3 + O">
    <set for="forward" name="park" form="arrhenius" A="1e12 cm3/(mol s)" b="0" Ta="41200 K"
         source="park-2001" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="44400 K"/>
  </reaction>
  <reaction id="12" equation="C2H + H = C2 + H2">
    <set for="forward" name="park" form="arrhenius" A="1e12 cm3/(mol s)" b="0" Ta="16770 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="C3 + N = C2 + CN">
    <set for="forward" name="park" form="arrhenius" A="1e12 cm3/(mol s)" b="0" Ta="34200 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="14" equation="CN + O = C + NO">
    <set for="forward" name="park" form="arrhenius" A="1.6e13 cm3/(mol s)" b="0.1" Ta="14600 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="15" equation="CO + N = CN + O">
    <set for="forward" name="park" form="arrhenius" A="1e14 cm3/(mol s)" b="0" Ta="38600 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="16" equation="CO + O = C + O2">
    <set for="forward" name="park" form="arrhenius" A="3.9e13 cm3/(mol s)" b="-0.18" Ta="69200 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="17" equation="N2 + O = N + NO">
    <set for="forward" name="park" form="arrhenius" A="5.7e12 cm3/(mol s)" b="0.42" Ta="42938 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="18" equation="NO + O = N + O2">
    <set for="forward" name="park" form="arrhenius" A="8.4e12 cm3/(mol s)" b="0" Ta="19400 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="19" equation="C + e- = C+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.7e31 cm3/(mol s)" b="-3" Ta="130720 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="20" equation="H + e- = H+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="2.2e30 cm3/(mol s)" b="-2.8" Ta="157800 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="21" equation="2 N = N2+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="4.4e7 cm3/(mol s)" b="1.5" Ta="67500 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="22" equation="N + O = NO+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="5.3e12 cm3/(mol s)" b="0" Ta="31900 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="23" equation="N + e- = N+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="2.5e34 cm3/(mol s)" b="-3.82" Ta="168200 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="24" equation="O + e- = O+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="158500 K"
         source="park-2001" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="25" equation="CO + M = C + O + M" forward-q="0.5"
            efficiencies="N:1.47826087 O:1.47826087 C:1.47826087 H:1.47826087 e-:0">
    <set for="forward" name="park" form="arrhenius" A="2.3e20 cm3/(mol s)" b="-1" Ta="129000 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="26" equation="CO2 + M = CO + O + M" forward-q="0.5"
            efficiencies="N:2.02898551 O:2.02898551 C:2.02898551 H:2.02898551 e-:0">
    <set for="forward" name="park" form="arrhenius" A="6.9e21 cm3/(mol s)" b="-1.5" Ta="63275 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="27" equation="NO + M = N + O + M" forward-q="0.5" efficiencies="N:22 O:22 NO:22 CO2:22 C:22 H:22 e-:0">
    <set for="forward" name="park" form="arrhenius" A="5e15 cm3/(mol s)" b="0" Ta="75500 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="28" equation="CO2 + O = CO + O2">
    <set for="forward" name="park" form="arrhenius" A="2.1e13 cm3/(mol s)" b="0" Ta="27800 K"
         source="park-1994" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="29" equation="C + NO+ = C+ + NO">
    <set for="forward" name="park" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="23200 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="30" equation="C+ + CO = C + CO+">
    <set for="forward" name="park" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="31400 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="31" equation="C+ + O2 = C + O2+">
    <set for="forward" name="park" form="arrhenius" A="1e13 cm3/(mol s)" b="0" Ta="9400 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="32" equation="N + NO+ = N2 + O+">
    <set for="forward" name="park" form="arrhenius" A="3.4e13 cm3/(mol s)" b="-1.08" Ta="12800 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="33" equation="NO+ + O = N + O2+">
    <set for="forward" name="park" form="arrhenius" A="7.2e12 cm3/(mol s)" b="0.29" Ta="48600 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="34" equation="O + O2+ = O+ + O2">
    <set for="forward" name="park" form="arrhenius" A="4e12 cm3/(mol s)" b="-0.09" Ta="18000 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="35" equation="C + O = CO+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="8.8e8 cm3/(mol s)" b="1" Ta="33100 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="36" equation="2 O = O2+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="7.1e2 cm3/(mol s)" b="2.7" Ta="80600 K"
         source="park-1994" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="37" equation="HCN + M = CN + H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="3.57e26 cm3/(mol s)" b="-2.6" Ta="62845 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="38" equation="CN + H2 = H + HCN">
    <set for="forward" name="gokcen" form="arrhenius" A="1.08e5 cm3/(mol s)" b="2.6" Ta="960 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="39" equation="C2H + H2 = C2H2 + H">
    <set for="forward" name="gri" form="arrhenius" A="5.68e10 cm3/(mol s)" b="0.9" Ea="1993 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="40" equation="C2H + H (+M) = C2H2 (+M)" efficiencies="H2:2 H2O:6 CO:1.5 CO2:2 e-:0">
    <set for="forward" name="gri" form="arrhenius" A="1e17 cm3/(mol s)" b="-1" source="gri-3" from="300 K" to="3000 K"/>
    <set for="low" name="gri" form="arrhenius" A="3.75e33 cm6/(mol2 s)" b="-4.8" Ea="1900 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
    <set for="broadening" name="gri" form="troe" alpha="0.6464" T3="132 K" T1="1315 K" T2="5566 K"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="41" equation="O + H + M = OH + M" backward-q="0.5" efficiencies="H2:2 H2O:6 CO:1.5 CO2:2 e-:0">
    <set for="forward" name="gri" form="arrhenius" A="5e17 cm6/(mol2 s)" b="-1" Ea="0 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="42" equation="H + OH + M = H2O + M" backward-q="0.5" efficiencies="H2:0.73 H2O:3.65 e-:0">
    <set for="forward" name="gri" form="arrhenius" A="2.2e22 cm6/(mol2 s)" b="-2" Ea="0 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="43" equation="O + H2 = H + OH">
    <set for="forward" name="gri" form="arrhenius" A="3.87e4 cm3/(mol s)" b="2.7" Ea="6260 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="44" equation="H + O2 = O + OH">
    <set for="forward" name="gri" form="arrhenius" A="2.65e16 cm3/(mol s)" b="-0.6707" Ea="17041 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="45" equation="OH + H2 = H + H2O">
    <set for="forward" name="gri" form="arrhenius" A="2.16e8 cm3/(mol s)" b="1.51" Ea="3430 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="46" equation="2 OH = O + H2O">
    <set for="forward" name="gri" form="arrhenius" A="3.57e4 cm3/(mol s)" b="2.4" Ea="-2110 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="47" equation="OH + CO = H + CO2">
    <set for="forward" name="gri" form="arrhenius" A="4.76e7 cm3/(mol s)" b="1.228" Ea="70 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
  <reaction id="48" equation="N + OH = NO + H">
    <set for="forward" name="gri" form="arrhenius" A="3.36e13 cm3/(mol s)" b="0" Ea="385 cal/mol"
         source="gri-3" from="300 K" to="3000 K"/>
  </reaction>
</case>
