import { mailTemplate } from '#modules/Email/Api/mailTemplate';

/** @api */
export const CONFIRM_MAIL = mailTemplate<{ confirmUrl: string; validDays: number }>(
  'Cerise_Newsletter::email/confirm',
  {
    isConfidential: true,
  },
);

/** @api */
export const WELCOME_MAIL = mailTemplate<{ unsubscribeUrl: string }>('Cerise_Newsletter::email/welcome');
