// Writes what the entry points export as one file of declarations, one to a line.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";
import { ENTRIES, OPTIONS } from "./compatibility.ts";

/** The file has a namespace for each entry point. `scratch` is a folder to compile into. */
export function declarations(scratch: string): string {
  const flags = ["--emitDeclarationOnly", "--removeComments", "--outDir", scratch];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags]);
  const roots = ENTRIES.map((entry) => join(scratch, `src/entries/${entry}.d.ts`));
  const program = ts.createProgram(roots, OPTIONS);
  const checker = program.getTypeChecker();
  const names = new Map<ts.Symbol, string>();
  const lines = new Set<string>();

  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** Records a declaration, under a name that no other has. */
  function nameOf(symbol: ts.Symbol, wanted = symbol.name): string {
    const known = names.get(symbol);
    if (known) return known;
    if ([...names.values()].includes(wanted)) return nameOf(symbol, `${wanted}_`);
    names.set(symbol, wanted);
    for (const node of symbol.declarations ?? []) {
      const whole = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const text = ts.isSourceFile(node) ? namespace(symbol, wanted) : textOf(whole);
      lines.add(text.replace(/^export /, "").replace(/\s+/g, " "));
    }
    return wanted;
  }

  function namespace(module: ts.Symbol, name: string): string {
    const members = checker.getExportsOfModule(module).map((each) => {
      const recorded = nameOf(resolved(each), each.name);
      return recorded === each.name ? recorded : `${recorded} as ${each.name}`;
    });
    return `declare namespace ${name} { export { ${members.sort().join(", ")} }; }`;
  }

  /** The text of a node, with each of our own declarations that it mentions recorded too. */
  function textOf(node: ts.Node): string {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) {
      const target = resolved(symbol).declarations?.[0];
      const isOurs = target?.getSourceFile().fileName.startsWith(scratch);
      const top = target && ts.isVariableDeclaration(target) ? target.parent.parent : target;
      if (isOurs && top?.parent === top?.getSourceFile()) return nameOf(resolved(symbol));
      const imported = ts.findAncestor(symbol.declarations?.[0], ts.isImportDeclaration);
      if (imported) {
        lines.add(`import type { ${symbol.name} } from ${imported.moduleSpecifier.getText()};`);
      }
    }
    const children = node.getChildren();
    if (children.length === 0) return node.getText();
    const text = children.map((child) => (child.pos < child.getStart() ? " " : "") + textOf(child));
    return text
      .join("")
      .trim()
      .replace(/^import\("\.[^"]*"\)\./, "");
  }

  roots.forEach((root, k) => {
    const file = program.getSourceFile(root) as ts.SourceFile;
    nameOf(checker.getSymbolAtLocation(file) as ts.Symbol, ENTRIES[k]);
  });
  return `${[...lines].sort().join("\n")}\nexport { ${ENTRIES.join(", ")} };\n`;
}
