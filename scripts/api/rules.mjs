import ts from 'typescript';
import { commentOf, membersOf, walk } from './public-surface.mjs';
import { hasMembers } from './signatures.mjs';

/** Returns a line for each thing that must not be released. */
export function findProblems({ items, globals }) {
  const problems = new Set();
  for (const { name, entry, file, dependency, declarations } of items) {
    const report = (problem) => problems.add(`${file ?? dependency}: ${name} ${problem}.`);
    if (entry && globals.has(name)) report('shadows a global');
    if (entry && name.startsWith('_')) report('is internal, and must not be exported');
    if (entry && !dependency && !commentOf(declarations[0])) report('has no doc comment');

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

/** Returns a line for each public or protected member that has no doc comment, and inherits none. */
export function findUndocumentedMembers({ items, checker }) {
  const gaps = new Set();
  for (const { name, declarations, file } of items) {
    for (const member of declarations.filter(hasMembers).flatMap(membersOf)) {
      // Constructors and call signatures have no name, and are described by what holds them.
      const symbol = member.name && checker.getSymbolAtLocation(member.name);
      if (symbol?.getDocumentationComment(checker).length !== 0) continue;
      gaps.add(`${file}: ${name}.${member.name.getText()} has no doc comment.`);
    }
  }
  return [...gaps].sort();
}
