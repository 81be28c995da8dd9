"""What ran for one subject, as a hand calculation.

`replay` runs a formula again and keeps every part's value. `reduction` turns that into a `Term`: only the branch that
was taken. `steps` makes a `Step` of each value that a reader needs. `grounds` finds what decided a test, and
`sentences` and `reasons` say it.
"""
