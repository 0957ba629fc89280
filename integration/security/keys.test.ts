import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resolve } from '#framework/context';
import { db, identifier, query, sql } from '#framework/db';
import { decrypt, encrypt, sign, wasSigned } from '#framework/security';
import { masterKeys } from '../../framework/security/keys';
import { PASSWORD_RESET_MAIL } from '#modules/Customer/Api/mails';
import { Mailer } from '#modules/Email/Api/Mailer';
import { createAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';

const shop = useShop();
const keysOnDisk = () =>
  readFileSync(join(shop.application.settings.dataDirectory, 'secret.key'), 'utf8').trim().split('\n');

/** Whatever is encrypted in any column of the database, as plain text. */
async function everySecret() {
  const columns = await query<{ table: string; column: string }>(sql`
    SELECT table_name AS table, column_name AS column FROM information_schema.columns
    WHERE table_schema = 'public' AND data_type = 'text' ORDER BY 1, 2`);
  const secrets = [];
  for (const { table, column } of columns) {
    const rows = await query<{ stored: string }>(sql`
      SELECT ${identifier(column)} AS stored FROM ${identifier(table)} WHERE ${identifier(column)} LIKE 'v1:%'`);
    secrets.push(...rows.map(({ stored }) => decrypt(stored)));
  }
  return secrets;
}

async function storeOneOfEach() {
  const { id: userId } = await createAdmin(shop);
  await shop.command('config:set', ['system/smtp/password', 'for mail']);
  await shop.run(async () => {
    await db().adminTwoFactor.create({
      data: { userId, secret: encrypt('app'), lastStep: 0, recoveryHashes: [] },
    });
    await db().webhook.create({
      data: {
        name: 'Hook',
        url: 'https://erp.example/',
        topics: [],
        isActive: false,
        secret: encrypt('hook'),
      },
    });
    await db().integration.create({
      data: {
        name: 'ERP',
        isActive: true,
        acceptsBearer: true,
        tokenDigest: '',
        resources: [],
        secretKeys: encrypt('erp'),
      },
    });
    const mail = { to: { address: 'ada@example.com' }, props: { name: 'Ada', url: '/reset' } };
    await resolve(Mailer).send(PASSWORD_RESET_MAIL, mail);
  });
}

test('after a change of key every secret opens without the old one, and mailed links work while it is kept', async () => {
  await storeOneOfEach();
  const secrets = await shop.run(everySecret);
  expect(secrets).toHaveLength(5);
  const signature = await shop.run(() => sign('downloads', '7'));
  const [oldKey] = keysOnDisk();

  const { exitCode, output } = await shop.command('encryption:key:change');
  expect([exitCode, output]).toEqual([0, expect.stringContaining('Secrets encrypted again: 5.')]);
  expect(keysOnDisk()).toEqual([expect.not.stringContaining(oldKey), oldKey]);

  await shop.run(async () => {
    expect(sign('downloads', '7')).not.toBe(signature);
    expect([wasSigned('downloads', '7', signature), wasSigned('downloads', '8', signature)]).toEqual([
      true,
      false,
    ]);
    masterKeys().pop();
    expect(wasSigned('downloads', '7', signature)).toBe(false);
    expect(await everySecret()).toEqual(secrets);
  });
});

test('a secret from a lost key is named and left as it is', async () => {
  const secret = `v1:${'a'.repeat(16)}:${'b'.repeat(22)}:c`;
  const { id } = await shop.run(() =>
    db().webhook.create({
      data: { name: 'Lost', url: 'https://erp.example/', topics: [], isActive: false, secret },
    }),
  );
  const { exitCode, output } = await shop.command('encryption:key:change');
  expect([exitCode, output]).toEqual([
    1,
    expect.stringContaining('webhook.secret that none of the keys opens: 1'),
  ]);
  expect(await shop.run(() => db().webhook.findUnique({ where: { id } }))).toMatchObject({ secret });
});
