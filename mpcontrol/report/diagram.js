// Draws the timing diagram. Names come from users' files, so they are only ever set as text.
const data = JSON.parse(document.getElementById("timing-data").textContent);
const choice = document.getElementById("signal");
const COLOURS = { G: "#15803d", g: "#86d19b", O: "#86d19b", o: "#86d19b", s: "#c4b5fd", y: "#f5b800", Y: "#f5b800" };
const RED = "#f6dada", LEFT = 190, WIDTH = 800, ROW = 13;

function add(parent, tag, attributes, text) {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

function draw() {
  const signal = data.signals.find((candidate) => candidate.id === choice.value);
  const svg = document.getElementById("timing");
  const x = (time) => LEFT + (WIDTH * (time - data.start)) / (data.stop - data.start);
  svg.replaceChildren();
  let y = 0;
  signal.logs.forEach((log, index) => {
    add(svg, "text", { x: LEFT, y: (y += 18), class: "name" }, data.controllers[index]);
    y += 6;
    for (const [name, links] of signal.rows) {
      const short = name.length > 30 ? "…" + name.slice(-29) : name;
      add(add(svg, "text", { x: LEFT - 6, y: y + 10, "text-anchor": "end" }, short), "title", {}, name);
      let shown = null;
      for (const [time, state] of log) {
        const best = [..."GgOosyY"].find((colour) => links.some((link) => state[link] === colour));
        const fill = COLOURS[best] ?? RED;
        if (fill !== shown) add(svg, "rect", { x: x(time), y, width: x(data.stop) - x(time), height: ROW - 2, fill });
        shown = fill;
      }
      y += ROW;
    }
    for (let time = data.start; time < data.stop; time += 30) {
      add(svg, "line", { x1: x(time), x2: x(time), y1: y - 2, y2: y + 3, stroke: "#6b7280" });
      add(svg, "text", { x: x(time), y: y + 14, "text-anchor": "middle" }, `${time} s`);
    }
    y += 22;
  });
  svg.setAttribute("viewBox", `0 0 ${LEFT + WIDTH + 10} ${y}`);
}

choice.addEventListener("change", draw);
draw();
