import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { appliesToType, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { EntityValues, type ScopedValues } from '#modules/Eav/Api/EntityValues';
import { IMAGE_ROLES, PRODUCT } from '../../../Api/product';
import { ProductTypes } from '../../../Api/ProductTypes';
import { valueChanges } from '../../valueChanges';
import { defaultUrlKey } from '../ProductAddresses';
import type { Draft } from './draft';

type AttributesOf = (draft: Draft) => readonly Attribute[];

/** The role attributes that the gallery implies. A gallery that names no roles leaves them alone. */
function pictureRoles({ input: { gallery = [] }, behavior }: Draft): Record<string, string | null> {
  const clearsOthers = behavior === 'update' && gallery.some(({ roles }) => roles !== undefined);
  const values: Record<string, string | null> = {};
  for (const role of IMAGE_ROLES) {
    const holder = gallery.find(({ roles }) => roles?.includes(role));
    if (holder || clearsOthers) values[role] = holder?.file ?? null;
  }
  return values;
}

function startingValues({ input, sku }: Draft, attributes: readonly Attribute[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  if (!input.attributes?.['url_key']) values['url_key'] = defaultUrlKey(input.attributes?.['name'], sku);
  for (const { code, defaultValue } of attributes) if (defaultValue !== null) values[code] = defaultValue;
  return values;
}

/** An older product may lack a value that became required later. Only a save that touches it must supply one. */
function isMissing({ code }: Attribute, draft: Draft, scoped: ScopedValues | undefined): boolean {
  const overrides = [...Object.values(scoped?.websites ?? {}), ...Object.values(scoped?.stores ?? {})];
  const isGiven = [draft.input, ...Object.values(draft.input.storeViews ?? {})].some(
    ({ attributes }) => attributes?.[code] !== undefined,
  );
  if (!isGiven && !draft.isFresh && !draft.changesKind) return false;
  return (scoped?.default[code] ?? null) === null || overrides.some((values) => values[code] === null);
}

/** Writes products' attribute values, with defaults for new ones. */
export default class ValueWriter {
  static inject = { attributes: Attributes, sets: AttributeSets, values: EntityValues, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof ValueWriter>) {}

  async write(drafts: readonly Draft[]): Promise<void> {
    const attributesOf = await this.attributesOf();
    const replaced = drafts.filter(({ isFresh, isNew }) => isFresh && !isNew).map(({ id }) => id);
    if (replaced.length > 0) await this.deps.values.delete(PRODUCT, replaced);

    const changes = drafts.flatMap((draft) => {
      const ofType = this.deps.types.find(draft.typeId)?.defaultValues;
      const starting = draft.isFresh ? { ...startingValues(draft, attributesOf(draft)), ...ofType } : {};
      return valueChanges(draft.id, draft.input, { ...starting, ...pictureRoles(draft) });
    });
    const errors = await this.deps.values.write(PRODUCT, changes);
    if (errors.size === 0) return this.checkRequired(drafts, attributesOf);
    for (const draft of drafts) {
      const error = errors.get(draft.id);
      if (error) draft.refuse(error);
    }
  }

  private async checkRequired(drafts: readonly Draft[], attributesOf: AttributesOf): Promise<void> {
    const requiredOf: AttributesOf = (draft) => attributesOf(draft).filter(({ isRequired }) => isRequired);
    const codes = new Set(drafts.flatMap(requiredOf).map(({ code }) => code));
    const values = await this.deps.values.readScopes(
      PRODUCT,
      drafts.map(({ id }) => id),
      [...codes],
    );
    for (const draft of drafts) {
      const missing = requiredOf(draft).find((attribute) =>
        isMissing(attribute, draft, values.get(draft.id)),
      );
      if (missing) draft.refuse(new FieldError(missing.code, '"%1" is required.', missing.label));
    }
  }

  private async attributesOf(): Promise<AttributesOf> {
    const attributes = await this.deps.attributes.list(PRODUCT);
    const bySet = new Map<number, Attribute[]>();
    for (const set of await this.deps.sets.list(PRODUCT)) {
      const codes = new Set(set.groups.flatMap(({ attributeCodes }) => attributeCodes));
      bySet.set(
        set.id,
        attributes.filter(({ code }) => codes.has(code)),
      );
    }
    return ({ attributeSetId, typeId }) =>
      (bySet.get(attributeSetId) ?? []).filter((attribute) => appliesToType(attribute, typeId));
  }
}
