import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { ADMIN } from './server';
import type { TestShop } from './shop';
import type { Visitor } from './Visitor';

const LOGIN_PATH = '/admin/admin/auth/login';

/** Makes a user whose role has these ACL resources, or all of them. @api */
export async function createAdmin(shop: TestShop, resources: readonly string[] = ['Cerise_Backend::all']) {
  // Browser tests import this file too, and must not load the application.
  const { db } = await import('#framework/db');
  const username = `user-${randomUUID().slice(0, 8)}`;
  const role = await shop.run(() =>
    db().adminRole.create({ data: { name: username, resources: [...resources] } }),
  );
  await shop.command('admin:user:create', [], {
    adminUser: username,
    adminPassword: ADMIN.password,
    role: role.name,
  });
  const { id } = await shop.run(() => db().adminUser.findUniqueOrThrow({ where: { username } }));
  return { id, roleId: role.id, username, password: ADMIN.password };
}

/** Submits the sign-in form. From then on the visitor sends the form key with every request. */
export async function submitSignIn(
  visitor: Visitor,
  fields: { username: string; password: string; next?: string },
) {
  const [, formKey] = /name="form_key" value="([^"]+)"/.exec(await visitor.html(LOGIN_PATH)) ?? [];
  if (formKey) visitor.headers['x-form-key'] = formKey;
  return visitor.post(LOGIN_PATH, fields);
}

/** A visitor signed in as a new user with these ACL resources, or all of them. @api */
export async function signedInAdmin(shop: TestShop, resources?: readonly string[]): Promise<Visitor> {
  const visitor = shop.visitor();
  const response = await submitSignIn(visitor, await createAdmin(shop, resources));
  if (response.status !== 303) throw new Error(`Signing in failed: ${await response.text()}`);
  return visitor;
}

/** A REST client with the token of a new user with these ACL resources, or all of them. @api */
export async function restAdmin(shop: TestShop, resources?: readonly string[]): Promise<Visitor> {
  const { username, password } = await createAdmin(shop, resources);
  const client = shop.visitor();
  const { body: token } = await client.json('POST', '/rest/V1/integration/admin/token', {
    username,
    password,
  });
  client.headers.authorization = `Bearer ${token}`;
  return client;
}

/** Signs a browser in. `origin` is for a private shop. @api */
export async function signIn(page: Page, origin = '', { user, password } = ADMIN): Promise<void> {
  await page.goto(origin + LOGIN_PATH);
  await page.getByLabel('Username').fill(user);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: /^Account of/ }).waitFor();
}
