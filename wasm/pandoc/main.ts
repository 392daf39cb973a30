#!/usr/bin/env node
// perebor-pandoc: pandoc gives the format as an argument, and the document as JSON.
import { text } from 'node:stream/consumers';
import { version } from '../../package.json';
import { printable } from '../cli/index.ts';
import { PereborError } from '../engine/index.ts';
import type { Document } from './ast.ts';
import type { Say } from './figures.ts';
import { filter } from './filter.ts';

const HELP = `Usage: pandoc lecture.md --filter perebor-pandoc -o lecture.pdf

A filter for pandoc. It turns each code block named perebor into a figure: a live one in HTML, and a
printed one in LaTeX, beamer and Typst. It reads two keys of the document's metadata:

  perebor-site     the address of a copy of the site, for the script and for links
  perebor-timeout  the seconds after which a figure keeps only its formula
`;

const [format, ...flags] = process.argv.slice(2);

const say: Say = (severity, message, details = []) => {
  const first = `perebor-pandoc: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
  process.stderr.write(printable(`${[first, ...details].join('\n')}\n`));
  if (severity === 'error') process.exitCode = 1;
};

function misused(): void {
  process.stderr.write(HELP);
  process.exitCode = 2;
}

function documentIn(json: string): Document | undefined {
  try {
    const document = JSON.parse(json);
    return document.meta && Array.isArray(document.blocks) ? document : undefined;
  } catch {
    return undefined;
  }
}

async function main(): Promise<void> {
  if (format === '--help' || format === '-h') return void process.stdout.write(HELP);
  if (format === '--version' || format === '-V') return console.log(`perebor-pandoc ${version}`);
  const document = format && !process.stdin.isTTY && documentIn(await text(process.stdin));
  if (!document) return misused();
  const quarto = flags.includes('--quarto');
  const root = (quarto && process.env.QUARTO_PROJECT_DIR) || '.';
  await filter({ document, format: format.replace(/[+-].*/, ''), quarto, say }, root);
  if (!process.exitCode) process.stdout.write(JSON.stringify(document));
}

await main().catch((error: unknown) => {
  if (!(error instanceof PereborError)) throw error;
  say('error', error.message);
});
