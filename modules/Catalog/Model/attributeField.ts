import { sql, type Sql } from '#framework/db';
import type { SearchField } from '#framework/webapi';
import type { Attribute } from '#modules/Eav/Api/attribute';

/** An attribute as a field of search criteria, given the SQL for its value as text. */
export function attributeField({ input }: Attribute, text: Sql): SearchField {
  switch (input) {
    case 'price':
    case 'weight':
    case 'number':
      return { expression: sql`${text}::numeric`, type: 'number' };
    case 'boolean':
      return { expression: sql`coalesce(${text}::boolean, false)::int`, type: 'number' };
    case 'date':
    case 'datetime':
      return { expression: sql`${text}::timestamptz`, type: 'date' };
    default:
      return { expression: text };
  }
}
