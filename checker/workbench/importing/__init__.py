"""Import by pointing. The mapping is the ship file itself, open questions and all, so there is no draft to lose.

- `papers` holds a ship's file and the designer's sheets, and finds the `roles` in which the one uses the others.
- `dropping` drafts dropped files, and adds to the ship what she lacks. `memory` applies a designer's known layouts.
- `questions` lists and answers what is open. `pointing` and `joins` make the corrections.
- `reading` passes one sheet through its reader, and `panel` and `curves` make of that what the screen shows.
"""
