import { expect, test } from 'vitest';
import { z } from 'zod';
import { db, execute, sql, transaction } from '#framework/db';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import { noteChange } from '#modules/Backend/Api/changes';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import CleanLog from '../Cron/CleanLog';

class Save extends Controller {
  static resource = 'Cerise_Backend::dashboard';
  static methods = ['POST'];
  async execute(request: HttpRequest) {
    if (request.param('refuse')) throw new UserError('No.');
    return json('saved');
  }
}

class Posts {
  static schemas = { save: { input: z.object({ title: z.string() }) } };
  async save(title: string) {
    const before = { title: 'Old', views: 1, feed: { apiKey: 'first' } };
    await noteChange({
      entity: 'post',
      id: 7,
      before,
      after: { title, views: 1, feed: { apiKey: 'second' } },
    });
    const undone = transaction(async () => {
      await noteChange({ entity: 'rolled_back' });
      throw new UserError('Undone.');
    });
    await expect(undone).rejects.toThrow('Undone.');
  }
}

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Blog', {
      'etc/adminhtml/routes.xml': `<config><router id="admin">
        <route id="blog" frontName="blog"><module name="Acme_Blog"/></route></router></config>`,
      'etc/webapi.xml': `<routes><route url="/V1/posts" method="PUT"><service class="Acme\\Blog\\Model\\Posts" method="save"/>
        <resources><resource ref="Cerise_Backend::dashboard"/><resource ref="Cerise_Backend::content"/></resources>
        </route></routes>`,
      'Controller/Adminhtml/Post/Save.ts': Save,
      'Model/Posts.ts': Posts,
    }),
});

const entries = (action: string) => shop.run(() => db().adminLogEntry.findMany({ where: { action } }));

test('an admin change is logged by itself, without what was typed, and a refusal is not', async () => {
  const admin = await signedInAdmin(shop);
  await admin.post('/admin/blog/post/save/id/5', { title: 'Hello', password: 'hunter2hunter2' });
  await admin.post('/admin/blog/post/save/id/6', { refuse: 1 });
  const logged = await entries('blog/post/save');
  expect(logged).toMatchObject([{ source: 'admin', subject: 'title: Hello, id: 5' }]);
  expect(JSON.stringify(logged)).not.toContain('hunter2');
  expect(await entries('sign-in')).toHaveLength(1);
});

test('a REST call needs every listed resource, and is logged with what changed but no secret', async () => {
  const partial = await restAdmin(shop, ['Cerise_Backend::dashboard']);
  expect((await partial.json('PUT', '/rest/V1/posts', { title: 'x' })).status).toBe(401);
  const client = await restAdmin(shop);
  await client.json('PUT', '/rest/V1/posts', { title: '<b>New</b>' });

  const logged = await entries('PUT /V1/posts');
  const fields = [
    { name: 'title', before: 'Old', after: '<b>New</b>' },
    { name: 'feed.apiKey', before: '******', after: '******' },
  ];
  expect(logged).toMatchObject([{ source: 'rest', changes: [{ title: 'post #7', fields }] }]);
  const admin = await signedInAdmin(shop);
  expect(await admin.html(`/admin/admin/log/view/id/${logged[0]?.id}`)).toContain('&lt;b&gt;New&lt;/b&gt;');
});

test('entries are kept for the configured number of days', async () => {
  await shop.run(async () => {
    await execute(
      sql`UPDATE admin_log SET created_at = now() - interval '366 days' WHERE action = 'sign-in'`,
    );
    await new CleanLog().execute();
  });
  expect(await entries('sign-in')).toEqual([]);
  expect(await entries('blog/post/save')).toHaveLength(1);
});
