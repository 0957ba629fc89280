import { beforeAll, expect, test } from 'vitest';
import { Controller, json, routesOf } from '#framework/http';
import { currentUiFiles } from '#framework/ui-component';
import { restRoutes } from '#framework/webapi';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';

function controller(resource?: string) {
  return class extends Controller {
    static resource = resource;
    execute = () => json('done');
  };
}

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Blog', {
      'etc/adminhtml/routes.xml': `<config><router id="admin">
        <route id="blog" frontName="blog"><module name="Acme_Blog"/></route></router></config>`,
      'etc/acl.xml': `<config><acl><resources><resource id="Magento_Backend::admin">
        <resource id="Magento_Backend::content">
          <resource id="Acme_Blog::posts" title="Posts"><resource id="Acme_Blog::publish" title="Publish"/></resource>
        </resource></resource></resources></acl></config>`,
      'etc/adminhtml/menu.xml': `<config><menu><add id="Acme_Blog::posts" title="Blog posts" module="Acme_Blog"
        resource="Acme_Blog::posts" parent="Magento_Backend::content" action="blog/post/list"/></menu></config>`,
      'Controller/Adminhtml/Post/List.ts': controller('Acme_Blog::posts'),
      'Controller/Adminhtml/Post/Publish.ts': controller('Acme_Blog::publish'),
      'Controller/Adminhtml/Post/Undeclared.ts': controller('Acme_Blog::undeclared'),
      'Controller/Adminhtml/Post/Unnamed.ts': controller(),
    }),
});

/** What any signed-in user may open. It shows or changes only what is the user's own. */
const BEFORE_SIGN_IN = ['login', 'code', 'forgotpassword', 'resetpassword'].map(
  (action) => `/admin/admin/auth/${action}`,
);
const OPEN_TO_ALL = [
  ...BEFORE_SIGN_IN,
  '/admin/admin/system_account/twofactor',
  '/admin/admin/auth/logout',
  '/admin/admin/index/globalsearch',
  '/admin/admin/noroute/index',
  '/admin/admin/system_account/endsessions',
  '/admin/admin/system_account/index',
  '/admin/admin/system_account/save',
];

let nobody: Visitor;
let administrator: Visitor;
let components: string[];

beforeAll(async () => {
  nobody = await signedInAdmin(shop, []);
  administrator = await signedInAdmin(shop);
  const withSource = () => {
    const files = currentUiFiles();
    return files.names().filter((name) => files.find(name)?.children.some(({ tag }) => tag === 'dataSource'));
  };
  components = await shop.run(withSource, { area: 'adminhtml' });
});

function everyAdminRoute() {
  return shop.run(() => {
    const { classes } = shop.application.container('adminhtml').config;
    return classes.names().flatMap((name) => {
      const [, module = '', path] = /^(\w+\\\w+)\\Controller\\Adminhtml\\(.+)$/.exec(name) ?? [];
      const type = classes.find(name) as typeof Controller | undefined;
      if (!path || !(type?.prototype instanceof Controller) || !type) return [];
      const parts = path.toLowerCase().split('\\');
      const action = parts.pop();
      const routes = routesOf('adminhtml').filter(({ modules }) =>
        modules.includes(module.replace('\\', '_')),
      );
      expect(routes, `a route to ${name}`).not.toEqual([]);
      return routes.flatMap(({ frontName }) =>
        type.methods.map((method) => ({
          method,
          type,
          path: `/admin/${frontName}/${parts.join('_')}/${action}`,
        })),
      );
    });
  });
}

test('a role with no rights is refused by every admin controller', async () => {
  const routes = (await everyAdminRoute()).filter(({ path }) => !OPEN_TO_ALL.includes(path));
  expect(routes.length).toBeGreaterThan(30);
  const admitted: string[] = [];
  for (const { method, path } of routes) {
    const headers = { accept: 'application/json' };
    const { status } = await nobody.fetch(`${path}?namespace=admin_user_listing&id=1`, { method, headers });
    if (status !== 403) admitted.push(`${method} ${path}: ${status}`);
  }
  expect(admitted).toEqual([]);
});

test('a visitor who is not signed in gets nothing but the sign-in page', async () => {
  const admitted = new Set<string>();
  for (const { method, path } of await everyAdminRoute()) {
    const { status } = await shop.visitor().fetch(path, { method, headers: { accept: 'application/json' } });
    if (status !== 401) admitted.add(path);
  }
  expect(admitted).toEqual(new Set(BEFORE_SIGN_IN));
});

test('a role with no rights is refused by every data source but that of its own account', async () => {
  const admitted: string[] = [];
  for (const name of components) {
    const { status } = await nobody.json('GET', `/admin/mui/index/render?namespace=${name}&id=1`);
    if (status !== 403) admitted.push(name);
  }
  expect(components.length).toBeGreaterThan(8);
  expect(admitted).toEqual(['admin_account_form']);
});

test('a role with no rights is refused by every REST route that is not anonymous', async () => {
  const client = await restAdmin(shop, []);
  const routes = await shop.run(() => restRoutes());
  for (const { method, segments, resources } of routes) {
    const url = `/${segments.join('/')}`;
    if (resources.every((resource) => resource === 'anonymous')) continue;
    const { status } = await client.json(method, `/rest${url.replace(/:\w+/g, '1')}`);
    expect(status, `${method} ${url}`).toBe(401);
  }
  expect(routes.length).toBeGreaterThan(0);
});

test('a resource brings its ancestors but not its children, and the menu follows', async () => {
  const author = await signedInAdmin(shop, ['Acme_Blog::posts']);
  expect((await author.fetch('/admin/blog/post/list')).status).toBe(200);
  const refused = await author.fetch('/admin/blog/post/publish');
  expect(refused.status).toBe(403);
  const menu = /<nav id="admin-menu".*?<\/nav>/.exec(await refused.text())?.[0] ?? '';
  expect(menu.split(/<[^>]+>/).filter(Boolean)).toEqual(['Content', 'Blog posts']);
  expect((await author.fetch('/admin')).headers.get('location')).toBe('/admin/blog/post/list');
});

test('an undeclared resource passes only for full access, and a controller without one for nobody', async () => {
  const listed = await signedInAdmin(shop, ['Acme_Blog::undeclared']);
  expect((await listed.fetch('/admin/blog/post/undeclared')).status).toBe(403);
  expect((await administrator.fetch('/admin/blog/post/undeclared')).status).toBe(200);
  expect((await administrator.fetch('/admin/blog/post/unnamed')).status).toBe(403);
});

test('the search finds only what the role may open', async () => {
  const search = '/admin/admin/index/globalSearch?query=blog';
  expect((await administrator.json('GET', search)).body).toEqual([
    { type: 'Page', title: 'Blog posts', url: '/admin/blog/post/list' },
  ]);
  expect((await nobody.json('GET', search)).body).toEqual([]);
  expect((await nobody.json('GET', '/admin/admin/index/globalSearch?query=locale')).body).toEqual([]);
});

test('an unknown address shows the 404 page inside the admin', async () => {
  const response = await administrator.fetch('/admin/nothing/here');
  expect(response.status).toBe(404);
  expect(await response.text()).toContain('There is nothing at this address');
});
