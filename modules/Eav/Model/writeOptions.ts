import { z } from 'zod';
import { execute, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import type { Attribute } from '../Api/attribute';
import type { OptionInput } from '../Api/Attributes';
import { labelSchema, storeLabelsSchema } from './attributeDefinition';

const swatchSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('color'),
    value: z.string().regex(/^#([\da-f]{3}){1,2}$/i, 'expected a color such as #b3123f'),
  }),
  z.object({ type: z.literal('image'), value: z.string().regex(/^[\w./-]+$/, 'expected a media file') }),
  z.object({ type: z.literal('text'), value: labelSchema }),
]);

const optionsSchema = z.object({
  options: z.array(
    z.object({
      id: z.number().optional(),
      label: labelSchema,
      storeLabels: storeLabelsSchema.default({}),
      swatch: swatchSchema.nullable().default(null),
    }),
  ),
});

/** Makes these the attribute's options. Entities lose the ones that go. */
export async function writeOptions(attribute: Attribute, inputs: readonly OptionInput[]): Promise<void> {
  const stored = new Map(attribute.options.map((option) => [option.id, option]));
  const merged = inputs.map((input) => ({ ...stored.get(input.id ?? 0), ...input }));
  const { options } = parseInput(optionsSchema, { options: merged });

  const labels = new Set<string>();
  options.forEach(({ id, label }, index) => {
    const field = `options.${index}.label`;
    if (id !== undefined && !stored.delete(id)) {
      throw new FieldError(field, '"%1" has no option "%2".', attribute.label, id);
    }
    if (labels.has(label.toLowerCase())) {
      throw new FieldError(field, 'The option "%1" is there twice.', label);
    }
    labels.add(label.toLowerCase());
  });

  const rows = options.map((option, position) => ({ ...option, position }));
  await execute(sql`
    INSERT INTO eav_attribute_option (id, attribute_id, label, store_labels, swatch, sort_order)
    SELECT coalesce(id, nextval('eav_attribute_option_id_seq')), ${attribute.id}, label, "storeLabels", swatch, position
    FROM jsonb_to_recordset(${JSON.stringify(rows)}) AS given(id int, label text, "storeLabels" jsonb, swatch jsonb, position int)
    ON CONFLICT (id) DO UPDATE SET label = excluded.label, store_labels = excluded.store_labels,
      swatch = excluded.swatch, sort_order = excluded.sort_order`);
  if (stored.size > 0) await deleteOptions(attribute, [...stored.keys()]);
}

async function deleteOptions({ entityType, code }: Attribute, ids: readonly number[]): Promise<void> {
  await execute(sql`DELETE FROM eav_attribute_option WHERE id = ANY(${ids})`);
  const variables = JSON.stringify({ ids });
  await execute(sql`
    UPDATE eav_value SET data = data || jsonb_build_object(${code}::text,
      nullif(jsonb_path_query_array(data -> ${code}, '$[*] ? (!(@ == $ids[*]))', ${variables}), '[]'))
    WHERE entity_type = ${entityType} AND jsonb_path_exists(data -> ${code}, '$[*] ? (@ == $ids[*])', ${variables})`);
}
