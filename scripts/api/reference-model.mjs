// Turns what TypeDoc reads from the source into what the reference shows: exports by subject, each with its own members.
import { relative, resolve } from 'node:path';
import { Converter, DeclarationReflection, ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { commentOf } from './public-surface.mjs';
import { noteWrittenTypes } from './written-types.mjs';

/** The package that a declaration comes from, or else its file, counted from `root`. */
function originOf(node, root) {
  const { fileName } = node.getSourceFile();
  const dependency = fileName.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];
  return { dependency, file: dependency ?? relative(root, fileName).replaceAll('\\', '/') };
}

/** The symbols of all that a class or an interface extends, the nearest first. */
function ancestorsOf(symbol, checker) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const bases = type.isClassOrInterface() ? checker.getBaseTypes(type).flatMap((base) => base.symbol ?? []) : [];
  return bases.flatMap((base) => [base, ...ancestorsOf(base, checker)]);
}

/** Has the converter note, for each declaration, what only the compiler knows. Returns the notes by reflection. */
function takeNotes(converter, root) {
  const notes = new Map();
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    const [node] = symbol?.declarations ?? [];
    if (!node) return;
    notes.set(reflection, {
      ...originOf(node, root),
      symbol,
      owner: ts.findAncestor(node.parent, (each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each))?.symbol,
      hasComment: symbol.declarations.some((each) => commentOf(each) !== ''),
      ancestors: reflection.kindOf(ReflectionKind.ClassOrInterface) ? ancestorsOf(symbol, context.checker) : [],
      isClass: Boolean(symbol.flags & ts.SymbolFlags.Class),
    });
  });
  return notes;
}

/**
 * A member is listed where it is declared. Those of a base that is not exported are listed on the first class that is.
 * An override with no comment says nothing new, unless it narrows a property or adds an overload.
 */
function isListed(member, { bases }, notes, exported) {
  const { owner, dependency, hasComment } = notes.get(member) ?? {};
  if (member.name.startsWith('_')) return false;
  if (member.kindOf(ReflectionKind.Constructor)) {
    return Boolean(member.signatures) && !member.flags.isPrivate && !member.inheritedFrom;
  }
  if (member.flags.isInherited) {
    const isOnBase = bases.some((base) => base.children?.some((other) => notes.get(other)?.owner === owner));
    if (dependency || exported.has(owner) || isOnBase) return false;
  }
  const isOverride = bases.some((base) => base.getChildByName([member.name]));
  return hasComment || !isOverride || member.kindOf(ReflectionKind.Property) || member.signatures?.length > 1;
}

function subjectOf({ name, entry, file }, subjects) {
  const [best] = subjects
    .filter((subject) => subject.entry === entry)
    .flatMap((subject) => subject.files.map((prefix) => ({ subject, prefix })))
    .filter(({ prefix }) => file.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  if (!best) throw new Error(`The reference has no page for ${name} in ${file}: add one to scripts/api/subjects.mjs.`);
  return best.subject;
}

const KINDS = [
  ReflectionKind.Class,
  ReflectionKind.Function,
  ReflectionKind.Variable,
  ReflectionKind.Interface | ReflectionKind.TypeAlias,
];

/** Classes, functions, constants and then types, each in order of name. */
function inReadingOrder(a, b) {
  const rank = ({ reflection }) => KINDS.findIndex((kind) => reflection.kindOf(kind));
  return rank(a) - rank(b) || a.name.localeCompare(b.name, 'en');
}

/**
 * Reads the source. Returns TypeDoc's `project`, and `pages`: each subject that has any, with its `items` and a
 * `module` for TypeDoc to render. An item is an export: its `reflection`, its exported `bases` and its `members`.
 * The constants that have the names of classes are React's, and are kept apart as a page's `components`.
 */
export async function readReference(app, { root, entries, subjects }) {
  const notes = takeNotes(app.converter, root);
  const useWrittenTypes = noteWrittenTypes(app.converter);
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');

  const entryOf = new Map(Object.entries(entries).map(([entry, file]) => [resolve(file), entry]));
  const items = project.children.flatMap((module) => {
    const entry = entryOf.get(resolve(root, notes.get(module).file));
    return (module.children ?? [])
      .filter((reflection) => !reflection.isReference())
      .map((reflection) => ({ ...notes.get(reflection), name: reflection.name, entry, reflection }));
  });
  const exported = new Map(items.map(({ symbol, reflection }) => [symbol, reflection]));
  for (const item of items) {
    item.bases = item.ancestors.flatMap((symbol) => exported.get(symbol) ?? []);
    const children = item.dependency ? [] : (item.reflection.children ?? []);
    item.members = children.filter((member) => isListed(member, item, notes, exported));
    for (const reflection of [item.reflection, ...item.members]) useWrittenTypes(reflection, exported);
  }

  const classNames = new Set(items.filter(({ isClass }) => isClass).map(({ name }) => name));
  const isComponent = ({ name, reflection }) => reflection.kindOf(ReflectionKind.Variable) && classNames.has(name);
  const pages = subjects.map((subject) => {
    const own = items.filter((item) => subjectOf(item, subjects) === subject).sort(inReadingOrder);
    return {
      ...subject,
      module: new DeclarationReflection(subject.title, ReflectionKind.Module, project),
      items: own.filter((item) => !isComponent(item)),
      components: own.filter(isComponent),
    };
  });
  for (const { module, items } of pages) for (const { reflection } of items) reflection.parent = module;
  return { project, pages: pages.filter(({ items }) => items.length > 0) };
}
