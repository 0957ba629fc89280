import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { mailTemplate } from '#modules/Email/Api/mailTemplate';

/** @api */
export type CredentialChange = 'password' | 'email' | 'twoFactorOn' | 'twoFactorOff';

/** Tells a user that their way of signing in has changed. It goes to the address from before. @api */
export const CREDENTIALS_CHANGED_MAIL = mailTemplate<{ username: string; changes: CredentialChange[] }>(
  'Cerise_User::email/credentials-changed',
);

/** Whoever reads its link can become that user, so only a role with full access may. @api */
export const ADMIN_RESET_MAIL = mailTemplate<{ username: string; resetUrl: string; validMinutes: number }>(
  'Cerise_User::email/password-reset',
  { readResource: ALL_RESOURCES },
);
