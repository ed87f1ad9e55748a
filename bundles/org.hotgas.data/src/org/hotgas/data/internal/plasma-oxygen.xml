<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="plasma-oxygen">
  <description>
    Oxygen as a thermal plasma in equilibrium, to 30,000 K from 0.01 to 100 atm, with the data and models of plasma-air.
  </description>
  <include gas="plasma-air" species="O2 O O2+ O+ O++ O+++ e-"/>
  <composition X="O2:1"/>
</case>
