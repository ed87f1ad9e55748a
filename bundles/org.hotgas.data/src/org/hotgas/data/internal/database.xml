<?xml version="1.0" encoding="UTF-8"?>
<!-- Derived by a program; do not edit. See docs/built-in-data.md. -->
<case version="1" name="database">
  <description>The species and pairs of the built-in gases. It is no gas itself: include the species that you need.</description>
  <standard-state pressure="1 bar" enthalpy-zero="298.15 K"/>
  <source id="nasa-published">
    McBride, Zehe and Gordon, NASA TP-2002-211556 (2002), read from thermo.inp of NASA's CEA.
    A set's note has the report's own sources for the species. Our changes: a fit that starts near
    300 K is used from 200 K; h and s are made exactly continuous,
    and above 20000 K, where a plasma holds only traces of molecules, cp levels off.
  </source>
  <source id="nasa">
    McBride, Zehe and Gordon, NASA TP-2002-211556 (2002), read from thermo.inp of NASA's CEA.
    A set's note has the report's own sources for the species. Our changes: a fit that starts near
    300 K is used from 200 K; a range in which cp falls below that of
    translation and rotation is fitted again so that it does not, h and s are made exactly continuous, and above
    the valid range cp levels off.
  </source>
  <source id="nist-levels">
    Kramida, Ralchenko, Reader and the NIST ASD Team, NIST Atomic Spectra Database: observed levels and ionisation
    energies, read from the copies in PyNeb and CFCFD. The atoms' heats of formation are from NASA TP-2002-211556.
    Our changes: the levels end 0.25 (z + 1) eV below the ionisation limit, and those within 1 % in energy are merged.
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
  <source id="wright-2005">Wright et al., AIAA J. 43, 2558 (2005), read from collisions.xml of Mutation++ (e8edf4f). Our fit.</source>
  <source id="wright-bstar">The B* that Wright et al., AIAA J. 43, 2558 (2005), give to two neutral species, and to an ion with one, read from collisions.xml of Mutation++ (e8edf4f).</source>
  <source id="levin-2004">Levin et al., JTHT 18 (2004), read from collisions.xml of Mutation++ (e8edf4f). Our fit.</source>
  <source id="wright-2007">Wright et al., AIAA J. 45, 281 (2007), read from collisions.xml of Mutation++ (e8edf4f). Our fit.</source>
  <source id="bellemans">Bellemans (so cited by Mutation++), read from collisions.xml of Mutation++ (e8edf4f). Our fit.</source>
  <source id="estimate">No published data were found, so this is what missing-pairs=estimate gives: for heavy particles, the rules of Laricchiuta et al., Chem. Phys. Lett. 445, 133 (2007), or Langevin's potential.</source>
  <source id="bruno-2008">Bruno et al., ESA STR-256 (2008), read from CFCFD-NG (7830d30). Our fit.</source>
  <source id="park-jaffe-partridge">Park, Jaffe, Partridge, JTHT 15, 76 (2001), read from CFCFD-NG (7830d30). Our fit.</source>
  <source id="wright-argon-ions">Wright et al., JTHT 19 (2005), read from collisions.xml of Mutation++ (e8edf4f). Our fit.</source>
  <source id="bellemans-ions">Bellemans (so cited by Mutation++), read from collisions.xml of Mutation++ (e8edf4f). The fits are Langevin's power law without its factor pi, which we restore.</source>
  <source id="bruno-2010">Bruno et al., Phys. Plasmas 17, 112315 (2010), read from collisions.xml of Mutation++ (e8edf4f). Our fit.</source>
  <source id="ppfm">Vagnoni, Ghedini, Gherardi, PPFM (2025), read from PPFM's tables (92600fc, CC BY 4.0). Our fit.</source>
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
    <set for="thermo" name="nist" form="atomic-levels" h0="466482.6 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>4 0</row>
      <row>10 19228</row>
      <row>6 28839</row>
      <row>12 83336</row>
      <row>6 86193</row>
      <row>12 88132</row>
      <row>2 93582</row>
      <row>32 95090</row>
      <row>14 96810</row>
      <row>6 97794</row>
      <row>10 99664</row>
      <row>24 104053</row>
      <row>84 104878</row>
      <row>48 106992</row>
      <row>6 107615</row>
      <row>258 110386</row>
      <row>54 111373</row>
      <row>252 112905</row>
      <row>348 114487</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="O" elements="O:1" molar-mass="15.9994 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>D0(O2):Brix,1954. Moore,1976. Gordon,1999. (g 5/97)</note>
      <row from="200 K" to="1000 K">-7953.6113 160.7177787 1.966226438 0.00101367031 -1.110415423e-6 6.5175075e-10 -1.584779251e-13 28403.62437 8.40424182</row>
      <row from="1000 K" to="6000 K">261902.0262 -729.872203 3.31717727 -4.28133436e-4 1.036104594e-7 -9.43830433e-12 2.725038297e-16 33924.28057966 -0.66795853533241</row>
      <row from="6000 K" to="20000 K">1.779004264e8 -108232.8257 28.10778365 -0.002975232262 1.854997534e-7 -5.79623154e-12 7.191720164e-17 889094.26289193 -218.17281505336</row>
      <row from="20000 K" to="60000 K">-6.6949733223961e7 0 3.1404238264599 0 0 0 0 18113.813402038 -0.78792317016998</row>
    </set>
    <set for="thermo" name="nist" form="atomic-levels" h0="242449.6 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>5 0</row>
      <row>3 158.26</row>
      <row>1 226.98</row>
      <row>5 15868</row>
      <row>1 33793</row>
      <row>5 73768</row>
      <row>3 76795</row>
      <row>15 86629</row>
      <row>9 88631</row>
      <row>8 95757</row>
      <row>40 97446</row>
      <row>24 99314</row>
      <row>20 101387</row>
      <row>104 102904</row>
      <row>24 103718</row>
      <row>128 105478</row>
      <row>280 107070</row>
    </set>
    <use for="thermo" set="nasa"/>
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
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Cp,S,IP(NO): Gurvich,1989 pt1 p330 pt2 p205. (g 5/99)</note>
      <row from="200 K" to="1000 K">1398.106635 -159.0446941 5.1228954 -0.00639438862 1.123918342e-5 -7.98858126e-9 2.107383677e-12 118749.5132 -4.39843381</row>
      <row from="1000 K" to="6000 K">606987.69 -2278.395427 6.08032467 -6.06684758e-4 1.432002611e-7 -1.747990522e-11 8.93501406e-16 132270.96154496 -15.19880036889</row>
      <row from="6000 K" to="20000 K">2.676400347e9 -1832948.69 509.924939 -0.0711381928 5.31765988e-6 -1.963208212e-10 2.80526823e-15 1.4433089391406e7 -4324.0444640327</row>
      <row from="20000 K" to="60000 K">3.9999999999998e8 0 6.5449485675001 0 0 0 0 129611.25272026 -20.568401189099</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Moore,1975. Gordon,1999. (g 6/97)</note>
      <row from="200 K" to="1000 K">5237.07921 2.299958315 2.487488821 2.737490756e-5 -3.134447576e-8 1.850111332e-11 -4.447350984e-15 225628.4738 5.076830786</row>
      <row from="1000 K" to="6000 K">290497.0374 -855.790861 3.47738929 -5.28826719e-4 1.352350307e-7 -1.389834122e-11 5.046166279e-16 231080.9984574 -1.9941465450146</row>
      <row from="6000 K" to="20000 K">1.646092148e7 -11131.65218 4.97698664 -2.005393583e-4 1.022481356e-8 -2.691430863e-13 3.539931593e-18 313628.46961729 -17.066463804217</row>
      <row from="20000 K" to="60000 K">-8.989264737024e7 0 3.1786705756056 0 0 0 0 212693.06425973 -1.3751644841041</row>
    </set>
    <set for="thermo" name="nist" form="atomic-levels" h0="1875010.4 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>1 0</row>
      <row>3 48.7</row>
      <row>5 130.8</row>
      <row>5 15316</row>
      <row>1 32689</row>
      <row>5 46785</row>
      <row>15 92244</row>
      <row>9 109218</row>
      <row>5 144188</row>
      <row>12 149056</row>
      <row>3 155127</row>
      <row>3 164611</row>
      <row>18 166640</row>
      <row>4 169312</row>
      <row>8 170644</row>
      <row>5 174212</row>
      <row>1 178273</row>
      <row>41 186974</row>
      <row>19 189245</row>
      <row>12 196954</row>
      <row>30 202938</row>
      <row>21 205657</row>
      <row>145 210866</row>
      <row>8 211810</row>
      <row>12 214449</row>
      <row>228 221168</row>
      <row>39 223446</row>
      <row>99 226468</row>
      <row>70 229694</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="O+" elements="O:1" charge="1" molar-mass="15.99885142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Martin,W.C.,1993. Gordon,1999. (g 8/97)</note>
      <row from="200 K" to="1000 K">0 0 2.5 0 0 0 0 187935.2842 4.39337676</row>
      <row from="1000 K" to="6000 K">-177656.80846366 553.61226580957 1.8250522864876 4.0758670607664e-4 -1.2574595061626e-7 1.7949425351364e-11 -7.9792449148553e-16 184442.15124579 9.1700368612005</row>
      <row from="6000 K" to="20000 K">-2.143835383e8 146951.8523 -36.8086454 0.00503616454 -3.087873854e-7 9.18683487e-12 -1.074163268e-16 -961420.50786128 342.61954533954</row>
      <row from="20000 K" to="60000 K">1.6894085916876e8 0 3.0970395333281 0 0 0 0 197494.67933544 -0.28695882326736</row>
    </set>
    <set for="thermo" name="nist" form="atomic-levels" h0="1562589.5 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>4 0</row>
      <row>10 26819</row>
      <row>6 40469</row>
      <row>12 119933</row>
      <row>10 165992</row>
      <row>12 185402</row>
      <row>6 189009</row>
      <row>2 195710</row>
      <row>2 203942</row>
      <row>42 207352</row>
      <row>20 212046</row>
      <row>6 214210</row>
      <row>26 229350</row>
      <row>86 232342</row>
      <row>10 234434</row>
      <row>18 239349</row>
      <row>44 245987</row>
      <row>16 248255</row>
      <row>48 252344</row>
      <row>228 255494</row>
      <row>28 258518</row>
      <row>54 261424</row>
      <row>388 266058</row>
      <row>26 268620</row>
      <row>186 271486</row>
      <row>110 275736</row>
      <row>10 278145</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="N2+" elements="N:2" charge="1" molar-mass="28.01285142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Gurvich,1989 pt1 p323 pt2 p200. (tpis89)</note>
      <row from="200 K" to="1000 K">-34740.4747 269.6222703 3.16491637 -0.002132239781 6.7304764e-6 -5.63730497e-9 1.621756e-12 179000.4424 6.832974166</row>
      <row from="1000 K" to="6000 K">-2845599.002 7058.89303 -2.884886385 0.003068677059 -4.36165231e-7 2.102514545e-11 5.41199647e-16 134038.84825182 50.908970216807</row>
      <row from="6000 K" to="20000 K">-3.71282977e8 313928.7234 -96.0351805 0.01571193286 -1.175065525e-6 4.14444123e-11 -5.62189309e-16 -2217361.8670141 843.62709488772</row>
      <row from="20000 K" to="60000 K">4e8 0 3.5505043875 0 0 0 0 245331.62823469 9.9055843848287</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Gurvich,1989 pt1 p98 pt2 p11. (tpis89)</note>
      <row from="200 K" to="1000 K">-86072.0545 1051.875934 -0.543238047 0.00657116654 -3.27426375e-6 5.94064534e-11 3.23878479e-13 134554.4668 29.0270975</row>
      <row from="1000 K" to="6000 K">73846.5488 -845.955954 4.98516416 -1.61101089e-4 6.42708399e-8 -1.504939874e-11 1.578465409e-15 144632.10435621 -5.811230661263</row>
      <row from="6000 K" to="20000 K">-1.562125524e9 1161406.778 -330.250472 0.0471093752 -3.35446138e-6 1.167968599e-10 -1.589754791e-15 -8857866.2657359 2852.0356006977</row>
      <row from="20000 K" to="60000 K">3.9999999999998e8 0 3.3316177300001 0 0 0 0 201651.80831152 11.955174739321</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Hf:Douglas,1955. Moore,1970b. Gordon,1999. (g 7/97)</note>
      <row from="200 K" to="1000 K">649.503147 -0.964901086 2.504675479 -1.281448025e-5 1.980133654e-8 -1.606144025e-11 5.314483411e-15 85457.6311 4.747924288</row>
      <row from="1000 K" to="6000 K">-128913.6472 171.9528572 2.646044387 -3.35306895e-4 1.74209274e-7 -2.902817829e-11 1.642182385e-15 84105.978523627 4.1300474178814</row>
      <row from="6000 K" to="20000 K">4.43252801e8 -288601.8412 77.3710832 -0.00971528189 6.64959533e-7 -2.230078776e-11 2.899388702e-16 2355273.4442285 -640.51231601386</row>
      <row from="20000 K" to="60000 K">-4.3557869844355e7 0 3.8201103691109 0 0 0 0 67486.03520219 -7.4645371367824</row>
    </set>
  </species>
  <species name="C2" elements="C:2" molar-mass="24.0214 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nist" form="atomic-levels" h0="211801.4 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>2 0</row>
      <row>8 82259</row>
      <row>18 97492</row>
      <row>32 102824</row>
      <row>50 105292</row>
      <row>170 107098</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="H2O" elements="H:2 O:1" molar-mass="18.01528 g/mol" geometry="nonlinear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
      <note>Hf:Cox,1989. Woolley,1987. TRC(10/88) tuv25. (g 8/89)</note>
      <row from="200 K" to="1000 K">-39479.6083 575.573102 0.931782653 0.00722271286 -7.34255737e-6 4.95504349e-9 -1.336933246e-12 -33039.7431 17.24205775</row>
      <row from="1000 K" to="6000 K">1034972.096 -2412.698562 4.64611078 0.002291998307 -6.83683048e-7 9.42646893e-11 -4.82238053e-15 -13842.86513109 -7.9781485131402</row>
      <row from="6000 K" to="20000 K">-1.7203098705563e7 0 8.0013752667412 0 0 0 0 -42930.654038625 -30.348210195722</row>
      <row from="20000 K" to="60000 K">-1.7203098705563e7 0 8.0013752667412 0 0 0 0 -42930.654038625 -30.348210195722</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2233.405 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="OH" elements="O:1 H:1" molar-mass="17.00734 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>D0(H-OH): Ruscic,2002. Gurvich,1978 pt1 p110 pt2 p37. (g 4/02)</note>
      <row from="200 K" to="1000 K">-1998.85899 93.0013616 3.050854229 0.001529529288 -3.157890998e-6 3.31544618e-9 -1.138762683e-12 2991.214235 4.67411079</row>
      <row from="1000 K" to="6000 K">1017393.379 -2509.957276 5.11654786 1.30529993e-4 -8.28432226e-8 2.006475941e-11 -1.556993656e-15 20196.402051489 -11.012823354411</row>
      <row from="6000 K" to="20000 K">-2.6305674287533e8 161962.18792842 -39.033558558068 0.0066001836070629 -5.4854594491671e-7 2.2118106185882e-11 -3.3991907901745e-16 -1275224.4161419 365.83856061501</row>
      <row from="20000 K" to="60000 K">0.0010690115459511 0 3.55 0 0 0 0 14671.333803316 4.0228665175682</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="5171.502 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <species name="HCN" elements="H:1 C:1 N:1" molar-mass="27.02534 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Moore,1970b. Gordon,1999. (g 6/98)</note>
      <row from="200 K" to="1000 K">2258.535929 -1.574575687 2.50363773 -5.20287837e-6 4.51690839e-9 -2.181431053e-12 4.495047033e-16 216895.1913 4.345699505</row>
      <row from="1000 K" to="6000 K">12551.12551 -34.1187467 2.543383218 -2.805120849e-5 9.75164197e-9 -1.736855394e-12 1.246191931e-16 217100.17865775 4.063913517051</row>
      <row from="6000 K" to="20000 K">561813.532 -6047.0589 5.88454147 -7.21189453e-4 6.82348411e-8 -2.59987859e-12 3.633868358e-17 258137.04585163 -22.800197582093</row>
      <row from="20000 K" to="60000 K">-2.6465990874412e8 0 4.1305508634903 0 0 0 0 177052.09888028 -11.715030721237</row>
    </set>
  </species>
  <species name="CO+" elements="C:1 O:1" charge="1" molar-mass="28.00955142 g/mol">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nist" form="atomic-levels" h0="-6197.4 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>1 0</row>
      <row>8 93371</row>
      <row>4 95188</row>
      <row>3 104102</row>
      <row>20 105789</row>
      <row>12 107282</row>
      <row>1 108723</row>
      <row>18 112365</row>
      <row>30 113500</row>
      <row>24 114870</row>
      <row>24 117021</row>
      <row>49 118994</row>
      <row>84 120250</row>
      <row>84 121599</row>
      <row>195 122760</row>
      <row>328 124123</row>
      <row>164 124893</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="NCO" elements="N:1 C:1 O:1" molar-mass="42.0168 g/mol" geometry="linear">
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Moore,1971. IP:Moore,1970a. Gordon,1999. (g 1/99)</note>
      <row from="200 K" to="1000 K">-12166.18692997 203.33533248031 1.3275666434316 0.0024886935909077 -6.9531438854122e-7 -1.3590267954547e-9 7.8589946240625e-13 181930.88886661 12.362867041712</row>
      <row from="1000 K" to="6000 K">-383596.54 816.20197 2.301342628 -4.95298377e-6 1.205108477e-8 -2.185050286e-12 1.265493898e-16 177181.12872088 7.9475387893016</row>
      <row from="6000 K" to="20000 K">1.006884827e7 -6624.36128 4.4469082 -3.017567664e-4 2.612882069e-8 -1.201637769e-12 2.299206903e-17 234950.3969431 -10.322591258056</row>
      <row from="20000 K" to="60000 K">-2.0488186818212e8 0 3.1350887679303 0 0 0 0 160809.88559444 -0.36252998574386</row>
    </set>
    <set for="thermo" name="nist" form="atomic-levels" h0="1520571.3 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>4 0</row>
      <row>2 1431.58</row>
      <row>2 108722</row>
      <row>20 132475</row>
      <row>10 134579</row>
      <row>2 135602</row>
      <row>6 138582</row>
      <row>28 142705</row>
      <row>6 145349</row>
      <row>16 147888</row>
      <row>20 149369</row>
      <row>10 150842</row>
      <row>30 154618</row>
      <row>26 157916</row>
      <row>10 159794</row>
      <row>6 161062</row>
      <row>14 163418</row>
      <row>2 167308</row>
      <row>14 170475</row>
      <row>26 172830</row>
      <row>6 174547</row>
      <row>10 179728</row>
      <row>16 182295</row>
      <row>34 184220</row>
      <row>38 186340</row>
      <row>26 188788</row>
      <row>40 190454</row>
      <row>16 192422</row>
      <row>136 195589</row>
      <row>94 199641</row>
      <row>76 201823</row>
      <row>96 204171</row>
      <row>268 205815</row>
      <row>154 208666</row>
      <row>298 210498</row>
      <row>260 211957</row>
      <row>710 214420</row>
      <row>564 216475</row>
    </set>
    <use for="thermo" set="nasa"/>
  </species>
  <species name="N++" elements="N:1" charge="2" molar-mass="14.00560284 g/mol">
    <set for="thermo" name="nist" form="atomic-levels" h0="4737294.2 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>2 0</row>
      <row>4 174.4</row>
      <row>12 57277</row>
      <row>10 101027</row>
      <row>2 131004</row>
      <row>6 145949</row>
      <row>4 186797</row>
      <row>10 203080</row>
      <row>2 221302</row>
      <row>6 230407</row>
      <row>6 245689</row>
      <row>10 267242</row>
      <row>12 287639</row>
      <row>6 297227</row>
      <row>2 301083</row>
      <row>32 310020</row>
      <row>10 316080</row>
      <row>30 318869</row>
      <row>10 321031</row>
      <row>20 329960</row>
      <row>30 332016</row>
      <row>24 335328</row>
      <row>20 339313</row>
      <row>48 342716</row>
      <row>2 349825</row>
      <row>70 354926</row>
      <row>66 362310</row>
      <row>18 367263</row>
      <row>22 369849</row>
      <row>52 374237</row>
    </set>
  </species>
  <species name="O++" elements="O:1" charge="2" molar-mass="15.99830284 g/mol">
    <set for="thermo" name="nist" form="atomic-levels" h0="4957458.8 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>1 0</row>
      <row>3 113.18</row>
      <row>5 306.17</row>
      <row>5 20273</row>
      <row>1 43186</row>
      <row>5 60325</row>
      <row>15 120041</row>
      <row>9 142383</row>
      <row>5 187054</row>
      <row>3 197088</row>
      <row>3 210462</row>
      <row>9 267507</row>
      <row>3 273081</row>
      <row>9 283867</row>
      <row>6 292412</row>
      <row>12 294131</row>
      <row>17 299266</row>
      <row>5 306586</row>
      <row>1 313803</row>
      <row>41 325652</row>
      <row>16 330531</row>
      <row>3 332779</row>
      <row>15 338752</row>
      <row>1 343306</row>
      <row>9 350210</row>
      <row>12 357405</row>
      <row>46 365875</row>
      <row>32 369439</row>
      <row>46 376501</row>
      <row>127 380688</row>
      <row>62 394082</row>
      <row>96 400139</row>
      <row>37 404102</row>
      <row>20 415054</row>
      <row>19 424608</row>
      <row>18 428903</row>
      <row>3 437012</row>
    </set>
  </species>
  <species name="Ar++" elements="Ar:1" charge="2" molar-mass="39.94690284 g/mol">
    <set for="thermo" name="nist" form="atomic-levels" h0="4192626.6 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>5 0</row>
      <row>3 1112.17</row>
      <row>1 1570.23</row>
      <row>5 14010</row>
      <row>1 33266</row>
      <row>8 114174</row>
      <row>1 115328</row>
      <row>27 144802</row>
      <row>15 156941</row>
      <row>13 162859</row>
      <row>9 163477</row>
      <row>27 172149</row>
      <row>14 175206</row>
      <row>8 179960</row>
      <row>30 186918</row>
      <row>15 188897</row>
      <row>15 196641</row>
      <row>12 200087</row>
      <row>18 204711</row>
      <row>18 208263</row>
      <row>18 210800</row>
      <row>9 214152</row>
      <row>8 219552</row>
      <row>25 224815</row>
      <row>28 226709</row>
      <row>9 231483</row>
      <row>8 236510</row>
      <row>18 240076</row>
      <row>12 242910</row>
      <row>29 245750</row>
      <row>21 251788</row>
      <row>3 252576</row>
      <row>1 255108</row>
      <row>63 267814</row>
      <row>35 271895</row>
      <row>7 275372</row>
      <row>36 282678</row>
      <row>9 285948</row>
    </set>
  </species>
  <species name="N+++" elements="N:1" charge="3" molar-mass="14.00505426 g/mol">
    <set for="thermo" name="nist" form="atomic-levels" h0="9321267.1 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>1 0</row>
      <row>9 67345</row>
      <row>3 130694</row>
      <row>9 175669</row>
      <row>5 188882</row>
      <row>1 235369</row>
      <row>3 377285</row>
      <row>1 388855</row>
      <row>12 405635</row>
      <row>15 420053</row>
      <row>5 429160</row>
      <row>9 465454</row>
      <row>3 473029</row>
      <row>18 484019</row>
      <row>3 487607</row>
      <row>38 495804</row>
      <row>14 502265</row>
      <row>25 505964</row>
      <row>35 512774</row>
      <row>19 516890</row>
      <row>7 521863</row>
      <row>7 547410</row>
      <row>84 554173</row>
      <row>102 575608</row>
      <row>12 578800</row>
      <row>155 588419</row>
      <row>44 593509</row>
      <row>47 599700</row>
      <row>31 606342</row>
      <row>72 612233</row>
      <row>15 615894</row>
    </set>
  </species>
  <species name="O+++" elements="O:1" charge="3" molar-mass="15.99775426 g/mol">
    <set for="thermo" name="nist" form="atomic-levels" h0="10264130.1 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>2 0</row>
      <row>4 385.9</row>
      <row>12 71641</row>
      <row>10 126942</row>
      <row>2 164366</row>
      <row>6 180643</row>
      <row>4 231538</row>
      <row>10 255168</row>
      <row>6 289021</row>
      <row>2 357614</row>
      <row>6 390219</row>
      <row>10 419544</row>
      <row>12 439085</row>
      <row>6 452983</row>
      <row>26 468291</row>
      <row>16 477863</row>
      <row>12 483320</row>
      <row>30 495198</row>
      <row>48 501303</row>
      <row>44 512008</row>
      <row>6 518706</row>
      <row>2 539368</row>
      <row>32 549176</row>
      <row>34 553408</row>
      <row>42 571606</row>
      <row>82 575665</row>
      <row>16 583572</row>
      <row>106 590154</row>
      <row>154 595828</row>
      <row>28 602040</row>
      <row>12 606628</row>
      <row>10 615443</row>
    </set>
  </species>
  <species name="Ar+++" elements="Ar:1" charge="3" molar-mass="39.94635426 g/mol">
    <set for="thermo" name="nist" form="atomic-levels" h0="8129154.0 J/mol" unit="1/cm" source="nist-levels"
         from="200 K" to="30000 K">
      <row>4 0</row>
      <row>10 21168</row>
      <row>6 34973</row>
      <row>10 117944</row>
      <row>2 119043</row>
      <row>10 145968</row>
      <row>6 166719</row>
      <row>2 177832</row>
      <row>28 181541</row>
      <row>20 188085</row>
      <row>18 207815</row>
      <row>16 221563</row>
      <row>12 225326</row>
      <row>10 238824</row>
      <row>14 246691</row>
      <row>12 251320</row>
      <row>6 256925</row>
      <row>10 267750</row>
      <row>20 286885</row>
      <row>26 290466</row>
      <row>6 295758</row>
      <row>24 304686</row>
    </set>
  </species>
  <species name="H2+" elements="H:2" charge="1" molar-mass="2.01533142 g/mol">
    <set for="thermo" name="nasa-published" form="nasa9" source="nasa-published" from="200 K" to="30000 K">
      <note>Gurvich,1978 pt1 p107 pt2 p33. (tpis78)</note>
      <row from="200 K" to="1000 K">-31208.8606 230.4622909 3.33556442 -0.002419056763 7.00602234e-6 -5.61001066e-9 1.564169746e-12 177410.4638 -0.827852376</row>
      <row from="1000 K" to="6000 K">1672225.964 -6595.18499 12.79321925 -0.00550934526 2.030669412e-6 -3.35102748e-10 1.946089104e-14 218999.9548492 -67.927107785917</row>
      <row from="6000 K" to="20000 K">-1.822070983e8 101819.6269 -12.45831898 0.001076647496 -3.93229036e-8 6.28540503e-13 -2.09472188e-18 -651310.14967918 147.14153703173</row>
      <row from="20000 K" to="60000 K">4.964064898e7 0 2.55 0 0 0 0 202754.68674298 8.9663535007083</row>
    </set>
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="6000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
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
    <set for="thermo" name="nasa" form="nasa9" source="nasa" from="200 K" to="20000 K">
      <note>Gurvich,1991 pt1 p215 pt2 p203. (tpis91)</note>
      <row from="200 K" to="1000 K">112230.57843941 -2327.6057203662 22.531202457427 -0.076388812158775 1.5150238706788e-4 -1.3080451498552e-7 4.0977970213917e-11 225571.99324354 -94.747340054324</row>
      <row from="1000 K" to="6000 K">-7153463.08 18572.50421 -10.84534159 0.00610668143 -1.191208566e-6 1.184848778e-10 -4.79983873e-15 92425.921391339 113.5329181715</row>
      <row from="6000 K" to="20000 K">-2.354919695e8 143377.6703 -29.75360271 0.0042805456 -2.707260413e-7 8.17834066e-12 -9.6295062e-17 -922905.24259562 296.46135957928</row>
      <row from="20000 K" to="60000 K">2.4662468850001e8 0 3.55 0 0 0 0 254745.30581873 9.4961166803532</row>
    </set>
    <set for="vibration" name="millikan-white" form="millikan-white" theta="2897.943 K" sigma="3e-21 m2"
         preferential="0.3" source="vibration-estimate" from="200 K" to="30000 K" estimated="true"/>
  </species>
  <pair species="N2 N2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="10 %">
      <note>Data from 300 to 10000 K; continued by Bruno's potential of 2008. Up to 2000 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">-5.728e-4 0.001751 2.36e-4 -0.01327 -0.19185 3.2414</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="10 %">
      <row from="100 K" to="60000 K">0.002136 -0.006913 -0.0136 -0.15664 3.3807</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">221 0.029</row>
    </set>
  </pair>
  <pair species="N2 O2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008. Up to 2000 K, from the mean diameter of the two like pairs.</note>
      <row from="100 K" to="60000 K">-4.9525e-5 6.4883e-5 0.0014286 -9.5558e-4 -0.0148991 0.0013323 0.070239 0.022723 -0.14595 -0.32335 3.1603</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-2.33135e-5 -9.5554e-5 5.66193e-4 0.00241905 -0.00456312 -0.0222029 0.0119775 0.092264 0.005941 -0.17073 -0.29122 3.3028</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">229 0.0295</row>
      <row molecule="O2">134 0.0295</row>
    </set>
  </pair>
  <pair species="N2 N">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="10 %">
      <note>Data from 300 to 10000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.004084 -0.003465 -0.03431 -0.23918 2.9926</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="10 %">
      <row from="100 K" to="60000 K">0.002894 -0.005775 -0.02421 -0.19507 3.1525</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">180 0.0262</row>
    </set>
  </pair>
  <pair species="N2 O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.005971 0.00565 -0.19738 2.739</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-0.006646 0.00597 -0.18224 2.874</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="N2 NO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.004024 -0.002883 -0.03428 -0.22998 3.1871</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.004018 -0.006008 -0.03216 -0.20002 3.3309</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="N2">225 0.0293</row>
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="N2 NO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">5.932e-4 9.284e-4 -0.014089 -0.005995 0.14148 -0.44355 3.3116</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">7.207e-4 4.538e-4 -0.015888 7.38e-4 0.14175 -0.42748 3.4084</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 e-">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 500 to 20000 K; continued by Bruno's fit of 2008. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-1.566303e-4 -9.70048e-5 0.003661925 0.003759225 -0.0207006 -0.04111304 -0.068927 0.355018 2.287636</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">-2.251926e-4 -4.18817e-4 0.004709436 0.009829133 -0.02099048 -0.06518774 -0.1013759 0.3113434 2.398506</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">-1.736831e-4 -6.646032e-4 0.00303886 0.014126709 -0.00345276 -0.07664912 -0.1590631 0.2544803 2.475607</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">-1.55939e-5 -7.558601e-4 -8.85981e-4 0.015224361 0.02706996 -0.07022997 -0.2298864 0.1828464 2.530179</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">1.912403e-4 -6.899452e-4 -0.005723363 0.013178572 0.061275 -0.04794343 -0.2969097 0.1014313 2.566219</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0045972 0.0082 -0.063069 -0.16216 0.42053 2.3413</row>
    </set>
  </pair>
  <pair species="N2 N+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-1.794e-4 -0.006892 0.005987 0.11895 -0.47675 3.2409</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.123e-4 -3.816e-4 -0.017738 0.011598 0.13975 -0.46812 3.3389</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 O+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-3.856e-4 -0.006797 0.011134 0.11783 -0.52352 3.1874</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010229 -9.928e-4 -0.018778 0.02152 0.13846 -0.52014 3.2913</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 N2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.00112 0.02285 -0.16501 4.585</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">5.822e-4 8.655e-4 -0.013026 -0.010017 0.12462 -0.32799 3.5643</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 O2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-6.123e-4 -0.006306 0.016808 0.11596 -0.57573 3.1642</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">8.809e-4 -0.0013649 -0.016373 0.028638 0.12859 -0.56972 3.2757</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003022 -0.006884 -0.01887 -0.19175 3.353</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.002148 -0.00931 -0.01045 -0.17312 3.4769</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="N2">245 0.0305</row>
      <row molecule="CO2">45.4 0.0305</row>
    </set>
  </pair>
  <pair species="N2 CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002953 -0.006575 -0.01867 -0.19248 3.3529</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.004465 -0.005964 -0.04133 -0.21206 3.3565</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">198 0.029</row>
      <row molecule="N2">221 0.029</row>
    </set>
  </pair>
  <pair species="N2 C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 10000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003176 -0.003521 -0.02401 -0.24187 3.1559</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.00258 -0.004495 -0.01599 -0.2227 3.2663</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="N2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="N2 C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.001851 -0.007099 -0.00554 -0.14308 3.3478</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-5.377e-4 0.002078 -0.003183 -0.00826 -0.14084 3.467</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007302 0.01807 -0.16287 3.3085</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007627 0.01705 -0.15061 3.4171</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003335 -0.004799 -0.02633 -0.26281 3.1444</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.003021 -0.006224 -0.0224 -0.24285 3.328</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006087 0.0028 -0.14379 3.0249</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001317 -0.005837 -0.00752 -0.13862 3.154</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004104 -7.1e-4 -0.15282 2.9531</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001204 -0.004668 -0.01082 -0.14359 3.0838</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007271 0.00667 -0.17727 3.069</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00819 0.00665 -0.15927 3.2014</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007206 0.00642 -0.1774 3.0678</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008125 0.00638 -0.15939 3.2005</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008467 0.0114 -0.18047 3.1892</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010065 0.01288 -0.16042 3.3181</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007794 0.01628 -0.15655 3.3207</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008649 0.01471 -0.14239 3.4314</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009063 0.01249 -0.17978 3.1991</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010481 0.01442 -0.16028 3.3266</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.1e-4 -9.526e-4 -0.011679 0.015792 0.11867 -0.49257 3.255</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.322e-4 -0.0018509 -0.009075 0.027995 0.10448 -0.50104 3.3745</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.236e-4 -7.566e-4 -0.011926 0.012664 0.12143 -0.46759 3.2886</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.978e-4 -0.0017212 -0.010226 0.025495 0.11163 -0.47936 3.4016</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002778 -0.007407 -0.0169 -0.18067 3.1072</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.002592 -0.009561 -0.01492 -0.14911 3.2384</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009752 0.0153 -0.1814 3.2497</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.01108 0.01714 -0.16253 3.3768</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">1.698e-4 -0.005748 -0.00121 0.10434 -0.4128 3.3291</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">8.716e-4 8.8e-5 -0.016885 0.003339 0.13295 -0.40954 3.4239</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2 N++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2536</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1148</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 O++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2536</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1148</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 Ar++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2536</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1148</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 N+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.659</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.5203</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 O+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.659</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.5203</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 Ar+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.659</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.5203</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008378 0.01102 -0.18033 3.1844</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009923 0.01237 -0.16044 3.3136</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008125 0.00983 -0.18067 3.1898</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009478 0.01101 -0.1613 3.3202</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007811 0.00839 -0.18082 3.1861</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008885 0.00908 -0.16225 3.3181</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00729 0.00646 -0.17963 3.1261</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008209 0.00642 -0.16143 3.2598</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006714 0.00525 -0.17733 3.0339</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007638 0.00504 -0.15956 3.1675</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2 CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.321e-4 -7.137e-4 -0.012075 0.011978 0.12223 -0.46416 3.2947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.142e-4 -0.0016867 -0.010527 0.024888 0.11318 -0.47615 3.4076</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 O2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008. Up to 2000 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">-5.013e-4 0.002944 0.001451 -0.01751 -0.2067 3.1316</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.002405 -0.008277 -0.01516 -0.16395 3.2754</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">138 0.03</row>
    </set>
  </pair>
  <pair species="O2 N">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 500 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002745 -0.004167 -0.02016 -0.23164 2.8182</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.002725 -0.00499 -0.01869 -0.21675 2.989</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">72.4 0.015</row>
    </set>
  </pair>
  <pair species="O2 O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="10 %">
      <note>Data from 300 to 10000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002411 -0.002095 -0.01564 -0.24924 2.831</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="10 %">
      <row from="100 K" to="60000 K">0.002841 -0.002714 -0.02059 -0.22692 2.997</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">47.7 0.059</row>
    </set>
  </pair>
  <pair species="O2 NO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-8.155e-4 0.002764 0.004001 -0.01794 -0.22325 3.1386</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.003083 -0.007333 -0.01915 -0.17604 3.2884</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="O2">136 0.0298</row>
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="O2 NO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">4.243e-4 -0.006863 -0.003631 0.12272 -0.43014 3.2738</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">5.757e-4 5.727e-4 -0.013633 -0.002232 0.13329 -0.40826 3.3723</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 e-">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 1000 to 20000 K; continued by Bruno's fit of 2008. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-4.8181e-4 0.001039556 0.01516446 -0.01654885 -0.1376016 0.2592065 1.747481</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-6.78175e-4 7.9335e-5 0.01927794 0.00252544 -0.1609344 0.1731425 1.832246</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-8.01833e-4 -8.314e-4 0.02139247 0.02041637 -0.1661691 0.0978856 1.875863</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-8.64269e-4 -0.001634722 0.02198186 0.03604626 -0.1593393 0.0363978 1.895638</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-8.64465e-4 -0.002314289 0.02119612 0.04917612 -0.1438144 -0.0122361 1.901162</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.007721 -0.010361 -0.10348 0.29923 1.7648</row>
    </set>
  </pair>
  <pair species="O2 N+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-3.065e-4 -0.006464 0.007778 0.11317 -0.48206 3.2363</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">7.632e-4 -3.728e-4 -0.015602 0.011437 0.13316 -0.47507 3.3405</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 O+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">6.547e-4 -9.76e-5 -0.014379 0.009802 0.1345 -0.53518 3.1837</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.594e-4 -0.0010039 -0.017831 0.022192 0.13516 -0.53165 3.2963</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 N2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">5.598e-4 9.088e-4 -0.012477 -0.012164 0.12328 -0.33988 3.4541</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">6.121e-4 0.001238 -0.013846 -0.01441 0.12912 -0.31663 3.5301</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 O2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-6.426e-4 4.451e-4 0.008862 -0.008292 -0.00487 -0.16087 4.5275</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.168e-4 -9.197e-4 -0.017685 0.023501 0.13947 -0.56077 3.2284</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002063 -0.006987 -0.00474 -0.17482 3.3081</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.001395 -0.009416 0.00282 -0.15787 3.4315</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003735 -0.003968 -0.0305 -0.21515 3.1725</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.003568 -0.006761 -0.02793 -0.18879 3.3135</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002789 -0.004981 -0.01966 -0.2268 2.9201</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.002936 -0.005894 -0.01904 -0.20984 3.0864</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.001693 -0.007129 -0.00324 -0.14384 3.2967</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.002402 -0.007751 -0.00938 -0.13334 3.4184</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.00705 0.01939 -0.16836 3.2542</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00745 0.0185 -0.15484 3.3613</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002967 -0.006666 -0.01682 -0.20753 3.1111</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">3.662e-4 0.003309 -0.011068 -0.01764 -0.18708 3.273</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005915 0.00451 -0.14561 2.955</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006853 0.00425 -0.13257 3.071</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004336 9.3e-4 -0.1505 2.8812</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004578 4.9e-4 -0.14294 2.9995</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007348 0.00702 -0.17668 3.0596</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008314 0.007 -0.15857 3.1916</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007276 0.00674 -0.17681 3.0582</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008196 0.00674 -0.15884 3.1903</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008493 0.01157 -0.18006 3.1801</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010108 0.01309 -0.16 3.3086</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007051 0.01901 -0.16731 3.259</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007491 0.01812 -0.15372 3.3664</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009118 0.01276 -0.17936 3.1905</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010544 0.01473 -0.15989 3.3175</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">5.994e-4 7.197e-4 -0.012782 -0.006139 0.12095 -0.41282 3.2497</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.33e-4 1.899e-4 -0.017807 0.002143 0.13581 -0.41548 3.3526</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.493e-4 -5.882e-4 -0.012377 0.009972 0.12405 -0.4527 3.2487</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.568e-4 -0.0015783 -0.011301 0.023043 0.11734 -0.46545 3.3605</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002648 -0.005238 -0.01472 -0.20568 3.1024</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.003249 -0.006969 -0.02142 -0.17739 3.2486</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009775 0.01549 -0.18109 3.2416</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.011079 0.01732 -0.16237 3.3683</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">3.131e-4 -0.00573 -0.003786 0.10401 -0.39877 3.2912</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">8.18e-4 2.85e-4 -0.016161 1.96e-4 0.13028 -0.3915 3.3851</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2 N++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2053</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0666</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 O++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2053</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0666</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 Ar++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2053</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0666</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 N+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6108</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.4721</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 O+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6108</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.4721</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2 Ar+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6108</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.4721</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N N">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">8.7e-4 0.002697 -0.014224 -0.02729 -0.22147 2.7377</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <row from="100 K" to="60000 K">0.002389 -0.006012 -0.02006 -0.2272 2.8574</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">6.349e-4 0.001731 -0.010793 -0.02178 -0.23655 2.7591</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <row from="100 K" to="60000 K">5.506e-4 4.61e-5 -0.004539 -0.004103 -0.00541 -0.22893 2.8952</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N NO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 500 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003057 -0.00289 -0.02426 -0.26006 2.8644</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.002997 -0.003848 -0.02226 -0.2428 3.0478</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="N NO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.0012013 -0.005448 -0.01868 0.10493 -0.32861 3.1736</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">4.882e-4 0.001177 -0.012204 -0.015495 0.12308 -0.31802 3.2623</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N e-">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <note>Data from 2000 to 20000 K; continued by Bruno's fit of 2008. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-1.3591183e-4 -2.8451e-5 0.0037341997 0.001457651 -0.036309697 -0.01936534 0.1904768 0.1763686 -1.2309527 3.067166</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">-1.6762418e-4 -4.024571e-4 0.0040813759 0.010216834 -0.032982654 -0.08749429 0.1430764 0.4170052 -1.04873 2.548926</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">-4.422069e-5 -5.791962e-4 4.403366e-4 0.014070246 0.004697685 -0.1143616 -0.01754332 0.5165967 -0.7477968 2.241159</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">1.3507392e-4 -5.204528e-4 -0.0044109369 0.012315644 0.04978528 -0.09826422 -0.18692364 0.4937425 -0.4636547 2.069322</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">3.0172289e-4 -3.031552e-4 -0.0086986736 0.006880161 0.086935338 -0.05530784 -0.31509536 0.3991046 -0.2452133 1.979065</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">0.0044149 0.0020355 -0.07151 0.005219 0.40489 -0.72391 2.7272</row>
    </set>
  </pair>
  <pair species="N N+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005364 0.01278 -0.11124 4.56</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">1.43481e-4 8.2972e-5 -0.0034332 -0.00190601 0.0274807 0.0145933 -0.07875 -0.040249 0.05873 -0.31421 3.415</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N O+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">8.4441e-5 1.7836e-5 -0.00190021 -8.1644e-4 0.0132424 0.0114624 -0.02464 -0.061085 0.00618 -0.30348 3.296</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">6.6121e-5 -3.4858e-5 -0.00155252 2.5171e-4 0.0116872 0.0042499 -0.030203 -0.041802 0.05871 -0.29108 3.2783</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N N2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.0013614 -0.003795 -0.025526 0.08353 -0.23226 3.3826</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.001148 -0.004923 -0.021477 0.09059 -0.23055 3.4595</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N O2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-2.567e-4 -0.006543 0.005294 0.11335 -0.46677 2.9712</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010177 -3.508e-4 -0.01936 0.009884 0.14332 -0.46337 3.073</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.008448 0.00904 -0.17189 3.1522</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">-0.009296 0.00904 -0.15224 3.2771</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">35.8 0.0271</row>
    </set>
  </pair>
  <pair species="N CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-1.9181e-4 -1.577e-5 0.003632 0.0015482 -0.016294 -0.020226 -0.01022 -0.25176 2.9603</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-2.0067e-4 5.152e-5 0.0038447 5.31e-4 -0.018177 -0.018813 -0.00166 -0.20699 3.1356</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">47.7 0.05</row>
    </set>
  </pair>
  <pair species="N C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="5 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-1.2091e-4 4.693e-5 0.0023382 0.0012128 -0.010501 -0.025552 -0.00549 -0.20008 2.8189</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="5 %">
      <row from="100 K" to="60000 K">-1.2673e-4 1.977e-4 0.0026293 -0.001978 -0.014644 -0.005843 0.01759 -0.22225 2.9262</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.001269 -0.007168 -9.1e-4 -0.14389 3.173</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001582 -0.007531 -0.00413 -0.13391 3.2917</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007838 0.0148 -0.1535 3.0589</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008693 0.01339 -0.13968 3.1703</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003676 -0.003577 -0.03652 -0.29761 2.8802</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.003273 -0.003762 -0.0315 -0.27858 3.0779</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004293 0.00139 -0.15057 2.8709</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004536 9.6e-4 -0.14289 2.9889</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002949 -0.00263 -0.15546 2.7967</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.94e-4 -0.003718 -0.00962 -0.14596 2.9234</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005492 0.00218 -0.1784 2.9521</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003244 -0.005973 -0.02558 -0.16488 3.1151</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005407 0.00199 -0.17876 2.9514</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003248 -0.005821 -0.02586 -0.16555 3.1147</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00669 0.00502 -0.17892 3.0766</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007609 0.00481 -0.16106 3.2112</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006555 0.01597 -0.16151 3.1741</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007108 0.01511 -0.14897 3.2838</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006902 0.0057 -0.17862 3.0859</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007831 0.0055 -0.16066 3.2199</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">7.795e-4 -0.005225 -0.013555 0.09825 -0.32945 3.1538</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">5.37e-4 0.001021 -0.01249 -0.012992 0.1203 -0.32458 3.2444</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">6.399e-4 1.192e-4 -0.01396 -9.99e-4 0.13004 -0.41766 3.0446</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">7.022e-4 -9.092e-4 -0.015529 0.011996 0.1346 -0.4276 3.165</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 500 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002858 -0.002634 -0.02261 -0.25919 2.8337</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.00285 -0.003679 -0.02118 -0.24174 3.0153</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007389 0.00687 -0.17924 3.1387</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008312 0.00688 -0.16106 3.2719</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">8.695e-4 -0.00493 -0.015662 0.09527 -0.30969 3.1904</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">4.513e-4 0.0010945 -0.011297 -0.01526 0.11584 -0.30467 3.2795</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N N++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0243</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8855</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N O++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0243</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8855</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N Ar++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0243</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8855</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N N+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.4297</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.291</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N O+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.4297</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.291</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N Ar+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.4297</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.291</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006616 0.0048 -0.17897 3.0716</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003076 -0.008017 -0.02058 -0.16102 3.2311</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006342 0.00393 -0.18018 3.0787</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003163 -0.00749 -0.02248 -0.16329 3.2405</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005952 0.00286 -0.18158 3.0764</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003239 -0.006764 -0.02455 -0.1662 3.2404</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005368 0.00168 -0.1817 3.0146</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003267 -0.005733 -0.0264 -0.16855 3.18</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004902 0.00106 -0.17953 2.9169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003232 -0.004954 -0.02699 -0.16814 3.0813</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">6.383e-4 1.803e-4 -0.013934 -0.00195 0.12993 -0.41311 3.0516</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">7.223e-4 -8.288e-4 -0.015814 0.010842 0.13571 -0.42273 3.1718</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">7.399e-4 9.19e-4 -0.00969 -0.00704 -0.27344 2.6648</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <row from="100 K" to="60000 K">0.00126 -0.003362 -0.00769 -0.26514 2.8139</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O NO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 500 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002548 -0.003514 -0.01935 -0.22891 2.8223</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.002507 -0.00434 -0.01771 -0.21394 2.9909</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="O NO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.001873 -0.004399 -0.027438 0.09669 -0.29695 3.0451</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0012751 -0.005939 -0.021441 0.10363 -0.28094 3.1395</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O e-">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 1000 to 20000 K; continued by Bruno's fit of 2008. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">9.9933e-4 -0.0022387 -0.0197224 0.2068643 1.026541</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.00111465 -0.00197241 -0.0220659 0.1988847 1.09326</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.0010675 -0.001754 -0.0210877 0.192103 1.139327</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">9.5399e-4 -0.00158682 -0.0187547 0.1867829 1.173697</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">8.1962e-4 -0.00145991 -0.0159974 0.1826637 1.200901</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-0.014703 -0.01125 0.34288 1.2745</row>
    </set>
  </pair>
  <pair species="O N+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">8.117e-5 5.5585e-5 -0.00170994 -0.0015035 0.0101392 0.0145378 -0.003818 -0.055792 -0.05433 -0.3914 3.1791</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">7.6926e-5 7.0664e-5 -0.00158864 -0.0019191 0.0091194 0.018621 -0.002938 -0.072742 -0.03883 -0.32914 3.2294</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O O+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">5.07e-4 0.001428 -0.009885 0.00255 -0.0946 4.3366</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.1463e-5 4.7433e-5 -0.0020022 -0.00133753 0.0133013 0.0134165 -0.020436 -0.053256 -0.0096 -0.31226 3.2424</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O N2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.0014797 -0.002859 -0.027936 0.07364 -0.21551 3.2705</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0015941 -0.003378 -0.028169 0.07486 -0.19819 3.3551</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O O2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">3.322e-4 -0.006308 -0.00411 0.11191 -0.42553 2.8222</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">7.599e-4 7.063e-4 -0.016384 -0.004937 0.13976 -0.41414 2.9273</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002617 -0.005658 -0.01581 -0.18873 3.0661</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.002772 -0.007034 -0.01475 -0.17334 3.213</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">37.6 0.0278</row>
    </set>
  </pair>
  <pair species="O CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002503 -0.003243 -0.02168 -0.24426 2.7828</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.002465 -0.004237 -0.01949 -0.22586 2.9554</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">47.7 0.05</row>
    </set>
  </pair>
  <pair species="O C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-1.8484e-4 2.78e-5 0.0041896 0.005281 -0.029333 -0.05948 -0.2561 2.9528</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">-1.411e-4 0.001673 0.005984 -0.021553 -0.04885 -0.24053 3.0494</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.008369 0.00564 -0.13771 3.1797</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001539 -0.006983 -0.00466 -0.13528 3.304</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.001436 -0.006981 -0.00304 -0.14364 2.9779</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.00176 -0.007337 -0.00637 -0.13402 3.0973</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002382 -0.003549 -0.02065 -0.24016 2.837</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.002463 -0.004252 -0.01948 -0.2242 3.0116</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004263 0.00295 -0.15057 2.8202</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004202 0.00222 -0.14298 2.938</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002943 -2.5e-4 -0.15428 2.7432</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0023 -0.00212 -0.1497 2.8644</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005014 0.00135 -0.17814 2.9065</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003232 -0.005153 -0.02661 -0.16639 3.0699</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004901 0.00113 -0.17864 2.9053</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003226 -0.004959 -0.02686 -0.16728 3.0691</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006094 0.00345 -0.17871 3.0323</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003197 -0.007047 -0.02344 -0.16284 3.194</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005934 0.01831 -0.17001 3.1315</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006534 0.01764 -0.15691 3.2387</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006362 0.00418 -0.17811 3.0427</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003139 -0.007548 -0.02197 -0.1612 3.2029</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.0014242 -0.00397 -0.02273 0.08727 -0.29128 3.0242</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010593 -0.005593 -0.018207 0.09786 -0.2867 3.1239</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.504e-4 8.229e-4 -0.012422 -0.012234 0.12327 -0.35358 2.9283</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.648e-4 1.395e-4 -0.017514 -0.00281 0.1419 -0.35843 3.0418</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002998 -0.001812 -0.02701 -0.22881 2.9764</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.003137 -0.002276 -0.02782 -0.21477 3.1469</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006776 0.0053 -0.1787 3.0961</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007699 0.00508 -0.1608 3.2305</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.0013081 -0.003581 -0.022403 0.0818 -0.27467 3.0662</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0014002 -0.004874 -0.02221 0.0921 -0.26566 3.1641</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O N++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8651</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7263</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O O++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8651</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7263</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O Ar++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8651</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7263</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O N+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2705</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1318</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O O+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2705</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1318</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O Ar+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2705</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1318</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO NO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-7.543e-4 0.003454 0.004421 -0.02534 -0.23845 3.1544</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.003323 -0.007047 -0.02307 -0.18651 3.3059</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-air" from="200 K" to="30000 K">
      <row molecule="NO">49.5 0.042</row>
    </set>
  </pair>
  <pair species="NO NO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006026 0.02566 -0.14838 4.5444</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">6.989e-4 2.917e-4 -0.015279 0.001337 0.13759 -0.41478 3.41</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO e-">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <note>Data from 2000 to 20000 K; continued by Bruno's fit of 2008. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">4.578766e-5 3.115835e-4 -0.0013508051 -0.008285319 0.015743746 0.08014961 -0.08225325 -0.3372762 0.1152913 2.694083</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">-8.653283e-5 4.013492e-4 0.0023043196 -0.011023379 -0.020277554 0.10764923 0.07286648 -0.4306008 -0.1439459 2.73588</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">-2.4219092e-4 2.890942e-4 0.0065294671 -0.008653998 -0.060752928 0.09282788 0.23880948 -0.397663 -0.396416 2.703696</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">-3.2544335e-4 4.39903e-5 0.0088047581 -0.002869258 -0.083257151 0.04941022 0.33879048 -0.2799048 -0.565974 2.623665</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">-3.0002667e-4 -2.173718e-4 0.0082351848 0.003549587 -0.080547309 -0.00158154 0.35131995 -0.1314662 -0.6361619 2.522164</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="35 %">
      <row from="100 K" to="60000 K">8.9568e-4 -0.0037086 -0.0162391 0.063891 0.085749 -0.32767 -0.19432 2.8193</row>
    </set>
  </pair>
  <pair species="NO N+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">5.687e-4 6.009e-4 -0.013543 -0.001785 0.13581 -0.46803 3.1925</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">8.306e-4 -4.22e-5 -0.017013 0.008085 0.13954 -0.46361 3.2982</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO O+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">6.295e-4 3.306e-4 -0.015005 0.005217 0.14735 -0.54332 3.1548</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">8.24e-4 -3.324e-4 -0.016998 0.014223 0.14227 -0.52055 3.254</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO N2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">9.336e-4 -0.005242 -0.015024 0.10303 -0.31644 3.4862</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">2.27e-4 -0.006191 -0.005036 0.10715 -0.31955 3.5695</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO O2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 12000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">5.978e-4 -4.902e-4 -0.013048 0.015601 0.12711 -0.55652 3.1559</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="levin-2004"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.091e-4 -0.0014124 -0.016667 0.028412 0.12801 -0.55562 3.2696</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002671 -0.006616 -0.01175 -0.18834 3.3249</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.001219 -0.00998 0.00105 -0.16432 3.4492</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003958 -0.00341 -0.03414 -0.22876 3.1849</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.004025 -0.006783 -0.03384 -0.19872 3.3323</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.00305 -0.004332 -0.02437 -0.24868 2.8527</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.002917 -0.005242 -0.02125 -0.23189 3.0302</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.00186 -0.007118 -0.00558 -0.14302 3.3261</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.962e-4 0.002395 -0.004349 -0.01041 -0.13923 3.447</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007316 0.01803 -0.16271 3.2842</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007633 0.017 -0.15048 3.3928</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003347 -0.005563 -0.02238 -0.23104 3.1294</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">3.285e-4 0.003785 -0.009598 -0.02396 -0.21014 3.3036</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005939 0.00357 -0.14516 2.9843</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001181 -0.0059 -0.00513 -0.13809 3.1098</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004336 1e-5 -0.15077 2.9113</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004486 1e-5 -0.1441 3.0277</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007335 0.00692 -0.17709 3.0685</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008256 0.00693 -0.15909 3.2007</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007268 0.00666 -0.17721 3.0673</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008187 0.00664 -0.15922 3.1997</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008528 0.01168 -0.18041 3.1887</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.01016 0.01324 -0.16028 3.3173</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007287 0.01803 -0.16285 3.2839</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007637 0.01703 -0.15052 3.3924</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009145 0.01283 -0.17969 3.1988</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010575 0.0148 -0.16019 3.326</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.214e-4 -9.024e-4 -0.01188 0.014987 0.1198 -0.48827 3.2415</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.503e-4 -0.0018159 -0.009424 0.027348 0.1064 -0.49722 3.3608</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.324e-4 -7.024e-4 -0.01208 0.011796 0.12234 -0.46268 3.2759</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.171e-4 -0.0016763 -0.010581 0.024718 0.11353 -0.47482 3.3884</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003186 -0.004419 -0.0216 -0.2041 3.1479</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.002776 -0.007837 -0.01645 -0.17595 3.2838</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009808 0.01561 -0.18146 3.2496</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.011089 0.01744 -0.16283 3.3764</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.005413 -4.29e-4 0.10241 -0.40495 3.3273</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.133e-4 9.53e-5 -0.017437 0.002906 0.1341 -0.40107 3.4189</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO N++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2419</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1032</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO O++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2419</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1032</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO Ar++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2419</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.1032</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO N+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6474</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.5087</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO O+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6474</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.5087</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO Ar+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6474</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.5087</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO+ CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0011781 -0.004432 0.023022 0.0872 -0.54151 3.5232</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0021344 -0.002765 0.034576 0.06998 -0.54511 3.6379</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-7.375e-4 -0.005345 0.014458 0.09976 -0.48693 3.3331</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.842e-4 -0.0018804 -0.008159 0.02882 0.10072 -0.50031 3.4414</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.32e-4 -9.692e-4 -0.012057 0.016007 0.11934 -0.50148 3.2499</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.443e-4 -0.0018783 -0.009298 0.028249 0.10431 -0.50828 3.3744</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.8947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7322</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-8.245e-4 -0.005208 0.01615 0.09786 -0.49783 3.3674</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.376e-4 -0.0019535 -0.007248 0.030256 0.09547 -0.50998 3.477</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.1785</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.016</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.0855</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 2.923</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004898 0.003431 0.10014 -0.43356 3.2051</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004258 0.006853 0.09254 -0.42951 3.3171</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO+ OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004867 0.003602 0.09984 -0.43542 3.2111</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004226 0.00698 0.09214 -0.43115 3.3232</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO+ HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003604 0.009033 0.08477 -0.50061 3.4597</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018597 -0.003283 0.031318 0.07649 -0.52828 3.5696</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO+ C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003591 0.00908 0.08457 -0.50123 3.4626</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018623 -0.003258 0.031389 0.07621 -0.5289 3.5725</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NO+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">2.428e-4 -0.005558 -0.002437 0.1035 -0.39711 3.3113</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">8.288e-4 2.46e-4 -0.016272 0.001247 0.13176 -0.39391 3.4028</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NO+ NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002994 0.010413 0.07697 -0.5211 3.5611</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019108 -0.002393 0.033205 0.06608 -0.54798 3.6713</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 1000 to 20000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-1.1443816e-4 1.689318e-4 0.0031910107 -0.004108015 -0.033891288 0.02625429 0.19462942 0.1115592 -1.1103336 2.412128</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-1.8435055e-4 -1.588751e-4 0.0050698659 0.004059457 -0.050540953 -0.04256386 0.23967953 0.3567353 -1.0088519 1.958596</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-7.72941e-5 -4.507887e-4 0.0022790902 0.01138518 -0.025525668 -0.10301609 0.14207396 0.5492914 -0.7746983 1.671368</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">1.025363e-4 -5.355644e-4 -0.0024122352 0.013815979 0.016298889 -0.12644064 -0.01231654 0.6374107 -0.4969966 1.499515</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">2.5339158e-4 -4.380839e-4 -0.0063872941 0.011858358 0.05252366 -0.11628289 -0.15167403 0.6340913 -0.2393123 1.40678</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.00203913 9.369e-4 -0.0376836 -0.02233 0.236846 0.28823 -1.05509 2.0065</row>
    </set>
  </pair>
  <pair species="e- CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 1000 to 20000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">5.051963e-5 -2.225278e-4 -0.0016523941 0.005295466 0.021618933 -0.03250493 -0.13968828 -0.0573078 0.4773191 2.789283</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">1.4214831e-4 -1.56258e-4 -0.0042645625 0.003027165 0.046415935 -0.00538513 -0.21850186 -0.1819748 0.4621472 2.937234</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">2.3136946e-4 8.19973e-5 -0.006549332 -0.003110798 0.064792818 0.0468143 -0.25750956 -0.3397446 0.3920005 3.046629</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">2.5957251e-4 3.946006e-4 -0.0070691861 -0.010746138 0.065673585 0.10605182 -0.23085341 -0.4912369 0.2635422 3.12056</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">2.0616736e-4 6.708634e-4 -0.0054244598 -0.017355935 0.047372562 0.15512745 -0.14220899 -0.6045071 0.0911627 3.160638</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-0.00136496 0.0016601 0.0292677 -0.014848 -0.207821 -0.09248 0.62616 2.723</row>
    </set>
  </pair>
  <pair species="e- C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 2000 to 15000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">4.759737e-5 3.188276e-4 -0.0011106583 -0.008209495 0.007586889 0.07110166 -0.00682995 -0.2549169 -0.3088689 3.196327</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-8.748147e-5 4.061865e-4 0.0027845097 -0.010132005 -0.031680281 0.08264782 0.15324782 -0.2655095 -0.5365338 3.091673</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-2.5733015e-4 2.241649e-4 0.0073464669 -0.005596899 -0.073542329 0.04543432 0.30387231 -0.1554639 -0.7179398 2.954644</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-3.4876853e-4 -1.159806e-4 0.0096506817 0.002663801 -0.092911262 -0.01878016 0.36626559 0.0166401 -0.7914886 2.804521</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-3.2681264e-4 -4.630467e-4 0.0089074129 0.011098151 -0.084453478 -0.08404422 0.33069221 0.1899585 -0.760212 2.661543</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-0.0027146 0.005989 0.040132 -0.07757 -0.35023 3.2224</row>
    </set>
  </pair>
  <pair species="e- C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 16000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-2.397985e-4 -2.658989e-4 0.005997847 0.008308895 -0.0528839 -0.14165652 0.0076255 0.7634227 1.817778</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.392316e-4 -3.714351e-4 0.006409517 0.013123484 -0.05405892 -0.1974537 -0.0981626 0.7671794 2.04135</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.574198e-4 -6.392133e-4 0.006791254 0.02061881 -0.04978887 -0.25846262 -0.2275809 0.7322513 2.216267</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.026376e-4 -0.0010724543 0.007215196 0.030536186 -0.03962468 -0.31968217 -0.3773892 0.6604498 2.354807</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.384221e-4 -0.0015991592 0.006918131 0.041333699 -0.01941051 -0.37216103 -0.548636 0.5502543 2.464088</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0020556 0.006017 -0.034273 -0.146942 -0.02214 0.79612 1.8198</row>
    </set>
  </pair>
  <pair species="e- C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 16000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-2.397985e-4 -2.658989e-4 0.005997847 0.008308895 -0.0528839 -0.14165652 0.0076255 0.7634227 1.817778</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.392316e-4 -3.714351e-4 0.006409517 0.013123484 -0.05405892 -0.1974537 -0.0981626 0.7671794 2.04135</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.574198e-4 -6.392133e-4 0.006791254 0.02061881 -0.04978887 -0.25846262 -0.2275809 0.7322513 2.216267</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.026376e-4 -0.0010724543 0.007215196 0.030536186 -0.03962468 -0.31968217 -0.3773892 0.6604498 2.354807</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.384221e-4 -0.0015991592 0.006918131 0.041333699 -0.01941051 -0.37216103 -0.548636 0.5502543 2.464088</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0020556 0.006017 -0.034273 -0.146942 -0.02214 0.79612 1.8198</row>
    </set>
  </pair>
  <pair species="e- CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <note>Data from 1000 to 20000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">5.051963e-5 -2.225278e-4 -0.0016523941 0.005295466 0.021618933 -0.03250493 -0.13968828 -0.0573078 0.4773191 2.789283</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <row from="100 K" to="60000 K">1.4214831e-4 -1.56258e-4 -0.0042645625 0.003027165 0.046415935 -0.00538513 -0.21850186 -0.1819748 0.4621472 2.937234</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <row from="100 K" to="60000 K">2.3136946e-4 8.19973e-5 -0.006549332 -0.003110798 0.064792818 0.0468143 -0.25750956 -0.3397446 0.3920005 3.046629</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <row from="100 K" to="60000 K">2.5957251e-4 3.946006e-4 -0.0070691861 -0.010746138 0.065673585 0.10605182 -0.23085341 -0.4912369 0.2635422 3.12056</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <row from="100 K" to="60000 K">2.0616736e-4 6.708634e-4 -0.0054244598 -0.017355935 0.047372562 0.15512745 -0.14220899 -0.6045071 0.0911627 3.160638</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <row from="100 K" to="60000 K">-0.00136496 0.0016601 0.0292677 -0.014848 -0.207821 -0.09248 0.62616 2.723</row>
    </set>
  </pair>
  <pair species="e- H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <note>Data from 200 to 50000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">4.92388e-4 -0.00207138 -0.03111873 -0.0569897 0.1978359 2.717177</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001110783 -1.1692e-4 -0.04069426 -0.0962785 0.1713452 2.786773</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001587344 0.00162226 -0.047548 -0.1312916 0.1351902 2.831697</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001930185 0.00313739 -0.05192773 -0.1618478 0.0927146 2.859334</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.002147324 0.00443139 -0.05403368 -0.1880022 0.0458715 2.87404</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.025082 -0.06702 0.22502 2.4219</row>
    </set>
  </pair>
  <pair species="e- H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <note>Data from 200 to 50000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-1.20534e-4 -8.34328e-4 -6.7923e-4 -0.0035856 -0.074928 -0.2697011 3.437488</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.19234e-4 -1.92871e-4 -0.00601234 -0.0128337 -0.0717445 -0.3130631 3.340595</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.48101e-4 5.3399e-4 -0.01109129 -0.02389959 -0.0702706 -0.3454673 3.254426</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.06631e-4 0.001260142 -0.01480443 -0.03513372 -0.0746644 -0.3736622 3.178467</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">9.56031e-4 0.001906045 -0.01647446 -0.04505678 -0.0866761 -0.4022782 3.11144</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.003446 -0.007521 -0.06602 -0.34171 3.2362</row>
    </set>
  </pair>
  <pair species="e- H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.1936</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.1936</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.2028</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.2028</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.5634</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.5634</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 16000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-2.397985e-4 -2.658989e-4 0.005997847 0.008308895 -0.0528839 -0.14165652 0.0076255 0.7634227 1.817778</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.392316e-4 -3.714351e-4 0.006409517 0.013123484 -0.05405892 -0.1974537 -0.0981626 0.7671794 2.04135</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.574198e-4 -6.392133e-4 0.006791254 0.02061881 -0.04978887 -0.25846262 -0.2275809 0.7322513 2.216267</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.026376e-4 -0.0010724543 0.007215196 0.030536186 -0.03962468 -0.31968217 -0.3773892 0.6604498 2.354807</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.384221e-4 -0.0015991592 0.006918131 0.041333699 -0.01941051 -0.37216103 -0.548636 0.5502543 2.464088</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0020556 0.006017 -0.034273 -0.146942 -0.02214 0.79612 1.8198</row>
    </set>
  </pair>
  <pair species="e- C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.5674</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.5674</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- He">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <note>Data from 200 to 50000 K. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">-1.57497e-4 -0.0021309 -0.00971219 -0.0148953 0.0623704 1.888522</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.18355e-4 -0.0013066 -0.01592261 -0.0313581 0.0576478 1.913551</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.71044e-4 -4.9803e-4 -0.02164724 -0.0475178 0.0501123 1.930909</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.83284e-4 2.7372e-4 -0.02659713 -0.0629612 0.0399068 1.942801</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001142733 9.9046e-4 -0.03056482 -0.0773289 0.0270937 1.950342</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007922 -0.03355 -0.00145 1.8081</row>
    </set>
  </pair>
  <pair species="e- Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="15 %">
      <note>Data from 1000 to 20000 K; continued by PPFM's table. Q11 to Q15 are those of one smooth cross section that is fitted to this Q11.</note>
      <row from="100 K" to="60000 K">9.2393707e-7 6.465146e-6 -4.54842011e-5 -2.26711432e-4 8.82837227e-4 0.00297575989 -0.00856842534 -0.0170940792 0.0418621542 0.02964574 -0.071447416 0.06850743 -0.22835886 0.1721327 1.1412697 -0.263962</row>
    </set>
    <set for="omega12" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="15 %">
      <row from="100 K" to="60000 K">-7.43045685e-6 7.3198925e-6 2.942716631e-4 -3.05506688e-4 -0.004633431701 0.00501704712 0.03659768562 -0.0403198848 -0.1489549531 0.154841776 0.284967807 -0.19858967 -0.33499135 0.0921894 1.2537925 0.051966</row>
    </set>
    <set for="omega13" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="15 %">
      <row from="100 K" to="60000 K">-6.37560875e-6 -8.7173485e-6 2.694552777e-4 2.90907151e-4 -0.004625693106 -0.0035899425 0.04100132592 0.0196204248 -0.194684646 -0.045607235 0.452722982 0.07098192 -0.48912187 -0.0959379 1.2908269 0.323802</row>
    </set>
    <set for="omega14" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="15 %">
      <row from="100 K" to="60000 K">-5.0752824e-7 -1.8671753e-5 3.79247405e-5 6.96374995e-4 -0.001021651087 -0.01012444167 0.01320664152 0.0719041647 -0.0861122327 -0.255988932 0.25604424 0.44052945 -0.32838221 -0.3428488 1.2371305 0.554279</row>
    </set>
    <set for="omega15" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="15 %">
      <row from="100 K" to="60000 K">5.32632713e-6 -1.9194725e-5 -2.025245242e-4 7.50181135e-4 0.002965576029 -0.0115716673 -0.02058158416 0.088624229 0.0666262693 -0.345724023 -0.091877851 0.63745582 0.02116793 -0.49618 1.1206651 0.742893</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="15 %">
      <row from="100 K" to="60000 K">-1.56503e-4 8.8007e-4 0.00178574 -0.018373 0.0187117 0.107354 -0.352353 0.15386 1.402 0.2579</row>
    </set>
  </pair>
  <pair species="e- NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.7025</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.7025</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.5549</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.5549</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.6227</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.6227</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.6648</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.6648</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.4924</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.4924</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="e- NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.1044</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">2.1044</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1" source="estimate" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0014326 -0.003795 0.027061 0.07854 -0.57476 3.482</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00212 -0.00179 0.035749 0.05822 -0.56873 3.6022</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">7.381e-4 1.188e-4 -0.014806 0.005606 0.12861 -0.50036 3.2774</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010515 -7.953e-4 -0.018825 0.018399 0.13482 -0.50381 3.3888</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">6.374e-4 2.399e-4 -0.013724 7.85e-4 0.12647 -0.44689 3.2662</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010055 -5.083e-4 -0.01859 0.011957 0.13736 -0.45405 3.3655</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.8947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7322</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0010542 -0.004898 0.020642 0.09175 -0.53677 3.3169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0018304 -0.00386 0.031346 0.07823 -0.53887 3.4365</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.1785</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.016</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.0855</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 2.923</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004446 0.005364 0.09603 -0.45176 3.1715</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003869 0.008242 0.08788 -0.44533 3.2814</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004412 0.005518 0.09567 -0.4535 3.1777</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003811 0.008311 0.08725 -0.44672 3.2876</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003112 0.009956 0.07906 -0.51268 3.4319</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001894 -0.002645 0.03265 0.0694 -0.54048 3.5403</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003099 0.009995 0.07887 -0.51325 3.4347</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018949 -0.00262 0.032694 0.06911 -0.54101 3.5432</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">6.668e-4 3.795e-4 -0.013973 -6.47e-4 0.12727 -0.44156 3.2292</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.602e-4 -3.128e-4 -0.018115 0.00966 0.13751 -0.44716 3.3305</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N+ NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002658 0.011245 0.07232 -0.53167 3.5341</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018872 -0.001763 0.033666 0.05889 -0.55704 3.6436</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003139 0.00987 0.07946 -0.51146 3.4257</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018919 -0.002699 0.03255 0.07003 -0.53934 3.534</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002922 0.01053 0.07625 -0.52101 3.4752</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019005 -0.00227 0.033222 0.06496 -0.54804 3.5841</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002784 0.010916 0.07419 -0.52671 3.5061</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018965 -0.002003 0.033502 0.06176 -0.55296 3.6154</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003486 0.009318 0.08347 -0.50239 3.3799</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001867 -0.003089 0.031682 0.0746 -0.53043 3.4884</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N+ NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004793 0.003757 0.09942 -0.43419 3.112</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004179 0.007083 0.09191 -0.43016 3.222</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O+ CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0018674 -0.002461 0.03225 0.06468 -0.60182 3.457</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0017728 -7.6e-5 0.034023 0.04151 -0.58162 3.5755</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">8.297e-4 -2.78e-4 -0.015797 0.013105 0.12871 -0.55214 3.2329</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010638 -0.0012665 -0.018527 0.0265 0.12956 -0.55337 3.3499</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">7.584e-4 -1.279e-4 -0.015188 0.008075 0.12897 -0.49926 3.2123</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010637 -0.0010018 -0.019082 0.020406 0.13649 -0.5062 3.3189</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.8947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7322</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.001372 -0.004029 0.02618 0.08094 -0.56972 3.2843</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0021865 -0.002083 0.036014 0.06116 -0.56599 3.4049</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.1785</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.016</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.0855</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 2.923</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003843 0.007775 0.08893 -0.47821 3.1321</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003169 0.010067 0.07925 -0.46854 3.2383</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O+ OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003814 0.007888 0.08855 -0.47971 3.1386</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003134 0.010142 0.07879 -0.4698 3.2448</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O+ HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002532 0.011415 0.07094 -0.53162 3.4013</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018564 -0.001551 0.033502 0.05684 -0.55683 3.5089</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O+ C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002519 0.011446 0.07075 -0.53211 3.4044</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018547 -0.001527 0.033508 0.05654 -0.55722 3.5119</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">7.43e-4 6.88e-5 -0.014909 0.005858 0.12901 -0.49327 3.1741</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010471 -7.908e-4 -0.018889 0.018138 0.13632 -0.49944 3.2825</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O+ NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002066 0.012439 0.06384 -0.54828 3.5066</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001766 -7.05e-4 0.033235 0.04638 -0.56868 3.615</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-9.602e-4 -0.005039 0.018733 0.09477 -0.51748 3.5838</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0016656 -0.004308 0.029154 0.08373 -0.52199 3.6984</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.575e-4 -6.07e-4 -0.012518 0.010284 0.1243 -0.45794 3.3918</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.582e-4 -0.0016017 -0.011324 0.023382 0.1169 -0.47001 3.5061</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">6.161e-4 -4.67e-4 -0.013531 0.008116 0.12747 -0.46202 3.3168</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.326e-4 -0.001506 -0.012646 0.021525 0.12123 -0.47208 3.4398</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.8947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7322</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.348e-4 -7.549e-4 -0.01212 0.01264 0.12199 -0.47081 3.4252</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.066e-4 -0.0017264 -0.010382 0.025515 0.11191 -0.482 3.5405</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.1785</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.016</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.0855</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 2.923</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005428 3.68e-4 0.10431 -0.40395 3.2755</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004998 0.004114 0.10007 -0.40086 3.3895</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005426 5.48e-4 0.10428 -0.40594 3.2811</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004954 0.004311 0.09967 -0.40288 3.3952</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004139 0.00718 0.09139 -0.4802 3.522</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003426 0.009525 0.08127 -0.46931 3.636</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004126 0.007236 0.09121 -0.48091 3.5248</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003409 0.00956 0.08105 -0.4699 3.6387</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.00438 -0.006837 0.09326 -0.30261 3.4893</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">5.364e-4 7.855e-4 -0.011986 -0.010886 0.11626 -0.29554 3.5662</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="N2+ CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004169 0.007054 0.09177 -0.47864 3.5161</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003459 0.009426 0.08171 -0.46796 3.6301</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003933 0.008016 0.08866 -0.49074 3.5639</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0017962 -0.003845 0.029645 0.08236 -0.51727 3.6757</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003782 0.00858 0.08664 -0.49796 3.594</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018405 -0.003574 0.03065 0.07926 -0.52483 3.706</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004385 0.006093 0.09448 -0.46693 3.4726</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003717 0.008717 0.08508 -0.45791 3.5871</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="N2+ NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005398 -0.001398 0.10404 -0.38425 3.2219</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00582 0.001512 0.10577 -0.37844 3.3332</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2+ CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0011945 -0.004366 0.023353 0.08643 -0.54363 3.5192</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0021393 -0.002659 0.034749 0.06889 -0.54675 3.6337</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-7.655e-4 -0.005315 0.014968 0.09931 -0.48964 3.3284</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.744e-4 -0.0019406 -0.007933 0.029505 0.09932 -0.50297 3.4368</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.223e-4 -0.0010078 -0.011887 0.016623 0.11842 -0.50456 3.2449</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.3e-4 -0.0019041 -0.009023 0.028731 0.10281 -0.51098 3.3693</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.8947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7322</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-8.569e-4 -0.005183 0.016697 0.0974 -0.50052 3.3626</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.228e-4 -0.0020125 -0.006959 0.03091 0.09387 -0.51249 3.4726</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.1785</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.016</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.0855</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 2.923</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004841 0.003706 0.09963 -0.43614 3.1999</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004204 0.007056 0.09191 -0.43179 3.3117</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2+ OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004806 0.003878 0.09931 -0.438 3.2059</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004172 0.007181 0.0915 -0.43341 3.3177</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2+ HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003555 0.009187 0.08413 -0.50235 3.4553</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018671 -0.003196 0.03154 0.07554 -0.53008 3.565</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2+ C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003541 0.009233 0.08395 -0.50298 3.4581</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018695 -0.003171 0.031607 0.07525 -0.53069 3.5679</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="O2+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">7.628e-4 -3.073e-4 -0.014788 0.012211 0.1271 -0.53242 3.1461</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010061 -0.0012508 -0.017899 0.025278 0.13007 -0.53753 3.2586</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="O2+ NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002948 0.010533 0.07635 -0.52259 3.5568</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019098 -0.002307 0.033302 0.0651 -0.54932 3.6669</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 CO2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008. Up to 1000 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">-4.42e-4 1.26e-5 0.006621 -0.010209 -0.00339 -0.16698 3.4774</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">-5.017e-4 6.452e-4 0.006194 -0.017062 0.00675 -0.15502 3.5888</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">36.5 -0.0193</row>
    </set>
  </pair>
  <pair species="CO2 CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003059 -0.006986 -0.01911 -0.19148 3.3534</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.00184 -0.009516 -0.00853 -0.17222 3.4763</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">218 0.0305</row>
      <row molecule="CO2">45.4 0.0305</row>
    </set>
  </pair>
  <pair species="CO2 C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">1.332e-4 0.003699 -0.008632 -0.02281 -0.20394 3.212</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">-4.432e-4 -2.778e-4 0.008533 -0.005841 -0.03107 -0.19461 3.3715</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO2">33.7 0.0263</row>
    </set>
  </pair>
  <pair species="CO2 C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007814 0.01671 -0.15735 3.8233</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008654 0.01515 -0.14317 3.9337</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007098 0.02032 -0.17107 4.1801</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007199 0.01924 -0.15902 4.2868</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-5.238e-4 -4.313e-4 0.009709 -0.004538 -0.03294 -0.19352 3.37</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">3.6996e-4 -3.902e-4 -0.0055241 0.007678 0.012521 -0.02458 -0.19626 3.5179</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.00555 0.01817 -0.17116 4.1091</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006153 0.01752 -0.15803 4.2163</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004935 0.01152 -0.15823 3.5599</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.005409 0.01049 -0.14653 3.6725</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008414 0.01118 -0.18038 3.1915</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009982 0.01258 -0.16041 3.3205</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008346 0.01087 -0.18038 3.1904</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009874 0.01217 -0.16053 3.3198</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010189 0.01872 -0.18604 3.3077</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00942 0.02219 -0.17613 3.4296</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007287 0.0193 -0.16641 4.2354</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007318 0.01812 -0.15562 4.3432</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010185 0.01983 -0.18803 3.3178</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-7.83e-4 -0.01085 0.02798 -0.17191 3.4371</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0012523 -0.00437 0.024343 0.08512 -0.55601 3.5079</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.002224 -0.002521 0.035717 0.06639 -0.55657 3.6271</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0011418 -0.004577 0.022262 0.08891 -0.53687 3.5336</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0020763 -0.003013 0.033777 0.07248 -0.54091 3.6484</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8176</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6788</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.32e-4 0.002161 -0.018678 -7.7e-4 -0.16215 3.2424</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001203 0.001927 -0.024165 0.00216 -0.1346 3.3693</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO2 NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008497 0.02388 -0.20174 3.3656</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001298 -0.010516 0.03485 -0.17958 3.4836</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO2 Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0012104 -0.004546 0.02353 0.08707 -0.55132 3.5177</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0021495 -0.002821 0.034832 0.06925 -0.55249 3.6373</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO CO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.004673 -0.00464 -0.04425 -0.22778 3.226</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="20 %">
      <row from="100 K" to="60000 K">0.004445 -0.006091 -0.04133 -0.21182 3.3565</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">198 0.029</row>
    </set>
  </pair>
  <pair species="CO C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003042 -0.004226 -0.02125 -0.24405 2.9734</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.00303 -0.005436 -0.02009 -0.22621 3.1493</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">47.7 0.05</row>
    </set>
  </pair>
  <pair species="CO C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002164 -0.007335 -0.00789 -0.14249 3.3525</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-3.5e-4 0.00253 -0.004676 -0.01115 -0.13884 3.4716</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007351 0.01809 -0.16273 3.3111</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00763 0.01704 -0.15061 3.4197</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003029 -0.006336 -0.01741 -0.21672 3.1155</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">4.629e-4 0.003467 -0.011758 -0.01959 -0.19592 3.2839</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006043 0.00362 -0.14484 3.013</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001188 -0.005968 -0.0051 -0.13792 3.1385</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004453 1e-4 -0.15036 2.9404</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004661 1.3e-4 -0.14329 3.0566</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007422 0.00717 -0.1778 3.0907</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008395 0.00718 -0.15958 3.2231</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007363 0.00693 -0.1779 3.0897</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008286 0.00695 -0.15983 3.2222</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00905 0.01237 -0.18025 3.2105</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010463 0.01427 -0.16072 3.3383</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007337 0.0181 -0.16284 3.3109</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007641 0.01707 -0.15064 3.4195</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009368 0.01364 -0.18039 3.2197</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010875 0.01553 -0.16068 3.3471</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">6.73e-4 3.643e-4 -0.013724 4.94e-4 0.1238 -0.45375 3.3322</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">9.663e-4 -3.481e-4 -0.01791 0.010916 0.13461 -0.45808 3.4383</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="40 %">
      <note>Data from 300 to 15000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.001395 -0.003871 0.0435 -0.16012 4.3092</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="40 %">
      <row from="100 K" to="60000 K">6.5074e-5 -2.7846e-4 -0.00179054 0.0044063 0.0160552 -0.015936 -0.042729 0.01784 -0.47247 3.7114</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.835e-4 0.002765 -0.013833 -0.01066 -0.16634 3.1471</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.66e-4 0.002847 -0.019546 -0.01069 -0.13788 3.2784</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
    <set for="relaxation" name="park" form="millikan-white" source="relaxation-mars" from="200 K" to="30000 K">
      <row molecule="CO">215 0.0302</row>
    </set>
  </pair>
  <pair species="CO NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009972 0.0165 -0.18264 3.2702</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.01088 0.01843 -0.16558 3.3966</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.889e-4 -0.0010493 -0.011307 0.017345 0.11643 -0.50185 3.3176</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.982e-4 -0.0019176 -0.008417 0.029218 0.10062 -0.50911 3.438</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C C">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="5 %">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-1.52362e-4 -2.3388e-4 0.00295035 0.0045449 -0.0165005 -0.023294 0.017315 0.00737 -0.29862 3.0448</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="5 %">
      <row from="100 K" to="60000 K">-1.27955e-4 -2.006e-4 0.00254662 0.004059 -0.015254 -0.022601 0.022382 0.02179 -0.30055 3.1231</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-8.211e-4 0.002093 -6.6e-5 -0.01346 -0.15583 3.1856</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-1.456e-4 -9.981e-4 0.004311 0.001391 -0.02278 -0.15199 3.3123</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.001213 -0.007822 0.00315 -0.14565 3.1371</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.00178 -0.008472 -0.0017 -0.13382 3.255</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003139 -0.004225 -0.02649 -0.26532 2.8644</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">0.003194 -0.005084 -0.02475 -0.24728 3.0514</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">0.00131 -0.004827 -0.01167 -0.15175 2.8402</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001643 -0.005123 -0.01533 -0.14532 2.9652</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">0.001283 -0.003861 -0.01505 -0.15822 2.7648</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001789 -0.004084 -0.02033 -0.15347 2.8922</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006401 0.00422 -0.17872 3.0384</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003135 -0.007614 -0.02187 -0.16162 3.1989</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006345 0.00406 -0.17892 3.0379</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.00315 -0.007508 -0.02222 -0.16204 3.1988</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007716 0.00808 -0.18006 3.1606</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008707 0.00858 -0.16177 3.2927</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">0.001198 -0.007278 0.00361 -0.1477 3.1366</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001636 -0.007755 -5.1e-4 -0.13629 3.2537</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007892 0.00884 -0.18015 3.1691</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009051 0.0097 -0.16138 3.3003</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">0.01493 -0.14699 4.7158</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">1.14402e-4 -1.254e-4 -0.00265981 0.0026755 0.0196066 -0.023057 -0.043334 0.13939 -0.37641 3.4217</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.53e-4 -8.753e-4 -0.012425 0.014517 0.12136 -0.49389 3.2614</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.774e-4 -0.0018129 -0.009932 0.027054 0.10777 -0.50154 3.3857</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.003213 -0.007114 -0.02108 -0.19742 3.0349</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.197e-4 0.003665 -0.012999 -0.02467 -0.16737 3.1821</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008407 0.01099 -0.18153 3.2198</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009962 0.01234 -0.16151 3.3496</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.486e-4 -9.359e-4 -0.012345 0.015459 0.12039 -0.50152 3.2511</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.623e-4 -0.001861 -0.00964 0.027841 0.10566 -0.50808 3.3772</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007651 0.00782 -0.17999 3.1559</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008592 0.00818 -0.16183 3.2883</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007498 0.00713 -0.18058 3.1641</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008478 0.00715 -0.16212 3.2979</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007242 0.00612 -0.18113 3.1627</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008133 0.00609 -0.16293 3.2974</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006607 0.00459 -0.18075 3.102</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003098 -0.00798 -0.02102 -0.1628 3.2628</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005834 0.0028 -0.1794 3.0046</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003234 -0.00657 -0.02463 -0.16454 3.1676</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.622e-4 -8.284e-4 -0.012587 0.013776 0.12227 -0.49007 3.2675</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.931e-4 -0.0017789 -0.010232 0.026444 0.1094 -0.49813 3.3917</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 C2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-6.842e-4 0.001616 -0.00156 -0.00419 -0.15199 3.3947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-1.96e-4 -8.54e-4 0.004455 -4e-6 -0.01533 -0.14649 3.5187</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.00778 0.01701 -0.15814 3.3614</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008452 0.01562 -0.14449 3.4714</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.002416 -0.007401 -0.01067 -0.14189 3.3818</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-1.884e-4 -8.527e-4 0.004385 2.8e-5 -0.01552 -0.14653 3.5004</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006869 0.00314 -0.1405 3.0678</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001491 -0.006069 -0.0081 -0.13763 3.1963</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004911 -8.2e-4 -0.14922 2.9973</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001145 -0.005088 -0.00986 -0.14198 3.1258</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007848 0.00802 -0.18501 3.3388</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008909 0.00868 -0.16614 3.4732</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007837 0.00796 -0.18506 3.3389</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008887 0.00861 -0.16621 3.4734</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007799 0.01746 -0.15914 3.4713</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008384 0.01619 -0.14565 3.5807</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.008548 0.01662 -0.15523 3.362</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008027 0.01588 -0.14611 3.4708</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">0.00177 -0.00818 2e-5 -0.1447 3.6491</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001832 -0.008352 -0.00174 -0.13436 3.764</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.8947</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7322</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-9.296e-4 -0.005045 0.018149 0.09541 -0.51109 3.4413</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">1.834e-4 -0.0020274 -0.006178 0.031763 0.08911 -0.52122 3.5529</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-8.27e-4 -0.003062 0.02365 -0.42907 3.179</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.2738</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.953e-4 0.002762 -0.014017 -0.01053 -0.16711 3.1776</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.797e-4 0.00283 -0.019752 -0.01044 -0.13851 3.3093</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008818 0.02298 -0.2039 3.5026</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001256 -0.010583 0.03393 -0.18217 3.6224</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0010004 -0.00505 0.019479 0.09393 -0.52663 3.4229</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">1.628e-4 -0.002097 -0.005762 0.032872 0.08536 -0.53393 3.54</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2 CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010207 0.01735 -0.1886 3.4465</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010266 0.01965 -0.17528 3.5736</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010234 0.01756 -0.18919 3.4564</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010121 0.02004 -0.17657 3.5831</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010188 0.01701 -0.1888 3.4573</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010441 0.01915 -0.17453 3.5852</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008876 0.01227 -0.18692 3.4022</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010626 0.01409 -0.1659 3.5334</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007206 0.00603 -0.18513 3.3079</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008144 0.00578 -0.16654 3.4451</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2 CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-9.077e-4 -0.005104 0.017703 0.09611 -0.50848 3.4468</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">1.98e-4 -0.0020128 -0.006467 0.03143 0.09074 -0.51898 3.5582</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 C3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.0064 0.02876 -0.20777 3.3488</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006371 0.02705 -0.1941 3.4485</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">-0.007821 0.01663 -0.15719 3.3413</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008665 0.01508 -0.143 3.4518</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005871 0.01425 -0.16038 3.0106</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006451 0.01338 -0.14798 3.1213</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005046 0.01054 -0.15632 2.9331</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.005505 0.00945 -0.14485 3.0465</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00848 0.01107 -0.18331 3.2895</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010066 0.01249 -0.16305 3.4201</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C3 OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00844 0.01089 -0.18334 3.289</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010002 0.01225 -0.16313 3.4198</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C3 HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.00611 0.02988 -0.21149 3.4693</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006426 0.02757 -0.19576 3.5698</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006388 0.02866 -0.20791 3.3489</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006284 0.02688 -0.19456 3.449</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009593 0.02129 -0.19569 3.4112</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00103 -0.010759 0.03111 -0.17708 3.5303</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C3 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0013707 -0.00376 0.026136 0.07967 -0.56221 3.6392</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0021035 -0.001835 0.035369 0.06012 -0.55956 3.7544</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C3 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.7934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.6308</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN CN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <note>Data from 500 to 20000 K; continued by Bruno's potential of 2008.</note>
      <row from="100 K" to="60000 K">0.003479 -0.00534 -0.02525 -0.24705 3.1451</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="30 %">
      <row from="100 K" to="60000 K">4.018e-4 0.003952 -0.009922 -0.02659 -0.22472 3.3259</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006207 0.00305 -0.14332 3.0464</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001297 -0.005909 -0.00707 -0.13833 3.1748</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004374 -0.0011 -0.15122 2.9763</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001187 -0.004754 -0.01038 -0.14308 3.105</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007359 0.00691 -0.17797 3.0916</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008281 0.00693 -0.15991 3.2242</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007302 0.00669 -0.17809 3.0906</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008222 0.00667 -0.16001 3.2235</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008674 0.01219 -0.18123 3.2111</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010373 0.01392 -0.16085 3.3395</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.007779 0.01666 -0.1574 3.3412</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.008633 0.01512 -0.14318 3.4516</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009288 0.0133 -0.18046 3.2205</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010726 0.01535 -0.16092 3.3477</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-8.927e-4 -0.005202 0.017496 0.09637 -0.51421 3.3477</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.157e-4 -0.0020335 -0.006808 0.031542 0.09157 -0.52385 3.4631</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-7.686e-4 -0.005305 0.015078 0.0991 -0.49178 3.3786</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.688e-4 -0.0019114 -0.007857 0.029393 0.09886 -0.50463 3.4878</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <note>Data from 2000 to 32000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.002021 -0.003734 0.02799 -0.43316 3.7169</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="park-jaffe-partridge"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00161 -0.003632 0.02895 -0.42674 3.6422</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.788e-4 0.002776 -0.013771 -0.01085 -0.1669 3.1566</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.619e-4 0.002861 -0.019491 -0.01091 -0.13837 3.2882</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00993 0.0162 -0.18253 3.2707</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010996 0.0181 -0.16474 3.3974</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-8.286e-4 -0.005297 0.016295 0.09768 -0.50791 3.3591</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.502e-4 -0.0019928 -0.007482 0.030677 0.0953 -0.51852 3.4743</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CN CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008577 0.01179 -0.18111 3.2063</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010229 0.0134 -0.16086 3.335</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008336 0.01068 -0.18144 3.2125</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009849 0.01193 -0.16153 3.3427</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008026 0.00926 -0.18153 3.2095</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009291 0.0103 -0.16235 3.3408</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007479 0.0071 -0.18017 3.1499</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008412 0.00716 -0.1619 3.2835</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006797 0.00543 -0.17802 3.057</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007719 0.00523 -0.16018 3.1909</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CN CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <note>Data from 300 to 15000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.001425 -0.00379 0.04402 -0.16239 4.3125</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2007"
         from="200 K" to="30000 K" uncertainty="50 %">
      <row from="100 K" to="60000 K">6.3736e-5 -2.5632e-5 -0.00164705 1.0098e-4 0.0141551 0.0033287 -0.042555 -0.011875 0.04121 -0.4924 3.7216</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="H2 H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <note>Up to 1000 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">0.001377 -8.07e-4 -0.03663 -0.31021 2.4677</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.001379 -3.03e-4 -0.03444 -0.28089 2.6671</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.03271 0.1903</row>
    </set>
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">65.11 0.006821</row>
    </set>
  </pair>
  <pair species="H2 H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">1.9861e-4 2.274e-4 -0.002843 -0.002766 0.005206 -0.0594 -0.4818 2.0717</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">1.8156e-4 1.4871e-4 -0.0032231 -0.0025929 0.017226 0.006394 -0.099 -0.4533 2.3414</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.03654 0.244</row>
    </set>
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">9.673 0.0725</row>
    </set>
  </pair>
  <pair species="H2 H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00357 -9.3e-4 -0.18391 2.8681</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003039 -0.002813 -0.02801 -0.17672 3.0339</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003375 -0.00135 -0.18524 2.8683</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.00302 -0.002672 -0.02801 -0.17747 3.0336</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.00545 0.01451 -0.16232 3.1388</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.00602 0.01366 -0.14987 3.2492</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="H2 C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.005664 0.0142 -0.16096 3.0105</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006238 0.01333 -0.14857 3.1212</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="H2 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00514 0.00128 -0.18171 3.0043</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.00326 -0.005341 -0.0269 -0.16941 3.1698</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005184 -0.003313 0.10229 -0.35604 2.9635</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006151 -6.64e-4 0.10848 -0.35049 3.069</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004708 -0.004376 0.09856 -0.34545 2.9889</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006169 -0.001893 0.10825 -0.33943 3.0937</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0011455 0.0017363 -0.014547 -0.046453 -0.07144 -0.38248 3.4005</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.8854e-4 7.26e-4 -0.0035073 -0.0116294 -0.002923 0.01064 -0.01135 -0.36026 3.1871</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.009202 -0.0034 0.10535 0.2707</row>
    </set>
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">9.673 0.0725</row>
    </set>
  </pair>
  <pair species="H2 He">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.004445 -6.3e-4 -0.20965 2.4761</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.004536 -0.00206 -0.20232 2.6197</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.1166</row>
    </set>
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">69.971 0.004682</row>
    </set>
  </pair>
  <pair species="H2 He+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0014271 -0.003477 0.025885 0.0793 -0.5453 2.7917</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.0020055 -0.001794 0.034187 0.06171 -0.5452 2.8972</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.005996 7e-5 -0.07008 0.1747</row>
    </set>
    <set for="relaxation" name="eilmer" form="millikan-white" source="relaxation-hydrogen" from="200 K" to="30000 K"
         estimated="true">
      <row molecule="H2">69.971 0.004682</row>
    </set>
  </pair>
  <pair species="H2 Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004301 4e-5 -0.18175 2.9067</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003171 -0.003959 -0.02784 -0.17235 3.0722</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004779 -0.00403 0.09925 -0.34869 2.9814</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006168 -0.001524 0.10838 -0.34274 3.0862</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 H2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004607 0.01965 -0.20907 3.858</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">6.504e-4 -8.428e-4 -0.01465 0.011101 0.13459 -0.39813 2.9945</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.1267</row>
    </set>
  </pair>
  <pair species="H2 CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00479 6.3e-4 -0.18284 2.9908</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.00324 -0.004748 -0.0276 -0.17175 3.1572</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004446 -1e-5 -0.18491 2.9997</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003209 -0.004176 -0.02817 -0.17492 3.1672</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003981 -7.4e-4 -0.18728 2.9987</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003142 -0.00343 -0.02858 -0.17871 3.1672</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00338 -0.00139 -0.18803 2.9357</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003013 -0.002514 -0.02836 -0.18121 3.1036</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002842 -0.00186 -0.18659 2.8332</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.002893 -0.001905 -0.02763 -0.18012 2.998</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2 CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004629 -0.004746 0.09778 -0.34196 2.997</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006164 -0.002289 0.10807 -0.33587 3.102</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">7.801e-4 8.67e-4 -0.010272 -0.022684 -0.04671 -0.33329 2.684</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.262e-4 9.087e-4 -0.012774 -0.024001 -0.01135 -0.28549 2.7335</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.004954 -3.7e-4 0.08045 0.2286</row>
    </set>
  </pair>
  <pair species="H H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.19921 2.7909</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00223 -0.00404 -0.17678 2.9405</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.19932 2.7909</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002113 -0.00418 -0.17758 2.9409</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004638 0.01083 -0.15802 3.0634</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.005057 0.00974 -0.14656 3.1766</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="H C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.004849 0.01051 -0.15686 2.9329</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.005286 0.00941 -0.14544 3.0463</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="H C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002959 -0.00201 -0.19018 2.937</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.002941 -0.002065 -0.0282 -0.18324 3.1043</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.0855</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 2.923</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="H CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004167 -0.006706 0.09272 -0.31751 2.9226</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005724 -0.004643 0.10435 -0.31038 3.0266</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.00263 -0.15032 4.624</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0011087 0.003301 -0.031394 -0.10351 -0.3235 3.6675</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0868</row>
    </set>
  </pair>
  <pair species="H He">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">7.86e-4 -0.00276 -0.05134 -0.39081 2.0824</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">7.28e-4 -0.003147 -0.05077 -0.36034 2.315</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.03274 0.2192</row>
    </set>
  </pair>
  <pair species="H He+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-4.6175e-4 2.781e-4 0.0095299 0.00606 -0.065671 -0.18154 -0.46272 2.6952</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-2.0926e-4 -4.7304e-4 0.0047751 0.0115026 -0.026682 -0.093903 -0.08077 -0.30381 2.5863</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0021053 0.002439 -0.031278 -0.03618 0.12913 0.3106</row>
    </set>
  </pair>
  <pair species="H Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002072 -0.00257 -0.19106 2.8367</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.002689 -8.39e-4 -0.02685 -0.18614 3.002</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00423 -0.006417 0.09353 -0.32061 2.9147</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005791 -0.00425 0.10508 -0.31389 3.0181</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H H2+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.798e-4 4.687e-4 -0.012909 -0.006626 0.12697 -0.37086 2.7865</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">8.25e-4 -3.527e-4 -0.016904 0.004342 0.14108 -0.38008 2.8945</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.00561 -0.03451 0.1407</row>
    </set>
  </pair>
  <pair species="H CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002605 -0.00234 -0.19173 2.9244</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.002853 -0.001567 -0.02789 -0.18555 3.0917</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002275 -0.00267 -0.19413 2.9354</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.002768 -0.001112 -0.0276 -0.18859 3.1031</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00183 -0.00301 -0.19686 2.9362</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.002641 -5.14e-4 -0.027 -0.19213 3.104</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.2027 2.8637</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002082 -0.00443 -0.18099 3.0161</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.19831 2.7551</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001426 -0.00463 -0.18049 2.906</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004099 -0.007011 0.09181 -0.31419 2.9314</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005314 -0.005372 0.10155 -0.30539 3.0367</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O H2O">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <note>Up to 1000 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">4.661e-5 6.4769e-5 -0.00117961 -0.00238492 0.0110304 0.0286494 -0.050703 -0.137084 0.16724 -0.11992 2.9722</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">5.0713e-5 6.5233e-5 -0.00126387 -0.00235215 0.0115038 0.0282394 -0.050465 -0.137853 0.16101 -0.09931 3.1106</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00659 0.00489 -0.17731 3.0223</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003066 -0.007987 -0.0204 -0.15949 3.1808</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007824 0.00866 -0.17921 3.1458</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008928 0.0094 -0.16067 3.2768</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008115 0.00966 -0.18156 3.2245</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009449 0.01079 -0.16216 3.3554</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008031 0.00958 -0.17935 3.1555</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009319 0.01061 -0.16028 3.2855</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004828 0.003763 0.09952 -0.43667 3.1989</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004193 0.007097 0.09178 -0.43225 3.3106</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005266 0.002843 0.10276 -0.42774 3.2165</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004453 0.006406 0.09453 -0.42417 3.3298</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H2O H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.4693</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.3305</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH OH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006521 0.00467 -0.17752 3.0214</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.00309 -0.007853 -0.02089 -0.15997 3.1804</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007773 0.00843 -0.17925 3.145</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008829 0.00909 -0.16085 3.2762</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008074 0.00947 -0.18159 3.2239</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009382 0.01062 -0.16229 3.3549</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007973 0.00931 -0.17937 3.1545</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009214 0.01032 -0.16044 3.2847</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004794 0.003934 0.0992 -0.43852 3.2049</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004161 0.007222 0.09136 -0.43387 3.3166</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005252 0.003006 0.10259 -0.42958 3.2224</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00442 0.006541 0.09412 -0.42587 3.3358</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="OH H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.4761</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.3374</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN HCN">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009796 0.01543 -0.18209 3.2632</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.011099 0.01726 -0.1633 3.3904</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006066 0.02992 -0.21175 3.4693</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006483 0.02781 -0.19575 3.5693</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="HCN C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009991 0.0166 -0.1829 3.2724</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010787 0.01855 -0.16637 3.3987</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003545 0.009218 0.08401 -0.50271 3.4544</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018685 -0.003178 0.031584 0.07534 -0.53044 3.5641</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003715 0.008681 0.08617 -0.49662 3.4706</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018398 -0.003477 0.030772 0.07862 -0.5241 3.5807</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7466</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6079</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008469 0.01144 -0.18021 3.1832</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.01007 0.01293 -0.16018 3.3119</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003665 0.008841 0.08554 -0.49843 3.4655</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018494 -0.00339 0.031027 0.07766 -0.52602 3.5756</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009708 0.01499 -0.18184 3.2584</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.011075 0.01685 -0.16273 3.3858</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009476 0.01388 -0.18199 3.2645</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010963 0.01576 -0.16225 3.3926</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00875 0.01226 -0.18302 3.2614</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010471 0.01404 -0.16242 3.3906</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008033 0.00931 -0.18136 3.203</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009306 0.01038 -0.16218 3.3342</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007328 0.00671 -0.17869 3.1122</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008248 0.0067 -0.16056 3.2453</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="HCN CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003767 0.008506 0.08683 -0.49467 3.4761</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018287 -0.00357 0.030486 0.07963 -0.52202 3.5864</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2H C2H">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006152 0.02954 -0.2098 3.3473</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.006448 0.0272 -0.19411 3.4481</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2H C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <note>Data from 300 to 20000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">-0.006825 0.02343 -0.18227 3.641</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.007013 0.02258 -0.16961 3.7445</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2H C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2H CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002655 0.011358 0.07186 -0.53551 3.667</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018995 -0.001739 0.033856 0.05817 -0.56021 3.7782</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2H H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 4.1452</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bellemans-ions"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.5 3.9827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C2H2 C2H2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010122 0.01778 -0.18411 3.2821</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010118 0.02017 -0.1715 3.4063</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2H2 C+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003531 0.009263 0.08381 -0.50333 3.4572</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018708 -0.003153 0.03165 0.07505 -0.53105 3.5669</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2H2 CO+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003701 0.008729 0.08598 -0.49726 3.4733</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018431 -0.003453 0.030852 0.07834 -0.52475 3.5835</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C2H2 H+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7496</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6108</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.346e-4 -8.376e-4 -0.012112 0.013953 0.12112 -0.48265 3.2248</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">3.726e-4 -0.001769 -0.00985 0.026498 0.10878 -0.49219 3.3438</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="C+ NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.002939 0.010557 0.07622 -0.52289 3.556</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019095 -0.002289 0.03332 0.0649 -0.5496 3.666</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C+ CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003574 0.009118 0.08441 -0.50139 3.4483</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018632 -0.003231 0.031437 0.07596 -0.52913 3.5579</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C+ CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003199 0.009763 0.08006 -0.51152 3.4979</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018963 -0.002802 0.032475 0.07095 -0.53914 3.6073</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C+ CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003063 0.010191 0.07805 -0.5176 3.5284</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019066 -0.002532 0.032971 0.06778 -0.54484 3.6382</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C+ CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003785 0.008361 0.08729 -0.49139 3.4038</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018142 -0.003618 0.030213 0.08042 -0.51897 3.513</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="C+ NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005294 0.00217 0.10332 -0.41864 3.1404</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004575 0.005837 0.09624 -0.41583 3.2522</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CO+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.428e-4 -6.354e-4 -0.012263 0.010724 0.12339 -0.45683 3.2597</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.407e-4 -0.0016194 -0.011011 0.023741 0.11581 -0.46934 3.3717</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="CO+ NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003095 0.010138 0.07836 -0.51773 3.5715</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019104 -0.002587 0.03295 0.06826 -0.54486 3.6819</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H+ He">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-5.7822e-4 -2.24e-4 0.012756 0.010785 -0.089448 -0.15055 -0.49025 2.5733</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-1.6149e-4 -6.3424e-4 0.0031225 0.0146455 -0.013492 -0.114853 -0.07606 -0.31997 2.5199</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-7.9215e-4 -4.016e-4 0.0156851 0.006873 -0.096607 -0.0331 0.19427 0.2984</row>
    </set>
  </pair>
  <pair species="H+ Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.5312</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.3924</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H+ CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7402</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6015</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H+ CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.7911</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6523</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H+ CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.8227</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6839</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H+ CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.6934</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.5546</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="H+ NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.4024</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 3.2636</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="He He">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <note>Up to 1300 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">3.65e-4 -0.002596 -0.03104 -0.28619 2.0305</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">2.45e-4 -0.002542 -0.02911 -0.26197 2.2247</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.02477 0.1755</row>
    </set>
  </pair>
  <pair species="He He+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">-0.14715 4.0958</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2010"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">7.898e-4 0.0015923 -0.007155 -0.027681 -0.04697 -0.31588 3.0857</row>
    </set>
    <set for="bstar" name="modern" form="log-polynomial" T0="2500 K" source="bruno-2010" from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">0.0866</row>
    </set>
  </pair>
  <pair species="Ar Ar">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <note>Data from 300 to 20000 K; continued by PPFM's table. Up to 2000 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">0.001831 -0.008185 -0.01067 -0.19659 3.1134</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-2005"
         from="200 K" to="30000 K" uncertainty="5 %">
      <row from="100 K" to="60000 K">5.333e-4 0.002889 -0.014214 -0.01824 -0.1652 3.2579</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="Ar NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009753 0.01534 -0.18117 3.2443</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.011076 0.01718 -0.16235 3.3711</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <note>Data from 300 to 15000 K; continued by PPFM's table.</note>
      <row from="100 K" to="60000 K">-0.003808 0.00689 -0.10254 4.7612</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="wright-argon-ions"
         from="200 K" to="30000 K" uncertainty="25 %">
      <row from="100 K" to="60000 K">0.0010103 1.348e-4 -0.019454 -0.002203 0.13816 -0.37814 3.4147</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="Ar N++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2243</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0856</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar O++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.2243</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.0856</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar Ar++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="ppfm" from="200 K"
         to="30000 K">
      <note>Data from 300 to 44000 K; continued by an estimate.</note>
      <row from="100 K" to="60000 K">1.187e-4 -0.0014801 -5.86e-4 0.016908 -0.01446 -0.51195 4.2099</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="ppfm" from="200 K"
         to="30000 K">
      <row from="100 K" to="60000 K">9.19e-4 0.002645 -0.01317 -0.49813 4.079</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="Ar N+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6298</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.491</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar O+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6298</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.491</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar Ar+++">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.6298</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.5 4.491</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008378 0.01105 -0.18008 3.1782</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009925 0.0124 -0.1602 3.3072</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008103 0.00977 -0.18039 3.1832</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009441 0.01091 -0.1611 3.3134</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007773 0.00827 -0.18055 3.1788</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008811 0.00887 -0.1621 3.3109</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007264 0.0064 -0.17936 3.1186</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008183 0.00636 -0.1612 3.2523</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006753 0.00542 -0.17693 3.0274</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007676 0.00522 -0.15917 3.1607</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">5.502e-4 -5.9e-4 -0.012393 0.010003 0.12408 -0.45325 3.2658</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="bruno-2008"
         from="200 K" to="30000 K">
      <row from="100 K" to="60000 K">4.569e-4 -0.0015807 -0.011305 0.023077 0.1173 -0.46592 3.3777</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"/>
  </pair>
  <pair species="NCO NCO">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007991 0.02528 -0.20525 3.3798</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00143 -0.010396 0.03659 -0.18187 3.4978</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NCO Ar+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003049 0.010264 0.07774 -0.51926 3.5668</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001911 -0.002499 0.033072 0.06728 -0.54629 3.677</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar+ CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003694 0.008737 0.08593 -0.49707 3.4595</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018427 -0.003443 0.03086 0.07828 -0.52463 3.5694</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar+ CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003309 0.009436 0.08154 -0.50758 3.5089</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018864 -0.003014 0.032056 0.07331 -0.53521 3.6185</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar+ CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003173 0.009881 0.07956 -0.51383 3.5393</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0019029 -0.002743 0.032644 0.07015 -0.54124 3.6493</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar+ CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003904 0.007949 0.08878 -0.48679 3.4152</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0017833 -0.003826 0.029482 0.08268 -0.51393 3.5248</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="Ar+ NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005342 0.001507 0.1038 -0.41219 3.1542</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00471 0.005265 0.09774 -0.40963 3.2662</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH4 CH4">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <note>Up to 600 K, scaled to the viscosity of the reference correlation in CoolProp 8.0.0.</note>
      <row from="100 K" to="60000 K">2.0949e-4 4.441e-4 -0.0036532 -0.005071 0.012387 0.02499 -0.23722 3.2797</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.001416 -0.004861 0.00441 -0.20634 3.4165</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH4 CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00937 0.01345 -0.18186 3.26</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010805 0.0155 -0.16223 3.3879</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH4 CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008656 0.01188 -0.18291 3.257</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010338 0.01355 -0.16242 3.3866</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH4 CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007967 0.00903 -0.18126 3.1986</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009178 0.00995 -0.16225 3.33</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH4 NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007257 0.00645 -0.17866 3.1073</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008176 0.00642 -0.16055 3.2405</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH4 CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003796 0.008399 0.08722 -0.49327 3.47</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.0018208 -0.003623 0.030301 0.08024 -0.52057 3.5803</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH3 CH3">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008863 0.01272 -0.18318 3.2673</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010615 0.01459 -0.1625 3.3962</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH3 CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008544 0.01135 -0.18329 3.2659</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.010166 0.01286 -0.16293 3.3961</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH3 CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007861 0.0085 -0.18171 3.2074</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008975 0.00928 -0.16295 3.3397</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH3 NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006954 0.00576 -0.17971 3.1133</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007895 0.00552 -0.1616 3.248</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH3 CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003561 0.009232 0.08401 -0.5042 3.5185</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001874 -0.003195 0.031638 0.07531 -0.53166 3.6291</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH2 CH2">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008308 0.01029 -0.18342 3.2655</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.009767 0.01159 -0.16352 3.3967</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH2 CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.007655 0.00758 -0.18202 3.2071</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.008674 0.00774 -0.16335 3.3411</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH2 NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006612 0.00461 -0.18066 3.1104</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003095 -0.007992 -0.02096 -0.16269 3.2711</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH2 CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003267 0.009606 0.08083 -0.51054 3.5496</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.001896 -0.002924 0.032309 0.07216 -0.53799 3.6598</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH CH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006993 0.0057 -0.1814 3.1472</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.00792 0.00547 -0.1632 3.2827</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.006057 0.00321 -0.18036 3.0492</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003216 -0.006965 -0.0239 -0.16459 3.2122</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="CH CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004006 0.007581 0.09004 -0.48273 3.426</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.003293 0.009849 0.07988 -0.47171 3.5378</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NH NH">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005569 0.00235 -0.17818 2.9535</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">0.003241 -0.00611 -0.02532 -0.16437 3.1163</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.15" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
  <pair species="NH CN+">
    <set for="omega11" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.005374 9.16e-4 0.1041 -0.40647 3.1671</row>
    </set>
    <set for="omega22" name="modern" form="log-polynomial" unit="angstrom2" T0="2500 K" source="estimate"
         from="200 K" to="30000 K" estimated="true">
      <row from="100 K" to="60000 K">-0.004846 0.004686 0.09905 -0.40393 3.2792</row>
    </set>
    <set for="bstar" name="modern" form="constant" value="1.2" source="wright-bstar" from="200 K" to="30000 K"
         estimated="true"/>
  </pair>
</case>
