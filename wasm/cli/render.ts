// perebor render: gives each figure of a built page its still.
import { readFile } from 'node:fs/promises';
import { dedent, FIGURE, SHEET } from '../blocks/index.ts';
import { PereborError, run, warning } from '../engine/index.ts';
import { shortened } from '../figures/index.ts';
import { plural } from '../numbers/index.ts';
import {
  type Edit,
  figureHtml,
  findInPage,
  type Found,
  pageText,
  sheetStill,
  type Still,
  stillHtml,
  stillOf,
  underSheet,
  unread,
} from '../publish/index.ts';
import type { Diagnostic, Input } from '../types/index.ts';
import { usageError } from './arguments.ts';
import { excerpt, printable } from './diagnostics.ts';
import { type PageFile, pagesAt, readNamed, replaceFile } from './pages.ts';
import { causeOf } from './source.ts';
import type { Tool } from './tools.ts';

export const DEFAULT_SECONDS = 20;

/** What is wrong with a page, or with the figure or the sheet that starts on `line`, counted from 1. */
interface Problem {
  severity: Diagnostic['severity'];
  file: string;
  line?: number;
  figure?: number;
  message: string;
}

type Say = (severity: Problem['severity'], message: string, details?: string[]) => void;
type Report = (problem: Problem, details?: string[], found?: Found) => void;

export function editsFor(
  { kind, block, element, formula, attributes }: Found,
  still: Still,
): Edit[] {
  if (block) {
    const html = figureHtml(kind, dedent(formula), attributes, still);
    // A framework that hydrates the page expects its div to be there.
    return [
      { from: block.span[0], to: block.span[1], html: block.wrapped ? `<div>${html}</div>` : html },
    ];
  }
  const { content, stills, bare } = element!;
  const at = (place: number, html: string) => ({ from: place, to: place, html });
  return [
    at(content[0], stillHtml(still, attributes.theme) + (bare ? '<span hidden>' : '')),
    ...stills.map(([from, to]) => ({ from, to, html: '' })),
    ...(bare ? [at(content[1], '</span>')] : []),
  ];
}

/** Where in a figure a diagnostic points, and the lines that show it. */
async function placed(diagnostic: Diagnostic, found: Found, input: Input) {
  if (diagnostic.to === 0) return { where: '', details: [] };
  const { text } = await run('decode', input).catch(() => ({ text: '' }));
  const line = diagnostic.line + (typeof input === 'string' ? found.formulaLine - 1 : 0);
  const whole = found.attributes.src ?? (found.block ? 'the block' : 'the formula');
  const fix = diagnostic.fix ? [`  Fix: ${diagnostic.fix.label}`] : [];
  return { where: `Line ${line} of ${whole}: `, details: [...excerpt(text, diagnostic), ...fix] };
}

/** Undefined if the figure has an error. */
export async function stillFor(
  found: Found,
  read: (src: string) => ReturnType<typeof readNamed>,
  timeout: number,
  say: Say,
): Promise<Still | undefined> {
  const { attributes, faults } = found;
  for (const { line, message } of faults)
    say('error', line ? `Line ${line} of the block: ${message}` : message);
  if (faults.length > 0) return undefined;
  if (found.warning) say('warning', found.warning);

  let input: Input = found.formula;
  let still: Still | undefined;
  let diagnostics: Diagnostic[];
  try {
    const isSheet = found.kind === SHEET;
    const file = attributes.src === undefined || isSheet ? undefined : await read(attributes.src);
    if (isSheet) {
      still = sheetStill(attributes);
    } else if (file && 'unknown' in file) {
      const warnings = [warning(`${file.unknown}, so the figure keeps only that name.`)];
      still = { ...unread(attributes.src, attributes), warnings };
    } else {
      still = await stillOf((input = file ?? input), attributes, { timeout });
    }
    diagnostics = still.warnings;
  } catch (error) {
    if (!(error instanceof PereborError)) throw error;
    diagnostics = error.diagnostics;
  }
  for (const diagnostic of diagnostics) {
    const { where, details } = await placed(diagnostic, found, input);
    say(diagnostic.severity, where + diagnostic.message, details);
  }
  return still;
}

/** Gives the number of its figures. A page that has an error is left as it is. */
async function renderPage(page: PageFile, timeout: number, report: Report): Promise<number> {
  const bytes = await readFile(page.path);
  // Most pages of a site have none, and need no parsing. UTF-16 has a zero between the letters.
  if (!/p\0?e\0?r\0?e\0?b\0?o\0?r/i.test(bytes.toString('latin1'))) return 0;
  const { text, edited } = pageText(bytes);
  const { found, base } = findInPage(text);
  const worked = [];
  let [figures, broken] = [0, false];
  for (const one of found) {
    const place = {
      file: page.path,
      line: one.line,
      ...(one.kind === FIGURE && { figure: ++figures }),
    };
    const say: Say = (severity, message, details) => {
      broken ||= severity === 'error';
      report({ severity, ...place, message }, details, one);
    };
    const still = await stillFor(one, (src) => readNamed(src, page, base), timeout, say);
    if (still) worked.push({ found: one, still, say });
    else broken = true;
  }
  const edits = underSheet(worked).flatMap(({ found, still }) => editsFor(found, still));
  if (broken) return 0;
  // A sheet's element may hold figures.
  edits.sort((one, other) => one.from - other.from);
  const rendered = edited(edits);
  if (!bytes.equals(rendered)) await replaceFile(page.path, rendered);
  return figures;
}

function describe({ severity, file, line, figure, message }: Problem, found?: Found): string {
  const { id, caption } = found?.attributes ?? {};
  const name = id ? ` (#${id})` : caption ? ` (“${shortened(caption, 40)}”)` : '';
  const place = figure
    ? `${file}:${line}: figure ${figure}${name}`
    : line
      ? `${file}:${line}: the sheet`
      : file;
  return `${place}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
}

export const render: Tool = {
  summary: 'draw the figures into built pages, for print and before the script',
  operand: 'FILE_OR_DIR…',
  options: {
    timeout: {
      kind: 'duration',
      help: `for each figure, which then keeps only its formula; ${DEFAULT_SECONDS} by default`,
    },
  },
  async perform(operands, { timeout = 1000 * DEFAULT_SECONDS }) {
    if (operands.length === 0 || operands.includes(''))
      throw usageError('render takes a page of HTML, or a folder of them.');
    const problems: Problem[] = [];
    const report: Report = (problem, details = [], found) => {
      problems.push(problem);
      process.stderr.write(printable(`${[describe(problem, found), ...details].join('\n')}\n`));
    };
    const files: string[] = [];
    let figures = 0;
    for (const page of (await Promise.all(operands.map(pagesAt))).flat()) {
      const count = await renderPage(page, timeout as number, report).catch((error) => {
        if (!(error instanceof PereborError || error.errno)) throw error;
        const message = error.errno ? `Cannot rewrite it: ${causeOf(error)}.` : error.message;
        report({ severity: 'error', file: page.path, message });
      });
      if (count) files.push(page.path);
      figures += count ?? 0;
    }
    const errors = problems.filter(({ severity }) => severity === 'error');
    const left = new Set(errors.map(({ file }) => file)).size;
    const summary = `Rendered ${plural(figures, 'figure')} in ${plural(files.length, 'page')}`;
    const rest = left > 0 ? `, and left ${plural(left, 'page')} with errors unchanged` : '';
    const none =
      figures + left === 0 && 'No figure was found. Did the generator keep the name of the block?';
    return {
      result: { files, figures, problems, warnings: none ? [warning(none)] : [] },
      plain: () => [`${summary}${rest}.`],
      code: left > 0 ? 1 : 0,
    };
  },
};
