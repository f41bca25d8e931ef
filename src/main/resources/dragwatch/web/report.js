// Sorting, filtering, a range of dates, and pointing at a flight. Every figure is already in the page.
"use strict";

const DAY_MS = 86400000;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const isoOf = (day) => new Date(Math.floor(day) * DAY_MS).toISOString().slice(0, 10);
const dayOf = (iso) => Date.parse(iso) / DAY_MS;

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function svgElement(name, attributes, text = "") {
  const made = document.createElementNS(document.querySelector("svg").namespaceURI, name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  made.textContent = text;
  return made;
}

// A cell with no figure sorts last, whichever way.
function sortBy(table, header) {
  const numeric = header.classList.contains("r");
  const previous = header.getAttribute("aria-sort");
  const ascending = previous ? previous === "descending" : !numeric;
  all("th", table).forEach((each) => each.removeAttribute("aria-sort"));
  header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const collator = new Intl.Collator("en", { numeric: true });
  const compare = (a, b) => (numeric ? a - b : collator.compare(a, b)) * (ascending ? 1 : -1);
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const text = row.cells[header.cellIndex].textContent.trim();
    return { row, key: numeric ? parseFloat(text.replaceAll(",", "")) : text };
  });
  keyed.sort((a, b) => Number.isNaN(a.key) - Number.isNaN(b.key) || compare(a.key, b.key) || 0);
  table.tBodies[0].append(...keyed.map((each) => each.row));
}

function makeSortable(table) {
  const rows = [...table.tBodies[0].rows];
  if (rows.length < 4) return;
  for (const header of all("th", table).filter((each) => !each.firstElementChild)) {
    header.replaceChildren(element("button", { type: "button", onclick: () => sortBy(table, header) }, header.textContent));
  }
  const count = element("output", { className: "note muted" });
  const input = element("input", { type: "search" });
  input.oninput = () => {
    const words = input.value.toLowerCase().split(/\s+/);
    rows.forEach((row) => (row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word))));
    count.value = input.value ? `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows` : "";
  };
  table.parentElement.before(element("label", { className: "filter" }, "Filter", input, count));
}

// Hides each label that would lie on an earlier one.
function spaceLabels() {
  const groups = all(".ticks, .captions").map((group) => [...group.children].map((label) => [label, label.getBoundingClientRect()]));
  for (const labels of groups) {
    const taken = [];
    for (const [label, box] of labels) {
      const crowded = taken.some((other) => box.left < other.right + 4 && box.right > other.left - 4);
      label.classList.toggle("crowded", crowded);
      if (!crowded) taken.push(box);
    }
  }
}

// A chart of dates. Places across it are shares of its whole width, from 0 to 1.
class DatedChart {
  constructor(figure) {
    this.figure = figure;
    this.plot = figure.querySelector(".plot");
    this.side = figure.querySelector(".data").viewBox.baseVal.width;
    [this.first, this.last] = figure.dataset.days.split(" ").map(Number);
    this.wholeTicks = all(".ticks text", figure);
    this.labels = all(".captions text, .crosses text", figure).map((label) => [label, parseFloat(label.getAttribute("x")) / 100]);
    [this.from, this.to] = [0, 1];
    if (figure.dataset.targets) this.allowPointing();
  }

  // Where a place lies in the frame, with the dates that are shown.
  shown(place) {
    return (place - this.from) / (this.to - this.from);
  }

  // Without days, it shows all of them.
  show(firstDay, endDay) {
    const whole = firstDay === undefined;
    [this.from, this.to] = whole ? [0, 1] : [firstDay, endDay].map((day) => (day - this.first) / (this.last - this.first));
    this.figure.querySelector(".data").setAttribute("viewBox", `${this.from * this.side} 0 ${(this.to - this.from) * this.side} ${this.side}`);
    for (const [label, place] of this.labels) {
      label.setAttribute("x", `${100 * this.shown(place)}%`);
      label.style.display = place < this.from || place > this.to ? "none" : "";
    }
    const ticks = whole ? this.wholeTicks : [];
    const step = Math.ceil((endDay - firstDay) / 6);
    for (let day = firstDay + Math.floor(step / 2); day < endDay; day += step) {
      ticks.push(svgElement("text", { x: `${(100 * (day - firstDay)) / (endDay - firstDay)}%`, y: "100%", dy: 16 }, isoOf(day)));
    }
    this.figure.querySelector(".ticks").replaceChildren(...ticks);
  }

  // The targets are in the order of the table's rows, the latest first.
  allowPointing() {
    const rows = all("#details tbody tr");
    this.targets = this.figure.dataset.targets.split(" ").flatMap((pair, i) => {
      const [x, y] = pair.split(",").map((number) => number / this.side);
      return Number.isNaN(x) ? [] : [{ x, y, row: rows[i] }];
    });
    this.pointer = svgElement("circle", { class: "pointer", r: 6, display: "none" });
    this.readout = element("div", { className: "readout", role: "status" });
    this.plot.append(this.pointer);
    this.figure.append(this.readout);
    this.figure.tabIndex = 0;
    this.figure.setAttribute("aria-description", "The left and right arrow keys go from flight to flight.");
    this.plot.onpointermove = this.plot.onclick = (event) => this.point(this.nearest(event));
    this.plot.onmouseleave = this.figure.onblur = () => this.point(undefined);
    this.figure.onkeydown = (event) => {
      const targets = this.visible();
      const at = targets.indexOf(this.pointed);
      const next = { ArrowLeft: Math.min(at + 1, targets.length - 1), ArrowRight: Math.max(at - 1, 0), Home: targets.length - 1, End: 0, Escape: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      this.point(targets[next]);
    };
  }

  visible() {
    return this.targets.filter((target) => target.x >= this.from && target.x <= this.to);
  }

  nearest(event) {
    const frame = this.figure.querySelector(".frame").getBoundingClientRect();
    const distance = (target) => Math.hypot(frame.left + frame.width * this.shown(target.x) - event.clientX, frame.top + frame.height * target.y - event.clientY);
    return this.visible().reduce((best, target) => (best && distance(best) <= distance(target) ? best : target), undefined);
  }

  point(target) {
    this.pointed = target;
    this.pointer.setAttribute("display", target ? "inline" : "none");
    const cells = target ? [...target.row.cells] : [];
    this.readout.replaceChildren(...cells.map((cell, i) => element("p", {}, element("span", { className: "muted" }, all("#details th")[i].textContent), " ", element("b", {}, cell.textContent))));
    if (!target) return;
    const across = this.shown(target.x);
    this.pointer.setAttribute("cx", `${100 * across}%`);
    this.pointer.setAttribute("cy", `${100 * target.y}%`);
    // Away from the flight, and under the chart where that is too narrow for both.
    Object.assign(this.readout.style, { top: this.figure.clientWidth < 700 ? "100%" : "2.5rem", left: across > 0.5 ? "3.5rem" : "", right: across > 0.5 ? "" : "1.5rem" });
  }
}

function allowRange(form) {
  const charts = all(".chart[data-days]").map((figure) => new DatedChart(figure));
  const { from, to } = form.elements;
  // An axis has a margin of 1 % at each end.
  const margin = (charts[0].last - charts[0].first) / 102;
  const [first, last] = [Math.round(charts[0].first + margin), Math.round(charts[0].last - margin) - 1];
  const choose = (firstDay, lastDay) => {
    const whole = !(firstDay <= lastDay) || (firstDay <= first && lastDay >= last);
    charts.forEach((chart) => (whole ? chart.show() : chart.show(firstDay, lastDay + 1)));
    for (const row of all("#details tbody tr")) {
      const day = dayOf(row.cells[0].textContent.slice(0, 10));
      row.hidden = !whole && (day < firstDay || day > lastDay);
    }
    spaceLabels();
  };
  const fill = (firstDay, lastDay) => {
    [from.value, to.value] = [isoOf(Math.max(first, firstDay)), isoOf(Math.min(last, lastDay))];
    form.onchange();
  };
  form.onchange = () => choose(Math.max(first, dayOf(from.value)), Math.min(last, dayOf(to.value)));
  all("button", form).forEach((button) => (button.onclick = () => fill(last + 1 - button.value, last)));
  form.hidden = false;
  const month = /^#(\d{4})-(\d\d)$/.exec(location.hash);
  fill(...(month ? [Date.UTC(month[1], month[2] - 1) / DAY_MS, Date.UTC(month[1], month[2]) / DAY_MS - 1] : [first, last]));
  if (month) form.scrollIntoView();
}

// A tail's page moves every night, so index.html#XA-001 is the address to keep.
const wanted = all(".grid a").find((link) => `#${encodeURIComponent(link.textContent)}` === location.hash);
if (wanted) location.replace(wanted.href);

document.documentElement.classList.add("scripted");
all(".sortable").forEach(makeSortable);
all("#range").forEach(allowRange);
spaceLabels();
addEventListener("resize", spaceLabels);
