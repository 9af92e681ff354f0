"""Arrays of whole numbers, packed small enough to embed in a page. `data.js` unpacks them."""

import zlib
from base64 import b64encode

import numpy as np
from numpy.typing import ArrayLike

Packed = list[int]
"""Where an array is: its first byte, its length, the bytes of each number, and the least number."""

_LARGEST = 1e15


class Pack:
    """One compressed stream of many arrays.

    A number is stored as one more than its distance from the array's least, and a gap as 0. All
    the lowest bytes come first, then all the next, as like bytes compress best together.

    >>> pack = Pack()
    >>> pack.add([834, np.nan, 790]), pack.add([-1, 300])
    ([0, 3, 1, 790], [3, 2, 2, -1])
    """

    def __init__(self) -> None:
        self._compressor = zlib.compressobj(1, strategy=zlib.Z_RLE)
        self._stream, self._start = bytearray(), 0

    @property
    def size(self) -> int:
        """The characters that the arrays so far will take in the page."""
        return len(self._stream) * 4 // 3

    def add(self, values: ArrayLike) -> Packed:
        """Pack some numbers, rounded to whole ones."""
        numbers = np.rint(np.asarray(values, float)).ravel()
        known = np.abs(numbers) < _LARGEST
        least = int(numbers[known].min()) if known.any() else 0
        stored = np.where(known, numbers - least + 1, 0).astype("<u8")
        width = (int(stored.max(initial=0)).bit_length() + 7) // 8
        for plane in stored.view(np.uint8).reshape(-1, 8).T[:width]:
            self._stream += self._compressor.compress(plane.tobytes())
            self._stream += self._compressor.flush(zlib.Z_SYNC_FLUSH)
        start, self._start = self._start, self._start + width * len(stored)
        return [start, len(stored), width, least]

    def finish(self) -> str:
        """The whole stream in base 64."""
        return b64encode(self._stream + self._compressor.flush()).decode()
