// A link's HTML as inert elements. Only text, its structure and pictures that the page itself holds are kept.
import DOMPurify from 'dompurify';

const TAGS =
  `a abbr b big blockquote br caption center cite code dd del div dl dt em figcaption figure h1 h2 h3 h4
  h5 h6 hr i img ins kbd li ol p pre q s samp small span strike strong sub sup table tbody td tfoot th thead tr tt u
  ul var sc_element sc_link`.split(/\s+/);
const ATTRIBUTES = ['alt', 'colspan', 'href', 'rowspan', 'src', 'start', 'sys_idtf'];
const OWN_PICTURE = /^data:image\/(png|jpeg|gif|webp);base64,/i;

// The hook runs in a document that loads nothing, before any element gets near the page.
DOMPurify.addHook('afterSanitizeAttributes', (element) => {
  const [source, address] = [element.getAttribute('src'), element.getAttribute('href')];
  if (source !== null && !(element.tagName === 'IMG' && OWN_PICTURE.test(source)))
    element.removeAttribute('src');
  if (address === null) return;
  element.removeAttribute('href');
  if (/^(https?|mailto):/i.test(address)) element.setAttribute('data-address', address);
});

/** No defence, which is DOMPurify's job: Chromium logs a breach of policy for each handler that it merely parses. */
function withHandlersRenamed(html: string): string {
  return html.replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/(?<=[\s"'/])on(?=\w+\s*=)/gi, 'data-on'));
}

export function sanitize(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(withHandlersRenamed(html), {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: ATTRIBUTES,
    ADD_URI_SAFE_ATTR: ['sys_idtf'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  return fragment ?? new DocumentFragment();
}
