import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { customerAttributes } from '../Model/shopperAttributes';

export default class AttributeListing extends SqlListingProvider {
  protected async source(): Promise<ListingSource> {
    return {
      from: sql`jsonb_to_recordset(${JSON.stringify(await customerAttributes())}::jsonb)
        AS a (id int, code text, label text, input text, "isRequired" bool, "isVisibleOnFront" bool)`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        code: { expression: sql`code`, searchable: true },
        label: { expression: sql`label`, searchable: true },
        input: { expression: sql`input` },
        is_required: { expression: sql`"isRequired"::int`, type: 'number' },
        is_visible_on_front: { expression: sql`"isVisibleOnFront"::int`, type: 'number' },
      },
    };
  }
}
