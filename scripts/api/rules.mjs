import ts from 'typescript';
import { commentOf, membersOf, walk } from './public-surface.mjs';
import { hasMembers } from './signatures.mjs';

/** Returns a line for each thing that must not be released. */
export function findProblems({ items, globals, checker }) {
  const problems = new Set();
  for (const { name, entry, file, dependency, declarations } of items) {
    const report = (problem) => problems.add(`${file ?? dependency}: ${name} ${problem}.`);
    if (entry && globals.has(name)) report('shadows a global');
    if (entry && name.startsWith('_')) report('is internal, and must not be exported');
    if (entry && !dependency && !commentOf(declarations[0])) report('has no doc comment');
    for (const member of undocumentedMembers(declarations, checker)) report(`has no doc comment on ${member}`);

    for (const declaration of declarations) {
      walk(declaration, (node) => {
        if (node.kind === ts.SyntaxKind.AnyKeyword) report('uses any');
        const member = ts.isClassElement(node) || ts.isTypeElement(node) ? node.name?.getText() : undefined;
        if (member?.startsWith('_')) report(`shows ${member}: mark it @internal`);
      });
    }
  }
  return [...problems];
}

/** The public and protected members that have no doc comment, and inherit none. */
function undocumentedMembers(declarations, checker) {
  // Constructors and call signatures have no name, and are described by what holds them.
  const names = declarations
    .filter(hasMembers)
    .flatMap(membersOf)
    .flatMap(({ name }) => name ?? []);
  const isBare = (name) => checker.getSymbolAtLocation(name).getDocumentationComment(checker).length === 0;
  return names.filter(isBare).map((name) => name.getText());
}
