import { currentContext, currentStore, requestSlot, resolve } from '#framework/context';
import { db } from '#framework/db';
import { AccessDeniedError } from '#framework/error';
import { dispatch } from '#framework/event';
import { currentRequest, session } from '#framework/http';
import { currentCaller } from '#modules/Backend/Api/access';
import { enterGroup } from '../Model/groupCookie';
import { readSessionCustomer, writeSessionCustomer } from '../Model/sessionCustomer';
import { Customers, type Customer, type CustomerEvent } from './Customers';

const identified = requestSlot<Promise<Customer | undefined>>('customer');

async function identify(): Promise<Customer | undefined> {
  if (!currentRequest.find()) return undefined;
  if (currentContext().area !== 'frontend') {
    const caller = await currentCaller();
    return caller?.type === 'customer' ? resolve(Customers).find(caller.id) : undefined;
  }
  const customer = await readSessionCustomer();
  await enterGroup(customer);
  return customer;
}

/** Who is signed in to the storefront, or whose REST call this is. @throws while a public page renders. @api */
export function findCustomer(): Promise<Customer | undefined> {
  if (!identified.find()) identified.set(identify());
  return identified.get();
}

/** @throws AccessDeniedError for a guest. @api */
export async function currentCustomer(): Promise<Customer> {
  const customer = await findCustomer();
  if (!customer) throw new AccessDeniedError('Please sign in first.');
  return customer;
}

/** Keeps this visitor signed in under a new session token, as after a change of their own password. */
export async function renewSession(customer: Customer): Promise<void> {
  await (await session()).regenerate();
  await writeSessionCustomer(customer);
  identified.set(Promise.resolve(customer));
  await enterGroup(customer);
}

/** Signs the visitor in, and checks no password. @api */
export async function signIn(customer: Customer): Promise<void> {
  if (customer.websiteId !== currentStore().websiteId) {
    throw new AccessDeniedError('This account belongs to another website.');
  }
  const previous = await findCustomer();
  if (previous && previous.id !== customer.id) await signOut();
  await renewSession(customer);
  await db().customer.update({ where: { id: customer.id }, data: { signedInAt: new Date() } });
  await dispatch<CustomerEvent>('customer_login', { customer });
}

/** Ends the whole session, so that the next person at this browser finds nothing. @api */
export async function signOut(): Promise<void> {
  const customer = await findCustomer();
  if (!customer) return;
  await dispatch<CustomerEvent>('customer_logout', { customer });
  await (await session()).destroy();
  identified.set(Promise.resolve(undefined));
  await enterGroup(undefined);
}
