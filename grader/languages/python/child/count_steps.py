"""Rewrites code so that each loop turn and each call takes a step."""

from __future__ import annotations

import ast

from syntax import Definition, Rewriter, at, call, hook, statement


def _step(place: ast.AST) -> ast.expr:
    return call(place, "next", hook("fuel"))


class StepCounter(Rewriter):
    def visit_FunctionDef(self, node: Definition) -> ast.AST:
        self.generic_visit(node)
        node.body.insert(0 if ast.get_docstring(node, False) is None else 1, statement(_step(node)))
        return node

    visit_AsyncFunctionDef = visit_FunctionDef

    def visit_Lambda(self, node: ast.Lambda) -> ast.AST:
        self.generic_visit(node)
        node.body = at(node, ast.BoolOp(ast.And(), [_step(node), node.body]))
        return node

    def visit_While(self, node: ast.While | ast.AsyncFor) -> ast.AST:
        self.generic_visit(node)
        node.body.insert(0, statement(_step(node)))
        return node

    visit_AsyncFor = visit_While

    def visit_For(self, node: ast.For) -> ast.AST:
        self.generic_visit(node)
        node.iter = call(node.iter, "compress", node.iter, hook("fuel"))
        return node

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        self.generic_visit(node)
        if node.is_async:
            node.ifs.insert(0, _step(node.iter))
        else:
            node.iter = call(node.iter, "compress", node.iter, hook("fuel"))
        return node
