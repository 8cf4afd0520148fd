import { HTML_NAMESPACE, MATH_NAMESPACE } from './xml/parse.js';
import type { SvgNode } from './xml/svg-node.js';

const EXTENSIONS = [HTML_NAMESPACE, MATH_NAMESPACE];

/** Whether a node's conditions hold. `requiredFeatures` always does, as in browsers. */
export function passesConditions({ attributes }: SvgNode, language: string): boolean {
  const { requiredExtensions, systemLanguage } = attributes;
  const primary = (tag: string): string => tag.trim().split('-')[0].toLowerCase();
  return (
    (requiredExtensions
      ?.trim()
      .split(/\s+/)
      .every((name) => EXTENSIONS.includes(name)) ??
      true) &&
    (systemLanguage?.split(',').some((tag) => primary(tag) === primary(language)) ?? true)
  );
}
