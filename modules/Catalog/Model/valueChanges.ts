import type { EntityChange, ValueChange } from '#modules/Eav/Api/EntityValues';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';

/** The attribute values of a product's or a category's input. */
export interface ValueInput {
  attributes?: ValueChange['attributes'];
  storeViews?: Readonly<Record<number, ValueChange>>;
}

function withCleanUrlKey(attributes: ValueChange['attributes']): ValueChange['attributes'] {
  const key = attributes?.['url_key'];
  return typeof key === 'string' ? { ...attributes, url_key: toUrlKey(key) } : attributes;
}

/** @param fallbacks Default-scope values for the attributes that the input leaves out. */
export function valueChanges(
  entityId: number,
  input: ValueInput,
  fallbacks: Readonly<Record<string, unknown>>,
): EntityChange[] {
  const attributes: Record<string, unknown> = Object.assign({}, fallbacks);
  for (const [code, value] of Object.entries(withCleanUrlKey(input.attributes) ?? {})) {
    if (value !== undefined) attributes[code] = value;
  }
  const overrides = Object.entries(input.storeViews ?? {}).map(([storeId, change]) => ({
    entityId,
    storeId: Number(storeId),
    attributes: withCleanUrlKey(change.attributes),
    useDefault: change.useDefault,
  }));
  return [{ entityId, attributes }, ...overrides];
}

/** Whether somebody chose the URL key. Such a key is refused on a clash, and any other gets a suffix. */
export function choosesUrlKey(input: ValueInput): boolean {
  const scopes = [input, ...Object.values(input.storeViews ?? {})];
  return scopes.some(({ attributes }) => Boolean(attributes?.['url_key']));
}
