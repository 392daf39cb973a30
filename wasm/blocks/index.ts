// How an author writes a figure: as a fenced block or as an element. The script, `perebor render`
// and the pandoc filter all read it through here.
export * from './attributes.ts';
export * from './block.ts';
export * from './content.ts';
export * from './kinds.ts';
export * from './markup.ts';
export * from './shapes.ts';
export * from './sheet.ts';
