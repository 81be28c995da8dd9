"""How a formula reads to a surveyor: as mathematics and words, in English and Russian. `printer.py` is the way in."""
