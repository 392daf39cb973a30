import assert from 'node:assert/strict';
import { marksOf, plainText, widthOf } from '../../build/node/figures.js';

function boxOf({ x, y, label, size = 14, anchor = 'middle', upright }) {
  const width = widthOf(label, size);
  if (upright) return [x - size / 2, y - width / 2, x + size / 2, y + width / 2];
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [left, y - size / 2, left + width, y + size / 2];
}

const meet = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Each text is inside the scene, clear of the others, and not under a later patch or node. */
export function assertClear(scene, what) {
  const texts = [];
  for (const mark of marksOf(scene)) {
    if (mark.kind !== 'text' && !(mark.kind === 'box' && mark.fill)) continue;
    const { x, y, width, height } = mark;
    const box = mark.kind === 'text' ? boxOf(mark) : [x, y, x + width, y + height];
    const name = mark.kind === 'text' ? plainText(mark.label) : 'a box';
    const under = texts.find((text) => meet(text.box, box));
    assert.ok(!under, `${what}: ${name} covers ${under?.name}`);
    const inside = box[0] >= 0 && box[1] >= 0 && box[2] <= scene.width && box[3] <= scene.height;
    assert.ok(inside, `${what}: ${name} is cut off`);
    if (mark.kind === 'text') texts.push({ box, name });
  }
}
