import type { AttributeSelector, CssNode, Nth, PseudoClassSelector, Selector } from 'css-tree';
import type { Budget } from '../limits.js';
import type { SvgNode } from '../xml/svg-node.js';

type Test = (node: SvgNode) => boolean;

/** A selector, ready to match. */
export interface CompiledSelector {
  readonly matches: Test;
  readonly specificity: number;
  /** Something that every match has: `#id`, `.class`, a tag's name, or else `*`. */
  readonly key: string;
}

const [ID, CLASS, TYPE] = [1 << 20, 1 << 10, 1];

/** The classes of a node. */
export function classesOf(node: SvgNode): string[] {
  return node.attributes.class?.trim().split(/\s+/) ?? [];
}

/** Compiles a selector. States such as `:hover`, and pseudo-elements, never match. */
export function compileSelector(selector: Selector, budget: Budget): CompiledSelector {
  let matches: Test = () => true;
  let specificity = 0;
  let key = '*';
  for (const part of selector.children) {
    const before = matches;
    if (part.type === 'Combinator') {
      matches = combine(part.name, before);
      key = '*';
      continue;
    }
    const simple = compileSimple(part, budget);
    specificity += simple.specificity;
    if (simple.key !== '*' && !key.startsWith('#')) key = simple.key;
    matches = (node) => {
      budget.spend('selectorSteps', 1);
      return simple.matches(node) && before(node);
    };
  }
  return { matches, specificity, key };
}

function combine(combinator: string, matches: Test): Test {
  const isSibling = combinator === '+' || combinator === '~';
  const step = (node: SvgNode): SvgNode | null | undefined =>
    isSibling ? node.parent?.children[node.index - 1] : node.parent;
  const isAdjacent = combinator === '+' || combinator === '>';
  return (node) => {
    for (let other = step(node); other; other = isAdjacent ? null : step(other)) if (matches(other)) return true;
    return false;
  };
}

function compileSimple(part: CssNode, budget: Budget): CompiledSelector {
  if (part.type === 'TypeSelector') {
    const name = part.name.slice(part.name.indexOf('|') + 1);
    return { key: name, specificity: name === '*' ? 0 : TYPE, matches: (node) => name === '*' || node.name === name };
  }
  if (part.type === 'IdSelector') {
    const id = unescape(part.name);
    return { key: `#${id}`, specificity: ID, matches: (node) => node.attributes.id === id };
  }
  if (part.type === 'ClassSelector') {
    const name = unescape(part.name);
    return { key: `.${name}`, specificity: CLASS, matches: (node) => classesOf(node).includes(name) };
  }
  if (part.type === 'PseudoClassSelector') return compilePseudoClass(part, budget);
  return {
    key: '*',
    specificity: CLASS,
    matches: part.type === 'AttributeSelector' ? attributeTest(part) : () => false,
  };
}

function unescape(name: string): string {
  return name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, plain?: string) =>
    hex ? String.fromCodePoint(Math.min(0x10ffff, parseInt(hex, 16))) : plain!,
  );
}

function attributeTest({ name, matcher, value, flags }: AttributeSelector): Test {
  const fold = (text: string): string => (flags === 'i' ? text.toLowerCase() : text);
  const wanted = fold(value?.type === 'String' ? value.value : (value?.name ?? ''));
  const attribute = name.name.slice(name.name.indexOf('|') + 1);
  return (node) => {
    const written = node.attributes[attribute];
    if (written === undefined || !matcher) return written !== undefined;
    const found = fold(written);
    if (matcher === '=') return found === wanted;
    if (matcher === '~=') return found.split(/\s+/).includes(wanted);
    if (matcher === '|=') return found === wanted || found.startsWith(`${wanted}-`);
    return wanted !== '' && found[matcher === '^=' ? 'startsWith' : matcher === '$=' ? 'endsWith' : 'includes'](wanted);
  };
}

function compilePseudoClass({ name, children }: PseudoClassSelector, budget: Budget): CompiledSelector {
  const argument = children?.first;
  if (argument?.type === 'SelectorList' && ['not', 'is', 'where'].includes(name)) {
    const list = argument.children.toArray().map((selector) => compileSelector(selector as Selector, budget));
    const specificity = name === 'where' ? 0 : list.reduce((most, each) => Math.max(most, each.specificity), 0);
    return { key: '*', specificity, matches: (node) => list.some(({ matches }) => matches(node)) !== (name === 'not') };
  }
  const [, which, kind] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? [];
  function matches(node: SvgNode): boolean {
    if (!which) return name === 'root' ? !node.parent : name === 'empty' && node.content.length === 0;
    let siblings = node.parent?.children ?? [node];
    if (kind === 'of-type') {
      budget.spend('selectorSteps', siblings.length);
      siblings = siblings.filter((sibling) => sibling.name === node.name);
    }
    if (which === 'only') return siblings.length === 1;
    const index = kind === 'child' ? node.index : siblings.indexOf(node);
    const position = which.endsWith('last') ? siblings.length - index : index + 1;
    return argument?.type === 'Nth' ? isNth(argument, position) : position === 1;
  }
  return { key: '*', specificity: CLASS, matches };
}

function isNth({ nth }: Nth, position: number): boolean {
  if (nth.type === 'Identifier') return position % 2 === (nth.name === 'odd' ? 1 : 0);
  const [step, first] = [Number(nth.a), Number(nth.b)];
  return step === 0 ? position === first : (position - first) % step === 0 && (position - first) / step >= 0;
}
