// What a view is built from.
export { Aside } from './aside.tsx';
export { Button, Choice, Controls, NumberField, Select, Slider, Toggle } from './controls.tsx';
export { CopyButton } from './copy-button.tsx';
export { download } from './download.ts';
export { Growing, type GrowingRun, useGrowing } from './growing.tsx';
export { Caption, Facts, NotApplicable, Notice, Scroller, Section, SightFacts } from './layout.tsx';
export { Formula, Name, Power, Truth } from './math.tsx';
export { Outcome, Report, Warnings } from './outcome.tsx';
export { type Stepping, useLoad, useSight } from './panel.ts';
export { Prose } from './prose.tsx';
export { type Run, useQuery, useRun } from './query.ts';
export { Stepper } from './stepper.tsx';
export { Term } from './term.tsx';
