// Importing a style sheet adds it to the one that every element adopts: scripts/bundle-web.mjs.
declare module '*.css';
