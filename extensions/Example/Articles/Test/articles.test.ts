import { expect, it } from 'vitest';
import { currentStore } from 'cerise-commerce/framework/context';
import { useShop } from 'cerise-commerce/testing/shop';
import Articles, { ARTICLE } from '../Model/Articles';

const shop = useShop();
const articles = shop.service(Articles);

it('lists the articles of the data patch, with the labels of their topics', async () => {
  const html = await shop.visitor().html('/articles');
  expect(html).toMatch(/Materials.*Why linen creases.*Care.*How to wash wool/s);
});

it("shows a store view's own name there only, and purges the page", async () => {
  const id = await articles.create({ name: 'Colours of autumn', topic: 'news' });
  const store = await shop.run(currentStore, { store: 'default' });
  shop.purged.length = 0;
  await articles.update(id, { name: 'Colors of <fall>' }, store.id);

  expect(shop.purged).toContain(ARTICLE);
  expect(await shop.visitor().html('/articles')).toContain('Colors of &lt;fall&gt;');
  expect(await articles.latest(1)).toEqual([
    { id, attributes: { name: 'Colours of autumn', topic: 'news' } },
  ]);
});

it('keeps nothing of an article without a name, or with a topic that the source model lacks', async () => {
  const before = await articles.latest(10);
  await expect(articles.create({ name: '' })).rejects.toThrow('"Name"');
  await expect(articles.create({ name: 'Gossip', topic: 'gossip' })).rejects.toThrow('"Topic"');
  await expect(articles.update(999, { name: 'Lost' })).rejects.toThrow('There is no article 999.');
  expect(await articles.latest(10)).toEqual(before);
});
