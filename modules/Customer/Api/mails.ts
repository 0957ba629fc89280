import { mailTemplate } from '#modules/Email/Api/mailTemplate';

interface WithLink {
  name: string;
  url: string;
}

const SECRET = { isConfidential: true };

/** @api */
export const WELCOME_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/welcome');
/** @api */
export const CONFIRMATION_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/confirmation', SECRET);
/** For an account that the merchant has made. @api */
export const INVITATION_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/invitation', SECRET);
/** For a second registration of one address. @api */
export const ACCOUNT_EXISTS_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/account-exists', SECRET);
/** @api */
export const PASSWORD_RESET_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/password-reset', SECRET);
/** @api */
export const PASSWORD_CHANGED_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/password-changed');
/** It goes to the address that a customer wants to change to. @api */
export const NEW_EMAIL_MAIL = mailTemplate<WithLink>('Cerise_Customer::email/new-email', SECRET);
/** It goes to the old address. @api */
export const EMAIL_CHANGED_MAIL = mailTemplate<{ name: string; email: string }>(
  'Cerise_Customer::email/email-changed',
);
