// A sheet of exercises in a page: docs/homework.md.
export { enter, Entry } from './entries.ts';
export { Homework, sheets } from './homework.ts';
export { isSameWork, type Placed, placeOf, Seated, Vacant } from './seated.tsx';
export { Sheet } from './sheet.tsx';
export { noteChange } from './store.ts';
