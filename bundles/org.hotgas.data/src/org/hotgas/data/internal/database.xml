<?xml version="1.0" encoding="UTF-8"?>
<!-- Derived by a program; do not edit. See docs/built-in-data.md. -->
<case version="1" name="database">
  <description>The species and pairs of the built-in gases. It is no gas itself: include the species that you need.</description>
  <standard-state pressure="1 bar" enthalpy-zero="298.15 K"/>
  <source id="nasa-published">
    McBride, Zehe and Gordon, NASA TP-2002-211556 (2002), read from thermo.inp of NASA's CEA.
    A set's note has the report's own sources for the species. Our changes: h and s are made exactly continuous,
    and above 20000 K, where a plasma holds only traces of molecules, cp levels off.
  </source>
  <source id="nasa">
    McBride, Zehe and Gordon, NASA TP-2002-211556 (2002), read from thermo.inp of NASA's CEA.
    A set's note has the report's own sources for the species. Our changes: a range in which cp falls below that of
    translation and rotation is fitted again so that it does not, h and s are made exactly continuous, and above
    the valid range cp levels off.
  </source>
  <source id="vibration-air">
    theta is hc/k times the ground state's omega_e in D. O. Allison's thesis, Virginia Polytechnic Institute (1965);
    model-transcribed. sigma is that of Park, J. Thermophys. Heat Transfer 7, 385 (1993), read from Mutation++.
    The preferential share of 0.3 is a customary choice, not a measurement.
  </source>
  <source id="vibration-mars">
    theta is the lowest mode in species.xml of Mutation++. sigma is that of
    Park, Howe, Jaffe and Candler, J. Thermophys. Heat Transfer 8, 9 (1994), read from Mutation++.
    The preferential share of 0.3 is a customary choice, not a measurement.
  </source>
  <source id="vibration-estimate">
    An estimate by Millikan and White's correlation, J. Chem. Phys. 39, 3209 (1963), with air's sigma.
    theta is the lowest mode in species.xml of Mutation++; NCO's is from ESA STR-246 (2005), read from CFCFD.
    The preferential share of 0.3 is a customary choice, not a measurement.
  </source>
  <source id="relaxation-air">Park, J. Thermophys. Heat Transfer 7, 385 (1993), read from Mutation++.</source>
  <source id="relaxation-mars">Park, Howe, Jaffe and Candler, J. Thermophys. Heat Transfer 8, 9 (1994), read from gdtk and Mutation++.</source>
  <source id="relaxation-hydrogen">An input of Eilmer for H2-He (2025), which names no publication; model-transcribed.</source>
  <species name="N2" elements="N:2" molar-mass="28.0134 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Ref-Elm. Gurvich,1978 pt1 p280 pt2 p207. (tpis78)</note>
      <row from="200 K" to="1000 K">22103.71497 -381.846182 6.08273836 -0.00853091441 1.384646189e-5 -9.62579362e-9 2.519705809e-12 710.846086 -10.76003744</row>
      <row from="1000 K" to="6000 K">587712.406 -2239.249073 6.06694922 -6.1396855e-4 1.491806679e-7 -1.923105485e-11 1.061954386e-15 12832.104149534 -15.866400277313</row>
      <row from="6000 K" to="20000 K">8.31013916e8 -642073.354 202.0264635 -0.03065092046 2.486903333e-6 -9.70595411e-11 1.437538881e-15 4938707.0409867 -1672.0997399022</row>
      <row from="20000 K" to="60000 K">3.9999999999999e8 0 6.27314675 0 0 0 0 12658.58020591 -18.855934089247</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Ref-Elm. Gurvich,1978 pt1 p280 pt2 p207. (tpis78)</note>
      <row from="200 K" to="1000 K">22103.71497 -381.846182 6.08273836 -0.00853091441 1.384646189e-5 -9.62579362e-9 2.519705809e-12 710.846086 -10.76003744</row>
      <row from="1000 K" to="6000 K">587712.406 -2239.249073 6.06694922 -6.1396855e-4 1.491806679e-7 -1.923105485e-11 1.061954386e-15 12832.104149534 -15.866400277313</row>
      <row from="6000 K" to="20000 K">8.31013916e8 -642073.354 202.0264635 -0.03065092046 2.486903333e-6 -9.70595411e-11 1.437538881e-15 4938707.0409867 -1672.0997399022</row>
      <row from="20000 K" to="60000 K">3.9999999999999e8 0 6.27314675 0 0 0 0 12658.58020591 -18.855934089247</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3392.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-air" from="200 K" to="30000 K"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="O2" elements="O:2" molar-mass="31.9988 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Ref-Elm. Gurvich,1989 pt1 p94 pt2 p9. (tpis89)</note>
      <row from="200 K" to="1000 K">-34255.6342 484.700097 1.119010961 0.00429388924 -6.83630052e-7 -2.0233727e-9 1.039040018e-12 -3391.45487 18.4969947</row>
      <row from="1000 K" to="6000 K">-1037939.022 2344.830282 1.819732036 0.001267847582 -2.188067988e-7 2.053719572e-11 -8.19346705e-16 -16890.109294217 17.387165060178</row>
      <row from="6000 K" to="20000 K">4.9752943e8 -286610.6874 66.9035225 -0.00616995902 3.016396027e-7 -7.4214166e-12 7.27817577e-17 2293554.0272112 -553.06216125571</row>
      <row from="20000 K" to="60000 K">3.188883268e8 0 2.55 0 0 0 0 53351.177756143 18.418946957227</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Ref-Elm. Gurvich,1989 pt1 p94 pt2 p9. (tpis89)</note>
      <row from="200 K" to="1000 K">-34255.6342 484.700097 1.119010961 0.00429388924 -6.83630052e-7 -2.0233727e-9 1.039040018e-12 -3391.45487 18.4969947</row>
      <row from="1000 K" to="6000 K">-1037939.022 2344.830282 1.819732036 0.001267847582 -2.188067988e-7 2.053719572e-11 -8.19346705e-16 -16890.109294217 17.387165060178</row>
      <row from="6000 K" to="20000 K">6.745198027265e8 -403002.23852818 98.010062371938 -0.010489418347437 6.3002110024543e-7 -2.0373504081705e-11 2.7982318469917e-16 3206944.4846281 -819.74299798578</row>
      <row from="20000 K" to="60000 K">-2.2574996876302e8 0 4.114374921912 0 0 0 0 -4963.6350808659 2.2559848948551</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2273.8 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-air" from="200 K" to="30000 K"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="N" elements="N:1" molar-mass="14.0067 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Hf:Cox,1989. Moore,1975. Gordon,1999. (g 5/97)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 56104.6378 4.193905036</row>
      <row from="1000 K" to="6000 K">-53277.431283958 271.42152947363 1.9778770469008 4.8303572831204e-4 -2.2259349483372e-7 4.6538622441573e-11 -3.0020008813216e-15 54520.215530785 7.6588840805584</row>
      <row from="6000 K" to="20000 K">5.47518105e8 -310757.498 69.1678274 -0.00684798813 3.8275724e-7 -1.098367709e-11 1.277986024e-16 2550586.0204833 -584.87669465691</row>
      <row from="20000 K" to="60000 K">-4.5833681383559e7 0 3.8348250299589 0 0 0 0 43527.834534007 -7.6421098257075</row>
    </set>
  </species>
  <species name="O" elements="O:1" molar-mass="15.9994 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>D0(O2):Brix,1954. Moore,1976. Gordon,1999. (g 5/97)</note>
      <row from="200 K" to="1000 K">-7953.6113 160.7177787 1.966226438 0.00101367031 -1.110415423e-6 6.5175075e-10 -1.584779251e-13 28403.62437 8.40424182</row>
      <row from="1000 K" to="6000 K">261902.0262 -729.872203 3.31717727 -4.28133436e-4 1.036104594e-7 -9.43830433e-12 2.725038297e-16 33924.28057966 -0.66795853533241</row>
      <row from="6000 K" to="20000 K">1.779004264e8 -108232.8257 28.10778365 -0.002975232262 1.854997534e-7 -5.79623154e-12 7.191720164e-17 889094.26289193 -218.17281505336</row>
      <row from="20000 K" to="60000 K">-6.6949733223961e7 0 3.1404238264599 0 0 0 0 18113.813402038 -0.78792317016998</row>
    </set>
  </species>
  <species name="NO" elements="N:1 O:1" molar-mass="30.0061 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Gurvich,1978,1989 pt1 p326 pt2 p203. (tpis89)</note>
      <row from="200 K" to="1000 K">-11439.16503 153.6467592 3.43146873 -0.002668592368 8.48139912e-6 -7.68511105e-9 2.386797655e-12 9098.21441 6.72872549</row>
      <row from="1000 K" to="6000 K">223901.8716 -1289.651623 5.43393603 -3.6560349e-4 9.88096645e-8 -1.416076856e-11 9.38018462e-16 17503.176568533 -8.5016691047113</row>
      <row from="6000 K" to="20000 K">-9.57530354e8 591243.448 -138.4566826 0.01694339403 -1.007351096e-6 2.912584076e-11 -3.29510935e-16 -4677501.2402419 1242.0812161798</row>
      <row from="20000 K" to="60000 K">4e8 0 3.924082595 0 0 0 0 54687.950011306 6.0359535863819</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Gurvich,1978,1989 pt1 p326 pt2 p203. (tpis89)</note>
      <row from="200 K" to="1000 K">-11439.16503 153.6467592 3.43146873 -0.002668592368 8.48139912e-6 -7.68511105e-9 2.386797655e-12 9098.21441 6.72872549</row>
      <row from="1000 K" to="6000 K">223901.8716 -1289.651623 5.43393603 -3.6560349e-4 9.88096645e-8 -1.416076856e-11 9.38018462e-16 17503.176568533 -8.5016691047113</row>
      <row from="6000 K" to="20000 K">-9.57530354e8 591243.448 -138.4566826 0.01694339403 -1.007351096e-6 2.912584076e-11 -3.29510935e-16 -4677501.2402419 1242.0812161798</row>
      <row from="20000 K" to="60000 K">4e8 0 3.924082595 0 0 0 0 54687.950011306 6.0359535863819</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2739.5 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-air" from="200 K" to="30000 K"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="NO+" elements="N:1 O:1" charge="1" molar-mass="30.00555142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="298.15 K" to="30000 K">
      <note>Cp,S,IP(NO): Gurvich,1989 pt1 p330 pt2 p205. (g 5/99)</note>
      <row from="200 K" to="1000 K">1398.106635 -159.0446941 5.1228954 -0.00639438862 1.123918342e-5 -7.98858126e-9 2.107383677e-12 118749.5132 -4.39843381</row>
      <row from="1000 K" to="6000 K">606987.69 -2278.395427 6.08032467 -6.06684758e-4 1.432002611e-7 -1.747990522e-11 8.93501406e-16 132270.96154496 -15.19880036889</row>
      <row from="6000 K" to="20000 K">2.676400347e9 -1832948.69 509.924939 -0.0711381928 5.31765988e-6 -1.963208212e-10 2.80526823e-15 1.4433089391406e7 -4324.0444640327</row>
      <row from="20000 K" to="60000 K">3.9999999999998e8 0 6.5449485675001 0 0 0 0 129611.25272026 -20.568401189099</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Cp,S,IP(NO): Gurvich,1989 pt1 p330 pt2 p205. (g 5/99)</note>
      <row from="200 K" to="1000 K">21266.156138998 -368.15626658839 5.9906000004596 -0.0082139528620241 1.3277996942102e-5 -9.1493161823381e-9 2.3704082417853e-12 119813.90905148 -9.4702568072898</row>
      <row from="1000 K" to="6000 K">606987.69 -2278.395427 6.08032467 -6.06684758e-4 1.432002611e-7 -1.747990522e-11 8.93501406e-16 132270.94594737 -15.198867764578</row>
      <row from="6000 K" to="20000 K">2.676400347e9 -1832948.69 509.924939 -0.0711381928 5.31765988e-6 -1.963208212e-10 2.80526823e-15 1.4433089375809e7 -4324.0445314284</row>
      <row from="20000 K" to="60000 K">3.9999999999998e8 0 6.5449485675001 0 0 0 0 129611.23712327 -20.568468584799</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3420.1 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-air" from="200 K" to="30000 K"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="e-" charge="-1" molar-mass="5.4858e-4 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Ref-Species. Chase,1998 3/82. (g12/98)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
      <row from="1000 K" to="6000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
      <row from="6000 K" to="20000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
      <row from="20000 K" to="60000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Ref-Species. Chase,1998 3/82. (g12/98)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
      <row from="1000 K" to="6000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
      <row from="6000 K" to="20000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
      <row from="20000 K" to="60000 K">0 0 2.5 0 0 0 0 -745.375 -11.72081224</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="N+" elements="N:1" charge="1" molar-mass="14.00615142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Moore,1975. Gordon,1999. (g 6/97)</note>
      <row from="200 K" to="1000 K">5237.07921 2.299958315 2.487488821 2.737490756e-5 -3.134447576e-8 1.850111332e-11 -4.447350984e-15 225628.4738 5.076830786</row>
      <row from="1000 K" to="6000 K">290497.0374 -855.790861 3.47738929 -5.28826719e-4 1.352350307e-7 -1.389834122e-11 5.046166279e-16 231080.9984574 -1.9941465450146</row>
      <row from="6000 K" to="20000 K">1.646092148e7 -11131.65218 4.97698664 -2.005393583e-4 1.022481356e-8 -2.691430863e-13 3.539931593e-18 313628.46961729 -17.066463804217</row>
      <row from="20000 K" to="60000 K">-8.989264737024e7 0 3.1786705756056 0 0 0 0 212693.06425973 -1.3751644841041</row>
    </set>
  </species>
  <species name="O+" elements="O:1" charge="1" molar-mass="15.99885142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Martin,W.C.,1993. Gordon,1999. (g 8/97)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 187935.2842 4.39337676</row>
      <row from="1000 K" to="6000 K">-177656.80846366 553.61226580957 1.8250522864876 4.0758670607664e-4 -1.2574595061626e-7 1.7949425351364e-11 -7.9792449148553e-16 184442.15124579 9.1700368612005</row>
      <row from="6000 K" to="20000 K">-2.143835383e8 146951.8523 -36.8086454 0.00503616454 -3.087873854e-7 9.18683487e-12 -1.074163268e-16 -961420.50786128 342.61954533954</row>
      <row from="20000 K" to="60000 K">1.6894085916876e8 0 3.0970395333281 0 0 0 0 197494.67933544 -0.28695882326736</row>
    </set>
  </species>
  <species name="N2+" elements="N:2" charge="1" molar-mass="28.01285142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="298.15 K" to="30000 K">
      <note>Gurvich,1989 pt1 p323 pt2 p200. (tpis89)</note>
      <row from="200 K" to="1000 K">-34740.4747 269.6222703 3.16491637 -0.002132239781 6.7304764e-6 -5.63730497e-9 1.621756e-12 179000.4424 6.832974166</row>
      <row from="1000 K" to="6000 K">-2845599.002 7058.89303 -2.884886385 0.003068677059 -4.36165231e-7 2.102514545e-11 5.41199647e-16 134038.84825182 50.908970216807</row>
      <row from="6000 K" to="20000 K">-3.71282977e8 313928.7234 -96.0351805 0.01571193286 -1.175065525e-6 4.14444123e-11 -5.62189309e-16 -2217361.8670141 843.62709488772</row>
      <row from="20000 K" to="60000 K">4e8 0 3.5505043875 0 0 0 0 245331.62823469 9.9055843848287</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Gurvich,1989 pt1 p323 pt2 p200. (tpis89)</note>
      <row from="200 K" to="1000 K">20229.689607274 -363.87174186859 6.0817100451231 -0.0090081366235869 1.5500899649224e-5 -1.1391388263652e-8 3.1430430597527e-12 182163.34350603 -9.8932363744186</row>
      <row from="1000 K" to="6000 K">-2845599.002 7058.89303 -2.884886385 0.003068677059 -4.36165231e-7 2.102514545e-11 5.41199647e-16 134038.81384555 50.908874295849</row>
      <row from="6000 K" to="20000 K">-3.71282977e8 313928.7234 -96.0351805 0.01571193286 -1.175065525e-6 4.14444123e-11 -5.62189309e-16 -2217361.9014204 843.62699896676</row>
      <row from="20000 K" to="60000 K">4e8 0 3.5505043875 0 0 0 0 245331.59382839 9.9054884638687</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3175.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-air" from="200 K" to="30000 K"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="O2+" elements="O:2" charge="1" molar-mass="31.99825142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="298.15 K" to="30000 K">
      <note>Gurvich,1989 pt1 p98 pt2 p11. (tpis89)</note>
      <row from="200 K" to="1000 K">-86072.0545 1051.875934 -0.543238047 0.00657116654 -3.27426375e-6 5.94064534e-11 3.23878479e-13 134554.4668 29.0270975</row>
      <row from="1000 K" to="6000 K">73846.5488 -845.955954 4.98516416 -1.61101089e-4 6.42708399e-8 -1.504939874e-11 1.578465409e-15 144632.10435621 -5.811230661263</row>
      <row from="6000 K" to="20000 K">-1.562125524e9 1161406.778 -330.250472 0.0471093752 -3.35446138e-6 1.167968599e-10 -1.589754791e-15 -8857866.2657359 2852.0356006977</row>
      <row from="20000 K" to="60000 K">3.9999999999998e8 0 3.3316177300001 0 0 0 0 201651.80831152 11.955174739321</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Gurvich,1989 pt1 p98 pt2 p11. (tpis89)</note>
      <row from="200 K" to="1000 K">-86072.0545 1051.875934 -0.543238047 0.00657116654 -3.27426375e-6 5.94064534e-11 3.23878479e-13 134554.4668 29.0270975</row>
      <row from="1000 K" to="6000 K">73846.5488 -845.955954 4.98516416 -1.61101089e-4 6.42708399e-8 -1.504939874e-11 1.578465409e-15 144632.10435621 -5.811230661263</row>
      <row from="6000 K" to="20000 K">-1.562125524e9 1161406.778 -330.250472 0.0471093752 -3.35446138e-6 1.167968599e-10 -1.589754791e-15 -8857866.2657359 2852.0356006977</row>
      <row from="20000 K" to="60000 K">3.1264709200002e8 0 3.55 0 0 0 0 192916.51751152 9.6832375116822</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2699.7 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-air" from="200 K" to="30000 K"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="CO2" elements="C:1 O:2" molar-mass="44.0095 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Gurvich,1991 pt1 p27 pt2 p24. (g 9/99)</note>
      <row from="200 K" to="1000 K">49436.5054 -626.411601 5.30172524 0.002503813816 -2.127308728e-7 -7.68998878e-10 2.849677801e-13 -45281.9846 -7.04827944</row>
      <row from="1000 K" to="6000 K">117696.2419 -1788.791477 8.29152319 -9.22315678e-5 4.86367688e-9 -1.891053312e-12 6.33003659e-16 -39083.505914422 -26.526692825112</row>
      <row from="6000 K" to="20000 K">-1.544423287e9 1016847.056 -256.140523 0.0336940108 -2.181184337e-6 6.99142084e-11 -8.8423515e-16 -8043214.5047831 2254.1774926237</row>
      <row from="20000 K" to="60000 K">4.0000000000001e8 0 9.0832959825 0 0 0 0 -27169.123487427 -32.163289330167</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="932.109 K" sigma="1e-20 m2"
         preferential="0.3" source="vibration-mars" from="200 K" to="30000 K"/>
  </species>
  <species name="CO" elements="C:1 O:1" molar-mass="28.0101 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Gurvich,1979 pt1 p25 pt2 p29. (tpis79)</note>
      <row from="200 K" to="1000 K">14890.45326 -292.2285939 5.72452717 -0.00817623503 1.456903469e-5 -1.087746302e-8 3.027941827e-12 -13031.31878 -7.85924135</row>
      <row from="1000 K" to="6000 K">461919.725 -1944.704863 5.91671418 -5.66428283e-4 1.39881454e-7 -1.787680361e-11 9.62093557e-16 -2466.2610825673 -13.874131083879</row>
      <row from="6000 K" to="20000 K">8.86866296e8 -750037.784 249.5474979 -0.039563511 3.29777208e-6 -1.318409933e-10 1.998937948e-15 5701421.1351929 -2060.7047860285</row>
      <row from="20000 K" to="60000 K">4.0000000000002e8 0 6.2035117199997 0 0 0 0 3004.9209371256 -17.191609793677</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3083.452 K" sigma="3e-22 m2"
         preferential="0.3" source="vibration-mars" from="200 K" to="30000 K"/>
  </species>
  <species name="C" elements="C:1" molar-mass="12.0107 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="20000 K">
      <note>Hf:Douglas,1955. Moore,1970b. Gordon,1999. (g 7/97)</note>
      <row from="200 K" to="1000 K">649.503147 -0.964901086 2.504675479 -1.281448025e-5 1.980133654e-8 -1.606144025e-11 5.314483411e-15 85457.6311 4.747924288</row>
      <row from="1000 K" to="6000 K">-128913.6472 171.9528572 2.646044387 -3.35306895e-4 1.74209274e-7 -2.902817829e-11 1.642182385e-15 84105.978523627 4.1300474178814</row>
      <row from="6000 K" to="20000 K">4.43252801e8 -288601.8412 77.3710832 -0.00971528189 6.64959533e-7 -2.230078776e-11 2.899388702e-16 2355273.4442285 -640.51231601386</row>
      <row from="20000 K" to="60000 K">-4.3557869844355e7 0 3.8201103691109 0 0 0 0 67486.03520219 -7.4645371367824</row>
    </set>
  </species>
  <species name="C2" elements="C:2" molar-mass="24.0214 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="20000 K">
      <note>Gurvich,1991 pt1 p9 pt2 p8. (tpis91)</note>
      <row from="200 K" to="1000 K">555963.451 -9980.12644 66.8162037 -0.1743432724 2.448523051e-4 -1.70346758e-7 4.68452773e-11 144586.9634 -344.82297</row>
      <row from="1000 K" to="6000 K">-968926.793 3561.09299 -0.506413893 0.002945154879 -7.13944119e-7 8.67065725e-11 -4.07690681e-15 76817.968212632 33.399852405644</row>
      <row from="6000 K" to="20000 K">6315145.92 13654.20661 -3.99690367 0.001937561376 -1.58444658e-7 5.52086166e-12 -7.25373534e-17 9387.0249961699 66.143299175577</row>
      <row from="20000 K" to="60000 K">4e8 0 3.6358755813 0 0 0 0 151043.69530006 9.2446601501714</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2603.551 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="C3" elements="C:3" molar-mass="36.0321 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="20000 K">
      <note>Gurvich,1979 pt2 p23. (tpis79)</note>
      <row from="200 K" to="1000 K">-43546.1448 666.018322 1.451033157 0.00743451312 -3.81015299e-6 -2.336961396e-11 4.40705453e-13 96351.702 20.25173297</row>
      <row from="1000 K" to="6000 K">4508098.93 -14610.33761 22.81974644 -0.00854434061 2.146069341e-6 -2.103867761e-10 6.35158906e-15 191197.60660934 -127.18697232577</row>
      <row from="6000 K" to="20000 K">1.539589859e8 -208905.7498 76.8111121 -0.00893905619 5.59403324e-7 -1.743774353e-11 2.181541208e-16 1650801.7627963 -608.16933173455</row>
      <row from="20000 K" to="60000 K">9.4036971631811e7 0 6.8985465336705 0 0 0 0 123201.33605729 -10.095667491709</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="212.582 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="CN" elements="C:1 N:1" molar-mass="26.0174 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="20000 K">
      <note>Hf: Huang,1992. Gurvich,1979 pt1 p212 pt2 p210. (g 8/99)</note>
      <row from="200 K" to="1000 K">3949.14857 -139.1590572 4.93083532 -0.00630467051 1.256836472e-5 -9.8783005e-9 2.843137221e-12 52284.5538 -2.763115585</row>
      <row from="1000 K" to="6000 K">-2228006.27 5040.73339 -0.2121897722 0.001354901134 1.325929798e-7 -6.93700637e-11 5.49495227e-15 17844.961346329 32.825639198013</row>
      <row from="6000 K" to="20000 K">-1.794798118e8 105434.6069 -17.2962417 0.00219489553 -8.50893803e-8 9.31869299e-13 6.35813993e-18 -796259.41180679 191.31396395042</row>
      <row from="20000 K" to="60000 K">4e8 0 4.8612043763 0 0 0 0 87154.047679766 -3.0500631079242</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2992.786 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="H2" elements="H:2" molar-mass="2.01588 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Ref-Elm. Gurvich,1978 pt1 p103 pt2 p31. (tpis78)</note>
      <row from="200 K" to="1000 K">40783.2321 -800.918604 8.21470201 -0.01269714457 1.753605076e-5 -1.20286027e-8 3.36809349e-12 2682.484665 -30.43788844</row>
      <row from="1000 K" to="6000 K">560812.801 -837.150474 2.975364532 0.001252249124 -3.74071619e-7 5.9366252e-11 -3.6069941e-15 5339.8244079799 -2.2027747710015</row>
      <row from="6000 K" to="20000 K">4.96688412e8 -314754.7149 79.8412188 -0.00841478921 4.75324835e-7 -1.371873492e-11 1.605461756e-16 2488433.5158955 -669.57281073931</row>
      <row from="20000 K" to="60000 K">2.2674504839999e8 0 2.55 0 0 0 0 42166.529518625 7.8878558113363</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Ref-Elm. Gurvich,1978 pt1 p103 pt2 p31. (tpis78)</note>
      <row from="200 K" to="1000 K">-27271.030734216 426.06209916803 0.92464361315947 0.0076441823584201 -1.1736301168059e-5 8.9991559375459e-9 -2.5975081914007e-12 -3047.30810128 9.8927600813006</row>
      <row from="1000 K" to="6000 K">560812.801 -837.150474 2.975364532 0.001252249124 -3.74071619e-7 5.9366252e-11 -3.6069941e-15 5340.7420818418 -2.2000157730927</row>
      <row from="6000 K" to="20000 K">-9.6590252262647e7 60715.428172542 -15.941019664019 0.004147742274189 -4.1448829025449e-7 1.8389534463286e-11 -2.9736925751393e-16 -473909.9110915 156.50533667776</row>
      <row from="20000 K" to="60000 K">-6.3948846218409e-6 0 3.5499999999947 0 0 0 0 11905.096610047 -2.2375918432479</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="6159.424 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="H" elements="H:1" molar-mass="1.00794 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>D0(H2):Herzberg,1970. Moore,1972. Gordon,1999. (g 6/97)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 25473.70801 -0.446682853</row>
      <row from="1000 K" to="6000 K">292.03224133075 -1.8067290597945 2.5018950066108 -4.3126940592956e-7 5.8546111660741e-11 -8.0689923285415e-15 4.8254845911599e-19 25484.783517902 -0.46102924248149</row>
      <row from="6000 K" to="20000 K">1.4038652525157e8 -87690.398663908 24.127808654842 -0.00266470684839 1.7058428041897e-7 -5.3224568473411e-12 6.5196209504157e-17 719275.53248302 -187.9830815408</row>
      <row from="20000 K" to="60000 K">-1.684969333837e8 0 3.3068113099591 0 0 0 0 2587.8797655741 -8.5468286578791</row>
    </set>
  </species>
  <species name="HCN" elements="H:1 C:1 N:1" molar-mass="27.02534 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="6000 K">
      <note>Hf: East,1993. Gurvich,1991 pt1 p226. (g 6/01)</note>
      <row from="200 K" to="1000 K">90982.8693 -1238.657512 8.72130787 -0.00652824294 8.87270083e-6 -4.80888667e-9 9.3178985e-13 20989.1545 -27.46678076</row>
      <row from="1000 K" to="6000 K">1236889.278 -4446.73241 9.73887485 -5.85518264e-4 1.07279144e-7 -1.013313244e-11 3.34824798e-16 42215.137752047 -40.057740720682</row>
      <row from="6000 K" to="20000 K">-951434.13147961 0 7.6526554742091 0 0 0 0 10105.673487696 -23.401103098469</row>
      <row from="20000 K" to="60000 K">-951434.13147961 0 7.6526554742091 0 0 0 0 10105.673487696 -23.401103098469</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="1068.511 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="C2H" elements="C:2 H:1" molar-mass="25.02934 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="6000 K">
      <note>Ervin, 1990. Jacox,1998. Peric,1990. Kanamori,1988. (g 6/01)</note>
      <row from="200 K" to="1000 K">13436.69487 -506.797072 7.77210741 -0.00651233982 1.030117855e-5 -5.88014767e-9 1.226901861e-12 68922.6999 -18.71881626</row>
      <row from="1000 K" to="6000 K">3922334.57 -12047.51703 17.5617292 -0.00365544294 6.98768543e-7 -6.82516201e-11 2.719262793e-15 143326.66260109 -95.616343789794</row>
      <row from="6000 K" to="20000 K">-689356.58781399 0 7.6867367732895 0 0 0 0 63629.284645859 -21.152732664511</row>
      <row from="20000 K" to="60000 K">-689356.58781399 0 7.6867367732895 0 0 0 0 63629.284645859 -21.152732664511</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="405.794 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="C2H2" elements="C:2 H:2" molar-mass="26.03728 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="6000 K">
      <note>Hf:TRC(10/93) w-3040. Gurvich,1991 pt1 p47 pt2 p39. (g 1/91)</note>
      <row from="200 K" to="1000 K">159811.2089 -2216.644118 12.65707813 -0.00797965108 8.05499275e-6 -2.433307673e-9 -7.52923318e-14 37126.1906 -52.443389</row>
      <row from="1000 K" to="6000 K">1713847.41 -5929.10666 12.36127943 1.314186993e-4 -1.362764431e-7 2.712655786e-11 -1.302066204e-15 62665.789787506 -58.189605902778</row>
      <row from="6000 K" to="20000 K">-3.6000000000012e7 0 12.475120800743 0 0 0 0 3434.4135660439 -58.848810643606</row>
      <row from="20000 K" to="60000 K">-3.6000000000012e7 0 12.475120800743 0 0 0 0 3434.4135660439 -58.848810643606</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="902.701 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="C+" elements="C:1" charge="1" molar-mass="12.01015142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Moore,1970b. Gordon,1999. (g 6/98)</note>
      <row from="200 K" to="1000 K">2258.535929 -1.574575687 2.50363773 -5.20287837e-6 4.51690839e-9 -2.181431053e-12 4.495047033e-16 216895.1913 4.345699505</row>
      <row from="1000 K" to="6000 K">12551.12551 -34.1187467 2.543383218 -2.805120849e-5 9.75164197e-9 -1.736855394e-12 1.246191931e-16 217100.17865775 4.063913517051</row>
      <row from="6000 K" to="20000 K">561813.532 -6047.0589 5.88454147 -7.21189453e-4 6.82348411e-8 -2.59987859e-12 3.633868358e-17 258137.04585163 -22.800197582093</row>
      <row from="20000 K" to="60000 K">-2.6465990874412e8 0 4.1305508634903 0 0 0 0 177052.09888028 -11.715030721237</row>
    </set>
  </species>
  <species name="CO+" elements="C:1 O:1" charge="1" molar-mass="28.00955142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Gurvich,1991 pt1 p26 pt2 p22. (tpis91)</note>
      <row from="200 K" to="1000 K">20375.939470235 -365.22677593205 6.0806434385781 -0.008962874398401 1.5346872000525e-5 -1.1215880611359e-8 3.0743742977382e-12 150693.49970032 -9.2293804749853</row>
      <row from="1000 K" to="6000 K">231684.7506 -1057.646148 4.55425778 4.49552032e-4 -2.489507047e-7 5.26756642e-11 -3.28951027e-15 155505.04578862 -3.8735314016557</row>
      <row from="6000 K" to="20000 K">-3.035604054e8 239311.8392 -70.3499924 0.0113955144 -8.3151731e-7 2.863705515e-11 -3.80326941e-16 -1688617.7305846 629.19797318919</row>
      <row from="20000 K" to="60000 K">3.416772746e8 0 3.55 0 0 0 0 199462.47653379 8.9305022232755</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3209.689 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="H+" elements="H:1" charge="1" molar-mass="1.00739142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>IP(H): Moore,1972. Gordon,1999. (g10/00)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
      <row from="1000 K" to="6000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
      <row from="6000 K" to="20000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
      <row from="20000 K" to="60000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>IP(H): Moore,1972. Gordon,1999. (g10/00)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
      <row from="1000 K" to="6000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
      <row from="6000 K" to="20000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
      <row from="20000 K" to="60000 K">0 0 2.5 0 0 0 0 184021.4877 -1.140646644</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="He" elements="He:1" molar-mass="4.002602 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Ref-Elm. Moore,1971. Moore,1970a. Gordon,1999. (g 5/97)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 -745.375 0.928723974</row>
      <row from="1000 K" to="6000 K">0 0 2.5 0 0 0 0 -745.375 0.928723974</row>
      <row from="6000 K" to="20000 K">329315.37043286 -331.14877401151 2.6228951100003 -2.300037730605e-5 2.3408979497563e-9 -1.2247083967944e-13 2.5712516759883e-18 1734.1177590113 -0.087170570021843</row>
      <row from="20000 K" to="60000 K">-2.6784428897026e7 0 2.5821072164725 0 0 0 0 -3696.2527883378 0.083870289249099</row>
    </set>
  </species>
  <species name="He+" elements="He:1" charge="1" molar-mass="4.00205342 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Moore,1971; Moore,1970a. Gordon,1999. (g 3/97)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 285323.3739 1.621665557</row>
      <row from="1000 K" to="6000 K">0 0 2.5 0 0 0 0 285323.3739 1.621665557</row>
      <row from="6000 K" to="20000 K">0 0 2.5 0 0 0 0 285323.3739 1.621665557</row>
      <row from="20000 K" to="60000 K">0 0 2.5 0 0 0 0 285323.3739 1.621665557</row>
    </set>
  </species>
  <species name="Ar" elements="Ar:1" molar-mass="39.948 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Ref-Elm. Moore,1971. Gordon,1999. (g 3/98)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 -745.375 4.37967491</row>
      <row from="1000 K" to="6000 K">216.35211093669 -1.5784590271806 2.5016275599398 -2.7597447549957e-7 1.1417384922774e-11 -9.598835977682e-16 6.3950632446921e-20 -735.74819052765 4.3672324110189</row>
      <row from="6000 K" to="20000 K">-9.6088028894787e8 623796.27706866 -161.9879277591 0.02248487865378 -1.6725161570566e-6 6.364196637421e-11 -9.5088971845367e-16 -4904135.9941348 1416.8876783852</row>
      <row from="20000 K" to="60000 K">-4.0000000000001e8 0 5.4841716660162 0 0 0 0 -73733.422492094 -25.288223903419</row>
    </set>
  </species>
  <species name="NCO" elements="N:1 C:1 O:1" molar-mass="42.0168 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="6000 K">
      <note>Hf:East,1993. Jacox,1998 p184. (g 6/01)</note>
      <row from="200 K" to="1000 K">11365.03036 -244.4613367 4.6713761 0.002309387548 2.798649599e-6 -4.54635738e-9 1.692880931e-12 15776.49188 -0.2171476903</row>
      <row from="1000 K" to="6000 K">108944.5289 -1735.459316 8.65561033 -4.05322926e-4 7.59971641e-8 -7.25380415e-12 3.24487241e-16 23657.927754424 -26.195329678207</row>
      <row from="6000 K" to="20000 K">-5485058.8711036 0 7.6794302135361 0 0 0 0 9815.4137985492 -18.972616265369</row>
      <row from="20000 K" to="60000 K">-5485058.8711036 0 7.6794302135361 0 0 0 0 9815.4137985492 -18.972616265369</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="766.4 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="Ar+" elements="Ar:1" charge="1" molar-mass="39.94745142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Moore,1971. IP:Moore,1970a. Gordon,1999. (g 1/99)</note>
      <row from="200 K" to="1000 K">-12166.18692997 203.33533248031 1.3275666434316 0.0024886935909077 -6.9531438854122e-7 -1.3590267954547e-9 7.8589946240625e-13 181930.88886661 12.362867041712</row>
      <row from="1000 K" to="6000 K">-383596.54 816.20197 2.301342628 -4.95298377e-6 1.205108477e-8 -2.185050286e-12 1.265493898e-16 177181.12872088 7.9475387893016</row>
      <row from="6000 K" to="20000 K">1.006884827e7 -6624.36128 4.4469082 -3.017567664e-4 2.612882069e-8 -1.201637769e-12 2.299206903e-17 234950.3969431 -10.322591258056</row>
      <row from="20000 K" to="60000 K">-2.0488186818212e8 0 3.1350887679303 0 0 0 0 160809.88559444 -0.36252998574386</row>
    </set>
  </species>
  <species name="N++" elements="N:1" charge="2" molar-mass="14.00560284 g/mol"/>
  <species name="O++" elements="O:1" charge="2" molar-mass="15.99830284 g/mol"/>
  <species name="Ar++" elements="Ar:1" charge="2" molar-mass="39.94690284 g/mol"/>
  <species name="N+++" elements="N:1" charge="3" molar-mass="14.00505426 g/mol"/>
  <species name="O+++" elements="O:1" charge="3" molar-mass="15.99775426 g/mol"/>
  <species name="Ar+++" elements="Ar:1" charge="3" molar-mass="39.94635426 g/mol"/>
  <species name="H2+" elements="H:2" charge="1" molar-mass="2.01533142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="298.15 K" to="30000 K">
      <note>Gurvich,1978 pt1 p107 pt2 p33. (tpis78)</note>
      <row from="200 K" to="1000 K">-31208.8606 230.4622909 3.33556442 -0.002419056763 7.00602234e-6 -5.61001066e-9 1.564169746e-12 177410.4638 -0.827852376</row>
      <row from="1000 K" to="6000 K">1672225.964 -6595.18499 12.79321925 -0.00550934526 2.030669412e-6 -3.35102748e-10 1.946089104e-14 218999.9548492 -67.927107785917</row>
      <row from="6000 K" to="20000 K">-1.822070983e8 101819.6269 -12.45831898 0.001076647496 -3.93229036e-8 6.28540503e-13 -2.09472188e-18 -651310.14967918 147.14153703173</row>
      <row from="20000 K" to="60000 K">4.964064898e7 0 2.55 0 0 0 0 202754.68674298 8.9663535007083</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Gurvich,1978 pt1 p107 pt2 p33. (tpis78)</note>
      <row from="200 K" to="1000 K">55956.568040458 -900.69496862811 9.1420803610932 -0.017512732929895 2.7998617229912e-5 -2.0466588779064e-8 5.7593050318414e-12 182929.26048706 -33.524587020424</row>
      <row from="1000 K" to="6000 K">1672225.964 -6595.18499 12.79321925 -0.00550934526 2.030669412e-6 -3.35102748e-10 1.946089104e-14 218999.92059177 -67.927064347386</row>
      <row from="6000 K" to="20000 K">-1.7569898849133e9 990229.60459546 -208.96839248096 0.022751809266713 -1.2979633260665e-6 3.7720248967059e-11 -4.3883412300419e-16 -7774318.5419995 1872.9556670689</row>
      <row from="20000 K" to="60000 K">-7.4225800972292e7 0 3.7355645024221 0 0 0 0 179549.52291876 -2.4858626364347</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3341.327 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="CH4" elements="C:1 H:4" molar-mass="16.04246 g/mol" geometry="nonlinear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
      <note>Gurvich,1991 pt1 p44 pt2 p36. (g 8/99)</note>
      <row from="200 K" to="1000 K">-176685.0998 2786.18102 -12.0257785 0.0391761929 -3.61905443e-5 2.026853043e-8 -4.97670549e-12 -23313.1436 89.0432275</row>
      <row from="1000 K" to="6000 K">3730042.76 -13835.01485 20.49107091 -0.001961974759 4.72731304e-7 -3.72881469e-11 1.623737207e-15 75320.669124072 -121.9124888654</row>
      <row from="6000 K" to="20000 K">-3.6000000000016e7 0 18.585449480428 0 0 0 0 -51060.207086388 -109.00181827918</row>
      <row from="20000 K" to="60000 K">-3.6000000000016e7 0 18.585449480428 0 0 0 0 -51060.207086388 -109.00181827918</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="1868.54 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="CH3" elements="C:1 H:3" molar-mass="15.03452 g/mol" geometry="nonlinear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
      <note>D0(H3C-H): Ruscic,1999. Jacox,1998. (g 4/02)</note>
      <row from="200 K" to="1000 K">-28761.88806 509.326866 0.2002143949 0.01363605829 -1.433989346e-5 1.013556725e-8 -3.027331936e-12 14082.71825 20.22772791</row>
      <row from="1000 K" to="6000 K">2760802.663 -9336.53117 14.87729606 -0.001439429774 2.444477951e-7 -2.224555778e-11 8.39506576e-16 74818.094820644 -79.196824024217</row>
      <row from="6000 K" to="20000 K">-5458576.8225464 0 9.9960256501034 0 0 0 0 7301.0753100352 -40.856407985133</row>
      <row from="20000 K" to="60000 K">-5458576.8225464 0 9.9960256501034 0 0 0 0 7301.0753100352 -40.856407985133</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="749.836 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="CH2" elements="C:1 H:2" molar-mass="14.02658 g/mol" geometry="nonlinear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="6000 K">
      <note>D0(H2C-H): Ruscic,1999. Bunker,1983. Jacox,1998. (g 4/02)</note>
      <row from="200 K" to="1000 K">32189.2173 -287.7601815 4.20358382 0.00345540596 -6.74619334e-6 7.65457164e-9 -2.870328419e-12 47336.2471 -2.143628603</row>
      <row from="1000 K" to="6000 K">2550418.031 -7971.62539 12.28924487 -0.001699122922 2.991728605e-7 -2.767007492e-11 1.05134174e-15 96422.168838118 -60.947399126976</row>
      <row from="6000 K" to="20000 K">-946258.12785285 0 7.0190586899548 0 0 0 0 41737.409671037 -20.280534156323</row>
      <row from="20000 K" to="60000 K">-946258.12785285 0 7.0190586899548 0 0 0 0 41737.409671037 -20.280534156323</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="1451.912 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="CH" elements="C:1 H:1" molar-mass="13.01864 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="20000 K">
      <note>Gurvich,1979 pt1 p37 pt2 p39. (tpis79)</note>
      <row from="200 K" to="1000 K">22205.90133 -340.541153 5.53145229 -0.00579496426 7.96955488e-6 -4.46591159e-9 9.59633832e-13 72407.8327 -9.10767305</row>
      <row from="1000 K" to="6000 K">2060763.44 -5396.20666 7.85629385 -7.96590745e-4 1.764308305e-7 -1.976386267e-11 5.03042951e-16 106223.65925839 -31.547574381983</row>
      <row from="6000 K" to="20000 K">6.7737482862106e8 -458141.09661782 127.82379664055 -0.016176619518129 1.0791099999292e-6 -3.5658611031986e-11 4.6310687353497e-16 3654691.4588512 -1064.0954450973</row>
      <row from="20000 K" to="60000 K">0.0075250028430673 0 3.55 0 0 0 0 81450.723206699 4.4331444799465</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="3932.792 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="NH" elements="N:1 H:1" molar-mass="15.01464 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="300 K" to="20000 K">
      <note>Hf:Anderson,1989. Gurvich,1978 pt2 p223. (g 4/99)</note>
      <row from="200 K" to="1000 K">13596.5132 -190.0296604 4.51849679 -0.002432776899 2.377587464e-6 -2.592797084e-10 -2.659680792e-13 42809.7219 -3.886561616</row>
      <row from="1000 K" to="6000 K">1958141.991 -5782.8613 9.33574202 -0.002292910311 6.07609248e-7 -6.64794275e-11 2.384234783e-15 78989.12334235 -41.16970400318</row>
      <row from="6000 K" to="20000 K">2.3286691297657e8 -176943.60246271 54.321568376889 -0.0064106949692289 4.2869977911134e-7 -1.5215278797527e-11 2.2468539115039e-16 1410324.9050676 -432.9085340997</row>
      <row from="20000 K" to="60000 K">-2.1214274852355e8 0 4.0803568713082 0 0 0 0 36787.803166824 -1.1150079932851</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="4536.488 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="CN+" elements="C:1 N:1" charge="1" molar-mass="26.01685142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="298.15 K" to="20000 K">
      <note>Gurvich,1991 pt1 p215 pt2 p203. (tpis91)</note>
      <row from="200 K" to="1000 K">112230.57843941 -2327.6057203662 22.531202457427 -0.076388812158775 1.5150238706788e-4 -1.3080451498552e-7 4.0977970213917e-11 225571.99324354 -94.747340054324</row>
      <row from="1000 K" to="6000 K">-7153463.08 18572.50421 -10.84534159 0.00610668143 -1.191208566e-6 1.184848778e-10 -4.79983873e-15 92425.921391339 113.5329181715</row>
      <row from="6000 K" to="20000 K">-2.354919695e8 143377.6703 -29.75360271 0.0042805456 -2.707260413e-7 8.17834066e-12 -9.6295062e-17 -922905.24259562 296.46135957928</row>
      <row from="20000 K" to="60000 K">2.4662468850001e8 0 3.55 0 0 0 0 254745.30581873 9.4961166803532</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2897.943 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <pair species="N2 N">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">180 0.0262</row>
    </set>
  </pair>
  <pair species="N2 O">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="N2 N2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">221 0.029</row>
    </set>
  </pair>
  <pair species="N2 O2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">229 0.0295</row>
      <row molecule="O2">134 0.0295</row>
    </set>
  </pair>
  <pair species="N2 NO">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">225 0.0293</row>
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="N2 C">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="N2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="O2 N">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="O2 O">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">47.7 0.059</row>
    </set>
  </pair>
  <pair species="O2 O2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">138 0.03</row>
    </set>
  </pair>
  <pair species="O2 NO">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">136 0.0298</row>
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO N">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO O">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO NO">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="CO Ar">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">215 0.0302</row>
    </set>
  </pair>
  <pair species="CO N">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">47.7 0.05</row>
    </set>
  </pair>
  <pair species="CO O">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">47.7 0.05</row>
    </set>
  </pair>
  <pair species="CO C">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">47.7 0.05</row>
    </set>
  </pair>
  <pair species="CO N2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">198 0.029</row>
      <row molecule="N2">221 0.029</row>
    </set>
  </pair>
  <pair species="CO CO">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">198 0.029</row>
    </set>
  </pair>
  <pair species="CO CO2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">218 0.0305</row>
      <row molecule="CO2">45.4 0.0305</row>
    </set>
  </pair>
  <pair species="CO2 CO2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">36.5 -0.0193</row>
    </set>
  </pair>
  <pair species="N2 CO2">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="N2">245 0.0305</row>
      <row molecule="CO2">45.4 0.0305</row>
    </set>
  </pair>
  <pair species="CO2 N">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">35.8 0.0271</row>
    </set>
  </pair>
  <pair species="CO2 O">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">37.6 0.0278</row>
    </set>
  </pair>
  <pair species="CO2 C">
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">33.7 0.0263</row>
    </set>
  </pair>
  <pair species="H2 H2">
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">65.11 0.006821</row>
    </set>
  </pair>
  <pair species="H2 He">
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">69.971 0.004682</row>
    </set>
  </pair>
  <pair species="H2 He+">
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">69.971 0.004682</row>
    </set>
  </pair>
  <pair species="H2 H">
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">9.673 0.0725</row>
    </set>
  </pair>
  <pair species="H2 H+">
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">9.673 0.0725</row>
    </set>
  </pair>
</case>
