import { isTimed, median, memory, ratio, time } from '../harness/format.mjs';
import { agrees, printed } from './answers.mjs';
import { printSummary } from './summary.mjs';

// Only the best peer's time matters, and past a wide lead only that it is wide. A peer that is
// stopped counts as having finished then, so stopping it early can only understate our lead.
const LEAD = { factor: 5, seconds: 1 };
const BEHIND_BEST = { factor: 1.5, seconds: 0.3 };

/** The instance as the peers get it: plain clauses under a true header, and the rest apart. */
async function taskOf(bench, query, text, { format, projected, weighted }) {
  const converted = await bench.query('convert', text, {
    to: query === 'qbf' ? 'qdimacs' : 'dimacs',
  });
  const fields = (pattern) => [...converted.text.matchAll(pattern)].map((match) => match.slice(1));
  const shown = fields(/^c p show(.*) 0$/gm).flatMap(([line]) => line.match(/\d+/g) ?? []);
  return {
    formula: format === 'formula' ? `${text}` : null,
    dimacs: converted.text.replace(/^c.*\n/gm, ''),
    shown: projected ? shown : null,
    weights: weighted ? fields(/^c p weight (\S+) (\S+)/gm) : null,
  };
}

async function runPeer(bench, peer, task, timeout) {
  const rest = peer.command(task, bench);
  if (!rest) return null;
  const cwd = peer.directory?.(peer.path) ?? bench.directory;
  const run = await bench.program(peer.path, rest, { timeout, cwd, runs: 1 });
  if (run.status === 'timeout') return run;
  const answer = peer.answer.exec(run.output)?.[1];
  return answer === undefined ? { ...run, status: 'failed' } : { ...run, answer };
}

/** The quickest that finished, unless one was stopped even sooner. */
const bestOf = (runs) => runs.filter(isTimed).sort((a, b) => a.seconds - b.seconds)[0];

/** Runs each peer once, and then again those that may be the best. */
async function runPeers(bench, query, task, wasm, isRight, checksOnly) {
  const { peers, peerTimeout, runs, clock } = bench.settings;
  // A timeout is on the wall clock, so CPU times cannot set one.
  const beyond = (run, { factor, seconds }) =>
    run?.status === 'done' && clock === 'wall'
      ? Number((factor * run.seconds + seconds).toFixed(1))
      : Infinity;
  const results = new Map();
  const best = () => bestOf([...results.values()]);
  for (const peer of peers.filter((peer) => (peer.query ?? 'count') === query)) {
    if (checksOnly && best()?.status === 'done') break;
    const lead = checksOnly ? Infinity : beyond(wasm, LEAD);
    const run = await runPeer(
      bench,
      peer,
      task,
      Math.min(peerTimeout, lead, beyond(best(), BEHIND_BEST)),
    );
    if (run?.status === 'done' && !isRight(run.answer, peer)) run.status = 'wrong';
    if (run) results.set(peer, { ...run, peer: peer.name });
  }
  const close = checksOnly ? 0 : BEHIND_BEST.factor * best()?.seconds;
  for (const [peer, first] of results) {
    if (first.status !== 'done' || first.seconds > close) continue;
    const all = [first];
    while (all.length < runs)
      all.push({ ...first, ...(await runPeer(bench, peer, task, peerTimeout)) });
    results.set(peer, median(all));
  }
  return [...results.values()];
}

/**
 * Answers {name, text, type, answer} with everything. The type 'sat' asks for `solve`, and otherwise
 * the text decides. Without a known answer, all the programs that finish must agree.
 */
export async function measure(bench, { name, text, type, answer }, { checksOnly = false } = {}) {
  const reading = await bench.query('read', text);
  const solves = type === undefined ? bench.settings.solve : type === 'sat';
  const query = reading.quantified || type === 'qbf' ? 'qbf' : solves ? 'solve' : 'count';
  const wasm = await bench.wasm(query, text, {}, checksOnly ? { runs: 1 } : {});
  const native = checksOnly ? null : await bench.native(query, text);
  const ours = wasm.result ?? native?.result;
  const isRight = (result) => agrees(query, result, answer ?? printed(query, ours));
  bench.verify(wasm, `${name} in wasm`, isRight);
  bench.verify(native, `${name} natively`, isRight);
  const peerIsRight = (theirs, peer) => {
    if (!ours || agrees(query, ours, theirs)) return true;
    bench.check(answer !== undefined, `${name}: ${peer.name} disagrees`);
    return false;
  };
  const task = bench.settings.peers.length > 0 && (await taskOf(bench, query, text, reading));
  const peers = await runPeers(bench, query, task, wasm, peerIsRight, checksOnly);
  return { name, query, format: reading.format, wasm, native, peers, best: bestOf(peers) };
}

export async function measureAll(bench, instances) {
  const rows = [];
  for (const instance of instances.filter(({ name }) => bench.wants(name))) {
    if (process.stderr.isTTY) console.error(`${instance.name}…`);
    try {
      rows.push(await measure(bench, instance));
    } catch (error) {
      bench.check(false, `${instance.name}: ${error.message}`);
    }
  }
  return rows;
}

/** A table for each kind of query, since each has its own peers. */
export function printAll(bench, everyRow) {
  for (const query of new Set(everyRow.map((row) => row.query))) {
    const rows = everyRow.filter((row) => row.query === query);
    const runOf = (row, name) => row.peers.find(({ peer }) => peer === name);
    const peers = bench.settings.peers
      .map(({ name }) => name)
      .filter((name) => rows.some((row) => runOf(row, name)));
    const columns = [
      [`\`${query}\``, (row) => row.name],
      peers.length > 0 && ['wasm / best', (row) => ratio(row.wasm, row.best)],
      ['wasm', (row) => time(row.wasm)],
      ['MB', (row) => memory(row.wasm)],
      query === 'count' && ['route', (row) => row.wasm.result?.route ?? '–'],
      bench.settings.native && ['native', (row) => time(row.native)],
      ...peers.map((name) => [name, (row) => time(runOf(row, name))]),
    ].filter(Boolean);
    bench.table(
      columns.map(([heading]) => heading),
      rows.map((row) => columns.map(([, cell]) => cell(row))),
    );
  }
}

/** Measures, prints a summary and every row, and returns the rows. */
export async function compare(bench, instances) {
  const rows = await measureAll(bench, instances);
  printSummary(bench, rows);
  printAll(bench, rows);
  return rows;
}
