// TypeDoc shows a type as the compiler has worked it out: `Name extends PropertyName<T>` becomes `Name extends string`,
// and a mapped type becomes all its keys. Where the source has an annotation, the reference shows that instead.
import { Converter, UnknownType } from 'typedoc';
import ts from 'typescript';
import { walk } from './public-surface.mjs';
import { memberSignatureOf } from './signatures.mjs';

/** The string literals that a type node stands for, or `null` if it is no union of them. */
function literalsOf(node, checker) {
  const { types } = checker.getTypeFromTypeNode(node);
  return types?.every((type) => type.isStringLiteral()) ? types.map(({ value }) => `'${value}'`) : null;
}

/** A type node on one line. What a reader could not look up, a table or a plain alias that is not exported, is spelt out. */
function write(node, checker, exported) {
  let text = memberSignatureOf(node);
  const literals = text.includes('typeof ') && literalsOf(node, checker);
  if (literals) return literals.join(' | ');

  walk(node, (each) => {
    const found = ts.isTypeReferenceNode(each) && checker.getSymbolAtLocation(each.typeName);
    if (!found) return;
    const symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (!alias || alias.typeParameters || exported.has(symbol) || alias.getSourceFile().isDeclarationFile) return;
    const meaning = write(alias.type, checker, exported);
    const isOperand = ts.isArrayTypeNode(each.parent) || ts.isIntersectionTypeNode(each.parent);
    text = text.replace(new RegExp(`\\b${found.name}\\b`), () => (isOperand ? `(${meaning})` : meaning));
  });
  return text.replaceAll('; }', ' }');
}

/**
 * Has the converter note the source of each declaration and signature. Returns a function that gives a reflection its
 * types as they are written there, given the symbols that are `exported`.
 */
export function noteWrittenTypes(converter) {
  const sources = new Map();
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const node = context.getSymbolFromReflection(reflection)?.declarations?.[0];
    sources.set(reflection, { node, checker: context.checker });
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, node) => {
    sources.set(reflection, { node, checker });
  });

  return (reflection, exported) => {
    for (const holder of [reflection, ...reflection.getAllSignatures()]) {
      const { node, checker } = sources.get(holder) ?? {};
      if (!node) continue;
      const assign = (target, type) => {
        if (target && type) target.type = new UnknownType(write(type, checker, exported));
      };
      if (holder.type || ts.isTypeAliasDeclaration(node)) assign(holder, node.type);
      node.typeParameters?.forEach(({ constraint }, i) => assign(holder.typeParameters?.[i], constraint));
      node.parameters?.forEach(({ type }, i) => assign(holder.parameters?.[i], type));
    }
  };
}
