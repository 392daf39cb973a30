// The part of STIX Two that perebor.js carries, so that text has one look and width everywhere.
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './engine-plugin.mjs';

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

const ENGLISH = `${range(0x20, 0x7e)}\u00a0§·–—‘’“”…`;
const LATIN = ENGLISH + range(0xc0, 0xff).replace(/[×÷]/g, '');
const GREEK = range(0x391, 0x3c9);
export const MATH =
  '¬±×÷¹²³½¾•′⁰⁴⁵⁶⁷⁸⁹⁻ⁿ₀₁₂₃₄₅₆₇₈₉←↑→↓↔↦⇒⇔∀∃∅∈∉∏∑−∖√∞∣∧∨∩∪≈≠≡≤≥⊂⊆⊕⊤⊥⊨⊻⋀⋁⋯⌈⌉⌊⌋⟨⟩□★✓ℓϕϵ\u2009\u202f';

const text = (part) => `node_modules/@fontsource/stix-two-text/files/stix-two-text-${part}.woff2`;
const FACES = [
  ['Perebor Latin', {}, text('latin-400-normal'), LATIN],
  ['Perebor Latin', { style: 'italic' }, text('latin-400-italic'), LATIN],
  ['Perebor Latin', { weight: '700' }, text('latin-700-normal'), ENGLISH],
  ['Perebor Greek', {}, text('greek-400-normal'), GREEK],
  ['Perebor Greek', { style: 'italic' }, text('greek-400-italic'), GREEK],
  [
    'Perebor Math',
    {},
    'node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2',
    MATH,
  ],
];

// Kerning would add a third to the size, and make widths depend on neighbours.
const PLAIN = { targetFormat: 'woff2', keepFeatures: [], noHinting: true, dropTables: ['MATH'] };

export const FONT_FILES = FACES.map(([, , file]) => file);

/** Kept in build/, since subsetting takes longer than all else in a bundle. */
async function subset(file, characters) {
  const font = await readFile(join(root, file));
  const hash = createHash('sha256')
    .update(font)
    .update(JSON.stringify([characters, PLAIN]))
    .digest('hex');
  const kept = join(root, 'build/fonts', `${hash.slice(0, 16)}.woff2`);
  return readFile(kept).catch(async () => {
    const { default: subsetFont } = await import('subset-font');
    const part = await subsetFont(font, characters, PLAIN);
    await mkdir(join(kept, '..'), { recursive: true });
    await writeFile(kept, part);
    return part;
  });
}

/** What web/shell/shadow.ts declares as FACES. */
export async function fontFaces() {
  const faces = [];
  for (const [family, descriptors, file, characters] of FACES)
    faces.push({ family, descriptors, data: (await subset(file, characters)).toString('base64') });
  return faces;
}
