<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="kim-air11">
  <description>
    Air of 11 species with the rates and the vibrational relaxation times of Kim and Jo (2021).
  </description>
  <include gas="database" species="N2 O2 N O NO NO+ e- N+ O+ N2+ O2+"/>
  <source id="kim-2021">
    Kim and Jo, Int. J. Heat Mass Transfer 169 (2021), read from the copies in CFDWARP and gdtk. They differ in N2 + O,
    which is CFDWARP's here. The ranges and the controlling temperatures are assigned here.
  </source>
  <source id="kim-relaxation">
    Kim and Jo, Int. J. Heat Mass Transfer 169 (2021), read from the one copy in gdtk. The range is assigned here.
  </source>
  <source id="kim-vibration">
    theta is hc/k times the ground state's omega_e in D. O. Allison's thesis, Virginia Polytechnic Institute (1965);
    model-transcribed. It serves only partners that are added to this gas. The preferential share of 0.3 is a customary
    choice, not a measurement.
  </source>
  <model slot="mixing" id="chapman-enskog"/>
  <composition X="N2:0.79 O2:0.21"/>

  <reaction id="1" equation="N2 + M = 2 N + M" forward-q="0.5" efficiencies="N2:1 N2+:1" default-efficiency="0">
    <set for="forward" name="kim" form="arrhenius" A="1.216e20 cm3/(mol s)" b="-1.214" Ta="113200 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="N2:0 N:0 O:4.28571429 e-:0 N+:0 O+:4.28571429 N2+:0">
    <set for="forward" name="kim" form="arrhenius" A="7e21 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="3" equation="N2 + M = 2 N + M" forward-q="0.5" efficiencies="N:1 N+:1" default-efficiency="0">
    <set for="forward" name="kim" form="arrhenius" A="3.591e20 cm3/(mol s)" b="-1.226" Ta="113200 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="4" equation="N2 + e- = 2 N + e-" forward-q="0" backward-q="0">
    <set for="forward" name="kim" form="arrhenius" A="1.2e25 cm3/(mol s)" b="-1.6" Ta="113200 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="5" equation="NO + M = N + O + M" forward-q="0.5"
            efficiencies="N:0.664827586 O:0.664827586 NO:0.664827586 NO+:0.664827586 e-:0 N+:0.664827586 O+:0.664827586">
    <set for="forward" name="kim" form="arrhenius" A="1.45e15 cm3/(mol s)" b="0" Ta="75200 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="6" equation="O2 + M = 2 O + M" forward-q="0.5"
            efficiencies="N2:1 NO:1 NO+:1 N2+:1" default-efficiency="0">
    <set for="forward" name="kim" form="arrhenius" A="3.354e15 cm3/(mol s)" b="-0.2726" Ta="59500 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="7" equation="O2 + M = 2 O + M" forward-q="0.5" efficiencies="O2:1 O2+:1" default-efficiency="0">
    <set for="forward" name="kim" form="arrhenius" A="1.117e25 cm3/(mol s)" b="-2.585" Ta="59500 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="8" equation="O2 + M = 2 O + M" forward-q="0.5"
            efficiencies="N:1 O:0.3 N+:1 O+:0.3" default-efficiency="0">
    <set for="forward" name="kim" form="arrhenius" A="1e22 cm3/(mol s)" b="-1.5" Ta="59500 K"
         source="kim-2021" from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="9" equation="N2 + O = N + NO">
    <set for="forward" name="kim" form="arrhenius" A="5.7e12 cm3/(mol s)" b="0.42" Ta="42938 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="10" equation="NO + O = N + O2">
    <set for="forward" name="kim" form="arrhenius" A="8.4e12 cm3/(mol s)" b="0" Ta="19400 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="11" equation="N + NO+ = N2 + O+">
    <set for="forward" name="kim" form="arrhenius" A="3.4e13 cm3/(mol s)" b="-1.08" Ta="12800 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="12" equation="N + NO+ = N2+ + O">
    <set for="forward" name="kim" form="arrhenius" A="7.2e13 cm3/(mol s)" b="0" Ta="35500 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="13" equation="N + O2+ = N+ + O2">
    <set for="forward" name="kim" form="arrhenius" A="8.7e13 cm3/(mol s)" b="0.14" Ta="28600 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="14" equation="N+ + N2 = N + N2+">
    <set for="forward" name="kim" form="arrhenius" A="1e12 cm3/(mol s)" b="0.5" Ta="12200 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="15" equation="N2 + O+ = N2+ + O">
    <set for="forward" name="kim" form="arrhenius" A="9.1e11 cm3/(mol s)" b="0.36" Ta="22800 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="16" equation="N2 + O2+ = N2+ + O2">
    <set for="forward" name="kim" form="arrhenius" A="9.9e12 cm3/(mol s)" b="0" Ta="40700 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="17" equation="NO + O+ = N+ + O2">
    <set for="forward" name="kim" form="arrhenius" A="1.4e5 cm3/(mol s)" b="1.9" Ta="26600 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="18" equation="NO+ + O = N + O2+">
    <set for="forward" name="kim" form="arrhenius" A="7.2e12 cm3/(mol s)" b="0.29" Ta="48600 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="19" equation="NO+ + O = N+ + O2">
    <set for="forward" name="kim" form="arrhenius" A="1e12 cm3/(mol s)" b="0.5" Ta="77200 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="20" equation="NO+ + O2 = NO + O2+">
    <set for="forward" name="kim" form="arrhenius" A="2.4e13 cm3/(mol s)" b="0.41" Ta="32600 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="21" equation="O + O2+ = O+ + O2">
    <set for="forward" name="kim" form="arrhenius" A="4e12 cm3/(mol s)" b="-0.09" Ta="18000 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="22" equation="2 N = N2+ + e-" backward-q="0">
    <set for="forward" name="kim" form="arrhenius" A="4.4e7 cm3/(mol s)" b="1.5" Ta="67500 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="23" equation="N + O = NO+ + e-" backward-q="0">
    <set for="forward" name="kim" form="arrhenius" A="8.8e8 cm3/(mol s)" b="1" Ta="31900 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="24" equation="N + e- = N+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="kim" form="arrhenius" A="2.5e34 cm3/(mol s)" b="-3.82" Ta="168600 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="25" equation="2 O = O2+ + e-" backward-q="0">
    <set for="forward" name="kim" form="arrhenius" A="7.1e2 cm3/(mol s)" b="2.7" Ta="80600 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="26" equation="O + e- = O+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="kim" form="arrhenius" A="3.9e33 cm3/(mol s)" b="-3.78" Ta="158500 K"
         source="kim-2021" from="2000 K" to="30000 K"/>
  </reaction>

  <!-- Each pair has its own limiting cross section, so the molecules have none. -->
  <species name="N2">
    <set for="vibration" name="kim" form="millikan-white" theta="3392.7 K" preferential="0.3"
         source="kim-vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="O2">
    <set for="vibration" name="kim" form="millikan-white" theta="2273.8 K" preferential="0.3"
         source="kim-vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="NO">
    <set for="vibration" name="kim" form="millikan-white" theta="2739.5 K" preferential="0.3"
         source="kim-vibration" from="200 K" to="30000 K"/>
  </species>
  <pair species="N2 N2">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="1.7e-23 m2" exponent="0.55">221.53 0.029</row>
    </set>
  </pair>
  <pair species="N2 O2">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-23 m2" exponent="0.5">228.76 0.0295</row>
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">131.32 0.0295</row>
    </set>
  </pair>
  <pair species="N2 NO">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-23 m2" exponent="0.5">225.3 0.0293</row>
      <row molecule="NO" sigma="5.8e-20 m2">49.5 0.042</row>
    </set>
  </pair>
  <pair species="N2 N">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="1e-22 m2" exponent="0.52">184.44 0.0389</row>
    </set>
  </pair>
  <pair species="N2 O">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-22 m2" exponent="0.3">72.4 0.015</row>
    </set>
  </pair>
  <pair species="N2 N2+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="1.7e-23 m2" exponent="0.55">221.53 0.029</row>
    </set>
  </pair>
  <pair species="N2 O2+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-23 m2" exponent="0.5">228.76 0.0295</row>
    </set>
  </pair>
  <pair species="N2 NO+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-23 m2" exponent="0.5">225.3 0.0293</row>
    </set>
  </pair>
  <pair species="N2 N+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-23 m2" exponent="0.5">180 0.0262</row>
    </set>
  </pair>
  <pair species="N2 O+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="N2" sigma="4.5e-23 m2" exponent="0.5">188.89 0.0268</row>
    </set>
  </pair>
  <pair species="O2 O2">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="5e-24 m2" exponent="0.7">130.15 0.0303</row>
    </set>
  </pair>
  <pair species="O2 NO">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">133.71 0.0298</row>
      <row molecule="NO" sigma="5.8e-20 m2">49.5 0.042</row>
    </set>
  </pair>
  <pair species="O2 N">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">72.4 0.015</row>
    </set>
  </pair>
  <pair species="O2 O">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">-27.32 0.1465</row>
    </set>
  </pair>
  <pair species="O2 N2+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">131.32 0.0295</row>
    </set>
  </pair>
  <pair species="O2 O2+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="5e-24 m2" exponent="0.7">130.15 0.0303</row>
    </set>
  </pair>
  <pair species="O2 NO+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">133.71 0.0298</row>
    </set>
  </pair>
  <pair species="O2 N+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">106.06 0.0265</row>
    </set>
  </pair>
  <pair species="O2 O+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="O2" sigma="7.5e-22 m2" exponent="0.28">110.97 0.0271</row>
    </set>
  </pair>
  <pair species="NO NO">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="5.8e-20 m2">49.5 0.042</row>
    </set>
  </pair>
  <pair species="N NO">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="5.8e-20 m2">49.5 0.042</row>
    </set>
  </pair>
  <pair species="O NO">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="5.8e-20 m2">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO N2+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="8.5e-22 m2" exponent="0.35">175.67 0.0293</row>
    </set>
  </pair>
  <pair species="NO O2+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="8.5e-22 m2" exponent="0.35">181.6 0.0298</row>
    </set>
  </pair>
  <pair species="NO NO+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="8.5e-22 m2" exponent="0.35">178.76 0.0295</row>
    </set>
  </pair>
  <pair species="NO N+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="8.5e-22 m2" exponent="0.35">142.62 0.0264</row>
    </set>
  </pair>
  <pair species="NO O+">
    <set for="relaxation" name="kim" form="millikan-white" source="kim-relaxation" from="200 K" to="30000 K">
      <row molecule="NO" sigma="8.5e-22 m2" exponent="0.35">149.08 0.027</row>
    </set>
  </pair>
</case>
