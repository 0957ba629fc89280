import type { AttributeGroup } from '#modules/Eav/Api/AttributeSets';

export function withoutAttribute(groups: readonly AttributeGroup[], code: string): AttributeGroup[] {
  return groups.map(({ name, attributeCodes }) => ({
    name,
    attributeCodes: attributeCodes.filter((other) => other !== code),
  }));
}
