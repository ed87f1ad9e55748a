<?xml version="1.0" encoding="UTF-8"?>
<case version="1">
  <description>Other choices of model.</description>
  <include file="species-transport.xml"/>
  <model slot="conductivity" id="brokaw"/>
  <states T="1500" p="1 atm"/>
  <outputs>viscosity conductivity</outputs>
</case>
