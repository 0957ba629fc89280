import type { IOptions } from 'sanitize-html';

const LENGTH = [/^(auto|0|[\d.]+(px|r?em|%))$/];
const COLOUR = [/^(#[\da-f]{3,8}|[a-z]+|rgba?\([\d\s,.%/]+\))$/i];

/** Stands where a directive's HTML will go. Inside an attribute it is escaped, and so never filled. */
export const placeholder = (index: number): string => `<slot name=${index}></slot>`;
const PLACEHOLDER = /(<p>\s*)?<slot name="(\d+)"><\/slot>(\s*<\/p>)?/g;
const INLINE_START = /^(?!<)|^<(a|span)\b/;

function options(defaults: IOptions): IOptions {
  return {
    allowedTags: [...(defaults.allowedTags || []), 'img', 'details', 'summary', 'del', 'ins', 'slot'],
    allowedAttributes: {
      '*': ['class', 'id', 'style', 'title', 'lang', 'dir', 'aria-label'],
      a: ['href', 'target', 'rel'],
      img: ['src', 'srcset', 'sizes', 'alt', 'width', 'height', 'loading'],
      ol: ['start'],
      th: ['colspan', 'rowspan', 'scope'],
      td: ['colspan', 'rowspan'],
      details: ['open'],
      slot: ['name'],
    },
    allowedStyles: {
      '*': {
        'text-align': [/^(start|end|left|right|center|justify)$/],
        color: COLOUR,
        'background-color': COLOUR,
        width: LENGTH,
        height: LENGTH,
      },
    },
  };
}

/** Drops whatever could run, then puts each piece of trusted HTML in its placeholder. */
export async function sanitizeContent(html: string, pieces: readonly string[]): Promise<string> {
  const { default: sanitizeHtml } = await import('sanitize-html');
  const safe = sanitizeHtml(html, options(sanitizeHtml.defaults));

  const filled = safe.replace(PLACEHOLDER, (_match, opening = '', index: string, closing = '') => {
    const piece = pieces[Number(index)] ?? '';
    const isInline = piece !== '' && INLINE_START.test(piece);
    const content = isInline || piece === '' ? piece : `<div class="widget">${piece}</div>`;
    // The editor wraps a widget in a paragraph, which cannot hold a section.
    return opening && closing && !isInline ? content : opening + content + closing;
  });
  return filled.trim();
}
