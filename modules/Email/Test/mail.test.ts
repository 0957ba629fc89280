import { createElement } from 'react';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { configValue, saveConfig } from '#framework/config';
import { resolve } from '#framework/context';
import { db, execute, sql, transaction } from '#framework/db';
import { __ } from '#framework/i18n';
import { Mail, MailButton, MailText } from '#components/frontend/Email/email/parts';
import { ConfigWriter } from '#modules/Config/Api/ConfigWriter';
import { DEFAULT_SCOPE } from '#modules/Config/Api/scope';
import { signedInAdmin } from '#testing/admin';
import { lastMailTo, mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { SmtpInbox } from '#testing/SmtpInbox';
import type { Visitor } from '#testing/Visitor';
import { withModule, withTheme } from '#testing/withModule';
import { Mailer, type Mail as Letter } from '../Api/Mailer';
import { mailTemplate } from '../Api/mailTemplate';
import CleanMail from '../Cron/CleanMail';

type Props = { name: string };
const HELLO = mailTemplate<Props>('Acme_Club::email/hello');
const SECRET = mailTemplate<Props>('Acme_Club::email/hello', { isConfidential: true });
const greeting =
  (phrase: string) =>
  ({ name }: Props) =>
    createElement(Mail, {
      subject: __(phrase, name),
      children: [
        createElement(MailText, { key: 1, children: __(phrase, name) }),
        createElement(MailButton, {
          key: 2,
          href: 'https://shop.example/?a=1&token=open-sesame',
          children: 'Go',
        }),
      ],
    });

const shop = useShop({
  registry: (built) => {
    const club = withModule(built, 'Acme_Club', {
      'view/frontend/templates/email/hello.tsx': greeting('Hello %1'),
      'i18n/de_DE.csv': { 'Ahoy %1': 'Ahoi %1' },
    });
    return withTheme(club, 'Acme/sea', 'Cerise/base', {
      'Acme_Club/templates/email/hello.tsx': greeting('Ahoy %1'),
      'Cerise_Email/templates/email/button.tsx': () => createElement('p', null, 'No buttons at sea'),
    });
  },
});
const inbox = new SmtpInbox({ user: 'shop', password: 'smtp secret' });
let admin: Visitor;

const configure = (values: Record<string, string>) => shop.service(ConfigWriter).save(values, DEFAULT_SCOPE);
const send = (address: string, more: Partial<Letter<Props>> = {}, template = HELLO) =>
  shop.run(() => resolve(Mailer).send(template, { to: { address }, props: { name: 'Ann' }, ...more }));
async function retryNow() {
  await shop.run(() => execute(sql`UPDATE graphile_worker._private_jobs SET run_at = now()`));
  await shop.runJobs();
}

beforeAll(async () => {
  admin = await signedInAdmin(shop);
});

describe('with no mail server', () => {
  it('keeps mail, and shows it in a sandbox', async () => {
    await send('kept@example.com', { props: { name: '<script>x</script>' } });
    await shop.runJobs();
    const { id, status } = await lastMailTo(shop, 'kept@example.com');
    expect(status).toBe('kept');
    const { body } = await admin.json(
      'GET',
      '/admin/mui/index/render?namespace=email_message_listing&search=kept@',
    );
    expect(body.items).toMatchObject([{ subject: 'Hello <script>x</script>' }]);
    const preview = await admin.fetch(`/admin/email/message/preview/id/${id}`);
    expect(preview.headers.get('content-security-policy')).toMatch(/^sandbox [^;]*; default-src 'none'/);
    expect(await preview.text()).not.toContain('<script>');
  });

  it('stores a confidential mail encrypted, and shows it only to a role with that right', async () => {
    await send('secret@example.com', {}, SECRET);
    const stored = await shop.run(() =>
      db().emailMessage.findFirstOrThrow({ where: { toAddress: 'secret@example.com' } }),
    );
    expect(JSON.stringify(stored)).not.toContain('open-sesame');
    const clerk = await signedInAdmin(shop, ['Cerise_Email::messages', 'Cerise_Email::manage']);
    const view = await clerk.html(`/admin/email/message/view/id/${stored.id}`);
    expect(view).toContain('your role may not read');
    expect(view).not.toContain('open-sesame');
    expect((await clerk.fetch(`/admin/email/message/preview/id/${stored.id}`)).status).toBe(403);
    expect(await admin.html(`/admin/email/message/preview/id/${stored.id}`)).toContain('open-sesame');
  });

  it("uses the theme and the language of the recipient's store view", async () => {
    await shop.run(async () => {
      await saveConfig('design/theme/theme_id', 'Acme/sea', { scope: 'stores', scopeId: 1 });
      await saveConfig('general/locale/code', 'de_DE', { scope: 'stores', scopeId: 1 });
    });
    const mail = { to: { address: 'sea@example.com' }, storeId: 1, props: { name: 'Ann' } };
    await shop.run(() => resolve(Mailer).send(HELLO, mail), { area: 'adminhtml' });
    await shop.run(async () => {
      await saveConfig('design/theme/theme_id', 'Cerise/base', { scope: 'stores', scopeId: 1 });
      await saveConfig('general/locale/code', 'en_US', { scope: 'stores', scopeId: 1 });
    });
    const { subject, html, text } = await lastMailTo(shop, 'sea@example.com');
    expect(subject).toBe('Ahoi Ann');
    expect(html).toContain('lang="de-DE"');
    expect(text).toContain('No buttons at sea');
  });

  it.each(['a@example.com, b@example.com', 'a@example.com\r\nBcc: b@example.com', 'A <a@example.com>', ''])(
    'refuses %j as an address',
    (address) => expect(send(address)).rejects.toThrow('is not an email address'),
  );

  it('deletes old mail, and the mail of somebody who is to be forgotten', async () => {
    await Promise.all(['old', 'gone', 'recent'].map((name) => send(`${name}@example.com`)));
    await shop.run(async () => {
      await execute(
        sql`UPDATE email_message SET created_at = now() - interval '31 days' WHERE to_address LIKE 'old@%'`,
      );
      await resolve(CleanMail).execute();
      await resolve(Mailer).forget('Gone@example.com');
    });
    const left = await Promise.all(
      ['old', 'gone', 'recent'].map((name) => mailsTo(shop, `${name}@example.com`)),
    );
    expect(left.map((mails) => mails.length)).toEqual([0, 0, 1]);
  });
});

describe('with a mail server', () => {
  const settings = () => ({ ...inbox.settings(), 'trans_email/ident_general/email': 'hello@shop.example' });
  beforeAll(async () => {
    await inbox.start();
    await configure(settings());
    return () => inbox.stop();
  });
  afterEach(async () => {
    inbox.received.length = 0;
    await configure(settings());
  });

  it("delivers HTML and text, and keeps a user's text out of the headers", async () => {
    const name = 'Zoë "O\'Neil", <b>\r\nBcc: thief@example.com';
    await send('zoe@example.com', { to: { address: 'zoe@example.com', name }, props: { name } });
    await shop.runJobs();
    const flat = name.replace('\r\n', ' ');
    const [{ recipients, mail }] = inbox.received as [(typeof inbox.received)[0]];
    expect(recipients).toEqual(['zoe@example.com']);
    expect(mail.subject).toBe(`Hello ${flat}`);
    expect(mail.to.value).toEqual([{ address: 'zoe@example.com', name: flat }]);
    expect(mail.from.value).toEqual([{ address: 'hello@shop.example', name: 'Cerise' }]);
    expect(mail.html).toContain('&lt;b&gt;');
    expect(mail.text).toContain('Go [https://shop.example/?a=1&token=open-sesame]');
    expect(await shop.run(() => configValue('system/smtp/password'))).not.toContain('smtp secret');
  });

  it('sends nothing for a transaction that is undone, and one mail for one key', async () => {
    const undone = shop.run(() =>
      transaction(async () => {
        await resolve(Mailer).send(HELLO, { to: { address: 'never@example.com' }, props: { name: '' } });
        throw new Error('undo');
      }),
    );
    await expect(undone).rejects.toThrow('undo');
    await Promise.all([1, 2].map(() => send('once@example.com', { onceKey: 'once' })));
    await shop.runJobs();
    expect(inbox.received.map(({ recipients }) => recipients)).toEqual([['once@example.com']]);
  });

  it('retries while the server is down, under the same Message-ID', async () => {
    await inbox.stop();
    await send('late@example.com');
    await shop.runJobs();
    const waiting = await lastMailTo(shop, 'late@example.com');
    expect(waiting).toMatchObject({ status: 'queued', attempts: 1 });
    expect(waiting.lastError).toMatch(/^Could not reach the mail server 127.0.0.1:\d+/);
    expect(await admin.html('/admin/admin/dashboard')).toContain('1 mail(s) could not be delivered');

    await inbox.start();
    await retryNow();
    expect(inbox.received.map(({ mail }) => mail.messageId)).toEqual([waiting.messageId]);
    expect(await lastMailTo(shop, 'late@example.com')).toMatchObject({ status: 'sent', lastError: null });
  });

  it('gives up on a mailbox that does not exist, but not on a wrong password', async () => {
    await send('nobody@example.com');
    await shop.runJobs();
    expect(await lastMailTo(shop, 'nobody@example.com')).toMatchObject({
      status: 'failed',
      lastError: expect.stringContaining('550 No such mailbox'),
    });

    await configure({ 'system/smtp/password': 'wrong' });
    await send('patient@example.com');
    await shop.runJobs();
    expect((await lastMailTo(shop, 'patient@example.com')).lastError).toContain(
      'refused the username or password',
    );
    await configure(settings());
    await retryNow();
    expect(inbox.received).toHaveLength(1);
  });

  it('sends kept mail on request, and erases a confidential one', async () => {
    const { id } = await lastMailTo(shop, 'secret@example.com');
    await admin.post('/admin/email/message/massResend', {
      namespace: 'email_message_listing',
      selected: [id],
    });
    await shop.runJobs();
    expect(inbox.received[0]?.mail.html).toContain('open-sesame');
    expect(await lastMailTo(shop, 'secret@example.com')).toMatchObject({ status: 'sent', html: '' });
    expect((await admin.json('POST', `/admin/email/message/resend/id/${id}`)).body.message).toContain(
      'erased',
    );
  });

  it('answers a test at once, and never falls back from STARTTLS to plain text', async () => {
    const test = async () => {
      await admin.post('/admin/email/message/test', { email: 'me@example.com' });
      return admin.html('/admin/email/message/index');
    };
    expect(await test()).toContain('accepted a test mail for me@example.com');
    await configure({ 'system/smtp/ssl': 'tls' });
    expect(await test()).toContain('No secure connection');
    expect(inbox.received).toHaveLength(1);
  });
});
