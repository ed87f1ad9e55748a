<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air7">
  <description>The neutral species of air11 with NO+ and electrons, and reactions 1 to 7.</description>
  <include gas="air11" species="N2 O2 N O NO NO+ e-"/>
  <!-- These two need no further species, but the 7-species model leaves them out. -->
  <remove reaction="14 15"/>
</case>
