import { expect, it, vi } from 'vitest';
import { saveConfig } from '#framework/config';
import { db } from '#framework/db';
import { createAdmin, signedInAdmin, submitSignIn } from '#testing/admin';
import { lastMailTo, mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';

const shop = useShop();
const FORGOT = '/admin/admin/auth/forgotpassword';

async function submit(path: string, fields: object) {
  const visitor = shop.visitor();
  const [, formKey] = /name="form_key" value="([^"]+)"/.exec(await visitor.html(path)) ?? [];
  return (await visitor.post(path, { ...fields, form_key: formKey })).text();
}

it('sets a new password by a link that works once, for an hour', async () => {
  expect(await shop.visitor().html(FORGOT)).toContain('sends no mail yet');
  // No job runs here, so nothing is delivered.
  await shop.run(() => saveConfig('system/smtp/host', '127.0.0.1'));
  const user = await createAdmin(shop);
  await shop.run(() =>
    db().adminUser.update({ where: { id: user.id }, data: { email: 'Boss@example.com' } }),
  );
  const signedIn = shop.visitor();
  await submitSignIn(signedIn, user);

  for (const email of ['boss@example.com', 'stranger@example.com']) {
    expect(await submit(FORGOT, { email })).toContain(`If ${email} belongs to a user`);
  }
  expect(await mailsTo(shop, 'stranger@example.com')).toEqual([]);
  const { id, links } = await lastMailTo(shop, 'Boss@example.com');
  const link = links.find((href) => href.includes('token=')) ?? '';
  const clerk = await signedInAdmin(shop, ['Cerise_Email::confidential']);
  expect((await clerk.fetch(`/admin/email/message/preview/id/${id}`)).status).toBe(403);

  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61 * 60_000);
  expect((await shop.visitor().fetch(link)).status).toBe(400);
  clock.mockRestore();
  expect((await shop.visitor().fetch(`${link}x`)).status).toBe(400);
  expect(await submit(link, { password: 'short' })).toContain('A password needs 12');
  const password = 'a new and longer one';
  expect(await submit(link, { password })).toContain('Your new password is saved');
  expect((await shop.visitor().fetch(link)).status).toBe(400);
  expect((await signedIn.fetch('/admin/admin/dashboard')).status).toBe(302);
  expect((await submitSignIn(shop.visitor(), { username: user.username, password })).status).toBe(303);
});
