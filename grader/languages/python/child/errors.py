"""An exception, as the fields of an outcome."""

from __future__ import annotations

import meter
import policy
from channel import Fields
from confinement import Refused
from sites import trace_of

PYTHON_2_NAMES = {"xrange": "range", "raw_input": "input", "unicode": "str", "long": "int", "unichr": "chr"}

failed_imports: dict[str, Refused] = {}
"""By the name that each would have bound."""


def _text_of(error: BaseException) -> str:
    try:
        return f"{type(error).__name__}: {str(error)[:policy.max_error_length]}".removesuffix(": ")
    except BaseException:
        return "an error that cannot be read"


def _refusal(error: BaseException, text: str) -> Fields | None:
    if type(error) is NameError:
        name = text.partition("'")[2].partition("'")[0]
        if name in PYTHON_2_NAMES:
            advice = f"write {PYTHON_2_NAMES[name]} for {name}"
            return {"text": f"stopped: it is Python 2, and only Python 3 is graded: {advice}", "cause": "version"}
        error = failed_imports.get(name) or failed_imports.get("*") or error
    return {"text": f"stopped: {error}", "cause": error.cause} if isinstance(error, Refused) else None


def failure(error: BaseException) -> Fields:
    site, _ = trace_of(error)
    text = _text_of(error)
    if meter.ending:
        return meter.ending
    if isinstance(error, MemoryError):
        return {"stop": "memory", "site": site}
    if isinstance(error, SystemExit):
        return {"error": {"text": "called exit() before it returned", "site": site}}
    if isinstance(error, RecursionError):
        text = "raised RecursionError: maximum recursion depth exceeded"
        return {"error": {"text": text, "site": site, "isStackOverflow": True}}
    return {"error": {"text": f"raised {text}", "site": site, **(_refusal(error, text) or {})}}
