// Plays the runs side by side. animation.py describes the data.
(() => {
  const figure = document.getElementById("animation");
  if (!figure) return;
  const data = JSON.parse(document.getElementById("animation-data").textContent);
  const [button, slider, clock] = ["button", "input", "output"].map((tag) => figure.querySelector(tag));
  const canvases = [...figure.querySelectorAll("canvas")];
  const counts = [...figure.querySelectorAll(".standing")];
  const SPEED = 10, PIXELS = 1000, STANDING_M_S = 0.3;
  const MOVING = "#0b5fa5", STANDING = "#e8710a", WALKING = "#8e44ad";
  const LENGTH_M = { car: 4.8, bus: 12 };
  const metre = 1 / data.unitMetres, [width, height] = data.size, last = data.frames - 1;
  const zoom = PIXELS / width;

  for (const run of data.runs) {
    for (const [, , values] of run.tracks) {
      for (let i = 3; i < values.length; i++) values[i] += values[i - 3];
    }
  }

  function prepare(canvas) {
    canvas.width = PIXELS;
    canvas.height = Math.round(height * zoom);
    const pen = canvas.getContext("2d");
    pen.scale(zoom, zoom);
    return pen;
  }

  function stroke(pen, points, colour, thickness) {
    pen.beginPath();
    for (let i = 0; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
    pen.strokeStyle = colour;
    pen.lineWidth = thickness;
    pen.stroke();
  }

  function drawRoads() {
    const canvas = document.createElement("canvas"), pen = prepare(canvas);
    pen.fillStyle = "#fafaf8";
    pen.fillRect(0, 0, width, height + metre);
    pen.lineJoin = "round";
    for (const lane of data.lanes) stroke(pen, lane, "#d9dde3", 3.6 * metre);
    return canvas;
  }

  // The north arrow and the scale, on a backing that hides the traffic below them.
  function drawScale(pen) {
    const margin = width / 40, end = 3.8 * margin + data.scaleMetres * metre;
    pen.fillStyle = "#fafaf8";
    pen.fillRect(0, height - 3 * margin, end + margin, 3 * margin + metre);
    stroke(pen, [3.8 * margin, height - 0.8 * margin, end, height - 0.8 * margin], "#374151", width / 250);
    pen.font = `${width / 32}px system-ui, sans-serif`;
    pen.fillStyle = "#374151";
    pen.fillText("↑N", 0.5 * margin, height - margin);
    pen.fillText(`${data.scaleMetres} m`, 3.8 * margin, height - 1.3 * margin);
  }

  // Returns how many vehicles stand.
  function drawTravellers(pen, tracks, frame) {
    let standing = 0;
    for (const [kind, first, values] of tracks) {
      const steps = values.length / 3 - 1, age = frame - first;
      if (age < 0 || age > steps) continue;
      const step = Math.min(Math.floor(age), steps - 1), part = age - step;
      const [x0, y0, heading0, x1, y1, heading1] = values.slice(3 * step, 3 * step + 6);
      const x = x0 + part * (x1 - x0), y = y0 + part * (y1 - y0);
      if (kind === "pedestrian") {
        pen.beginPath();
        pen.arc(x, y, Math.max(0.7 * metre, 2.5 / zoom), 0, 2 * Math.PI);
        pen.fillStyle = WALKING;
        pen.fill();
        continue;
      }
      const turn = (((heading1 - heading0) * data.unitDegrees + 540) % 360) - 180;
      const angle = ((heading0 * data.unitDegrees + part * turn) * Math.PI) / 180;
      const length = LENGTH_M[kind] * metre;
      const stands = Math.hypot(x1 - x0, y1 - y0) / metre < STANDING_M_S * data.frameSeconds;
      const back = [x - length * Math.sin(angle), y + length * Math.cos(angle)];
      stroke(pen, [x, y, ...back], stands ? STANDING : MOVING, Math.max(2.2 * metre, 4.5 / zoom));
      standing += stands;
    }
    return standing;
  }

  const roads = drawRoads(), pens = canvases.map(prepare);
  const minutes = (seconds) => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
  let frame = 0, request = null;

  function show(wanted) {
    slider.value = frame = wanted;
    clock.textContent = `${minutes(frame * data.frameSeconds)} of ${minutes(last * data.frameSeconds)}`;
    data.runs.forEach((run, index) => {
      const pen = pens[index];
      pen.drawImage(roads, 0, 0, roads.width / zoom, roads.height / zoom);
      data.heads.forEach((head, n) => {
        stroke(pen, head, data.colours[run.lights[n][Math.floor(frame)]], Math.max(2.5 * metre, 7 / zoom));
      });
      counts[index].textContent = `${drawTravellers(pen, run.tracks, frame)} standing`;
      drawScale(pen);
    });
  }

  function pause() {
    cancelAnimationFrame(request);
    request = null;
    button.textContent = "Play";
  }

  function play() {
    const from = frame < last ? frame : 0, began = performance.now();
    const advance = () => {
      const seconds = ((performance.now() - began) / 1000) * SPEED;
      show(Math.min(from + seconds / data.frameSeconds, last));
      if (frame < last) request = requestAnimationFrame(advance);
      else pause();
    };
    button.textContent = "Pause";
    advance();
  }

  button.addEventListener("click", () => (request === null ? play() : pause()));
  slider.addEventListener("input", () => {
    pause();
    show(Number(slider.value));
  });
  show(0);
})();
