import { geometricMean, isTimed, memory, ratio, time } from '../harness/format.mjs';

/** The instance as the peers get it: plain clauses under a true header, and the rest apart. */
async function taskOf(bench, { text, type }) {
  const { format } = await bench.query('read', text);
  const converted = await bench.query('convert', text, { to: 'dimacs' });
  const lines = converted.text.split('\n');
  const fields = (pattern) => [...`${text}`.matchAll(pattern)].map((match) => match.slice(1));
  return {
    type,
    formula: format === 'formula' ? `${text}` : null,
    dimacs: lines.filter((line) => !line.startsWith('c')).join('\n'),
    projected: type.startsWith('p'),
    weights: type.endsWith('wmc') ? fields(/^c p weight (\S+) (\S+)/gm) : null,
  };
}

/**
 * Whether a count is this integer, or this decimal to its last place or to 14 digits. The peers round
 * their weights, however many digits they print.
 */
function agrees({ count, denominator }, printed) {
  const [, whole, places = '', exponent = '0'] =
    /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(printed) ?? [];
  if (whole === undefined) return false;
  const shift = places.length - Number(exponent);
  const [up, down] = [10n ** BigInt(Math.max(shift, 0)), 10n ** BigInt(Math.max(-shift, 0))];
  const error = count * up - BigInt(whole + places) * down * denominator;
  if (places === '' && shift === 0) return error === 0n;
  return (
    error ** 2n <= (down * denominator) ** 2n || (error * 10n ** 14n) ** 2n <= (count * up) ** 2n
  );
}

async function runPeer(bench, peer, task) {
  const rest = peer.command(task, bench);
  if (!rest) return null;
  const cwd = peer.directory?.(peer.path) ?? bench.directory;
  const run = await bench.program(peer.path, rest, { timeout: bench.settings.peerTimeout, cwd });
  if (run.status === 'timeout') return run;
  const answer = peer.answer.exec(run.output)?.[1];
  return answer === undefined ? { ...run, status: 'failed' } : { ...run, answer };
}

/**
 * Counts {name, text, type, answer} with everything. Without a known answer, all the programs that
 * finish must agree.
 */
async function measure(bench, instance) {
  const { name, text, answer } = instance;
  const wasm = await bench.wasm('count', text);
  const native = await bench.native('count', text);
  const ours = wasm.result ?? native?.result;
  const isRight = (result) =>
    answer === undefined
      ? result.count === ours.count && result.denominator === ours.denominator
      : agrees(result, answer);
  bench.verify(wasm, `${name} in wasm`, isRight);
  bench.verify(native, `${name} natively`, isRight);
  const peers = {};
  const task = bench.settings.peers.length > 0 ? await taskOf(bench, instance) : null;
  for (const peer of bench.settings.peers) {
    const run = await runPeer(bench, peer, task);
    if (run?.answer !== undefined && ours && !agrees(ours, run.answer)) {
      run.status = 'wrong';
      bench.check(answer !== undefined, `${name}: ${peer.name} disagrees`);
    }
    peers[peer.name] = run;
  }
  // A timeout counts as the time that it was given.
  const [best] = Object.values(peers)
    .filter(isTimed)
    .sort((a, b) => a.seconds - b.seconds);
  return { name, wasm, native, peers, best };
}

/** Prints the table, and returns its measurements. */
export async function compare(bench, instances) {
  const rows = [];
  for (const instance of instances.filter(({ name }) => bench.wants(name))) {
    if (process.stderr.isTTY) console.error(`${instance.name}…`);
    rows.push(await measure(bench, instance));
  }
  const peers = bench.settings.peers
    .map(({ name }) => name)
    .filter((name) => rows.some((row) => row.peers[name]));
  const both = (run) => (run ? `${time(run)} (${memory(run)})` : '–');
  const columns = [
    ['instance', (row) => row.name],
    ['route', (row) => row.wasm.result?.route ?? '–'],
    ['wasm', (row) => both(row.wasm)],
    bench.settings.native && ['native', (row) => both(row.native)],
    ...peers.map((name) => [name, (row) => both(row.peers[name])]),
    peers.includes('d4') && ['d4 / wasm', (row) => ratio(row.peers.d4, row.wasm)],
    peers.length > 0 && ['best / wasm', (row) => ratio(row.best, row.wasm)],
  ].filter(Boolean);
  bench.note('Seconds (MB). A ratio above 1 is in our favour.');
  bench.table(
    columns.map(([heading]) => heading),
    rows.map((row) => columns.map(([, cell]) => cell(row))),
  );
  return rows;
}

/** The geometric mean of our time over each peer's, where that peer needs at least 0.1 s. */
export function summarize(bench, rows) {
  for (const { name } of bench.settings.peers) {
    const ratios = rows
      .filter(({ wasm, peers }) => isTimed(wasm) && isTimed(peers[name]))
      .filter(({ peers }) => peers[name].seconds >= 0.1)
      .map(({ wasm, peers }) => wasm.seconds / peers[name].seconds);
    if (ratios.length === 0) continue;
    bench.note(
      `Where ${name} needs 0.1 s or more (${ratios.length} instances), wasm takes ` +
        `${geometricMean(ratios).toPrecision(2)} times as long in the geometric mean, ` +
        `and is slower on ${ratios.filter((value) => value > 1).length}.`,
    );
  }
}
