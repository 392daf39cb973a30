// Built pages on disk: finding them, reading what they name, and replacing them.
import { chmod, chown, open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PereborError } from '../engine/index.ts';
import { causeOf, readSource } from './source.ts';

export interface PageFile {
  path: string;
  /** The folder that it was found in, which stands for the root of the site. */
  root?: string;
}

/** The files in and below a folder whose names match, in order of name. */
export async function filesIn(folder: string, names: RegExp, withLinks = false): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const paths: string[][] = [];
  // A symbolic link may lead out of the folder, so it is listed only on request and never entered.
  for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    const isListed = entry.isFile() || (withLinks && entry.isSymbolicLink());
    if (isListed && names.test(entry.name)) paths.push([path]);
    if (entry.isDirectory() && !/^(node_modules|\.git|__MACOSX)$/.test(entry.name))
      paths.push(await filesIn(path, names, withLinks));
  }
  return paths.flat();
}

/** The file, or the pages in the folder. */
export async function pagesAt(path: string): Promise<PageFile[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [{ path }];
    return (await filesIn(path, /\.html?$/i)).map((page) => ({ path: page, root: path }));
  } catch (error) {
    throw new PereborError('input', `Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** The file that a figure's `src` names, or why that is not one on this disk. */
export async function readNamed(
  src: string,
  { path, root }: PageFile,
  base = '',
): Promise<Uint8Array | { unknown: string }> {
  const addresses = [base, src].map((address) => address.trim().replaceAll('\\', '/'));
  if (addresses.some((address) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)))
    return { unknown: `${src} is not fetched` };
  let url = pathToFileURL(path);
  for (const address of addresses) {
    if (address.startsWith('/') && root === undefined)
      return { unknown: `${src} is found only when the whole folder is rendered` };
    url = address.startsWith('/')
      ? new URL(`.${address}`, pathToFileURL(`${resolve(root!)}/`))
      : new URL(address, url);
  }
  try {
    const file = fileURLToPath(url);
    if (!(await stat(file)).isFile()) throw new Error('it is not a file');
    return (await readSource([file], undefined)).input as Uint8Array;
  } catch (error) {
    if (error instanceof PereborError) throw error;
    throw new PereborError('input', `Cannot read ${src}: ${causeOf(error)}.`);
  }
}

/** A reader, or a crash, finds the old file or the new one, with the same mode. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path);
  const { mode, uid, gid } = await stat(target);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  const file = await open(draft, 'wx', 0o600);
  try {
    await file
      .writeFile(bytes)
      .then(() => file.sync())
      .finally(() => file.close());
    // Only a privileged user can give a file away.
    await chown(draft, uid, gid).catch(() => {});
    await chmod(draft, mode);
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}
