// What a view is built from.
export { Aside } from './aside.tsx';
export { Button, Choice, Controls, NumberField, Select, Slider, Toggle } from './controls.tsx';
export { CopyButton } from './copy-button.tsx';
export { download } from './download.ts';
export { formatCount, formatDuration, formatNumber, formatShare, plural } from './format.ts';
export { Caption, Facts, NotApplicable, Notice, Scroller, Section } from './layout.tsx';
export { Formula, Name, Power, Truth } from './math.tsx';
export { Outcome, Report, Warnings } from './outcome.tsx';
export { type Reading, type Run, useQuery, useRun } from './query.ts';
export { Stepper } from './stepper.tsx';
export { papers, Term, type TermInfo } from './term.tsx';
export { terms } from './terms.tsx';
