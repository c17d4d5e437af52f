"""A cell's outputs, cut to size and reduced to text and pictures, which can do nothing in a browser."""

import re
from typing import Any

Output = dict[str, Any]

PICTURES = ("image/png", "image/jpeg")
CELL_CHARACTERS = 20_000
CELL_PICTURE_CHARACTERS = 4_000_000
_CELL_OUTPUTS = 100
_ERRORS = 3
_ERROR_CHARACTERS = 4000
_BASE64 = re.compile(r"[A-Za-z0-9+/=\n]+")


def _text(value: object, limit: int) -> str:
    # A lone surrogate could not be written to a UTF-8 file.
    return value[:limit].encode("utf-8", "replace").decode() if isinstance(value, str) else ""


class Outputs:
    """Collects outputs in the notebook format. What it is given may be anything at all."""

    def __init__(self) -> None:
        self.kept: list[Output] = []
        self.cut = False
        self._characters = CELL_CHARACTERS
        self._pictures = CELL_PICTURE_CHARACTERS

    def clear(self) -> None:
        self.kept = []
        self._characters, self._pictures = CELL_CHARACTERS, CELL_PICTURE_CHARACTERS

    def add(self, kind: object, content: Output) -> None:
        if kind == "error":
            self._add_error(content)
        elif kind == "execute_result":
            # Errors and a test's value decide a mark, so no amount of printing crowds them out.
            if sum(output["output_type"] == kind for output in self.kept) < _CELL_OUTPUTS:
                self._characters = max(self._characters, 200)
                self._add_display("execute_result", content, execution_count=None)
        elif len(self.kept) >= _CELL_OUTPUTS:
            self.cut = True
        elif kind == "stream":
            self._add_stream(content)
        elif kind == "display_data":
            self._add_display("display_data", content)

    def _take(self, value: object) -> str:
        self.cut |= isinstance(value, str) and len(value) > self._characters
        text = _text(value, self._characters)
        self._characters -= len(text)
        return text

    def _add_stream(self, content: Output) -> None:
        name = "stderr" if content.get("name") == "stderr" else "stdout"
        if not (text := self._take(content.get("text"))):
            return
        if self.kept and self.kept[-1].get("name") == name:
            self.kept[-1]["text"] += text
        else:
            self.kept.append({"output_type": "stream", "name": name, "text": text})

    def _add_display(self, kind: str, content: Output, **more: None) -> None:
        given = content.get("data")
        if not isinstance(given, dict):
            return
        data = {"text/plain": self._take(given.get("text/plain"))}
        for form in PICTURES:
            picture = given.get(form)
            if isinstance(picture, str) and len(picture) > self._pictures:
                self.cut = True
            elif isinstance(picture, str) and _BASE64.fullmatch(picture):
                self._pictures -= len(picture)
                data[form] = picture
        if any(data.values()):
            self.kept.append({"output_type": kind, "data": data, "metadata": {}, **more})

    def _add_error(self, content: Output) -> None:
        if sum(output["output_type"] == "error" for output in self.kept) >= _ERRORS:
            return
        name, value = _text(content.get("ename"), 80), _text(content.get("evalue"), _ERROR_CHARACTERS)
        # Python 3.13 gives an unclosed bracket a private subclass of SyntaxError.
        name = "SyntaxError" if name == "_IncompleteInputError" else name
        # A traceback quotes the cell, which may be a hidden test.
        self.kept.append(
            {"output_type": "error", "ename": name, "evalue": value, "traceback": [f"{name}: {value}"]}
        )
