// ESLint rules that keep imports running one way.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { entries, fromRoot } from './project.mjs';
import { tierProblem } from './tiers.mjs';

/** The one folder that may use pixi's entry, or any member that pixi does not document. */
const PIXI_FOLDER = 'src/render/pixi/';

const nameOf = (file) => relative(fromRoot(''), file).replaceAll('\\', '/');
const topFolderOf = (file) => nameOf(file).split('/')[0];
const isRelative = (specifier) => specifier.startsWith('.');
const isBundledPixi = (specifier) => specifier.endsWith('/bundled-pixi.js');
const targetOf = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));

function wrongDirection(file, specifier) {
  const folder = topFolderOf(file);
  if (isBundledPixi(specifier) && !/^src\/render\/(pixi|gpu)\//.test(nameOf(file))) {
    return 'Only src/render/gpu/ draws with pixi. Use a Device.';
  }
  if (isRelative(specifier)) {
    const target = targetOf(file, specifier);
    if (folder !== 'demos') return tierProblem(nameOf(file), nameOf(target));
    return topFolderOf(target) === 'demos' ? undefined : "A demo uses only what a user can: import from 'scenewright'.";
  }
  if (/^pixi\.js(\/|$)/.test(specifier) && folder !== 'demos' && !nameOf(file).startsWith(PIXI_FOLDER)) {
    return `Only ${PIXI_FOLDER} may import pixi.js. The renderer takes its classes from bundled-pixi.js there.`;
  }
  if (
    /^react(-dom|-reconciler)?(\/|$)/.test(specifier) &&
    folder !== 'demos' &&
    !nameOf(file).startsWith('src/react/')
  ) {
    return 'Only src/react/ may import React, which is an optional peer.';
  }
  if (/^(yjs|y-protocols)(\/|$)/.test(specifier) && folder !== 'demos' && !nameOf(file).startsWith('src/yjs/')) {
    return 'Only src/yjs/ may import Yjs, which is an optional peer.';
  }
  if (/^scenewright(\/|$)/.test(specifier)) {
    if (folder !== 'demos') return 'Inside the package, import the file itself by a relative path.';
    if (!(specifier in entries)) return `The public entries are ${Object.keys(entries).join(', ')}.`;
  }
  return undefined;
}

const direction = {
  create(context) {
    let usesPixi = false;
    function check({ source }) {
      if (typeof source?.value !== 'string') return;
      usesPixi ||= isBundledPixi(source.value) && !nameOf(context.filename).startsWith(PIXI_FOLDER);
      const message = wrongDirection(context.filename, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration': check,
      // Declaration merging depends on the module that it adds to.
      'TSModuleDeclaration[id.type="Literal"]': ({ id }) => check({ source: id }),
      // A string in brackets is how TypeScript lets a private member be reached.
      'MemberExpression[property.name=/^(_.*|runners|getGlSource)$/], MemberExpression[property.value=/^[a-z_]/i]'(
        node,
      ) {
        if (usesPixi) {
          context.report({ node, message: `Use pixi's private members only in ${PIXI_FOLDER}, with a test.` });
        }
      },
    };
  },
};

const parsed = new Map();

/** The files that must load before this one can run. */
function runtimeImportsOf(file) {
  if (!file.endsWith('.ts') || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (parsed.get(file)?.mtimeMs !== mtimeMs) {
    const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
    const targets = statements
      .filter((node) => node.moduleSpecifier && !node.isTypeOnly && !node.importClause?.isTypeOnly)
      .map((node) => node.moduleSpecifier.text)
      .filter(isRelative)
      .map((specifier) => targetOf(file, specifier));
    parsed.set(file, { mtimeMs, targets });
  }
  return parsed.get(file).targets;
}

function findChain(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of runtimeImportsOf(from)) {
    const chain = findChain(next, to, visited);
    if (chain) return [from, ...chain];
  }
  return undefined;
}

const noCycle = {
  create(context) {
    const visited = new Set();
    function check({ source, importKind, exportKind }) {
      if (!source || !isRelative(source.value) || importKind === 'type' || exportKind === 'type') return;
      const chain = findChain(targetOf(context.filename, source.value), context.filename, visited);
      if (chain) context.report({ node: source, message: `Import cycle: ${chain.map(nameOf).join(' → ')}.` });
    }
    return { 'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};

/** The plug-in. */
export const importRules = { rules: { direction, 'no-cycle': noCycle } };
