"""Changes to a folder: edits of a YAML file that keep the rest of its text, and saves that can be undone."""
