<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="yos-oxygen">
  <description>
    Oxygen for arcs, 1000-30000 K and 1-30 atm: the transport model of Yos (1963), with O++ and the data of yos-air.
    The tables are model-transcribed. It has no O2+, so do not trust its electrical conductivity below about 5000 K.
    Once it is ionised, his viscosity is about three times too high.
  </description>
  <include gas="yos-air" species="O2 O O+ e-"/>
  <standard-state pressure="1 atm" enthalpy-zero="0 K"/>
  <source id="allison-atoms">
    D. O. Allison, Calculation of Thermodynamic Properties of Gas Mixtures at High Temperatures, M.S. thesis, Virginia
    Polytechnic Institute (1965), tables 7 and 9; model-transcribed. The levels end at n = 5 or at ionisation,
    whatever the density, and close ones are merged. Allison stops at 15000 K; we go on to 30000 K, where they still
    reproduce the tables of Yos.
  </source>
  <source id="rp1232-q">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), the fits of tables VIII (omega11) and IX (omega22),
    model-transcribed and evaluated at these temperatures. They fit much the same cross sections as Yos used.
  </source>
  <source id="slope">
    Derived from this pair's omega11: B* = (1 + n/3)(1 - n) - n'/3, where n and n' are the first and second
    derivatives of ln omega11 by ln T, taken from its least-squares parabola.
  </source>
  <composition X="O2:1"/>
  <species name="O++" elements="O:1" charge="2" molar-mass="15.99890284 g/mol">
    <set for="thermo" name="levels" form="atomic-levels" source="allison-atoms" from="200 K" to="30000 K"
         h0="4947996 J/mol" unit="1/cm"
         uncertainty="the fine structure of the ground term is merged, which overstates Q, most when cold">
      <row>9 0</row>
      <row>5 20271</row>
      <row>1 43184</row>
      <row>5 60312</row>
      <row>15 120050</row>
      <row>9 142383</row>
      <row>5 187049</row>
      <row>3 197087</row>
      <row>3 210459</row>
      <row>12 270000</row>
      <row>9 283900</row>
      <row>26 294000</row>
      <row>14 303000</row>
      <row>1 313801</row>
      <row>50 327000</row>
      <row>10 332000</row>
      <row>15 338700</row>
      <row>1 343303</row>
      <row>9 350200</row>
      <row>12 357500</row>
      <row>46 365000</row>
      <row>48 370500</row>
      <row>158 380000</row>
      <row>62 394000</row>
      <row>90 398000</row>
      <row>558 403400</row>
      <row>72 425000</row>
      <row>311 430000</row>
      <row>48 438000</row>
      <row>15 442710</row>
    </set>
  </species>
  <pair species="O2 O++">
    <note>
      The curves are borrowed: they are those of O-O+ without charge exchange, as Yos states. That omega11 equals
      omega22 is our assumption.
    </note>
    <set for="omega11" name="curve" form="table" source="rp1232-q" from="1000 K" to="30000 K" unit="angstrom2">
      <row>1000 47.15  2000 35.15  3000 29.61  4000 26.21  5000 23.85  6000 22.08  7000 20.68</row>
      <row>8000 19.54  9000 18.59  10000 17.78  12000 16.46  14000 15.42  16000 14.57  18000 13.86</row>
      <row>20000 13.26  22000 12.73  24000 12.27  26000 11.86  28000 11.5  30000 11.17</row>
    </set>
    <set for="omega22" name="curve" form="table" source="rp1232-q" from="1000 K" to="30000 K" unit="angstrom2">
      <row>1000 47.15  2000 35.15  3000 29.61  4000 26.21  5000 23.85  6000 22.08  7000 20.68</row>
      <row>8000 19.54  9000 18.59  10000 17.78  12000 16.46  14000 15.42  16000 14.57  18000 13.86</row>
      <row>20000 13.26  22000 12.73  24000 12.27  26000 11.86  28000 11.5  30000 11.17</row>
    </set>
    <set for="bstar" name="slope" form="table" source="slope" from="1000 K" to="30000 K">
      <row>1000 1.223  2000 1.223  5000 1.223  10000 1.223  20000 1.223  30000 1.223</row>
    </set>
  </pair>
  <pair species="O O++">
    <note>
      The curves are borrowed: they are those of O-O+ without charge exchange, as Yos states. That omega11 equals
      omega22 is our assumption.
    </note>
    <set for="omega11" name="curve" form="table" source="rp1232-q" from="1000 K" to="30000 K" unit="angstrom2">
      <row>1000 47.15  2000 35.15  3000 29.61  4000 26.21  5000 23.85  6000 22.08  7000 20.68</row>
      <row>8000 19.54  9000 18.59  10000 17.78  12000 16.46  14000 15.42  16000 14.57  18000 13.86</row>
      <row>20000 13.26  22000 12.73  24000 12.27  26000 11.86  28000 11.5  30000 11.17</row>
    </set>
    <set for="omega22" name="curve" form="table" source="rp1232-q" from="1000 K" to="30000 K" unit="angstrom2">
      <row>1000 47.15  2000 35.15  3000 29.61  4000 26.21  5000 23.85  6000 22.08  7000 20.68</row>
      <row>8000 19.54  9000 18.59  10000 17.78  12000 16.46  14000 15.42  16000 14.57  18000 13.86</row>
      <row>20000 13.26  22000 12.73  24000 12.27  26000 11.86  28000 11.5  30000 11.17</row>
    </set>
    <set for="bstar" name="slope" form="table" source="slope" from="1000 K" to="30000 K">
      <row>1000 1.223  2000 1.223  5000 1.223  10000 1.223  20000 1.223  30000 1.223</row>
    </set>
  </pair>
</case>
