<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="gupta-air11">
  <description>
    Air of 11 species to 30000 K, exactly as printed in Gupta, Yos, Thompson and Lee, "A Review of Reaction Rates
    and Thermodynamic and Transport Properties for an 11-Species Air Model for Chemical and Thermal Nonequilibrium
    Calculations to 30 000 K", NASA RP-1232, 1990. The tables are model-transcribed, and keep the defects of the
    print: use this gas to reproduce old results, and air11 for new work. The report prints no molar masses; these
    are sums of N 14.0067, O 15.9994 and e- 0.00054858 g/mol, so that every reaction conserves mass. Nor does
    it print data for vibrational relaxation: those name their own sources.
  </description>
  <standard-state pressure="1 atm" enthalpy-zero="298.15 K"/>
  <source id="rp1232-ii">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table II, with the efficiencies of table I;
    model-transcribed. The report gives the rates no range, so theirs is that of the gas.
  </source>
  <source id="rp1232-iii">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table III; model-transcribed.</source>
  <source id="rp1232-iv">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table IV, blended across the joins as in appendix C;
    model-transcribed.
  </source>
  <source id="rp1232-v">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table V; model-transcribed.</source>
  <source id="rp1232-vi">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table VI; model-transcribed.</source>
  <source id="rp1232-vii">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table VII; model-transcribed.</source>
  <source id="rp1232-viii">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table VIII; model-transcribed.</source>
  <source id="rp1232-ix">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table IX; model-transcribed.</source>
  <source id="rp1232-x">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table X; model-transcribed.</source>
  <source id="vibration">
    theta is hc/k times the ground state's omega_e (for CO2, its bending mode) in
    tables 7 and 10 of D. O. Allison's thesis, Virginia Polytechnic Institute (1965); model-transcribed.
    sigma is that of Park, J. Thermophys. Heat Transfer 7, 385 (1993), for air, as Mutation++ quotes it; for other
    molecules it is borrowed. The preferential share of 0.3 is a customary choice, not a measurement.
  </source>
  <source id="park-relaxation">
    Park, J. Thermophys. Heat Transfer 7, 385 (1993), as Mutation++ quotes it; model-transcribed.
  </source>
  <model slot="mixing" id="gupta"/>
  <model slot="coulomb" id="gupta"/>
  <model slot="backward" id="table"/>
  <composition X="N2:0.79 O2:0.21"/>

  <species name="N2" elements="N:2" molar-mass="28.0134 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.36748E+01 -0.12081E-02 0.23240E-05 -0.63218E-09 -0.22577E-12 -0.10430E+04 0.23580E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.32125E+01 0.10137E-02 -0.30467E-06 0.41091E-10 -0.20170E-14 -0.10430E+04 0.43661E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.31811E+01 0.89745E-03 -0.20216E-06 0.18266E-10 -0.50334E-15 -0.10430E+04 0.46264E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.96377E+01 -0.25728E-02 0.33020E-06 -0.14315E-10 0.20333E-15 -0.10430E+04 -0.37587E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">-0.51681E+01 0.23337E-02 -0.12953E-06 0.27872E-11 -0.21360E-16 -0.10430E+04 0.66217E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" source="rp1232-v" from="1000 K"
         to="30000 K">
      <row>0.0203 0.4329 -11.8153</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" source="rp1232-vi" from="1000 K"
         to="30000 K">
      <row>0.03607 -1.07503 11.95029 -57.90063 93.21782</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3392.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>

  <species name="O2" elements="O:2" molar-mass="31.9988 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.36146E+01 -0.18598E-02 0.70814E-05 -0.68070E-08 0.21628E-11 -0.10440E+04 0.43628E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.35949E+01 0.75213E-03 -0.18732E-06 0.27913E-10 -0.15774E-14 -0.10440E+04 0.38353E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.38599E+01 0.32510E-03 -0.92131E-08 -0.78684E-12 0.29426E-16 -0.10440E+04 0.23789E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.34867E+01 0.52384E-03 -0.39123E-07 0.10094E-11 -0.88718E-17 -0.10440E+04 0.48179E+01</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.39620E+01 0.39446E-03 -0.29506E-07 0.73975E-12 -0.64209E-17 -0.10440E+04 0.13985E+01</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" source="rp1232-v" from="1000 K"
         to="30000 K">
      <row>0.0484 -0.1455 -8.9231</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" source="rp1232-vi" from="1000 K"
         to="30000 K">
      <row>0.07987 -2.58428 31.25959 -166.76267 321.69820</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2273.8 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>

  <species name="N" elements="N:1" molar-mass="14.0067 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.25031E+01 -0.21800E-04 0.54205E-07 -0.56476E-10 0.20999E-13 0.56130E+05 0.41676E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.24820E+01 0.69258E-04 -0.63065E-07 0.18387E-10 -0.11747E-14 0.56130E+05 0.42618E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.27480E+01 -0.39090E-03 0.13380E-06 -0.11910E-10 0.33690E-15 0.56130E+05 0.28720E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">-0.12280E+01 0.19268E-02 -0.24370E-06 0.12193E-10 -0.19918E-15 0.56130E+05 0.28469E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.15520E+02 -0.38858E-02 0.32288E-06 -0.96053E-11 0.95472E-16 0.56130E+05 -0.88120E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" source="rp1232-v" from="1000 K"
         to="30000 K">
      <row>0.0120 0.5930 -12.3805</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" source="rp1232-vi" from="1000 K"
         to="30000 K">
      <row>0 0 0.01619 0.55022 -12.92190</row>
    </set>
  </species>

  <species name="O" elements="O:1" molar-mass="15.9994 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.28236E+01 -0.89478E-03 0.83060E-06 -0.16837E-09 -0.73205E-13 0.29150E+05 0.35027E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.25421E+01 -0.27551E-04 -0.31028E-08 0.45511E-11 -0.43681E-15 0.29150E+05 0.49203E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.25460E+01 -0.59520E-04 0.27010E-07 -0.27980E-11 0.93800E-16 0.29150E+05 0.50490E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">-0.97871E-02 0.12450E-02 -0.16154E-06 0.80380E-11 -0.12624E-15 0.29150E+05 0.21711E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.16428E+02 -0.39313E-02 0.29840E-06 -0.81613E-11 0.75004E-16 0.29150E+05 -0.94358E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" source="rp1232-v" from="1000 K"
         to="30000 K">
      <row>0.0205 0.4257 -11.5803</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" source="rp1232-vi" from="1000 K"
         to="30000 K">
      <row>0 0 0.03310 0.22834 -11.58116</row>
    </set>
  </species>

  <species name="NO" elements="N:1 O:1" molar-mass="30.0061 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.35887E+01 -0.12479E-02 0.39786E-05 -0.28651E-08 0.63015E-12 0.97640E+04 0.51497E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.32047E+01 0.12705E-02 -0.46603E-06 0.75007E-10 -0.42314E-14 0.97640E+04 0.66867E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.38543E+01 0.23409E-03 -0.21354E-07 0.16689E-11 -0.49070E-16 0.97640E+04 0.31541E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.43309E+01 -0.58086E-04 0.28059E-07 -0.15694E-11 0.24104E-16 0.97640E+04 0.10735E+00</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.23507E+01 0.58643E-03 -0.31316E-07 0.60495E-12 -0.40557E-17 0.97640E+04 0.14026E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" source="rp1232-v" from="1000 K"
         to="30000 K">
      <row>0.0452 -0.0609 -9.4596</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" source="rp1232-vi" from="1000 K"
         to="30000 K">
      <row>0.02792 -0.87133 10.17967 -52.03466 88.67060</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2739.5 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>

  <species name="NO+" elements="N:1 O:1" charge="1" molar-mass="30.00555142 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.35294E+01 -0.30342E-03 0.38544E-06 0.10519E-08 -0.72777E-12 0.11840E+06 0.37852E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.32152E+01 0.99742E-03 -0.29030E-06 0.36925E-10 -0.15994E-14 0.11840E+06 0.51508E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.26896E+01 0.13796E-02 -0.33985E-06 0.33776E-10 -0.10427E-14 0.11840E+06 0.83904E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.59346E+01 -0.13178E-02 0.23297E-06 -0.11733E-10 0.18402E-15 0.11840E+06 -0.11079E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">-0.51595E+01 0.26290E-02 -0.16254E-06 0.39381E-11 -0.34311E-16 0.11840E+06 0.65896E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" ln-lambda="over" source="rp1232-v"
         from="1000 K" to="30000 K">
      <row>0 2.5 -32.0453</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" ln-lambda="over"
         source="rp1232-vi" from="1000 K" to="30000 K">
      <row>-0.06836 2.57829 -35.72737 219.09215 -519.00261</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3420.1 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>

  <species name="e-" charge="-1" molar-mass="0.00054858 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.25000E+01 0 0 0 0 -0.74542E+03 -0.11734E+02</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.25000E+01 0 0 0 0 -0.74542E+03 -0.11734E+02</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.25000E+01 0 0 0 0 -0.74542E+03 -0.11733E+02</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.25000E+01 0 0 0 0 -0.74542E+03 -0.11733E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.25000E+01 0 0 0 0 -0.74542E+03 -0.11733E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" ln-lambda="over" source="rp1232-v"
         from="1000 K" to="30000 K">
      <row>0 2.5 -37.4475</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" ln-lambda="over"
         source="rp1232-vi" from="1000 K" to="30000 K">
      <row>0 0 0.00032 2.49375 -27.89805</row>
    </set>
  </species>

  <species name="N+" elements="N:1" charge="1" molar-mass="14.00615142 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.27270E+01 -0.28200E-03 0.11050E-06 -0.15510E-10 0.78470E-15 0.22540E+06 0.36450E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.27270E+01 -0.28200E-03 0.11050E-06 -0.15510E-10 0.78470E-15 0.22540E+06 0.36450E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.24990E+01 -0.37250E-05 0.11470E-07 -0.11020E-11 0.30780E-16 0.22540E+06 0.49500E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.23856E+01 0.83495E-04 -0.58815E-08 0.18850E-12 -0.16120E-17 0.22540E+06 0.56462E+01</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.22286E+01 0.12458E-03 -0.87636E-08 0.26204E-12 -0.21674E-17 0.22540E+06 0.67811E+01</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" ln-lambda="over" source="rp1232-v"
         from="1000 K" to="30000 K">
      <row>0 2.5 -32.4285</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" ln-lambda="over"
         source="rp1232-vi" from="1000 K" to="30000 K">
      <row>0 0 0.03088 2.06339 -31.51368</row>
    </set>
  </species>

  <species name="O+" elements="O:1" charge="1" molar-mass="15.99885142 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.24985E+01 0.11411E-04 -0.29761E-07 0.32247E-10 -0.12376E-13 0.18790E+06 0.43864E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.25060E+01 -0.14464E-04 0.12446E-07 -0.46858E-11 0.65549E-15 0.18790E+06 0.43480E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.29440E+01 -0.41080E-03 0.91560E-07 -0.58480E-11 0.11900E-15 0.18790E+06 0.17500E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.12784E+01 0.40866E-03 -0.21731E-07 0.33252E-12 0.63160E-18 0.18790E+06 0.12761E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.12889E+01 0.43343E-03 -0.26758E-07 0.62159E-12 -0.45131E-17 0.18790E+06 0.12604E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" ln-lambda="over" source="rp1232-v"
         from="1000 K" to="30000 K">
      <row>0 2.5 -32.3606</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" ln-lambda="over"
         source="rp1232-vi" from="1000 K" to="30000 K">
      <row>-0.04013 1.32468 -16.22091 89.96782 -208.57442</row>
    </set>
  </species>

  <species name="N2+" elements="N:2" charge="1" molar-mass="28.01285142 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.35498E+01 -0.60810E-03 0.14690E-05 -0.65091E-10 -0.35649E-12 0.18260E+06 0.36535E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.33970E+01 0.45250E-03 0.12720E-06 -0.38790E-10 0.24590E-14 0.18260E+06 0.42050E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.33780E+01 0.86290E-03 -0.12760E-06 0.80870E-11 -0.18800E-15 0.18260E+06 0.40730E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">0.43942E+01 0.18868E-03 -0.71272E-08 -0.17511E-12 0.67176E-17 0.18260E+06 -0.23693E+01</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.39493E+01 0.36795E-03 -0.26910E-07 0.67110E-12 -0.58244E-17 0.18260E+06 0.65472E+00</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" ln-lambda="over" source="rp1232-v"
         from="1000 K" to="30000 K">
      <row>0 2.5 -32.0827</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" ln-lambda="over"
         source="rp1232-vi" from="1000 K" to="30000 K">
      <row>0 -0.03723 0.84192 -3.59040 -18.65620</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3175.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>

  <species name="O2+" elements="O:2" charge="1" molar-mass="31.99825142 g/mol">
    <set for="thermo" name="printed" form="nasa7" source="rp1232-iv" from="300 K" to="30000 K">
      <row from="300 K" to="1000 K">0.32430E+01 0.11740E-02 -0.39000E-06 0.54370E-10 -0.23920E-14 0.14000E+06 0.59250E+01</row>
      <row from="1000 K" to="6000 K" blend="200 K">0.32430E+01 0.11740E-02 -0.39000E-06 0.54370E-10 -0.23920E-14 0.14000E+06 0.59250E+01</row>
      <row from="6000 K" to="15000 K" blend="500 K">0.51690E+01 -0.86200E-03 0.20410E-06 -0.13000E-10 0.24940E-15 0.14000E+06 -0.52960E+01</row>
      <row from="15000 K" to="25000 K" blend="500 K">-0.28017E+00 0.16674E-02 -0.12107E-06 0.32113E-11 -0.28349E-16 0.14000E+06 0.31013E+02</row>
      <row from="25000 K" to="30000 K" blend="500 K">0.20445E+01 0.10313E-02 -0.74046E-07 0.19257E-11 -0.17461E-16 0.14000E+06 0.14310E+02</row>
    </set>
    <set for="viscosity" name="printed" form="log-polynomial" unit="g/(cm s)" ln-lambda="over" source="rp1232-v"
         from="1000 K" to="30000 K">
      <row>0 2.5 -32.0148</row>
    </set>
    <set for="conductivity" name="printed" form="log-polynomial" unit="cal/(cm s K)" ln-lambda="over"
         source="rp1232-vi" from="1000 K" to="30000 K">
      <row>-0.08373 2.75459 -33.74529 185.13274 -401.50753</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2699.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>

  <pair species="N2 N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0112 -0.1182 4.8464</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0203 0.0683 4.0900</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>-0.0073 0.1444 -0.5625</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0112 1.6182 -11.3091</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="N2">221 0.029</row>
    </set>
  </pair>

  <pair species="O2 N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0465 0.5729 1.6185</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0558 0.7590 0.8955</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>-0.0019 0.0602 -0.2175</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0465 0.9271 -8.1137</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">134 0.0295</row>
      <row molecule="N2">229 0.0295</row>
    </set>
  </pair>

  <pair species="O2 O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0410 0.4977 1.8302</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0485 0.6475 1.2607</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0001 0.0181 -0.0306</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0410 1.0023 -8.3597</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">138 0.03</row>
    </set>
  </pair>

  <pair species="N N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0194 0.0119 4.1055</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0190 0.0239 4.1782</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0043 -0.0494 0.2850</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0195 1.4880 -10.3654</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="N2">180 0.0262</row>
    </set>
  </pair>

  <pair species="N O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0179 0.0152 3.9996</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0203 0.0730 3.8818</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0033 -0.0366 0.2332</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0179 1.4848 -10.2810</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">72.4 0.015</row>
    </set>
  </pair>

  <pair species="N N">
    <note>omega11 is for the exchange of excitation, and so is the diffusion coefficient that goes with it.</note>
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0033 -0.0572 5.0452</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0118 -0.0960 4.3252</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0002 0.0002 0.0537</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0033 1.5572 -11.1616</row>
    </set>
  </pair>

  <pair species="O N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0139 -0.0825 4.5785</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0169 -0.0143 4.4195</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0042 -0.0471 0.2747</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0140 1.5824 -10.8819</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="N2">72.4 0.015</row>
    </set>
  </pair>

  <pair species="O O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0226 0.1300 3.3363</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0247 0.1783 3.2517</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0024 -0.0245 0.1808</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0226 1.3700 -9.6631</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">47.7 0.059</row>
    </set>
  </pair>

  <pair species="O N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0.0048 -0.4195 5.7774</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0.0065 -0.4467 6.0426</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0147 -0.2628 1.2943</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 -0.0048 1.9195 -11.9261</row>
    </set>
  </pair>

  <pair species="O O">
    <note>omega11 is for the exchange of excitation, and so is the diffusion coefficient that goes with it.</note>
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0034 -0.0572 4.9901</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0207 0.0780 3.5658</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0002 0 0.0549</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0034 1.5572 -11.1729</row>
    </set>
  </pair>

  <pair species="NO N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0291 0.2324 3.2082</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0385 0.4226 2.4507</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>-0.0045 0.1010 -0.3872</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0291 1.2676 -9.6878</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
      <row molecule="N2">225 0.0293</row>
    </set>
  </pair>

  <pair species="NO O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0438 0.5352 1.7252</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0522 0.7045 1.0738</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>-0.0010 0.0410 -0.1312</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0438 0.9647 -8.2380</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
      <row molecule="O2">136 0.0298</row>
    </set>
  </pair>

  <pair species="NO N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0185 0.0118 4.0590</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0196 0.0478 4.0321</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0038 -0.0425 0.2574</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0185 1.4882 -10.3301</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>

  <pair species="NO O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0179 0.0152 3.9996</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0203 0.0730 3.8818</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0033 -0.0366 0.2332</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0179 1.4848 -10.3155</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>

  <pair species="NO NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0364 0.3825 2.4718</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 -0.0453 0.5624 1.7669</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>-0.0027 0.0700 -0.2553</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0364 1.1176 -8.9695</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>

  <pair species="NO+ N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3343</row>
    </set>
  </pair>

  <pair species="NO+ O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9001 -13.3677</row>
    </set>
  </pair>

  <pair species="NO+ N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.8999 -13.1254</row>
    </set>
  </pair>

  <pair species="NO+ O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1701</row>
    </set>
  </pair>

  <pair species="NO+ NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0047 -0.0551 4.8737</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0003 -0.0006 0.0632</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0047 1.5552 -11.3713</row>
    </set>
  </pair>

  <pair species="NO+ NO+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.3210</row>
    </set>
  </pair>

  <pair species="e- N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0.1147 -2.8945 24.5080 -67.3691</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0.1147 -2.8945 24.5080 -67.3691</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>-0.1147 2.8945 -23.0085 65.9815</row>
    </set>
  </pair>

  <pair species="e- O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="9000 K">0.0241 -0.3467 1.3887 -0.0110</row>
      <row from="9000 K" to="30000 K">0.0025 -0.0742 0.7235 -0.2116</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="9000 K">0.0241 -0.3467 1.3887 -0.0110</row>
      <row from="9000 K" to="30000 K">0.0025 -0.0742 0.7235 -0.2116</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="9000 K">-0.0241 0.3464 0.1136 -1.3848</row>
      <row from="9000 K" to="30000 K">-0.0029 0.0856 0.6655 -0.8205</row>
    </set>
  </pair>

  <pair species="e- N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 0 1.6094</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 0 1.6094</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.5 -2.9987</row>
    </set>
  </pair>

  <pair species="e- O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="9000 K">0.0164 -0.2431 1.1231 -1.5561</row>
      <row from="9000 K" to="30000 K">-0.2027 5.6428 -51.5646 155.6091</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="9000 K">0.0164 -0.2431 1.1231 -1.5561</row>
      <row from="9000 K" to="30000 K">-0.2027 5.6428 -51.5646 155.6091</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0.0581 -1.5975 15.4508 -40.7370</row>
    </set>
  </pair>

  <pair species="e- NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="8000 K">-0.2202 5.2265 -40.5659 104.7126</row>
      <row from="8000 K" to="30000 K">-0.2871 8.3757 -81.3787 265.6292</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="8000 K">-0.2202 5.2265 -40.5659 104.7126</row>
      <row from="8000 K" to="30000 K">-0.2871 8.3757 -81.3787 265.6292</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row from="1000 K" to="8000 K">0.2202 -5.2261 42.0630 -106.0937</row>
      <row from="8000 K" to="30000 K">0.2871 -8.3759 82.8802 -267.0227</row>
    </set>
  </pair>

  <pair species="e- NO+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3061</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -25.2128</row>
    </set>
  </pair>

  <pair species="e- e-">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3061</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -24.8662</row>
    </set>
  </pair>

  <pair species="N+ N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1144</row>
    </set>
  </pair>

  <pair species="N+ O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1357</row>
    </set>
  </pair>

  <pair species="N+ N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0033 -0.0572 5.0452</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4146 6.9078</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0002 0.0002 0.0537</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0033 1.5572 -11.1616</row>
    </set>
  </pair>

  <pair species="N+ O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.0028</row>
    </set>
  </pair>

  <pair species="N+ NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.8999 -13.1254</row>
    </set>
  </pair>

  <pair species="N+ NO+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.0951</row>
    </set>
  </pair>

  <pair species="N+ e-">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3061</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -25.2128</row>
    </set>
  </pair>

  <pair species="N+ N+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -29.9401</row>
    </set>
  </pair>

  <pair species="O+ N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1578</row>
    </set>
  </pair>

  <pair species="O+ O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1810</row>
    </set>
  </pair>

  <pair species="O+ N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.0028</row>
    </set>
  </pair>

  <pair species="O+ O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 -0.0034 -0.0572 4.9901</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4235 6.7787</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0.0002 0 0.0549</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0.0034 1.5572 -11.1729</row>
    </set>
  </pair>

  <pair species="O+ NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1701</row>
    </set>
  </pair>

  <pair species="O+ NO+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.1395</row>
    </set>
  </pair>

  <pair species="O+ e-">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3061</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -25.2128</row>
    </set>
  </pair>

  <pair species="O+ N+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -29.9722</row>
    </set>
  </pair>

  <pair species="O+ O+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.0066</row>
    </set>
  </pair>

  <pair species="N2+ N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3173</row>
    </set>
  </pair>

  <pair species="N2+ O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3495</row>
    </set>
  </pair>

  <pair species="N2+ N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1144</row>
    </set>
  </pair>

  <pair species="N2+ O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1578</row>
    </set>
  </pair>

  <pair species="N2+ NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3343</row>
    </set>
  </pair>

  <pair species="N2+ NO+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.3036</row>
    </set>
  </pair>

  <pair species="N2+ e-">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3061</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -25.2128</row>
    </set>
  </pair>

  <pair species="N2+ N+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.0839</row>
    </set>
  </pair>

  <pair species="N2+ O+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.1273</row>
    </set>
  </pair>

  <pair species="N2+ N2+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.2867</row>
    </set>
  </pair>

  <pair species="O2+ N2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3173</row>
    </set>
  </pair>

  <pair species="O2+ O2">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3495</row>
    </set>
  </pair>

  <pair species="O2+ N">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1144</row>
    </set>
  </pair>

  <pair species="O2+ O">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.1578</row>
    </set>
  </pair>

  <pair species="O2+ NO">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-viii" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.8543</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" source="rp1232-ix" from="1000 K"
         to="30000 K">
      <row>0 0 -0.4 6.7760</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.1933</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" source="rp1232-vii" from="1000 K"
         to="30000 K">
      <row>0 0 1.9 -13.3343</row>
    </set>
  </pair>

  <pair species="O2+ NO+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.3036</row>
    </set>
  </pair>

  <pair species="O2+ e-">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3061</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -25.2128</row>
    </set>
  </pair>

  <pair species="O2+ N+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.0839</row>
    </set>
  </pair>

  <pair species="O2+ O+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.1273</row>
    </set>
  </pair>

  <pair species="O2+ N2+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.2867</row>
    </set>
  </pair>

  <pair species="O2+ O2+">
    <set for="omega11" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-viii"
         from="1000 K" to="30000 K">
      <row>0 0 -2 23.8237</row>
    </set>
    <set for="omega22" name="printed" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-ix"
         from="1000 K" to="30000 K">
      <row>0 0 -2 24.3602</row>
    </set>
    <set for="bstar" name="printed" form="log-polynomial" source="rp1232-x" from="1000 K" to="30000 K">
      <row>0 0 0.4463</row>
    </set>
    <set for="diffusion" name="printed" form="log-polynomial" unit="cm2 atm/s" ln-lambda="over" source="rp1232-vii"
         from="1000 K" to="30000 K">
      <row>0 0 3.5 -30.2867</row>
    </set>
  </pair>

  <reaction id="1" equation="O2 + M = 2 O + M" efficiencies="N2:2 O2:9 N:1 O:25 NO:1" default-efficiency="0"
            forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="3.61e18 cm3/(mol s)" b="-1.0" Ta="59400 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="3.01e15 cm6/(mol2 s)" b="-0.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -0.828621E+00 -0.105568E+01 0.151416E+01 -0.107091E+02 -0.307176E+01</row>
      <row n="1e15 1/cm3">0 -0.719241E+00 -0.135815E+01 0.973802E+00 -0.913167E+01 -0.352942E+01</row>
      <row n="1e16 1/cm3">0 -0.616239E+00 -0.160998E+01 0.365775E+00 -0.768180E+01 -0.382001E+01</row>
      <row n="1e17 1/cm3">0 -0.538034E+00 -0.176687E+01 -0.214344E+00 -0.655629E+01 -0.394645E+01</row>
      <row n="1e18 1/cm3">0 -0.481290E+00 -0.183099E+01 -0.828353E+00 -0.562039E+01 -0.396649E+01</row>
      <row n="1e19 1/cm3">0 -0.466031E+00 -0.178672E+01 -0.124877E+01 -0.515926E+01 -0.392801E+01</row>
    </set>
  </reaction>

  <reaction id="2" equation="N2 + M = 2 N + M" efficiencies="N2:2.5 O2:1 O:1 NO:1" default-efficiency="0"
            forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="1.92e17 cm3/(mol s)" b="-0.5" Ta="113100 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.09e16 cm6/(mol2 s)" b="-0.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -0.142518E+01 -0.179191E+01 -0.152245E+00 -0.172635E+02 -0.777060E+01</row>
      <row n="1e15 1/cm3">0 -0.131460E+01 -0.211364E+01 -0.655486E+00 -0.156315E+02 -0.831884E+01</row>
      <row n="1e16 1/cm3">0 -0.120533E+01 -0.240055E+01 -0.123908E+01 -0.140810E+02 -0.870302E+01</row>
      <row n="1e17 1/cm3">0 -0.111597E+01 -0.260376E+01 -0.181730E+01 -0.128199E+02 -0.890679E+01</row>
      <row n="1e18 1/cm3">0 -0.104068E+01 -0.273172E+01 -0.246330E+01 -0.116894E+02 -0.898864E+01</row>
      <row n="1e19 1/cm3">0 -0.100734E+01 -0.274128E+01 -0.293912E+01 -0.110496E+02 -0.897632E+01</row>
    </set>
  </reaction>

  <reaction id="3" equation="N2 + N = 3 N" forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="4.15e22 cm3/(mol s)" b="-1.5" Ta="113100 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="2.32e21 cm6/(mol2 s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -0.142518E+01 -0.179191E+01 -0.152245E+00 -0.172635E+02 -0.777060E+01</row>
      <row n="1e15 1/cm3">0 -0.131460E+01 -0.211364E+01 -0.655486E+00 -0.156315E+02 -0.831884E+01</row>
      <row n="1e16 1/cm3">0 -0.120533E+01 -0.240055E+01 -0.123908E+01 -0.140810E+02 -0.870302E+01</row>
      <row n="1e17 1/cm3">0 -0.111597E+01 -0.260376E+01 -0.181730E+01 -0.128199E+02 -0.890679E+01</row>
      <row n="1e18 1/cm3">0 -0.104068E+01 -0.273172E+01 -0.246330E+01 -0.116894E+02 -0.898864E+01</row>
      <row n="1e19 1/cm3">0 -0.100734E+01 -0.274128E+01 -0.293912E+01 -0.110496E+02 -0.897632E+01</row>
    </set>
  </reaction>

  <reaction id="4" equation="NO + M = N + O + M" efficiencies="N2:1 O2:1 N:20 O:20 NO:20" default-efficiency="0"
            forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="3.97e20 cm3/(mol s)" b="-1.5" Ta="75600 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.01e20 cm6/(mol2 s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -0.102874E+01 -0.121018E+01 0.111429E+01 -0.131595E+02 -0.572854E+01</row>
      <row n="1e15 1/cm3">0 -0.918760E+00 -0.152228E+01 0.592488E+00 -0.115548E+02 -0.623150E+01</row>
      <row n="1e16 1/cm3">0 -0.812622E+00 -0.179165E+01 -0.332370E-02 -0.100546E+02 -0.656888E+01</row>
      <row n="1e17 1/cm3">0 -0.728842E+00 -0.197170E+01 -0.582492E+00 -0.886131E+01 -0.673398E+01</row>
      <row n="1e18 1/cm3">0 -0.662823E+00 -0.206774E+01 -0.121250E+01 -0.782813E+01 -0.678492E+01</row>
      <row n="1e19 1/cm3">0 -0.638527E+00 -0.205038E+01 -0.166061E+01 -0.727765E+01 -0.675953E+01</row>
    </set>
  </reaction>

  <reaction id="5" equation="NO + O = O2 + N">
    <set for="forward" name="printed" form="arrhenius" A="3.18e9 cm3/(mol s)" b="1.0" Ta="19700 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="9.63e11 cm3/(mol s)" b="0.5" Ta="3600 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.233168E+00 -0.225679E+00 -0.517639E+00 -0.278006E+01 -0.302215E+01</row>
      <row n="1e15 1/cm3">0 -0.232567E+00 -0.235307E+00 -0.499081E+00 -0.275280E+01 -0.306745E+01</row>
      <row n="1e16 1/cm3">0 -0.229430E+00 -0.252843E+00 -0.486866E+00 -0.270247E+01 -0.311424E+01</row>
      <row n="1e17 1/cm3">0 -0.223855E+00 -0.276009E+00 -0.485915E+00 -0.263469E+01 -0.315291E+01</row>
      <row n="1e18 1/cm3">0 -0.214580E+00 -0.307925E+00 -0.501912E+00 -0.253742E+01 -0.318381E+01</row>
      <row n="1e19 1/cm3">0 -0.205544E+00 -0.334842E+00 -0.529614E+00 -0.244806E+01 -0.319689E+01</row>
    </set>
  </reaction>

  <reaction id="6" equation="N2 + O = NO + N">
    <set for="forward" name="printed" form="arrhenius" A="6.75e13 cm3/(mol s)" b="0" Ta="37500 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.5e13 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.396440E+00 -0.581737E+00 -0.126653E+01 -0.410395E+01 -0.204206E+01</row>
      <row n="1e15 1/cm3">0 -0.395839E+00 -0.591364E+00 -0.124797E+01 -0.407669E+01 -0.208735E+01</row>
      <row n="1e16 1/cm3">0 -0.392703E+00 -0.608901E+00 -0.123576E+01 -0.402636E+01 -0.213415E+01</row>
      <row n="1e17 1/cm3">0 -0.387127E+00 -0.632066E+00 -0.123481E+01 -0.395858E+01 -0.217281E+01</row>
      <row n="1e18 1/cm3">0 -0.377852E+00 -0.663983E+00 -0.125081E+01 -0.386131E+01 -0.220371E+01</row>
      <row n="1e19 1/cm3">0 -0.368817E+00 -0.690900E+00 -0.127851E+01 -0.377195E+01 -0.221680E+01</row>
    </set>
  </reaction>

  <reaction id="7" equation="N + O = NO+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="9.03e9 cm3/(mol s)" b="0.5" Ta="32400 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.80e19 cm3/(mol s)" b="-1.0" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.308374E+00 0.831634E+00 0.276168E+00 -0.715691E+01 -0.310632E+00 -0.114489E+02</row>
      <row n="1e15 1/cm3">-0.283546E+00 0.654679E+00 0.483584E+00 -0.641636E+01 -0.179311E+01 -0.110019E+02</row>
      <row n="1e16 1/cm3">-0.237256E+00 0.423671E+00 0.557781E+00 -0.541270E+01 -0.306540E+01 -0.107689E+02</row>
      <row n="1e17 1/cm3">-0.180028E+00 0.185513E+00 0.496540E+00 -0.432931E+01 -0.397692E+01 -0.107328E+02</row>
      <row n="1e18 1/cm3">-0.110967E+00 -0.668014E-01 0.301396E+00 -0.309083E+01 -0.467007E+01 -0.108375E+02</row>
      <row n="1e19 1/cm3">-0.636990E-01 -0.218605E+00 0.847459E-01 -0.222625E+01 -0.498783E+01 -0.109694E+02</row>
    </set>
  </reaction>

  <reaction id="8" equation="O + e- = O+ + 2 e-">
    <set for="forward" name="printed" form="arrhenius" A="3.6e31 cm3/(mol s)" b="-2.91" Ta="158000 K"
         source="rp1232-ii" from="300 K" to="30000 K" uncertainty="+/- 1.2e31 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="2.2e40 cm6/(mol2 s)" b="-4.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K" uncertainty="+/- 0.7e40 cm6/(mol2 s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.454142E+00 0.169029E-01 -0.205312E+01 -0.105613E+02 -0.154030E+02 -0.215570E+02</row>
      <row n="1e15 1/cm3">-0.442619E+00 -0.930789E-01 -0.182913E+01 -0.103294E+02 -0.161706E+02 -0.213094E+02</row>
      <row n="1e16 1/cm3">-0.410741E+00 -0.261721E+00 -0.170184E+01 -0.984387E+01 -0.168396E+02 -0.212010E+02</row>
      <row n="1e17 1/cm3">-0.368429E+00 -0.445136E+00 -0.168076E+01 -0.923660E+01 -0.173180E+02 -0.212121E+02</row>
      <row n="1e18 1/cm3">-0.319211E+00 -0.634295E+00 -0.174946E+01 -0.852603E+01 -0.176715E+02 -0.213010E+02</row>
      <row n="1e19 1/cm3">-0.289041E+00 -0.737514E+00 -0.184624E+01 -0.805937E+01 -0.178217E+02 -0.213843E+02</row>
    </set>
  </reaction>

  <reaction id="9" equation="N + e- = N+ + 2 e-">
    <set for="forward" name="printed" form="arrhenius" A="1.1e32 cm3/(mol s)" b="-3.14" Ta="169000 K"
         source="rp1232-ii" from="300 K" to="30000 K" uncertainty="+/- 0.4e32 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="2.2e40 cm6/(mol2 s)" b="-4.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K" uncertainty="+/- 0.7e40 cm6/(mol2 s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.474396E+00 0.614580E-02 -0.229468E+01 -0.114334E+02 -0.157101E+02 -0.213937E+02</row>
      <row n="1e15 1/cm3">-0.474831E+00 -0.654883E-01 -0.202828E+01 -0.113511E+02 -0.165058E+02 -0.210712E+02</row>
      <row n="1e16 1/cm3">-0.453275E+00 -0.204988E+00 -0.185082E+01 -0.109883E+02 -0.172377E+02 -0.208889E+02</row>
      <row n="1e17 1/cm3">-0.417456E+00 -0.373700E+00 -0.178585E+01 -0.104515E+02 -0.177927E+02 -0.208436E+02</row>
      <row n="1e18 1/cm3">-0.370274E+00 -0.564285E+00 -0.182040E+01 -0.975050E+01 -0.182364E+02 -0.208947E+02</row>
      <row n="1e19 1/cm3">-0.337233E+00 -0.682777E+00 -0.190692E+01 -0.923376E+01 -0.184523E+02 -0.209704E+02</row>
    </set>
  </reaction>

  <reaction id="10" equation="2 O = O2+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="1.6e17 cm3/(mol s)" b="-0.98" Ta="80800 K"
         source="rp1232-ii" from="300 K" to="30000 K" uncertainty="+/- 0.4e17 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="8.02e21 cm3/(mol s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K" uncertainty="+/- 2.0e21 cm3/(mol s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.404633E+00 0.587134E+00 -0.944981E-01 -0.965358E+01 -0.601891E+01 -0.157055E+02</row>
      <row n="1e15 1/cm3">-0.374219E+00 0.395710E+00 0.797369E-01 -0.884526E+01 -0.744662E+01 -0.153164E+02</row>
      <row n="1e16 1/cm3">-0.322759E+00 0.153892E+00 0.114598E+00 -0.778383E+01 -0.864313E+01 -0.151418E+02</row>
      <row n="1e17 1/cm3">-0.262628E+00 -0.865210E-01 0.179512E-01 -0.667391E+01 -0.947258E+01 -0.151509E+02</row>
      <row n="1e18 1/cm3">-0.194432E+00 -0.327225E+00 -0.205459E+00 -0.545905E+01 -0.100727E+02 -0.152846E+02</row>
      <row n="1e19 1/cm3">-0.151657E+00 -0.457874E+00 -0.430084E+00 -0.466176E+01 -0.103232E+02 -0.154195E+02</row>
    </set>
  </reaction>

  <reaction id="11" equation="O + O2+ = O2 + O+">
    <set for="forward" name="printed" form="arrhenius" A="2.92e18 cm3/(mol s)" b="-1.11" Ta="28000 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="7.8e11 cm3/(mol s)" b="0.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.238630E+00 0.672246E+00 -0.312986E+00 -0.443140E+01 -0.566846E+00 -0.341823E+01</row>
      <row n="1e15 1/cm3">-0.227108E+00 0.562265E+00 -0.890019E-01 -0.419943E+01 -0.133444E+01 -0.317067E+01</row>
      <row n="1e16 1/cm3">-0.195230E+00 0.393622E+00 0.382875E-01 -0.371395E+01 -0.200352E+01 -0.306225E+01</row>
      <row n="1e17 1/cm3">-0.152918E+00 0.210208E+00 0.593682E-01 -0.310667E+01 -0.248187E+01 -0.307338E+01</row>
      <row n="1e18 1/cm3">-0.103699E+00 0.210489E-01 -0.933321E-02 -0.239611E+01 -0.283537E+01 -0.316226E+01</row>
      <row n="1e19 1/cm3">-0.735291E-01 -0.821705E-01 -0.106106E+00 -0.192945E+01 -0.298555E+01 -0.324557E+01</row>
    </set>
  </reaction>

  <reaction id="12" equation="N2 + N+ = N + N2+">
    <set for="forward" name="printed" form="arrhenius" A="2.02e11 cm3/(mol s)" b="0.81" Ta="13000 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="7.8e11 cm3/(mol s)" b="0.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.454093E+00 0.710863E+00 0.878489E+00 -0.551525E+01 -0.128042E-01</row>
      <row n="1e15 1/cm3">0 -0.381287E+00 0.446289E+00 0.792372E+00 -0.472167E+01 -0.334316E+00</row>
      <row n="1e16 1/cm3">0 -0.299935E+00 0.177941E+00 0.619510E+00 -0.388369E+01 -0.565230E+00</row>
      <row n="1e17 1/cm3">0 -0.227847E+00 -0.380430E-01 0.398254E+00 -0.315226E+01 -0.691244E+00</row>
      <row n="1e18 1/cm3">0 -0.164537E+00 -0.202432E+00 0.112950E+00 -0.247625E+01 -0.746487E+00</row>
      <row n="1e19 1/cm3">0 -0.135176E+00 -0.255223E+00 -0.112672E+00 -0.209774E+01 -0.745209E+00</row>
    </set>
  </reaction>

  <reaction id="13" equation="2 N = N2+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="1.4e13 cm3/(mol s)" b="0" Ta="67800 K" source="rp1232-ii"
         from="300 K" to="30000 K" uncertainty="+/- 0.3e13 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="1.5e22 cm3/(mol s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K" uncertainty="+/- 0.5e22 cm3/(mol s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.412910E+00 0.821758E+00 -0.287790E-01 -0.982394E+01 -0.355555E+01 -0.136596E+02</row>
      <row n="1e15 1/cm3">-0.393669E+00 0.659271E+00 0.211819E+00 -0.915117E+01 -0.509279E+01 -0.131548E+02</row>
      <row n="1e16 1/cm3">-0.352549E+00 0.439073E+00 0.325352E+00 -0.820528E+01 -0.644087E+01 -0.128633E+02</row>
      <row n="1e17 1/cm3">-0.298223E+00 0.203171E+00 0.299515E+00 -0.714841E+01 -0.743445E+01 -0.127819E+02</row>
      <row n="1e18 1/cm3">-0.228297E+00 -0.607538E-01 0.132638E+00 -0.588631E+01 -0.822061E+01 -0.128577E+02</row>
      <row n="1e19 1/cm3">-0.176536E+00 -0.233712E+00 -0.760369E-01 -0.495445E+01 -0.860561E+01 -0.129867E+02</row>
    </set>
  </reaction>

  <reaction id="14" equation="O2 + N2 = NO + NO+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="1.38e20 cm3/(mol s)" b="-1.84" Ta="141000 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.0e24 cm6/(mol2 s)" b="-2.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.231244E+00 -0.711962E+00 -0.192440E+01 -0.662339E+01 -0.158460E+02 -0.179580E+02</row>
      <row n="1e15 1/cm3">-0.231244E+00 -0.711962E+00 -0.192440E+01 -0.662339E+01 -0.158460E+02 -0.179580E+02</row>
      <row n="1e16 1/cm3">-0.231244E+00 -0.711962E+00 -0.192440E+01 -0.662339E+01 -0.158460E+02 -0.179580E+02</row>
      <row n="1e17 1/cm3">-0.231244E+00 -0.711962E+00 -0.192440E+01 -0.662339E+01 -0.158460E+02 -0.179580E+02</row>
      <row n="1e18 1/cm3">-0.231244E+00 -0.711962E+00 -0.192440E+01 -0.662339E+01 -0.158460E+02 -0.179580E+02</row>
      <row n="1e19 1/cm3">-0.231244E+00 -0.711962E+00 -0.192440E+01 -0.662339E+01 -0.158460E+02 -0.179580E+02</row>
    </set>
  </reaction>

  <reaction id="15" equation="NO + M = NO+ + e- + M" efficiencies="N2:1 O2:4" default-efficiency="0">
    <set for="forward" name="printed" form="arrhenius" A="2.2e15 cm3/(mol s)" b="-0.35" Ta="108000 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="2.2e26 cm6/(mol2 s)" b="-2.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.167618E+00 -0.576804E+00 -0.152748E+01 -0.480246E+01 -0.127771E+02 -0.174947E+02</row>
      <row n="1e15 1/cm3">-0.167618E+00 -0.576804E+00 -0.152748E+01 -0.480246E+01 -0.127771E+02 -0.174947E+02</row>
      <row n="1e16 1/cm3">-0.167618E+00 -0.576804E+00 -0.152748E+01 -0.480246E+01 -0.127771E+02 -0.174947E+02</row>
      <row n="1e17 1/cm3">-0.167618E+00 -0.576804E+00 -0.152748E+01 -0.480246E+01 -0.127771E+02 -0.174947E+02</row>
      <row n="1e18 1/cm3">-0.167618E+00 -0.576804E+00 -0.152748E+01 -0.480246E+01 -0.127771E+02 -0.174947E+02</row>
      <row n="1e19 1/cm3">-0.167618E+00 -0.576804E+00 -0.152748E+01 -0.480246E+01 -0.127771E+02 -0.174947E+02</row>
    </set>
  </reaction>

  <reaction id="16" equation="O + NO+ = NO + O+">
    <set for="forward" name="printed" form="arrhenius" A="3.63e15 cm3/(mol s)" b="-0.6" Ta="50800 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.5e13 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.287924E+00 0.589931E+00 -0.536001E+00 -0.579812E+01 -0.270809E+01 -0.414258E+01</row>
      <row n="1e15 1/cm3">-0.276402E+00 0.479949E+00 -0.312017E+00 -0.556615E+01 -0.347569E+01 -0.389502E+01</row>
      <row n="1e16 1/cm3">-0.244524E+00 0.311307E+00 -0.184728E+00 -0.508067E+01 -0.414477E+01 -0.378660E+01</row>
      <row n="1e17 1/cm3">-0.202212E+00 0.127893E+00 -0.163647E+00 -0.447339E+01 -0.462312E+01 -0.379773E+01</row>
      <row n="1e18 1/cm3">-0.152993E+00 -0.612664E-01 -0.232348E+00 -0.376282E+01 -0.497662E+01 -0.388661E+01</row>
      <row n="1e19 1/cm3">-0.122823E+00 -0.164486E+00 -0.329121E+00 -0.329617E+01 -0.512679E+01 -0.396992E+01</row>
    </set>
  </reaction>

  <reaction id="17" equation="N2 + O+ = O + N2+">
    <set for="forward" name="printed" form="arrhenius" A="3.4e19 cm3/(mol s)" b="-2.0" Ta="23000 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="2.48e19 cm3/(mol s)" b="-2.2" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.510046E+00 0.404235E+00 0.218493E+00 -0.562846E+01 0.209226E+00</row>
      <row n="1e15 1/cm3">0 -0.431146E+00 0.131669E+00 0.880469E-01 -0.480413E+01 -0.643024E-01</row>
      <row n="1e16 1/cm3">0 -0.348496E+00 -0.130027E+00 -0.116570E+00 -0.397810E+01 -0.244581E+00</row>
      <row n="1e17 1/cm3">0 -0.279222E+00 -0.329509E+00 -0.351046E+00 -0.329143E+01 -0.328820E+00</row>
      <row n="1e18 1/cm3">0 -0.222833E+00 -0.468329E+00 -0.627963E+00 -0.269560E+01 -0.350877E+00</row>
      <row n="1e19 1/cm3">0 -0.200998E+00 -0.498762E+00 -0.828803E+00 -0.239688E+01 -0.335574E+00</row>
    </set>
  </reaction>

  <reaction id="18" equation="N + NO+ = NO + N+">
    <set for="forward" name="printed" form="arrhenius" A="1.0e19 cm3/(mol s)" b="-0.93" Ta="61000 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="4.8e14 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.306778E+00 0.582950E+00 -0.767203E+00 -0.663096E+01 -0.293297E+01 -0.389893E+01</row>
      <row n="1e15 1/cm3">-0.307212E+00 0.511315E+00 -0.500797E+00 -0.654867E+01 -0.372868E+01 -0.357644E+01</row>
      <row n="1e16 1/cm3">-0.285656E+00 0.371815E+00 -0.323335E+00 -0.618588E+01 -0.446054E+01 -0.339411E+01</row>
      <row n="1e17 1/cm3">-0.249838E+00 0.203103E+00 -0.258375E+00 -0.564904E+01 -0.501561E+01 -0.334883E+01</row>
      <row n="1e18 1/cm3">-0.202656E+00 0.125187E-01 -0.292918E+00 -0.494803E+01 -0.545932E+01 -0.339994E+01</row>
      <row n="1e19 1/cm3">-0.169615E+00 -0.105973E+00 -0.379439E+00 -0.443130E+01 -0.567515E+01 -0.347569E+01</row>
    </set>
  </reaction>

  <reaction id="19" equation="O2 + NO+ = NO + O2+">
    <set for="forward" name="printed" form="arrhenius" A="1.8e15 cm3/(mol s)" b="0.17" Ta="33000 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.8e13 cm3/(mol s)" b="0.5" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.311598E+00 -0.638297E+00 -0.127561E+01 -0.285932E+01 -0.190026E+01</row>
      <row n="1e15 1/cm3">0 -0.311598E+00 -0.638297E+00 -0.127561E+01 -0.285932E+01 -0.190026E+01</row>
      <row n="1e16 1/cm3">0 -0.311598E+00 -0.638297E+00 -0.127561E+01 -0.285932E+01 -0.190026E+01</row>
      <row n="1e17 1/cm3">0 -0.311598E+00 -0.638297E+00 -0.127561E+01 -0.285932E+01 -0.190026E+01</row>
      <row n="1e18 1/cm3">0 -0.311598E+00 -0.638297E+00 -0.127561E+01 -0.285932E+01 -0.190026E+01</row>
      <row n="1e19 1/cm3">0 -0.311598E+00 -0.638297E+00 -0.127561E+01 -0.285932E+01 -0.190026E+01</row>
    </set>
  </reaction>

  <reaction id="20" equation="O + NO+ = O2 + N+">
    <set for="forward" name="printed" form="arrhenius" A="1.34e13 cm3/(mol s)" b="0.31" Ta="77270 K"
         source="rp1232-ii" from="300 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.0e14 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="300 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.337408E+00 0.464795E+00 -0.793976E+00 -0.730306E+01 -0.554075E+01 -0.649398E+01</row>
      <row n="1e15 1/cm3">-0.332256E+00 0.378693E+00 -0.560752E+00 -0.715299E+01 -0.628170E+01 -0.622937E+01</row>
      <row n="1e16 1/cm3">-0.305530E+00 0.228382E+00 -0.422626E+00 -0.673244E+01 -0.693777E+01 -0.610550E+01</row>
      <row n="1e17 1/cm3">-0.266808E+00 0.574151E-01 -0.393071E+00 -0.616907E+01 -0.741078E+01 -0.610542E+01</row>
      <row n="1e18 1/cm3">-0.220492E+00 -0.121559E+00 -0.455881E+00 -0.549169E+01 -0.776148E+01 -0.618548E+01</row>
      <row n="1e19 1/cm3">-0.191944E+00 -0.218897E+00 -0.550376E+00 -0.504223E+01 -0.791007E+01 -0.626419E+01</row>
    </set>
  </reaction>
</case>
