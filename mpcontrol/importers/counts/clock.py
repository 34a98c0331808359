"""Times of day, as counts have them."""

import re

DAY_S = 86_400
_DATE = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?T?|\d\d?[-/.]\d\d?[-/.]\d{2,4}(?=\s)")
_TIME = re.compile(
    r"(\d\d?)(?:[:.h]?(\d\d))(?::(\d\d)(?:\.0+)?)?\s*(?:([ap])\.?m?\.?)?", re.IGNORECASE
)
_BETWEEN = re.compile(r"\s*(?:-|\N{EN DASH}|to)\s*")


def read_times(text: str) -> list[int]:
    """The seconds since midnight of a time, or of both ends of a range; empty for other text.

    It reads 07:15, 7:15 AM, 0715 and 07:15-07:30, each also after a date.
    """
    times_s = []
    for part in _BETWEEN.split(_DATE.sub("", text.strip('="')).strip(), maxsplit=1):
        if not (found := _TIME.fullmatch(part)):
            return []
        hours, minutes, seconds = (int(figure or 0) for figure in found.groups()[:3])
        if half := found[4]:
            hours = hours % 12 + (12 if half.lower() == "p" else 0) if hours <= 12 else 99
        times_s.append(hours * 3600 + minutes * 60 + seconds)
        if minutes > 59 or seconds > 59 or times_s[-1] > DAY_S:
            return []
    return times_s


def clock(time_s: float) -> str:
    return f"{int(time_s) // 3600:02}:{int(time_s) // 60 % 60:02}"
