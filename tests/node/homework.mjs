// Sheets and hand-ins, made with no page.
import { assignedTo, exerciseOf, gathered, writeHandIn } from '../../build/node/homework.js';
import { unstopped } from '../../build/node/panels.js';

const escaped = (text) => text.replace(/[&"<]/g, (one) => `&#${one.charCodeAt(0)};`);

const tag = (name, attributes) => {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${name}${pairs.join('')}></${name}>`;
};

/** `figures` are the attributes of its exercises, `formula` among them. */
export const pageOf = (sheet, figures) =>
  [
    '<!doctype html><meta charset="utf-8">',
    tag('perebor-sheet', sheet),
    ...figures.map((attributes) => tag('perebor-playground', attributes)),
  ].join('\n');

export async function sheetFor({ name, vary }, figures) {
  const exercises = figures.map((one) => exerciseOf(one.formula, one, unstopped()));
  return gathered({ name, vary: vary !== undefined }, await Promise.all(exercises));
}

/** `play` gives the answers to an exercise as the student gets it. */
export async function handInOf(sheet, student, play) {
  const work = {};
  for (const [at, set] of sheet.exercises.entries()) {
    const own = await assignedTo(student, sheet, set, unstopped());
    work[own.key] = await play(at, own);
  }
  return writeHandIn({ sheet: sheet.name, student, work });
}
