import type { Attribute } from '#modules/Eav/Api/attribute';
import type { AttributeSet } from '#modules/Eav/Api/AttributeSets';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';

/** A group of an attribute set, as a card of a form. */
export interface FormGroup {
  /** The card's name, such as `product-details`. */
  key: string;
  name: string;
  sortOrder: number;
  attributes: Attribute[];
}

/** The set's groups that have attributes to show. */
export function formGroups(set: AttributeSet, attributes: readonly Attribute[]): FormGroup[] {
  const keys = new Set<string>();
  const groups = set.groups.map(({ name, attributeCodes }, index) => {
    const slug = toUrlKey(name);
    const key = /^[a-z]/.test(slug) && !keys.has(slug) ? slug : `group-${index}`;
    keys.add(key);
    const shown = attributeCodes.flatMap((code) =>
      attributes.filter((one) => one.code === code && one.isVisible),
    );
    return { key, name, sortOrder: (index + 1) * 100, attributes: shown };
  });
  return groups.filter((group) => group.attributes.length > 0);
}
