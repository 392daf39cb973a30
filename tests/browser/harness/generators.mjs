// Markdown as each site generator turns it into HTML.
import assert from 'node:assert/strict';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { evaluate } from '@mdx-js/mdx';
import * as runtime from 'preact/jsx-runtime';
import { renderToString } from 'preact-render-to-string';
import { execute, temporaryFolder } from '../../node/programs.mjs';

/** Runs a command in a folder of `files`, and gives the file `output`. */
async function built(files, command, output) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(cwd, name)), { recursive: true });
    await writeFile(join(cwd, name), content);
  }
  const { code, stdout, stderr } = await execute(command[0], command.slice(1), { cwd });
  assert.equal(code, 0, stdout + stderr);
  return readFile(join(cwd, output), 'utf8');
}

const HEAD = '<!doctype html><meta charset="utf-8">';

export const GENERATORS = {
  hugo: (markdown) =>
    built(
      {
        'config.toml': 'markup.goldmark.renderer.unsafe = true',
        'layouts/index.html': `${HEAD}{{ .Content }}`,
        'content/_index.md': `---\ntitle: Notes\n---\n${markdown}`,
      },
      ['hugo', '--quiet'],
      'public/index.html',
    ),
  mkdocs: (markdown) =>
    built(
      {
        'mkdocs.yml': 'site_name: Notes\nplugins: []\ntheme: {name: null, custom_dir: theme}',
        'theme/main.html': `${HEAD}{{ page.content }}`,
        'docs/index.md': markdown,
      },
      ['mkdocs', 'build', '--quiet'],
      'site/index.html',
    ),
  pandoc: (markdown) =>
    built(
      { 'notes.md': markdown },
      ['pandoc', '--standalone', '--quiet', 'notes.md', '-o', 'notes.html'],
      'notes.html',
    ),
  async mdx(markdown) {
    const { default: Content } = await evaluate(markdown, runtime);
    return HEAD + renderToString(runtime.jsx(Content, {}));
  },
};
