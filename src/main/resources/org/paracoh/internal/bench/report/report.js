"use strict";
// Lays out the report. Names only ever reach the page as textContent.

const data = JSON.parse(document.getElementById("data").textContent);
const runs = data.rows.map(({ run, ...rest }) => ({
  ...run, ...run.configuration, ...run.answer, ...run.usage, ...rest,
  name: `${run.domain}/${run.instance}`,
}));

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const LINE_STYLES = [
  { dash: [], marker: "solid" },
  { dash: [8, 4], marker: "dashed" },
  { dash: [2, 3], marker: "dotted" },
  { dash: [10, 3, 2, 3], marker: "inset" },
];
const SHORTEST_SECONDS = 0.001;

const byId = (id) => document.getElementById(id);
const distinct = (values) => [...new Set(values)];
const colour = (index) => COLOURS[index % COLOURS.length];
const lineStyle = (index) => LINE_STYLES[Math.floor(index / COLOURS.length) % LINE_STYLES.length];
const seconds = (value) => `${value.toFixed(2)} s`;
const whole = (value) => Math.round(value).toLocaleString("en-US");
const instancesIn = (some) => distinct(some.map((run) => run.name)).length;

function groups(values, key) {
  const found = new Map();
  for (const value of values) {
    if (!found.has(key(value))) found.set(key(value), []);
    found.get(key(value)).push(value);
  }
  return found;
}

const domains = distinct(runs.map((run) => run.domain));
const configurations = [...groups(runs, (run) => run.label)]
  .sort(([a], [b]) => a.localeCompare(b))
  .map(([label, own]) => {
    const { semantics, algorithm, solver } = own[0];
    return { label, semantics, algorithm, solver, runs: own };
  });

/** A cell is a text, or an object of the cell's properties. */
function addTable(section, heads, rows, className = "") {
  const frame = document.createElement("div");
  frame.className = `scroll ${className}`;
  const table = frame.appendChild(document.createElement("table"));
  for (const [part, tag, lines] of [[table.createTHead(), "th", heads], [table.createTBody(), "td", rows]]) {
    for (const cells of lines) {
      const row = part.insertRow();
      for (const cell of cells) {
        const properties = typeof cell === "object" ? cell : { textContent: cell };
        row.append(Object.assign(document.createElement(tag), properties));
      }
    }
  }
  byId(section).hidden = false;
  byId(section).append(frame);
  return table;
}

const domainHeads = () => ["domain", "#"].map((textContent) => ({ textContent, rowSpan: 2 }));

function showSolved() {
  const bySemantics = groups(configurations, (each) => each.semantics);
  const columns = [...bySemantics.values()].flat();
  const row = (title, belongs) => {
    const count = (each) => each.runs.filter((run) => belongs(run) && run.solved).length;
    const cell = (each) => {
      if (!each.runs.some(belongs)) return "–";
      const best = Math.max(...bySemantics.get(each.semantics).map(count));
      const leads = each.semantics && best > 0 && count(each) === best;
      return { textContent: count(each), className: leads ? "best" : "" };
    };
    return [title, instancesIn(runs.filter(belongs)), ...columns.map(cell)];
  };
  const heads = [
    [...domainHeads(), ...[...bySemantics].map(([name, own]) => ({ textContent: name || "any", colSpan: own.length }))],
    columns.map((each) => `${each.algorithm} ${each.solver}`),
  ];
  const rows = domains.map((domain) => row(domain, (run) => run.domain === domain));
  const table = addTable("solved", heads, [...rows, row("total", () => true)], "figures");
  table.rows[table.rows.length - 1].className = "total";
}

function showEachRun() {
  const rows = [...groups(runs, (run) => run.name)].map(([name, own]) => [name, ...configurations.map((each) => {
    const run = own.find(({ label }) => label === each.label);
    return run ? { textContent: run.outcome, className: run.smallestGap ? "best" : "" } : "–";
  })]);
  addTable("each", [["instance", ...configurations.map((each) => each.label)]], rows, "figures");
}

/** For each semantics, the algorithms that agree on the rewritten size of every instance they share. */
function rewritings() {
  const found = [];
  for (const each of configurations) {
    const sized = each.runs.filter((run) => "rewrittenRules" in run.statistics);
    if (sized.length === 0) continue;
    const size = ({ statistics }) => `${statistics.rewrittenAtoms} ${statistics.rewrittenRules}`;
    const agrees = (other) => sized.every((run) => size(other.runs.get(run.name) ?? run) === size(run));
    let same = found.find((other) => other.semantics === each.semantics && agrees(other));
    if (!same) found.push(same = { semantics: each.semantics, algorithms: new Set(), runs: new Map() });
    same.algorithms.add(each.algorithm);
    sized.forEach((run) => same.runs.set(run.name, run));
  }
  return found;
}

function showSizes() {
  const rewritten = rewritings();
  const ground = new Map(rewritten.flatMap((each) => [...each.runs]));
  const columns = [
    { title: "ground program", runs: ground, keys: ["atoms", "rules"] },
    ...rewritten.map((each) => ({
      title: `${each.semantics}: ${[...each.algorithms].join(", ")}`,
      runs: each.runs,
      keys: ["rewrittenAtoms", "rewrittenRules"],
    })),
  ];
  const row = (domain) => {
    const within = (some) => [...some.values()].filter((run) => run.domain === domain);
    const all = within(ground).length;
    const average = (own, key) => {
      if (own.length === 0) return "–";
      const mean = own.reduce((sum, run) => sum + run.statistics[key], 0) / own.length;
      return whole(mean) + (own.length < all ? ` (of ${own.length})` : "");
    };
    return [domain, all, ...columns.flatMap((each) => each.keys.map((key) => average(within(each.runs), key)))];
  };
  const heads = [
    [...domainHeads(), ...columns.map((each) => ({ textContent: each.title, colSpan: 2 }))],
    columns.flatMap(() => ["atoms", "rules"]),
  ];
  addTable("sizes", heads, domains.map(row), "figures");
}

/** A logarithmic range of whole decades below, and a little air above the limit. */
function timeRange(times) {
  const least = times.reduce((a, b) => Math.min(a, b), data.timeLimit / 10);
  return [10 ** Math.floor(Math.log10(least)), data.timeLimit * 1.3];
}

const plotted = (run) => (run.solved ? Math.max(run.wallSeconds, SHORTEST_SECONDS) : data.timeLimit);

function showCactus() {
  const lines = configurations.map((each) =>
    each.runs.filter((run) => run.solved).map(plotted).sort((a, b) => a - b));
  const counts = Array.from({ length: Math.max(1, ...lines.map((line) => line.length)) }, (_, i) => i + 1);
  new uPlot({
    width: Math.min(byId("cactus").clientWidth, 1000),
    height: 420,
    scales: { x: { time: false, range: [0, counts.length + 1] }, y: { distr: 3, range: timeRange(lines.flat()) } },
    axes: [
      { label: "instances solved", incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000] },
      { label: "wall seconds", size: 60 },
    ],
    cursor: { drag: { x: false } },
    legend: { markers: { dash: (_, series) => lineStyle(series - 1).marker } },
    series: [{ label: "solved" }, ...configurations.map((each, i) => ({
      label: each.label,
      stroke: colour(i),
      width: 2,
      dash: lineStyle(i).dash,
      value: (_, value) => (value == null ? "" : seconds(value)),
    }))],
  }, [counts, ...lines.map((line) => counts.map((_, i) => line[i] ?? null))], byId("cactus"));
}

function drawDiagonalAndLimits(plot) {
  const least = plot.scales.x.min;
  const at = (x, y) => [plot.valToPos(x, "x", true), plot.valToPos(y, "y", true)];
  const limit = data.timeLimit;
  const { ctx } = plot;
  ctx.save();
  ctx.strokeStyle = "#777";
  ctx.lineWidth = 1;
  ctx.setLineDash([5, 4]);
  ctx.beginPath();
  for (const start of [at(least, least), at(least, limit), at(limit, least)]) {
    ctx.moveTo(...start);
    ctx.lineTo(...at(limit, limit));
  }
  ctx.stroke();
  ctx.restore();
}

function nameNearest(plot, points) {
  const { left, top } = plot.cursor;
  const near = points.filter((point) =>
    Math.hypot(plot.valToPos(point.x, "x") - left, plot.valToPos(point.y, "y") - top) < 8);
  if (left >= 0 && near.length > 0) {
    byId("pointed").textContent =
      near.map(({ across, up }) => `${across.name}: ${across.outcome} across, and ${up.outcome} up`).join("; ");
  }
}

let scatter;

function showScatter() {
  const [across, up] = ["across", "up"].map((id) => configurations[byId(id).selectedIndex]);
  const partners = new Map(up.runs.map((run) => [run.name, run]));
  const points = across.runs
    .filter((run) => partners.has(run.name))
    .map((run) => ({ across: run, up: partners.get(run.name), x: plotted(run), y: plotted(partners.get(run.name)) }))
    .sort((a, b) => a.x - b.x);
  const wins = (test) => points.filter(test).length;
  byId("verdict").textContent =
    `Of ${points.length} instances, ${across.label} is quicker on ${wins((p) => p.x < p.y)} (above the diagonal), ` +
    `and ${up.label} on ${wins((p) => p.y < p.x)}. Unsolved runs lie on the time limit.`;
  const scale = () => ({ time: false, distr: 3, range: timeRange(points.flatMap((point) => [point.x, point.y])) });
  const side = Math.min(byId("scatter").clientWidth, 620);
  scatter?.destroy();
  scatter = new uPlot({
    width: side,
    height: side,
    scales: { x: scale(), y: scale() },
    axes: [{ label: `${across.label}, wall seconds` }, { label: `${up.label}, wall seconds`, size: 60 }],
    legend: { live: false },
    cursor: { points: { show: false }, drag: { x: false } },
    hooks: { drawAxes: [drawDiagonalAndLimits], setCursor: [(plot) => nameNearest(plot, points)] },
    series: [{}, ...domains.map((domain, i) => ({
      label: domain,
      stroke: colour(i),
      paths: () => null,
      points: { show: true, size: 9, fill: i < COLOURS.length ? `${colour(i)}99` : "#fff" },
    }))],
  }, [
    points.map((point) => point.x),
    ...domains.map((domain) => points.map((point) => (point.across.domain === domain ? point.y : null))),
  ], byId("scatter"));
}

function offerScatter() {
  ["across", "up"].forEach((id, i) => {
    byId(id).append(...configurations.map((each) => new Option(each.label)));
    byId(id).selectedIndex = Math.max(0, configurations.length - 2 + i);
    byId(id).addEventListener("change", showScatter);
  });
  showScatter();
}

function listRuns(section, some, lastHead, last) {
  if (some.length > 0) {
    addTable(section, [["instance", "configuration", "status", "gap size", lastHead]],
      some.map((run) => [run.name, run.label, run.status, run.gapSize ?? "", last(run)]));
  }
}

function showSetup() {
  const hardware = ({ processor, cores, memoryBytes, system }) =>
    `${processor}, ${cores} cores, ${(memoryBytes / 2 ** 30).toFixed(1)} GiB, ${system}`;
  const versions = data.invocations.flatMap((each) => Object.entries(each.versions));
  addTable("setup", [], [
    ...Object.entries(data.settings).filter(([, value]) => value !== "unset"),
    ...distinct(versions.map((pair) => JSON.stringify(pair))).map((pair) => JSON.parse(pair)),
    ...distinct(runs.map((run) => hardware(run.machine))).map((text) => ["hardware", text]),
    ...data.invocations.map((each) => [each.started, each.command]),
  ]);
}

byId("overview").textContent =
  `${runs.length} runs on ${instancesIn(runs)} instances, with a limit of ${data.timeLimit} s each.` +
  (data.pending > 0 ? ` ${data.pending} more are not finished, so the counts below are incomplete.` : "");
listRuns("disagreements", runs.filter((run) => run.disagreement), "disagrees on", (run) => run.disagreement);
listRuns("unsolved", runs.filter((run) => !run.solved), "note", (run) => run.note);
showSetup();
if (runs.length > 0) {
  showSolved();
  addTable("summary", [data.summaryHeads], data.summary, "figures");
  showEachRun();
  showSizes();
  showCactus();
  offerScatter();
}
