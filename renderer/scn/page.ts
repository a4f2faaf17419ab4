// Turns a link's HTML into a page of the window, with references that lead to elements.
import type { Language, Term } from '../../main/workbench/api/knowledge.ts';
import { showKnowledge } from '../knowledge/browser.svelte.ts';
import { loadContent } from '../knowledge/contents.ts';
import { showElementMenu } from '../knowledge/element-menu.ts';
import { describeContent } from '../knowledge/terms.ts';
import { request } from '../shell/index.ts';
import { copyText } from '../ui/index.ts';
import { t } from './messages.ts';
import { sanitize } from './sanitize.ts';

/** A page, and what its references stand for now. */
export interface Page {
  html: string;
  terms: Record<string, Term | null>;
  /** The whole contents of the links that it embeds. */
  embedded: Record<string, string>;
}

const REFERENCES = 'sc_element, sc_link';
const identifierOf = (tag: Element): string => tag.getAttribute('sys_idtf')?.trim() ?? '';

export async function loadPage(html: string, language: Language): Promise<Page> {
  const tags = [...sanitize(html).querySelectorAll(REFERENCES)];
  const names = [...new Set(tags.map(identifierOf))];
  const found = await request('knowledge.terms', { elements: names, language });
  const terms = Object.fromEntries(names.map((name, index) => [name, found[index]]));
  const links = tags.filter(({ localName }) => localName === 'sc_link').map(identifierOf);
  const contents = links.map(async (name) => {
    const term = terms[name];
    return [
      name,
      term?.content && term.content.kind !== 'binary' ? await loadContent(term.id, term.content) : '',
    ];
  });
  return { html, terms, embedded: Object.fromEntries(await Promise.all(contents)) };
}

/** Not a button, which could not wrap with the text around it. */
function makeActive(element: HTMLElement, title: string, run: () => unknown): void {
  Object.assign(element, { role: 'link', tabIndex: 0, title, className: 'link', onclick: run });
  element.onkeydown = ({ key }) => void (key === 'Enter' && run());
}

function reference(tag: Element, term: Term | null): Node {
  const name = identifierOf(tag);
  const element = document.createElement('span');
  element.append(...(tag.textContent.trim() ? tag.childNodes : [term?.name ?? name]));
  if (!term) return Object.assign(element, { className: 'missing', title: t('missing', { name }) });
  makeActive(element, name, () => showKnowledge({ element: term.id }));
  element.oncontextmenu = (event) => showElementMenu(event, term.id);
  return element;
}

/** An embedded page embeds no further, so pages that name each other come to an end. */
function embedding({ content, name }: Term, whole: string): Node | string {
  if (content!.kind === 'html') return sanitize(whole);
  if (content!.kind === 'image') return Object.assign(new Image(), { src: whole, alt: name ?? '' });
  return content!.kind === 'text' ? whole : describeContent(content!);
}

export function renderPage({ html, terms, embedded }: Page): DocumentFragment {
  const page = sanitize(html);
  for (const tag of [...page.querySelectorAll(REFERENCES)].reverse()) {
    const name = identifierOf(tag);
    const term = terms[name];
    const isEmbedding = tag.localName === 'sc_link' && term?.content;
    // An unclosed tag holds the text that follows it.
    if (isEmbedding) tag.replaceWith(embedding(term, embedded[name]), ...tag.childNodes);
    else tag.replaceWith(reference(tag, term));
  }
  for (const link of page.querySelectorAll<HTMLElement>('[data-address]')) {
    const address = link.dataset.address!;
    makeActive(link, t('copyAddress', { address }), () => copyText(address));
  }
  for (const picture of page.querySelectorAll('img')) {
    if (picture.hasAttribute('src')) picture.alt ||= '';
    else picture.replaceWith(`[${picture.alt || t('outsidePicture')}]`);
  }
  return page;
}
