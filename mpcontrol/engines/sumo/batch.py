"""Many questions to SUMO in one round trip over the socket.

TraCI lets one message carry any number of commands, but its Python client sends each alone.
"""

import struct
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import traci.constants as tc
from traci.exceptions import FatalTraCIError, TraCIException

_INT, _DOUBLE = struct.Struct("!i"), struct.Struct("!d")
_LONGEST_SHORT_COMMAND = 255
"""A longer command has a zero in place of its length byte, and then its length as an integer."""
_REMEMBERED = 1 << 16
"""More than a city has vehicles at once, so a question that is asked each second is built once."""


@lru_cache(_REMEMBERED)
def question(command: int, variable: int, name: str, parameters: bytes = b"") -> bytes:
    body = bytes((command, variable)) + _string(name) + parameters
    if len(body) < _LONGEST_SHORT_COMMAND:
        return bytes((len(body) + 1,)) + body
    return b"\0" + _INT.pack(len(body) + 1 + _INT.size) + body


def driving_distance_question(vehicle: str, edge: str, position_m: float) -> bytes:
    place = bytes((tc.POSITION_ROADMAP,)) + _string(edge) + _DOUBLE.pack(position_m) + b"\0"
    parameters = (
        bytes((tc.TYPE_COMPOUND,)) + _INT.pack(2) + place + bytes((tc.REQUEST_DRIVINGDIST,))
    )
    return question(tc.CMD_GET_VEHICLE_VARIABLE, tc.DISTANCE_REQUEST, vehicle, parameters)


def next_stop_question(vehicle: str) -> bytes:
    """Its answer is the number of stops that it lists, which is at most one."""
    limit = bytes((tc.TYPE_INTEGER,)) + _INT.pack(1)
    return question(tc.CMD_GET_VEHICLE_VARIABLE, tc.VAR_NEXT_STOPS2, vehicle, limit)


def set_lights_later(connection: Any, signal: str, state: str) -> None:
    """The client sends this ahead of its next command, and then checks that it succeeded."""
    value = bytes((tc.TYPE_STRING,)) + _string(state)
    with connection._lock:
        connection._queue.append(tc.CMD_SET_TL_VARIABLE)
        connection._string += question(
            tc.CMD_SET_TL_VARIABLE, tc.TL_RED_YELLOW_GREEN_STATE, signal, value
        )


def ask(connection: Any, questions: Sequence[bytes]) -> list[Any]:
    """The answers, each a number, a string or a list of strings, in order."""
    if not questions:
        return []
    message = b"".join(questions)
    with connection._lock:
        if connection._socket is None:
            raise FatalTraCIError("Connection already closed.")
        connection._socket.sendall(_INT.pack(len(message) + _INT.size) + message)
        reply = connection._recvExact()
    if not reply:
        raise FatalTraCIError("Connection closed by SUMO.")
    return list(_answers(reply._content, len(questions)))


def _answers(reply: bytes, count: int) -> Iterable[Any]:
    """Each answer is a status, and then the question's variable and object with a typed value."""
    at, read_int, read_double = 0, _INT.unpack_from, _DOUBLE.unpack_from
    for _ in range(count):
        status = at + (1 if reply[at] else 1 + _INT.size)
        if reply[status + 1] != tc.RTYPE_OK:
            raise TraCIException(_read_string(reply, status + 2), reply[status])
        at += reply[at] or read_int(reply, at + 1)[0]
        name = at + (3 if reply[at] else 3 + _INT.size)
        value = name + _INT.size + read_int(reply, name)[0]
        at += reply[at] or read_int(reply, at + 1)[0]
        if reply[value] == tc.TYPE_DOUBLE:
            yield read_double(reply, value + 1)[0]
        elif reply[value] == tc.TYPE_INTEGER:
            yield read_int(reply, value + 1)[0]
        elif reply[value] == tc.TYPE_STRING:
            yield _read_string(reply, value + 1)
        elif reply[value] == tc.TYPE_STRINGLIST:
            yield _read_strings(reply, value + 1)
        elif reply[value] == tc.TYPE_COMPOUND:  # A list of records starts with their number.
            yield read_int(reply, value + 2 + _INT.size)[0]
        else:
            raise FatalTraCIError(f"An answer has the unexpected type {reply[value]}.")


def _string(text: str) -> bytes:
    encoded = text.encode()
    return _INT.pack(len(encoded)) + encoded


def _read_strings(reply: bytes, at: int) -> list[str]:
    strings, count, at = [], _INT.unpack_from(reply, at)[0], at + _INT.size
    for _ in range(count):
        strings.append(_read_string(reply, at))
        at += _INT.size + _INT.unpack_from(reply, at)[0]
    return strings


def _read_string(reply: bytes, at: int) -> str:
    start = at + _INT.size
    return reply[start : start + _INT.unpack_from(reply, at)[0]].decode(errors="replace")
