"""What the built-in functions, classes and methods cost."""

from __future__ import annotations

from collections import Counter, OrderedDict
from functools import partial
from itertools import compress
from types import BuiltinMethodType, FunctionType, MethodDescriptorType, MethodType, ModuleType
from typing import Any

from costs import copied, hashed, made, moving, search, spelled, walked
from meter import charge, charge_copy, fuel
from other_calls import is_own, other_call
from sizes import COLLECTIONS, Function, size_of
from sorting import sort_list, sorting_steps


def _by_receiver(method: Any, *args: Any, **options: Any) -> Any:
    (charge_copy if method.__name__ == "copy" else charge)(size_of(method.__self__))
    return method(*args, **options)


def _by_arguments(method: Any, *args: Any, **options: Any) -> Any:
    return method(*[copied(arg) for arg in args], **options)


def _by_result(method: Any, *args: Any, **options: Any) -> Any:
    result = method(*args, **options)
    # What has nothing to change gives the string itself back.
    return result if result is method.__self__ else made(result)


def _by_both(method: Any, *args: Any) -> Any:
    return made(method(*[walked(arg) for arg in args]))


def _by_prefix(method: Any, prefix: Any, *args: Any) -> Any:
    is_found = method(prefix, *args)
    charge(size_of(prefix) if is_found else 0)
    return is_found


def _sort(method: Any, *args: Any, **options: Any) -> Any:
    if isinstance(method.__self__, list):
        return sort_list(method.__self__, *args, **options)
    charge(sorting_steps(size_of(method.__self__)))
    return method(*args, **options)


def _most_common(method: Any, n: int | None = None) -> Any:
    charge(sorting_steps(len(method.__self__), n))
    return method(n)


def _by_smaller(method: Any, other: Any) -> Any:
    """Between two sets, only the smaller is gone through."""
    if not isinstance(other, (set, frozenset)):
        return method(walked(other))
    charge(min(len(method.__self__), len(other)))
    return method(other)


def _rotate(method: Any, count: int = 1) -> Any:
    charge(min(abs(count), len(method.__self__)))
    return method(count)


def _move(method: Any, *args: Any) -> Any:
    moving(method.__self__, args[0] if args else -1)
    return method(*args)


def _remove(method: Any, *args: Any) -> Any:
    charge(0 if isinstance(method.__self__, set) else size_of(method.__self__))
    return method(*args)


_PRICES: list[tuple[Function, str]] = [
    (search, "index rindex find rfind"),
    (_by_receiver, "copy count reverse tolist tobytes tounicode hex total elements bit_count"),
    (_by_receiver, "isalnum isalpha isdecimal isdigit islower isnumeric isspace isupper"),
    (_by_arguments, "extend extendleft update intersection_update difference_update symmetric_difference_update"),
    (_by_arguments, "subtract fromkeys fromlist frombytes from_bytes maketrans"),
    (_by_smaller, "issubset issuperset isdisjoint"),
    (_rotate, "rotate"),
    (_by_result, "split rsplit splitlines replace lower upper strip lstrip rstrip format encode decode translate"),
    (_by_result, "partition rpartition removeprefix removesuffix ljust rjust center zfill"),
    (_by_result, "capitalize casefold swapcase title expandtabs format_map to_bytes"),
    (_by_both, "join union intersection difference symmetric_difference"),
    (_by_prefix, "startswith endswith"),
    (_sort, "sort"),
    (_most_common, "most_common"),
    (_move, "insert pop"),
    (_remove, "remove"),
]
METHODS = {name: price for price, names in _PRICES for name in names.split()}


def _collect(kind: Function, *args: Any, **options: Any) -> Any:
    if kind is bytearray and args and isinstance(args[0], int):
        charge_copy(args[0])
    return kind(*[copied(arg) for arg in args], **options)


def _spell(kind: Function, *args: Any, **options: Any) -> Any:
    return kind(*map(spelled, args), **options)


# Classes cannot be replaced, since code tests for them, so they are priced where they are called.
CLASSES: dict[Any, Function] = {
    **{kind: partial(_collect, kind) for kind in (*COLLECTIONS, bytes, Counter, OrderedDict)},
    str: partial(_spell, str),
    map: lambda function, *lists: map(function if function is str else priced(function), *lists),
    filter: lambda test, values: filter(test, compress(values, fuel)),
}
CLASS_NAMES = frozenset(kind.__name__ for kind in CLASSES)


def priced(callee: Any) -> Any:
    """Anything of the student's own comes back as it is, whatever its name."""
    kind = type(callee)
    if kind is FunctionType and is_own(callee.__module__ or ""):
        return callee
    if kind is type and callee in CLASSES:
        return CLASSES[callee]
    if kind is MethodDescriptorType and callee.__name__ in METHODS:
        return lambda owner, *args, **options: priced(callee.__get__(owner))(*args, **options)
    is_method = kind is BuiltinMethodType or (kind is MethodType and callee.__module__ == "collections")
    if is_method and callee.__name__ in METHODS and type(callee.__self__) is not ModuleType:
        return partial(METHODS[callee.__name__], callee)
    return other_call(callee)


def _extreme(function: Function) -> Function:
    return lambda *args, **options: function(*([walked(args[0])] if len(args) == 1 else args), **options)


def _sum(values: Any, start: Any = 0) -> Any:
    return made(sum(walked(values), start))


def _sorted(values: Any, *args: Any, **options: Any) -> list[Any]:
    result = list(walked(values))
    sort_list(result, *args, **options)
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
