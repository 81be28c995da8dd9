"""Tasks for workers, which must be able to import them."""

import os

from checker.base.errors import InputError
from checker.base.workers import Lasting


class Counted(Lasting):
    made = 0

    def __init__(self):
        Counted.made += 1

    def __reduce__(self):
        return Counted, ()


def made_and_where(counted, part):
    return counted.made, os.getpid()


def refuse_odd(number):
    if number % 2:
        raise InputError(f"{number} is odd")
    return number
