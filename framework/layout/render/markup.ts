import { randomBytes } from 'node:crypto';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

// React cannot print HTML without a wrapper element. So a template prints a marker, which is replaced afterwards.
// The marker holds a secret, so no user's text can pass for one.
const MARKER = `\uE000${randomBytes(12).toString('hex')}:`;
const MARKERS = new RegExp(`${MARKER}(\\d+);`, 'g');

/** React puts a preload link in front of its output for each eager picture. In a page's body they only add weight. */
const IMAGE_PRELOADS = /^(?:<link rel="preload" as="image"[^>]*>)+/;

/** Rendering is synchronous, so the innermost render in progress is the last entry. */
const pendingMarkup: string[][] = [];

/** Prints HTML as it is, with no wrapper. Only for markup that is trusted or sanitised. @api */
export function rawHtml(html: string): ReactNode {
  const pieces = pendingMarkup.at(-1);
  if (!pieces) throw new Error('rawHtml() works only while a template renders.');
  return html === '' ? null : `${MARKER}${pieces.push(html) - 1};`;
}

export function renderMarkup(element: ReactNode): string {
  const pieces: string[] = [];
  pendingMarkup.push(pieces);
  try {
    const html = renderToStaticMarkup(element).replace(IMAGE_PRELOADS, '');
    if (pieces.length === 0) return html;
    return html.replace(MARKERS, (_marker, index: string) => pieces[Number(index)] ?? '');
  } finally {
    pendingMarkup.pop();
  }
}
