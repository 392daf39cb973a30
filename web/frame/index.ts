// The frame of every view: one place for the choice of part, the settings and what a panel shows.
export { Frame } from './frame.tsx';
export { NotApplicable, Unfit } from './not-applicable.tsx';
export { Plate, slidesExport } from './plate.tsx';
export { Fields, Options } from './settings.tsx';
