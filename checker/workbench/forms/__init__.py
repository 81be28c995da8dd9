"""Forms and grids that come from the inputs of a ship's packs."""
