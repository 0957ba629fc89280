import { decodeHTML } from 'entities';
import { db } from '#framework/db';
import { plainText } from '#modules/Email/Model/content';
import { htmlOf } from '#modules/Email/Model/storedMail';
import type { TestShop } from './shop';

/** The mail that a shop has written to an address, oldest first. @api */
export function mailsTo(shop: TestShop, address: string) {
  return shop.run(async () => {
    const stored = await db().emailMessage.findMany({
      where: { toAddress: address },
      orderBy: { id: 'asc' },
    });
    return stored.map((mail) => {
      const html = htmlOf(mail) ?? '';
      const links = [...html.matchAll(/<a href="([^"]+)"/g)].map(([, href = '']) => decodeHTML(href));
      return { ...mail, html, text: plainText(html), links };
    });
  });
}

/** @api */
export async function lastMailTo(shop: TestShop, address: string) {
  const mail = (await mailsTo(shop, address)).at(-1);
  if (!mail) throw new Error(`There is no mail to ${address}.`);
  return mail;
}
