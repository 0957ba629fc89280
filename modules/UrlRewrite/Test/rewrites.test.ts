import { describe, expect, it } from 'vitest';
import { Controller, json, type HttpRequest } from '#framework/http';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { toUrlKey } from '../Api/urlKey';
import { UrlRewrites } from '../Api/UrlRewrites';

class Book extends Controller {
  execute(request: HttpRequest) {
    return json(request.params);
  }
}

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Books', {
      'etc/frontend/routes.xml':
        '<config><router id="standard"><route id="books" frontName="books"><module name="Acme_Books"/></route></router></config>',
      'etc/frontend/url_rewrites.xml': `<config>
        <rewrite name="isbn" from="^book/" to="books/index/book/id/"/>
        <rewrite name="old" from="^isbn-(\\d+)$" to="book/$1" redirect="301"/>
      </config>`,
      'Controller/Index/Book.ts': Book,
    }),
});
const rewrites = shop.service(UrlRewrites, { store: 'default' });
const addRedirect = (requestPath: string, targetPath: string) =>
  rewrites.saveCustom({ storeId: 1, requestPath, targetPath, redirectType: 301 });

describe('URL rewrites', () => {
  it('serves a route under a custom path, in any script', async () => {
    const { id } = await rewrites.saveCustom({
      storeId: 1,
      requestPath: '/книга/',
      targetPath: 'books/index/book/id/7?lang=ru',
    });
    expect((await shop.visitor().json('GET', '/книга')).body).toEqual({ id: '7', lang: 'ru' });
    await rewrites.delete(id);
    expect(await rewrites.find('книга')).toBeUndefined();
  });

  it('shortens chains from either end, and refuses loops and taken paths', async () => {
    await addRedirect('a', 'b');
    await addRedirect('b', 'c');
    expect((await addRedirect('z', 'a')).targetPath).toBe('c');
    expect((await rewrites.find('a'))?.targetPath).toBe('c');
    await expect(addRedirect('c', 'a')).rejects.toThrow('lead back to itself');
    await expect(addRedirect('d', 'd?x=1')).rejects.toThrow('lead back to itself');
    await expect(addRedirect('a', 'e')).rejects.toThrow('"a" already leads to "c".');
  });

  it.each(['health', 'admin', 'admin/old', 'rest/V1/x', 'static/a.css', 'media/cache/a.jpg', '_next/image'])(
    'refuses %s, which the server answers itself',
    async (requestPath) => {
      const message = `The shop itself uses the address "${requestPath}".`;
      await expect(addRedirect(`/${requestPath}/`, 'c')).rejects.toMatchObject({
        field: 'requestPath',
        message,
      });
      const address = { entityId: 1, storeId: 1, requestPath, targetPath: 'books/index/book/id/1' };
      await expect(rewrites.assign('book', [1], [address])).rejects.toMatchObject({
        field: 'url_key',
        message,
      });
    },
  );

  it.each(['health/tea', 'healthy', 'admin.html', 'media/press'])('serves %s', async (path) => {
    await addRedirect(path, 'c');
    expect((await shop.visitor().fetch(`/${path}`)).headers.get('location')).toBe('/c');
  });

  it("applies a module's patterns", async () => {
    expect((await shop.visitor().json('GET', '/book/978')).body).toEqual({ id: '978' });
    expect((await shop.visitor().fetch('/isbn-978')).headers.get('location')).toBe('/book/978');
  });

  it('makes keys from any name', () => {
    expect(['Große Tasse®', "Men's  T-Shirt!", 'Зелёный чай', '***'].map(toUrlKey)).toEqual([
      'grosse-tasse',
      'mens-t-shirt',
      'зелёный-чай',
      '',
    ]);
  });
});
