import type { z } from 'zod';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { hasOptions, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';
import { PRODUCT } from '../../Api/product';
import { withoutAttribute } from '../../Model/withoutAttribute';
import { attributeById, storefrontSettings, toOption, type SUBMITTED } from './attributeRecord';

type Submitted = z.output<typeof SUBMITTED>;

const GROUP_FOR_NEW_ATTRIBUTES = 'Product Details';
const MAX_CODE_LENGTH = 60;

function summaryOf({ options, ...attribute }: Attribute): object {
  return { ...attribute, options: options.map(({ label }) => label) };
}

export default class AttributeSaver {
  static inject = { attributes: Attributes, sets: AttributeSets };
  constructor(private readonly deps: Deps<typeof AttributeSaver>) {}

  async save(submitted: Submitted, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await attributeById(id);
    const { label, scope, note, isVisibleOnFront, storeLabels, input, isRequired, isUnique, applyTo } =
      submitted;
    const kind = before?.isSystem ? { input: before.input } : { input, isRequired, isUnique, applyTo };
    const hasOwnOptions = hasOptions(kind) && !before?.sourceModel;
    const saved = await this.deps.attributes.save({
      entityType: PRODUCT,
      code: before?.code ?? (await this.freeCode(submitted)),
      label,
      scope,
      note,
      isVisibleOnFront,
      storeLabels,
      ...storefrontSettings(submitted),
      ...kind,
      options: hasOwnOptions ? submitted.options.map((row) => toOption(row, kind.input)) : undefined,
    });
    const after = saved.sourceModel ? saved : await this.saveDefault(saved, submitted);
    if (!after.isSystem && submitted.setIds) await this.placeInSets(after.code, submitted.setIds);
    await noteChange({
      entity: 'attribute',
      id: after.id,
      label: after.code,
      before: before && summaryOf(before),
      after: summaryOf(after),
    });
    return after.id;
  }

  private async freeCode({ code: given, label }: Submitted): Promise<string> {
    const code = given || toUrlKey(label).replaceAll('-', '_').slice(0, MAX_CODE_LENGTH);
    const owner = await this.deps.attributes.find(PRODUCT, code);
    if (owner) {
      throw new FieldError('code', 'The attribute "%1" has the code "%2" already.', owner.label, code);
    }
    return code;
  }

  /** A step of its own, as new options have no id before. */
  private async saveDefault(
    attribute: Attribute,
    { options, defaultFlag, defaultText }: Submitted,
  ): Promise<Attribute> {
    const { code, input } = attribute;
    const ids = attribute.options.filter((_option, index) => options[index]?.isDefault).map(({ id }) => id);
    if (ids.length > 1 && input !== 'multiselect') {
      throw new FieldError('options', 'Only one option can be the default.');
    }
    let defaultValue: Attribute['defaultValue'] = input === 'boolean' ? defaultFlag : defaultText;
    if (hasOptions(attribute)) defaultValue = input === 'multiselect' ? ids : (ids[0] ?? null);
    if (input === 'media_image') defaultValue = null;
    try {
      return await this.deps.attributes.save({ entityType: PRODUCT, code, defaultValue });
    } catch (error) {
      throw error instanceof FieldError ? new FieldError('defaultText', '%1', error.message) : error;
    }
  }

  private async placeInSets(code: string, setIds: readonly number[]): Promise<void> {
    const { sets } = this.deps;
    for (const set of await sets.list(PRODUCT)) {
      if (setIds.includes(set.id)) await sets.assign(set.id, [code], GROUP_FOR_NEW_ATTRIBUTES);
      else if (set.groups.some(({ attributeCodes }) => attributeCodes.includes(code))) {
        await sets.save({ ...set, groups: withoutAttribute(set.groups, code) });
      }
    }
  }
}
