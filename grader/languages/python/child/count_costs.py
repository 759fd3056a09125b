"""Rewrites code so that operators and methods are charged. What its syntax shows to be arithmetic is left alone."""

from __future__ import annotations

import ast
from itertools import count

from call_costs import CLASS_NAMES, METHODS
from costs import COMPARISONS
from guesses import BITWISE, JOINING, SEQUENCE_DISPLAYS, imported_names, is_number, is_repetition, makes_set
from guesses import may_be_tuple, sequence_names, terms, tuple_names
from other_calls import FREE_METHODS
from syntax import Definition, Rewriter, at, bound_names, call, hook, hook_name, last_name, load, statement


def _held(name: str, value: ast.expr) -> ast.expr:
    return ast.NamedExpr(ast.Name(hook_name(name), ast.Store()), value)


class CostCounter(Rewriter):
    def __init__(self, tree: ast.AST) -> None:
        bound = set(bound_names(tree))
        self._plain = set() if "*" in bound else {"max", "min", "str"} - bound
        self._imported = imported_names(tree, bound)
        defined = {node.name for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
        self._unpriced = FREE_METHODS | defined
        self._has_sets = any(map(makes_set, ast.walk(tree)))
        self._tuples = tuple_names(tree)
        self._sequences = set(sequence_names(tree)) - {""}
        self._may_assign = True
        self._numbers = count()

    def _within(self, node: ast.AST, may_assign: bool) -> ast.AST:
        outer, self._may_assign = self._may_assign, may_assign
        self.generic_visit(node)
        self._may_assign = outer
        return node

    def _unless(self, kind: str, value: ast.expr, name: str) -> ast.expr:
        """`name(value)`, with no call for the usual kind of value, wherever Python allows `:=`."""
        if not self._may_assign:
            return call(value, name, value)
        is_usual = ast.Compare(call(value, "type", _held("held", value)), [ast.Is()], [hook(kind)])
        return at(value, ast.IfExp(is_usual, hook("held"), call(value, name, hook("held"))))

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        return self._within(node, False)

    def visit_FunctionDef(self, node: Definition) -> ast.AST:
        head = [self.visit(part) for part in (node.args, *node.decorator_list)]
        node.args, node.decorator_list = ast.arguments([], [], None, [], [], None, []), []
        self._within(node, True)
        node.args, *node.decorator_list = head
        return node

    visit_AsyncFunctionDef = visit_FunctionDef

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        tests, node.ifs = node.ifs, []
        self._within(node, False)
        node.ifs = [self.visit(test) for test in tests]
        return node

    def _operands(self, node: ast.BinOp, family: tuple[type, ...]) -> ast.BinOp:
        """In a row of like operators only the last result is charged."""
        node.left, node.right = [
            self._operands(side, family)
            if isinstance(side, ast.BinOp) and isinstance(side.op, family) and not is_repetition(side)
            else self.visit(side)
            for side in (node.left, node.right)
        ]
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        if self._has_sets and isinstance(node.op, ast.Sub) and not any(map(is_number, (node.left, node.right))):
            self.generic_visit(node)
            return self._unless("int", node, "made")
        if is_number(node):
            return self.generic_visit(node)
        if is_repetition(node):
            return call(node, "repeated", self.visit(node.left), self.visit(node.right))
        if isinstance(node.op, JOINING):
            return self._unless("int", self._operands(node, JOINING), "made")
        return call(node, "made", self._operands(node, BITWISE))

    def _before_extending(self, place: ast.stmt, name: str, is_in_place: bool) -> ast.stmt:
        is_other = ast.Compare(call(place, "type", load(name)), [ast.IsNot()], [hook("int")])
        extending = call(place, "extending", ast.List([load(name)], ast.Load()), is_in_place)
        return at(place, ast.If(is_other, [statement(extending)], []))

    def _added(self, value: ast.expr) -> ast.expr:
        return self._unless("int", self.visit(value), "added")

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST | list[ast.stmt]:
        name = node.target.id if isinstance(node.target, ast.Name) else None
        if isinstance(node.op, ast.Add) and not is_number(node.value):
            node.target, node.value = self.visit(node.target), self._added(node.value)
            return [self._before_extending(node, name, True), node] if name else node
        self.generic_visit(node)
        if isinstance(node.op, BITWISE):
            node.value = call(node, "made", node.value)
        elif isinstance(node.op, ast.Mult) and name:
            return [node, statement(call(node, "made", load(name)))]
        return node

    def visit_Assign(self, node: ast.Assign) -> ast.AST | list[ast.stmt]:
        target, (first, *others) = node.targets[0], terms(node.value)
        if isinstance(target, ast.Name) and isinstance(first, ast.Name) and target.id == first.id:
            if others and not is_number(node.value):
                node.value = first
                for other in others:
                    term = self._unless("int", self.visit(other), "made")
                    node.value = at(node, ast.BinOp(node.value, ast.Add(), term))
                return [self._before_extending(node, first.id, False), node]
        parts = target.elts if isinstance(target, (ast.List, ast.Tuple)) else []
        self.generic_visit(node)
        if any(isinstance(part, ast.Starred) for part in parts):
            node.value = call(node, "copied", node.value)
        return node

    def visit_Delete(self, node: ast.Delete) -> ast.AST:
        self.generic_visit(node)
        target = node.targets[0]
        if len(node.targets) > 1 or not isinstance(target, ast.Subscript) or isinstance(target.slice, ast.Tuple):
            return node
        index = target.slice
        if isinstance(index, ast.Slice):
            index = call(node, "slice", *[end or ast.Constant(None) for end in (index.lower, index.upper, index.step)])
        return statement(call(node, "delete", target.value, index))

    def _key(self, key: ast.expr) -> ast.expr:
        is_sliced = any(isinstance(part, ast.Slice) for part in ast.iter_child_nodes(key))
        is_tuple = self._tuples is not None and (may_be_tuple(key) or last_name(key) in self._tuples - {""})
        visited: ast.expr = self.visit(key)
        return call(key, "hashed", visited) if is_tuple and not is_sliced else visited

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        node.value, node.slice = self.visit(node.value), self._key(node.slice)
        parts = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        if isinstance(node.ctx, ast.Store) and any(isinstance(part, ast.Slice) for part in parts):
            node.value = call(node, "spliced", node.value)
        is_copy = isinstance(node.slice, ast.Slice) and isinstance(node.ctx, ast.Load)
        return call(node, "made", node) if is_copy else node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        left, right, operator = node.left, node.comparators[-1], node.ops[-1]
        self.generic_visit(node)
        if isinstance(operator, (ast.In, ast.NotIn)) and not isinstance(right, (ast.Constant, *SEQUENCE_DISPLAYS)):
            node.comparators[-1] = self._unless("dict", node.comparators[-1], "scanned")
        elif type(operator).__name__ in COMPARISONS and len(node.ops) == 1:
            sides = (left, right)
            if all(map(last_name, sides)) and any(last_name(side) in self._sequences for side in sides):
                return call(node, type(operator).__name__, node.left, *node.comparators)
        return node

    def _compared(self, node: ast.Call, is_beaten: ast.cmpop) -> ast.expr:
        """`max(a, b)` without the call, which is a third of the time of most tables."""
        names = [f"operand {next(self._numbers)}" for _ in node.args]
        first, second = map(_held, names, node.args)
        return at(node, ast.IfExp(ast.Compare(first, [is_beaten], [second]), hook(names[1]), hook(names[0])))

    def _may_be_library(self, callee: ast.expr) -> bool:
        """The methods with a price of their own have been dealt with, wherever they are named."""
        if isinstance(callee, ast.Attribute):
            return callee.attr not in self._unpriced and not callee.attr.startswith("_")
        return isinstance(callee, ast.Name) and callee.id in self._imported

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name = last_name(node.func)
        if name == "pop" and not node.args and isinstance(node.func, ast.Attribute):
            node.func.value = self.visit(node.func.value)
            return node
        has_several = sum(not isinstance(arg, ast.Starred) for arg in node.args) > 1
        self.generic_visit(node)
        is_plain = isinstance(node.func, ast.Name) and name in self._plain
        if is_plain and name == "str" and len(node.args) == 1 and not isinstance(node.args[0], ast.Starred):
            # Keys and traces spell several numbers in every cell, so that makes no call.
            node.args[0] = self._unless("int", node.args[0], "spelled")
        elif is_plain and name != "str" and has_several:
            if len(node.args) == 2 and not node.keywords and self._may_assign:
                return self._compared(node, ast.Lt() if name == "max" else ast.Gt())
            node.func = at(node.func, hook(name))
        elif (name in CLASS_NAMES and node.args) or self._may_be_library(node.func):
            node.func = call(node, "priced", node.func)
        return node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        return call(node, "priced", node) if node.attr in METHODS and isinstance(node.ctx, ast.Load) else node

    def visit_Starred(self, node: ast.Starred) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.ctx, ast.Load):
            node.value = call(node, "copied", node.value)
        return node

    def visit_YieldFrom(self, node: ast.YieldFrom) -> ast.AST:
        node.value = call(node, "walked", self.visit(node.value))
        return node

    def visit_Dict(self, node: ast.Dict) -> ast.AST:
        self.generic_visit(node)
        return node if all(node.keys) else call(node, "made", node)

    def visit_FormattedValue(self, node: ast.FormattedValue) -> ast.AST:
        node.value = self.visit(node.value)
        return node

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.AST:
        self.generic_visit(node)
        return call(node, "made", node)
