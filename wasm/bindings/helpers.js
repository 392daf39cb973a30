// Linked into the glue: the two conversions that embind's val cannot express.
/* global Module */
Module['toBigInt'] = (hex, negative) => (negative ? -BigInt('0x' + hex) : BigInt('0x' + hex));
Module['defineField'] = (object, key, value) =>
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
