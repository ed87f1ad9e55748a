<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="gupta-air7">
  <description>
    Air of 7 species, with reactions 1 to 7: the model exactly as printed in NASA RP-1232.
    The data are those of gupta-air11, whose tables are model-transcribed.
  </description>
  <include gas="gupta-air11" species="N2 O2 N O NO NO+ e-"/>
  <!-- These two need no further species, but the 7-species model leaves them out. -->
  <remove reaction="14 15"/>
</case>
