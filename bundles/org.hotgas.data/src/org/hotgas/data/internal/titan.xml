<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="titan">
  <description>
    The atmosphere of Titan: 20 species with Gokcen's rates for N2, CH4 and Ar. The copies read have no ionisation of
    argon, so Ar+ is left out.
  </description>
  <include gas="database" species="N2 CH4 Ar CH3 CH2 CH C2 H2 CN NH HCN N C H N2+ CN+ N+ C+ H+ e-"/>
  <source id="gokcen">
    Gokcen, AIAA paper 2004-2469, and J. Thermophys. Heat Transfer 21, 9 (2007), read from the copies in CFCFD and
    PICLas. The ranges and the controlling temperatures are assigned here.
  </source>
  <model slot="mixing" id="chapman-enskog"/>
  <composition X="N2:0.98 CH4:0.02"/>

  <reaction id="1" equation="C2 + M = 2 C + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="1.5e16 cm3/(mol s)" b="0" Ta="71600 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="CH + M = C + H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="1.9e14 cm3/(mol s)" b="0" Ta="33700 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="40200 K"/>
  </reaction>
  <reaction id="3" equation="CH2 + M = C + H2 + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="1.3e14 cm3/(mol s)" b="0" Ta="29700 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="38900 K"/>
  </reaction>
  <reaction id="4" equation="CH2 + M = CH + H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="4e15 cm3/(mol s)" b="0" Ta="41800 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="50800 K"/>
  </reaction>
  <reaction id="5" equation="CH3 + M = CH + H2 + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="5e15 cm3/(mol s)" b="0" Ta="42800 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="53800 K"/>
  </reaction>
  <reaction id="6" equation="CH3 + M = CH2 + H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="1.02e16 cm3/(mol s)" b="0" Ta="45600 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="55200 K"/>
  </reaction>
  <reaction id="7" equation="CH4 + M = CH3 + H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="4.7e47 cm3/(mol s)" b="-8.2" Ta="59200 K"
         source="gokcen" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="8" equation="CN + M = C + N + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="2.53e14 cm3/(mol s)" b="0" Ta="71000 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="90000 K"/>
  </reaction>
  <reaction id="9" equation="H2 + M = 2 H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="2.23e14 cm3/(mol s)" b="0" Ta="48350 K"
         source="gokcen" from="50 K" to="30000 K"
         T-cold="1000 K" Ta-cold="52100 K"/>
  </reaction>
  <reaction id="10" equation="HCN + M = CN + H + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="3.57e26 cm3/(mol s)" b="-2.6" Ta="62845 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="11" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="N:4.28571429 C:4.28571429 H:4.28571429 e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="7e21 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="gokcen" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="12" equation="N2 + e- = 2 N + e-" forward-q="0" backward-q="0">
    <set for="forward" name="gokcen" form="arrhenius" A="3e24 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="NH + M = H + N + M" forward-q="0.5" efficiencies="e-:0">
    <set for="forward" name="gokcen" form="arrhenius" A="1.8e14 cm3/(mol s)" b="0" Ta="37600 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="14" equation="C + CH = C2 + H">
    <set for="forward" name="gokcen" form="arrhenius" A="2e14 cm3/(mol s)" b="0" Ta="0 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="15" equation="C + CN = C2 + N">
    <set for="forward" name="gokcen" form="arrhenius" A="5e13 cm3/(mol s)" b="0" Ta="13000 K"
         source="gokcen" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="17700 K"/>
  </reaction>
  <reaction id="16" equation="C + H2 = CH + H">
    <set for="forward" name="gokcen" form="arrhenius" A="4e14 cm3/(mol s)" b="0" Ta="11700 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="17" equation="C + N2 = CN + N">
    <set for="forward" name="gokcen" form="arrhenius" A="5.24e13 cm3/(mol s)" b="0" Ta="22600 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="18" equation="C2 + N2 = 2 CN">
    <set for="forward" name="gokcen" form="arrhenius" A="1.5e13 cm3/(mol s)" b="0" Ta="21000 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="19" equation="CH + N2 = HCN + N">
    <set for="forward" name="gokcen" form="arrhenius" A="4.4e12 cm3/(mol s)" b="0" Ta="11060 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="20" equation="CH2 + H = CH + H2">
    <set for="forward" name="gokcen" form="arrhenius" A="6.03e12 cm3/(mol s)" b="0" Ta="-900 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="21" equation="CH2 + N = H + HCN">
    <set for="forward" name="gokcen" form="arrhenius" A="5e13 cm3/(mol s)" b="0" Ta="0 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="22" equation="CH2 + N2 = HCN + NH">
    <set for="forward" name="gokcen" form="arrhenius" A="4.82e12 cm3/(mol s)" b="0" Ta="18000 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="23" equation="CH3 + H = CH2 + H2">
    <set for="forward" name="gokcen" form="arrhenius" A="6.03e13 cm3/(mol s)" b="0" Ta="7600 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="24" equation="CH3 + N = 2 H + HCN">
    <set for="forward" name="gokcen" form="arrhenius" A="7e13 cm3/(mol s)" b="0" Ta="0 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="25" equation="CH4 + H = CH3 + H2">
    <set for="forward" name="gokcen" form="arrhenius" A="1.32e4 cm3/(mol s)" b="3" Ta="4045 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="26" equation="CN + H2 = H + HCN">
    <set for="forward" name="gokcen" form="arrhenius" A="1.08e5 cm3/(mol s)" b="2.6" Ta="960 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="27" equation="H + N2 = N + NH">
    <set for="forward" name="gokcen" form="arrhenius" A="3e12 cm3/(mol s)" b="0.5" Ta="71400 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="28" equation="H2 + N = H + NH">
    <set for="forward" name="gokcen" form="arrhenius" A="1.6e14 cm3/(mol s)" b="0" Ta="12650 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="29" equation="C+ + N2 = C + N2+">
    <set for="forward" name="gokcen" form="arrhenius" A="1.11e14 cm3/(mol s)" b="-0.11" Ta="50000 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="30" equation="CN+ + N = CN + N+">
    <set for="forward" name="gokcen" form="arrhenius" A="9.8e12 cm3/(mol s)" b="0" Ta="40700 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="31" equation="C + N = CN+ + e-" backward-q="0">
    <set for="forward" name="gokcen" form="arrhenius" A="1e15 cm3/(mol s)" b="1.5" Ta="164400 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="32" equation="C + e- = C+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="gokcen" form="arrhenius" A="3.7e31 cm3/(mol s)" b="-3" Ta="130720 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="33" equation="H + e- = H+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="gokcen" form="arrhenius" A="2.2e30 cm3/(mol s)" b="-2.8" Ta="157800 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="34" equation="2 N = N2+ + e-" backward-q="0">
    <set for="forward" name="gokcen" form="arrhenius" A="4.4e7 cm3/(mol s)" b="1.5" Ta="67500 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="35" equation="N + e- = N+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="gokcen" form="arrhenius" A="2.5e34 cm3/(mol s)" b="-3.82" Ta="168600 K"
         source="gokcen" from="2000 K" to="30000 K"/>
  </reaction>
</case>
