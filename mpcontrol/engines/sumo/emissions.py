"""Fuel and CO2, from SUMO's emissions device."""

from collections.abc import Sequence

from mpcontrol.engines.outcome import Emissions
from mpcontrol.engines.sumo.config import SumoConfig

_WHO_HAS_ONE = ("probability", "explicit", "deterministic")


def with_emissions(config: SumoConfig) -> SumoConfig:
    """Give every vehicle the device, unless the user's options say who has one.

    SUMO draws for all devices from one stream of random numbers. A `deterministic` choice draws
    none, so the same vehicles get a rerouting device as in the user's own simulation.
    """
    if any(f"device.emissions.{option}" in config.options for option in _WHO_HAS_ONE):
        return config
    everyone = {"device.emissions.probability": "1", "device.emissions.deterministic": "true"}
    return SumoConfig(config.options | everyone)


def total_emissions(trips: Sequence[Emissions], config: SumoConfig) -> Emissions:
    """A total is unknown if any trip's part is, and so is the mass of fuel given by volume."""
    by_volume = config.options.get("emissions.volumetric-fuel") == "true"
    return Emissions(
        fuel_kg=None if by_volume else _total([trip.fuel_kg for trip in trips]),
        co2_kg=_total([trip.co2_kg for trip in trips]),
    )


def _total(parts: Sequence[float | None]) -> float | None:
    return None if None in parts else round(sum(filter(None, parts), 0.0), 6)
