"""The mark of what a worker keeps from one task to the next."""


class Lasting:
    """A worker makes this once, and keeps it for every later task that names it.

    It must therefore not change, but for what it remembers to save time. Its `__reduce__` usually says how to make it
    again from a ship's bytes, since compiled rules are closures and do not pickle.
    """

    __slots__ = ()
