import './help.css';

import { Caption, Scroller, Section } from '../ui/index.ts';
import type { DialogProps } from './dialog.tsx';

const OPERATORS = [
  ['not', '¬', "~  !  -  not  \\neg  a'"],
  ['and', '∧', '&  &&  *  and  \\land'],
  ['xor', '⊕', '^  xor  \\oplus'],
  ['or', '∨', '|  ||  +  or  \\lor'],
  ['implies', '→', '->  =>  implies  \\to'],
  ['iff', '↔', '<->  ==  iff  \\iff'],
];

const FORMS = [
  ['x1  x_1  x₁', 'Three spellings of one variable. Case matters.'],
  ['0  1  true  false', 'Constants.'],
  ['maj(a, b, c)', 'A gate; also and, or, xor, nand, nor and ite.'],
  [
    'atmost(2; a, b, c)',
    'A counting gate; also atleast, exactly, ExactlyOne, AtMostOne and AtLeastOne.',
  ],
  ['gate[e8](a, b, c)', 'Any gate, by its truth table in hexadecimal.'],
  ['vars a, b, c;', 'Fixes the variables and their order.'],
  ['let g = a & b;', 'Names a subformula.'],
  ['let f(i, p) = x_i -> p;', 'A definition, whose arguments are values or formulas.'],
  ['forall x exists y:', 'Quantifiers, also ∀x ∃y, before the formula or inside it.'],
  ['param n = 8;', 'A parameter, with a control under the editor.'],
  ['param E = {(1,2), (2,3)};', 'A set of integers, words or tuples; with ∈, ∉, ∪, ∩, ∖ and |E|.'],
  ['or(i in 1..n if i odd: x_i)', 'A range of arguments, in any gate.'],
  ['x_u | x_v for (u, v) in E', 'A range after its formula. Such lines must all hold.'],
  ['3a + 2b + c >= 4', 'A sum; also sum(i in 1..n: x_i) <= 2, and with ∑.'],
  ['At(A, 1)  s(r, c)', 'Variables with their subscripts as arguments.'],
  ['⋀_{i=1}^n (x_i | y_i)', 'A big operator; also \\bigwedge, \\bigvee and \\bigoplus.'],
  ['x_1 | ... | x_n', 'Dots, in a chain or a list.'],
  ['% a remark', 'A comment, to the end of the line.'],
];

type Examples = readonly (readonly [name: string, ...texts: string[]])[];

const NOTATIONS: Examples = [
  ['Products side by side', "A'B + AB'", 'x_1 \\bar{x}_2 \\vee x_2 x_3'],
  ['Minterms', 'F(A,B,C) = Σm(1,3,5)', 'F(A,B,C) = ΠM(0,2)'],
  ['ASCII logic', '(p v q) ^ ~r'],
  ['A named formula', 'φ := (a ∨ b) ∧ ¬c', 'f(x, y, z) = x ⊕ z'],
  ['Clause sets', '{{x, ¬y}, {y, z}}', '[[1, -2], [2, 3]]'],
  ['One constraint a line', 'rain -> wet\n~wet'],
  ['SymPy and Z3', 'Equivalent(a, b, c)', '(a >> b) & If(b, c, d)'],
  ['Mathematica', 'p \\[Implies] Xor[q, r]'],
  ['C and Verilog', 's ? a : b', 'assign y = a ~^ b;'],
  ['More connectives', '(a nand b) nor c', 'p ↑ (q ↑ q)'],
  ['Wikipedia', '<math>(A \\lor B) \\land C</math>'],
];

const INDEXED: Examples = [
  ['Ranges', 'param n = 8;\nand(i in 1..n-1: !x_i | !x_{i+1})'],
  ['Sets', 'param E = {(1,2), (2,3), (1,3)};\nx_u | x_v for (u, v) in E'],
  ['Definitions', 'let differ(a, b) = a ^ b;\ndiffer(p, q) & differ(q, r)'],
  ['Sums', '3a + 2b + c >= 4', '\\sum_{i=1}^{5} x_i \\le 2'],
  ['Big operators', '\\bigoplus_{i=1}^{4} (x_i \\land y_i)'],
  ['Dots', 'x_1 | x_2 | ... | x_8'],
  ['Inner quantifiers', 'a & exists y: y ^ b'],
];

const KEYS = [
  [
    'Ctrl+Space',
    'Lists the variables and gates; Tab takes one. \\land and its like become symbols.',
  ],
  ['Ctrl+Z', 'Undoes an edit, or the opening of an example.'],
  ['← →', 'Move between the views’ tabs, or between steps.'],
];

export function Help({ workspace, close }: DialogProps) {
  const open = (text: string) => {
    workspace.open({ text });
    close();
  };
  return (
    <>
      <p>
        <i>Perebor</i> is Russian for trying every possibility. Type a formula, and each view shows
        an algorithm that provably does better. A word with a dotted line explains itself when you
        press it, and the <a href="notes.html">lecture notes</a> tell the whole story.
      </p>
      <div class="columns">
        <Section title="Operators, tightest first">
          <Rows label="Operators" rows={OPERATORS} code={2} />
        </Section>
        <Section title="Keys">
          <Rows label="Keys" rows={KEYS} code={0} />
        </Section>
      </div>
      <Section title="The rest of the syntax">
        <Rows label="Syntax" rows={FORMS} code={0} />
      </Section>
      <Section title="Other notations">
        <p>
          Paste a formula as your course or program writes it. “Read as” names the notation, and any
          doubt stands beside the answer. Press an example to open it.
        </p>
        <ExampleList examples={NOTATIONS} open={open} />
      </Section>
      <Section title="Indices, sets and sums">
        <ExampleList examples={INDEXED} open={open} />
      </Section>
      <Section title="Files">
        <p>
          Drop a file on the page, or use Open: a typed formula, DIMACS CNF or DNF (with projection
          and weights), QDIMACS, QCIR, AIGER or BENCH, in any usual encoding, plain, gzipped or in
          xz, up to 32 MB.
        </p>
      </Section>
      <Caption>
        Everything runs in your browser, and works offline after one visit. Nothing that you type is
        sent anywhere.
      </Caption>
    </>
  );
}

function ExampleList({ examples, open }: { examples: Examples; open: (text: string) => void }) {
  return (
    <dl class="help-examples">
      {examples.map(([name, ...texts]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {texts.map((text) => (
              <button key={text} type="button" onClick={() => open(text)}>
                <code>{text}</code>
              </button>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** `code` is the column that holds what one types. */
function Rows({ label, rows, code }: { label: string; rows: string[][]; code: number }) {
  return (
    <Scroller label={label}>
      <table class="reference">
        <tbody>
          {rows.map((row) => (
            <tr key={row[0]}>
              {row.map((cell, at) => (
                <td key={at}>{at === code ? <code>{cell}</code> : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
