import { resolve } from '#framework/context';
import { displayCurrency } from '#modules/Directory/Api/currency';
import type { Attribute, AttributeValue } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { safeHtml } from '#modules/Theme/Api/richText';

/** A value as shoppers read it: sanitised HTML for a `texteditor`, and else plain text. */
export async function shownValue(attribute: Attribute, value: AttributeValue): Promise<string> {
  if (value === null || value === '') return '';
  if (attribute.input === 'price') return (await displayCurrency()).format(String(value));
  const text = await resolve(Attributes).text(attribute, value);
  return attribute.input === 'texteditor' ? safeHtml(text) : text;
}
