"""Draws the README's animation: `python docs/img/animate.py`."""

import math
import tempfile
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

from matplotlib import font_manager
from PIL import Image, ImageDraw, ImageFont

import mpcontrol
from mpcontrol.network.read import read_network
from mpcontrol.report.corridor import busiest_corridor
from mpcontrol.report.figures import LIGHTS
from mpcontrol.report.replay import Replay, Window, replay, replay_config
from mpcontrol.report.scene import Scene, scene_around
from mpcontrol.runs.stored import stored_net

CONTROLLERS = ("fixed-time", "lookahead-mp")
WINDOW = Window(240, 330)
PANEL, HEADER, GAP = 420, 30, 12
"""In pixels."""
FINER = 3
"""A frame is drawn this much larger and then shrunk, which smooths its edges."""
MOVING, STANDING, INK = "#0b5fa5", "#e8710a", "#1f2937"
FONT = ImageFont.truetype(font_manager.findfont("DejaVu Sans"), 15 * FINER)


def panels(name: str, seen: Replay, scene: Scene) -> list[Image.Image]:
    """One picture for each second of a run."""
    view = scene.view
    zoom = PANEL * FINER / (view.east - view.west)
    size = (PANEL * FINER, round((view.north - view.south) * zoom) + HEADER * FINER)

    def line(pen: ImageDraw.ImageDraw, points: list, colour: str, width_m: float) -> None:
        pixels = [
            ((x - view.west) * zoom, (view.north - y) * zoom + HEADER * FINER) for x, y in points
        ]
        pen.line(pixels, colour, round(width_m * zoom))

    roads = Image.new("RGB", size, "#fafaf8")
    for lane in scene.lanes:
        line(ImageDraw.Draw(roads), lane, "#d9dde3", 4.5)
    by_time = defaultdict(list)
    for vehicle, samples in seen.vehicles.items():
        for now, then in pairwise(samples):
            if view.holds(now.x, now.y):
                stands = math.dist((now.x, now.y), (then.x, then.y)) < 0.3
                by_time[now.time_s].append((now, 12 if vehicle in seen.buses else 5.5, stands))

    pictures = []
    for time_s, vehicles in sorted(by_time.items()):
        picture = roads.copy()
        pen = ImageDraw.Draw(picture)
        for head in scene.heads:
            line(
                pen, [head.start, head.end], LIGHTS[seen.light(head.signal, head.links, time_s)], 4
            )
        for at, length_m, stands in vehicles:
            angle = math.radians(at.heading_degrees)
            back = (at.x - length_m * math.sin(angle), at.y - length_m * math.cos(angle))
            line(pen, [(at.x, at.y), back], STANDING if stands else MOVING, 3.2)
        middle, standing = HEADER * FINER / 2, sum(stands for *_, stands in vehicles)
        pen.rectangle((0, 0, size[0], HEADER * FINER), "white")
        pen.text((12, middle), name, INK, FONT, "lm")
        pen.text((size[0] - 12, middle), f"{standing} standing", STANDING, FONT, "rm")
        pictures.append(picture.reduce(FINER))
    return pictures


def main() -> None:
    columns = []
    with tempfile.TemporaryDirectory() as folder:
        runs = {
            name: mpcontrol.run("town", controller=name, out=Path(folder) / name)
            for name in CONTROLLERS
        }
        baseline = runs[CONTROLLERS[0]]
        source = stored_net(baseline.folder, baseline.summary)
        network = read_network(source)
        scene = scene_around(busiest_corridor(baseline, source.net, network), source.net, network)
        for name, run in runs.items():
            seen = replay(run, replay_config(run), WINDOW, scene.edges)
            columns.append(panels(name, seen, scene))
    frames = []
    for left, right in zip(*columns, strict=True):
        frames.append(Image.new("RGB", (2 * PANEL + GAP, left.height), "white"))
        frames[-1].paste(left)
        frames[-1].paste(right, (PANEL + GAP, 0))
    # With one palette for all frames, the file holds only what changes between them.
    palette = frames[0].quantize(32, Image.Quantize.MAXCOVERAGE, kmeans=2)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    path = Path(__file__).with_name("town.gif")
    first.save(path, save_all=True, append_images=rest, duration=120, loop=0, optimize=True)


if __name__ == "__main__":
    main()
