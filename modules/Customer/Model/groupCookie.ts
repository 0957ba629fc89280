import { cachedValue, expirePageAt, purge, tagPage } from '#framework/cache';
import { currentContext, currentStore } from '#framework/context';
import { db, execute, sql } from '#framework/db';
import { currentRequest } from '#framework/http';
import { secretsMatch, sign } from '#framework/security';
import { GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';
import type { Customer } from '../Api/Customers';

export const GROUP_COOKIE = 'cerise_vary';

const EPOCH_TAG = 'customer_group_epoch';
const HOUR_MS = 3_600_000;
/** The cookie outlasts its signature, so that an expired one makes the next request look at the session. */
const COOKIE_SECONDS = 365 * 24 * 3600;

const epochs = cachedValue([EPOCH_TAG], async () => {
  const rows = await db().customerGroupEpoch.findMany();
  return new Map(rows.map(({ groupId, epoch }) => [groupId, epoch]));
});

function currentHour(): number {
  return Math.floor(Date.now() / HOUR_MS);
}

/** The same for everybody in a group during one hour of the clock, so that they share cached pages. */
async function cookieValue(groupId: number, hour: number): Promise<string> {
  const claim = [groupId, hour, (await epochs()).get(groupId) ?? 0, currentStore().websiteId].join('.');
  return `${groupId}.${sign('customer-group', claim)}`;
}

/** Prices the request for the group that the cookie proves, if it does. Its page lasts only as long as the proof. */
export async function enterProvenGroup(cookie: string): Promise<boolean> {
  const groupId = Number.parseInt(cookie, 10);
  const hour = currentHour();
  if (!secretsMatch(cookie, await cookieValue(groupId, hour))) return false;
  currentContext().customerGroupId = groupId;
  tagPage([EPOCH_TAG]);
  expirePageAt(new Date((hour + 1) * HOUR_MS));
  return true;
}

/** Prices the request for this customer, or for a guest, and brings the cookie up to date. */
export async function enterGroup(customer: Customer | undefined): Promise<void> {
  const request = currentRequest.get();
  currentContext().customerGroupId = customer?.groupId ?? GUEST_GROUP_ID;
  const wanted = customer && (await cookieValue(customer.groupId, currentHour()));
  if (wanted === request.cookie(GROUP_COOKIE)) request.outgoingCookies.delete(GROUP_COOKIE);
  else if (wanted) request.setCookie(GROUP_COOKIE, wanted, { maxAge: COOKIE_SECONDS });
  else request.deleteCookie(GROUP_COOKIE);
}

/** Voids a group's cookies, because somebody has left it. Those who remain get a new one on their next request. */
export async function revokeGroupCookies(groupId: number): Promise<void> {
  await execute(sql`
    INSERT INTO customer_group_epoch (group_id, epoch) VALUES (${groupId}, 1)
    ON CONFLICT (group_id) DO UPDATE SET epoch = customer_group_epoch.epoch + 1`);
  await purge([EPOCH_TAG]);
}
