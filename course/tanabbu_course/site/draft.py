"""The site before it is written: its pages, its menus and the files that they load."""

from dataclasses import dataclass, field
from pathlib import Path

from tanabbu.language import LANGUAGES


@dataclass
class Page:
    """`LANG/NAME.html`. The header links to the same name in the other language, so add both.

    body: the HTML inside `<main>`, with its `<h1>`. Its `<h2>`s and `<h3>`s are listed in the menu.
    assets: the style sheets and scripts in `assets/` that it loads, after those that every page has.
    searched: whether the search finds its text.
    """

    lang: str
    name: str
    title: str
    body: str
    assets: list[str] = field(default_factory=list)
    searched: bool = True


@dataclass
class MenuGroup:
    """Pages, by name, under a heading that may be empty."""

    heading: str
    names: list[str]


@dataclass
class Site:
    """Pages and menus by language, and other files by their place. An installed copy holds them all."""

    material: Path
    pages: dict[str, dict[str, Page]] = field(default_factory=lambda: {lang: {} for lang in LANGUAGES})
    menus: dict[str, list[MenuGroup]] = field(default_factory=lambda: {lang: [] for lang in LANGUAGES})
    files: dict[str, bytes] = field(default_factory=dict)

    def add_page(self, page: Page, under: str | None = None) -> None:
        """Add a page, and list it `under` that heading of the menu. A new heading goes at the end."""
        self.pages[page.lang][page.name] = page
        if under is None:
            return
        menu = self.menus[page.lang]
        if all(group.heading != under for group in menu):
            menu.append(MenuGroup(under, []))
        next(group for group in menu if group.heading == under).names.append(page.name)

    def add_asset(self, name: str, content: str | bytes) -> None:
        """Add `assets/NAME`, which a page reaches as `../assets/NAME`."""
        self.files[f"assets/{name}"] = content.encode() if isinstance(content, str) else content
