import { resolve } from '#framework/context';
import { isMailAddress } from '#modules/Email/Api/addresses';
import { Mailer } from '#modules/Email/Api/Mailer';
import type { AdminUser } from '#prisma';
import { CREDENTIALS_CHANGED_MAIL, type CredentialChange } from '../Api/mails';

/** A user who did not make the change learns of it. */
export async function announceChanges(
  { username, email, locale }: AdminUser,
  changes: CredentialChange[],
): Promise<void> {
  if (changes.length === 0 || !isMailAddress(email)) return;
  await resolve(Mailer).send(CREDENTIALS_CHANGED_MAIL, {
    to: { address: email },
    locale,
    props: { username, changes },
  });
}
