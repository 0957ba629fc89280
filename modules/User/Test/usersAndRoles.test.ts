import { beforeAll, expect, test } from 'vitest';
import { db } from '#framework/db';
import { createAdmin, submitSignIn } from '#testing/admin';
import { useShop } from '#testing/shop';
import { keepAdministrator } from '../Model/keepAdministrator';
import { updateUser } from '../Model/users';

const shop = useShop();
const NEW_PASSWORD = { password: 'a much longer password', passwordConfirmation: 'a much longer password' };

async function signedIn(resources?: string[]) {
  const user = await createAdmin(shop, resources);
  const visitor = shop.visitor();
  await submitSignIn(visitor, user);
  visitor.headers['x-form-submit'] = 'navigate';
  const send = (path: string, fields: object = {}) =>
    visitor.json('POST', `/admin/admin/${path}`, { currentPassword: user.password, ...fields });
  return { ...user, visitor, send };
}

let owner: Awaited<ReturnType<typeof signedIn>>;
beforeAll(async () => {
  owner = await signedIn();
});

test('the last user with full access cannot lose it in any way', async () => {
  const editors = await shop.run(() => db().adminRole.create({ data: { name: 'Editors', resources: [] } }));
  const self = { username: owner.username, roleId: owner.roleId };
  const answers = [
    await owner.send(`user/save/id/${owner.id}`, { ...self, roleId: editors.id }),
    await owner.send(`user/save/id/${owner.id}`, { ...self, isActive: false }),
    await owner.send(`user/delete/id/${owner.id}`),
    await owner.send(`user_role/save/id/${owner.roleId}`, { name: 'Owners', hasAll: false, resources: [] }),
    await owner.send(`user_role/delete/id/${owner.roleId}`),
  ];
  expect(answers.map(({ body }) => body.message)).toEqual([
    expect.stringContaining('without an active user who has full access'),
    'You cannot disable your own account.',
    'You cannot delete your own account.',
    expect.stringContaining('without an active user who has full access'),
    expect.stringContaining('This role has 1 user(s)'),
  ]);
});

test('of two administrators who disable each other at once, one stays', async () => {
  const rival = await createAdmin(shop);
  let rivalAttempt: Promise<unknown> = Promise.resolve();
  const rivalIsWaitingOrDone = async () => {
    let isDone = false;
    rivalAttempt = shop.run(() => updateUser(owner.id, { isActive: false })).catch((error) => error.message);
    void rivalAttempt.then(() => (isDone = true));
    const waiting = () => shop.run(() => db().$queryRaw<unknown[]>`SELECT 1 FROM pg_locks WHERE NOT granted`);
    await expect.poll(async () => isDone || (await waiting()).length > 0).toBe(true);
  };
  let reached = () => {};
  let resume = () => {};
  const paused = new Promise<void>((done) => (reached = done));
  const first = shop.run(() =>
    keepAdministrator(async () => {
      await updateUser(rival.id, { isActive: false });
      reached();
      await new Promise<void>((done) => (resume = done));
    }),
  );
  await paused;
  await rivalIsWaitingOrDone();
  resume();
  await first;
  expect(await rivalAttempt).toContain('without an active user who has full access');
});

test('a new role and user work at once, and the form never holds a password', async () => {
  await owner.send('user_role/save', { name: 'Viewers', resources: ['Cerise_Backend::dashboard'] });
  const role = await shop.run(() => db().adminRole.findUniqueOrThrow({ where: { name: 'Viewers' } }));
  const fields = { username: 'Viewer', roleId: role.id, ...NEW_PASSWORD };
  const unconfirmed = await owner.send('user/save', { ...fields, currentPassword: 'guess' });
  expect(unconfirmed.body.fields).toEqual([
    { field: 'currentPassword', message: 'This is not your current password.' },
  ]);
  expect((await owner.send('user/save', fields)).status).toBe(200);
  expect((await owner.send('user/save', fields)).body.fields[0].field).toBe('username');

  const viewer = shop.visitor();
  await submitSignIn(viewer, fields);
  expect((await viewer.fetch('/admin/admin/dashboard')).status).toBe(200);
  expect((await viewer.fetch('/admin/admin/user')).status).toBe(403);
  expect(await owner.visitor.html(`/admin/admin/user/edit/id/${owner.id}`)).not.toContain('argon2');
});

test('managing users and roles is no way to more rights', async () => {
  const manager = await signedIn(['Cerise_User::acl_users', 'Cerise_User::acl_roles']);
  const answers = [
    await manager.send(`user/save/id/${manager.id}`, { username: manager.username, roleId: owner.roleId }),
    await manager.send(`user/save/id/${owner.id}`, {
      username: 'taken',
      roleId: manager.roleId,
      ...NEW_PASSWORD,
    }),
    await manager.send(`user_role/save/id/${manager.roleId}`, { name: 'Mine', hasAll: true }),
    await manager.send('user_role/save', { name: 'Mine', resources: ['Cerise_Backend::dashboard'] }),
  ];
  for (const { body } of answers) expect(body.message).toContain('no more rights than your own');
});

test('the account page changes only its own user, and only this browser stays signed in', async () => {
  const user = await signedIn([]);
  const elsewhere = shop.visitor();
  await submitSignIn(elsewhere, user);
  const fields = { username: user.username, locale: 'de_DE', roleId: owner.roleId, ...NEW_PASSWORD };
  expect((await user.send(`system_account/save/id/${owner.id}`, fields)).status).toBe(200);

  const html = await user.visitor.html(`/admin/admin/system_account/index/id/${owner.id}`);
  expect(html).toContain('<html lang="de-DE"');
  expect(html).not.toContain(owner.username);
  expect((await user.visitor.fetch('/admin/admin/user')).status).toBe(403);
  expect((await elsewhere.fetch('/admin/admin/system_account')).status).toBe(302);
});

test('admin:user:create gives an existing user a new password and refuses a short one', async () => {
  const user = await createAdmin(shop, []);
  const { output } = await shop.command('admin:user:create', [], { adminUser: user.username });
  const password = /Password: (\S+)/.exec(output)?.[1] ?? '';
  expect((await submitSignIn(shop.visitor(), { ...user, password })).status).toBe(303);
  await expect(
    shop.command('admin:user:create', [], { adminUser: 'x', adminPassword: 'short' }),
  ).rejects.toThrow('A password needs 12 to 256 characters.');
});
