<?xml version="1.0" encoding="UTF-8"?>
<case version="1">
  <description>Other choices of model.</description>
  <include file="collisions.xml"/>
  <model slot="lowering" id="debye"/>
  <states T="14000" p="1 atm" equilibrium="true"/>
  <outputs>rho X</outputs>
</case>
