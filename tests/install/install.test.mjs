// Installs the package as a user would, in folders outside the checkout.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { build } from 'esbuild';
import { build as viteBuild } from 'vite';
import { openPage, serve } from '../browser/harness.mjs';
import { execute, root, temporaryFolder } from '../node/programs.mjs';

// The install from git builds everything else afresh, but compiling the core again takes minutes.
const env = { ...process.env, PEREBOR_CORE: join(root, 'build/wasm') };

async function succeed(cwd, program, ...args) {
  const { code, stdout, stderr } = await execute(program, args, { cwd, env, timeout: 400_000 });
  assert.equal(code, 0, stdout + stderr);
  return stdout;
}

async function install(source, ...flags) {
  const folder = temporaryFolder();
  await writeFile(join(folder, 'package.json'), '{"type": "module"}');
  await succeed(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...flags,
    source,
  );
  return folder;
}

async function assertWorks(folder) {
  const command = join(folder, 'node_modules/.bin/perebor');
  assert.equal(await succeed(folder, command, 'count', '-e', 'a | b'), '3\n');
  await succeed(folder, command, 'site', 'public');
  assert.ok(['index.html', 'perebor.js'].every((file) => existsSync(join(folder, 'public', file))));
  await writeFile(
    join(folder, 'use.js'),
    "import { count } from 'perebor'; console.log((await count('a ^ b')).count);",
  );
  assert.equal(await succeed(folder, process.execPath, 'use.js'), '2n\n');

  await writeFile(join(folder, 'notes.md'), '```perebor\na | b\n```\n');
  const filtered = (filter) => succeed(folder, 'pandoc', 'notes.md', '-t', 'plain', '-F', filter);
  assert.match(await filtered('node_modules/.bin/perebor-pandoc'), /3 models/);

  // Quarto takes the extension's folder away from the package, so that must work alone.
  const extension = temporaryFolder();
  const source = join(folder, 'node_modules/perebor/dist/_extensions/perebor');
  await cp(source, extension, { recursive: true });
  assert.match(await filtered(join(extension, 'filter.js')), /3 models/);
  const manifest = await readFile(join(extension, '_extension.yml'), 'utf8');
  assert.match(manifest, /^version: '\d+\.\d+\.\d+'$/m);
  assert.ok(existsSync(join(extension, /filters:\s+- (\S+)/.exec(manifest)[1])));
  assert.ok(!existsSync(join(extension, 'site/notes.md')), 'Quarto would render it');
  for (const name of ['index.html', 'embed.html', 'perebor.js']) {
    const copies = [join(extension, 'site', name), join(folder, 'public', name)];
    assert.equal(await readFile(copies[0], 'utf8'), await readFile(copies[1], 'utf8'));
  }
}

/** A folder with these paths of the checkout. */
async function copyOf(paths) {
  const folder = temporaryFolder();
  for (const path of paths.filter((one) => one && existsSync(join(root, one)))) {
    await cp(join(root, path), join(folder, path), { recursive: true });
  }
  return folder;
}

let project;
before(async () => {
  const folder = temporaryFolder();
  const packed = await succeed(
    root,
    'npm',
    'pack',
    '--ignore-scripts',
    '--silent',
    '--pack-destination',
    folder,
  );
  // Without scripts and without a registry: the tarball needs no compiler and no other package.
  project = await install(
    join(folder, packed.trim().split('\n').at(-1)),
    '--ignore-scripts',
    '--offline',
  );
});

test('the tarball gives the commands, the import and the Quarto extension', () =>
  assertWorks(project));

test('its types describe the API', async () => {
  const source = `
    import { count, link, PereborError, type TreeNode, tree } from 'perebor';
    export const models: bigint = (await count('a', { algorithm: 'cks', timeout: 5 })).count;
    export const nodes: TreeNode[] = (await tree(new Uint8Array())).nodes;
    export const url: string = (await link('a', { view: 'tree', depth: 2 })).url;
    export const line = (error: PereborError): number => error.diagnostics[0].line;
    // @ts-expect-error no such algorithm
    await count('a', { algorithm: 'fast' });

    import 'perebor/perebor.js';
    export const text: string = document.querySelector('perebor-playground')!.text;
    document.addEventListener('perebor-result', ({ detail }) => {
      if (detail.view === 'count') detail.result.count satisfies bigint;
      // @ts-expect-error only the Count view's result has one
      else detail.result.count;
    });
    addEventListener('perebor-error', ({ detail }) => detail.diagnostics[0].line);`;
  await writeFile(join(project, 'typed.ts'), source);
  await succeed(
    project,
    join(root, 'node_modules/.bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    'typed.ts',
  );
});

const bundlers = {
  esbuild: (entry) =>
    build({ entryPoints: [entry], bundle: true, outfile: join(project, 'esbuild/app.js') }),
  vite: (entry) =>
    viteBuild({
      root: project,
      logLevel: 'error',
      publicDir: false,
      build: {
        outDir: 'vite',
        rollupOptions: { input: entry, output: { entryFileNames: 'app.js' } },
      },
    }),
};
for (const [name, bundle] of Object.entries(bundlers)) {
  test(`the import works in a page bundled by ${name}`, async (t) => {
    const entry = join(project, 'app.js');
    await writeFile(
      entry,
      "import { count } from 'perebor'; count('a | b | c').then(({ count }) => document.body.append(`${count} models`));",
    );
    await bundle(entry);
    const server = await serve({
      files: {
        'app.html': '<body><script type="module" src="app.js"></script>',
        'app.js': await readFile(join(project, name, 'app.js')),
      },
    });
    t.after(server.close);
    const page = await openPage(t, `${server.url}app.html`);
    await page.getByText('7 models').waitFor();
  });
}

test('a git URL gives the same', async () => {
  const files = await succeed(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  const repository = await copyOf(files.split('\0'));
  const git = (...args) =>
    succeed(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.org',
      ...args,
    );
  await git('init', '-q');
  await git('add', '.');
  await git('commit', '-qm', 'The working tree', '--no-gpg-sign');
  await assertWorks(await install(`git+file://${repository}`));
});
