// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./css-tree-parser.d.ts" />
import type { CssNode, List, Selector } from 'css-tree';
import parse from 'css-tree/parser';

/** One property and its value, as written. */
export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

/** One selector of a rule, with the rule's declarations. */
export interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
}

/** What the `<style>` elements of a file hold. */
export interface StyleSheet {
  readonly rules: Rule[];
  readonly fontFaces: (readonly Declaration[])[];
}

const OPTIONS = { parseValue: false, parseAtrulePrelude: false } as const;
const COMMENT = /\/\*[^]*?(?:\*\/|$)/g;

/** Adds the rules of some CSS to a sheet. `onSkipped` is told of each at-rule that might have changed the picture. */
export function readStyleSheet(css: string, sheet: StyleSheet, onSkipped: (rule: string) => void): void {
  function read(nodes: List<CssNode>): void {
    for (const node of nodes) {
      if (node.type === 'Rule' && node.prelude.type === 'SelectorList') {
        const declarations = declarationsIn(node.block.children);
        for (const selector of node.prelude.children) {
          if (selector.type === 'Selector') sheet.rules.push({ selector, declarations });
        }
      } else if (node.type === 'Atrule') {
        const name = node.name.toLowerCase();
        const prelude = node.prelude?.type === 'Raw' ? node.prelude.value.trim() : '';
        const inside = node.block?.children;
        if (name === 'font-face' && inside) sheet.fontFaces.push(declarationsIn(inside));
        else if (inside && (name === 'layer' || (name === 'supports' && !prelude.startsWith('not')))) read(inside);
        else if (inside && name === 'media' && matchesMedia(prelude)) read(inside);
        else if (name === 'import' || name === 'container' || (name === 'media' && !/print|dark/.test(prelude))) {
          onSkipped(`@${name} ${prelude.slice(0, 100)}`);
        }
      }
    }
  }
  const tree = parse(css, OPTIONS);
  if (tree.type === 'StyleSheet') read(tree.children);
}

/** Whether a media query holds on every screen in the light colour scheme. */
export function matchesMedia(queries: string): boolean {
  const term = /^(|(only )?(all|screen)|\(\s*prefers-color-scheme\s*:\s*light\s*\))$/;
  const holds = (query: string): boolean => query.split(' and ').every((part) => term.test(part.trim()));
  return queries.toLowerCase().split(',').some(holds);
}

/** The declarations of a `style` attribute. */
export function readDeclarations(css: string): Declaration[] {
  // Most have nothing that could hide a semicolon, and splitting is many times faster than parsing.
  if (!/[\\!{]|\/\*|data:/.test(css) && !(/["']/.test(css) && /["'][^"':]*;[^"':]*["']/.test(css))) {
    return css.split(';').flatMap((part) => {
      const colon = part.indexOf(':');
      return colon < 0 ? [] : declaration(part.slice(0, colon).trim(), part.slice(colon + 1), false);
    });
  }
  const tree = parse(css, { ...OPTIONS, context: 'declarationList' });
  return tree.type === 'DeclarationList' ? declarationsIn(tree.children) : [];
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return [];
    return declaration(node.property, node.value.value.replace(COMMENT, ' '), Boolean(node.important));
  });
}

function declaration(name: string, value: string, isImportant: boolean): Declaration {
  return { name: name.startsWith('--') ? name : name.toLowerCase(), value: value.trim(), isImportant };
}
