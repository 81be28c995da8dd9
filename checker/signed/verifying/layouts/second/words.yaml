# The words of layout 2 that are not those of layout 1. scripts/layout_words.py writes this file.
# Once the layout is released they never change, whatever becomes of templates/wording.

{}
