import { byName, membersOf } from './public-surface.mjs';
import { hasMembers, memberNameOf, memberSignatureOf, signatureOf } from './signatures.mjs';

const HEADER = `// The public API. Written by \`npm run api\`, and compared in CI.
// A line that changes or goes may break a user's program.`;

function describe({ name, dependency, declarations, isTypeOnly }) {
  if (dependency) return `export { ${name} } from '${dependency}';`;

  const others = declarations.filter((declaration) => !hasMembers(declaration)).map(signatureOf);
  const bodies = declarations.filter(hasMembers);
  if (bodies.length === 0) return others.join('\n');

  const members = bodies
    .flatMap(membersOf)
    .map((member) => ({ name: memberNameOf(member), line: `  ${memberSignatureOf(member)}` }))
    .sort(byName);
  const opening = `${signatureOf(bodies[0])} {${isTypeOnly ? ' // exported as a type only' : ''}`;
  return [...others, opening, ...members.map(({ line }) => line), '}'].join('\n');
}

/** The text of the API report: every name and member in order, so that moving code changes nothing in it. */
export function writeReport(items) {
  const entries = [...new Set(items.map(({ entry }) => entry).filter(Boolean))].sort();
  const sections = [...entries, null].flatMap((entry) => [
    `// ---- ${entry ?? 'Not exported, but named or extended by an export'} ----`,
    ...items.filter((item) => item.entry === entry).map(describe),
  ]);
  return `${[HEADER, ...sections].join('\n\n')}\n`;
}
