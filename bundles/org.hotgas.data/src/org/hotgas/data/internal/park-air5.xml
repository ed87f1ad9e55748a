<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="park-air5">
  <description>
    air5 with 5 reactions at Park's rates and controlling temperatures in place of its own.
    The rates are model-transcribed.
  </description>
  <include gas="air5"/>
  <remove reaction="1 2 3 4 5 6"/>
  <source id="park-rates">
    Park, J. Thermophys. Heat Transfer 7, 385 (1993), and Park, Jaffe and Partridge, ibid. 15, 76 (2001), in the
    selection of Mutation++ 1.2.0; model-transcribed. The ranges are assigned here. These are rates for shock layers,
    and below 2000 K several are wrong by orders of magnitude. Dissociation, which does nothing in cold air, is not flagged
    there.
  </source>

  <reaction id="1" equation="N2 + M = 2 N + M" forward-q="0.5"
            efficiencies="N2:0.2333 NO:0.2333 O2:0.2333">
    <set for="forward" name="park" form="arrhenius" A="3.0e22 cm3/(mol s)" b="-1.6" Ta="113200 K" source="park-rates"
         from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="2" equation="O2 + M = 2 O + M" forward-q="0.5"
            efficiencies="N2:0.2 NO:0.2 O2:0.2">
    <set for="forward" name="park" form="arrhenius" A="1.0e22 cm3/(mol s)" b="-1.5" Ta="59360 K" source="park-rates"
         from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="3" equation="NO + M = N + O + M" forward-q="0.5"
            efficiencies="NO:22 N:22 O:22">
    <set for="forward" name="park" form="arrhenius" A="5.0e15 cm3/(mol s)" b="0" Ta="75500 K" source="park-rates"
         from="50 K" to="30000 K"/>
  </reaction>
  <reaction id="4" equation="N2 + O = NO + N">
    <set for="forward" name="park" form="arrhenius" A="5.7e12 cm3/(mol s)" b="0.42" Ta="42938 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
  <reaction id="5" equation="NO + O = O2 + N">
    <set for="forward" name="park" form="arrhenius" A="8.4e12 cm3/(mol s)" b="0" Ta="19400 K" source="park-rates"
         from="2000 K" to="30000 K"/>
  </reaction>
</case>
