import { PRODUCT } from '#modules/Catalog/Api/product';
import { hasOptions } from '#modules/Eav/Api/attribute';
import type { Attributes } from '#modules/Eav/Api/Attributes';

/** Gives nothing for an option that was deleted. */
export type OptionLabels = (code: string, value: unknown) => string;

export async function optionLabels(attributes: Attributes): Promise<OptionLabels> {
  const labels = new Map<string, string>();
  for (const attribute of (await attributes.list(PRODUCT)).filter(hasOptions)) {
    for (const { value, label } of await attributes.choices(attribute)) {
      labels.set(`${attribute.code}/${value}`, label);
    }
  }
  return (code, value) => labels.get(`${code}/${String(value)}`) ?? '';
}
