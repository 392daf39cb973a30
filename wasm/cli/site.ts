// The page, served or written out.
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { warning } from '../engine/index.ts';
import { DEFAULT_PORT } from '../link/index.ts';
import { usageError } from './arguments.ts';
import { writeCopy } from './site-copy.ts';
import { causeOf } from './source.ts';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/markdown; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

/** Every file of the site, by its path with forward slashes. */
async function siteFiles(): Promise<Map<string, Buffer>> {
  const folder = join(import.meta.dirname, 'site');
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile())
      files.set(relative(folder, path).replaceAll(sep, '/'), await readFile(path));
  }
  return files;
}

const listen = (server: Server, port: number) =>
  new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );

/** Gives the address. Without a port it takes the default, or any free one if that is taken. */
export async function serve(port: number | undefined): Promise<string> {
  if (port !== undefined && (port < 0 || port > 65535))
    throw usageError('--port must be from 0 to 65535.');
  // A request is only ever looked up in this map, so none can reach another file.
  const files = await siteFiles();
  const server = createServer(({ method, headers, url = '/' }, response) => {
    const path = url.replace(/\?.*/s, '').replace(/\/$/, '/index.html').slice(1);
    const body = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
    } else if (body) {
      const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
      const gzip = /\bgzip\b/.test(headers['accept-encoding'] ?? '');
      if (gzip) response.setHeader('content-encoding', 'gzip');
      response.writeHead(200, {
        'content-type': type,
        'cache-control': 'no-cache',
        vary: 'accept-encoding',
      });
      response.end(gzip ? gzipSync(body) : body);
    } else if (files.has(`${path}/index.html`)) {
      response.writeHead(302, { location: `/${path}/` }).end();
    } else {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    }
  });
  try {
    await listen(server, port ?? DEFAULT_PORT);
  } catch (error) {
    if (port !== undefined) throw usageError(`Cannot listen on port ${port}: ${causeOf(error)}.`);
    await listen(server, 0);
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

export async function writeSite(folder: string, force: boolean) {
  const { written, kept } = await writeCopy(folder, await siteFiles(), force);
  const warnings = kept.map((name) =>
    warning(`Kept ${name}, which is edited or not from Perebor. Add --force to overwrite it.`),
  );
  return { files: written, warnings };
}
