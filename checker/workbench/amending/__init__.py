"""The amendment editor: a draft, the edits that keep it a difference, and what it does to the fleet."""
