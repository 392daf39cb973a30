import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = new URL('../../../', import.meta.url);
export const pathOf = (relative) => fileURLToPath(new URL(relative, root));

/** Instantiates build/KIND/core.wasm on this thread, and gives its `call`. */
export async function loadCore(kind) {
  const { default: createCore } = await import(new URL(`build/${kind}/core.mjs`, root));
  const module = await WebAssembly.compile(readFileSync(pathOf(`build/${kind}/core.wasm`)));
  const core = await createCore({
    locateFile: (name) => name,
    instantiateWasm(imports, receive) {
      WebAssembly.instantiate(module, imports).then((instance) => receive(instance));
      return {};
    },
  });
  return (query, bytes, options) => core.call(query, bytes, options, () => {});
}

// Results cross from a child as JSON, with big integers in hexadecimal, as query.cpp prints them.
export const encode = (value) =>
  JSON.stringify(value, (_, item) =>
    typeof item === 'bigint'
      ? { hex: (item < 0n ? -item : item).toString(16), sign: item < 0n ? -1 : 1 }
      : item,
  );

export const decode = (text) =>
  JSON.parse(text, (_, item) =>
    typeof item?.hex === 'string' ? BigInt(item.sign) * BigInt(`0x${item.hex}`) : item,
  );
