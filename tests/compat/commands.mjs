// Runs a recorded command on any build.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, temporaryFolder } from '../node/programs.mjs';

const cwd = temporaryFolder();

/** `broken` runs a copy of the command that has lost its core, as the way to an internal error. */
export function runCommand(dist, { args, input, broken }) {
  const program = broken ? join(cwd, 'cli.mjs') : join(dist, 'cli.js');
  if (broken) copyFileSync(join(dist, 'cli.js'), program);
  return execute(process.execPath, [program, ...args], { input, cwd });
}
