"""Writes a value in the wire form that sandbox/values.ts reads."""

from __future__ import annotations

from array import array
from collections import deque
from itertools import compress, islice
from json import dumps
from math import isfinite
from typing import Any

import policy
from meter import fuel

MAX_INDEX = 100_000
NO_CROP = 2**31
PAIRS = "()"
"""The one field of a dict whose keys are pairs of indices. spelling.ts knows it."""

NOTHING = {"$": "undefined", "v": 0}
LISTS = (list, tuple, deque, range, array, bytearray)


class TooLarge(Exception):
    pass


def is_array(value: Any) -> bool:
    """Of numpy, or one of its numbers."""
    return hasattr(type(value), "__array_interface__")


def _opaque(text: str) -> dict[str, Any]:
    return {"$": "opaque", "v": text[:policy.max_label_length]}


def _is_short(value: int) -> bool:
    return int.bit_length(value) <= policy.max_integer_bits


def _is_index(key: Any) -> bool:
    return type(key) is int and -1 <= key < MAX_INDEX


def nested(table: dict[Any, Any]) -> list[Any] | None:
    """A dict whose keys are indices, or pairs of them, as lists. None for any other."""
    if table and all(type(key) is tuple and len(key) == 2 and all(map(_is_index, key)) for key in table):
        rows: dict[int, dict[int, Any]] = {}
        for (i, j), cell in table.items():
            rows.setdefault(i, {})[j] = cell
        table = rows
    if not table or not all(map(_is_index, table)):
        return None
    return [table.get(i) for i in range(max(table) + 1)]


def fields_of(value: Any) -> dict[str, Any] | None:
    """A dict's keys keep their quotation marks, which tells them from attributes."""
    if not isinstance(value, dict):
        slots = {name: getattr(value, name, None) for name in getattr(type(value), "__slots__", ())}
        return None if callable(value) else getattr(value, "__dict__", slots) or None
    if all(type(key) is str for key in value):
        return {dumps(key[:policy.max_label_length]): item for key, item in islice(value.items(), policy.max_fields)}
    cells = nested(value) if type(next(iter(value))) is tuple else None
    return {PAIRS: cells} if cells else None


def as_list(value: Any) -> Any:
    """None if it is nothing like one."""
    if isinstance(value, LISTS) or (is_array(value) and value.ndim > 0):
        return value
    if isinstance(value, dict):
        return nested(value) if type(next(iter(value), None)) is int else None
    return list(compress(value, fuel)) if hasattr(type(value), "__next__") else None


def part_at(value: Any, path: list[Any]) -> Any:
    """Code may return the bare answer early, as on empty input, so the path ends at anything that has no parts."""
    for key in path:
        items = as_list(value)
        if items is not None:
            value = items[key] if type(key) is int and 0 <= key < len(items) else None
        elif (fields := fields_of(value)) is not None:
            value = fields.get(key)
    return value


class _Encoder:
    def __init__(self, room: int, crop: int) -> None:
        self._room = room
        self._crop = crop

    def _take(self, size: int) -> None:
        self._room -= size
        if self._room < 0:
            raise TooLarge

    def encode(self, value: Any, depth: int) -> Any:
        if is_array(value) and value.ndim == 0:
            value = value.item()
        if value is None or isinstance(value, bool):
            return NOTHING if value is None else value
        if isinstance(value, int):
            return int.__int__(value) if _is_short(value) else _opaque("<a huge integer>")
        if isinstance(value, float):
            return float.__float__(value) if isfinite(value) else {"$": "number", "v": dumps(value)}
        if isinstance(value, str):
            self._take(str.__len__(value))
            return str.__str__(value)
        if depth >= policy.max_value_depth:
            return _opaque("[...]")
        items = as_list(value)
        if items is not None:
            return self._encode_list(items, depth)
        fields = fields_of(value)
        if fields is None:
            return _opaque(f"<{type(value).__name__}>")
        entries = islice(fields.items(), policy.max_fields)
        # The field that holds a dict of pairs is no level of the student's value.
        inner = depth if PAIRS in fields else depth + 1
        return {"$": "object", "v": [[str(name), self.encode(item, inner)] for name, item in entries]}

    def _encode_list(self, items: Any, depth: int) -> list[Any]:
        length = min(len(items), self._crop)
        self._take(length)
        kept: list[Any] = items[:length].tolist() if is_array(items) else list(islice(items, length))
        if set(map(type, kept)) == {int} and _is_short(min(kept)) and _is_short(max(kept)):
            return kept
        return [self.encode(item, depth + 1) for item in kept]


def encode(value: Any, room: int, crop: int = NO_CROP) -> Any:
    """None if it has more than `room` elements and characters. Those of a list past `crop` are left out."""
    if type(value) is int and _is_short(value):
        return value
    try:
        return _Encoder(room, crop).encode(value, 0)
    except TooLarge:
        return None
