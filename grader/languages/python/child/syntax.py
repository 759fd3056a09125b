"""Small questions about syntax trees, and ways to build them."""

from __future__ import annotations

import ast
from typing import Iterator, TypeVar, Union

Node = TypeVar("Node", bound=ast.AST)
Definition = Union[ast.FunctionDef, ast.AsyncFunctionDef]

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
FUNCTIONS = (*DEFINITIONS, ast.Lambda)


def hook_name(name: str) -> str:
    """It is no identifier, so the student's code can neither spell nor shadow it."""
    return f"<{name}>"


def hook(name: str) -> ast.Name:
    return ast.Name(hook_name(name), ast.Load())


def at(place: ast.AST, node: Node) -> Node:
    """What is added takes the first line of the code that it stands for."""
    node.lineno = node.end_lineno = place.lineno
    node.col_offset = node.end_col_offset = 0
    return node


def call(place: ast.AST, name: str, *args: ast.expr | int) -> ast.Call:
    values = [ast.Constant(arg) if isinstance(arg, int) else arg for arg in args]
    return at(place, ast.Call(hook(name), values, []))


def statement(value: ast.expr) -> ast.stmt:
    return at(value, ast.Expr(value))


def load(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def last_name(node: ast.AST) -> str:
    """Of `a` or `a.b`. Empty for anything else."""
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def parameters_of(arguments: ast.arguments) -> list[ast.arg]:
    return [*arguments.posonlyargs, *arguments.args]


def bound_names(tree: ast.AST) -> Iterator[str]:
    """In any scope below it. A `from ... import *` gives "*"."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            yield node.id
        elif isinstance(node, ast.arg):
            yield node.arg
        elif isinstance(node, ast.alias):
            yield node.asname or node.name.partition(".")[0]
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            yield node.name


class Rewriter(ast.NodeTransformer):
    """Leaves annotations and patterns alone, since they are not run as other expressions are."""

    def generic_visit(self, node: ast.AST) -> ast.AST:
        kept = {name: getattr(node, name) for name in ("annotation", "returns", "pattern") if hasattr(node, name)}
        for name in kept:
            setattr(node, name, None)
        super().generic_visit(node)
        for name, value in kept.items():
            setattr(node, name, value)
        return node
