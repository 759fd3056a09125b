"""Remembers the tables that a call indexes, so that a diagnosis can look at them. It spends no steps."""

from __future__ import annotations

import ast
from typing import Any

import policy
from channel import Fields
from encode import encode, is_array, nested
from sites import site_at
from syntax import Definition, Rewriter, call, last_name

_tables: dict[int, tuple[Any, int]] = {}
_writers: dict[tuple[int, Any], int] = {}
_keys: list[str] = []
defaults: list[tuple[Any, str, int]] = []
"""Each default argument that can change, with how it read when it was made, and its site."""


def begin() -> None:
    _tables.clear()
    _writers.clear()
    _keys.clear()


class Watched:
    """Stands before `[`. Only a table that has a name is `declared` anywhere: its rows have none."""

    def __init__(self, table: Any, declared: int, site: int) -> None:
        self._table = table
        self._site = site
        if declared and len(_tables) < policy.max_tables and (isinstance(table, (list, dict)) or is_array(table)):
            _tables.setdefault(id(table), (table, declared))

    def __getitem__(self, key: Any) -> Any:
        return self._table[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        self._table[key] = value
        if type(key) is str and len(_keys) < policy.max_keys:
            _keys.append(key)
        elif type(key) is int or (type(key) is tuple and all(type(part) is int for part in key)):
            _writers[id(self._table), key] = self._site


def appending(table: Any, site: int) -> Any:
    if isinstance(table, list):
        _writers[id(table), len(table)] = site
    return table


def default(value: Any, site: int) -> Any:
    if isinstance(value, (list, dict, set)):
        defaults.append((value, repr(value), site))
    return value


def _writers_of(table: Any, cells: Any) -> list[Any]:
    def of_row(i: int, row: list[Any]) -> list[int]:
        own = id(table.get(i) if isinstance(table, dict) else table[i])
        return [_writers.get((id(table), (i, j)), _writers.get((own, j), 0)) for j in range(len(row))]

    return [
        of_row(i, cell) if isinstance(cell, list) else _writers.get((id(table), i), 0) for i, cell in enumerate(cells)
    ]


def _described(table: Any, declared: int) -> Fields | None:
    cells = encode(nested(table) if isinstance(table, dict) else table, policy.max_table_size, policy.table_corner)
    if not isinstance(cells, list):
        return None
    is_shared = isinstance(table, list) and len(table) > 1 and isinstance(table[0], list)
    return {
        "cells": cells,
        "writers": _writers_of(table, cells),
        "sharedRows": is_shared and all(row is table[0] for row in table),
        "declared": declared,
    }


def seen() -> Fields:
    changed = [site for value, before, site in defaults if repr(value) != before]
    tables = [_described(*one) for one in list(_tables.values())]
    return {"tables": [one for one in tables if one], "keys": _keys[:], "changedDefault": changed[0] if changed else 0}


def _first_bindings(tree: ast.AST) -> dict[str, int]:
    lines: dict[str, int] = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.arg) or isinstance(getattr(node, "ctx", None), ast.Store):
            name = node.arg if isinstance(node, ast.arg) else last_name(node)
            lines[name] = min(lines.get(name, node.lineno), node.lineno)
    return lines


class TableWatcher(Rewriter):
    def __init__(self, tree: ast.AST, file_index: int) -> None:
        self._file_index = file_index
        self._declared = _first_bindings(tree)
        self._is_nested = False

    def _site(self, node: ast.AST) -> int:
        return site_at(self._file_index, node.lineno)

    def visit_FunctionDef(self, node: Definition) -> ast.AST:
        outer, was_nested = self._declared, self._is_nested
        self._declared, self._is_nested = {**outer, **_first_bindings(node)}, True
        self.generic_visit(node)
        self._declared, self._is_nested = outer, was_nested
        # An inner function gets its defaults afresh in each call of the outer one.
        if not was_nested:
            node.args.defaults = [call(value, "default", value, self._site(value)) for value in node.args.defaults]
        return node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        name = last_name(node.value)
        self.generic_visit(node)
        if not isinstance(node.slice, ast.Slice) and not isinstance(node.ctx, ast.Del):
            declared = site_at(self._file_index, self._declared.get(name, node.lineno)) if name else 0
            node.value = call(node, "watched", node.value, declared, self._site(node))
        return node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if node.attr == "append":
            node.value = call(node, "appending", node.value, self._site(node))
        return node
