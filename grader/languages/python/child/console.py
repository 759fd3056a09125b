"""Standard input and output. A whole program reads the case, also from any file that it opens. Prompts are not kept."""

from __future__ import annotations

import io
import sys
from typing import Any, Iterable, NoReturn

import meter
import policy
from channel import Fields
from confinement import NO_ACCESS, NoAccess
from sites import current_site

READS_INPUT = (
    "stopped: it reads standard input, but the grader passes the input as arguments: "
    "write a function that takes them and returns the answer"
)

_typed: io.StringIO | None = None
has_read = False

_is_kept = False
_room = 0
_parts: list[str] = []
_size = 0
_start: str | None = None
_site = 0


def _unread() -> io.StringIO:
    global has_read
    if _typed is None:
        # An exception would not end a loop that asks again until it gets a number.
        meter.halt(error={"text": READS_INPUT, "cause": "stdin", "site": current_site()})
    has_read = True
    return _typed


def _forget() -> None:
    global _size, _start, _site
    _size, _start, _site = 0, None, 0
    _parts.clear()


def _keep(text: str) -> None:
    global _size, _start, _site, _is_kept
    _parts.append(text)
    _size += len(text)
    if not _room:
        _site = current_site()
    if _size > (4 * _room or policy.max_output):
        whole = "".join(_parts)
        _start = whole[: _room or policy.max_output] if _start is None else _start
        _parts[:] = [whole[-_room:]] if _room else []
        _size, _is_kept = _room, _room > 0


class Stream:
    encoding = "utf-8"
    mode = "r"
    closed = False

    def __init__(self, number: int, is_binary: bool = False) -> None:
        self._number = number
        self._is_binary = is_binary
        self.buffer: Stream = self if is_binary else Stream(number, True)

    def _given(self, text: str) -> str | bytes:
        if text.strip():
            # What was printed before a value is read is a prompt.
            _forget()
        return text.encode() if self._is_binary else text

    def read(self, size: int = -1) -> str | bytes:
        return self._given(_unread().read(size))

    def readline(self, size: int = -1) -> str | bytes:
        return self._given(_unread().readline(size))

    def readlines(self, _hint: int = -1) -> list[str | bytes]:
        return list(self)

    def __iter__(self) -> Stream:
        return self

    def __next__(self) -> str | bytes:
        return self._given(next(_unread()))

    def is_captured(self) -> bool:
        """Standard error is shown to the student, but holds no answer."""
        return _is_kept and not (_room and self._number == 2)

    def write(self, text: str | bytes) -> int:
        if self.is_captured():
            _keep(text if isinstance(text, str) else text.decode(errors="replace"))
        return len(text)

    def writelines(self, lines: Iterable[str | bytes]) -> None:
        for line in lines:
            self.write(line)

    def fileno(self) -> int:
        return self._number

    def isatty(self) -> bool:
        return False

    def __enter__(self) -> Stream:
        return self

    def _ignore(self, *_args: object, **_options: object) -> None:
        pass

    __exit__ = close = flush = reconfigure = _ignore


STREAMS: list[Any] = [Stream(0), Stream(1), Stream(2)]


def install() -> None:
    for name, stream in zip(("stdin", "stdout", "stderr"), STREAMS):
        setattr(sys, name, stream)
        setattr(sys, f"__{name}__", stream)


def begin(typed: str | None = None, is_kept: bool = False, room: int = 0) -> None:
    """With a `room`, that much is kept of each end of what is printed."""
    global _typed, has_read, _is_kept, _room
    sys.stdin, sys.stdout, sys.stderr = STREAMS
    _typed, has_read = None if typed is None else io.StringIO(typed), False
    _is_kept, _room = is_kept or room > 0, room
    _forget()


def printed() -> Fields:
    end = "".join(_parts)
    text = end if _start is None else f"{_start}… (cut short)" + (f"\n…{end}" if end else "")
    return {"output": text, "outputSite": _site} if text else {}


def print_if_captured(*values: object, sep: Any = " ", end: Any = "\n", file: Any = None, flush: bool = False) -> None:
    """Code may print in every cell, so nothing is formatted that nobody reads."""
    target = file or sys.stdout
    if type(target) is not Stream or type(sep) is not str or type(end) is not str:
        print(*values, sep=sep, end=end, file=target, flush=flush)
    elif target.is_captured():
        _keep(sep.join(map(str, values)) + end)


def read_line(_prompt: object = "") -> str:
    line = sys.stdin.readline()
    if not line:
        raise EOFError("EOF when reading a line")
    return line.removesuffix("\n")


def open_stream(file: object, mode: str = "r", *_args: object, **_options: object) -> Stream:
    if _typed is None and file not in (0, 1, 2):
        raise NoAccess(NO_ACCESS)
    return Stream(0 if "r" in mode else 2 if file == 2 else 1, "b" in mode)


def leave(code: object = None) -> NoReturn:
    raise SystemExit(code)
