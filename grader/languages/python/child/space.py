"""Reads the peak of memory in one call.

Python shares the integers up to 256 and gives each larger one a block, so a row grows fivefold as the input passes
that length. Those blocks are left out: a number costs its cell, whatever its value.
"""

from __future__ import annotations

import _tracemalloc as tracing
import gc
from operator import itemgetter

import meter

SAMPLES = 8
INTEGER_SIZES = (28, 32)


class PeakReader:
    def __init__(self, steps: int) -> None:
        self._sample_steps = [-(-steps * at // SAMPLES) for at in range(1, SAMPLES + 1)]
        self._peak = self._fullest = self._integers = self._others = 0

    def __enter__(self) -> PeakReader:
        self._threshold = gc.get_threshold()[0]
        # That also empties the lists of free objects, from which new ones would come unseen.
        gc.collect()
        gc.set_threshold(500)
        tracing.start()
        return self

    def __exit__(self, *_error: object) -> None:
        self.held, peak = tracing.get_traced_memory()
        tracing.stop()
        gc.set_threshold(self._threshold)
        self.bytes = max(max(peak, self._peak) - self._integers, self._others)

    def sample(self, step: int) -> int:
        held, peak = tracing.get_traced_memory()
        if step > 0 and held > self._fullest:
            self._peak, self._fullest = max(self._peak, peak), held
            sizes = list(map(itemgetter(1), tracing._get_traces()))
            integers = sum([size * sizes.count(size) for size in INTEGER_SIZES])
            self._integers, self._others = max(self._integers, integers), max(self._others, held - integers)
            del sizes
            gc.collect()
            tracing.reset_peak()
        return next((at for at in self._sample_steps if at > step), meter.NEVER)
