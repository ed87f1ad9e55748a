<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="plasma-argon">
  <description>
    Argon as a thermal plasma, to 30,000 K from 0.01 to 100 atm, with the data and models of plasma-air.
    It has rates for the first ionisation, at one temperature or two. Ar++ and Ar+++ form only in equilibrium.
  </description>
  <include gas="plasma-air" species="Ar Ar+ Ar++ Ar+++ e-"/>
  <composition X="Ar:1"/>
  <source id="hoffert-lien">
    Hoffert and Lien, Phys. Fluids 10, 1769 (1967), in Potter's Arrhenius fits; read from the copy in CFCFD.
  </source>
  <source id="glass-liu">
    Glass and Liu, J. Fluid Mech. 84, 55 (1978): Hoffert and Lien's form with newer cross sections, in Potter's
    Arrhenius fits; read from the copy in CFCFD.
  </source>

  <reaction id="1" equation="Ar + Ar = Ar+ + e- + Ar">
    <set for="forward" name="hoffert-lien" form="arrhenius" A="8996910 cm3/(mol s)" b="1.004" Ta="129441.6 K"
         source="hoffert-lien" from="10500 K" to="35000 K" uncertainty="the fit is within 6 % of the paper's form"
         T-cold="3000 K" Ta-cold="183000 K"/>
    <set for="forward" name="glass-liu" form="arrhenius" A="7497420 cm3/(mol s)" b="1.004" Ta="129441.6 K"
         source="glass-liu" from="10500 K" to="35000 K" uncertainty="the fit is within 6 % of the paper's form"
         T-cold="3000 K" Ta-cold="183000 K"/>
    <use for="forward" set="glass-liu"/>
  </reaction>
  <reaction id="2" equation="Ar + e- = Ar+ + 2 e-" forward-q="0" backward-q="0">
    <note>The fit starts at 500 K, but excitation limits this rate only above about 3000 K.</note>
    <set for="forward" name="hoffert-lien" form="arrhenius" A="9.0392e11 cm3/(mol s)" b="0.867" Ta="132482.8 K"
         source="hoffert-lien" from="3000 K" to="20000 K" uncertainty="the fit is within 6 % of the paper's form"
         T-cold="3000 K" Ta-cold="183000 K"/>
    <set for="forward" name="glass-liu" form="arrhenius" A="6.32744e11 cm3/(mol s)" b="0.867" Ta="132482.8 K"
         source="glass-liu" from="3000 K" to="20000 K" uncertainty="the fit is within 6 % of the paper's form"
         T-cold="3000 K" Ta-cold="183000 K"/>
    <use for="forward" set="glass-liu"/>
  </reaction>
</case>
