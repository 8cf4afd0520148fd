import { readFileSync } from 'node:fs';
import { parseSync, Visitor } from 'vite';

const FIELDS = ['title', 'hint', 'group', 'order'];

function constantOf(node) {
  if (node?.type === 'Literal') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked;
  if (node?.type === 'BinaryExpression' && node.operator === '+') {
    const [left, right] = [constantOf(node.left), constantOf(node.right)];
    if (left !== undefined && right !== undefined) return left + right;
  }
  return undefined;
}

function readCard(file) {
  const valueOf = (object, name) => object.properties.find((property) => property.key?.name === name)?.value;
  let demo;
  const visitor = new Visitor({
    ObjectExpression(node) {
      if (valueOf(node, 'mount')) demo ??= node;
    },
  });
  visitor.visit(parseSync(file, readFileSync(file, 'utf8')).program);

  const card = {};
  for (const field of FIELDS) {
    card[field] = demo && constantOf(valueOf(demo, field));
    if (card[field] === undefined) {
      throw new Error(`${file}: a demo exports an object with mount() and a '${field}' written as a plain literal.`);
    }
  }
  return { ...card, wide: constantOf(valueOf(demo, 'wide')) };
}

/** A Vite plug-in: `demo.ts?card` is all of the demo but `mount`, so listing it loads none of its code. */
export function demoCards() {
  return {
    name: 'demo-cards',
    enforce: 'pre',
    load(id) {
      const [file, query] = id.split('?');
      if (!new URLSearchParams(query).has('card')) return undefined;
      this.addWatchFile(file);
      return `export default ${JSON.stringify(readCard(file))};`;
    },
  };
}
