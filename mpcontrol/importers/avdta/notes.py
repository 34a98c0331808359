"""The report of an import's repairs and assumptions."""

from collections.abc import Iterable
from dataclasses import dataclass, field

_SHOWN = 6


@dataclass
class Notes:
    brief: list[str] = field(default_factory=list)
    """For the screen: long lists are cut short."""
    full: list[str] = field(default_factory=list)

    def say(self, text: str) -> None:
        self.brief.append(text)
        self.full.append(text)

    def each(self, text: str, cases: Iterable[object]) -> None:
        """Report a repair and where it was made, if anywhere."""
        if names := list(dict.fromkeys(map(str, cases))):
            more = ", ..." if len(names) > _SHOWN else "."
            self.brief.append(f"{text} ({len(names)}): {', '.join(names[:_SHOWN])}{more}")
            self.full.append(f"{text} ({len(names)}): {', '.join(names)}.")
