"""What the review screen shows of a check: its findings, their working, and what people have answered for."""
