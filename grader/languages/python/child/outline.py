"""What the parent wants to know of the source: its literals, which names lead to which, and what is a demo."""

from __future__ import annotations

import ast
from typing import Any, Iterable

from channel import Fields
from syntax import DEFINITIONS, bound_names, last_name

MAIN = "(main)"
MAX_LITERALS = 400

Mentions = dict[str, set[str]]


def names_in(tree: ast.AST) -> set[str]:
    return {last_name(node) for node in ast.walk(tree)} - {""}


def is_definition(node: ast.stmt) -> bool:
    is_lambda = isinstance(node, ast.Assign) and isinstance(node.value, ast.Lambda)
    return is_lambda or isinstance(node, (*DEFINITIONS, ast.ClassDef, ast.Import, ast.ImportFrom))


def _outer_names(function: ast.AST) -> set[str]:
    """Those that are not its own variables."""
    nodes = list(ast.walk(function))
    declared = {name for node in nodes if isinstance(node, ast.Global) for name in node.names}
    attributes = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    return names_in(function) - set(bound_names(function)) | declared | attributes


def mentions_in(body: list[ast.stmt]) -> Mentions:
    found: Mentions = {}
    for node in body:
        if isinstance(node, ast.ClassDef):
            methods = mentions_in(node.body)
            for name, names in {**methods, node.name: methods.get("__init__", set())}.items():
                found.setdefault(name, set()).update(names)
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            found.setdefault(node.name, set()).update(_outer_names(node))
        elif isinstance(node, ast.Assign) and isinstance(node.value, ast.Lambda):
            found.setdefault(last_name(node.targets[0]), set()).update(_outer_names(node.value))
    return found


def _reached(names: Iterable[str], mentions: Mentions) -> set[str]:
    reached = set(names)
    pending = list(reached)
    for name in pending:
        pending.extend(mentions.get(name, set()) - reached)
        reached.update(mentions.get(name, ()))
    return reached


def may_set_up(body: list[ast.stmt]) -> list[bool]:
    """For each statement, whether it can touch a variable that a function uses. The others only try things out."""
    mentions = mentions_in(body)
    others = [node for node in body if not is_definition(node)]
    variables = {name for node in others for name in bound_names(node)} & set().union(*mentions.values())
    return [is_definition(node) or bool(_reached(names_in(node), mentions) & variables) for node in body]


def _written_type(node: ast.stmt) -> str | None:
    """Of a variable that is given a written-out string or list."""
    if not isinstance(node, ast.Assign) or not isinstance(node.targets[0], ast.Name):
        return None
    try:
        value: Any = ast.literal_eval(node.value)
    except (ValueError, TypeError):
        return None
    is_list = isinstance(value, list) and value and all(type(item) is int for item in value)
    return "string" if isinstance(value, str) else "number[]" if is_list else None


def outline_of(trees: list[ast.Module]) -> Fields:
    """The first is the file that is graded. Its statements go by their index."""
    constants = {node.value: 0 for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)}
    mentions = mentions_in([node for tree in trees for node in tree.body])
    demo = [(index, node) for index, node in enumerate(trees[0].body) if not is_definition(node)]
    mentions[MAIN] = set().union(*[names_in(node) for _, node in demo])
    return {
        "numbers": [one for one in constants if type(one) in (int, float) and one < 2**53][:MAX_LITERALS],
        "texts": [one for one in constants if type(one) is str and len(one) < 100][:MAX_LITERALS],
        "mentions": [[name, sorted(names)] for name, names in mentions.items()],
        "demo": [
            {"id": index, "mentions": sorted(_reached(names_in(node), mentions)), "type": _written_type(node)}
            for index, node in demo
        ],
    }
