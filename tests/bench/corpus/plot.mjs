import { writeFileSync } from 'node:fs';
import { comparable, KINDS, target } from './summary.mjs';

const MARKERS = ['circle', 'square', 'triangle', 'diamond'];
const [LEAST, MOST] = [0.001, 100];

/** Our time against the best peer's, a point for each file, as SVG. */
export async function writePlot(bench, rows, path) {
  const { layoutChart, toSvg } = await bench.figures();
  const clamped = ({ seconds }) => Math.min(Math.max(seconds, LEAST), MOST);
  const xs = Array.from({ length: 51 }, (_, i) => LEAST * (MOST / LEAST) ** (i / 50));
  const guide = (label, dash, y) => {
    return {
      kind: 'line',
      guide: true,
      color: 'series-5',
      dash,
      label,
      points: xs.map((x) => [x, y(x)]),
    };
  };
  // A line of one point is a marker, and only the first of a kind enters the legend.
  const points = Object.entries(KINDS).flatMap(([kind, isOfKind], k) =>
    comparable(rows)
      .filter(isOfKind)
      .map(({ wasm, best }, i) => ({
        kind: 'line',
        color: `series-${k + 1}`,
        marker: MARKERS[k],
        label: i === 0 ? kind : undefined,
        points: [[clamped(best), clamped(wasm)]],
      })),
  );
  const axis = (label) => ({ label, log: 10, min: LEAST, max: MOST });
  const scene = layoutChart({
    title:
      'The time of each file, against that of the best peer. Below the diagonal we are faster.',
    height: 380,
    x: axis('best native peer, seconds'),
    y: axis('Perebor in WebAssembly, seconds'),
    series: [
      guide('equal', undefined, (x) => x),
      guide('3 × best + 1 s', 'dashed', target),
      ...points,
    ],
  });
  writeFileSync(path, toSvg(scene));
}
