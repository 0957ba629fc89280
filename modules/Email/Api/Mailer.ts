import type { MailTemplate } from './mailTemplate';

/** @api */
export interface Mailbox {
  address: string;
  name?: string;
}

/** @api */
export interface Mail<Props extends object> {
  to: Mailbox;
  /** A function runs in the recipient's store view, where `__` and `absoluteUrl` are right for them. */
  props: Props | (() => Props | Promise<Props>);
  /** The store view that gives the language, theme and sender. The default is the current one. */
  storeId?: number;
  /** Beats the store view's locale. */
  locale?: string;
  /** `general` (the default), `sales` or `support`. */
  sender?: string;
  replyTo?: Mailbox;
  /** Lets a mail program unsubscribe in one click, by a POST to this address. */
  unsubscribeUrl?: string;
  /** A mail is dropped if one with the same key is still stored. For jobs, which may run twice. */
  onceKey?: string;
}

/** @api */
export abstract class Mailer {
  /**
   * Renders a mail now and queues it in the current transaction. It never waits for the mail server.
   * @example await mailer.send(WELCOME_MAIL, { to: { address }, storeId, props: { name } });
   * @throws UserError if an address is not one email address.
   */
  abstract send<Props extends object>(
    template: MailTemplate<Props>,
    mail: Mail<NoInfer<Props>>,
  ): Promise<void>;

  /** Deletes the stored mail to or from an address, except what is still on its way. */
  abstract forget(address: string): Promise<void>;
}
