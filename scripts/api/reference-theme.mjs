// The layout of the reference's pages. The plug-in's own gives each member a heading and up to four subheadings, and
// each word of a type a box of its own. This one gives a member a line of linked code and its comment.
import { BaseRouter, PageKind, ReflectionKind, Slugger } from 'typedoc';
import { MarkdownTheme } from 'typedoc-plugin-markdown';
import { STAND_INS } from './public-surface.mjs';

/** A router that gives each subject a page, and each export a heading on it. */
export function routerFor(pages) {
  return class extends BaseRouter {
    buildPages(project) {
      this.fullUrls.set(project, 'README.md');
      return pages.map(({ slug, module, items }) => {
        const url = `${slug}.md`;
        const slugger = new Slugger({ lowercase: true });
        this.fullUrls.set(module, url);
        for (const { name, reflection } of items) {
          this.anchors.set(reflection, slugger.slug(name));
          this.fullUrls.set(reflection, `${url}#${this.anchors.get(reflection)}`);
        }
        return { url, kind: PageKind.Reflection, model: module };
      });
    }
  };
}

/** A theme that writes `pages`. */
export function themeFor(pages) {
  return class extends MarkdownTheme {
    reflectionTemplate = (event) => new PageWriter(this.getRenderContext(event), pages).write();

    getNavigation() {
      return [];
    }
  };
}

/** Text that neither Markdown nor Vue will read as anything else. */
function escape(text) {
  return text.replace(/[\\`*_<>[\]{}|]/g, '\\$&');
}

/** Joins the plug-in's Markdown for a signature, which has a code span for each word, into one span that keeps the links. */
function asCode(markdown) {
  const text = markdown.replace(/\\.|(`+) ?(.*?) ?\1(?!`)/g, (match, ticks, code) => (ticks ? escape(code) : match));
  return `<code v-pre>${text.replace(/\*(extends|typeof)\*/g, '$1').replace(/"([^"']*)"/g, "'$1'")}</code>`;
}

/** The classes that signatures name but that are not exported, with the first subclass that is. */
const HIDDEN_BASES = { PropertyHolder: 'Visual' };

const GROUPS = [
  ['Constructor', (member) => member.kindOf(ReflectionKind.Constructor) && !member.flags.isProtected],
  ['Protected, for subclasses', (member) => member.flags.isProtected],
  ['Static', (member) => member.flags.isStatic],
  ['Methods', (member) => member.kindOf(ReflectionKind.Method)],
  ['Properties', () => true],
];
const GROUP_ORDER = ['Constructor', 'Static', 'Properties', 'Methods', 'Protected, for subclasses'];

class PageWriter {
  #context;
  #page;
  #items;
  /** The export that a name in a comment means: one of this page's entry, or else of the main one. */
  #named;

  constructor(context, pages) {
    this.#context = context;
    this.#page = pages.find(({ module }) => module === context.page.model);
    this.#items = pages.flatMap(({ items }) => items);
    const own = this.#items.filter(({ entry }) => entry === this.#page.entry);
    const main = this.#items.filter(({ entry }) => entry === pages[0].entry);
    this.#named = new Map([...this.#items, ...own, ...main].map(({ name, reflection }) => [name, reflection]));

    const { referenceType } = context.partials;
    context.partials.referenceType = (type) =>
      Object.hasOwn(STAND_INS, type.name) ? this.#linkNames(STAND_INS[type.name]) : referenceType(type);
    context.partials.unknownType = ({ name }) => this.#linkNames(name);
  }

  write() {
    const { title, entry, manual, items } = this.#page;
    return [
      `# ${title}`,
      `Import these from \`${entry}\`.${manual.length > 0 ? ` In the manual: ${manual.join(' · ')}.` : ''}`,
      items.map(({ reflection }) => `[${reflection.name}](${this.#context.urlTo(reflection)})`).join(' · '),
      ...items.flatMap((item) => this.#export(item)),
      ...this.#components(),
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** One list for all the components, since what each takes is described on its class. */
  #components() {
    const { components } = this.#page;
    if (components.length === 0) return [];
    // The first sentence of a component's comment only names its class.
    const lines = components.map((item) => [
      this.#link(this.#named.get(item.name)),
      this.#summary(item.reflection, item).replace(/^[^]*?\.(\s+|$)/, ''),
    ]);
    return [
      '## Components',
      'Each of these classes has a component of the same name.',
      lines.map(([link]) => link).join(', '),
      lines.flatMap(([link, more]) => (more ? `- ${link}: ${more}` : [])).join('\n'),
    ];
  }

  #export(item) {
    const { name, reflection, dependency, isClass, bases, members } = item;
    const hasMembers = reflection.kindOf(ReflectionKind.ClassOrInterface);
    const lines = hasMembers ? [this.#opening(item)] : this.#signatures(reflection);
    const subclasses = this.#items.filter((other) => other.isClass && other.bases[0] === reflection);
    const list = (reflections) => reflections.map((each) => this.#link(each)).join(', ');
    const notes = [
      dependency && `This is the \`${name}\` of \`${dependency}\`, which documents it in full.`,
      isClass && !reflection.kindOf(ReflectionKind.Class) && 'The library makes these: the name is exported as a type.',
      isClass && bases.length > 1 && `It inherits the members of ${list(bases)}.`,
      subclasses.length > 0 && `Extended by ${list(subclasses.map((other) => other.reflection))}.`,
    ];
    const calls = hasMembers ? [...(reflection.signatures ?? []), ...(reflection.indexSignatures ?? [])] : [];
    return [
      `## ${name}`,
      lines.map(asCode).join('\\\n'),
      dependency ? this.#summary(reflection, item).split('\n\n')[0] : this.#summary(reflection, item),
      notes.filter(Boolean).join(' '),
      ...(dependency ? [] : this.#examples(reflection)),
      calls.map((call) => `- ${asCode(this.#call(call))}`).join('\n'),
      ...this.#members(members, item),
    ];
  }

  /** The line that opens a class or an interface. A base that is not exported gives way to the first that is. */
  #opening({ name, reflection, isClass, bases }) {
    const isShown = (type) => type.reflection || type.package !== reflection.project.packageName;
    const shown = (types = []) => types.filter(isShown).map((type) => this.#type(type));
    const extended = shown(reflection.extendedTypes);
    if (extended.length === 0 && bases.length > 0) extended.push(this.#link(bases[0]));
    const implemented = shown(reflection.implementedTypes);
    return [
      reflection.flags.isAbstract && 'abstract',
      isClass ? 'class' : 'interface',
      `**${name}**${this.#typeParameters(reflection)}`,
      extended.length > 0 && `extends ${extended.join(', ')}`,
      implemented.length > 0 && `implements ${implemented.join(', ')}`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  #members(members, item) {
    const groupOf = (member) => GROUPS.find(([, has]) => has(member))[0];
    const titles = GROUP_ORDER.filter((title) => members.some((member) => groupOf(member) === title));
    const describe = (member) => {
      const comment = this.#summary(member, item).replace(/\s+/g, ' ');
      const lines = [...this.#signatures(member).map(asCode), comment].filter(Boolean).join('\\\n');
      return `- ${[lines, ...this.#examples(member)].join('\n').replaceAll('\n', '\n  ')}`;
    };
    return titles.flatMap((title) => [
      (item.isClass || titles.length > 1) && `**${title}**`,
      members
        .filter((member) => groupOf(member) === title)
        .map(describe)
        .join('\n'),
    ]);
  }

  /** A line for a value or a type, or for each overload of a function. An accessor reads as the property that it is. */
  #signatures(reflection) {
    const { flags, getSignature, setSignature, signatures } = reflection;
    const name = `**${escape(reflection.name)}**${flags.isOptional ? '?' : ''}`;
    const abstract = flags.isAbstract ? 'abstract ' : '';
    if (reflection.kindOf(ReflectionKind.Constructor)) {
      return signatures.map((call) => `new **${reflection.parent.name}**${this.#parameters(call)}`);
    }
    if (reflection.kindOf(ReflectionKind.TypeAlias)) {
      return [`type ${name}${this.#typeParameters(reflection)} = ${this.#type(reflection.type)}`];
    }
    if (signatures) {
      const keyword = reflection.kindOf(ReflectionKind.Function) ? 'function ' : abstract;
      return signatures.map((call) => `${keyword}${name}${this.#call(call)}`);
    }
    const type = this.#type(reflection.type ?? getSignature?.type ?? setSignature.parameters[0].type);
    if (reflection.kindOf(ReflectionKind.Variable)) return [`const ${name}: ${type}`];
    return [`${abstract}${flags.isReadonly || (getSignature && !setSignature) ? 'readonly ' : ''}${name}: ${type}`];
  }

  #call(signature) {
    if (signature.kindOf(ReflectionKind.IndexSignature)) {
      return `\\[${this.#parameters(signature).slice(1, -1)}\\]: ${this.#type(signature.type)}`;
    }
    return `${this.#typeParameters(signature)}${this.#parameters(signature)}: ${this.#type(signature.type)}`;
  }

  #parameters({ parameters = [] }) {
    const written = parameters.filter(({ name }) => name !== 'this');
    // A parameter that is destructured has no name of its own.
    return this.#context.partials.signatureParameters(written).replaceAll('__namedParameters', 'options');
  }

  #typeParameters({ typeParameters = [] }) {
    const written = typeParameters.map(({ name, type }) => (type ? `${name} extends ${this.#type(type)}` : name));
    return written.length > 0 ? `\\<${written.join(', ')}\\>` : '';
  }

  #type(type) {
    return this.#context.partials.someType(type);
  }

  /** A type as it is written, with a link for each export. */
  #linkNames(text) {
    return escape(text).replace(/'[^']*'|\b[A-Z]\w*/g, (word) => {
      const target = this.#named.get(HIDDEN_BASES[word] ?? word);
      return target ? this.#link(target) : word;
    });
  }

  #link(reflection) {
    return `[\`${reflection.name}\`](${this.#context.urlTo(reflection)})`;
  }

  #commentsOf(reflection) {
    const holders = [reflection, ...reflection.getAllSignatures(), ...(reflection.type?.declaration?.signatures ?? [])];
    return holders.flatMap(({ comment }) => comment ?? []);
  }

  #examples(reflection) {
    const tags = this.#commentsOf(reflection).flatMap((comment) => comment.getTags('@example'));
    return [...new Set(tags.map(({ content }) => this.#context.helpers.getCommentParts(content)))];
  }

  /** What the doc comments say, with a link for each export that they name. */
  #summary(reflection, item) {
    const write = ({ kind, text }) => {
      if (kind !== 'code') return text.replaceAll('<', '&lt;').replaceAll('{{', '<span v-pre>{{</span>');
      if (text.startsWith('```')) return text;
      const name = text.slice(1, -1);
      // A name all in lower case, such as `steps`, more often means a member or a parameter.
      const target = /[A-Z]/.test(name) && !item.reflection.getChildByName([name]) && this.#named.get(name);
      if (target && target !== item.reflection) return this.#link(target);
      return text.includes('{{') ? `<code v-pre>${escape(name)}</code>` : text;
    };
    const texts = this.#commentsOf(reflection).map(({ summary }) => summary.map(write).join(''));
    return [...new Set(texts)].filter(Boolean).join('\n\n');
  }
}
