"""The text of every section, as a script that the search loads. A page in a folder cannot fetch JSON."""

import json
import re
from html import unescape

from tanabbu_course.site import outline
from tanabbu_course.site.draft import Site

# Quizzes are left out because most of their options are false statements.
_UNSEARCHED = re.compile(
    r'<(script|style|h1)\b.*?</\1>|<details class="code".*?</details>|<label>.*?</label>'
    r'|<div class="tanabbu-quiz.*?</section>'
    r'|<span class="working">.*?</span></span>|<div class="formula".*?</div>',
    re.DOTALL,
)
_FORMULA = re.compile(r"(?:<math.*?</math>(?:<wbr/?>)?)+")
_BETWEEN_WORDS = re.compile(r"</?(?:p|div|li|br|td|th|summary|caption|section|label)\b[^>]*>")
_FIGURES = re.compile(r"(?: [-−+]?[\d.…]+%?){4,}(?= )")


def add_search(site: Site) -> None:
    for lang, pages in site.pages.items():
        places = {name: at for at, name in enumerate(n for group in site.menus[lang] for n in group.names)}
        entries = [
            {
                "link": f"{page.name}.html#{section.anchor}".rstrip("#"),
                "page": page.title,
                "heading": _words(section.heading),
                "text": _words(_UNSEARCHED.sub(" ", section.body + "</section>")),
            }
            for page in sorted(pages.values(), key=lambda page: places.get(page.name, len(places)))
            if page.searched
            for section in outline.sections(page.body)
        ]
        index = json.dumps(entries, ensure_ascii=False, separators=(",", ":"))
        site.add_asset(
            f"search-{lang}.js",
            f'document.dispatchEvent(new CustomEvent("search-index", {{detail: {index}}}));\n',
        )


def _words(html: str) -> str:
    text = _untagged(_BETWEEN_WORDS.sub(" ", _FORMULA.sub(_symbol, html)))
    return _FIGURES.sub(" …", " ".join(text.split()))


def _symbol(formula: re.Match[str]) -> str:
    """A symbol or a name such as MAPE is kept. More than that cannot be read as plain text."""
    text = _untagged(formula[0])
    return text if re.fullmatch(r"[^\W\d]+|[\d.%]+", text) else "…"


def _untagged(html: str) -> str:
    return unescape(re.sub(r"<[^>]*>", "", html))
