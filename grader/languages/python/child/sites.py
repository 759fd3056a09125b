"""Places in the submission, as sandbox/site.ts numbers them."""

from __future__ import annotations

import sys
from types import CodeType, FrameType

LINES_PER_FILE = 2**21
PREFIX = "submission:"


def site_at(file_index: int, line: int) -> int:
    return file_index * LINES_PER_FILE + line


def site_in(code: CodeType, line: int | None) -> int:
    """0 for code that is not the student's."""
    name = code.co_filename
    return site_at(int(name[len(PREFIX):]), line or code.co_firstlineno) if name.startswith(PREFIX) else 0


def current_site() -> int:
    frame: FrameType | None = sys._getframe()
    while frame and not frame.f_code.co_filename.startswith(PREFIX):
        frame = frame.f_back
    return site_in(frame.f_code, frame.f_lineno) if frame else 0


def trace_of(error: BaseException) -> tuple[int, int]:
    """The student's last line before the error, and how many calls it passed through."""
    trace, last, depth = error.__traceback__, None, 0
    while trace:
        if trace.tb_frame.f_code.co_filename.startswith(PREFIX):
            last = trace
        trace, depth = trace.tb_next, depth + 1
    return (site_in(last.tb_frame.f_code, last.tb_lineno) if last else 0), depth
