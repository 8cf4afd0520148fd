// Lets VitePress show Markdown that is written for GitHub.
import { relative } from 'node:path';
import { fromRoot } from '../../scripts/project.mjs';
import { addressFrom, routeOf, targetOf } from '../../scripts/site/routes.mjs';

/** The file that markdown-it is reading, as a path from the top of the repository. */
export function pageOf({ realPath, path }) {
  return relative(fromRoot(''), realPath ?? path).replaceAll('\\', '/');
}

function redirect(page, link, close) {
  const [href, anchor] = link.attrGet('href').split('#');
  if (!href || /^[a-z]+:/.test(href)) return;
  const route = routeOf(targetOf(page, href));
  if (!route) {
    link.attrs = null;
    link.tag = close.tag = 'span';
    return;
  }
  const hash = anchor && route.kind === 'page' ? `#${anchor}` : '';
  link.attrSet('href', addressFrom(page, route.address) + hash);
  if (route.kind === 'download') link.attrSet('download', '');
  else if (route.kind !== 'page') link.attrSet('target', '_self');
}

/** A markdown-it plug-in: links to the repository's files lead to their place on the site, and `{{` is only text. */
export function plainMarkdown(md) {
  md.core.ruler.after('inline', 'repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inline.entries()) {
      if (token.type !== 'link_open') continue;
      const close = inline.find(({ type }, at) => at > index && type === 'link_close');
      redirect(pageOf(env), token, close);
    }
  });

  for (const type of ['text', 'code_inline']) {
    const render = md.renderer.rules[type];
    md.renderer.rules[type] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}
