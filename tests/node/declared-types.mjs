// Holds values against the types of wasm/types, as the TypeScript compiler reads them.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './programs.mjs';

const { TypeFlags: Is, SymbolFlags } = ts;
const file = join(root, 'wasm/engine/engine.ts');
const program = ts.createProgram([file], {
  strict: true,
  lib: ['lib.es5.d.ts'],
  types: [],
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
});
const checker = program.getTypeChecker();

const fieldsOf = (type) => checker.getPropertiesOfType(type);
const typeOf = (field) => checker.getTypeOfSymbol(field);
const isPrimitive = (type) => !(type.flags & (Is.Object | Is.Intersection | Is.Union));

/** A field as it is declared, which all the types that inherit it share. */
function placeOf({ name, declarations: [declaration] }) {
  const source = declaration.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(declaration.getStart());
  return `${name} (${relative(root, source.fileName)}:${line + 1})`;
}

function exported(path, name) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, path)));
  return checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
}

/** By query, the types of its `result` and of its `partial` if it has one. */
export const QUERIES = Object.fromEntries(
  fieldsOf(exported('wasm/engine/engine.ts', 'Queries')).map((query) => [
    query.name,
    Object.fromEntries(
      fieldsOf(typeOf(query))
        .filter(({ name }) => name !== 'options')
        .map((part) => [part.name, typeOf(part)]),
    ),
  ]),
);

export const WARNED = exported('wasm/types/common.ts', 'Warned');

function fitsPrimitive(value, type) {
  if (type.isLiteral()) return value === type.value;
  if (type.flags & Is.BooleanLiteral) return value === (type === checker.getTrueType());
  if (type.flags & Is.TemplateLiteral) return `${value}`.startsWith(type.texts[0]);
  return checker.typeToString(type) === (value === null ? 'null' : typeof value);
}

/** The ways in which `value` differs from `type`. Adds the places of the fields it has to `met`. */
export function faultsIn(value, type, path, met) {
  const wrong = () => [
    `${path} is ${String(value).slice(0, 40)}, not ${checker.typeToString(type)}`,
  ];
  if (type.isUnion()) {
    const tries = type.types.map((one) => {
      const own = new Set();
      return { one, own, faults: faultsIn(value, one, path, own) };
    });
    const fitting = tries.filter(({ faults }) => faults.length === 0);
    for (const { own } of fitting) own.forEach((place) => met.add(place));
    if (fitting.length > 0) return [];
    const shapes = tries.filter(({ one }) => !isPrimitive(one));
    return shapes.sort((a, b) => a.faults.length - b.faults.length)[0]?.faults ?? wrong();
  }
  if (isPrimitive(type)) return fitsPrimitive(value, type) ? [] : wrong();

  const isTuple = checker.isTupleType(type);
  const isList = isTuple || checker.isArrayType(type);
  if (typeof value !== 'object' || value === null || Array.isArray(value) !== isList)
    return wrong();
  if (isList) {
    const items = checker.getTypeArguments(type);
    if (isTuple && value.length !== items.length) return wrong();
    return value.flatMap((item, at) => faultsIn(item, items[isTuple ? at : 0], `${path}[]`, met));
  }
  const missing = fieldsOf(type).filter(
    ({ name, flags }) => !(flags & SymbolFlags.Optional) && !Object.hasOwn(value, name),
  );
  return [
    ...missing.map(({ name }) => `${path}.${name} is declared, but missing`),
    ...Object.entries(value).flatMap(([name, item]) => {
      const field = fieldsOf(type).find((one) => one.name === name);
      const declared = field ? typeOf(field) : type.getStringIndexType();
      if (field) met.add(placeOf(field));
      if (declared) return faultsIn(item, declared, `${path}.${name}`, met);
      return [`${path}.${name} is not declared`];
    }),
  ];
}

/** The places of all the fields in `types`, however deep. */
export function placesIn(types) {
  const places = new Set();
  const reached = new Set(types);
  for (const type of reached) {
    if (type.isUnion()) {
      type.types.forEach((one) => reached.add(one));
    } else if (checker.isTupleType(type) || checker.isArrayType(type)) {
      checker.getTypeArguments(type).forEach((one) => reached.add(one));
    } else if (!isPrimitive(type)) {
      if (type.getStringIndexType()) reached.add(type.getStringIndexType());
      for (const field of fieldsOf(type)) {
        places.add(placeOf(field));
        reached.add(typeOf(field));
      }
    }
  }
  return places;
}

export const hasField = (type, name) =>
  (type.isUnion() ? type.types : [type]).some((one) => one.getProperty(name));
