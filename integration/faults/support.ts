import { saveConfig } from '#framework/config';
import { execute, sql } from '#framework/db';
import { encrypt } from '#framework/security';
import type { TestShop } from '#testing/shop';
import type { SmtpInbox } from '#testing/SmtpInbox';

/** Only stops a test that hangs. */
export const PATIENTLY = { timeout: 110_000, interval: 100 };

export function sendMailTo(shop: TestShop, inbox: SmtpInbox): Promise<void> {
  return shop.run(async () => {
    for (const [path, value] of Object.entries(inbox.settings())) {
      await saveConfig(path, path.endsWith('password') ? encrypt(value) : value);
    }
    await saveConfig('trans_email/ident_sales/email', 'sales@shop.example');
  });
}

/** Spares a test the wait until a dead worker's claims are old enough to be freed. */
export async function skipAMinute(shop: TestShop): Promise<void> {
  await shop.run(() =>
    execute(sql`
      UPDATE graphile_worker._private_jobs SET locked_at = locked_at - interval '1 minute'
      WHERE locked_at IS NOT NULL;
      SELECT graphile_worker.add_job('cerise_minute', job_key := 'cerise_minute', priority := -1)`),
  );
}

/** The distinct mails that an address has had. One that is repeated after a crash keeps its Message-ID. */
export function mailCount({ received }: SmtpInbox, address: string): number {
  const mails = received.filter(({ recipients }) => recipients.includes(address));
  return new Set(mails.map(({ mail }) => mail.messageId)).size;
}
