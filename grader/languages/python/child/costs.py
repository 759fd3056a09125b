"""What built-in operations cost. docs/languages.md lists the prices."""

from __future__ import annotations

from array import array
from collections import Counter, OrderedDict, deque
from collections.abc import KeysView
from functools import partial
from itertools import compress
from math import log2
from operator import eq, ne
from sys import getrefcount
from types import BuiltinMethodType, GeneratorType, MethodDescriptorType
from typing import Any, Callable

import policy
from meter import charge, charge_copy, fuel

Function = Callable[..., Any]

TEXTS = (str, bytes)
COLLECTIONS = (list, tuple, set, frozenset, dict, deque, bytearray, array)


def text_steps(length: int) -> int:
    return max(length - policy.free_characters, 0) // policy.characters_per_step


def sorting_steps(length: int) -> int:
    return int(length * log2(length + 1))


def size_of(value: Any) -> int:
    if isinstance(value, TEXTS):
        return text_steps(len(value))
    if isinstance(value, COLLECTIONS):
        return len(value)
    return int(value.size) if hasattr(value, "__array_interface__") else 0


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
    """It reads up to the first difference."""
    if type(left) is type(right) and isinstance(left, (str, list, tuple)) and len(left) == len(right) > 1:
        read = next(compress(range(len(left)), map(ne, left, right)), len(left))
        charge(text_steps(read) if isinstance(left, str) else read)
    return operator(left, right)


equals = partial(_compare, eq)
differs = partial(_compare, ne)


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
            return bool(_search(values.find, item) >= 0)
        if not isinstance(values, (list, tuple, deque)):
            return item in walked(values)
        try:
            _search(values.index, item)
        except ValueError:
            return False
        return True


def _search(method: Any, *args: Any) -> Any:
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


def _by_receiver(method: Any, *args: Any, **options: Any) -> Any:
    (charge_copy if method.__name__ == "copy" else charge)(size_of(method.__self__))
    return method(*args, **options)


def _by_arguments(method: Any, *args: Any, **options: Any) -> Any:
    return method(*map(copied, args), **options)


def _by_result(method: Any, *args: Any, **options: Any) -> Any:
    result = method(*args, **options)
    # What has nothing to change gives the string itself back.
    return result if result is method.__self__ else made(result)


def _by_both(method: Any, *args: Any) -> Any:
    return made(method(*map(walked, args)))


def _by_prefix(method: Any, prefix: Any, *args: Any) -> Any:
    is_found = method(prefix, *args)
    charge(size_of(prefix) if is_found else 0)
    return is_found


def _sort(method: Any, *args: Any, **options: Any) -> Any:
    charge(sorting_steps(len(method.__self__)))
    return method(*args, **options)


def moving(values: Any, at: Any) -> Any:
    """Before an element goes in or out, those after it move."""
    if isinstance(values, list) and isinstance(at, (int, slice)):
        after = at.indices(len(values))[1] if isinstance(at, slice) else at % len(values) if values and at < 0 else at
        charge(len(values) - after)
    return values


def _move(method: Any, *args: Any) -> Any:
    moving(method.__self__, args[0] if args else -1)
    return method(*args)


def _remove(method: Any, *args: Any) -> Any:
    charge(0 if isinstance(method.__self__, set) else size_of(method.__self__))
    return method(*args)


def delete(values: Any, at: Any) -> None:
    del moving(values, at)[at]


_PRICES: list[tuple[Function, str]] = [
    (_search, "index rindex find rfind"),
    (_by_receiver, "copy count reverse tolist fill argmax argmin astype flatten nonzero tobytes"),
    (_by_arguments, "extend extendleft update intersection_update difference_update fromkeys"),
    (_by_result, "split rsplit splitlines replace lower upper strip lstrip rstrip format encode decode translate"),
    (_by_result, "partition rpartition removeprefix removesuffix ljust rjust center zfill"),
    (_by_both, "join union intersection difference symmetric_difference"),
    (_by_prefix, "startswith endswith"),
    (_sort, "sort argsort"),
    (_move, "insert pop"),
    (_remove, "remove"),
]
METHODS = {name: price for price, names in _PRICES for name in names.split()}


def _collect(kind: Function, *args: Any, **options: Any) -> Any:
    if kind is bytearray and args and isinstance(args[0], int):
        charge_copy(args[0])
    return kind(*map(copied, args), **options)


def _spell(kind: Function, *args: Any, **options: Any) -> Any:
    if args and isinstance(args[0], COLLECTIONS):
        charge_copy(len(args[0]))
    return kind(*args, **options)


# Classes cannot be replaced, since code tests for them, so they are priced where they are called.
CLASSES: dict[Any, Function] = {
    **{kind: partial(_collect, kind) for kind in (*COLLECTIONS, bytes, Counter, OrderedDict)},
    str: partial(_spell, str),
    map: lambda function, *lists: map(function if function is str else priced(function), *lists),
    filter: lambda test, values: filter(test, compress(values, fuel)),
}
CLASS_NAMES = frozenset(kind.__name__ for kind in CLASSES)


def priced(callee: Any) -> Any:
    """Anything of the student's own that has such a name comes back as it is."""
    kind = type(callee)
    if kind is type:
        return CLASSES.get(callee, callee)
    if kind is BuiltinMethodType and callee.__name__ in METHODS:
        return partial(METHODS[callee.__name__], callee)
    if kind is MethodDescriptorType and callee.__name__ in METHODS:
        return lambda owner, *args, **options: priced(callee.__get__(owner))(*args, **options)
    return callee


def _extreme(function: Function) -> Function:
    return lambda *args, **options: function(*(map(walked, args) if len(args) == 1 else args), **options)


def _sum(values: Any, start: Any = 0) -> Any:
    return made(sum(walked(values), start))


def _sorted(values: Any, **options: Any) -> list[Any]:
    result = sorted(walked(values), **options)
    charge(sorting_steps(len(result)))
    return result


BUILT_INS: dict[str, Function] = {
    "max": _extreme(max),
    "min": _extreme(min),
    "sum": _sum,
    "sorted": _sorted,
    "any": lambda values: any(compress(values, fuel)),
    "all": lambda values: all(compress(values, fuel)),
    "repr": partial(_spell, repr),
    "hash": lambda value: hash(hashed(value)),
}
