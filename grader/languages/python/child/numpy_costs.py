"""numpy, with each operation charged by its largest array."""

from __future__ import annotations

from types import BuiltinFunctionType, FunctionType
from typing import Any

from costs import Function, size_of, sorting_steps, walked
from meter import charge

VIEWS = frozenset("asarray reshape ravel transpose flip shape size ndim isscalar".split())
SORTS = frozenset("sort argsort unique lexsort".split())


def numpy_overrides(numpy: Any) -> dict[str, Any]:
    base = numpy.ndarray

    def plain(value: Any) -> Any:
        return value.view(base) if type(value) is counted else value

    def kept(value: Any) -> Any:
        if type(value) is base:
            return value.view(counted)
        return tuple(map(kept, value)) if type(value) is tuple else value

    def run(function: Function, args: Any, options: dict[str, Any]) -> Any:
        name = getattr(function, "__name__", "")
        if "out" in options:
            out = options["out"]
            options["out"] = tuple(map(plain, out)) if type(out) is tuple else plain(out)
        result = function(*[walked(arg) if hasattr(arg, "__next__") else plain(arg) for arg in args], **options)
        sizes = [size_of(value) for value in (*args, result)]
        if name == "searchsorted":
            charge(sizes[-1] * sizes[0].bit_length())
        elif name not in VIEWS or not isinstance(args[0], base):
            # One number is no work, as in plain Python.
            charge(sorting_steps(max(sizes)) if name in SORTS else max(sizes) - 1)
        return kept(result)

    def on_operator(_array: Any, ufunc: Any, method: str, *args: Any, **options: Any) -> Any:
        return run(getattr(ufunc, method), args, options)

    def priced(function: Function) -> Function:
        def wrapper(*args: Any, **options: Any) -> Any:
            return run(function, args, options)

        if isinstance(function, numpy.ufunc):
            vars(wrapper).update({name: getattr(function, name) for name in ("accumulate", "reduce", "outer", "at")})
        return wrapper

    members = {"__array_ufunc__": on_operator, "__repr__": lambda array: repr(plain(array)), "__module__": "numpy"}
    counted: Any = type("ndarray", (base,), members)
    kinds = (FunctionType, BuiltinFunctionType, numpy.ufunc, type(numpy.concatenate))
    functions = {name: value for name, value in vars(numpy).items() if isinstance(value, kinds) and name[0] != "_"}
    return {**{name: priced(value) for name, value in functions.items()}, "ndarray": counted}
