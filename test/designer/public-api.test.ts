// The designer is built from what a user could build it from. The type checker says what each name refers to.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../', import.meta.url)).replaceAll('\\', '/');
const FOLDER = `${ROOT}src/designer/`;

/** Files of arithmetic and of argument checks, which a user could have written. */
const PLAIN_FILES =
  /^(scene\/geometry\/(bounds|matrix|primitives)|scene\/properties\/(checks|validate-options)|scene\/describe|src\/graph\/vectors)\.ts$/;
/** More functions of plain values, and the name of the file format. */
const PLAIN_NAMES = [
  'checkElement',
  'geometryOf',
  'mergeText',
  'parseColor',
  'pointAlong',
  'sidesOf',
  'stretchedPart',
  'FORMAT',
];
/**
 * The first gives a helpful error when a designer is saved in place of its canvas. The second is a type in `set`'s
 * signature.
 */
const ALLOWED_NAMES = ['declareUnsavable', 'WithMembers'];
/** A user would call the DOM's clipboard directly. The designer may not touch the DOM, so its calls are kept there. */
const CLIPBOARD_FILE = 'src/browser/system-clipboard.ts';
/** Likewise, a user would listen for `pagehide`. */
const LIFECYCLE_FILE = 'src/browser/page-lifecycle.ts';

let program: ts.Program;
let checker: ts.TypeChecker;

beforeAll(() => {
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  program = ts.createProgram([`${ROOT}src/index.ts`, ...files.map((path) => FOLDER + path)], options);
  checker = program.getTypeChecker();
}, 120_000);

const resolve = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const pathOf = (node: ts.Node) => node.getSourceFile().fileName.replace(ROOT, '');
const isOwn = (node: ts.Node) => node.getSourceFile().fileName.startsWith(FOLDER);
const isForeign = (node: ts.Node) => /^(scene|input|layout|src)\//.test(pathOf(node)) && !isOwn(node);
const report = (node: ts.Node) => `${pathOf(node)}: ${node.getText()}`;

/** Every node of the designer's source. */
function designerNodes(): ts.Node[] {
  const nodes: ts.Node[] = [];
  function visit(node: ts.Node) {
    nodes.push(node);
    node.forEachChild(visit);
  }
  program.getSourceFiles().filter(isOwn).forEach(visit);
  return nodes;
}

test('the designer imports only what scenewright exports, and functions of plain values', () => {
  const entry = checker.getSymbolAtLocation(program.getSourceFile(`${ROOT}src/index.ts`)!)!;
  const exported = new Set(checker.getExportsOfModule(entry).map(resolve));
  const imports = designerNodes()
    .filter((node) => ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isExportSpecifier(node))
    .map((node) => ({ node, symbol: resolve(checker.getSymbolAtLocation(node.name)!) }))
    .filter(({ symbol }) => symbol.declarations!.some(isForeign));
  const forbidden = imports.filter(({ symbol }) => {
    const path = pathOf(symbol.declarations![0]);
    const isListed = [...PLAIN_NAMES, ...ALLOWED_NAMES].includes(symbol.name) || path === CLIPBOARD_FILE;
    return !exported.has(symbol) && path !== LIFECYCLE_FILE && !PLAIN_FILES.test(path) && !isListed;
  });
  expect(imports.length).toBeGreaterThan(200);
  expect(forbidden.map(({ node }) => report(node))).toEqual([]);
}, 120_000);

test('the designer uses and overrides no internal member but those of its own classes', () => {
  const names = designerNodes().filter(
    (node) => (ts.isIdentifier(node) || ts.isStringLiteral(node)) && /^_[a-z]/.test(node.text),
  );
  const forbidden = names.filter((node) => {
    const { parent } = node;
    // In `const { _x } = element` the name is a new variable's, so ask the type that it is taken from.
    const holder = ts.isClassElement(parent) || ts.isBindingElement(parent) ? parent.parent : null;
    const type = holder && checker.getTypeAtLocation(holder);
    const types = type ? [type, ...(type.getBaseTypes() ?? [])] : [];
    const symbols = [checker.getSymbolAtLocation(node), ...types.map((one) => one.getProperty(node.getText()))];
    const declarations = symbols.flatMap((symbol) => symbol?.declarations ?? []);
    return declarations.length === 0 || !declarations.every(isOwn);
  });
  expect(names.length).toBeGreaterThan(0);
  expect(forbidden.map(report)).toEqual([]);
}, 120_000);
