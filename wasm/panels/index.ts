// Every panel of every view, with no DOM. A view's own panels are in its folder's index.
export * from './common/index.ts';
export * from './secret.ts';
export * from './showing.ts';
