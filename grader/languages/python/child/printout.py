"""What a call prints. It is kept only where it is wanted."""

from __future__ import annotations

import meter
import policy
from channel import Fields
from sites import current_site

STDERR = 2

count = 0
"""How often something was printed, whether it was kept or not."""

_is_kept = False
_room = 0
_parts: list[str] = []
_size = 0
_start: str | None = None
_site = 0


def begin(is_kept: bool, room: int) -> None:
    """With a `room`, that much is kept of each end of what is printed."""
    global count, _is_kept, _room
    count, _is_kept, _room = 0, is_kept or room > 0, room
    forget()


def forget() -> None:
    global _size, _start, _site
    _size, _start, _site = 0, None, 0
    _parts.clear()


def offer(descriptor: int) -> bool:
    """Notes a print, and gives whether its text is wanted. Standard error is shown, but holds no answer."""
    global count
    if descriptor != STDERR:
        count += 1
    # A handler may print before its next step stops it.
    return _is_kept and not (_room and descriptor == STDERR) and not meter.ending


def keep(text: str) -> None:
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


def printed() -> Fields:
    end = "".join(_parts)
    text = end if _start is None else f"{_start}… (cut short)" + (f"\n…{end}" if end else "")
    return {"output": text, "outputSite": _site} if text else {}
