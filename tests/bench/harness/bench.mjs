import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { decode, loadCore, pathOf, root } from './core.mjs';
import { median, table } from './format.mjs';

/**
 * What a section is given. A measurement is {status, seconds, megabytes, result}, where the status
 * is 'done', 'timeout' (and `seconds` is the limit), 'failed' (with a `message`) or 'wrong'.
 * It is the median of --runs runs, unless `runs` says otherwise or one of them does not finish.
 */
export class Bench {
  failures = [];
  directory = mkdtempSync(join(tmpdir(), 'perebor-bench-'));
  #built = new Set();
  #call;

  constructor(settings) {
    this.settings = settings;
  }

  close() {
    rmSync(this.directory, { recursive: true, force: true });
  }

  /** A path under ../shared, or null after a printed notice. */
  shared(relative) {
    const path = pathOf(`../shared/${relative}`);
    if (existsSync(path)) return path;
    this.note(`Skipped: ../shared/${relative} is absent.`);
    return null;
  }

  /** Whether --only lets this row run. */
  wants(name) {
    return this.settings.only.test(name);
  }

  write(name, content) {
    const path = join(this.directory, name);
    writeFileSync(path, content);
    return path;
  }

  /** An untimed query, such as `generate` or `convert`. It throws on an error. */
  async query(query, text, options = {}) {
    this.#build('build-core', 'wasm');
    this.#call ??= await loadCore('wasm');
    const result = this.#call(query, Buffer.from(text), options);
    if (result.error) throw new Error(`${query}: ${result.error.message}`);
    return result;
  }

  /**
   * Times a query in WebAssembly. `core: 'scalar'` picks the build without vector instructions, and
   * `warmUps` untimed runs let V8 optimise first.
   */
  wasm(query, text, options = {}, { timeout, runs, core = 'wasm', warmUps = 0 } = {}) {
    this.#build('build-core', core);
    const child = pathOf('tests/bench/harness/wasm-child.mjs');
    const rest = [
      child,
      core,
      query,
      this.write('input', text),
      JSON.stringify(options),
      `${warmUps}`,
    ];
    return this.#timeQuery(process.execPath, rest, timeout, runs);
  }

  /** Times a query natively, unless --no-native is given. Options are strings, numbers or flags. */
  async native(query, text, options = {}, { timeout, runs } = {}) {
    if (!this.settings.native) return null;
    this.#build('build-core', 'native', 'bench_query');
    const typed = Object.entries(options).flatMap(([name, item]) => [name, typeof item, `${item}`]);
    const rest = [query, this.write('input', text), ...typed];
    return this.#timeQuery(pathOf('build/native/bench_query'), rest, timeout, runs);
  }

  /** Times a whole process. The measurement has its `output`. */
  program(command, rest, { timeout, cwd, runs } = {}) {
    return this.#repeat(runs, () => this.#watch(command, rest, timeout, cwd));
  }

  /** The package's functions, with their pool of workers. */
  api() {
    this.#build('build', 'core', 'package');
    return import(new URL('dist/node.js', root));
  }

  /** The project's chart code. */
  figures() {
    this.#build('build', 'package');
    return import(new URL('build/node/figures.js', root));
  }

  async #repeat(runs = this.settings.runs, measure) {
    const all = [];
    while (all.length < runs) {
      all.push(await measure());
      if (all.at(-1).status !== 'done') return all.at(-1);
    }
    return median(all);
  }

  async #watch(command, rest, timeout = this.settings.timeout, cwd) {
    this.#build('build-core', 'native', 'bench_watch');
    const child = spawn(pathOf('build/native/bench_watch'), [`${timeout}`, command, ...rest], {
      cwd,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    const streams = child.stdio.slice(1).map(textOf);
    const [output, message, report] = await Promise.all([...streams, once(child, 'close')]);
    const usage = JSON.parse(report);
    // The timeout is on the clock, so on a busy machine it allows less CPU time than it says.
    const bound = this.settings.clock === 'cpu' ? Number(usage.cpu.toFixed(2)) : timeout;
    return {
      status: usage.timedOut ? 'timeout' : 'done',
      seconds: usage.timedOut ? Math.min(bound, timeout) : usage[this.settings.clock],
      megabytes: usage.megabytes,
      output,
      message,
    };
  }

  /** Unless `holds`, records a failure, which makes the run exit with 1. */
  check(holds, message) {
    if (!holds) this.failures.push(message);
    return holds;
  }

  /** Checks the result of a measurement that finished. A failed one counts as a failure too. */
  verify(run, name, isRight) {
    if (run?.status === 'failed') this.check(false, `${name}: ${run.message}`);
    if (run?.status === 'done' && !this.check(isRight(run.result), `${name}: wrong answer`)) {
      run.status = 'wrong';
    }
    return run;
  }

  note(text) {
    console.log(`${text}\n`);
  }

  table(header, rows) {
    if (rows.length > 0) this.note(table(header, rows));
  }

  #timeQuery(command, rest, timeout, runs) {
    return this.#repeat(runs, async () => {
      const { output, ...run } = await this.#watch(command, rest, timeout);
      if (run.status === 'timeout') return run;
      if (!output.endsWith('}')) return { ...run, status: 'failed' };
      const { result, ...clocks } = decode(output);
      if (result.error) return { ...run, status: 'failed', message: result.error.message };
      return { ...run, seconds: clocks[this.settings.clock], result };
    });
  }

  #build(script, ...target) {
    if (!this.settings.build || this.#built.has(`${target}`)) return;
    this.#built.add(`${target}`);
    const { status } = spawnSync(pathOf(`scripts/${script}`), target, { stdio: ['ignore', 2, 2] });
    if (status !== 0) throw new Error(`scripts/${script} ${target.join(' ')} failed`);
  }
}
