/** FNV-1a with 64 bits, of the values as JSON. Keys and instances rest on it, so it never changes. */
export function hashOf(...values: unknown[]): bigint {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(values)))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash;
}
