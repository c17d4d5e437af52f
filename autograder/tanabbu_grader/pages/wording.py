"""Words as HTML, in one language or in several of which the page shows one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from tanabbu.document import Rich
from tanabbu.render.html import inline
from tanabbu_grader.common.texts import TEXTS


@dataclass(frozen=True)
class Wording:
    languages: Sequence[str]

    def html(self, markup: Callable[[str], str], tag: str = "span") -> Markup:
        """`markup` gives safe HTML for a language."""
        each = {lang: markup(lang) for lang in self.languages}
        if len(set(each.values())) == 1:
            return Markup(each[self.languages[0]])
        return Markup("".join(f'<{tag} data-lang="{lang}">{html}</{tag}>' for lang, html in each.items()))

    def rich(self, content: Callable[[str], Rich]) -> Markup:
        return self.html(lambda lang: inline(content(lang)))

    def say(self, key: str, **parameters: object) -> Markup:
        if not parameters:
            return _said(tuple(self.languages), key)
        return self.rich(lambda lang: TEXTS.rich(key, lang, **parameters))


@cache
def _said(languages: tuple[str, ...], key: str) -> Markup:
    """Every box repeats the same few words."""
    return Wording(languages).rich(lambda lang: TEXTS.rich(key, lang))
