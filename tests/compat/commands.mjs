// Runs a recorded command on any build.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, temporaryFolder } from '../node/programs.mjs';

const cwd = temporaryFolder();

/** `broken` runs a copy of the command that has lost its core, as the way to an internal error. */
export function runCommand(dist, { args, input, broken }) {
  const folder = broken ? join(cwd, 'broken') : dist;
  if (broken) {
    cpSync(dist, folder, { recursive: true, filter: (path) => !path.endsWith('core.wasm') });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  }
  return execute(process.execPath, [join(folder, 'cli.js'), ...args], { input, cwd });
}
