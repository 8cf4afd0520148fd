import type { Budget } from '../limits.js';
import type { SvgNode } from '../xml/svg-node.js';
import { classesOf, compileSelector, type CompiledSelector } from './selectors.js';
import { readDeclarations, type Declaration, type Rule } from './style-sheet.js';

interface IndexedRule extends CompiledSelector {
  readonly declarations: readonly Declaration[];
  readonly order: number;
}

const NONE: readonly Declaration[] = [];

/** Finds the CSS that applies to each node. Rules are indexed by id, class and tag, so a node tries few of them. */
export class Cascade {
  readonly #rules = new Map<string, IndexedRule[]>();
  readonly #found = new Map<SvgNode, readonly Declaration[]>();
  readonly #inline = new Map<string, readonly Declaration[]>();

  constructor(rules: readonly Rule[], budget: Budget) {
    for (const [order, { selector, declarations }] of rules.entries()) {
      const rule = { ...compileSelector(selector, budget), declarations, order };
      if (!this.#rules.get(rule.key)?.push(rule)) this.#rules.set(rule.key, [rule]);
    }
  }

  /** The declarations of the sheets and of the `style` attribute, from the weakest to the strongest. */
  declarationsOf(node: SvgNode): readonly Declaration[] {
    const { style, id } = node.attributes;
    if (this.#rules.size === 0 && !style?.includes('!')) return this.#inlineOf(style);
    let found = this.#found.get(node);
    if (!found) {
      const all = ['*', node.name, `#${id ?? ''}`, ...classesOf(node).map((name) => `.${name}`)]
        .flatMap((key) => this.#rules.get(key)?.filter((rule) => rule.matches(node)) ?? [])
        .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
        .flatMap((rule) => rule.declarations)
        .concat(this.#inlineOf(style));
      found = all.sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
      this.#found.set(node, found);
    }
    return found;
  }

  #inlineOf(style: string | undefined): readonly Declaration[] {
    if (!style) return NONE;
    let declarations = this.#inline.get(style);
    if (!declarations) this.#inline.set(style, (declarations = readDeclarations(style)));
    return declarations;
  }
}
