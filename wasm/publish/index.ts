// Links and embeds as figures, with no page.
export * from './figure.ts';
export * from './page-bytes.ts';
export * from './page.ts';
export * from './place.ts';
export { underSheet } from './sheet.ts';
export * from './still-html.ts';
export * from './still.ts';
export * from './within.ts';
