import { commentOf, membersOf } from './public-surface.mjs';
import { hasMembers, memberNameOf, memberSignatureOf, signatureOf } from './signatures.mjs';

const NOTICE = '<!-- Written by `npm run api` from the doc comments. Edit those, not this. -->';

/** A name goes on the page with the longest of these prefixes that its file has. */
const PAGES = [
  {
    slug: 'elements',
    title: 'Elements and properties',
    prefixes: ['scene/', 'layout/ui-element', 'src/stage/focus-ring', 'src/elements/', 'src/model/properties-of'],
  },
  {
    slug: 'surface',
    title: 'Surfaces',
    prefixes: ['src/browser/', 'src/stage/', 'src/inspector/', 'src/elements/hosts/'],
  },
  { slug: 'layout', title: 'Layout', prefixes: ['layout/'] },
  {
    slug: 'drawing',
    title: 'Shapes and pictures',
    prefixes: [
      'src/elements/shapes/',
      'src/elements/pictures/',
      'scene/paint/',
      'scene/drawing/',
      'scene/geometry/path-',
    ],
  },
  {
    slug: 'text',
    title: 'Text',
    prefixes: ['src/elements/text/', 'src/platform/fonts', 'layout/text-', 'scene/drawing/text-'],
  },
  { slug: 'input', title: 'Input and commands', prefixes: ['input/', 'src/elements/thumb'] },
  { slug: 'viewers', title: 'Viewers and virtual panels', prefixes: ['src/elements/viewers/', 'layout/virtual/'] },
  {
    slug: 'data',
    title: 'Binding and styles',
    prefixes: ['src/data/', 'src/styles/', 'scene/properties/binding/', 'layout/while-loaded'],
  },
  { slug: 'animation', title: 'Animation', prefixes: ['src/animation/'] },
  { slug: 'controls', title: 'Controls', prefixes: ['src/controls/'] },
  {
    slug: 'designer',
    title: 'The designer, connectors and history',
    prefixes: ['src/designer/', 'src/history/', 'src/graph/', 'src/elements/group', 'src/model/locked'],
  },
  { slug: 'files', title: 'Files and export', prefixes: ['src/io/', 'src/model/'] },
  { slug: 'graph-layout', title: 'scenewright/graph-layout', prefixes: ['src/graph/layout/'] },
  { slug: 'react', title: 'scenewright/react', prefixes: ['src/react/'] },
  { slug: 'svg', title: 'scenewright/svg', prefixes: ['src/io/svg/'] },
  { slug: 'tiled', title: 'scenewright/tiled', prefixes: ['src/io/tiled/'] },
  { slug: 'yjs', title: 'scenewright/yjs', prefixes: ['src/yjs/'] },
  { slug: 'testing', title: 'scenewright/testing', prefixes: ['src/testing/'] },
];

function pageOf({ name, file, dependency }) {
  if (dependency) return PAGES.find(({ slug }) => slug === 'data');
  const [best] = PAGES.flatMap((page) => page.prefixes.map((prefix) => ({ page, prefix })))
    .filter(({ prefix }) => file.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  if (!best) throw new Error(`The reference has no page for ${name} in ${file}: add its folder to PAGES.`);
  return best.page;
}

/** Names such as `Tween` and `tween` share a page, where the later heading's anchor gets a number. */
function linkTo(item, items) {
  const page = pageOf(item);
  const anchor = item.name.toLowerCase();
  const rank = items.filter((other) => other.name.toLowerCase() === anchor && pageOf(other) === page).indexOf(item);
  return `[${item.name}](${page.slug}.md#${anchor}${rank > 0 ? `-${rank}` : ''})`;
}

/** A protected member with no comment is an override, which is described where it is first declared. */
function isWorthListing(member) {
  return commentOf(member) || !memberSignatureOf(member).startsWith('protected ');
}

/** One entry for a getter and its setter, or for all the overloads of a method. */
function describeMembers(declarations) {
  const groups = new Map();
  for (const member of declarations.flatMap(membersOf).filter(isWorthListing)) {
    const name = memberNameOf(member);
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  return [...groups.values()].map((members) => {
    const signatures = members.map((member) => asCode(memberSignatureOf(member).replace(/;$/, '')));
    const comment = members.map(commentOf).filter(Boolean).join(' ').replace(/\s+/g, ' ');
    return `- ${[...signatures, comment].filter(Boolean).join('\\\n  ')}`;
  });
}

function asCode(text) {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function describe(item, items) {
  const { name, entry, dependency, declarations, isTypeOnly } = item;
  if (dependency) return `## ${name}\n\nThe \`${name}\` of \`${dependency}\`.`;

  const bodies = declarations.filter(hasMembers);
  const shown = declarations.filter((declaration) => !bodies.slice(1).includes(declaration));
  const signature = shown.map(signatureOf).join('\n');
  const words = new Set(signature.match(/\w+/g));
  const related = items.filter((other) => other !== item && words.has(other.name));
  const paragraphs = [
    `## ${name}`,
    `\`\`\`ts\n${signature}\n\`\`\``,
    ...shown.map(commentOf),
    entry ? '' : 'This name is not exported.',
    isTypeOnly ? 'This class is exported as a type only.' : '',
    related.length > 0 ? `See ${related.map((other) => linkTo(other, items)).join(', ')}.` : '',
    describeMembers(bodies).join('\n'),
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

/** The pages of the API reference, as text by file name. */
export function writeReference(unordered) {
  const items = [...unordered.filter(({ entry }) => entry), ...unordered.filter(({ entry }) => !entry)];
  const files = new Map();
  const index = [
    '# API reference',
    'Every export, by subject. A class lists its own members, and links to the class that it inherits the rest from.',
  ];
  for (const page of PAGES) {
    const own = items.filter((item) => pageOf(item) === page);
    const exported = own.filter(({ entry }) => entry);
    const contents = exported.map((item) => linkTo(item, items)).join(' ·\n');
    const sections = own.map((item) => describe(item, items));
    files.set(`${page.slug}.md`, `${[NOTICE, `# ${page.title}`, contents, ...sections].join('\n\n')}\n`);
    index.push(`## ${page.title}`, contents);
  }
  return files.set('README.md', `${[NOTICE, ...index].join('\n\n')}\n`);
}
