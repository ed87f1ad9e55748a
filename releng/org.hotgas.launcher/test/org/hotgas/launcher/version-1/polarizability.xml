<?xml version="1.0" encoding="UTF-8"?>
<case version="1">
  <description>Pairs that are estimated from stated polarisabilities, and a polynomial about a temperature.</description>
  <include file="collisions.xml" species="N N+"/>
  <remove pair="N+ N"/>
  <remove pair="N N"/>
  <model slot="missing-pairs" id="estimate"/>
  <composition X="N:1"/>
  <species name="N">
    <set for="polarizability" form="constant" value="1.2 angstrom3" electrons="4"
         source="made-up" from="200 K" to="20000 K"/>
  </species>
  <species name="N+">
    <set for="polarizability" form="constant" value="0.6 angstrom3" source="made-up" from="200 K" to="20000 K"/>
  </species>
  <pair species="N N">
    <set for="omega11" form="log-polynomial" unit="angstrom2" T0="2000 K" source="made-up" from="200 K" to="10000 K">
      <row from="200 K" to="10000 K">0.01 -0.2 3</row>
    </set>
  </pair>
  <states T="500,8000,15000" p="1 atm"/>
  <outputs>omega11_N_N omega11_N_N+ omega22_N_N+</outputs>
</case>
