<case version="1">
  <description>Air with ozone, whose transport is estimated from its critical constants.</description>
  <include gas="air5"/>
  <include file="ozone.xml"/>
  <model slot="missing-pairs" id="estimate"/>
  <!-- Ozone takes no part in the chemistry, even as a third body. -->
  <reaction id="1" efficiencies="O3:0"/>
  <reaction id="2" efficiencies="O3:0"/>
  <reaction id="4" efficiencies="O3:0"/>
  <composition X="N2:0.75 O2:0.2 O3:0.05"/>
  <states T="300:600:100" p="1 atm"/>
  <outputs>T viscosity diffusion_O3 binary_diffusion_N2_O3</outputs>
</case>
