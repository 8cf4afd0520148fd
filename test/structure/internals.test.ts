import { relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/project.mjs';

/** What a subclass may override, and so call on `super`. */
const HOOKS = ['_check', '_cloneInto', '_invalidate', '_loadedChanged'];

/** The interfaces that `Stage` implements for the engines, with its frame phases and services. */
const HOSTS = /^(scene\/scene-host|input\/input-host|layout\/layout-host)\.ts$/;

/** Recorded operations are plain data, which text, pictures and sprites fill in, and renderers and exporters read. */
const DRAWING_DATA = /^scene\/(drawing|geometry|paint)\//;
const HANDLES_DRAWINGS =
  /^src\/(render|io\/export|elements\/(text|pictures|sprites|tiles))\/|^src\/browser\/browser-(fonts|images)/;

const nameOf = (file: ts.SourceFile) => relative(fromRoot(''), file.fileName).replaceAll('\\', '/');

/** Each use in `src/` of a `_` member that an engine declares. */
function usesOfEngineMembers() {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(fromRoot('tsconfig.build.json'), {}, host)!;
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const uses: { file: string; name: string; declaredIn: string; isOnSuper: boolean }[] = [];

  for (const source of program.getSourceFiles().filter((file) => nameOf(file).startsWith('src/'))) {
    const note = (owner: ts.Node, key: ts.Node) => {
      const name = (key as ts.Identifier).text;
      if (!name?.startsWith('_')) return;
      const type = checker.getNonNullableType(checker.getTypeAtLocation(owner));
      const declaration = checker.getApparentType(type).getProperty(name)?.declarations?.[0];
      const declaredIn = declaration ? nameOf(declaration.getSourceFile()) : '';
      if (!/^(scene|input|layout)\//.test(declaredIn)) return;
      uses.push({ file: nameOf(source), name, declaredIn, isOnSuper: owner.kind === ts.SyntaxKind.SuperKeyword });
    };
    const visit = (node: ts.Node) => {
      if (ts.isPropertyAccessExpression(node)) note(node.expression, node.name);
      else if (ts.isElementAccessExpression(node)) note(node.expression, node.argumentExpression);
      else if (ts.isBindingElement(node)) note(node.parent, node.propertyName ?? node.name);
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return uses;
}

test("src/ reaches the engines' internals only through named functions, hooks, hosts and drawing data", () => {
  const uses = usesOfEngineMembers();
  const others = uses.filter(
    ({ file, name, declaredIn, isOnSuper }) =>
      !(isOnSuper && HOOKS.includes(name)) &&
      !(HOSTS.test(declaredIn) && file.startsWith('src/stage/')) &&
      !(DRAWING_DATA.test(declaredIn) && HANDLES_DRAWINGS.test(file)),
  );
  expect(uses.length).toBeGreaterThan(others.length);
  expect(others.map(({ file, name }) => `${file}: ${name}`)).toEqual([]);
});
