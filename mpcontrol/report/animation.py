"""The figure and the data that `animation.js` plays."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from mpcontrol.report.figures import LIGHTS, scale_bar_m
from mpcontrol.report.replay import Replay, Sample, unbroken
from mpcontrol.report.scene import Scene

MOST_BYTES = 1_400_000
_UNIT_M = 0.25
_UNIT_DEGREES = 4
_FEWEST_FRAMES = 10

_FIGURE = Markup(
    """<figure id="animation">
<div class="runs">{canvases}</div>
<div class="player"><button type="button">Play</button>
<input type="range" min="0" max="{last}" step="any" value="0" aria-label="Time"><output></output>
</div>
<noscript><p>The animation needs JavaScript.</p></noscript>
<figcaption>{caption}</figcaption>
<script type="application/json" id="animation-data">{data}</script>
</figure>"""
)
_CANVAS = Markup(
    '<div><p><b>{0}</b> <span class="standing"></span></p>'
    '<canvas role="img" aria-label="Traffic under {0}"></canvas></div>'
)


def animation(replays: Mapping[str, Replay], scene: Scene, place: str, when: str) -> Markup | None:
    """Dense traffic gets every other frame, and then fewer minutes. None if nothing fits."""
    first = next(iter(replays.values()))
    frames = round((first.window.stop_s - first.window.start_s) / first.period_s)
    stride = 1
    while frames >= _FEWEST_FRAMES:
        data = animation_data(replays, scene, frames, stride)
        text = htmlsafe_json_dumps(data, separators=(",", ":"))
        if len(text) <= MOST_BYTES:
            caption = (
                f"{place}, at ten times real speed. Moving vehicles are blue and standing ones "
                "are orange; buses are longer, and pedestrians are purple dots. The bar at each "
                f"stop line shows that lane's light. North is up. {when}"
            )
            canvases = Markup().join(_CANVAS.format(name) for name in replays)
            return _FIGURE.format(canvases=canvases, last=frames - 1, caption=caption, data=text)
        frames, stride = frames // 2, 2
    return None


def animation_data(
    replays: Mapping[str, Replay], scene: Scene, frames: int, stride: int
) -> dict[str, Any]:
    """A frame for each `stride` samples. Places are in units from the view's top left corner."""
    first = next(iter(replays.values()))
    frame_s, view = first.period_s * stride, scene.view
    times = [first.window.start_s + frame * frame_s for frame in range(frames)]
    return {
        "frames": frames,
        "frameSeconds": frame_s,
        "unitMetres": _UNIT_M,
        "unitDegrees": _UNIT_DEGREES,
        "size": _place(scene, view.east, view.south),
        "scaleMetres": scale_bar_m(view.east - view.west),
        "colours": LIGHTS,
        "lanes": [[n for point in lane for n in _place(scene, *point)] for lane in scene.lanes],
        "heads": [[*_place(scene, *h.start), *_place(scene, *h.end)] for h in scene.heads],
        "runs": [
            {
                "lights": [
                    "".join(replay.light(head.signal, head.links, time_s) for time_s in times)
                    for head in scene.heads
                ],
                "tracks": list(_tracks(replay, scene, frames, stride)),
            }
            for replay in replays.values()
        ],
    }


def _place(scene: Scene, x: float, y: float) -> tuple[int, int]:
    return round((x - scene.view.west) / _UNIT_M), round((scene.view.north - y) / _UNIT_M)


def _tracks(replay: Replay, scene: Scene, frames: int, stride: int) -> Iterator[list[Any]]:
    """A kind, the first frame, then x, y and heading for each frame, as changes from the last."""

    def number(sample: Sample) -> int:
        return round((sample.time_s - replay.window.start_s) / replay.period_s)

    travellers = [("bus" if n in replay.buses else "car", s) for n, s in replay.vehicles.items()]
    travellers += [("pedestrian", samples) for samples in replay.pedestrians.values()]
    for kind, samples in travellers:
        shown = [
            sample
            for sample in samples
            if number(sample) in range(0, frames * stride, stride)
            and scene.view.holds(sample.x, sample.y)
        ]
        for piece in unbroken(shown, replay.period_s * stride):
            if len(piece) > 1:
                states = [
                    (*_place(scene, s.x, s.y), round(s.heading_degrees / _UNIT_DEGREES))
                    for s in piece
                ]
                steps = pairwise([(0, 0, 0), *states])
                changes = [b - a for old, new in steps for a, b in zip(old, new, strict=True)]
                yield [kind, number(piece[0]) // stride, changes]
