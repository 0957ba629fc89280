/** @api */
export interface MailTemplate<Props extends object> {
  id: string;
  /** The ACL resource that reading it in the admin needs, if it is confidential. */
  readResource?: string;
  /** Never set. It carries the type of the template's props. */
  props?: Props;
}

interface TemplateOptions {
  /** For a link that acts for its recipient, such as a password reset. Stored encrypted, and erased once sent. */
  isConfidential?: boolean;
  /** Makes it confidential under another right than `Cerise_Email::confidential`. */
  readResource?: string;
}

/**
 * Names a storefront template as a mail. Its `<title>` is the subject.
 * @example export const WELCOME_MAIL = mailTemplate<{ name: string }>('Acme_Club::email/welcome');
 * @api
 */
export function mailTemplate<Props extends object>(
  id: string,
  options: TemplateOptions = {},
): MailTemplate<Props> {
  const usual = options.isConfidential ? 'Cerise_Email::confidential' : undefined;
  return { id, readResource: options.readResource ?? usual };
}

/** The props of a mail's template. @api */
export type MailProps<Template extends MailTemplate<object>> = NonNullable<Template['props']>;
