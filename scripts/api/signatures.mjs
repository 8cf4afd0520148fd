// Prints declarations without their comments, and without anything that tells which file they are in.
import ts from 'typescript';
import { STAND_INS } from './public-surface.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function print(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["'][^"']+["']\)\./g, '')
    .replace(/\bScene[A-Z]\w+/g, (name) => STAND_INS[name] ?? name)
    .replace(/\[\n\s*([^]*?)\n\s*\]/g, (_, items) => `[${items.replace(/\s*\n\s*/g, ' ')}]`)
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

/** Whether a declaration is listed member by member. */
export function hasMembers(declaration) {
  return ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
}

/** A whole declaration, or for a class or an interface the line that opens it. */
export function signatureOf(declaration) {
  if (ts.isVariableDeclaration(declaration)) return `const ${print(declaration)};`;
  const text = print(declaration);
  return hasMembers(declaration) ? text.slice(0, text.search(/ \{$/m)) : text;
}

/** A member on one line. */
export function memberSignatureOf(member) {
  return print(member).replace(/\s*\n\s*/g, ' ');
}

/** The name that a member is sorted and grouped by. Constructors and call signatures have none. */
export function memberNameOf(member) {
  return member.name?.getText() ?? '';
}
