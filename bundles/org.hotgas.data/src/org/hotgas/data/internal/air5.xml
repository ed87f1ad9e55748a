<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air5">
  <description>
    Air of 5 species, with reactions 1 to 6: the model of NASA RP-1232 made consistent.
    The data are those of air11, whose tables are model-transcribed.
  </description>
  <include gas="air11" species="N2 O2 N O NO"/>
</case>
