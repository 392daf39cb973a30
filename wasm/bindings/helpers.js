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
Module['toAssignment'] = (lines) =>
  Object.fromEntries(
    lines
      .slice(1)
      .split('\n')
      .map((line) => [line.slice(1), line[0] === '1']),
  );
