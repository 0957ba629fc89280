import { describe, expect, it } from 'vitest';
import { resolve } from '#framework/context';
import { execute, query, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityHandlers, type Extensible, type SavedEntity } from '#modules/Eav/Api/EntityHandlers';
import { restAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { CartLines, type BuyRequest, type CartLine } from '../Api/CartLines';
import type { PriceAdjustment } from '../Api/price';
import { ProductListing } from '../Api/ProductListing';
import { Products } from '../Api/Products';
import { createProduct, productInput } from './fixtures';

class Install {
  async apply() {
    await execute(sql`CREATE TABLE acme_note (id int PRIMARY KEY, note text)`);
    await resolve(Attributes).addEntityType('acme_card', 'Card');
  }
}

class ReadNotes {
  async execute(entities: Extensible[]) {
    const rows = await query<{ id: number; note: string }>(
      sql`SELECT * FROM acme_note WHERE id = ANY(${entities.map(({ id }) => id)})`,
    );
    for (const entity of entities) {
      const note = rows.find(({ id }) => id === entity.id)?.note;
      Object.assign(entity.extensionAttributes, { note, private_note: note, undeclared: note });
    }
  }
}

class SaveNotes {
  async execute(entities: SavedEntity[]) {
    for (const {
      id,
      extensionAttributes: { note },
      refuse,
    } of entities) {
      if (note === 'refused') refuse(new FieldError('note', 'Refused.'));
      if (note === 'thrown') throw new FieldError('note', 'Thrown.');
      if (note) await execute(sql`INSERT INTO acme_note VALUES (${id}, ${note})`);
    }
  }
}

class HalfPrice {
  async load(): Promise<PriceAdjustment> {
    return { apply: (_product, price) => price.dividedBy(2), changeMoments: () => [] };
  }
}

class Engraving {
  requiresChoice() {
    return true;
  }
  modify(line: CartLine, _product: unknown, { options }: BuyRequest) {
    return { ...line, displayOptions: [{ label: 'Engraving', value: String(options?.text) }] };
  }
}

const item = (name: string) => `<item name="${name}" xsi:type="object">Acme\\Notes\\Model\\${name}</item>`;
const list = (name: string, items: string) => `<argument name="${name}" xsi:type="array">${items}</argument>`;
const perType = (name: string) =>
  ['catalog_product', 'acme_card']
    .map((code) => `<item name="${code}" xsi:type="array">${item(name)}</item>`)
    .join('');
const type = (name: string, lists: string) =>
  `<type name="Cerise\\${name}"><arguments>${lists}</arguments></type>`;

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Notes', {
      'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        ${type('Eav\\Api\\EntityHandlers', list('readHandlers', perType('ReadNotes')) + list('saveHandlers', perType('SaveNotes')))}
        ${type('Catalog\\Api\\Pricing', list('modifiers', item('HalfPrice')))}
        ${type('Catalog\\Api\\ProductTypes', list('modifiers', item('Engraving')))}
      </config>`,
      'etc/extension_attributes.xml': `<config><extension_attributes for="Magento\\Catalog\\Api\\Data\\ProductInterface">
        <attribute code="note" type="string"/>
        <attribute code="private_note" type="string"><resources><resource ref="Cerise_Catalog::sets"/></resources></attribute>
      </extension_attributes></config>`,
      'Setup/Patch/Data/Install.ts': Install,
      'Model/ReadNotes.ts': ReadNotes,
      'Model/SaveNotes.ts': SaveNotes,
      'Model/HalfPrice.ts': HalfPrice,
      'Model/Engraving.ts': Engraving,
    }),
});

describe('an extension', () => {
  it('stores an extension attribute, which REST shows if it is declared and allowed', async () => {
    await createProduct(shop, { sku: 'noted', extensionAttributes: { note: 'Fragile' } });
    const { body } = await (
      await restAdmin(shop, ['Cerise_Catalog::products'])
    ).json('GET', '/rest/V1/products/noted');
    expect(body.extension_attributes).toMatchObject({ note: 'Fragile' });
    expect(Object.keys(body.extension_attributes)).not.toContain('private_note');
    expect(Object.keys(body.extension_attributes)).not.toContain('undeclared');
  });

  it('refuses single products of a batch from its save handler', async () => {
    const inputs = ['first', 'refused', 'thrown', 'last'].map((note) =>
      productInput({ sku: note, extensionAttributes: { note } }),
    );
    const products = shop.service(Products);
    expect((await products.saveMany(inputs)).map(({ error }) => error?.message)).toEqual([
      undefined,
      'Refused.',
      'Thrown.',
      undefined,
    ]);
    expect([...(await products.idsBySku(inputs.map(({ sku }) => sku))).keys()]).toEqual(['first', 'last']);
  });

  it('runs handlers for its own entity type', async () => {
    const handlers = shop.service(EntityHandlers);
    const card = { id: 9000, extensionAttributes: {} };
    await handlers.save('acme_card', [
      { id: card.id, isNew: true, extensionAttributes: { note: 'Hello' }, refuse: () => {} },
    ]);
    await handlers.read('acme_card', [card]);
    expect(card.extensionAttributes).toMatchObject({ note: 'Hello' });
  });

  it('changes prices and cart lines everywhere', async () => {
    const { id } = await createProduct(shop);
    const [card] = await shop.service(ProductListing, { store: 'default' }).cards([id]);
    expect(card).toMatchObject({ requiresChoice: true, price: { min: { regular: '10', final: '5' } } });
    const [prepared] = await shop
      .service(CartLines, { store: 'default' })
      .prepare([{ productId: id, qty: 1, options: { text: 'Ada' } }]);
    expect(prepared?.lines).toMatchObject([{ price: '5', displayOptions: [{ value: 'Ada' }] }]);
  });
});
