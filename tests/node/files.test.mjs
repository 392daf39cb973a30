import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { analyze, convert, count, link, models } from 'perebor';
import { run } from '../../build/node/engine.js';
import { bitsOf, drawing, rowsOf, shown, times } from './enumeration.mjs';
import { perebor } from './programs.mjs';

const shuffled = (items, below) =>
  items
    .map((item) => [below(1e6), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

const refusal = (input, options) =>
  count(input, options).then(
    () => assert.fail(`read: ${input}`),
    (error) => error,
  );
const remarks = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

async function fixed(text) {
  const { from, to, insert } = (await count(text)).warnings.find(({ fix }) => fix).fix;
  return count(text.slice(0, from) + insert + text.slice(to));
}

function varint(number) {
  return number < 128 ? [number] : [128 | (number & 127), ...varint(number >> 7)];
}

test('random and-inverter graphs read alike in ASCII, in binary and as decoded text', async () => {
  const below = drawing('aiger');
  for (let round = 0; round < 40; round++) {
    const [n, size] = [1 + below(6), below(round % 2 ? 150 : 12)];
    const gates = times(size, (at) => {
      const own = 2 * (n + at + 1);
      return [own, ...times(2, () => below(own)).sort((a, b) => b - a)];
    });
    const outputs = times(1 + below(3), () => 2 * (n + size) + 1 - below(Math.min(6, 2 * n)));
    const header = `${n + size} ${n} 0 ${outputs.length} ${size}\n`;
    const tail = `i0 first input\no${outputs.length - 1} last\nc\nanything 1 2\n`;
    const lines = [
      ...times(n, (at) => 2 * at + 2),
      ...outputs,
      ...shuffled(gates, below).map((gate) => gate.join(' ')),
    ];
    const ascii = `aag ${header}${lines.join('\n')}\n${tail}`;
    const deltas = gates.flatMap(([own, a, b]) => [...varint(own - a), ...varint(a - b)]);
    const binary = Buffer.concat(
      [`aig ${header}${outputs.join('\n')}\n`, deltas, tail].map((part) => Buffer.from(part)),
    );
    const chosen = below(outputs.length);
    const rows = rowsOf(n, (inputs) => {
      const values = [false, ...inputs];
      const valueOf = (literal) => values[literal >> 1] !== (literal % 2 === 1);
      for (const [, a, b] of gates) values.push(valueOf(a) && valueOf(b));
      return valueOf(outputs[chosen]);
    });
    const output = chosen === outputs.length - 1 ? 'last' : chosen + 1;
    const names = times(n, (at) => (at ? `x${at + 1}` : 'first input'));
    const { settled } = await run('read', binary, { output });
    const alone = await models(settled ?? ascii);
    assert.deepEqual([bitsOf(alone, names), alone.warnings], [rows, []], settled);
    for (const input of [ascii, binary, (await run('decode', binary)).text]) {
      const result = await models(input, { output });
      assert.deepEqual([bitsOf(result, names), result.warnings], [rows, []], ascii);
    }
  }
});

test('random BENCH circuits compute what their gates say', async () => {
  const odd = (bits) => bits.filter(Boolean).length % 2 === 1;
  const GATES = {
    AND: (bits) => bits.every(Boolean),
    nand: (bits) => !bits.every(Boolean),
    OR: (bits) => bits.some(Boolean),
    NOR: (bits) => !bits.some(Boolean),
    XOR: odd,
    XNOR: (bits) => !odd(bits),
    NOT: ([bit]) => !bit,
    BUFF: ([bit]) => bit,
    'LUT 0xca ': ([a, b, c]) => (c ? b : a),
  };
  const below = drawing('bench');
  for (let round = 0; round < 60; round++) {
    const [n, size] = [1 + below(6), 1 + below(12)];
    const name = (at) => [`${90 - at}`, `G${at}gat`, `w[${at}]`, `${at}GAT(${at})`][round % 4];
    const gates = times(size, (at) => {
      const type = Object.keys(GATES)[below(9)];
      const arity = /NOT|BUFF/.test(type) ? 1 : /LUT/.test(type) ? 3 : 2 + below(3);
      return [type, times(arity, () => below(n + at))];
    });
    const lines = gates.map(
      ([type, wires], at) => `${name(n + at)} = ${type}(${wires.map(name).join(', ')}) # a gate`,
    );
    const text = [
      ...times(n, (at) => `INPUT(${name(at)})`),
      ...shuffled([`OUTPUT(${name(n + size - 1)})`, ...lines], below),
    ].join(round % 3 ? '\n' : '\r\n');
    const rows = rowsOf(n, (values) => {
      for (const [type, wires] of gates) values.push(GATES[type](wires.map((at) => values[at])));
      return values.at(-1);
    });
    assert.deepEqual(bitsOf(await models(text), times(n, name)), rows, text);
    for (const to of ['formula', 'dimacs']) {
      assert.equal((await count((await convert(text, { to })).text)).count, BigInt(rows.length));
    }
  }
});

const TWO = 'INPUT(a)\nINPUT(b)\nOUTPUT(2)\nOUTPUT(1)\n2 = AND(a, b)\n1 = OR(a, b)\n';

test('the option output picks by name or by number, in every door', async () => {
  const first = await count(TWO);
  assert.equal(first.count, 1n);
  assert.match(remarks(first), /2 outputs, and the first, 2, is taken/);
  assert.equal((await count(TWO, { output: '1' })).count, 3n, 'a string is a name first');
  assert.equal((await count(TWO, { output: 1 })).count, 1n, 'a number is a place first');
  assert.equal((await analyze(TWO, { output: '1' })).simplified, 'a | b');
  assert.equal((await perebor(['count', '-e', TWO, '--output', '1'])).stdout, '3\n');
  const linked = await link(TWO, { output: '1' });
  assert.deepEqual([/&output=1/.test(linked.url), linked.warnings], [true, []]);
  const { kind, message } = await refusal(TWO, { output: 'sum' });
  assert.deepEqual([kind, /no output sum.*1 to 2/.test(message)], ['usage', true]);
  assert.match(remarks(await count('a | b', { output: 2 })), /output is ignored/);
});

test('lines that change the answer are honoured, and survive conversion', async () => {
  const CASES = {
    'p dnf 3 2\n1 2 0\n-1 3 0': '4/1',
    'p dnf 2 0': '0/1',
    'p pcnf 3 1 1\n1 2 3 0\nvp 1 0': '2/1',
    'p wcnf 2 1\nw 1 0.4 0\nw -1 0.6 0\nw 2 0.5 0\nw -2 0.5 0\n1 2 0': '7/10',
    'p wcnf 1 0\nw 1 0.4 0': '7/5',
    'c weights 0.2 0.8 0.5 0.5\np cnf 2 1\n1 2 0': '3/5',
    'c weights are 1 throughout\np cnf 2 1\n1 2 0': '3/1',
    'p cnf 1 0\nc MUST MULTIPLY BY 2**100': `${2n ** 101n}/1`,
    'p cnf 1 0\nc MUST MULTIPLY BY 3/8 0': '3/4',
    'c t pmc\np cnf 3 1\nc ind 1 0\nc ind 2 0\n1 2 3 0': '4/1',
    'c t pmc\np cnf 3 0\nc ind 1 0\nc p show 1 2 0': '4/1',
    'p cnf 2 1\nc p weight 1 1 0\n1 2 0': '2/1',
    'p cnf 2 1\nc p weight 1 0 0\n1 2 0': '1/1',
    'aag 2 2 0 0 0 1 1\n2\n4\n2\n5\nb0 bad\nc0 rule': '1/1',
  };
  for (const [text, expected] of Object.entries(CASES)) {
    assert.equal(shown(await count(text)), expected, text);
    assert.equal(shown(await count((await convert(text, { to: 'dimacs' })).text)), expected, text);
  }
  const multiplied = 'p cnf 2 1\n1 2 0\nc MUST MULTIPLY BY 8 0';
  assert.equal((await count(multiplied, { algorithm: 'santhanam' })).count, 24n);
  await assert.rejects(convert(multiplied), { message: /MUST MULTIPLY/ });
});

test('c ind and w lines stay ignored, and one fix honours them all', async () => {
  const CASES = [
    ['c ind 1 0\nc t mc\np cnf 3 1\n1 2 3 0\nc ind 2 0\n', '7/1', '4/1'],
    ['p cnf 2 1\nw 1 0.4\n1 2 0\nw\t2\t-1\n', '3/1', '7/5'],
    // Cachet gives a variable without a line one half.
    ['p cnf 2 1\r\nw 1 0.4\r\n1 2 0\r\n', '3/1', '7/10'],
    ['p cnf 2 1\nw 1 2 0\nw -1 3 0\n1 2 0\n', '3/1', '7/1'],
  ];
  for (const [text, before, after] of CASES) {
    assert.equal(shown(await count(text)), before, text);
    const result = await fixed(text);
    assert.deepEqual([shown(result), result.warnings], [after, []], text);
  }
  assert.equal((await count('p cnf 1 0\nw 1 7')).warnings[0].fix, undefined);
});

test('a near miss of a directive is a doubt, and one fix mends every such line', async () => {
  const CASES = [
    ['p cnf 2 1\nc p wieght 1 0.3 0\nc p Weights -1 0.7\n1 2 0', '3/1', '13/10'],
    ['c t mc\np cnf 3 1\nc p shows 1 0\n1 2 3 0\nc p show: 2 0', '7/1', '4/1'],
    ['c t pmc\np cnf 3 1\nc p projection 1 0\n1 2 3 0', '7/1', '2/1'],
    ['p cnf 3 1\nc show 1 0\ncp show 2 0\n1 2 3 0', '7/1', '4/1'],
    ['c t mc\np cnf 2 1\nc p shwo 1 0\nc weight 1 3 0\nc p w -1 4 0\n1 2 0', '3/1', '7/1'],
  ];
  for (const [text, before, after] of CASES) {
    const result = await count(text);
    assert.deepEqual([shown(result), result.warnings[0].doubt], [before, true], text);
    const mended = await fixed(text);
    assert.deepEqual([shown(mended), mended.warnings.some(({ doubt }) => doubt)], [after, false]);
  }
  for (const line of ['c p priority 1 2 0', 'c p optshow 1 0', 'c p show a b', 'c p weights 1']) {
    const [{ doubt, fix }] = (await count(`p cnf 2 0\n${line}`)).warnings;
    assert.deepEqual([doubt, fix], [true, undefined], line);
  }
});

test('a comment that only starts like a directive is a comment', async () => {
  for (const line of [
    'c t mcnc benchmark',
    'c t wmc was tried first',
    'c must multiply by hand',
    'c p is the number of pigeons',
    'c p edge 200 479',
    'c p cnf 9 9',
    'c p = 160',
    'c ind 3 is the last index',
    'c show that it is satisfiable',
    'c weight 3 5',
  ]) {
    const { count: models, type, warnings } = await count(`${line}\np cnf 2 1\n${line}\n1 2 0`);
    assert.deepEqual([models, type, warnings], [3n, 'mc', []], line);
  }
});

test('lines that lack their 0 get one fix, where the header has that many clauses', async () => {
  const below = drawing('zeros');
  for (let round = 0; round < 60; round++) {
    const literal = () => (1 + below(5)) * (below(2) ? 1 : -1);
    const prefix = round % 3 ? [] : ['a 1', 'e 2 3'];
    const clause = () =>
      (round % 3 && !below(5) ? 'x' : '') + times(1 + below(3), literal).join(' ');
    const lines = [...prefix, ...times(2 + below(4), clause)];
    const [end, remark] = [below(2) ? '\n' : '\r\n', below(4) ? '' : ' c 7 0'];
    const write = (ended) =>
      [`p cnf 5 ${lines.length - prefix.length}`, 'c 4 0']
        .concat(lines.map((line, at) => line + (ended(at) ? ' 0' : '') + remark))
        .join(end);
    const text = write((at) => at > 0 && round % 2 && below(2));
    const result = await count(text).catch((error) => error);
    const [{ fix }] = result.warnings ?? result.diagnostics;
    assert.equal(
      text.slice(0, fix.from) + fix.insert + text.slice(fix.to),
      write(() => true),
    );
    assert.ok(result.kind || result.warnings.length === 1, text);
  }
  assert.equal(shown(await fixed('1 2\n-1 3\n')), '4/1');
  assert.match(remarks(await count('p cnf 3 3\n1\n2 0\n')), /^The header declares 3/);
});

test('what the competition does not allow is read with a warning', async () => {
  for (const lines of [
    'c p weight 1 2 0',
    'c p weight 1 -1 0',
    'c p show 1\nc p show 2',
    'c p weight 1 0.5\nc p weight -1 0.5',
    '# one\n// two',
    'c t bmc',
    'p cnf 2 0',
  ]) {
    assert.equal(
      remarks(await count(`p cnf 2 0\n${lines}`)).match(/competition/g).length,
      1,
      lines,
    );
  }
});

test('a BENCH circuit may have no inputs', async () => {
  assert.equal((await count('OUTPUT(y)\ny = vdd')).count, 1n);
  assert.equal((await count('# off\nOUTPUT(y)\ny = BUFF(z[0])\nz[0]=GND')).count, 0n);
  assert.equal((await run('read', 'free(vdd)\noutput(y)\ny = and(vdd) # = gnd')).format, 'qcir');
});

test('what is not read is refused by name, at its line', async () => {
  const CASES = [
    ['# by ABC\n.model m\n.inputs a\n.end', /BLIF/, 2],
    ['.i 2\n.o 1\n11 1\n.e', /PLA/, 1],
    ['min: +1 x1;\n+1 x1 +1 ~x2 >= 1;', /OPB/, 1],
    ['c soft first\n3 -1 0\nh 1 2 0', /WCNF/, 3],
    ['p wcnf 2 1\n3 1 2 0', /WCNF/, 1],
    ['c at most\np cnf+ 3 1\n1 2 3 <= 1', /cnf\+/, 2],
    ['; a script\n(set-logic QF_UF)\n(check-sat)', /SMT-LIB/, 2],
    ['// c17\nmodule top (a, y);\ninput a;\noutput y;\nassign y = ~a;\nendmodule', /Verilog/, 2],
    ['aag 1 0 1 1 0\n2 3\n2', /latch/, 1],
    [Buffer.from('aig 1 0 1 1 0\n3\n2\n'), /latch/, 1],
    ['INPUT(a)\nOUTPUT(q)\nq = DFF(a)', /latch/, 3],
    ['INPUT(a)\nOUTPUT(q)\nq = MUX(a, a, a)', /MUX/, 3],
    ['INPUT(a)\nOUTPUT(q)\nq = NOT(a, a)', /cannot have 2 inputs/, 3],
    ['INPUT(a)\nOUTPUT(q)\nq = AND(a, b)', /b is neither/, 3],
    ['INPUT(a)\nOUTPUT(q)\nq = AND(a, r)\nr = NOT(q)', /cycle/, 4],
    ['INPUT(a)\nOUTPUT(a)\na = NOT(a)', /defined twice/, 3],
    ['INPUT(a)\ny = NOT(a)', /OUTPUT/, 1],
    ['aag 3 2 0 1 1\n2\n4\n6', /ends where an and-gate/, 4],
    ['aag 3 2 0 1 0\n2\n4\n6\n6 2 4', /declares 0 and-gates/, 5],
    ['aag 1 1 0 1 0\n2\n8', /out of range/, 3],
    [Buffer.from('aig 3 2 0 1 1\n6\n\x02'), /cut short/, 1],
    ['p cnf 2 0\nc weights 0.5 0.5 0.5', /two weights/, 2],
    ['p cnf 2 0\nc MUST MULTIPLY BY 2**many', /factor/, 2],
  ];
  for (const [input, wording, line] of CASES) {
    const { kind, message, diagnostics } = await refusal(input);
    assert.match(message, wording);
    assert.deepEqual([kind, diagnostics[0].line], ['input', line], message);
  }
});

test('typed formulas that look like files keep their meaning', async () => {
  const CASES = {
    'aag & aig': 1n,
    'module or h': 3n,
    'h &\n1': 1n,
    '/*\n.model m\nINPUT(a)\n*/ a | b': 3n,
    'module\n& x': 1n,
  };
  for (const [text, expected] of Object.entries(CASES))
    assert.equal((await count(text)).count, expected, text);
});

// Made by xz 5.4: a header, a clause with -9e and CRC32, a formula with SHA-256, and 1 MB of spaces.
const [HEADER, CLAUSE, SHA, SPACES] = [
  '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAJcCBjbmYgMyAxCgAAAGjeMJYB6uNcAAEiChUa4WcftvN9AQAAAAAEWVo=',
  '/Td6WFoAAAFpIt42AgAhARwAAAAQz1jMAQAFMSAyIDAKAAAAiPPZ4gABGgbF6sh5kEKZDQEAAAAAAVla',
  '/Td6WFoAAArh+wyhAgAhARYAAAB0L+WjAQAEYSB8IGIAAAAAIhGaHTAlYlXxQUWujP2B+GOfJG7JqckhBz/cO5zNvwkAATUFEoPd8hibS5oBAAAAAApZWg==',
  '/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj7///ANldABBv+7/+o7Fe5fg/sqomVfhocEFwFQ+N/R5MG4pCtxn0aRhxrmYjiopNL6MN2X+m44wjEVPgWRjFdYrid/i2lH8MasDedElk4ulcU7IE2PdEDKtfDW1G6eXDdoi3llestk3haR1v+0uIEGxCy4g/XACP0E6vJiiUcR89jyThcJ6nI1/sKMuF0ZWYin4qkfIndfcZwAaYTZj92K/VkA/EJVP49ZE2MQWlsO5vwXBNRwzRkRGqrWAdus6xJxhcWYbpZlJYvul2rFnk5VsFCPnH2q38+1Iq9+SVJQAAAAAA+deQ8Nzo7OQAAfUBgIBAAHmXf0exxGf7AgAAAAAEWVo=',
].map((text) => Buffer.from(text, 'base64'));

test('xz is read whole, or not at all', async () => {
  assert.equal((await count(HEADER)).count, 8n);
  const both = Buffer.concat([HEADER, Buffer.alloc(8), SPACES, CLAUSE, Buffer.alloc(4)]);
  assert.equal((await count(both)).count, 6n);
  const flipped = Buffer.from(HEADER).fill('4', 33, 34);
  for (const bytes of [
    flipped,
    HEADER.subarray(0, -4),
    both.subarray(0, -9),
    Buffer.concat([HEADER, Buffer.from('1 0\n')]),
  ]) {
    assert.match((await refusal(bytes)).message, /xz file is damaged/);
  }
  assert.match((await refusal(SHA)).message, /SHA-256/);
  assert.match((await refusal(gzipSync(HEADER))).message, /packed with xz/);
});

test('the limits hold for the new readers', async () => {
  const chain = 6_000_000;
  const INPUTS = [
    Buffer.concat([HEADER, ...times(32, () => SPACES)]),
    'aag 1000001 1000001 0 1 0',
    Buffer.from('aig 4000000000 4000000000 0 1 0\n2\n'),
    Buffer.concat([
      Buffer.from(`aig ${chain + 1} 1 0 1 ${chain}\n2\n`),
      Buffer.alloc(2 * chain, 1),
    ]),
    'p dnf 1000001 0',
  ];
  for (const input of INPUTS) assert.equal((await refusal(input)).kind, 'limit');
  assert.match((await refusal('aag 9 0 0 99999999999 0\n0')).message, /file ends/);
  // Far deeper than a call stack, and defined from the top down.
  const depth = 50_000;
  const deep = `INPUT(g${depth})\nOUTPUT(g0)\n${times(depth, (at) => `g${at} = NOT(g${at + 1})`).join('\n')}`;
  assert.deepEqual(bitsOf(await models(deep)), ['1']);
});
