// The header of a fenced block, as people write YAML.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBlock, SHEET, sheetOf, writeBlock } from '../../build/node/blocks.js';

const headed = (header, formula = 'a | b') => readBlock(`---\n${header}\n---\n${formula}`);

test('a header is read in each way that YAML would be written', () => {
  for (const [header, attributes] of [
    ['', {}],
    ['# only a comment\n', {}],
    ['view: tree\ndepth:3  # levels', { view: 'tree', depth: '3' }],
    ["  view : \"tree\" # quoted\n  'depth': '3'", { view: 'tree', depth: '3' }],
    ['compact\nreadonly:\nhide-answer: True', { compact: '', readonly: '', 'hide-answer': '' }],
    ['compact: false\nreadonly: no\nhide-answer: yes', { 'hide-answer': '' }],
    ['view: qbf\nhints: on\nexercise: true', { view: 'qbf', hints: 'on', exercise: '' }],
    ['view: ppsz\nbits: 0010\norder: [a, "b"]', { view: 'ppsz', bits: '0010', order: 'a,b' }],
    ['view: ppsz\norder:\n- b\n- a # last', { view: 'ppsz', order: 'b,a' }],
    ['params: n=8,m=3', { params: 'n=8,m=3' }],
    ['params:\n  n: 8\n  m: 3', { params: 'n: 8 m: 3' }],
    ['site: https://example.org/a#b', { site: 'https://example.org/a#b' }],
    ['caption: Note: #SAT is hard # really', { caption: 'Note: #SAT is hard # really' }],
    ['caption: [1] says {so}', { caption: '[1] says {so}' }],
    ['caption: "Perebor" is a search', { caption: '"Perebor" is a search' }],
    ['caption: "a \\"b\\" \\\\ \\neg \\u00ac"', { caption: 'a "b" \\ \\neg ¬' }],
    ["caption: 'It''s'", { caption: "It's" }],
    ['caption: One\n  two\ncompact', { caption: 'One two', compact: '' }],
    ['caption: "One\n  two"', { caption: 'One two' }],
    ['caption: >-\n  so: one\n\n  # two\ncompact', { caption: 'so: one # two', compact: '' }],
    ['view: tree\n  depth: 3', { view: 'tree', depth: '3' }],
  ]) {
    const block = headed(header);
    assert.deepEqual([block.attributes, block.faults], [attributes, []], header);
  }
});

test('the formula is untouched, with any line ends', () => {
  const formula = '\n  ---a \\/ b  \n\n---\nview: tree\n';
  for (const end of ['\n', '\r\n', '\r']) {
    const block = readBlock(`\n--- \ncompact\n---\n${formula}`.replaceAll('\n', end));
    assert.deepEqual(block, { attributes: { compact: '' }, formula, formulaLine: 5, faults: [] });
  }
  for (const text of ['---a', '', 'a\n---\nb', 'exists x: x', 'c ---\np cnf 1 0'])
    assert.deepEqual(readBlock(text), {
      attributes: {},
      formula: text,
      formulaLine: 1,
      faults: [],
    });
});

test('a slip has its line, and its key is left out', () => {
  for (const [header, message] of [
    ['dept: 3', /no option dept/],
    ['tau: 3', /view tree has no option tau/],
    ['onclick: alert(1)', /no option onclick/],
    ['__proto__: x', /no option __proto__/],
    ['depth: deep', /depth must be a whole number/],
    ['compact: ture', /compact must be true or false/],
    ['theme: black', /theme must be one of/],
    ['params: 8', /params must be a list/],
    ['site: java\tscript:alert(1)', /site must be/],
    ['depth = 3', /as key: value/],
    ['view: qbf', /view is given twice/],
    ['caption: "open', /quote after caption/],
    ['formula: a', /below the header/],
    ['src: a.cnf', /either src or a formula/],
  ]) {
    const { attributes, faults } = headed(`view: tree\n${header}`);
    assert.deepEqual([attributes, faults.map(({ line }) => line)], [{ view: 'tree' }, [3]], header);
    assert.match(faults[0].message, message);
  }
  assert.match(headed('view: three\ndepth: 3').faults[0].message, /one of count, tree/);
  assert.equal(headed('view: three\ndepth: 3').faults.length, 1);
  assert.match(readBlock('---\nview: tree\na').faults[0].message, /no second line of ---/);
  assert.match(readBlock('view: tree\n---\na').faults[0].message, /between two lines of ---/);
});

test('what is written is read back', () => {
  const captions = ['a: b # c', '"q"', "'", '\\', '>', '- a', '[x]', ' pad ', 'true', '```', '---'];
  for (const formula of ['a', '---\nb', 'view: x', '% ````\n\na']) {
    for (const attributes of [{}, ...captions.map((caption) => ({ caption, compact: '' }))]) {
      const [fence, ...lines] = writeBlock(formula, attributes).split('\n');
      assert.equal(fence, `${lines.pop()}perebor`);
      assert.ok(!lines.join('\n').includes(fence.replace('perebor', '')));
      const block = readBlock(lines.join('\n'));
      assert.deepEqual([block.formula, block.attributes, block.faults], [formula, attributes, []]);
    }
  }
});

test('a sheet’s block is all header, with or without its rules', () => {
  for (const text of ['name: week 1\nvary: yes', '---\nname: "week 1"\nvary\n---\n']) {
    const { attributes, faults } = readBlock(text, SHEET);
    assert.deepEqual([attributes, faults], [{ name: 'week 1', vary: '' }, []]);
  }
  const { faults } = readBlock('---\nhelp: some\nview: tree\n---\na | b', SHEET);
  assert.deepEqual(
    faults.map(({ line, message }) => `${line} ${message.slice(0, 27)}`),
    [
      '2 The option help must be one',
      '3 A sheet has no option view.',
      '5 Write “a | b” as key: value',
    ],
  );
  assert.equal(sheetOf({}).help, 'all');
  assert.equal(sheetOf({ help: 'None' }).help, 'none');
});
