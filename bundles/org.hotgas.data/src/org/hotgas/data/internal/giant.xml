<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="giant">
  <description>
    The atmosphere of a giant planet, with Jupiter's share of helium: 6 species with Leibowitz's rates. Electrons ionise
    each atom both directly and through its first excited level, and the two rates add up.
  </description>
  <include gas="database" species="H2 He H H+ He+ e-"/>
  <source id="leibowitz-1973">
    Leibowitz (1973), read from one copy, an input of Eilmer. The ranges and the controlling temperatures are assigned
    here.
  </source>
  <source id="leibowitz-1976">
    Leibowitz and Kuo (1976), read from one copy, an input of Eilmer. The ranges and the controlling temperatures are
    assigned here.
  </source>
  <model slot="mixing" id="chapman-enskog"/>
  <composition X="H2:0.864 He:0.136"/>

  <reaction id="1" equation="H2 + M = 2 H + M" forward-q="0.5" efficiencies="H2:2.4940048 H:20 H+:20 e-:0">
    <set for="forward" name="leibowitz" form="arrhenius" A="4.17e18 cm3/(mol s)" b="-1" Ta="51958 K"
         source="leibowitz-1973" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="H2 + e- = 2 H + e-" forward-q="0" backward-q="0">
    <set for="forward" name="leibowitz" form="arrhenius" A="8.34e19 cm3/(mol s)" b="-1" Ta="51958 K"
         source="leibowitz-1973" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="3" equation="H + e- = H+ + 2 e-" forward-q="0" backward-q="0" duplicate="true">
    <set for="forward" name="leibowitz" form="arrhenius" A="2.28e13 cm3/(mol s)" b="0.5" Ta="157800 K"
         source="leibowitz-1976" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="4" equation="H + e- = H+ + 2 e-" forward-q="0" backward-q="0" duplicate="true">
    <set for="forward" name="leibowitz" form="arrhenius" A="4.12e13 cm3/(mol s)" b="0.5" Ta="116000 K"
         source="leibowitz-1976" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="158100 K"/>
  </reaction>
  <reaction id="5" equation="He + e- = He+ + 2 e-" forward-q="0" backward-q="0" duplicate="true">
    <set for="forward" name="leibowitz" form="arrhenius" A="1.33e13 cm3/(mol s)" b="0.5" Ta="285200 K"
         source="leibowitz-1976" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="6" equation="He + e- = He+ + 2 e-" forward-q="0" backward-q="0" duplicate="true">
    <set for="forward" name="leibowitz" form="arrhenius" A="2.25e13 cm3/(mol s)" b="0.5" Ta="232100 K"
         source="leibowitz-1976" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="285600 K"/>
  </reaction>
  <reaction id="7" equation="2 H = H+ + e- + H">
    <set for="forward" name="leibowitz" form="arrhenius" A="6.17e10 cm3/(mol s)" b="0.5" Ta="116100 K"
         source="leibowitz-1976" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="158100 K"/>
  </reaction>
  <reaction id="8" equation="H + He = H+ + e- + He">
    <set for="forward" name="leibowitz" form="arrhenius" A="4.88e10 cm3/(mol s)" b="0.5" Ta="116100 K"
         source="leibowitz-1976" from="2000 K" to="30000 K"
         T-cold="2000 K" Ta-cold="158100 K"/>
  </reaction>
</case>
