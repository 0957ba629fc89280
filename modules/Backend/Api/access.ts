import { perRequest, resolve } from '#framework/context';
import { AccessDeniedError } from '#framework/error';
import { logRefusal } from '#framework/http';
import { Authorization } from '#framework/security';
import Callers from '../Model/Callers';
import type { AdminUser } from './AdminAccounts';
import type { Caller } from './Caller';

/** The resource that every signed-in admin user holds. A shared controller names it, then calls `requireResource`. @api */
export const ANY_ADMIN = 'Cerise_Backend::admin';

/** The resource of an admin controller that needs no sign-in. @api */
export const ANONYMOUS = 'anonymous';

/** Who is signed in to the admin, or whose token a REST call carries. Nobody, anywhere else. @api */
export const currentCaller: () => Promise<Caller | undefined> = perRequest(() => resolve(Callers).identify());

/** @api */
export async function findAdmin(): Promise<AdminUser | undefined> {
  const caller = await currentCaller();
  return caller?.type === 'admin' ? (caller as AdminUser) : undefined;
}

/** @throws AccessDeniedError when no admin user is signed in. @api */
export async function currentAdmin(): Promise<AdminUser> {
  const admin = await findAdmin();
  if (!admin) throw new AccessDeniedError('Sign in to the admin first.');
  return admin;
}

/** @throws AccessDeniedError unless the caller holds the resource. Nobody holds a missing one. @api */
export async function requireResource(resource: string | undefined): Promise<void> {
  if (resource && (await resolve(Authorization).isAllowed(resource))) return;
  logRefusal('no-right', { resource, caller: (await currentCaller())?.name });
  throw new AccessDeniedError('Your role does not allow this. Ask an administrator for access.');
}
