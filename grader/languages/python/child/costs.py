"""What operators cost. docs/languages.md lists the prices."""

from __future__ import annotations

from array import array
from collections import deque
from collections.abc import KeysView
from functools import partial
from itertools import compress
from operator import eq, ge, gt, le, lt, ne
from sys import getrefcount
from types import GeneratorType
from typing import Any, Callable

import policy
from meter import charge, charge_copy, fuel
from sizes import COLLECTIONS, TEXTS, Function, is_numpy, size_of, text_steps


def made(value: Any) -> Any:
    """The result of an operator or a slice. A slice of a numpy array is a view, and costs nothing."""
    if type(value) is str:
        if len(value) > policy.free_characters:
            charge_copy(text_steps(len(value)))
    elif type(value) is int:
        charge(value.bit_length() >> 6)
    elif isinstance(value, (COLLECTIONS, TEXTS)):
        charge_copy(size_of(value))
    return value


def repeated(left: Any, right: Any) -> Any:
    """Charged first, since the result may be more than the memory holds."""
    items, count = (left, right) if isinstance(left, (list, tuple, str)) else (right, left)
    if not hasattr(count, "__index__") or size_of(count) > 1:
        return made(left * right)
    length = len(items) * int(count)
    charge_copy(text_steps(length) if isinstance(items, str) else length >> 3)
    return left * right


def extending(box: list[Any], is_in_place: bool) -> None:
    """Before `+=`, or `s = s + t`. A string that nothing else holds grows where it lies."""
    is_shared = getrefcount(box[0]) > 3
    if is_shared if isinstance(box[0], str) else isinstance(box[0], tuple) or not is_in_place:
        made(box[0])


def added(value: Any) -> Any:
    """The right side of `+=`."""
    return made(value) if isinstance(value, (TEXTS, int)) else walked(value, charge_copy)


def hashed(key: Any) -> Any:
    """A string keeps its hash, and was charged when it was made. A tuple is hashed anew each time."""
    if type(key) is tuple:
        charge_copy(text_steps(len(key) + sum([len(part) for part in key if type(part) is tuple])))
    return key


def _compare(operator: Function, left: Any, right: Any) -> Any:
    """It reads up to the first difference. Sequences of different lengths are unequal without a look."""
    if type(left) is type(right) and isinstance(left, (str, list, tuple, set)):
        length = min(len(left), len(right))
        if length > 1 and (len(left) == len(right) or operator not in (eq, ne)):
            read = length if isinstance(left, set) else next(compress(range(length), map(ne, left, right)), length)
            charge(text_steps(read) if isinstance(left, str) else read)
    return operator(left, right)


COMPARISONS = {
    node: partial(_compare, operator) for node, operator in dict(Eq=eq, NotEq=ne, Lt=lt, LtE=le, Gt=gt, GtE=ge).items()
}
"""By the name of the operator's node."""


def walked(values: Any, pay: Callable[[int], None] = charge) -> Any:
    """Something that a built-in is about to go through. A generator counts its own steps."""
    kind = type(values)
    if hasattr(kind, "__len__"):
        pay(len(values))
    elif kind is not GeneratorType and hasattr(kind, "__next__"):
        return compress(values, fuel)
    return values


def copied(values: Any) -> Any:
    return walked(values, charge_copy)


def spelled(value: Any) -> Any:
    """Something that is about to be turned into text."""
    if isinstance(value, COLLECTIONS):
        charge_copy(len(value))
    return value


class Scanned:
    """The right side of `in`."""

    __slots__ = ("values",)

    def __init__(self, values: Any) -> None:
        self.values = values

    def __contains__(self, item: Any) -> bool:
        values = self.values
        if isinstance(values, (set, frozenset, dict, range, KeysView)):
            return item in values
        if isinstance(values, TEXTS) and isinstance(item, type(values)):
            return bool(search(values.find, item) >= 0)
        if not isinstance(values, (list, tuple, deque)):
            return item in walked(values)
        try:
            search(values.index, item)
        except ValueError:
            return False
        return True


def search(method: Any, *args: Any) -> Any:
    """It reads from where it starts to the hit."""
    values, name = method.__self__, method.__name__
    start, end, _ = slice(*[*args[1:3], None, None][:2]).indices(len(values))
    at = -1
    try:
        at = method(*args)
        return at
    finally:
        read = end - start if at < 0 else end - at if name.startswith("r") else at - start + 1
        is_text = isinstance(values, TEXTS)
        charge(text_steps(read + (size_of(args[0]) << 4 if at >= 0 else 0)) if is_text else read)


def moving(values: Any, at: Any) -> Any:
    """Before an element goes in or out, those after it move. A deque moves those towards its nearer end."""
    if isinstance(values, (list, array, bytearray, deque)) and (isinstance(at, slice) or hasattr(at, "__index__")):
        after = max(at.indices(len(values))[:2]) if isinstance(at, slice) else slice(at).indices(len(values))[1]
        charge(min(after, len(values) - after) if isinstance(values, deque) else len(values) - after)
    return values


class Spliced:
    """Stands before a slice that is assigned to."""

    __slots__ = ("values",)

    def __init__(self, values: Any) -> None:
        self.values = values

    def __getitem__(self, key: Any) -> Any:
        return made(self.values[key])

    def __setitem__(self, key: Any, items: Any) -> None:
        values = self.values
        if is_numpy(values):
            charge_copy(size_of(values[key]))
        if not isinstance(values, (list, array, bytearray)) or not isinstance(key, slice):
            values[key] = items
            return
        length = len(values)
        values[key] = copied(items)
        if len(values) != length:
            charge(length - max(key.indices(length)[:2]))


def delete(values: Any, at: Any) -> None:
    del moving(values, at)[at]
