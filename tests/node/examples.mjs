// The page's examples, and what a panel shows of a place, with no page.
import { build } from 'esbuild';
import { toSvg } from '../../build/node/figures.js';
import { PARTS, printed, unstopped } from '../../build/node/panels.js';
import { showPlace } from '../../build/node/publish.js';
import { root } from './programs.mjs';

const contents = `export * from './web/examples/index.ts';
  export * from './web/examples/first-sights.ts';
  export * from './web/ui/example.ts';`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: root },
  bundle: true,
  format: 'esm',
  write: false,
});
export const gallery = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);
export const examples = [...new Set([...gallery.examples, ...Object.values(gallery.firstSights)])];

/** The keys that choose each panel and each exercise of a view. */
export function partsOf(view) {
  const { panels, tasks = {} } = PARTS[view];
  return [
    ...Object.keys(panels).map((panel) => ({ panel, exercise: undefined })),
    ...Object.keys(tasks).map((exercise) => ({ exercise })),
  ];
}

export const shown = (place) => showPlace(place, unstopped());

export const svgOf = (picture) => toSvg(printed(picture));
