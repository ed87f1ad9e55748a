<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="plasma-nitrogen">
  <description>
    Nitrogen as a thermal plasma in equilibrium, to 30,000 K from 0.01 to 100 atm, with the data and models of plasma-air.
  </description>
  <include gas="plasma-air" species="N2 N N2+ N+ N++ N+++ e-"/>
  <composition X="N2:1"/>
</case>
