
// Draws the charts from the sheets that the page holds.
const COLOURS = ['#1f77b4', '#ff7f0e', '#2ca02c', '#d62728', '#9467bd', '#8c564b', '#e377c2', '#17becf', '#bcbd22', '#393b79', '#e7ba52', '#637939', '#ad494a', '#6b6ecf'];
const MARKS = ['circle', 'rect', 'triangle', 'rectRot'];
const PAPER_BITS = 4096;

function sheet(name) {
  const [header, ...rows] = document.getElementById(name).textContent.trim().split('\n').map(line => line.split(','));
  return rows.map(cells => Object.fromEntries(cells.map((cell, i) => [header[i], cell === '' || isNaN(cell) ? cell : +cell])));
}

const distinct = (rows, column) => [...new Set(rows.map(row => row[column]))];
const style = i => ({ borderColor: COLOURS[i], backgroundColor: COLOURS[i], pointStyle: MARKS[i % 4], pointRadius: 4, borderWidth: 2 });
const guide = (label, data) => ({ label, data, showLine: true, borderColor: '#888', backgroundColor: '#888', borderWidth: 1, pointRadius: 0, pointStyle: 'line' });
const ideal = () => guide('ideal', [{ x: 64, y: 1 }, { x: PAPER_BITS, y: 64 }]);

function logarithmic(text, base, range = {}) {
  const powers = Array.from({ length: 16 }, (_, i) => base ** (i - 3));
  const afterBuildTicks = scale => { scale.ticks = powers.filter(p => p >= scale.min && p <= scale.max).map(value => ({ value })); };
  return { type: 'logarithmic', title: { display: !!text, text }, afterBuildTicks, ticks: { callback: String, maxRotation: 0 }, ...range };
}

// Draws a bar from each point's low to its high.
const spread = {
  id: 'spread',
  afterDatasetsDraw({ ctx, data, scales }) {
    for (const series of data.datasets) {
      for (const point of series.data.filter(each => each?.low)) {
        const x = scales.x.getPixelForValue(point.x), [low, high] = [point.low, point.high].map(y => scales.y.getPixelForValue(y));
        ctx.strokeStyle = series.borderColor;
        ctx.lineWidth = 1.5;
        ctx.stroke(new Path2D(`M${x - 5} ${low}h10M${x} ${low}V${high}M${x - 5} ${high}h10`));
      }
    }
  },
};

function draw(figure, { type = 'scatter', title, labels, datasets, x, y, legend = true }) {
  const box = figure.insertBefore(document.createElement('div'), figure.querySelector('figcaption'));
  const canvas = Object.assign(box.appendChild(document.createElement('canvas')), { role: 'img', ariaLabel: title });
  const plugins = { legend: { display: legend, position: 'bottom', labels: { usePointStyle: true } }, title: { display: true, text: title, padding: 2 } };
  new Chart(canvas, { type, data: { labels, datasets }, plugins: [spread], options: { animation: false, maintainAspectRatio: false, scales: { x, y }, plugins } });
  figure.dataset.series = datasets.length;
}

function drawSpeedUps(figure, level) {
  figure.querySelectorAll('div').forEach(box => box.remove());
  const rows = sheet('speed-ups.csv').filter(row => row.level === level), scenarios = distinct(rows, 'scenario');
  for (const title of distinct(rows, 'algorithm')) {
    const points = scenario => rows.filter(row => row.algorithm === title && row.scenario === scenario)
      .map(({ bits, speed_up, low, high }) => ({ x: bits, y: speed_up, ...(scenario === 'measured' || bits === PAPER_BITS) && { low, high } }));
    const measured = points('measured');
    const projected = (label, i) => ({ label, data: [{ ...measured.at(-1), low: 0 }, ...points(label)], showLine: true, borderDash: [5, 4], ...style(i), pointRadius: 0 });
    draw(figure, {
      title,
      legend: false,
      datasets: [{ label: 'measured', data: measured, ...style(0), pointRadius: 2.5 }, projected('today', 1), projected(scenarios.at(-1), 2), ideal()],
      x: logarithmic('', 4, { min: 54, max: 5200 }),
      y: logarithmic('', 4, { min: 0.4, max: 160 }),
    });
  }
}

function drawCounts(figure) {
  const rows = sheet('counts.csv');
  const series = (label, i) => {
    const own = rows.filter(row => row.algorithm === label);
    return { label, data: own.map(row => ({ x: 64 * row.blocks, y: own[0].instructions / row.instructions })), showLine: true, ...style(i) };
  };
  draw(figure, {
    title: 'Speed-up by instruction counts',
    datasets: [ideal(), ...distinct(rows, 'algorithm').map(series)],
    x: logarithmic('Word width, bits', 2, { min: 64, max: PAPER_BITS }),
    y: logarithmic('Speed-up over 64 bits', 2, { max: 70 }),
  });
}

function drawCosts(figure) {
  const rows = sheet('timings.csv').filter(row => row.form === 'throughput');
  const series = (bits, i) => ({ label: `${bits} bits`, data: rows.filter(row => row.bits === bits).map(row => row.vectorised === 'true' ? row.least_ns : null), ...style(i) });
  draw(figure, {
    type: 'bar',
    title: 'Throughput of single instructions',
    labels: distinct(rows, 'subject').map(name => name.replace('content access in', 'gather,')),
    datasets: distinct(rows, 'bits').map(series),
    y: logarithmic('Nanoseconds', 10),
  });
}

function drawValidation(figure) {
  const rows = sheet('validation.csv'), times = rows.map(row => row.measured / 1000);
  const series = (bits, i) => ({ label: `${bits} bits`, data: rows.filter(row => row.bits === bits).map(row => ({ x: row.measured / 1000, y: row.predicted / 1000 })), ...style(i) });
  draw(figure, {
    title: 'Predicted against measured',
    datasets: [guide('no error', [Math.min(...times), Math.max(...times)].map(t => ({ x: t, y: t }))), ...distinct(rows, 'bits').map(series)],
    x: logarithmic('Measured, µs', 10),
    y: logarithmic('Predicted, µs', 10),
  });
}

drawCounts(document.getElementById('counted'));
const level = document.getElementById('level');
if (level) {
  level.onchange = () => drawSpeedUps(document.getElementById('speed-up'), level.value);
  level.onchange();
  drawCosts(document.getElementById('costs'));
  drawValidation(document.getElementById('model'));
}
