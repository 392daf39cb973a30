// Writes the site to a folder, and tells the files of an earlier copy from its owner's work.
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { usageError } from './arguments.ts';
import { causeOf } from './source.ts';

type Files = Map<string, Buffer>;
type Digests = Partial<Record<string, string>>;

/** The digest of each file as it was written. */
const RECORD = '.perebor-site.json';
const SCRIPT = 'perebor.js';

/** Release 1.0.0 left no record. These are its files, with `{version}` in place of its stamp. */
const FIRST_RELEASE: Digests = {
  'perebor.js': '9999b091f95d0aff4dba9ff2f93c06e1',
  'embed.html': '8055e46042470f345680fbae413f1574',
  'icon.svg': '7aff255ba19bc9509899c7368435715d',
  'index.html': 'ea0b744768e2d87d4c8da62ce775019b',
  'notes.css': 'c2154bd5a1d6a91787ed5857145c8172',
  'notes.html': '04a69af34a8e1a29da95ebdeeb12bc70',
  'page.css': '4a81adcebf735caccd3b5071b7986f5f',
  'offline.js': 'b4589b779ab5263fb39b9412e65ee0d5',
};

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
// Git may have changed the line ends.
const textOf = (body: Buffer) => body.toString().replaceAll('\r\n', '\n');
const digestOf = (text: string) => sha256(text).slice(0, 32);

async function readIfThere(path: string): Promise<Buffer | undefined> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

function recordIn(body: Buffer | undefined): Digests {
  try {
    return { ...JSON.parse(String(body)) };
  } catch {
    return {};
  }
}

/** The names of those files that are as release 1.0.0 wrote them. */
function fromFirstRelease(present: Files): string[] {
  const stamp = /\?v=([\da-f]{12})\b/.exec(
    `${present.get('offline.js')} ${present.get('embed.html')}`,
  )?.[1];
  const sources: Record<string, string> = {};
  for (const name of Object.keys(FIRST_RELEASE)) {
    const text = textOf(present.get(name) ?? Buffer.alloc(0));
    sources[name] = stamp ? text.replaceAll(stamp, '{version}') : text;
  }
  const names = Object.keys(sources).filter(
    (name) => digestOf(sources[name]) === FIRST_RELEASE[name],
  );
  // Another compiler gives another script, but the stamp is a hash of it and the static files.
  delete sources['offline.js'];
  return stamp && sha256(JSON.stringify(sources)).startsWith(stamp) ? [...names, SCRIPT] : names;
}

async function update(folder: string, files: Files, force: boolean) {
  const present: Files = new Map();
  for (const name of new Set([...files.keys(), ...Object.keys(FIRST_RELEASE)])) {
    const body = await readIfThere(join(folder, name));
    if (body) present.set(name, body);
  }
  const record = recordIn(await readIfThere(join(folder, RECORD)));
  const released = fromFirstRelease(present);
  const isUntouched = (name: string) =>
    released.includes(name) ||
    [record[name], digestOf(textOf(files.get(name)!))].includes(
      digestOf(textOf(present.get(name)!)),
    );

  const inTheWay = [...files.keys()].filter((name) => present.has(name));
  const kept = force ? [] : inTheWay.filter((name) => !isUntouched(name));
  // The script alone is no sign of a copy, since lecturers put it beside their own pages.
  const pages = inTheWay.filter((name) => name !== SCRIPT);
  if (pages.length > 0 && pages.every((name) => kept.includes(name))) {
    throw usageError(
      `${folder} has its own ${pages.join(', ')}. Choose another folder, or add --force to overwrite.`,
    );
  }

  const written = [...files.keys()].filter((name) => !kept.includes(name));
  for (const name of written) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), files.get(name)!);
    record[name] = digestOf(textOf(files.get(name)!));
  }
  await writeFile(join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
  return { written: written.sort(), kept: kept.sort() };
}

/** Without `force`, it keeps each file that someone has edited, and refuses another site's folder. */
export async function writeCopy(folder: string, files: Files, force: boolean) {
  return update(folder, files, force).catch((error: NodeJS.ErrnoException) => {
    throw error.errno ? usageError(`Cannot write to ${folder}: ${causeOf(error)}.`) : error;
  });
}
