import { configFlag, configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { absoluteUrl } from '#framework/http';
import { Mailer } from '#modules/Email/Api/Mailer';
import { Transport } from '#modules/Email/Api/Transport';
import { fullName, type Customer } from '../Api/Customers';
import * as mails from '../Api/mails';
import { issueEmailToken } from './emailChange';
import { storeOfWebsite } from './storeOfWebsite';
import { issueToken } from './tokens';

type LinkMail = typeof mails.WELCOME_MAIL;

const WEEK_HOURS = 7 * 24;
const CONFIRM_PATH = 'customer/create_account/confirm';

function resetHours(): number {
  return Number(configValue('customer/password/reset_link_expiration_period')) || 2;
}

export default class AccountMail {
  static inject = { mailer: Mailer, transport: Transport };

  constructor(private readonly deps: Deps<typeof AccountMail>) {}

  /** Whether an address counts only once a link sent to it is followed. */
  confirmsAddresses(): boolean {
    return configValue(CONFIRM_PATH) === 'auto'
      ? this.deps.transport.isConfigured()
      : configFlag(CONFIRM_PATH);
  }

  welcome(customer: Customer): Promise<void> {
    return this.sendLink(mails.WELCOME_MAIL, customer, 'customer/account');
  }

  async confirmation(customer: Customer): Promise<void> {
    const key = await issueToken(customer, 'confirm', WEEK_HOURS);
    await this.sendLink(mails.CONFIRMATION_MAIL, customer, 'customer/account/confirm', { key });
  }

  async newEmail(customer: Customer, email: string): Promise<void> {
    const key = await issueEmailToken(customer, email);
    await this.sendLink(mails.NEW_EMAIL_MAIL, { ...customer, email }, 'customer/account/confirm', { key });
  }

  invitation(customer: Customer): Promise<void> {
    return this.sendPasswordLink(mails.INVITATION_MAIL, customer, WEEK_HOURS);
  }

  accountExists(customer: Customer): Promise<void> {
    return this.sendPasswordLink(mails.ACCOUNT_EXISTS_MAIL, customer, resetHours());
  }

  passwordReset(customer: Customer): Promise<void> {
    return this.sendPasswordLink(mails.PASSWORD_RESET_MAIL, customer, resetHours());
  }

  passwordChanged(customer: Customer): Promise<void> {
    return this.sendLink(mails.PASSWORD_CHANGED_MAIL, customer, 'customer/account/forgotpassword');
  }

  async emailChanged(before: Customer, email: string): Promise<void> {
    const props = { name: before.firstname, email };
    await this.deps.mailer.send(mails.EMAIL_CHANGED_MAIL, { ...(await this.envelope(before)), props });
  }

  private async sendPasswordLink(template: LinkMail, customer: Customer, hours: number): Promise<void> {
    const token = await issueToken(customer, 'reset', hours);
    await this.sendLink(template, customer, 'customer/account/createPassword', { token });
  }

  private async sendLink(
    template: LinkMail,
    customer: Customer,
    path: string,
    query?: object,
  ): Promise<void> {
    await this.deps.mailer.send(template, {
      ...(await this.envelope(customer)),
      props: () => ({ name: customer.firstname, url: absoluteUrl(path, { _query: query }) }),
    });
  }

  private async envelope(customer: Customer): Promise<Omit<Parameters<Mailer['send']>[1], 'props'>> {
    const storeId = customer.storeId ?? (await storeOfWebsite(customer.websiteId))?.id;
    const to = { address: customer.email, name: fullName(customer) };
    return { to, sender: 'support', storeId };
  }
}
