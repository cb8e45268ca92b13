// The four kinds of chart. Each turns its figure's data into an ECharts option.
"use strict";

const view = { logEvaluations: true, bands: true };

/** The evaluations at which a curve is sampled: the common grid, cut at the curve's own end. */
function evaluationsOf(values, end) {
  return values.map((_, i) => Math.min(study.grid[i], end));
}

function band(entry, xs, place, opacity) {
  const edge = (exponents) =>
    xs.flatMap((x, i) => (entry.upper[i] === null ? [] : [[x, place(exponents[i])]]));
  const outline = [...edge(entry.upper), ...edge(entry.lower).reverse()];
  return {
    type: "custom",
    silent: true,
    tooltip: { show: false },
    data: outline.slice(0, 1),
    renderItem: (_, api) => ({
      type: "polygon",
      shape: { points: outline.map((point) => api.coord(point)) },
      style: { fill: algorithms[entry.algorithm].color, opacity },
    }),
  };
}

function convergence(problem) {
  const last = (entry) => entry.median.at(-1) ?? Number.MAX_VALUE;
  const traced = problem.samples.filter((entry) => entry.median.length > 0);
  if (traced.length === 0 && problem.samples.length > 0) {
    return emptyChart("These imported runs have no curves");
  }
  const entries = shownOf(traced).sort((a, b) => last(a) - last(b));
  if (!entries.some((entry) => entry.median.some((exponent) => exponent !== null))) {
    return emptyChart("No algorithm shown has a feasible, finite median");
  }
  const scale = errorScale(
    problem.gap,
    entries.flatMap((entry) => [...entry.median, ...entry.lower, ...entry.upper]),
    8,
  );
  const toX = view.logEvaluations ? Math.log10 : (evaluations) => evaluations;
  const end = Math.max(2, ...entries.map((entry) => entry.end));
  const lines = entries.map((entry, position) => {
    const points = evaluationsOf(entry.median, entry.end).map((evaluations, i) => {
      const median = entry.median[i];
      return [toX(evaluations), scale.place(median), evaluations, errorText(median)];
    });
    return line(entry, points, position, entries.length);
  });
  const opacity = entries.length > 6 ? 0.08 : 0.14;
  const bands = entries
    .filter((entry) => view.bands && entry.upper.length > 0)
    .map((entry) =>
      band(entry, evaluationsOf(entry.median, entry.end).map(toX), scale.place, opacity),
    );
  return {
    ...legendAndGrid(entries),
    tooltip: lineTooltip(1),
    xAxis: view.logEvaluations
      ? logAxis("Evaluations", 0, Math.log10(end))
      : axis("Evaluations", { max: end, splitNumber: 4, axisLabel: { hideOverlap: true } }),
    yAxis: { ...scale.axis, nameGap: 46 },
    series: [...lines, ...bands, { type: "line", markArea: scale.strip("yAxis") }],
  };
}

function boxShapes(entry, row, place, api) {
  const color = algorithms[entry.algorithm].color;
  const x = (value) => api.coord([place(value), row])[0];
  const [least, lower, median, upper, most] = entry.box.map(x);
  const y = api.coord([place(entry.box[0]), row])[1];
  const half = Math.min(9, api.size([0, 1])[1] * 0.33);
  const stroke = (x1, y1, x2, y2, lineWidth) => ({
    type: "line",
    shape: { x1, y1, x2, y2 },
    style: { stroke: color, lineWidth },
  });
  return [
    stroke(least, y, lower, y, 1),
    stroke(upper, y, most, y, 1),
    stroke(least, y - half / 2, least, y + half / 2, 1),
    stroke(most, y - half / 2, most, y + half / 2, 1),
    {
      type: "rect",
      shape: { x: lower, y: y - half, width: upper - lower, height: 2 * half },
      style: { fill: color, fillOpacity: 0.22, stroke: color, lineWidth: 1 },
    },
    stroke(median, y - half - 1, median, y + half + 1, 2.5),
    ...entry.points.map((value, i) => ({
      type: "circle",
      shape: { cx: x(value), cy: y + half * 1.3 * (((i * 0.618) % 1) - 0.5), r: 1.6 },
      style: { fill: color, opacity: 0.75 },
    })),
  ];
}

function boxes(problem) {
  const entries = shownOf(problem.samples);
  const values = entries.flatMap((entry) => entry.box);
  if (values.length === 0) {
    return emptyChart("No algorithm shown has a feasible, finite run");
  }
  const scale = problem.errors
    ? errorScale(problem.measure, values, 6)
    : linearScale(problem.measure, (value) => value);
  const labels = entries.map(
    ({ algorithm, usable, runs }) =>
      shortLabel(algorithms[algorithm].label) + (usable < runs ? ` (${usable} of ${runs})` : ""),
  );
  const text = problem.errors ? errorText : plain;
  const names = ["Lowest", "Lower quartile", "Median", "Upper quartile", "Highest"];
  return {
    grid: { left: widest(labels) + 20, right: 28, top: 44, bottom: 48 },
    xAxis: scale.axis,
    yAxis: {
      type: "category",
      inverse: true,
      data: labels,
      axisLabel: { color: INK, interval: 0, margin: 12 },
      axisLine: { show: false },
      axisTick: { show: false },
    },
    tooltip: {
      confine: true,
      formatter: ({ value }) => {
        const { algorithm, box } = entries[value[0]];
        return tooltipOf(
          algorithms[algorithm].label,
          box.map((v, i) => [names[i], text(v)]),
        );
      },
    },
    series: [
      {
        type: "custom",
        encode: { y: 0, x: [1, 2] },
        markArea: scale.strip("xAxis"),
        z: 3,
        data: entries.flatMap(({ box }, row) =>
          box.length > 0 ? [[row, scale.place(box[0]), scale.place(box[4])]] : [],
        ),
        renderItem: (_, api) => ({
          type: "group",
          children: boxShapes(entries[api.value(0)], api.value(0), scale.place, api),
        }),
      },
    ],
  };
}

function targets(group) {
  const entries = shownOf(group.curves).sort((a, b) => b.shares.at(-1) - a.shares.at(-1));
  const toX = (evaluations) => Math.log10(evaluations / group.dimension);
  const start = toX(group.end) > 1 ? 0 : Math.floor(toX(1));
  return {
    ...legendAndGrid(entries),
    tooltip: lineTooltip(-1),
    xAxis: logAxis("Evaluations / dimension", start, Math.max(start + 1, toX(group.end))),
    yAxis: axis("Share of targets reached", { min: 0, max: 1, nameGap: 40 }),
    series: entries.map((entry, position) => {
      const points = evaluationsOf(entry.shares, entry.end)
        .map((spent, i) => [toX(spent), entry.shares[i], spent, entry.shares[i].toFixed(3)])
        .filter((point) => point[0] >= start);
      return line(entry, points, position, entries.length);
    }),
  };
}

/** Demšar's diagram. It shows every algorithm, as ranks depend on the whole field. */
function ranks(ranking, width) {
  const count = ranking.ranks.length;
  const caption = (i) =>
    `${shortLabel(algorithms[ranking.order[i]].label)}  ${ranking.ranks[i].toFixed(2)}`;
  const captions = ranking.ranks.map((_, i) => caption(i));
  const half = Math.ceil(count / 2);
  const start = widest(captions.slice(0, half)) + 26;
  const end = width - widest(captions.slice(half)) - 26;
  const x = (rank) => start + ((rank - 1) / (count - 1)) * (end - start);
  const path = (points, stroke, lineWidth, z = 0) => ({
    type: "polyline",
    z,
    shape: { points },
    style: { stroke, lineWidth, lineCap: "round" },
  });
  const text = (content, left, y, align) => ({
    type: "text",
    x: left,
    y,
    style: { text: content, align, verticalAlign: "middle", fill: INK, font: `12px ${FONT}` },
  });
  const top = 104;
  const reach = x(Math.min(count, 1 + ranking.criticalDifference));
  const beyond = ranking.criticalDifference > count - 1 ? ", longer than the axis" : "";
  const shapes = [
    text(`Critical difference ${ranking.criticalDifference.toFixed(2)}${beyond}`, x(1), 48, "left"),
    path(
      [
        [x(1), 58],
        [x(1), 66],
        [x(1), 62],
        [reach, 62],
        [reach, 58],
        [reach, 66],
      ],
      INK,
      1.2,
    ),
    path(
      [
        [x(1), top],
        [x(count), top],
      ],
      INK,
      1,
    ),
  ];
  for (let rank = 1; rank <= count; rank += Math.ceil(count / 14)) {
    shapes.push(
      path(
        [
          [x(rank), top - 6],
          [x(rank), top],
        ],
        INK,
        1,
      ),
    );
    shapes.push(text(String(rank), x(rank), top - 15, "center"));
  }
  ranking.groups.forEach(([first, last], level) => {
    const y = top + 14 + 9 * level;
    const ends = [
      [x(ranking.ranks[first]) - 3, y],
      [x(ranking.ranks[last]) + 3, y],
    ];
    shapes.push(path(ends, INK, 3.5, 1));
  });
  const firstRow = top + 28 + 9 * ranking.groups.length;
  const row = Math.max(22, Math.min(40, (350 - firstRow) / half));
  ranking.ranks.forEach((rank, i) => {
    const left = i < half;
    const y = firstRow + row * (left ? i : count - 1 - i);
    const edge = left ? start - 12 : end + 12;
    shapes.push(
      path(
        [
          [x(rank), top],
          [x(rank), y],
          [edge, y],
        ],
        algorithms[ranking.order[i]].color,
        1.7,
      ),
    );
    shapes.push(text(caption(i), edge + (left ? -6 : 6), y, left ? "right" : "left"));
  });
  return {
    graphic: shapes.map((shape) => ({ ...shape, silent: true })),
    pixels: firstRow + row * half,
  };
}

const CHARTS = { convergence, boxes, targets, ranks };
