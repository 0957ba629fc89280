import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { mailTemplate } from '#modules/Email/Api/mailTemplate';

/** Whoever reads its link can become that user, so only a role with full access may. @api */
export const ADMIN_RESET_MAIL = mailTemplate<{ username: string; resetUrl: string; validMinutes: number }>(
  'Cerise_User::email/password-reset',
  { readResource: ALL_RESOURCES },
);
