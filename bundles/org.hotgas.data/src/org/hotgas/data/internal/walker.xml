<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="walker">
  <description>
    The five gases of Walker (1979), 200-1000 K: splines through his viscosities, mixed by Wilke's rule. The molar
    masses are his for NO2 and O3, and follow from those for the rest. He gives neither thermodynamics nor diffusion,
    which come from the other sources. The tables are model-transcribed.
  </description>
  <standard-state pressure="1 bar" enthalpy-zero="298.15 K"/>
  <source id="walker-5">Walker (1979), table 5; model-transcribed.</source>
  <source id="walker-5-estimate">
    Walker (1979), table 5, which for this gas holds his estimate from the critical constants; model-transcribed.
  </source>
  <source id="walker-critical">Walker (1979), eqs. 11-13: from the critical constants, as he prints them.</source>
  <source id="gri30">The transport data of GRI-Mech 3.0. They state no range, so theirs is that of the thermodynamics.</source>
  <source id="tm4513">
    McBride, Gordon and Reno, NASA TM-4513 (1993), as in Cantera's nasa_gas.yaml.
    Our change: cp is held constant below 200 K and above 6000 K, with h and s continuous.
  </source>
  <model slot="mixing" id="wilke"/>
  <model slot="lennard-jones" id="walker"/>
  <composition X="N2:0.79 O2:0.21"/>
  <species name="N2" elements="N:2" molar-mass="28.016 g/mol">
    <set for="thermo" form="nasa7" source="tm4513" from="200 K" to="6000 K">
      <row from="50 K" to="200 K">3.50338145432 0 0 0 0 -1044.3821079784002 3.0849729139041706</row>
      <row from="200 K" to="1000 K">3.53100528 -0.000123660987 -5.02999437e-7 2.43530612e-9 -1.40881235e-12 -1046.97628 2.96747468</row>
      <row from="1000 K" to="6000 K">2.95257626 0.00139690057 -4.92631691e-7 7.86010367e-11 -4.60755321e-15 -923.948645 5.87189252</row>
      <row from="6000 K" to="100000 K">4.605673771039998 0 0 0 0 -2866.7360646319903 -4.828793273162027</row>
    </set>
    <set for="viscosity" form="spline" unit="uP" source="walker-5" from="200 K" to="1000 K">
      <row>200 131.3</row>
      <row>300 177.7</row>
      <row>400 217.2</row>
      <row>500 252.7</row>
      <row>600 285.4</row>
      <row>700 315.6</row>
      <row>800 344.0</row>
      <row>900 371.0</row>
      <row>1000 397.1</row>
    </set>
    <set for="potential" form="lennard-jones" source="gri30" from="200 K" to="6000 K"
         sigma="3.621 angstrom" epsilon="97.53 K" polarizability="1.76 angstrom3" rotational-relaxation="4"/>
  </species>
  <species name="O2" elements="O:2" molar-mass="32.000 g/mol">
    <set for="thermo" form="nasa7" source="tm4513" from="200 K" to="6000 K">
      <row from="50 K" to="200 K">3.504741214736 0 0 0 0 -1045.7406613641601 4.7021786215696615</row>
      <row from="200 K" to="1000 K">3.78245636 -0.00299673415 9.847302e-6 -9.68129508e-9 3.24372836e-12 -1063.94356 3.65767573</row>
      <row from="1000 K" to="6000 K">3.66096083 0.000656365523 -1.41149485e-7 2.05797658e-11 -1.29913248e-15 -1215.97725 3.41536184</row>
      <row from="6000 K" to="100000 K">5.279326226719999 0 0 0 0 -4626.919850015998 -8.20530517467867</row>
    </set>
    <set for="viscosity" form="spline" unit="uP" source="walker-5" from="200 K" to="1000 K">
      <row>200 147.9</row>
      <row>300 206.4</row>
      <row>400 256.5</row>
      <row>500 301.0</row>
      <row>600 341.4</row>
      <row>700 379.1</row>
      <row>800 414.8</row>
      <row>900 448.5</row>
      <row>1000 480.6</row>
    </set>
    <set for="potential" form="lennard-jones" source="gri30" from="200 K" to="6000 K"
         sigma="3.458 angstrom" epsilon="107.4 K" polarizability="1.6 angstrom3" rotational-relaxation="3.8"/>
  </species>
  <species name="NO" elements="N:1 O:1" molar-mass="30.008 g/mol">
    <set for="thermo" form="nasa7" source="tm4513" from="200 K" to="6000 K">
      <row from="50 K" to="200 K">3.6621593454239996 0 0 0 0 9889.484750939893 4.497927605985982</row>
      <row from="200 K" to="1000 K">4.21859896 -0.00463988124 1.10443049e-5 -9.34055507e-9 2.80554874e-12 9845.09964 2.28061001</row>
      <row from="1000 K" to="6000 K">3.26071234 0.00119101135 -4.29122646e-7 6.94481463e-11 -4.03295681e-15 9921.43132 6.36900518</row>
      <row from="6000 K" to="100000 K">4.732452759040001 0 0 0 0 7861.507564047988 -3.3189733018155323</row>
    </set>
    <set for="viscosity" form="spline" unit="uP" source="walker-5" from="200 K" to="1000 K">
      <row>200 136.5</row>
      <row>300 192.0</row>
      <row>400 239.7</row>
      <row>500 282.0</row>
      <row>600 320.5</row>
      <row>700 356.2</row>
      <row>800 389.9</row>
      <row>900 421.9</row>
      <row>1000 452.4</row>
    </set>
    <set for="potential" form="lennard-jones" source="gri30" from="200 K" to="6000 K"
         sigma="3.621 angstrom" epsilon="97.53 K" polarizability="1.76 angstrom3" rotational-relaxation="4"/>
  </species>
  <species name="NO2" elements="N:1 O:2" molar-mass="46.008 g/mol" geometry="nonlinear">
    <set for="thermo" form="nasa7" source="tm4513" from="200 K" to="6000 K">
      <row from="50 K" to="200 K">4.14199258784 0 0 0 0 2862.0307830016 5.227737587585722</row>
      <row from="200 K" to="1000 K">3.94403907 -0.00158547444 1.66578984e-5 -2.04754478e-8 7.83503265e-12 2896.59865 6.31196225</row>
      <row from="1000 K" to="6000 K">4.88474429 0.00217241639 -8.2807902e-7 1.57477293e-10 -1.05110549e-14 2316.48462 -0.117357075</row>
      <row from="6000 K" to="100000 K">8.501166047599998 0 0 0 0 -5224.389994079989 -25.5166122025894</row>
    </set>
    <set for="viscosity" form="spline" unit="uP" source="walker-5-estimate" from="200 K" to="1000 K" estimated="true">
      <row>200 78.9</row>
      <row>300 119.1</row>
      <row>400 158.6</row>
      <row>500 195.9</row>
      <row>600 230.8</row>
      <row>700 263.3</row>
      <row>800 293.9</row>
      <row>900 322.8</row>
      <row>1000 350.1</row>
    </set>
    <set for="potential" form="lennard-jones" source="walker-critical" from="200 K" to="5000 K" estimated="true"
         sigma="3.97 angstrom" epsilon="331.8 K"/>
  </species>
  <species name="O3" elements="O:3" molar-mass="48.000 g/mol" geometry="nonlinear">
    <set for="thermo" form="nasa7" source="tm4513" from="200 K" to="6000 K">
      <row from="50 K" to="200 K">4.209052482016 0 0 0 0 15773.861497248106 4.667057053903008</row>
      <row from="200 K" to="1000 K">3.40738221 0.00205379063 1.38486052e-5 -2.23311542e-8 9.76073226e-12 15864.4979 8.2824758</row>
      <row from="1000 K" to="6000 K">12.3302914 -0.0119324783 7.98741278e-6 -1.77194552e-9 1.26075824e-13 12675.5831 -40.8823374</row>
      <row from="6000 K" to="100000 K">8.936317263999968 0 0 0 0 15311.311680800158 -25.90935957282379</row>
    </set>
    <set for="viscosity" form="spline" unit="uP" source="walker-5-estimate" from="200 K" to="1000 K" estimated="true">
      <row>200 114.7</row>
      <row>300 170.1</row>
      <row>400 220.1</row>
      <row>500 265.0</row>
      <row>600 305.9</row>
      <row>700 343.5</row>
      <row>800 378.8</row>
      <row>900 412.0</row>
      <row>1000 443.6</row>
    </set>
    <set for="potential" form="lennard-jones" source="walker-critical" from="200 K" to="5000 K" estimated="true"
         sigma="3.76 angstrom" epsilon="206.4 K"/>
  </species>
</case>
