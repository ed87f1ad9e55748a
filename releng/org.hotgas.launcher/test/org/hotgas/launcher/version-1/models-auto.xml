<?xml version="1.0" encoding="UTF-8"?>
<case version="1">
  <description>The default models of charged particles by their names.</description>
  <include file="collisions.xml"/>
  <model slot="coulomb" id="auto"/>
  <model slot="electrons" id="auto"/>
  <states T="9000" p="1 atm"/>
  <outputs>viscosity conductivity electrical_conductivity</outputs>
</case>
