"""What the loading screen shows of one condition, and the edits that it makes."""
