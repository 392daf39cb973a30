// Linked into the glue: the conversions that embind's val cannot express, or only slowly.
/* global Module */
Module['toBigInt'] = (hex, negative) => (negative ? -BigInt('0x' + hex) : BigInt('0x' + hex));
Module['defineField'] = (object, key, value) =>
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
Module['toAssignment'] = (lines) => {
  // Without a prototype it is a hash table from the start, and V8 makes no shape for each key.
  const assignment = Object.create(null);
  for (const line of lines.slice(1).split('\n')) assignment[line.slice(1)] = line[0] === '1';
  return Object.setPrototypeOf(assignment, Object.prototype);
};
