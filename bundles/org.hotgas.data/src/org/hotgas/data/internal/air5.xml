<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air5">
  <description>The 5 neutral species of air11, with reactions 1 to 6.</description>
  <include gas="air11" species="N2 O2 N O NO"/>
</case>
