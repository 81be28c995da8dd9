"""One module for each screen. "A screen" in CONTRIBUTING.md says how to add one."""
