"""The code units G = c = M_sun = 1, and what each quantity is measured in."""

import re
from typing import Any

_LIGHT = 2.99792458e10
_SOLAR_GM = 1.3271244e26
_MASS = _SOLAR_GM / 6.6743e-8
_LENGTH = _SOLAR_GM / _LIGHT**2
_TIME = _LENGTH / _LIGHT
_DENSITY = _MASS / _LENGTH**3
_KPC = 3.08567758149137e21

# One code unit in each unit, by dimension. The first is the one that plots take.
_DIMENSIONS: dict[str, dict[str, float]] = {
    "time": {"ms": 1e3 * _TIME, "s": _TIME, "us": 1e6 * _TIME},
    "length": {
        "km": _LENGTH / 1e5,
        "cm": _LENGTH,
        "m": _LENGTH / 100,
        "kpc": _LENGTH / _KPC,
        "Mpc": _LENGTH / _KPC / 1e3,
    },
    "mass": {"Msun": 1.0, "g": _MASS, "erg": _MASS * _LIGHT**2},
    "density": {"g/cm3": _DENSITY, "kg/m3": 1e3 * _DENSITY},
    "pressure": {"dyn/cm2": _DENSITY * _LIGHT**2, "MeV/fm3": _DENSITY * _LIGHT**2 / 1.602176634e33},
    "power": {"erg/s": _MASS * _LIGHT**2 / _TIME},
    "rate": {"rad/s": 1 / _TIME},
    "speed": {"c": 1.0, "km/s": _LIGHT / 1e5},
    "specific energy": {"erg/g": _LIGHT**2},
    "angular momentum": {"erg s": _MASS * _LIGHT**2 * _TIME},
}

_QUANTITIES = {
    "time": r"u|(scri_)?bondi_time|proper_time_\d+",
    "length": r"d?r|x|z|V|u_phi|q|strain|radius_\d+|(initial|horizon|emitting)_radius|(peak_\w*strain|memory)_l\d",
    "mass": r"ec(_\w+)?|shock_loss|work_residual|\w*_mass|energy_of_\w+|(radiated|(trapped_)?neutrino|waveform|pulsation)_energy(_cross)?|scri_mass_aspect",
    "density": r"((initial_)?central_)?density",
    "pressure": r"pressure",
    "power": r"luminosity",
    "rate": r"angular_velocity|frame_dragging|U",
    "speed": r"(radial_)?velocity",
    "specific energy": r"specific_energy",
    "angular momentum": r"(initial_)?angular_momentum",
}

_OWN_UNITS = {
    "_ms": "ms",
    "_km": "km",
    "_g_cm3": "g/cm3",
    "_erg": "erg",
    "_erg_s": "erg/s",
    "_mev": "MeV",
    "temperature": "K",
}


def _dimension(name: str) -> str | None:
    return next((dimension for dimension, names in _QUANTITIES.items() if re.fullmatch(names, name)), None)


def unit_of(name: str) -> str:
    """The physical unit in which a column, a dataset or a key of the summary is best shown; empty if it has none."""
    dimension = _dimension(name)
    if dimension is not None:
        return next(iter(_DIMENSIONS[dimension]))
    return next((unit for ending, unit in _OWN_UNITS.items() if name.endswith(ending)), "")


def convert(values: Any, unit: str) -> Any:
    """A number or an array in code units, in that unit."""
    for units in _DIMENSIONS.values():
        if unit in units:
            return values * units[unit]
    known = ", ".join(name for units in _DIMENSIONS.values() for name in units)
    raise ValueError(f"there is no unit {unit!r}; the units are {known}")


def express(name: str, values: Any, unit: str | None) -> Any:
    """The values of a quantity as they are stored, or in a unit that suits it."""
    dimension = _dimension(name)
    if unit is None or (dimension is None and unit == unit_of(name)):
        return values
    if dimension is None or unit not in _DIMENSIONS[dimension]:
        suitable = ", ".join(_DIMENSIONS[dimension]) if dimension else unit_of(name) or "none"
        raise ValueError(f"{name} cannot be given in {unit}; its units are: {suitable}")
    return convert(values, unit)
