"""The report of an import's repairs and assumptions."""

from collections.abc import Iterable
from pathlib import Path

NOTES_FILE = "import-notes.txt"
_SHOWN = 6


class Notes:
    def __init__(self) -> None:
        self._cases: dict[str, dict[str, None]] = {}
        """For each note, the places that it is about; none for a plain sentence."""
        self._details: set[str] = set()

    def say(self, text: str) -> None:
        self._cases[text] = {}

    def each(self, text: str, cases: Iterable[object]) -> None:
        """Report a repair and where it was made, if anywhere. The places add up over calls."""
        for case in cases:
            self._cases.setdefault(text, {})[str(case)] = None

    def full_only(self, texts: Iterable[str]) -> None:
        """Details that are too many for the screen."""
        for text in texts:
            self.say(text)
            self._details.add(text)

    @property
    def brief(self) -> list[str]:
        """For the screen: long lists are cut short."""
        return [self._line(text, _SHOWN) for text in self._cases if text not in self._details]

    @property
    def full(self) -> list[str]:
        return [self._line(text, None) for text in self._cases]

    def save(self, path: Path) -> None:
        path.write_text("".join(f"{note}\n" for note in self.full), encoding="utf-8")

    def _line(self, text: str, most: int | None) -> str:
        if not (names := list(self._cases[text])):
            return text
        end = ", ..." if names[:most] != names else "."
        return f"{text} ({len(names)}): {', '.join(names[:most])}{end}"
