"""The parts of the screen on which the designer fills in a booklet."""
