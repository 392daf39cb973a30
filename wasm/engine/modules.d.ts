// The modules that scripts/engine-plugin.mjs supplies when it bundles.

declare module 'perebor:host' {
  export const host: import('./protocol.ts').Host;
}

/** The worker's source. */
declare module 'perebor:worker' {
  const source: string;
  export default source;
}

/** Where a browser finds core.wasm: at a URL, or here, as xz in base 64. */
declare module 'perebor:wasm' {
  const wasm: { url: string } | { packed: string };
  export default wasm;
}

/** Emscripten's glue. */
declare module 'perebor:core' {
  export interface Core {
    call(
      query: string,
      bytes: Uint8Array,
      options: object,
      onNews: (news: import('../types/index.ts').Progress | { partial: unknown }) => void,
    ): { error?: import('./protocol.ts').Failure };
  }
  export default function createCore(settings: {
    locateFile(name: string): string;
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }): Promise<Core>;
}
