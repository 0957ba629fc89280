import { resolve } from '#framework/context';
import { sql } from '#framework/db';
import { metaNode, type Meta } from '#framework/ui-component';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { customerAttributes } from '../Model/shopperAttributes';
import { attributeColumn } from './attributeMeta';

export default class CustomerListing extends SqlListingProvider {
  protected async source(): Promise<ListingSource> {
    const attributes = (await customerAttributes()).map((attribute) => {
      const expression = resolve(EntityValues).expression(attribute, sql`c.id`);
      return [`attribute_${attribute.code}`, { expression }] as const;
    });
    return {
      from: sql`customer c LEFT JOIN customer_address a ON a.customer_id = c.id AND a.is_default_billing`,
      fields: {
        ...Object.fromEntries(attributes),
        id: { expression: sql`c.id`, type: 'number' },
        name: { expression: sql`c.firstname || ' ' || c.lastname`, searchable: true },
        email: { expression: sql`c.email`, searchable: true },
        group_id: { expression: sql`c.group_id`, type: 'number' },
        store_id: { expression: sql`c.store_id`, type: 'number' },
        is_confirmed: { expression: sql`c.is_confirmed::int`, type: 'number' },
        billing_company: { expression: sql`a.company`, searchable: true },
        billing_telephone: { expression: sql`a.telephone`, searchable: true },
        billing_postcode: { expression: sql`a.postcode`, searchable: true },
        billing_country_id: { expression: sql`a.country_id` },
        created_at: { expression: sql`c.created_at`, type: 'date' },
        signed_in_at: { expression: sql`c.signed_in_at`, type: 'date' },
      },
    };
  }

  override async getMeta(): Promise<Meta> {
    const columns: Meta = {};
    for (const attribute of await customerAttributes()) {
      if (attribute.input === 'multiselect') continue;
      columns[`attribute_${attribute.code}`] = await attributeColumn(attribute);
    }
    return { customer_columns: metaNode({}, columns) };
  }
}
