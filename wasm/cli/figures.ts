// What --to writes: a panel's picture, with the function's flags for its settings.
import { tree } from '../api/index.ts';
import { toSlides, toSvg, toTikz, traceTable } from '../figures/index.ts';
import { type FunctionName, readingOf } from '../options/index.ts';
import {
  type Control,
  loaded,
  type Panel,
  type Picture,
  printed,
  type Subject,
  subjectOf,
  unstopped,
  warningsOf,
} from '../panels/index.ts';
import { oneTry } from '../panels/ppsz/index.ts';
import { gameTree } from '../panels/qbf/index.ts';
import { branches, branchesPicture } from '../panels/shrinkage/index.ts';
import { trees } from '../panels/tree/index.ts';
import type { Diagnostic } from '../types/index.ts';
import { usageError } from './arguments.ts';
import type { Command } from './commands.ts';
import { readSource } from './source.ts';

/** A function's own options, which the core checks. */
type Flags = Record<string, unknown>;

interface Drawn {
  picture: Picture;
  warnings: readonly Diagnostic[] | undefined;
}

/** A command for each format, from the way to a picture and the ways to write it. */
function formats<D extends Drawn>(
  draw: (subject: Subject, flags: Flags, control: Control) => Promise<D>,
  writers: Record<string, (drawn: D) => string | Promise<string>>,
): Record<string, Command> {
  const commands = Object.entries(writers).map(([format, write]): [string, Command] => [
    format,
    async (input, { params, output, timeout, onProgress, ...flags }) => {
      const control = { ...unstopped(), timeout, ...(onProgress && { onProgress }) };
      const subject = await subjectOf(input, readingOf({ params, output }), {}, control);
      const drawn = await draw(subject, flags, control);
      const warnings = warningsOf(subject, drawn.warnings);
      return { result: { ...drawn, warnings }, plain: () => write(drawn) };
    },
  ]);
  return Object.fromEntries(commands);
}

const PICTURES = {
  svg: ({ picture }: Drawn) => toSvg(printed(picture)),
  tikz: ({ picture }: Drawn) => toTikz(printed(picture)),
};
const TREES = { ...PICTURES, dot: ({ picture }: Drawn) => printed(picture).dot!() };

function drawnBy<Data>(panel: Panel<unknown, Data>, data: Data, subject: Subject, step = 0): Drawn {
  const { pictures, warnings } = panel.sight(data, subject, step);
  return { picture: pictures[0], warnings };
}

// The function's `path` starts a tree below its root, which no link does.
async function drawTree(subject: Subject, flags: Flags, control: Control) {
  const result = await tree(subject.text, { ...flags, ...control });
  const grown = { tree: result, settled: true, finished: true, uncut: null };
  return { ...drawnBy(trees[0], grown, subject), algorithm: result.algorithm };
}

async function drawBranches(subject: Subject, flags: Flags, control: Control) {
  const sampled = await branches.load(subject.text, flags, control, () => {});
  return { ...drawnBy(branches, sampled, subject), picture: branchesPicture(sampled, {}) };
}

async function drawTry(subject: Subject, { step, ...flags }: Flags, control: Control) {
  const tried = await oneTry.load(subject.text, flags, control, () => {});
  const last = oneTry.steps!.last(tried);
  const at = (step as number | undefined) ?? last;
  if (at < 0 || at > last) throw usageError(`--step must be from 0 to ${last} for this try.`);
  const slides = async () => toSlides(await oneTry.steps!.slides!(tried, subject, 0, control));
  return { ...drawnBy(oneTry, tried, subject, at), tried, slides };
}

/** The game tree is the same whichever algorithm would give the verdict. */
const drawGame = async (subject: Subject, _: Flags, control: Control) =>
  drawnBy(gameTree, await loaded(gameTree, subject, control), subject);

interface Figure {
  /** What the help adds to the list of formats. */
  help?: string;
  formats: Record<string, Command>;
  /** The function's options that the figure has no use for. */
  ignores?: string[];
}

export const FIGURES: Partial<Record<FunctionName, Figure>> = {
  tree: { formats: formats(drawTree, TREES) },
  shrinkage: { formats: formats(drawBranches, PICTURES) },
  trace: {
    help: 'latex is a table, slides a frame a step',
    formats: formats(drawTry, {
      ...PICTURES,
      latex: ({ tried }) => traceTable(tried.trace),
      slides: ({ slides }) => slides(),
    }),
  },
  qbf: {
    help: 'all but json draw the game tree',
    formats: formats(drawGame, TREES),
    ignores: ['algorithm'],
  },
};

/** The operand of `figure`. A link that is too long for a command line comes on standard input. */
export async function readLink([link = '-', ...others]: string[]): Promise<string> {
  if (others.length > 0 || (link === '-' && process.stdin.isTTY))
    throw usageError('figure takes one link, in quotes, or - for standard input.');
  if (link !== '-') return link.trim();
  const { input } = await readSource([link], undefined);
  return new TextDecoder().decode(input as Uint8Array).trim();
}
