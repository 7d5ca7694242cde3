"""Finds the installed packages only if the program needs one.

linelab starts Python with `-S`. That skips the `site` module's search for packages, which can take longer than all the
rest of starting.
"""

from __future__ import annotations

import importlib.util
import site
import sys
from typing import Any


class _LastFinder:
    """Python asks this for a module that no other finder has."""

    def find_spec(self, name: str, path: Any = None, _: Any = None) -> Any:
        if path is not None:
            return None
        sys.meta_path.remove(self)
        site.main()
        return importlib.util.find_spec(name)


def install() -> None:
    if sys.flags.no_site:
        # These are `exit` and `quit`.
        site.setquit()
        sys.meta_path.append(_LastFinder())
