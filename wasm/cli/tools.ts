// The commands that take no formula.
import { DEFAULT_PORT } from '../link/index.ts';
import { inflected } from '../numbers/index.ts';
import { usageError } from './arguments.ts';
import type { Options, Outcome } from './commands.ts';
import { grade } from './grade.ts';
import { render } from './render.ts';
import { serve, writeSite } from './site.ts';
import type { Usage } from './usage.ts';

/** Each gets `--json` and `--help` besides its own options. */
export interface Tool extends Usage {
  perform(operands: string[], options: Options): Promise<Outcome>;
}

const serving: Tool = {
  summary: 'serve the page on loopback',
  operand: '',
  options: {
    port: { kind: 'integer', help: `${DEFAULT_PORT} by default, or a free one if that is taken` },
  },
  async perform(operands, { port }) {
    if (operands.length > 0) throw usageError('serve takes no file.');
    const result = { url: await serve(port as number | undefined), warnings: [] };
    return { result, plain: () => [`Perebor is at ${result.url}`, 'Press Ctrl+C to stop.'] };
  },
};

const site: Tool = {
  summary: 'write the page as static files',
  operand: 'DIR',
  options: {
    force: { kind: 'boolean', help: 'overwrite files that are edited, or not from Perebor' },
  },
  async perform([folder, ...others], { force }) {
    if (!folder || others.length > 0) throw usageError('site takes the folder to write to.');
    const result = await writeSite(folder, !!force);
    const { length } = result.files;
    return { result, plain: () => [`Wrote ${length} ${inflected(length, 'file')} to ${folder}.`] };
  },
};

export const TOOLS = {
  serve: serving,
  site,
  render,
  grade,
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export const isTool = (name: string): name is ToolName => Object.hasOwn(TOOLS, name);
