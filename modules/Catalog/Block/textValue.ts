import type { AttributeValues } from '#modules/Eav/Api/attribute';

/** The value of a text attribute, or an empty string. */
export function textValue({ attributes }: { attributes: AttributeValues }, code: string): string {
  const value = attributes[code];
  return typeof value === 'string' ? value : '';
}
