import type { Mailbox } from './Mailer';

/** @api */
export interface OutgoingMail {
  messageId: string;
  from: Required<Mailbox>;
  to: Required<Mailbox>;
  replyTo?: Required<Mailbox>;
  subject: string;
  html: string;
  text: string;
  headers: Record<string, string>;
}

/** The receiver has refused this mail for good, so it is not retried. @api */
export class MailRefusedError extends Error {}

/** Hands mail to the outside world. Set a preference for it to send by a provider's API. @api */
export abstract class Transport {
  /** While this is false, mail is kept in the admin. */
  abstract isConfigured(): boolean;
  /** An error's message is shown to the merchant. Any but `MailRefusedError` leads to a retry. */
  abstract deliver(mail: OutgoingMail): Promise<void>;
}
