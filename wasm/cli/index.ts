// What the pandoc filter shares with `perebor render`, so that both read and report alike.
export { printable } from './diagnostics.ts';
export { readNamed } from './pages.ts';
export { DEFAULT_SECONDS, editsFor, stillFor } from './render.ts';
