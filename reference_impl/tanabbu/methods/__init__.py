"""One module per method, named as its function, so that adding a method touches no list."""

import pkgutil
from functools import cache


@cache
def method_names() -> tuple[str, ...]:
    """The names as the command spells them."""
    return tuple(sorted(found.name.replace("_", "-") for found in pkgutil.iter_modules(__path__)))
