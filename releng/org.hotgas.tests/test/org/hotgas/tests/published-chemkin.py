"""Prints published-chemkin.csv, Cantera's values for PublishedChemkinTest.

Usage: python published-chemkin.py ../shared/imports/published > published-chemkin.csv
"""
import sys
import tempfile
from pathlib import Path

import cantera as ct
from cantera import ck2yaml

MECHANISMS = [
    ("aramco-3", "AramcoMech3.0.MECH", "ARAMCOMECH30.THERM"),
    ("creck-c1-c3", "kinetics.CHEMKIN.CKI", "thermo.CHEMKIN.CKT"),
    ("jetsurf-2", "Mech_JetSurF2.0.txt", "Thermdat.txt"),
    ("usc-ii", "USC_Mech_ver_II.txt", "thermdat.txt"),
]
STATES = [(600, 1e5), (1100, 2e6), (1900, 3e4)]

ct.suppress_thermo_warnings()
print(f"# Cantera {ct.__version__}, equal mole fractions, SI: folder, T, p, cp, h, s, production of each species")
for folder, mechanism, thermo in MECHANISMS:
    home = Path(sys.argv[1], folder)
    text = (home / mechanism).read_text(errors="ignore")
    if folder == "jetsurf-2":
        # ck2yaml refuses the notes after the last END, a (+M) after the first reactant, and commas in TROE.
        text = text[: text.rindex("\nEND") + 4].replace("lC5H7(+M)+CH3", "lC5H7+CH3(+M)").replace(", ", " ")
    with tempfile.TemporaryDirectory() as scratch:
        source, converted = Path(scratch, "chem.inp"), Path(scratch, "chem.yaml")
        source.write_text(text)
        ck2yaml.convert(source, home / thermo, out_name=converted, quiet=True, permissive=True)
        gas = ct.Solution(converted)
    for temperature, pressure in STATES:
        gas.TPX = temperature, pressure, [1] * gas.n_species
        production = gas.net_production_rates * gas.molecular_weights
        # What is left for a species that only collides is Cantera's rounding.
        production[abs(gas.net_production_rates) < 1e-14 * gas.creation_rates] = 0
        values = [temperature, pressure, gas.cp_mass, gas.enthalpy_mass, gas.entropy_mass, *production]
        print(folder, *(f"{value:.9g}" for value in values), sep=",")
