import { beforeAll, expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';

const shop = useShop();
const MESSAGE = {
  name: 'Ann\r\nBcc: x@example.com',
  email: 'ann@example.com',
  comment: 'Is <b>it</b>\r\nin stock?',
};
const received = () => mailsTo(shop, 'help@shop.example');

async function submit(fields: object) {
  const visitor = shop.visitor();
  await visitor.post('/contact/index/post', { ...MESSAGE, ...fields });
  return visitor.html('/contact');
}

beforeAll(() => shop.run(() => saveConfig('trans_email/ident_support/email', 'help@shop.example')));

it("mails the merchant, with the shopper's words as text", async () => {
  expect(await submit({})).toContain('We will answer you at ann@example.com');
  expect(await received()).toMatchObject([
    {
      subject: 'Contact form: Ann Bcc: x@example.com',
      replyToAddress: 'ann@example.com',
      html: expect.stringContaining('Is &lt;b&gt;it&lt;/b&gt;<br/>in stock?'),
    },
  ]);
});

it('keeps the message when it refuses an address or a flood, and drops a robot', async () => {
  expect(await submit({ email: 'ann' })).toMatch(/Enter an email address[^]*in stock\?/);
  for (let count = 0; count < 4; count++) await submit({ hideit: 'spam' });
  expect(await submit({})).toMatch(/Too many requests[^]*in stock\?/);
  expect(await received()).toHaveLength(1);
});

it('goes away when it is switched off', async () => {
  await shop.run(() => saveConfig('contact/contact/enabled', '0'));
  expect((await shop.visitor().fetch('/contact')).status).toBe(404);
});
