import type { JsonSchema } from '#framework/webapi';

/** A schema as a developer would jot it down: `{ sku: string, weight?: number }`. */
export function sketch(
  schema: JsonSchema,
  components: Readonly<Record<string, JsonSchema>>,
  indent = '',
): string {
  const { $ref, anyOf, items, properties, required = [] } = schema;
  if ($ref) {
    const { [$ref.split('/').at(-1) ?? '']: target, ...others } = components;
    return target ? sketch(target, others, indent) : '…';
  }
  if (anyOf) return anyOf.map((option) => sketch(option, components, indent)).join(' | ');
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.type === 'array') return `[${items ? sketch(items, components, indent) : ''}]`;
  if (!properties) return schema.description ?? schema.type ?? 'any';

  const lines = Object.entries(properties).map(([key, field]) => {
    const mark = required.includes(key) ? '' : '?';
    return `${indent}  ${key}${mark}: ${sketch(field, components, `${indent}  `)}`;
  });
  return ['{', ...lines, `${indent}}`].join('\n');
}
