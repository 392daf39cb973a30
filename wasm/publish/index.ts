// Links and embeds as figures, with no page.
export * from './place.ts';
export * from './within.ts';
