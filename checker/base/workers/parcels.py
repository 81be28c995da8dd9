"""What is sent to a worker. It is pickled, and what is costly to make again is sent only once."""

from __future__ import annotations

import io
import pickle
from collections.abc import Mapping
from typing import Any, NamedTuple

from checker.base.workers.lasting import Lasting


class Parcel(NamedTuple):
    pickled: bytes
    needs: tuple[int, ...]
    """The numbers of the lasting objects that it names."""


class Packer:
    """Numbers the lasting objects as it meets them."""

    def __init__(self) -> None:
        self._numbers: dict[int, int] = {}
        """By the `id` of the object."""
        self._held: list[Lasting] = []
        """So that no other object is given the same `id`."""
        self._parcels: dict[int, Parcel] = {}

    def pack(self, thing: object) -> Parcel:
        stream = io.BytesIO()
        pickler = _Pickler(stream, self, thing)
        pickler.dump(thing)
        return Parcel(stream.getvalue(), tuple(pickler.needs))

    def number_of(self, lasting: Lasting) -> int:
        if id(lasting) not in self._numbers:
            parcel = self.pack(lasting)
            self._numbers[id(lasting)] = len(self._held)
            self._parcels[len(self._held)] = parcel
            self._held.append(lasting)
        return self._numbers[id(lasting)]

    def lacking(self, parcel: Parcel, sent: set[int]) -> dict[int, bytes]:
        """The lasting objects that a parcel needs, each after those that it needs itself. They are added to `sent`."""
        found: dict[int, bytes] = {}
        for number in parcel.needs:
            if number not in sent:
                sent.add(number)
                found |= self.lacking(self._parcels[number], sent)
                found[number] = self._parcels[number].pickled
        return found


class _Pickler(pickle.Pickler):
    def __init__(self, stream: io.BytesIO, packer: Packer, outermost: object) -> None:
        super().__init__(stream, pickle.HIGHEST_PROTOCOL)
        self._packer = packer
        self._outermost = outermost
        self.needs: list[int] = []

    def reducer_override(self, thing: object) -> Any:
        # Unlike `persistent_id`, this is not called for each number and text, nor twice for one object.
        if not isinstance(thing, Lasting) or thing is self._outermost:
            return NotImplemented
        self.needs.append(self._packer.number_of(thing))
        return _kept_object, (self.needs[-1],)


_kept: dict[int, object] = {}
"""In a worker: the lasting objects, by number."""


def _kept_object(number: int) -> object:
    return _kept[number]


def unpack(pickled: bytes, lasting: Mapping[int, bytes]) -> Any:
    """In a worker. `lasting` is what `Packer.lacking` gave for this parcel."""
    for number, pickled_object in lasting.items():
        _kept[number] = pickle.loads(pickled_object)
    return pickle.loads(pickled)
