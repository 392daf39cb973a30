// Runs the command and other programs, in folders that are removed afterwards.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');
export const cli = join(root, 'dist/cli.js');

const folders = [];
process.once('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'perebor-'));
  folders.push(folder);
  return folder;
}

/** Gives {code, stdout, stderr}. The code is null if the program had to be killed. */
export function execute(program, args, { input = '', ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { timeout: 120_000, ...options });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (chunk) => (output[name] += chunk));
    }
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    // The program may well end without reading it all.
    child.stdin.on('error', () => {}).end(input);
  });
}

export const perebor = (args, options) => execute(process.execPath, [cli, ...args], options);

/** Compiles in the folder `cwd`, and gives the number of pages. */
export async function pdflatex(cwd, name, source) {
  await writeFile(join(cwd, `${name}.tex`), source);
  const { code, stdout } = await execute(
    'pdflatex',
    ['-halt-on-error', '-interaction=nonstopmode', name],
    { cwd },
  );
  assert.equal(code, 0, stdout.slice(-1500));
  assert.doesNotMatch(await readFile(join(cwd, `${name}.log`), 'latin1'), /Missing character/);
  return Number(/\((\d+) pages?/.exec(stdout)[1]);
}
