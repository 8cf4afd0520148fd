// A class is known here by its members and not by its name. So subclasses behave as their bases do, and a bundle holds
// only the classes that the app uses.
import type { Behavior } from '../../../input/input-element.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { brokenRuleOf, classProperties, findProperty } from '../../../scene/internals.js';
import type { Designer } from '../../designer/designer.js';

/** What a person edits in a control. */
const FIELDS = ['text', 'value', 'isChecked', 'selectedItem', 'selectedItems', 'selectedIndex'];

/** Props with a meaning of their own, even where a class has a property of the name. */
const RESERVED = ['children', 'ref', 'initial', 'attached', 'draggable'];

/** The properties that point at an element which is somewhere else in the scene. */
const LINKS = ['from', 'to', 'owner', 'target', 'commandTarget', 'viewer', 'designer', 'form', 'guideHost'] as const;

/** The name of such a property. */
export type LinkName = (typeof LINKS)[number];

/** A class that a component makes. */
export type ElementClass = new (options: never) => UIElement;

/** Makes the behaviour by which a popup belongs to the element that it is written in. */
export type PopupBehavior = (popup: never) => Behavior;

const ownedByParent =
  (popup: UIElement): Behavior =>
  (owner) => {
    const owned = popup as UIElement & { owner: UIElement | null };
    owned.setDerived('owner', owner);
    return () => owned.setDerived('owner', undefined);
  };

/** What the reconciler needs to know of a class. */
export class ElementKind {
  /** The property that text among the children goes to. */
  readonly textProperty: 'content' | 'text' | null;
  /** The property that elements among the children go to. With `null` they go in a panel. */
  readonly elementsProperty: 'items' | 'content' | null;
  /** The properties that are controlled whenever they are given. */
  readonly fields: readonly string[];
  /** The properties that also take an element's name or ref. */
  readonly links: readonly string[];
  /** All its other properties, whose props need only be assigned. */
  readonly plain: ReadonlySet<string>;
  /** Only a popup has one. */
  readonly popupBehavior: PopupBehavior | null;

  constructor(
    readonly type: ElementClass,
    popupBehavior?: PopupBehavior,
  ) {
    const isControl = this.has('template');
    this.textProperty = this.has('content') ? 'content' : this.has('text') && !isControl ? 'text' : null;
    this.elementsProperty = this.has('items') ? 'items' : this.has('content') ? 'content' : null;
    this.fields = isControl ? FIELDS.filter((name) => this.has(name)) : [];
    this.links = LINKS.filter((name) => this.#rejectsText(name));
    const names = classProperties(type.prototype as UIElement).map(({ name }) => name);
    this.plain = new Set(names.filter((name) => ![...this.fields, ...this.links, ...RESERVED].includes(name)));
    this.popupBehavior = popupBehavior ?? (this.has('lightDismiss') ? ownedByParent : null);
  }

  /** Whether the class has a property. */
  has(name: string): boolean {
    return findProperty(this.type.prototype as UIElement, name) !== undefined;
  }

  #rejectsText(name: string): boolean {
    const property = findProperty(this.type.prototype as UIElement, name);
    return property?.default === null && brokenRuleOf(property, 'name') !== undefined;
  }
}

/** The element as a designer, if it is one. */
export function asDesigner(element: UIElement): Designer | null {
  return 'snapper' in element && 'canvas' in element ? (element as UIElement as Designer) : null;
}

/** React names a host component with a string. */
const kinds = new Map<string, ElementKind>();

/** Returns the name to give React. */
export function registerKind(kind: ElementKind): string {
  const { name } = kind.type;
  const unique = /^[A-Z]\w*$/.test(name) && !kinds.has(name) ? name : `${name}#${kinds.size}`;
  kinds.set(unique, kind);
  return unique;
}

/** Throws for a name that `registerKind` did not give. */
export function kindNamed(name: string): ElementKind {
  const kind = kinds.get(name);
  if (kind) return kind;
  throw new TypeError(`<${name}> is HTML, and cannot go in a scene. Put it outside the SceneView, or in an HtmlHost.`);
}
