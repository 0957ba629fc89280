import { createHash } from 'node:crypto';
import { resolve } from '#framework/context';
import { db } from '#framework/db';
import { randomToken } from '#framework/security';
import { Customers, type Customer } from '../Api/Customers';

type Purpose = 'reset' | 'confirm' | 'email' | 'api';

const HOUR_MS = 3_600_000;

function idOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function issueToken(
  customer: Customer,
  purpose: Purpose,
  hours: number,
  suffix = '',
): Promise<string> {
  const token = randomToken() + suffix;
  const { id: customerId, credentialVersion } = customer;
  const expiresAt = new Date(Date.now() + hours * HOUR_MS);
  await db().customerToken.deleteMany({ where: { customerId, expiresAt: { lt: new Date() } } });
  await db().customerToken.create({
    data: { id: idOf(token), customerId, purpose, credentialVersion, expiresAt },
  });
  return token;
}

/** Nobody, if the token has expired or is older than their password or email address. */
export async function ownerOfToken(token: string, purpose: Purpose): Promise<Customer | undefined> {
  const row = await db().customerToken.findUnique({
    where: { id: idOf(token), purpose, expiresAt: { gt: new Date() } },
  });
  if (!row) return undefined;
  const customer = await resolve(Customers).find(row.customerId);
  return customer?.credentialVersion === row.credentialVersion ? customer : undefined;
}

/** Of two requests with one token, only one gets its owner. */
export async function spendToken(token: string, purpose: Purpose): Promise<Customer | undefined> {
  const customer = await ownerOfToken(token, purpose);
  if (!customer) return undefined;
  const { count } = await db().customerToken.deleteMany({ where: { id: idOf(token) } });
  return count > 0 ? customer : undefined;
}
