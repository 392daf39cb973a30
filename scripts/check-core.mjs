// Fails where the built core needs what one of the oldest supported browsers lacks. That depends on
// the version of Emscripten, so it reads the product and not the flags.
//
//   node scripts/check-core.mjs [FOLDER]     FOLDER holds core.wasm and core.mjs (build/wasm)
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, tokTypes } from 'acorn';
import loadWabt from 'wabt';
import { lacking, mdn } from './browsers.mjs';

const { api, javascript, webassembly } = mdn();
const wabt = await loadWabt();

/** WABT's name for each extension, and MDN's. WABT refuses any that it does not know. */
const EXTENSIONS = {
  exceptions: 'exception-handling',
  sat_float_to_int: 'non-trapping-float-to-int-conversions',
  sign_extension: 'sign-extension-operations',
  simd: 'fixed-width-SIMD',
  multi_value: 'multi-value',
  bulk_memory: 'bulk-memory-operations',
  reference_types: 'reference-types',
  threads: 'threads-and-atomics',
  function_references: 'typedFunctionReferences',
  tail_call: 'tail-calls',
  gc: 'garbage-collection',
  memory64: 'memory64',
  multi_memory: 'multiMemory',
  extended_const: 'extended-constant-expressions',
  relaxed_simd: 'relaxed-SIMD',
};

function extension(name) {
  if (!webassembly[name]) throw new Error(`MDN's data has no ${name}`);
  return webassembly[name];
}

const missing = (name, browsers) => `${name} is missing from ${browsers.join(' and ')}`;

/** The module as text if it is valid with the browsers' extensions and `more`, or else why not. */
function read(bytes, more) {
  const features = Object.fromEntries(
    Object.entries(EXTENSIONS).map(([flag, name]) => [
      flag,
      name === more || lacking(extension(name)).length === 0,
    ]),
  );
  try {
    const module = wabt.readWasm(bytes, features);
    module.validate(features);
    return { text: module.toText({}) };
  } catch (error) {
    return { error: error.message.split('\n').slice(0, 2).join(' ') };
  }
}

function faultsInWasm(bytes) {
  const { text, error } = read(bytes);
  let needed;
  if (error) {
    needed = Object.values(EXTENSIONS).find((name) => !read(bytes, name).error);
    if (!needed) return [`the oldest browsers would refuse it: ${error}`];
  } else if (/^\s*(try_table|throw_ref)\b/m.test(text)) {
    needed = 'exceptionsFinal'; // WABT has one flag for both forms of exception handling
  }
  const browsers = needed ? lacking(extension(needed)) : [];
  return browsers.length > 0 ? [missing(needed, browsers)] : [];
}

const LANGUAGE = { ...javascript.builtins, WebAssembly: webassembly.api };
const BUILT_INS = [...Object.values(LANGUAGE), ...Object.values(webassembly.api)];
const globalNamed = (name) => LANGUAGE[name] ?? api[name] ?? api.WorkerGlobalScope[name];

/** MDN's entry for `owner.name`, or for a global if there is no owner. */
function featureOf(name, owner) {
  if (owner === undefined || owner === 'globalThis') return globalNamed(name);
  const member = (of) => [of?.[name], of?.[`${name}_static`]].find((one) => one?.__compat);
  const exact = member(globalNamed(owner));
  if (exact) return exact;
  // The glue has no types. So the name tells only if the browsers have no member that bears it.
  const namesakes = [...BUILT_INS, ...Object.values(api)].map(member).filter(Boolean);
  return namesakes.every((one) => lacking(one).length > 0) && BUILT_INS.map(member).find(Boolean);
}

function faultsInGlue(source) {
  const tokens = [];
  try {
    // The bundles are lowered to this year, and no further.
    parse(source, { ecmaVersion: 2022, sourceType: 'module', onToken: tokens });
  } catch (error) {
    return [`it is not ES2022: ${error.message}`];
  }
  const faults = tokens.flatMap(({ type, value }, at) => {
    if (type !== tokTypes.name) return [];
    const isMember = [tokTypes.dot, tokTypes.questionDot].includes(tokens[at - 1]?.type);
    const feature = featureOf(value, isMember ? String(tokens[at - 2].value) : undefined);
    // A name that only one engine knows, such as InternalError, is the glue's own.
    const browsers = feature?.__compat?.status?.standard_track ? lacking(feature) : [];
    return browsers.length > 0 ? [missing(value, browsers)] : [];
  });
  return [...new Set(faults)];
}

/** A sentence for each fault of the core in a folder. */
export const faultsIn = (folder) => [
  ...faultsInWasm(new Uint8Array(readFileSync(join(folder, 'core.wasm')))).map(
    (fault) => `core.wasm: ${fault}`,
  ),
  ...faultsInGlue(readFileSync(join(folder, 'core.mjs'), 'utf8')).map(
    (fault) => `core.mjs: ${fault}`,
  ),
];

if (process.argv[1] === import.meta.filename) {
  const faults = faultsIn(process.argv[2] ?? join(import.meta.dirname, '../build/wasm'));
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
