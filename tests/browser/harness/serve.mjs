// dist/site on loopback, and links into it.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');
export const siteFolder = join(root, 'dist/site');

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/**
 * Serves the site under `prefix`. `files` maps further paths to a body or to {body, headers}, and
 * may be changed later. `requests` lists the paths asked for.
 */
export async function serve({ prefix = '/', files = {} } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    requests.push(pathname);
    const name = pathname.startsWith(prefix) && (pathname.slice(prefix.length) || 'index.html');
    const file = name && (files[name] ?? (await readFile(join(siteFolder, name)).catch(() => {})));
    if (!file) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? '', ...file.headers });
    response.end(file.body ?? file);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${prefix}`, files, requests, close };
}

/** A link written by hand, as docs/links.md describes it. */
export function fragment(text, fields = {}) {
  const pairs = Object.entries({ v: 1, ...fields, f: text });
  return `#${pairs.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join('&')}`;
}
