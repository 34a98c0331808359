"""How much demand a scenario's route files hold."""

import math

from mpcontrol.engines.sumo.config import SumoConfig
from mpcontrol.errors import InputError
from mpcontrol.files import seconds, xml_children

_DAY_S = 86400.0


def hourly_demand(config: SumoConfig) -> float:
    """The vehicles per hour that are due between the config's begin and end."""
    begin, end = config.begin_s, config.end_s or math.inf
    count, last = 0.0, begin
    for path in config.files("route-files") + config.files("additional-files"):
        for child in xml_children(path, "route file"):
            try:
                if child.tag in ("vehicle", "trip") and child.get("depart", "")[:1].isdigit():
                    depart = seconds(child.attrib["depart"])
                    count += begin <= depart < end
                    last = max(last, depart)
                for flow in child.iter("flow"):
                    start, stop, rate = _flow(child.attrib | flow.attrib, begin, end)
                    count += rate * max(min(stop, end) - max(start, begin), 0)
                    last = max(last, stop)
            except (KeyError, ValueError, ZeroDivisionError) as error:
                name = child.get("id")
                raise InputError(f"In '{path}', cannot time '{name}': {error}.") from None
    if not count:
        raise InputError("The setting 'demand' has nothing to scale: no vehicle is due in the run.")
    return count * 3600 / max((config.end_s or last) - begin, 1.0)


def _flow(flow: dict[str, str], begin: float, end: float) -> tuple[float, float, float]:
    """A flow's begin, end and vehicles per second."""
    start = seconds(flow["begin"]) if "begin" in flow else begin
    stop = seconds(flow["end"]) if "end" in flow else min(end, start + _DAY_S)
    if hourly := flow.get("vehsPerHour") or flow.get("perHour"):
        rate = float(hourly) / 3600
    elif period := flow.get("period"):
        rate = float(period[4:-1]) if period.startswith("exp(") else 1 / seconds(period)
    elif "probability" in flow:
        rate = float(flow["probability"])
    else:
        stop = max(stop, start + 1)
        return start, stop, float(flow["number"]) / (stop - start)
    return start, start + float(flow["number"]) / rate if "number" in flow else stop, rate
