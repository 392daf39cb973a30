// A try of PPSZ as a figure of one step, as frames for slides and as a LaTeX table.
import { inflected } from '../../numbers/index.ts';
import { PereborError } from '../../engine/index.ts';
import type { PpszTry, Survivors } from '../../types/index.ts';
import { moved } from '../scene/extent.ts';
import { type Label, plainText, variable, wrapped } from '../scene/label.ts';
import { EXPORT_WIDTH, marksOf, type Mark, type Scene } from '../scene/scene.ts';
import { captionHeight, SLIDE, type Slide } from '../formats/slides.ts';
import { texFile, toTex } from '../formats/tex.ts';
import { derivations } from './derivation.ts';
import { clauseList } from './trace-clauses.ts';
import {
  derivationsAt,
  forcedSentence,
  lastStepOf,
  momentOf,
  sentenceOf,
  type Moment,
} from './trace-moment.ts';
import { strip } from './trace-strip.ts';

// Short of the edge, since a viewer's face may be wider than ours.
const SENTENCE = { size: 16, line: 23, width: 0.86 * EXPORT_WIDTH };
const MARGIN = 6;
const MOST_FRAMES = 500;
const ROOM_FOR_CLAUSES = 300;
const MEASURED_STEPS = 200;
const GUTTER = 20;

/** A slide has room for only the step's derivations, or else the clauses. */
function proofOrClauses(moment: Moment, top: number, width: number, limit: number) {
  const alone = derivations(moment.derivations, moment.run.names, 0, top);
  const fits = moment.derivations.length > 0 && alone.right <= width && alone.bottom <= limit;
  return fits ? alone : { ...clauseList(moment, top, width, limit), right: width };
}

/** The clauses, with the step's derivations beside or under them. */
function clausesAndProof(moment: Moment, top: number, width: number, limit: number) {
  const { run } = moment;
  const draw = (left: number, top: number) => derivations(moment.derivations, run.names, left, top);
  const none = moment.derivations.length === 0;
  // The same room at every step, so that the clauses stay where they are.
  const last = lastStepOf(run);
  const measured = [...Array(Math.min(last, MEASURED_STEPS)).keys(), moment.step, last];
  const room = derivations(
    measured.flatMap((step) => derivationsAt(run, step)),
    run.names,
  ).right;
  const beside = room > 0 && width - room - GUTTER >= ROOM_FOR_CLAUSES;
  const list = beside
    ? clauseList(moment, top, width - room - GUTTER, limit)
    : clauseList(moment, top, width, none ? limit : limit - draw(0, MARGIN).bottom);
  if (none) return { ...list, right: width };
  const drawn = beside ? draw(width - room, top) : draw(0, list.bottom + MARGIN);
  const bottom = Math.max(list.bottom, drawn.bottom);
  return { shapes: [...list.shapes, ...drawn.shapes], bottom, right: drawn.right };
}

/** The order, the bits and the clauses at one step, within `height` if the reasons allow. */
export function stepScene(
  moment: Moment,
  width: number,
  survivors?: Survivors,
  height = Infinity,
  title = `PPSZ at step ${moment.step}. ${plainText(sentenceOf(moment))}`,
  lowerPart = clausesAndProof,
): Scene {
  const above = strip(moment, MARGIN, width, survivors);
  const ruleAt = above.bottom + MARGIN;
  const below = lowerPart(moment, ruleAt + 10, width, height - MARGIN);
  const rule: Mark = {
    kind: 'path',
    points: [
      [0, ruleAt],
      [width, ruleAt],
    ],
    stroke: 'rule',
  };
  return {
    title,
    width: Math.max(width, Math.floor(below.right)),
    height: below.bottom + MARGIN,
    shapes: [...above.shapes, rule, ...below.shapes],
  };
}

/** A step under its sentence. Step 0 is the start, and the last step is the outcome. */
export function traceScene(run: PpszTry, step = lastStepOf(run)): Scene {
  const moment = momentOf(run, step);
  const lines = wrapped(sentenceOf(moment), SENTENCE.size, SENTENCE.width);
  const top = lines.length * SENTENCE.line + 2 * MARGIN;
  const scene = stepScene(moment, EXPORT_WIDTH);
  const sentence = lines.map((label, at): Mark => {
    const y = MARGIN + (at + 0.5) * SENTENCE.line;
    return { kind: 'text', x: MARGIN, y, label, size: SENTENCE.size, anchor: 'start' };
  });
  const shapes = [...sentence, ...marksOf(scene).map((mark) => moved(mark, MARGIN, top))];
  return { ...scene, width: scene.width + 2 * MARGIN, height: top + scene.height, shapes };
}

/** A slide has no room for both derivations of a conflict, so each gets one before the outcome's. */
function sidesOf(outcome: Moment): { moment: Moment; caption: Label }[] {
  return outcome.derivations.map((derivation) => {
    const { proof, side } = derivation;
    const reason = proof.flatMap((line) => ('source' in line ? line.source : []));
    const reasons = new Map(reason.map((number) => [number, side]));
    const moment = { ...outcome, reasons, derivations: [derivation] };
    return { moment, caption: forcedSentence(moment, side!, reason) };
  });
}

/** Slides of one height, with as many clauses as they have room for. */
export function momentFrames(frames: readonly { moment: Moment; caption: Label }[]): Slide[] {
  const captions = frames.map(({ caption }) => caption);
  const height = SLIDE.height - captionHeight(captions);
  const scenes = frames.map(({ moment }) =>
    stepScene(moment, SLIDE.width, undefined, height, undefined, proofOrClauses),
  );
  const tallest = Math.max(...scenes.map((scene) => scene.height));
  return scenes.map((scene, at) => ({ ...scene, height: tallest, caption: captions[at] }));
}

/** A slide for each step. */
export function traceFrames(run: PpszTry): Slide[] {
  if (run.steps.length > MOST_FRAMES) {
    const message = `This try has ${run.steps.length} steps, and slides are limited to ${MOST_FRAMES}.`;
    throw new PereborError('limit', message);
  }
  const last = lastStepOf(run);
  const frames = Array.from({ length: last + 1 }, (_, step) => {
    const moment = momentOf(run, step);
    return { moment, caption: sentenceOf(moment) };
  });
  frames.splice(last, 0, ...sidesOf(frames[last].moment));
  return momentFrames(frames);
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
