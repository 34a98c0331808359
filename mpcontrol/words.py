"""Wording that messages and reports share."""


def counted(number: float, noun: str, plural: str | None = None) -> str:
    """A number with its noun: "1 signal", "2,400 signals"."""
    figure = f"{number:,.10g}"
    return f"{figure} {noun if figure == '1' else plural or f'{noun}s'}"
