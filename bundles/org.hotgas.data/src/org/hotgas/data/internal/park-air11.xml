<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="park-air11">
  <description>
    air11 with 22 reactions at Park's rates and controlling temperatures in place of its own.
    The rates are model-transcribed.
  </description>
  <include gas="air11"/>
  <remove reaction="1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20"/>
  <source id="park-rates">
    Park, J. Thermophys. Heat Transfer 7, 385 (1993), and Park, Jaffe and Partridge, ibid. 15, 76 (2001), in the
    selection of Mutation++ 1.2.0; model-transcribed. The ranges are assigned here. These are rates for shock layers,
    and below 2000 K several are wrong by orders of magnitude. Dissociation, which does nothing in cold air, is not flagged
    there.
  </source>

  <reaction id="1" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="O:4.285714285714286 N:4.285714285714286 e-:0">
    <set for="forward" name="park" form="arrhenius" A="7.0e21 cm3/(mol s)" b="-1.6" Ta="113200 K" source="park-rates"
         from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="N2 + e- = 2 N + e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.0e24 cm3/(mol s)" b="-1.6" Ta="113200 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="3" equation="O2 + M = 2 O + M" forward-q="0.5"
            efficiencies="O:5 N:5 e-:0">
    <set for="forward" name="park" form="arrhenius" A="2.0e21 cm3/(mol s)" b="-1.5" Ta="59360 K" source="park-rates"
         from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="4" equation="NO + M = N + O + M" forward-q="0.5"
            efficiencies="NO:22 N:22 O:22 N+:22 O+:22 e-:0">
    <set for="forward" name="park" form="arrhenius" A="5.0e15 cm3/(mol s)" b="0" Ta="75500 K" source="park-rates"
         from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="5" equation="N2 + O = NO + N">
    <set for="forward" name="park" form="arrhenius" A="5.7e12 cm3/(mol s)" b="0.42" Ta="42938 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="6" equation="NO + O = O2 + N">
    <set for="forward" name="park" form="arrhenius" A="8.4e12 cm3/(mol s)" b="0" Ta="19400 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="7" equation="N + O = NO+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="5.3e12 cm3/(mol s)" b="0" Ta="31900 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="8" equation="2 O = O2+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="7.1e2 cm3/(mol s)" b="2.7" Ta="80600 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="9" equation="2 N = N2+ + e-" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="4.4e7 cm3/(mol s)" b="1.5" Ta="67500 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="10" equation="NO+ + O = N+ + O2">
    <set for="forward" name="park" form="arrhenius" A="1.0e12 cm3/(mol s)" b="0.5" Ta="77200 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="11" equation="N+ + N2 = N2+ + N">
    <set for="forward" name="park" form="arrhenius" A="1.0e12 cm3/(mol s)" b="0.5" Ta="12200 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="12" equation="O2+ + N = N+ + O2">
    <set for="forward" name="park" form="arrhenius" A="8.7e13 cm3/(mol s)" b="0.14" Ta="28600 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="O+ + NO = N+ + O2">
    <set for="forward" name="park" form="arrhenius" A="1.4e5 cm3/(mol s)" b="1.9" Ta="26600 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="14" equation="O2+ + N2 = N2+ + O2">
    <set for="forward" name="park" form="arrhenius" A="9.9e12 cm3/(mol s)" b="0" Ta="40700 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="15" equation="O2+ + O = O+ + O2">
    <note>The paper is quoted with b = 0.09 too.</note>
    <set for="forward" name="park" form="arrhenius" A="4.0e12 cm3/(mol s)" b="-0.09" Ta="18000 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="16" equation="NO+ + N = O+ + N2">
    <set for="forward" name="park" form="arrhenius" A="3.4e13 cm3/(mol s)" b="-1.08" Ta="12800 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="17" equation="NO+ + O2 = O2+ + NO">
    <set for="forward" name="park" form="arrhenius" A="2.4e13 cm3/(mol s)" b="0.41" Ta="32600 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="18" equation="NO+ + O = O2+ + N">
    <set for="forward" name="park" form="arrhenius" A="7.2e12 cm3/(mol s)" b="0.29" Ta="48600 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="19" equation="O+ + N2 = N2+ + O">
    <set for="forward" name="park" form="arrhenius" A="9.1e11 cm3/(mol s)" b="0.36" Ta="22800 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="20" equation="NO+ + N = N2+ + O">
    <set for="forward" name="park" form="arrhenius" A="7.2e13 cm3/(mol s)" b="0" Ta="35500 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="21" equation="O + e- = O+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="158500 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="22" equation="N + e- = N+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="park" form="arrhenius" A="2.5e34 cm3/(mol s)" b="-3.82" Ta="168200 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
</case>
