"""From source to metered code, a top-level statement at a time, so that one can fail alone."""

from __future__ import annotations

import __future__
import ast
import builtins
from functools import lru_cache
from itertools import compress
from types import CodeType
from typing import Any, NamedTuple

import costs
import watch_calls
import watch_tables
from call_costs import priced
from count_costs import CostCounter
from count_steps import StepCounter
from deep_calls import DeepCaller, deep
from ipython import unwrapped
from long_lists import parse_with_long_lists
from meter import fuel
from outline import may_set_up
from sites import PREFIX, site_at
from syntax import bound_names, hook_name

# Online judges let annotations name `List` with no import, and they do no work.
FLAGS = __future__.annotations.compiler_flag

_HOOKS: dict[str, Any] = {
    **{name: getattr(builtins, name) for name in "next type int dict slice max min".split()},
    **{name: getattr(costs, name) for name in "made repeated extending added hashed".split()},
    **{name: getattr(costs, name) for name in "walked copied spelled delete".split()},
    **{name: getattr(watch_calls, name) for name in ("enter", "leave")},
    **{name: getattr(watch_tables, name) for name in ("appending", "default")},
    **costs.COMPARISONS,
    "compress": compress,
    "deep": deep,
    "priced": priced,
    "scanned": costs.Scanned,
    "spliced": costs.Spliced,
    "watched": watch_tables.Watched,
    "fuel": fuel,
}
HOOKS = {hook_name(name): value for name, value in _HOOKS.items()}


class Statement(NamedTuple):
    code: CodeType
    site: int
    may_set_up: bool
    binds: list[str]
    """For an import or a plain assignment."""


def _apart(node: ast.stmt) -> list[ast.stmt]:
    """In `import a, b`, a missing `a` must not cost `b`."""
    if not isinstance(node, ast.Import):
        return [node]
    return [ast.copy_location(ast.Import([name]), node) for name in node.names]


def parse(text: str, file_index: int) -> ast.Module:
    tree = parse_with_long_lists(text, f"{PREFIX}{file_index}")
    tree.body = [part for node in tree.body for inner in unwrapped(node) for part in _apart(inner)]
    return tree


def metered(tree: Any, file_index: int = 0, instrumentation: str = "steps", is_deep: bool = False) -> Any:
    """Each rewriting is done before those that would take its additions for the student's code."""
    tables = watch_tables.TableWatcher(tree, file_index) if instrumentation == "tables" else None
    tree = ast.fix_missing_locations(StepCounter().visit(CostCounter(tree).visit(tree)))
    if tables:
        tree = tables.visit(tree)
    if instrumentation != "steps":
        tree = watch_calls.CallWatcher(site_at(file_index, 0), tables is not None).visit(tree)
    return ast.fix_missing_locations(DeepCaller().visit(tree) if is_deep else tree)


@lru_cache(maxsize=None)
def compile_module(text: str, file_index: int, instrumentation: str, is_deep: bool) -> list[Statement]:
    tree = parse(text, file_index)
    facts = [
        (site_at(file_index, node.lineno), sets_up, list(bound_names(node)))
        for node, sets_up in zip(tree.body, may_set_up(tree.body))
    ]
    # A rewriting may make several statements of one, so each is kept in a block of its own.
    tree.body = [ast.copy_location(ast.If(ast.Constant(True), [node], []), node) for node in tree.body]
    blocks = metered(tree, file_index, instrumentation, is_deep).body
    return [
        Statement(compile(ast.Module(block.body, []), f"{PREFIX}{file_index}", "exec", FLAGS, True), *fact)
        for block, fact in zip(blocks, facts)
    ]


def compile_text(source: Any, _name: str = "", mode: str = "exec", *_args: Any, **_options: Any) -> Any:
    """What `eval`, `exec` and `compile` are given is metered too."""
    if isinstance(source, CodeType):
        return source
    tree = source if isinstance(source, ast.AST) else ast.parse(source.strip() if mode == "eval" else source, mode=mode)
    return compile(metered(tree), "<string>", mode, FLAGS, True)
