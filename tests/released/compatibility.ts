// Asks the compiler whether a program written against recorded declarations still compiles.
import ts from "typescript";

export const ENTRIES = ["main", "lemmas", "testing", "course"];

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: [],
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** What a program does with a value. Of a type alone this is open: the functions settle it. */
type Use = "reads" | "writes" | "either";
const OPPOSITE = { reads: "writes", writes: "reads", either: "either" } as const;

/** What breaks between two modules, given as text, that export a namespace for each entry point. */
export function breaks(recorded: string, current: string): string[] {
  const files = { "recorded.d.ts": recorded, "current.ts": current };
  const first = compile(files);
  const probes = probesIn(first.checker, first.module("recorded.d.ts"));
  const pairs = probes.map(
    ({ type }, k) => `export type P${k} = [${type("Old")}, ${type("New")}];`,
  );
  const imports = 'import * as Old from "./recorded.js"; import * as New from "./current.ts";';
  const { checker, module, errors } = compile({
    ...files,
    "probe.ts": [imports, ...pairs].join("\n"),
  });
  const faults = [...errors("recorded.d.ts"), ...errors("probe.ts")];
  const compare = comparer(checker);
  checker.getExportsOfModule(module("probe.ts")).forEach((pair, k) => {
    const [old, now] = argumentsOf(checker, checker.getDeclaredTypeOfSymbol(pair));
    faults.push(...compare(old, now, probes[k].path, probes[k].use));
  });
  return faults;
}

const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of the files given, as if they lay in the project's folder. */
function compile(files: Record<string, string>) {
  const host = ts.createCompilerHost(OPTIONS);
  const pathOf = (name: string): string => `${process.cwd().replaceAll("\\", "/")}/${name}`;
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (texts.has(path) || !parsed.has(path)) parsed.set(path, parse(path, version));
    return parsed.get(path);
  };
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  const checker = program.getTypeChecker();
  const file = (name: string) => program.getSourceFile(pathOf(name)) as ts.SourceFile;
  return {
    checker,
    module: (name: string) => checker.getSymbolAtLocation(file(name)) as ts.Symbol,
    errors: (name: string): string[] =>
      program
        .getSemanticDiagnostics(file(name))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
  };
}

interface Probe {
  readonly path: string;
  readonly use: Use;
  type(root: string): string;
}

/** How to name the type of each export. */
function probesIn(checker: ts.TypeChecker, module: ts.Symbol, prefix = ""): Probe[] {
  return checker.getExportsOfModule(module).flatMap((alias): Probe[] => {
    const [symbol, path] = [checker.getAliasedSymbol(alias), prefix + alias.name];
    if (symbol.flags & ts.SymbolFlags.Module) return probesIn(checker, symbol, `${path}.`);
    if (symbol.flags & ts.SymbolFlags.Value) {
      return [{ path, use: "reads", type: (root) => `typeof ${root}.${path}` }];
    }
    const [{ typeParameters }] = symbol.declarations as ts.InterfaceDeclaration[];
    const filled = typeParameters ? `<${typeParameters.map(() => "any")}>` : "";
    // Authors write assignments in these types, and no exported function takes one.
    const use = prefix === "course." ? "writes" : "either";
    return [{ path, use, type: (root) => `${root}.${path}${filled}` }];
  });
}

function argumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

const isObject = ({ flags }: ts.Type): boolean =>
  Boolean(flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
const objectsIn = (type: ts.Type): ts.Type[] =>
  (type.isUnion() ? type.types : [type]).filter(isObject);

/** Assignability alone overlooks a lost optional field and a method's arguments, so we descend. */
function comparer(checker: ts.TypeChecker) {
  const seen = new Map<ts.Type, [ts.Type, Use][]>();
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  const given = (parameter: ts.Symbol): ts.Type => typeOf(parameter).getNonNullableType();
  const fits = (old: ts.Type, now: ts.Type, use: Use): boolean =>
    (use !== "writes" && checker.isTypeAssignableTo(now, old)) ||
    (use !== "reads" && checker.isTypeAssignableTo(old, now));

  /** Inside a generic function only names are compared: it was judged whole on the way in. */
  function compare(old: ts.Type, now: ts.Type, path: string, use: Use, generic = false): string[] {
    const met = seen.get(old) ?? [];
    if (old === now || met.some((each) => each[0] === now && each[1] === use)) return [];
    if (isObject(old)) seen.set(old, [...met, [now, use]]);
    const inner = within(old, now, path, use, generic);
    if (inner.length > 0 || generic || fits(old, now, use)) return inner;
    return [`${path} was ${checker.typeToString(old)}, and is ${checker.typeToString(now)}`];
  }

  function within(old: ts.Type, now: ts.Type, path: string, use: Use, generic: boolean): string[] {
    if (old.isUnion() || now.isUnion()) {
      return objectsIn(old).flatMap((a) => {
        const unlikeness = (b: ts.Type): number =>
          a.getProperties().filter(({ name }) => !b.getProperty(name)).length +
          Number(!fits(a, b, use));
        const [likest] = objectsIn(now).sort((b, c) => unlikeness(b) - unlikeness(c));
        return likest ? compare(a, likest, path, use, generic) : [];
      });
    }
    if (!isObject(old) || !isObject(now)) return [];
    // Of an array, or a library's type such as Arbitrary<I>, only what it holds is ours.
    const named = (old.symbol?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const file = named ? old.symbol.declarations?.[0].getSourceFile().fileName : "";
    if (file?.includes("/node_modules/") || checker.isTupleType(old)) {
      const later = argumentsOf(checker, now);
      return argumentsOf(checker, old).flatMap((each, k) =>
        later[k] ? compare(each, later[k], `${path}[]`, use, generic) : [],
      );
    }
    const faults = old.getProperties().flatMap((field) => {
      const [kept, at] = [now.getProperty(field.name), `${path}.${field.name}`];
      return kept ? compare(typeOf(field), typeOf(kept), at, use, generic) : [`${at} is gone`];
    });
    for (const { name, flags } of use === "writes" ? now.getProperties() : []) {
      const isNeeded = !old.getProperty(name) && !(flags & ts.SymbolFlags.Optional);
      if (isNeeded) faults.push(`${path}.${name} is newly required`);
    }
    const [a, b] = [old, now].map((type) => type.getStringIndexType());
    if (a && b) faults.push(...compare(a, b, `${path}[]`, use, generic));
    const [f, g] = [old, now].map((type) => type.getCallSignatures().at(0));
    if (!f || !g) return faults;
    const open = generic || Boolean(f.typeParameters ?? g.typeParameters);
    for (const [k, parameter] of f.parameters.entries()) {
      const [kept, at] = [g.parameters[k], `${path}(${parameter.name})`];
      if (!kept) faults.push(`${at} is gone`);
      else faults.push(...compare(given(parameter), given(kept), at, OPPOSITE[use], open));
    }
    return [...faults, ...compare(f.getReturnType(), g.getReturnType(), `${path}()`, use, open)];
  }
  return compare;
}
