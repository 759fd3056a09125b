"""The limit on memory, and an audit hook. The hook stops accidents; docs/security.md says what it does not stop."""

from __future__ import annotations

import os
import sys
from contextlib import contextmanager
from typing import Any, Iterator

import policy

INTERPRETER_BYTES = 24 * 2**20
MAX_NAME_LENGTH = 100

REFUSED_MODULES = frozenset(
    """os subprocess socket ctypes shutil tempfile mmap pty fcntl resource signal sqlite3 syslog webbrowser dbm
    winreg _winapi msvcrt _posixsubprocess""".split()
)
REFUSED_EVENTS = frozenset("sys.settrace sys.setprofile gc.get_objects gc.get_referrers".split())
READING_EVENTS = frozenset("open os.listdir os.scandir".split())
WRITING_FLAGS = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC

_readable: tuple[str, ...] = ()
_is_trusted = False
_ceiling = 0
_earlier_peak = 0
_memory_bytes = 0


class Refused(Exception):
    """Something that the submission does not get. `cause` is that of a `Refusal` in sandbox/protocol.ts."""

    cause = ""


class NoAccess(Refused, PermissionError):
    cause = "access"


def refusal_of(action: str, subject: object = None) -> NoAccess:
    named = f"{action}({subject[:MAX_NAME_LENGTH]!r})" if type(subject) is str else action
    return NoAccess(f"it uses {named}, but has no access to files, programs or the network")


if sys.platform == "win32":
    import ctypes

    _counters = (ctypes.c_size_t * 10)()
    _read_counters = ctypes.windll.kernel32.K32GetProcessMemoryInfo
    _read_counters.argtypes = [ctypes.c_ssize_t, type(_counters), ctypes.c_ulong]

    def peak_bytes() -> int:
        with trusted():
            _read_counters(-1, _counters, ctypes.sizeof(_counters))
        # PeakWorkingSetSize follows two fields of 32 bits.
        return int(_counters[8 // ctypes.sizeof(ctypes.c_size_t)])

else:
    from resource import RUSAGE_SELF, getrusage

    def peak_bytes() -> int:
        return getrusage(RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def has_passed_memory_limit() -> bool:
    """The system tells only the peak so far, so the next call must pass this one's."""
    global _ceiling
    has_passed = peak_bytes() > _ceiling
    _ceiling = max(_ceiling, peak_bytes())
    return has_passed


def is_hoarding() -> bool:
    """Whether code that has run out of steps was filling the memory, and not just looping."""
    global _earlier_peak
    hoard = max(_memory_bytes * policy.hoard_share, policy.min_hoard_bytes)
    has_passed = peak_bytes() > max(_earlier_peak, INTERPRETER_BYTES + hoard)
    _earlier_peak = peak_bytes()
    return has_passed


@contextmanager
def trusted() -> Iterator[None]:
    global _is_trusted
    was_trusted, _is_trusted = _is_trusted, True
    try:
        yield
    finally:
        _is_trusted = was_trusted


def _may_read(path: object) -> bool:
    return isinstance(path, str) and os.path.isabs(path) and (os.path.abspath(path) + os.sep).startswith(_readable)


def _audit(event: str, args: tuple[Any, ...]) -> None:
    if event in READING_EVENTS:
        is_refused = not _may_read(args[0]) or (event == "open" and args[2] & WRITING_FLAGS)
    else:
        is_refused = event in REFUSED_EVENTS or event.partition(".")[0] in REFUSED_MODULES
    if is_refused and not _is_trusted:
        raise refusal_of(event, args[0] if args else None)


def confine(memory_bytes: int, library_folders: list[str]) -> None:
    global _readable, _ceiling, _earlier_peak, _memory_bytes
    _readable = tuple(os.path.abspath(folder) + os.sep for folder in library_folders if folder)
    # A process may start with the peak of the one that started it.
    _ceiling = max(peak_bytes(), INTERPRETER_BYTES + memory_bytes)
    _earlier_peak, _memory_bytes = peak_bytes(), memory_bytes
    sys.addaudithook(_audit)
