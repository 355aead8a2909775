"""Machine-checked bounds for online matching with recourse.

The public API is `__all__` here, in `stringgame.search` and in `stringgame.graphs`.
"""

import lazy_loader

from stringgame import hooks

__version__ = "0.4.1"

# Names load on first use, so that a command is ready for Ctrl-C as soon as it starts.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)


def _notebook_html(proof: object) -> str:
    from stringgame.formats import notebook_html

    return notebook_html(proof)


hooks.notebook_html = _notebook_html
