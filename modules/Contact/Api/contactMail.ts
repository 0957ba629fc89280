import { mailTemplate } from '#modules/Email/Api/mailTemplate';

/** @api */
export const MAX_LENGTHS = { name: 100, email: 254, telephone: 40, comment: 5000 } as const;

/** @api */
export type ContactMessage = Record<keyof typeof MAX_LENGTHS, string>;

/** @api */
export const CONTACT_MAIL = mailTemplate<ContactMessage>('Cerise_Contact::email/message');
