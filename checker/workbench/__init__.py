"""`keelmark serve`: the ship's folder in a browser. Its routes and names are private, and may change in any release.

The first page must not wait for the engine. So a screen is imported when it is first asked for, and `open_ship.py`
imports `results.py` only when a result is wanted.
"""
