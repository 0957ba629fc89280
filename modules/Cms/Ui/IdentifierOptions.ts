import { identifier, query, sql } from '#framework/db';
import { argument, type Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import type { UiConfig } from '#framework/ui-component';
import type { Chooser } from '#modules/Widget/Api/Chooser';

/** Offers identifiers and not ids, so that each store view shows its own version of the choice. */
export default class IdentifierOptions implements OptionSource, Chooser {
  static inject = { table: argument('cms_page') };
  constructor(private readonly deps: Deps<typeof IdentifierOptions>) {}

  toOptionArray(): Promise<Option[]> {
    return query<Option>(sql`
      SELECT identifier AS value, (array_agg(title ORDER BY 0 = ANY(store_ids) DESC, id))[1] AS label
      FROM ${identifier(this.deps.table)} GROUP BY identifier ORDER BY label`);
  }

  async field(_value: string, { multiple = false }): Promise<UiConfig> {
    return { formElement: 'searchableSelect', multiple, options: await this.toOptionArray() };
  }
}
