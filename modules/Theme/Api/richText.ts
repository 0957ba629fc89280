import { decodeHTML } from 'entities';
import type { IOptions } from 'sanitize-html';

const SUMMARY_LENGTH = 160;

const SAFE_MARKUP: IOptions = {
  allowedTags: [
    ...['p', 'br', 'hr', 'div', 'span', 'blockquote', 'pre', 'code', 'h2', 'h3', 'h4', 'h5', 'h6'],
    ...['a', 'b', 'strong', 'i', 'em', 'u', 's', 'small', 'sub', 'sup', 'img', 'figure', 'figcaption'],
    ...['ul', 'ol', 'li', 'dl', 'dt', 'dd', 'table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td'],
  ],
  allowedAttributes: {
    a: ['href', 'title'],
    img: ['src', 'alt', 'width', 'height'],
    th: ['colspan', 'rowspan', 'scope'],
    td: ['colspan', 'rowspan'],
  },
  transformTags: { h1: 'h2' },
};

async function sanitize(html: string, options: IOptions): Promise<string> {
  const { default: sanitizeHtml } = await import('sanitize-html');
  return sanitizeHtml(html, options).trim();
}

/** A merchant's HTML without scripts, styles, forms or handlers: safe for `rawHtml`. @api */
export async function safeHtml(html: string | null | undefined): Promise<string> {
  return html ? sanitize(html, SAFE_MARKUP) : '';
}

/** The start of a merchant's HTML as plain text, cut between words. @api */
export async function summaryOf(html: string | null | undefined, length = SUMMARY_LENGTH): Promise<string> {
  if (!html) return '';
  const spaced = html.replace(/<(?=\/?(p|br|li|div|td|h\d)\b)/gi, ' <');
  const text = decodeHTML(await sanitize(spaced, { allowedTags: [] })).replace(/\s+/g, ' ');
  return text.length <= length ? text : `${text.slice(0, length).replace(/\s\S*$/, '')}…`;
}
