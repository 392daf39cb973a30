// A try of PPSZ as a figure of one step, as frames for slides and as a LaTeX table.
import { inflected } from '../../numbers/index.ts';
import { PereborError } from '../../engine/index.ts';
import type { PpszTry, Survivors } from '../../types/index.ts';
import { plainText, spansOf, variable, widthOf, type Label, type Span } from '../scene/label.ts';
import { EXPORT_WIDTH, marksOf, type Mark, type Scene } from '../scene/scene.ts';
import { texFile, toTex } from '../formats/tex.ts';
import { clauseList } from './trace-clauses.ts';
import { lastStepOf, momentOf, sentenceOf, type Moment } from './trace-moment.ts';
import { strip } from './trace-strip.ts';

const SENTENCE = { size: 16, line: 23 };
const MARGIN = 6;
const MOST_FRAMES = 500;

/** The order, the bits and the clauses at one step. */
export function stepScene(moment: Moment, width: number, survivors?: Survivors, top = 0): Scene {
  const above = strip(moment, top + MARGIN, width, survivors);
  const ruleAt = above.bottom + MARGIN;
  const below = clauseList(moment, ruleAt + 10, width);
  const rule: Mark = {
    kind: 'path',
    points: [
      [0, ruleAt],
      [width, ruleAt],
    ],
    stroke: 'rule',
  };
  return {
    title: `PPSZ at step ${moment.step}. ${plainText(sentenceOf(moment))}`,
    width,
    height: below.bottom + MARGIN,
    shapes: [...above.shapes, rule, ...below.shapes],
  };
}

/** Breaks a label into lines at its spaces. */
function wrapped(label: Label, width: number): Label[] {
  const words: Span[][] = [[]];
  for (const span of spansOf(label)) {
    for (const text of span.text.split(/(?<= )/)) {
      words[words.length - 1].push({ ...span, text });
      if (text.endsWith(' ')) words.push([]);
    }
  }
  const lines: Span[][] = [[]];
  for (const word of words) {
    const line = lines[lines.length - 1];
    if (line.length > 0 && widthOf([line, word], SENTENCE.size) > width) lines.push(word);
    else line.push(...word);
  }
  return lines;
}

const linesOf = (run: PpszTry, step: number) =>
  wrapped(sentenceOf(momentOf(run, step)), EXPORT_WIDTH);

const indented = (mark: Mark): Mark =>
  mark.kind === 'path'
    ? { ...mark, points: mark.points.map(([x, y]) => [x + MARGIN, y]) }
    : { ...mark, x: mark.x + MARGIN };

/** A step under its sentence, for which `room` lines are kept. */
function captioned(run: PpszTry, step: number, room: number): Scene {
  const top = room * SENTENCE.line + 2 * MARGIN;
  const scene = stepScene(momentOf(run, step), EXPORT_WIDTH, undefined, top);
  const sentence = linesOf(run, step).map((label, at): Mark => {
    const y = MARGIN + (at + 0.5) * SENTENCE.line;
    return { kind: 'text', x: 0, y, label, size: SENTENCE.size, anchor: 'start' };
  });
  const shapes = [...sentence, ...marksOf(scene)].map(indented);
  return { ...scene, width: EXPORT_WIDTH + 2 * MARGIN, shapes };
}

/** Step 0 is the start, and the last step is the outcome. */
export const traceScene = (run: PpszTry, step = lastStepOf(run)): Scene =>
  captioned(run, step, linesOf(run, step).length);

/** A scene for each step, all of one size. */
export function traceFrames(run: PpszTry): Scene[] {
  if (run.steps.length > MOST_FRAMES) {
    const message = `This try has ${run.steps.length} steps, and slides are limited to ${MOST_FRAMES}.`;
    throw new PereborError('limit', message);
  }
  const steps = Array.from({ length: lastStepOf(run) + 1 }, (_, step) => step);
  const room = Math.max(...steps.map((step) => linesOf(run, step).length));
  return steps.map((step) => captioned(run, step, room));
}

/** A row for each step. A long table breaks across pages, and a short one can go in a float. */
export function traceTable(run: PpszTry): string {
  const long = run.steps.length > 35;
  const environment = long ? 'longtable' : 'tabular';
  let bits = 0;
  const rows = run.steps.map(({ name, value, forced, reason }, at) => {
    const clauses = `${inflected(reason.length, 'clause')} ${reason.join(', ')}`;
    const why = forced ? `forced & ${clauses}` : `guessed & bit ${++bits}`;
    return `${at + 1} & ${toTex(variable(name))} & ${Number(value)} & ${why} \\\\`;
  });
  const outcome = toTex(sentenceOf(momentOf(run, lastStepOf(run))));
  const lines = [
    '\\hline',
    `Step & Variable & Value & How & By ($\\tau = ${run.tau}$) \\\\`,
    long ? '\\hline\\endhead' : '\\hline',
    ...rows,
    '\\hline',
    `\\multicolumn{5}{p{8cm}}{\\raggedright ${outcome}} \\\\`,
    '\\hline',
  ];
  const body = [
    `\\begin{${environment}}{rlcll}`,
    ...lines.map((line) => `  ${line}`),
    `\\end{${environment}}`,
  ];
  const preamble = ['\\documentclass{article}\\usepackage{longtable}\\pagestyle{empty}'];
  return texFile(preamble, body.join('\n'), long ? 'longtable' : 'no further package');
}
