"""The parts of the screen that sets up a hull and places its spaces."""
