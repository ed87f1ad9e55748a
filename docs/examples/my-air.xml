<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="my-air">
  <description>Neutral air with Wilke's rule, and oxygen that dissociates twice as fast.</description>

  <include gas="air11" species="N2 O2 NO N O"/>
  <model slot="mixing" id="wilke"/>

  <!-- The equation and the efficiencies stay as they are included. -->
  <reaction id="1">
    <set for="forward" name="doubled" form="arrhenius" A="7.22e18 cm3/(mol s)" b="-1" Ta="59400 K"
         source="twice the rate of NASA RP-1232, to try its effect" from="200 K" to="30000 K" estimated="true"/>
  </reaction>

  <states T="3000:6000:1000" p="0.1 atm"/>
  <outputs>T viscosity kf_1 production_O</outputs>
</case>
