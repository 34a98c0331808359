// Draws the timing diagram. Names come from users' files, so they are only ever set as text.
(() => {
  if (!document.getElementById("timing-data")) return;
  const data = JSON.parse(document.getElementById("timing-data").textContent);
  const choice = document.getElementById("signal");
  const COLOURS = { G: "#15803d", g: "#86d19b", O: "#86d19b", o: "#86d19b", s: "#c4b5fd", y: "#f5b800", Y: "#f5b800" };
  const RED = "#f6dada", ROW = 14, LETTER = 6, NARROW = 600;

  function add(parent, tag, attributes, text) {
    const element = document.createElementNS(parent.namespaceURI, tag);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    if (text !== undefined) element.textContent = text;
    return parent.appendChild(element);
  }

  function draw() {
    const signal = data.signals.find((candidate) => candidate.id === choice.value);
    const svg = document.getElementById("timing");
    // One unit is one pixel, so that the text keeps its size. A phone gets the names without streets.
    const whole = Math.max(svg.getBoundingClientRect().width, 300), most = whole < NARROW ? 18 : 36;
    const label = (name) => {
      const text = whole < NARROW ? name.split(",")[0] : name;
      return text.length > most ? text.slice(0, most - 1) + "…" : text;
    };
    const left = 10 + LETTER * Math.max(...signal.rows.map(([name]) => label(name).length));
    const width = whole - left - 16;
    const tick = [30, 60, 120].find((seconds) => (width * seconds) / (data.stop - data.start) >= 44) ?? 150;
    const x = (time) => left + (width * (time - data.start)) / (data.stop - data.start);
    svg.replaceChildren();
    let y = 0;
    signal.logs.forEach((log, index) => {
      add(svg, "text", { x: 0, y: (y += 18), class: "name" }, data.controllers[index]);
      y += 6;
      for (const [name, links] of signal.rows) {
        add(add(svg, "text", { x: left - 6, y: y + 10, "text-anchor": "end" }, label(name)), "title", {}, name);
        let shown = null;
        for (const [time, state] of log) {
          const best = [..."GgOosyY"].find((colour) => links.some((link) => state[link] === colour));
          const fill = COLOURS[best] ?? RED;
          if (fill !== shown) add(svg, "rect", { x: x(time), y, width: x(data.stop) - x(time), height: ROW - 2, fill });
          shown = fill;
        }
        y += ROW;
      }
      for (let time = data.start; time < data.stop; time += tick) {
        add(svg, "line", { x1: x(time), x2: x(time), y1: y - 2, y2: y + 3, stroke: "#6b7280" });
        add(svg, "text", { x: x(time), y: y + 14, "text-anchor": "middle" }, `${time} s`);
      }
      y += 22;
    });
    svg.setAttribute("viewBox", `0 0 ${whole} ${y}`);
  }

  choice.addEventListener("change", draw);
  window.addEventListener("resize", draw);
  draw();
})();
