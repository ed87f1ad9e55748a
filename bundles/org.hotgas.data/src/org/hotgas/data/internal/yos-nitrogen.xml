<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="yos-nitrogen">
  <description>
    Nitrogen for arcs, 1000-30000 K and 1-30 atm: the transport model of Yos (1963), with the data of yos-air, whose
    tables are model-transcribed. It has no N2+, so do not trust its electrical conductivity below about 5000 K. Once
    it is ionised, his viscosity is about three times too high.
  </description>
  <include gas="yos-air" species="N2 N N+ N++ e-"/>
  <composition X="N2:1"/>
</case>
