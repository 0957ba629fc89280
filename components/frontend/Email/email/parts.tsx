import { Fragment, type ReactNode } from 'react';
import { themed } from '#framework/layout';
import Button from './button';
import Layout from './layout';

interface Content {
  children: ReactNode;
}

/** The root of a mail's template. @api */
export const Mail = themed(Layout);

/** @api */
export const MailButton = themed(Button);

/** @api */
export function MailText({ children }: Content): ReactNode {
  return <p style={{ margin: '0 0 16px' }}>{children}</p>;
}

/** A quieter paragraph. @api */
export function MailNote({ children }: Content): ReactNode {
  return <p style={{ margin: '0 0 16px', color: '#68615b', fontSize: 13 }}>{children}</p>;
}

/** @api */
export function MailHeading({ children }: Content): ReactNode {
  return <h2 style={{ margin: '24px 0 6px', fontSize: 15, fontWeight: 600 }}>{children}</h2>;
}

/** @api */
export function MailLines({ lines }: { lines: readonly string[] }): ReactNode {
  return lines.map((line, index) => (
    <Fragment key={index}>
      {index > 0 && <br />}
      {line}
    </Fragment>
  ));
}

/** Somebody's own words, with their line breaks. @api */
export function MailQuote({ text }: { text: string }): ReactNode {
  return (
    <blockquote style={{ margin: '0 0 16px', padding: '14px 18px', borderRadius: 8, background: '#f6f3ef' }}>
      <MailLines lines={text.split(/\r?\n/)} />
    </blockquote>
  );
}

export default Mail;
