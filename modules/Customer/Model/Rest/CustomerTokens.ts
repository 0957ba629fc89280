import { z } from 'zod';
import { configValue } from '#framework/config';
import { currentStore } from '#framework/context';
import { db } from '#framework/db';
import { lazy, type Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import type { Caller, TokenReader } from '#modules/Backend/Api/Caller';
import { Accounts } from '../../Api/Accounts';
import { currentCustomer } from '../../Api/currentCustomer';
import { fullName, type Customer } from '../../Api/Customers';
import { readSessionCustomer } from '../sessionCustomer';
import { issueToken, ownerOfToken } from '../tokens';

function callerOf(customer: Customer | undefined): Caller | undefined {
  if (customer?.websiteId !== currentStore().websiteId) return undefined;
  return {
    type: 'customer',
    id: customer.id,
    name: fullName(customer),
    holds: (resource) => resource === 'self',
  };
}

/**
 * The customer whose storefront page makes this call. No other site can send `X-Requested-With`,
 * since the shop answers no preflight.
 */
export async function sessionCaller(): Promise<Caller | undefined> {
  const headers = currentRequest.find()?.headers;
  const isOwnScript = headers?.has('x-requested-with') && !headers.has('authorization');
  const site = headers?.get('sec-fetch-site') ?? 'same-origin';
  return isOwnScript && site === 'same-origin' ? callerOf(await readSessionCustomer()) : undefined;
}

export default class CustomerTokens implements TokenReader {
  static inject = { accounts: lazy(Accounts) };
  static schemas = {
    create: {
      input: z.object({ username: z.string().min(1), password: z.string().min(1) }),
      output: z.string(),
    },
    revoke: { input: z.object({}), output: z.boolean() },
  };

  constructor(private readonly deps: Deps<typeof CustomerTokens>) {}

  async create(username: string, password: string): Promise<string> {
    const customer = await this.deps.accounts.authenticate(username, password);
    return issueToken(customer, 'api', Number(configValue('oauth/access_token_lifetime/customer')) || 1);
  }

  async revoke(): Promise<boolean> {
    await db().customerToken.deleteMany({
      where: { customerId: (await currentCustomer()).id, purpose: 'api' },
    });
    return true;
  }

  async read(token: string): Promise<Caller | undefined> {
    return callerOf(await ownerOfToken(token, 'api'));
  }
}
