"""Records of fixed-size arrays: the one form of state that compiled code takes as a single pointer.

A record's class only declares its fields. An array field names its dimensions, as in
`Annotated[Floats, "lanes", 10]`; a field may also be a number or another record.
"""

import mmap
from collections.abc import Mapping
from typing import Annotated, Any, Generic, TypeVar, cast, get_args, get_origin, get_type_hints

import numpy as np
from numpy.typing import NDArray

from mpcontrol.sensing.turning import Floats

Record = TypeVar("Record")

_DTYPES: dict[object, np.dtype[Any]] = {}
"""Numba checks the type at each call. That is quick only if it meets the very same object."""


class Records(Generic[Record]):
    """A row of records of zeros. Code is compiled anew for each set of sizes, so keep those few."""

    def __init__(self, kind: type[Record], sizes: Mapping[str, int], count: int) -> None:
        key = (kind, *sizes.items())
        dtype = _DTYPES.get(key) or _DTYPES.setdefault(key, _dtype(kind, sizes))
        # A small signal uses few of its record's pages, and mapped pages cost nothing until used.
        memory = mmap.mmap(-1, dtype.itemsize * count, access=mmap.ACCESS_COPY)
        self.array: NDArray[Any] = np.frombuffer(memory, dtype)
        """The records as compiled code takes them."""

    def view(self, index: int) -> Record:
        """One record as Python takes it."""
        return cast(Record, _View(self.array[index : index + 1]))


class _View:
    """Like a record of NumPy's own, but many times faster, since it keeps its arrays at hand."""

    def __init__(self, row: NDArray[Any]) -> None:
        vars(self)["_row"] = row

    def __getattr__(self, name: str) -> Any:
        field = vars(self)["_row"][name]
        if field.ndim == 1 and not field.dtype.names:
            return field.item()
        value = vars(self)[name] = _View(field) if field.dtype.names else field[0]
        return value

    def __setattr__(self, name: str, value: float) -> None:
        vars(self)["_row"][name] = value


def _dtype(kind: type, sizes: Mapping[str, int]) -> np.dtype[Any]:
    fields: list[Any] = []
    for name, hint in get_type_hints(kind, include_extras=True).items():
        if get_origin(hint) is Annotated:
            array, *dimensions = get_args(hint)
            shape = tuple(sizes.get(dimension, dimension) for dimension in dimensions)
            fields.append((name, np.float64 if array == Floats else np.intp, shape))
        elif hint in (int, float):
            fields.append((name, np.float64 if hint is float else np.intp))
        else:
            fields.append((name, _dtype(hint, sizes)))
    return np.dtype(fields, align=True)
