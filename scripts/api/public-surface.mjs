// Reads the built declarations, which are what a user's editor sees, and finds all that the entries make public.
import { relative } from 'node:path';
import ts from 'typescript';

/** Orders text by code unit, which unlike `localeCompare` is the same on every machine. */
export function byName(a, b) {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

/** The engines' names for classes that are declared above them. A user's editor shows the class itself, as this does. */
export const STAND_INS = {
  SceneBitmap: 'Bitmap',
  SceneElement: 'UIElement',
  SceneResources: 'Resources',
  SceneStyle: 'Style',
  SceneSurface: 'Stage',
  SceneTextLayout: 'TextLayout',
};

/** The members of a class or an interface that a user or a subclass can reach. */
export function membersOf(declaration) {
  const isPrivate = (member) =>
    (member.name && ts.isPrivateIdentifier(member.name)) ||
    (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private && !ts.isConstructorDeclaration(member));
  return (declaration.members ?? []).filter((member) => !isPrivate(member));
}

/** The text of a declaration's own doc comment, or `''`. */
export function commentOf(node) {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const comment = holder.jsDoc?.at(-1)?.getText() ?? '/***/';
  return comment
    .slice(3, -2)
    .replace(/^[ \t]*\* ?/gm, '')
    .trim();
}

/** Calls back with a node and all inside it. */
export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

function nameThatIsReferredTo(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return undefined;
}

/**
 * Returns `{ name, entry, file, declarations }` for each export, in order of name. A type that is not exported but
 * that an export names or extends is as much a promise, so it is listed too, with an `entry` of `null`. One that is
 * passed on from a dependency has that `dependency`, and no declarations. A class may be exported `isTypeOnly`.
 *
 * @param entries The declaration file of each entry, by the name that users import.
 * @param folder The folder that holds the package's own declarations.
 */
export function readPublicSurface(entries, folder) {
  const options = { lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram(Object.values(entries), options);
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const pathOf = (node) => relative(folder, node.getSourceFile().fileName).replaceAll('\\', '/');
  const isOurs = (symbol) => symbol.declarations?.every((node) => !pathOf(node).startsWith('..')) ?? false;

  const isExportedAsType = (symbol) =>
    Boolean(symbol.flags & ts.SymbolFlags.Alias) &&
    (symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration) ||
      isExportedAsType(checker.getImmediateAliasedSymbol(symbol)));

  const items = new Map();
  function add(symbol, name, entry) {
    if (!symbol.declarations) throw new Error(`${entry} exports ${name}, which is marked @internal.`);
    if (!isOurs(symbol)) {
      const [, dependency] = pathOf(symbol.declarations[0]).match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/);
      items.set(symbol, { name, entry, dependency, declarations: [] });
      return;
    }
    // Other modules add to some interfaces. The declaration that they add to goes first, and the rest by file.
    const rank = (node) => ({ name: ts.isModuleBlock(node.parent) ? pathOf(node) : '' });
    const declarations = symbol.declarations.toSorted((a, b) => byName(rank(a), rank(b)));
    items.set(symbol, { name, entry, file: pathOf(declarations[0]), declarations });
  }

  for (const [entry, file] of Object.entries(entries)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const values = new Set(checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name));
    for (const symbol of checker.getExportsOfModule(module)) {
      add(resolve(symbol), symbol.name, entry);
      const isClass = Boolean(resolve(symbol).flags & ts.SymbolFlags.Class);
      items.get(resolve(symbol)).isTypeOnly = isClass && (!values.has(symbol.name) || isExportedAsType(symbol));
    }
  }

  // A map's iterator also reaches what is added on the way.
  for (const { declarations } of items.values()) {
    for (const declaration of declarations) {
      walk(declaration, (node) => {
        const name = nameThatIsReferredTo(node);
        const found = name && checker.getSymbolAtLocation(name);
        const symbol = found && resolve(found);
        if (!symbol || items.has(symbol) || !isOurs(symbol) || Object.hasOwn(STAND_INS, symbol.name)) return;
        if (!(symbol.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable))) {
          add(symbol, symbol.name, null);
        }
      });
    }
  }

  const dom = program.getSourceFiles().find(({ fileName }) => fileName.endsWith('lib.dom.d.ts'));
  const globals = checker.getSymbolsInScope(dom, ts.SymbolFlags.Value | ts.SymbolFlags.Type);
  return { items: [...items.values()].sort(byName), globals: new Set(globals.map(({ name }) => name)), checker };
}
