<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="allison-mars">
  <description>
    The model atmosphere of Mars of Allison (1965), with the species of allison-air, whose tables are
    model-transcribed. It is an early guess: the real atmosphere is about 95 % carbon dioxide.
  </description>
  <include gas="allison-air"/>
  <composition X="N2:0.25 CO2:0.43 Ar:0.32"/>
</case>
