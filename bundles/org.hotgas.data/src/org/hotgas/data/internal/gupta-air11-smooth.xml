<?xml version="1.0" encoding="UTF-8"?>
<!-- Derived from gupta-air11.xml; do not edit. See docs/built-in-air.md. -->
<case version="1" name="gupta-air11-smooth">
  <description>
    Air of 11 species, 200-30000 K: the model of Gupta, Yos, Thompson and Lee (NASA RP-1232, 1990) made
    consistent. cp, h, s and the collision integrals are continuous, the transport properties come from the
    collision integrals, and the backward rates from the Gibbs energies. A program derives this case from
    gupta-air11, whose tables are model-transcribed; each source says what it changes.
  </description>
  <standard-state pressure="1 atm" enthalpy-zero="298.15 K"/>
  <source id="rp1232-ii">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table II, with the efficiencies of table I;
    model-transcribed. The report gives the rates no range, so theirs is that of the gas.
  </source>
  <source id="rp1232-iii">Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table III; model-transcribed.</source>
  <source id="vibration">
    theta is hc/k times the ground state's omega_e (for CO2, its bending mode) in
    tables 7 and 10 of D. O. Allison's thesis, Virginia Polytechnic Institute (1965); model-transcribed.
    sigma is that of Park, J. Thermophys. Heat Transfer 7, 385 (1993), for air, as Mutation++ quotes it; for other
    molecules it is borrowed. The preferential share of 0.3 is a customary choice, not a measurement.
  </source>
  <source id="park-relaxation">Park, J. Thermophys. Heat Transfer 7, 385 (1993), as Mutation++ quotes it; model-transcribed.</source>
  <source id="rp1232-iv-smooth">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), tables IV and B1; model-transcribed.
    Our changes: each step in cp is spread over the range above it; h and s are integrals of that cp, from
    h(298.15 K) of table B1 and s(300 K) of table IV; cp is held constant below 300 K and above 30000 K.
  </source>
  <source id="rp1232-q">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), tables VIII (omega11) and IX (omega22); model-transcribed.
    The fits end at 1000 K, and are extrapolated below it.
  </source>
  <source id="rp1232-q-cold">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), tables VIII (omega11) and IX (omega22); model-transcribed.
    Below 1000 K, a u + b u^2 with u = ln(1000 K/T) is added to ln Q: our own extension.
  </source>
  <source id="rp1232-q-held">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), tables VIII (omega11) and IX (omega22); model-transcribed.
    Our changes: an upper range is shifted to meet the lower, and Q is held constant below 1000 K and above 30000 K.
  </source>
  <source id="rp1232-bstar">
    Gupta, Yos, Thompson and Lee, NASA RP-1232 (1990), table X; model-transcribed.
    The fits end at 1000 K, and are extrapolated below it.
  </source>
  <model slot="mixing" id="yos"/>
  <model slot="backward" id="gibbs"/>
  <composition X="N2:0.79 O2:0.21"/>
  <species name="N2" elements="N:2" molar-mass="28.0134 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">3.502632403 0 0 0 0 -1044.3098509544498 3.0760097182222736</row>
      <row from="300 K" to="1000 K">3.6748 -0.0012081 2.324e-6 -6.3218e-10 -2.2577e-13 -1061.1217413344498 2.3580000000000005</row>
      <row from="1000 K" to="6000 K">3.1547419455999997 0.0010522053696 -3.142963424e-7 4.21605936e-11 -2.0615664e-15 -1005.1110927211162 4.72856926599211</row>
      <row from="6000 K" to="15000 K">3.2353950617283944 8.829713168724282e-4 -2.007121316872428e-7 1.820165029721079e-11 -5.022675049535132e-16 -1283.2040231863066 4.217645892085596</row>
      <row from="15000 K" to="25000 K">9.710209765624944 -0.002584401562499991 3.3089609374999944e-7 -1.4333562499999986e-11 2.0351562499999985e-16 -1802.2551661257894 -38.16869833288905</row>
      <row from="25000 K" to="30000 K">23.611199999940123 -0.0015035399999920162 6.233199999960081e-8 -1.4763999999911293e-12 1.4169999999926076e-17 -174091.52925430879 -170.50776250919077</row>
      <row from="30000 K" to="100000 K">6.2187000000000054 0 0 0 0 1973.670745331794 -18.68427835942751</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3392.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="O2" elements="O:2" molar-mass="31.9988 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">3.52771568 0 0 0 0 -1051.788429992 4.562208931738422</row>
      <row from="300 K" to="1000 K">3.6146 -0.0018598 7.0814e-6 -6.807e-9 2.1628e-12 -1045.162271792 4.3628</row>
      <row from="1000 K" to="6000 K">3.607247043839999 7.43898637440001e-4 -1.8526215936000023e-7 2.7684351040000024e-11 -1.567872960000001e-15 -1193.235427733332 3.706088715197037</row>
      <row from="6000 K" to="15000 K">3.875722098765434 3.2088077366255086e-4 -8.79117736625509e-9 -8.055921170553294e-13 2.9738535284255485e-17 -1149.5387274216373 2.2657653049598423</row>
      <row from="15000 K" to="25000 K">3.421997851562446 5.341923437500087e-4 -3.974414062500051e-8 1.0259637500000137e-12 -9.037437500000137e-18 -810.671063937596 5.34148227807195</row>
      <row from="25000 K" to="30000 K">9.759575000004258 -3.7855000000056776e-4 9.144500000028388e-9 -1.1915000000063084e-13 7.366000000052559e-19 -35908.85628531754 -46.28632693297036</row>
      <row from="30000 K" to="100000 K">4.012721 0 0 0 0 27901.764714708 4.793055400698968</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2273.8 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="N" elements="N:1" molar-mass="14.0067 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">2.5000836899 0 0 0 0 56104.82040581238 4.18023784066151</row>
      <row from="300 K" to="1000 K">2.5031 -2.18e-5 5.4205e-8 -5.6476e-11 2.0999e-14 56104.512826168386 4.1676</row>
      <row from="1000 K" to="6000 K">2.47084963072 7.66915795200002e-5 -6.492339488000006e-8 1.8593488320000007e-11 -1.1833036800000002e-15 56112.89595930439 4.331972689709708</row>
      <row from="6000 K" to="15000 K">2.6934197530864235 -3.763452674897128e-4 1.3234452674897127e-7 -1.184531229995428e-11 3.358218716659047e-16 56228.475456909124 3.2625160863058085</row>
      <row from="15000 K" to="25000 K">-3.594210937500418 0.002305393750000067 -2.66415625000004e-7 1.2798750000000108e-11 -2.0523750000000105e-16 67724.44565367041 47.480794132208246</row>
      <row from="25000 K" to="30000 K">-43.4479999999397 0.00397659999999196 -7.0239999999598e-8 -8.693000000089349e-13 2.2672000000074453e-17 409703.9378408068 396.91134830310347</row>
      <row from="30000 K" to="100000 K">7.527219999999957 0 0 0 0 -28089.99215883063 -44.132401542328196</row>
    </set>
  </species>
  <species name="O" elements="O:1" molar-mass="15.9994 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">2.6247810495 0 0 0 0 29185.654408543574 4.403999475366438</row>
      <row from="300 K" to="1000 K">2.8236 -8.9478e-4 8.306e-7 -1.6837e-10 -7.3205e-14 29159.174950273577 3.502700000000001</row>
      <row from="1000 K" to="6000 K">2.546837159936 -3.0709106623999947e-5 -2.3132733440000132e-9 4.463374816000002e-12 -4.3315478400000005e-16 29223.77738868371 4.891091626531516</row>
      <row from="6000 K" to="15000 K">2.573687037037037 -6.690320987654325e-5 2.7748320987654327e-8 -2.83081426611797e-12 9.43469044352995e-17 29092.6838294958 4.687837713108351</row>
      <row from="15000 K" to="25000 K">-0.8003300687498495 0.001371486874999976 -1.6912921249999855e-7 8.24037899999996e-12 -1.2826378999999963e-16 33060.49048435617 28.06692531010947</row>
      <row from="25000 K" to="30000 K">29.82591839998692 -0.005717689119998257 3.8771945599991283e-7 -1.0146176799998063e-11 9.154463999998386e-17 -51232.95456764751 -204.56195959277844</row>
      <row from="30000 K" to="100000 K">7.44713999999999 0 0 0 0 -73048.45416772645 -43.69491246423692</row>
    </set>
  </species>
  <species name="NO" elements="N:1 O:1" molar-mass="30.0061 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">3.5001505149999996 0 0 0 0 9815.907656856116 5.4349241544328315</row>
      <row from="300 K" to="1000 K">3.5887 -0.0012479 3.9786e-6 -2.8651e-9 6.3015e-13 9815.186485956116 5.149699999999999</row>
      <row from="1000 K" to="6000 K">3.21404032384 0.0012642731174399998 -4.6447327935999997e-7 7.483403104e-11 -4.22419296e-15 9806.67536068145 6.625736415949309</row>
      <row from="6000 K" to="15000 K">3.709654320987643 2.726621810699618e-4 -2.5211218106996183e-8 1.840331915866497e-12 -5.192719859777495e-17 10216.370626326508 4.260815884253439</row>
      <row from="15000 K" to="25000 K">4.836515234374993 -1.389844374999988e-4 3.291290624999993e-8 -1.698837499999998e-12 2.5398374999999982e-17 7282.85304241447 -3.9362103715991736</row>
      <row from="25000 K" to="30000 K">5.382125000007971 1.8223999999893717e-4 -1.110649999994686e-8 1.5584999999881904e-13 -3.1319999999015927e-19 -8376.193181591661 -10.884880412255328</row>
      <row from="30000 K" to="100000 K">4.807732999999997 0 0 0 0 20942.539818456222 -3.154998475536935</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2739.5 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="NO+" elements="N:1 O:1" charge="1" molar-mass="30.00555142 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">3.495569963 0 0 0 0 118049.73061334944 3.912471337907572</row>
      <row from="300 K" to="1000 K">3.5294 -3.0342e-4 3.8544e-7 1.0519e-9 -7.2777e-13 118047.99014096944 3.7851999999999997</row>
      <row from="1000 K" to="6000 K">3.1693825638399997 0.00102796495744 -2.9793623936e-7 3.777347104e-11 -1.63475296e-15 118078.41176102811 5.4389238719598545</row>
      <row from="6000 K" to="15000 K">2.4968592592592476 0.0014309975308642005 -3.449897530864201e-7 3.400443347050756e-11 -1.0465072245084592e-15 118553.14665985835 9.799097171909715</row>
      <row from="15000 K" to="25000 K">-1.0312203124994825 -2.032687500000828e-4 1.6609812500000496e-7 -9.949750000000132e-12 1.6618750000000133e-16 152472.55725013354 44.84132077770333</row>
      <row from="25000 K" to="30000 K">49.86785000001377 -0.004707980000001836 2.043090000000918e-7 -4.214100000002041e-12 3.362400000001701e-17 -212505.89327077952 -386.8454277799919</row>
      <row from="30000 K" to="100000 K">5.961289999999977 0 0 0 0 134938.2967293035 -14.633169248140142</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3420.1 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="e-" charge="-1" molar-mass="5.4858e-4 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">2.5 0 0 0 0 -745.375 -11.734</row>
      <row from="300 K" to="1000 K">2.5 0 0 0 0 -745.375 -11.734</row>
      <row from="1000 K" to="6000 K">2.5 0 0 0 0 -745.375 -11.734</row>
      <row from="6000 K" to="15000 K">2.5 0 0 0 0 -745.375 -11.734</row>
      <row from="15000 K" to="25000 K">2.5 0 0 0 0 -745.375 -11.734</row>
      <row from="25000 K" to="30000 K">2.5 0 0 0 0 -745.375 -11.734</row>
      <row from="30000 K" to="100000 K">2.5 0 0 0 0 -745.375 -11.734</row>
    </set>
  </species>
  <species name="N+" elements="N:1" charge="1" molar-mass="14.00615142 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">2.65193258607 0 0 0 0 225577.60124854805 3.993402699009197</row>
      <row from="300 K" to="1000 K">2.727 -2.82e-4 1.105e-7 -1.551e-11 7.847e-16 225566.80755075486 3.6450000000000014</row>
      <row from="1000 K" to="6000 K">2.727 -2.82e-4 1.105e-7 -1.551e-11 7.847e-16 225566.80755075486 3.645000000000003</row>
      <row from="6000 K" to="15000 K">2.4093574074074033 2.0179691358025765e-5 9.079530864197423e-9 -9.957569272976632e-13 2.900928212162772e-17 225808.33788853267 5.6206450065733335</row>
      <row from="15000 K" to="25000 K">2.135404687499983 1.2352625000000274e-4 -8.283375000000165e-9 2.525500000000044e-13 -2.252500000000044e-18 226773.40854825493 7.649361238802669</row>
      <row from="25000 K" to="30000 K">1.0338500000000508 2.8387999999999325e-4 -1.6728599999999664e-8 4.3903999999999254e-13 -3.6423999999999376e-18 232690.01011075458 16.59911860087342</row>
      <row from="30000 K" to="100000 K">3.3982459999999994 0 0 0 0 210150.26611075486 -3.5730238341428766</row>
    </set>
  </species>
  <species name="O+" elements="O:1" charge="1" molar-mass="15.99885142 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">2.5000152334 0 0 0 0 187936.2813239905 4.380106654888065</row>
      <row from="300 K" to="1000 K">2.4985 1.1411e-5 -2.9761e-8 3.2247e-11 -1.2376e-14 187936.4309625715 4.3864</row>
      <row from="1000 K" to="6000 K">2.506143721216 -1.4559814144000293e-5 1.2469953536000072e-8 -4.688461504000008e-12 6.556008960000004e-16 187934.3232091123 4.347508302072441</row>
      <row from="6000 K" to="15000 K">3.239048148148149 -4.894795061728397e-4 9.942795061728397e-8 -6.19768669410151e-12 1.2482811156835852e-16 187138.92211012705 -0.46349576849923935</row>
      <row from="15000 K" to="25000 K">1.1737222656250355 4.254084374999943e-4 -2.273590624999966e-8 3.593174999999909e-13 3.636250000000907e-19 188544.21522644634 13.615014853070054</row>
      <row from="25000 K" to="30000 K">7.839775000000488 -4.4002000000006506e-4 1.691450000000325e-8 -3.4891000000007227e-13 3.574400000000602e-18 148718.54790873523 -41.269550472647566</row>
      <row from="30000 K" to="100000 K">3.336919 0 0 0 0 184743.03690873814 -2.855270130945442</row>
    </set>
  </species>
  <species name="N2+" elements="N:2" charge="1" molar-mass="28.01285142 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">3.494934974 0 0 0 0 180509.0252136531 3.8488054625203603</row>
      <row from="300 K" to="1000 K">3.5498 -6.081e-4 1.469e-6 -6.5091e-11 -3.5649e-13 180507.0142692681 3.653500000000001</row>
      <row from="1000 K" to="6000 K">3.498088 3.851079999999999e-4 1.4404800000000002e-7 -4.0662e-11 2.537e-15 180425.8602859348 3.5820820909867237</row>
      <row from="6000 K" to="15000 K">3.6440493827160587 7.919534979423843e-4 -1.2050534979423844e-7 7.771682213077265e-12 -1.8274470355128774e-16 179811.94813778662 2.027148362630257</row>
      <row from="15000 K" to="25000 K">5.088057421874902 7.766281250001563e-5 -4.661687500009387e-10 -3.52737499999975e-13 8.49387499999975e-18 177245.7788640603 -7.928590722018235</row>
      <row from="25000 K" to="30000 K">9.894699999998231 -4.2476999999976396e-4 1.2725999999988199e-8 -2.0969999999973778e-13 1.5155999999978143e-18 145041.69357761205 -48.228934191809394</row>
      <row from="30000 K" to="100000 K">4.170736000000002 0 0 0 0 205049.67957760138 2.1823487154081818</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3175.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>
  <species name="O2+" elements="O:2" charge="1" molar-mass="31.99825142 g/mol">
    <set for="thermo" name="consistent" form="nasa7" source="rp1232-iv-smooth" from="200 K" to="30000 K">
      <row from="200 K" to="300 K">3.5615486148 0 0 0 0 139763.6075105935 4.443202479777753</row>
      <row from="300 K" to="1000 K">3.243 0.001174 -3.9e-7 5.437e-11 -2.392e-15 139809.7431582955 5.925000000000001</row>
      <row from="1000 K" to="6000 K">3.243 0.001174 -3.9e-7 5.437e-11 -2.392e-15 139809.7431582955 5.925000000000001</row>
      <row from="6000 K" to="15000 K">5.408703703703695 -9.259209876543188e-4 2.1049209876543187e-7 -1.328409327846364e-11 2.54134887974394e-16 139183.3248471844 -7.111156150129922</row>
      <row from="15000 K" to="25000 K">0.4747372265625179 0.0015466148437499971 -1.1382289062499984e-7 3.0180437499999952e-12 -2.6416437499999957e-17 136171.71482548292 24.941128130689215</row>
      <row from="25000 K" to="30000 K">30.822179999981046 -0.0028057239999974733 1.1780519999987366e-7 -2.337659999997192e-12 1.8066999999976603e-17 -32668.54070825735 -222.40133233630365</row>
      <row from="30000 K" to="100000 K">4.192590000000003 0 0 0 0 178319.6292916289 3.5820978459070716</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2699.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration" from="200 K" to="30000 K"/>
  </species>
  <pair species="N2 N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.1108 -1.6086922880716414 9.320871845903763</row>
      <row from="1000 K" to="30000 K">-0.0112 -0.1182 4.8464</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.1017 -1.4221922880716413 8.564471845903764</row>
      <row from="1000 K" to="30000 K">-0.0203 0.0683 4.09</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>-0.0073 0.1444 -0.5625</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="N2">221 0.029</row>
    </set>
  </pair>
  <pair species="O2 N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.08950000000000001 -1.3920094358831414 8.702090241218023</row>
      <row from="1000 K" to="30000 K">-0.0465 0.5729 1.6185</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.08020000000000001 -1.2059094358831413 7.979090241218024</row>
      <row from="1000 K" to="30000 K">-0.0558 0.759 0.8955</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>-0.0019 0.0602 -0.2175</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">134 0.0295</row>
      <row molecule="N2">229 0.0295</row>
    </set>
  </pair>
  <pair species="O2 O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.08199999999999999 -1.3096077986296057 8.445438778429658</row>
      <row from="1000 K" to="30000 K">-0.041 0.4977 1.8302</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.0745 -1.1598077986296058 7.875938778429657</row>
      <row from="1000 K" to="30000 K">-0.0485 0.6475 1.2607</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>1e-4 0.0181 -0.0306</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">138 0.03</row>
    </set>
  </pair>
  <pair species="N N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0194 0.0119 4.1055</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.019 0.0239 4.1782</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0043 -0.0494 0.285</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="N2">180 0.0262</row>
    </set>
  </pair>
  <pair species="N O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0179 0.0152 3.9996</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0203 0.073 3.8818</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0033 -0.0366 0.2332</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="N N">
    <note>omega11 is for the exchange of excitation, and so is the diffusion coefficient that goes with it.</note>
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0033 -0.0572 5.0452</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0118 -0.096 4.3252</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>2e-4 2e-4 0.0537</row>
    </set>
  </pair>
  <pair species="O N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0139 -0.0825 4.5785</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0169 -0.0143 4.4195</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0042 -0.0471 0.2747</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="N2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="O O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0226 0.13 3.3363</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0247 0.1783 3.2517</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0024 -0.0245 0.1808</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="O2">47.7 0.059</row>
    </set>
  </pair>
  <pair species="O N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>0.0048 -0.4195 5.7774</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>0.0065 -0.4467 6.0426</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0147 -0.2628 1.2943</row>
    </set>
  </pair>
  <pair species="O O">
    <note>omega11 is for the exchange of excitation, and so is the diffusion coefficient that goes with it.</note>
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0034 -0.0572 4.9901</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0207 0.078 3.5658</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>2e-4 0 0.0549</row>
    </set>
  </pair>
  <pair species="NO N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.10690000000000001 -1.7325094358831414 10.291790241218024</row>
      <row from="1000 K" to="30000 K">-0.0291 0.2324 3.2082</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.0975 -1.5423094358831415 9.534290241218024</row>
      <row from="1000 K" to="30000 K">-0.0385 0.4226 2.4507</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>-0.0045 0.101 -0.3872</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
      <row molecule="N2">225 0.0293</row>
    </set>
  </pair>
  <pair species="NO O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.0922 -1.4297094358831415 8.808790241218023</row>
      <row from="1000 K" to="30000 K">-0.0438 0.5352 1.7252</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.08380000000000001 -1.2604094358831412 8.157390241218023</row>
      <row from="1000 K" to="30000 K">-0.0522 0.7045 1.0738</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>-0.001 0.041 -0.1312</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
      <row molecule="O2">136 0.0298</row>
    </set>
  </pair>
  <pair species="NO N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0185 0.0118 4.059</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0196 0.0478 4.0321</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0038 -0.0425 0.2574</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0179 0.0152 3.9996</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0203 0.073 3.8818</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.0033 -0.0366 0.2332</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.09960000000000001 -1.5824094358831413 9.555390241218024</row>
      <row from="1000 K" to="30000 K">-0.0364 0.3825 2.4718</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-cold" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.0907 -1.4025094358831414 8.850490241218024</row>
      <row from="1000 K" to="30000 K">-0.0453 0.5624 1.7669</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>-0.0027 0.07 -0.2553</row>
    </set>
    <set for="relaxation" name="park" form="millikan-white" source="park-relaxation" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO+ N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="NO+ O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="NO+ N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="NO+ O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="NO+ NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0047 -0.0551 4.8737</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>3e-4 -6e-4 0.0632</row>
    </set>
  </pair>
  <pair species="NO+ NO+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="e- N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">1.6162464451187049</row>
      <row from="1000 K" to="30000 K">0.1147 -2.8945 24.508 -67.3691</row>
      <row from="30000 K" to="100000 K">3.3340502257645284</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">1.6162464451187049</row>
      <row from="1000 K" to="30000 K">0.1147 -2.8945 24.508 -67.3691</row>
      <row from="30000 K" to="100000 K">3.3340502257645284</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0</row>
    </set>
  </pair>
  <pair species="e- O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.9820792418289379</row>
      <row from="1000 K" to="9000 K">0.0241 -0.3467 1.3887 -0.011</row>
      <row from="9000 K" to="30000 K">0.0025 -0.0742 0.7235 -0.24092618135179067</row>
      <row from="30000 K" to="100000 K">2.070979902286286</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.9820792418289379</row>
      <row from="1000 K" to="9000 K">0.0241 -0.3467 1.3887 -0.011</row>
      <row from="9000 K" to="30000 K">0.0025 -0.0742 0.7235 -0.24092618135179067</row>
      <row from="30000 K" to="100000 K">2.070979902286286</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0</row>
    </set>
  </pair>
  <pair species="e- N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row>1.6094</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row>1.6094</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0</row>
    </set>
  </pair>
  <pair species="e- O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.007711161914457865</row>
      <row from="1000 K" to="9000 K">0.0164 -0.2431 1.1231 -1.5561</row>
      <row from="9000 K" to="30000 K">-0.2027 5.6428 -51.5646 155.5979762551139</row>
      <row from="30000 K" to="100000 K">1.6329014732214944</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">0.007711161914457865</row>
      <row from="1000 K" to="9000 K">0.0164 -0.2431 1.1231 -1.5561</row>
      <row from="9000 K" to="30000 K">-0.2027 5.6428 -51.5646 155.5979762551139</row>
      <row from="30000 K" to="100000 K">1.6329014732214944</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0</row>
    </set>
  </pair>
  <pair species="e- NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">1.3047557823468452</row>
      <row from="1000 K" to="8000 K">-0.2202 5.2265 -40.5659 104.7126</row>
      <row from="8000 K" to="30000 K">-0.2871 8.3757 -81.3787 265.7075645889985</row>
      <row from="30000 K" to="100000 K">2.3610847392524192</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q-held" from="200 K"
         to="30000 K">
      <row from="200 K" to="1000 K">1.3047557823468452</row>
      <row from="1000 K" to="8000 K">-0.2202 5.2265 -40.5659 104.7126</row>
      <row from="8000 K" to="30000 K">-0.2871 8.3757 -81.3787 265.7075645889985</row>
      <row from="30000 K" to="100000 K">2.3610847392524192</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0</row>
    </set>
  </pair>
  <pair species="e- NO+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3061</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="e- e-">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3061</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N+ N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N+ O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N+ N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0033 -0.0572 5.0452</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4146 6.9078</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>2e-4 2e-4 0.0537</row>
    </set>
  </pair>
  <pair species="N+ O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N+ NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N+ NO+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N+ e-">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3061</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N+ N+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O+ N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O+ O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O+ N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O+ O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.0034 -0.0572 4.9901</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4235 6.7787</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>2e-4 0 0.0549</row>
    </set>
  </pair>
  <pair species="O+ NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O+ NO+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O+ e-">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3061</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O+ N+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O+ O+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N2+ N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N2+ O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N2+ N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N2+ O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N2+ NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="N2+ NO+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N2+ e-">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3061</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N2+ N+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N2+ O+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="N2+ N2+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O2+ N2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O2+ O2">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O2+ N">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O2+ O">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O2+ NO">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.8543</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" source="rp1232-q" from="200 K"
         to="30000 K">
      <row>-0.4 6.776</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.1933</row>
    </set>
  </pair>
  <pair species="O2+ NO+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O2+ e-">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3061</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O2+ N+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O2+ O+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O2+ N2+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <pair species="O2+ O2+">
    <set for="omega11" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 23.8237</row>
    </set>
    <set for="omega22" name="consistent" form="log-polynomial" unit="angstrom2" ln-lambda="times" source="rp1232-q"
         from="200 K" to="30000 K">
      <row>-2 24.3602</row>
    </set>
    <set for="bstar" name="consistent" form="log-polynomial" source="rp1232-bstar" from="200 K" to="30000 K">
      <row>0.4463</row>
    </set>
  </pair>
  <reaction id="1" equation="O2 + M = 2 O + M" efficiencies="N2:2 O2:9 N:1 O:25 NO:1" default-efficiency="0"
            forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="3.61e18 cm3/(mol s)" b="-1.0" Ta="59400 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="3.01e15 cm6/(mol2 s)" b="-0.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -0.828621 -1.05568 1.51416 -10.7091 -3.07176</row>
      <row n="1e15 1/cm3">0 -0.719241 -1.35815 0.973802 -9.13167 -3.52942</row>
      <row n="1e16 1/cm3">0 -0.616239 -1.60998 0.365775 -7.6818 -3.82001</row>
      <row n="1e17 1/cm3">0 -0.538034 -1.76687 -0.214344 -6.55629 -3.94645</row>
      <row n="1e18 1/cm3">0 -0.48129 -1.83099 -0.828353 -5.62039 -3.96649</row>
      <row n="1e19 1/cm3">0 -0.466031 -1.78672 -1.24877 -5.15926 -3.92801</row>
    </set>
  </reaction>
  <reaction id="2" equation="N2 + M = 2 N + M" efficiencies="N2:2.5 O2:1 O:1 NO:1" default-efficiency="0"
            forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="1.92e17 cm3/(mol s)" b="-0.5" Ta="113100 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.09e16 cm6/(mol2 s)" b="-0.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -1.42518 -1.79191 -0.152245 -17.2635 -7.7706</row>
      <row n="1e15 1/cm3">0 -1.3146 -2.11364 -0.655486 -15.6315 -8.31884</row>
      <row n="1e16 1/cm3">0 -1.20533 -2.40055 -1.23908 -14.081 -8.70302</row>
      <row n="1e17 1/cm3">0 -1.11597 -2.60376 -1.8173 -12.8199 -8.90679</row>
      <row n="1e18 1/cm3">0 -1.04068 -2.73172 -2.4633 -11.6894 -8.98864</row>
      <row n="1e19 1/cm3">0 -1.00734 -2.74128 -2.93912 -11.0496 -8.97632</row>
    </set>
  </reaction>
  <reaction id="3" equation="N2 + N = 3 N" forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="4.15e22 cm3/(mol s)" b="-1.5" Ta="113100 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="2.32e21 cm6/(mol2 s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -1.42518 -1.79191 -0.152245 -17.2635 -7.7706</row>
      <row n="1e15 1/cm3">0 -1.3146 -2.11364 -0.655486 -15.6315 -8.31884</row>
      <row n="1e16 1/cm3">0 -1.20533 -2.40055 -1.23908 -14.081 -8.70302</row>
      <row n="1e17 1/cm3">0 -1.11597 -2.60376 -1.8173 -12.8199 -8.90679</row>
      <row n="1e18 1/cm3">0 -1.04068 -2.73172 -2.4633 -11.6894 -8.98864</row>
      <row n="1e19 1/cm3">0 -1.00734 -2.74128 -2.93912 -11.0496 -8.97632</row>
    </set>
  </reaction>
  <reaction id="4" equation="NO + M = N + O + M" efficiencies="N2:1 O2:1 N:20 O:20 NO:20" default-efficiency="0"
            forward-q="0.5">
    <set for="forward" name="printed" form="arrhenius" A="3.97e20 cm3/(mol s)" b="-1.5" Ta="75600 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.01e20 cm6/(mol2 s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">0 -1.02874 -1.21018 1.11429 -13.1595 -5.72854</row>
      <row n="1e15 1/cm3">0 -0.91876 -1.52228 0.592488 -11.5548 -6.2315</row>
      <row n="1e16 1/cm3">0 -0.812622 -1.79165 -0.0033237 -10.0546 -6.56888</row>
      <row n="1e17 1/cm3">0 -0.728842 -1.9717 -0.582492 -8.86131 -6.73398</row>
      <row n="1e18 1/cm3">0 -0.662823 -2.06774 -1.2125 -7.82813 -6.78492</row>
      <row n="1e19 1/cm3">0 -0.638527 -2.05038 -1.66061 -7.27765 -6.75953</row>
    </set>
  </reaction>
  <reaction id="5" equation="NO + O = O2 + N">
    <set for="forward" name="printed" form="arrhenius" A="3.18e9 cm3/(mol s)" b="1.0" Ta="19700 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="9.63e11 cm3/(mol s)" b="0.5" Ta="3600 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.233168 -0.225679 -0.517639 -2.78006 -3.02215</row>
      <row n="1e15 1/cm3">0 -0.232567 -0.235307 -0.499081 -2.7528 -3.06745</row>
      <row n="1e16 1/cm3">0 -0.22943 -0.252843 -0.486866 -2.70247 -3.11424</row>
      <row n="1e17 1/cm3">0 -0.223855 -0.276009 -0.485915 -2.63469 -3.15291</row>
      <row n="1e18 1/cm3">0 -0.21458 -0.307925 -0.501912 -2.53742 -3.18381</row>
      <row n="1e19 1/cm3">0 -0.205544 -0.334842 -0.529614 -2.44806 -3.19689</row>
    </set>
  </reaction>
  <reaction id="6" equation="N2 + O = NO + N">
    <set for="forward" name="printed" form="arrhenius" A="6.75e13 cm3/(mol s)" b="0" Ta="37500 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.5e13 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.39644 -0.581737 -1.26653 -4.10395 -2.04206</row>
      <row n="1e15 1/cm3">0 -0.395839 -0.591364 -1.24797 -4.07669 -2.08735</row>
      <row n="1e16 1/cm3">0 -0.392703 -0.608901 -1.23576 -4.02636 -2.13415</row>
      <row n="1e17 1/cm3">0 -0.387127 -0.632066 -1.23481 -3.95858 -2.17281</row>
      <row n="1e18 1/cm3">0 -0.377852 -0.663983 -1.25081 -3.86131 -2.20371</row>
      <row n="1e19 1/cm3">0 -0.368817 -0.6909 -1.27851 -3.77195 -2.2168</row>
    </set>
  </reaction>
  <reaction id="7" equation="N + O = NO+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="9.03e9 cm3/(mol s)" b="0.5" Ta="32400 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.80e19 cm3/(mol s)" b="-1.0" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.308374 0.831634 0.276168 -7.15691 -0.310632 -11.4489</row>
      <row n="1e15 1/cm3">-0.283546 0.654679 0.483584 -6.41636 -1.79311 -11.0019</row>
      <row n="1e16 1/cm3">-0.237256 0.423671 0.557781 -5.4127 -3.0654 -10.7689</row>
      <row n="1e17 1/cm3">-0.180028 0.185513 0.49654 -4.32931 -3.97692 -10.7328</row>
      <row n="1e18 1/cm3">-0.110967 -0.0668014 0.301396 -3.09083 -4.67007 -10.8375</row>
      <row n="1e19 1/cm3">-0.063699 -0.218605 0.0847459 -2.22625 -4.98783 -10.9694</row>
    </set>
  </reaction>
  <reaction id="8" equation="O + e- = O+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="printed" form="arrhenius" A="3.6e31 cm3/(mol s)" b="-2.91" Ta="158000 K"
         source="rp1232-ii" from="200 K" to="30000 K" uncertainty="+/- 1.2e31 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="2.2e40 cm6/(mol2 s)" b="-4.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K" uncertainty="+/- 0.7e40 cm6/(mol2 s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.454142 0.0169029 -2.05312 -10.5613 -15.403 -21.557</row>
      <row n="1e15 1/cm3">-0.442619 -0.0930789 -1.82913 -10.3294 -16.1706 -21.3094</row>
      <row n="1e16 1/cm3">-0.410741 -0.261721 -1.70184 -9.84387 -16.8396 -21.201</row>
      <row n="1e17 1/cm3">-0.368429 -0.445136 -1.68076 -9.2366 -17.318 -21.2121</row>
      <row n="1e18 1/cm3">-0.319211 -0.634295 -1.74946 -8.52603 -17.6715 -21.301</row>
      <row n="1e19 1/cm3">-0.289041 -0.737514 -1.84624 -8.05937 -17.8217 -21.3843</row>
    </set>
  </reaction>
  <reaction id="9" equation="N + e- = N+ + 2 e-" forward-q="0" backward-q="0">
    <set for="forward" name="printed" form="arrhenius" A="1.1e32 cm3/(mol s)" b="-3.14" Ta="169000 K"
         source="rp1232-ii" from="200 K" to="30000 K" uncertainty="+/- 0.4e32 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="2.2e40 cm6/(mol2 s)" b="-4.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K" uncertainty="+/- 0.7e40 cm6/(mol2 s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.474396 0.0061458 -2.29468 -11.4334 -15.7101 -21.3937</row>
      <row n="1e15 1/cm3">-0.474831 -0.0654883 -2.02828 -11.3511 -16.5058 -21.0712</row>
      <row n="1e16 1/cm3">-0.453275 -0.204988 -1.85082 -10.9883 -17.2377 -20.8889</row>
      <row n="1e17 1/cm3">-0.417456 -0.3737 -1.78585 -10.4515 -17.7927 -20.8436</row>
      <row n="1e18 1/cm3">-0.370274 -0.564285 -1.8204 -9.7505 -18.2364 -20.8947</row>
      <row n="1e19 1/cm3">-0.337233 -0.682777 -1.90692 -9.23376 -18.4523 -20.9704</row>
    </set>
  </reaction>
  <reaction id="10" equation="2 O = O2+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="1.6e17 cm3/(mol s)" b="-0.98" Ta="80800 K"
         source="rp1232-ii" from="200 K" to="30000 K" uncertainty="+/- 0.4e17 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="8.02e21 cm3/(mol s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K" uncertainty="+/- 2.0e21 cm3/(mol s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.404633 0.587134 -0.0944981 -9.65358 -6.01891 -15.7055</row>
      <row n="1e15 1/cm3">-0.374219 0.39571 0.0797369 -8.84526 -7.44662 -15.3164</row>
      <row n="1e16 1/cm3">-0.322759 0.153892 0.114598 -7.78383 -8.64313 -15.1418</row>
      <row n="1e17 1/cm3">-0.262628 -0.086521 0.0179512 -6.67391 -9.47258 -15.1509</row>
      <row n="1e18 1/cm3">-0.194432 -0.327225 -0.205459 -5.45905 -10.0727 -15.2846</row>
      <row n="1e19 1/cm3">-0.151657 -0.457874 -0.430084 -4.66176 -10.3232 -15.4195</row>
    </set>
  </reaction>
  <reaction id="11" equation="O + O2+ = O2 + O+">
    <set for="forward" name="printed" form="arrhenius" A="2.92e18 cm3/(mol s)" b="-1.11" Ta="28000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="7.8e11 cm3/(mol s)" b="0.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.23863 0.672246 -0.312986 -4.4314 -0.566846 -3.41823</row>
      <row n="1e15 1/cm3">-0.227108 0.562265 -0.0890019 -4.19943 -1.33444 -3.17067</row>
      <row n="1e16 1/cm3">-0.19523 0.393622 0.0382875 -3.71395 -2.00352 -3.06225</row>
      <row n="1e17 1/cm3">-0.152918 0.210208 0.0593682 -3.10667 -2.48187 -3.07338</row>
      <row n="1e18 1/cm3">-0.103699 0.0210489 -0.00933321 -2.39611 -2.83537 -3.16226</row>
      <row n="1e19 1/cm3">-0.0735291 -0.0821705 -0.106106 -1.92945 -2.98555 -3.24557</row>
    </set>
  </reaction>
  <reaction id="12" equation="N2 + N+ = N + N2+">
    <set for="forward" name="printed" form="arrhenius" A="2.02e11 cm3/(mol s)" b="0.81" Ta="13000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="7.8e11 cm3/(mol s)" b="0.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.454093 0.710863 0.878489 -5.51525 -0.0128042</row>
      <row n="1e15 1/cm3">0 -0.381287 0.446289 0.792372 -4.72167 -0.334316</row>
      <row n="1e16 1/cm3">0 -0.299935 0.177941 0.61951 -3.88369 -0.56523</row>
      <row n="1e17 1/cm3">0 -0.227847 -0.038043 0.398254 -3.15226 -0.691244</row>
      <row n="1e18 1/cm3">0 -0.164537 -0.202432 0.11295 -2.47625 -0.746487</row>
      <row n="1e19 1/cm3">0 -0.135176 -0.255223 -0.112672 -2.09774 -0.745209</row>
    </set>
  </reaction>
  <reaction id="13" equation="2 N = N2+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="1.4e13 cm3/(mol s)" b="0" Ta="67800 K" source="rp1232-ii"
         from="200 K" to="30000 K" uncertainty="+/- 0.3e13 cm3/(mol s) in A"/>
    <set for="backward" name="printed" form="arrhenius" A="1.5e22 cm3/(mol s)" b="-1.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K" uncertainty="+/- 0.5e22 cm3/(mol s) in A"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.41291 0.821758 -0.028779 -9.82394 -3.55555 -13.6596</row>
      <row n="1e15 1/cm3">-0.393669 0.659271 0.211819 -9.15117 -5.09279 -13.1548</row>
      <row n="1e16 1/cm3">-0.352549 0.439073 0.325352 -8.20528 -6.44087 -12.8633</row>
      <row n="1e17 1/cm3">-0.298223 0.203171 0.299515 -7.14841 -7.43445 -12.7819</row>
      <row n="1e18 1/cm3">-0.228297 -0.0607538 0.132638 -5.88631 -8.22061 -12.8577</row>
      <row n="1e19 1/cm3">-0.176536 -0.233712 -0.0760369 -4.95445 -8.60561 -12.9867</row>
    </set>
  </reaction>
  <reaction id="14" equation="O2 + N2 = NO + NO+ + e-">
    <set for="forward" name="printed" form="arrhenius" A="1.38e20 cm3/(mol s)" b="-1.84" Ta="141000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.0e24 cm6/(mol2 s)" b="-2.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.231244 -0.711962 -1.9244 -6.62339 -15.846 -17.958</row>
      <row n="1e15 1/cm3">-0.231244 -0.711962 -1.9244 -6.62339 -15.846 -17.958</row>
      <row n="1e16 1/cm3">-0.231244 -0.711962 -1.9244 -6.62339 -15.846 -17.958</row>
      <row n="1e17 1/cm3">-0.231244 -0.711962 -1.9244 -6.62339 -15.846 -17.958</row>
      <row n="1e18 1/cm3">-0.231244 -0.711962 -1.9244 -6.62339 -15.846 -17.958</row>
      <row n="1e19 1/cm3">-0.231244 -0.711962 -1.9244 -6.62339 -15.846 -17.958</row>
    </set>
  </reaction>
  <reaction id="15" equation="NO + M = NO+ + e- + M" efficiencies="N2:1 O2:4" default-efficiency="0">
    <set for="forward" name="printed" form="arrhenius" A="2.2e15 cm3/(mol s)" b="-0.35" Ta="108000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="2.2e26 cm6/(mol2 s)" b="-2.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" unit="mol/cm3" source="rp1232-iii" from="1000 K"
         to="30000 K">
      <row n="1e14 1/cm3">-0.167618 -0.576804 -1.52748 -4.80246 -12.7771 -17.4947</row>
      <row n="1e15 1/cm3">-0.167618 -0.576804 -1.52748 -4.80246 -12.7771 -17.4947</row>
      <row n="1e16 1/cm3">-0.167618 -0.576804 -1.52748 -4.80246 -12.7771 -17.4947</row>
      <row n="1e17 1/cm3">-0.167618 -0.576804 -1.52748 -4.80246 -12.7771 -17.4947</row>
      <row n="1e18 1/cm3">-0.167618 -0.576804 -1.52748 -4.80246 -12.7771 -17.4947</row>
      <row n="1e19 1/cm3">-0.167618 -0.576804 -1.52748 -4.80246 -12.7771 -17.4947</row>
    </set>
  </reaction>
  <reaction id="16" equation="O + NO+ = NO + O+">
    <set for="forward" name="printed" form="arrhenius" A="3.63e15 cm3/(mol s)" b="-0.6" Ta="50800 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.5e13 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.287924 0.589931 -0.536001 -5.79812 -2.70809 -4.14258</row>
      <row n="1e15 1/cm3">-0.276402 0.479949 -0.312017 -5.56615 -3.47569 -3.89502</row>
      <row n="1e16 1/cm3">-0.244524 0.311307 -0.184728 -5.08067 -4.14477 -3.7866</row>
      <row n="1e17 1/cm3">-0.202212 0.127893 -0.163647 -4.47339 -4.62312 -3.79773</row>
      <row n="1e18 1/cm3">-0.152993 -0.0612664 -0.232348 -3.76282 -4.97662 -3.88661</row>
      <row n="1e19 1/cm3">-0.122823 -0.164486 -0.329121 -3.29617 -5.12679 -3.96992</row>
    </set>
  </reaction>
  <reaction id="17" equation="N2 + O+ = O + N2+">
    <set for="forward" name="printed" form="arrhenius" A="3.4e19 cm3/(mol s)" b="-2.0" Ta="23000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="2.48e19 cm3/(mol s)" b="-2.2" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.510046 0.404235 0.218493 -5.62846 0.209226</row>
      <row n="1e15 1/cm3">0 -0.431146 0.131669 0.0880469 -4.80413 -0.0643024</row>
      <row n="1e16 1/cm3">0 -0.348496 -0.130027 -0.11657 -3.9781 -0.244581</row>
      <row n="1e17 1/cm3">0 -0.279222 -0.329509 -0.351046 -3.29143 -0.32882</row>
      <row n="1e18 1/cm3">0 -0.222833 -0.468329 -0.627963 -2.6956 -0.350877</row>
      <row n="1e19 1/cm3">0 -0.200998 -0.498762 -0.828803 -2.39688 -0.335574</row>
    </set>
  </reaction>
  <reaction id="18" equation="N + NO+ = NO + N+">
    <set for="forward" name="printed" form="arrhenius" A="1.0e19 cm3/(mol s)" b="-0.93" Ta="61000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="4.8e14 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.306778 0.58295 -0.767203 -6.63096 -2.93297 -3.89893</row>
      <row n="1e15 1/cm3">-0.307212 0.511315 -0.500797 -6.54867 -3.72868 -3.57644</row>
      <row n="1e16 1/cm3">-0.285656 0.371815 -0.323335 -6.18588 -4.46054 -3.39411</row>
      <row n="1e17 1/cm3">-0.249838 0.203103 -0.258375 -5.64904 -5.01561 -3.34883</row>
      <row n="1e18 1/cm3">-0.202656 0.0125187 -0.292918 -4.94803 -5.45932 -3.39994</row>
      <row n="1e19 1/cm3">-0.169615 -0.105973 -0.379439 -4.4313 -5.67515 -3.47569</row>
    </set>
  </reaction>
  <reaction id="19" equation="O2 + NO+ = NO + O2+">
    <set for="forward" name="printed" form="arrhenius" A="1.8e15 cm3/(mol s)" b="0.17" Ta="33000 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.8e13 cm3/(mol s)" b="0.5" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">0 -0.311598 -0.638297 -1.27561 -2.85932 -1.90026</row>
      <row n="1e15 1/cm3">0 -0.311598 -0.638297 -1.27561 -2.85932 -1.90026</row>
      <row n="1e16 1/cm3">0 -0.311598 -0.638297 -1.27561 -2.85932 -1.90026</row>
      <row n="1e17 1/cm3">0 -0.311598 -0.638297 -1.27561 -2.85932 -1.90026</row>
      <row n="1e18 1/cm3">0 -0.311598 -0.638297 -1.27561 -2.85932 -1.90026</row>
      <row n="1e19 1/cm3">0 -0.311598 -0.638297 -1.27561 -2.85932 -1.90026</row>
    </set>
  </reaction>
  <reaction id="20" equation="O + NO+ = O2 + N+">
    <set for="forward" name="printed" form="arrhenius" A="1.34e13 cm3/(mol s)" b="0.31" Ta="77270 K"
         source="rp1232-ii" from="200 K" to="30000 K"/>
    <set for="backward" name="printed" form="arrhenius" A="1.0e14 cm3/(mol s)" b="0" Ta="0 K" source="rp1232-ii"
         from="200 K" to="30000 K"/>
    <set for="keq" name="printed" form="keq-table" T0="1e4 K" source="rp1232-iii" from="1000 K" to="30000 K">
      <row n="1e14 1/cm3">-0.337408 0.464795 -0.793976 -7.30306 -5.54075 -6.49398</row>
      <row n="1e15 1/cm3">-0.332256 0.378693 -0.560752 -7.15299 -6.2817 -6.22937</row>
      <row n="1e16 1/cm3">-0.30553 0.228382 -0.422626 -6.73244 -6.93777 -6.1055</row>
      <row n="1e17 1/cm3">-0.266808 0.0574151 -0.393071 -6.16907 -7.41078 -6.10542</row>
      <row n="1e18 1/cm3">-0.220492 -0.121559 -0.455881 -5.49169 -7.76148 -6.18548</row>
      <row n="1e19 1/cm3">-0.191944 -0.218897 -0.550376 -5.04223 -7.91007 -6.26419</row>
    </set>
  </reaction>
</case>
