import { decodeHTML } from 'entities';
import { compile } from 'html-to-text';
import { renderTemplate } from '#framework/layout';

const MAX_HEADER_LENGTH = 250;

/** Text that is safe in one header. */
export function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MAX_HEADER_LENGTH)
    .replace(/\p{Cs}/gu, '');
}

export function renderMail(templateId: string, props: object): { subject: string; html: string } {
  // React adds a preload link for each picture, and PostgreSQL stores no NUL.
  const markup = renderTemplate(templateId, props).replace(/<link rel="preload"[^>]*>|\0/g, '');
  const subject = oneLine(decodeHTML(/<title>([^<]*)<\/title>/.exec(markup)?.[1] ?? ''));
  if (!subject) {
    throw new Error(
      `The mail "${templateId}" has no subject. Wrap it in <Mail subject>, or print a <title>.`,
    );
  }
  return { subject, html: `<!DOCTYPE html>${markup}` };
}

const LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 };

/** The text part is made from the HTML, so a theme's override changes both. */
export const plainText: (html: string) => string = compile({
  wordwrap: false,
  selectors: [
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    { selector: 'a[href^="mailto:"]', format: 'inline' },
    { selector: 'img', format: 'skip' },
    { selector: '[data-text=skip]', format: 'skip' },
    { selector: 'h1', options: { uppercase: false } },
    { selector: 'h2', options: { uppercase: false, leadingLineBreaks: 2, trailingLineBreaks: 1 } },
    { selector: 'tr', format: 'block', options: LINE },
    { selector: 'table[data-text=table]', format: 'dataTable', options: { uppercaseHeaderCells: false } },
  ],
});
