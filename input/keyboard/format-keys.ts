import { validate, oneOf } from '../../scene/properties/checks.js';
import { detectPlatform, type Platform } from './key-events.js';
import { parseKeys } from './key-gesture.js';

type Labels = Readonly<Record<string, string | undefined>>;

const LABELS: Labels = { ' ': 'Space', Escape: 'Esc', ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };
const APPLE_LABELS: Labels = { Enter: '↩', Backspace: '⌫', Delete: '⌦', Tab: '⇥' };

/** A key gesture as a menu shows it: `'Mod+Shift+Z'` is ⇧⌘Z on Apple's systems and Ctrl+Shift+Z on others. */
export function formatKeys(keys: string, platform: Platform = detectPlatform()): string {
  validate('formatKeys', 'the platform', platform, oneOf('apple', 'other'));
  const { key, ctrlKey, altKey, shiftKey, metaKey } = parseKeys(keys, platform);
  const isApple = platform === 'apple';
  const names = isApple ? ['⌃', '⌥', '⇧', '⌘'] : ['Ctrl+', 'Alt+', 'Shift+', 'Meta+'];
  const held = [ctrlKey, altKey, shiftKey, metaKey].map((isHeld, i) => (isHeld ? names[i] : ''));
  const label = (isApple ? APPLE_LABELS[key] : undefined) ?? LABELS[key];
  return held.join('') + (label ?? (key.length === 1 ? key.toUpperCase() : key));
}
