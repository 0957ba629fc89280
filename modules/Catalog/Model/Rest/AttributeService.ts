import { z } from 'zod';
import { sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchFields, SearchResults } from '#framework/webapi';
import { INPUT_TYPES, type Attribute, type AttributeOption } from '#modules/Eav/Api/attribute';
import { Attributes, type OptionInput } from '#modules/Eav/Api/Attributes';
import { PRODUCT } from '../../Api/product';
import { found, inOrder, placed } from '../../Api/RestProducts';
import {
  attributeBodySchema,
  attributePayload,
  attributePayloadSchema,
  definitionInput,
} from './attributePayload';
import { optionBodySchema, optionInput, optionPayloadSchema } from './attributePayload';
import type { AttributeBody, AttributePayload, OptionBody } from './attributePayload';
import { searchRows } from './searchRows';

const byCode = z.object({ attributeCode: z.string() });
const byOption = byCode.extend({ optionId: z.int32() });
const optionsSchema = z.array(optionPayloadSchema);

const flag = (name: string): SearchFields[string] => ({
  expression: sql`coalesce((settings ->> ${name})::boolean, false)::int`,
  type: 'number',
});

const SOURCE = {
  from: sql`(SELECT * FROM eav_attribute WHERE entity_type = ${PRODUCT}) attribute`,
  fields: {
    attribute_id: { expression: sql`id`, type: 'number' },
    attribute_code: { expression: sql`code` },
    frontend_label: { expression: sql`label` },
    frontend_input: {
      expression: sql`regexp_replace(replace(input, 'texteditor', 'textarea'), 'swatch_.*', 'select')`,
    },
    is_user_defined: { expression: sql`(NOT is_system)::int`, type: 'number' },
    is_required: { expression: sql`is_required::int`, type: 'number' },
    is_filterable: flag('isFilterable'),
    is_searchable: flag('isSearchable'),
    is_visible_on_front: flag('isVisibleOnFront'),
  } satisfies SearchFields,
};

function optionOf(attribute: Attribute, optionId: number): AttributeOption {
  return found(
    attribute.options.find(({ id }) => id === optionId),
    'optionId',
    optionId,
  );
}

/** Product attributes and their options. An attribute is named by its code or its id. */
export default class AttributeService {
  static schemas = {
    get: { input: byCode, output: attributePayloadSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(attributePayloadSchema) },
    getTypes: { input: z.object({}), output: optionsSchema },
    create: {
      input: z.object({ attribute: attributeBodySchema.required({ attributeCode: true }) }),
      output: attributePayloadSchema,
    },
    update: { input: byCode.extend({ attribute: attributeBodySchema }), output: attributePayloadSchema },
    delete: { input: byCode, output: z.boolean() },
    getOptions: { input: byCode, output: optionsSchema },
    addOption: { input: byCode.extend({ option: optionBodySchema }), output: z.string() },
    updateOption: { input: byOption.extend({ option: optionBodySchema }), output: z.boolean() },
    deleteOption: { input: byOption, output: z.boolean() },
  };
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof AttributeService>) {}

  async get(key: string): Promise<AttributePayload> {
    const attribute = await this.find(key);
    return attributePayload(attribute, await this.deps.attributes.choices(attribute));
  }

  getList(criteria?: SearchCriteria): Promise<SearchResults<AttributePayload>> {
    return searchRows(SOURCE, criteria, (id) => this.get(String(id)));
  }

  getTypes(): AttributePayload['options'] {
    return INPUT_TYPES.map((value) => ({ value, label: value }));
  }

  async create(body: AttributeBody & { attributeCode: string }): Promise<AttributePayload> {
    const owner = await this.deps.attributes.find(PRODUCT, body.attributeCode);
    if (owner) {
      throw new FieldError('code', 'The attribute "%1" has the code "%2" already.', owner.label, owner.code);
    }
    return this.write(body.attributeCode, body, undefined);
  }

  async update(key: string, body: AttributeBody): Promise<AttributePayload> {
    const before = await this.find(key);
    return this.write(before.code, body, before);
  }

  async delete(key: string): Promise<boolean> {
    await this.deps.attributes.delete(PRODUCT, (await this.find(key)).code);
    return true;
  }

  async getOptions(key: string): Promise<AttributePayload['options']> {
    return (await this.get(key)).options;
  }

  async addOption(key: string, body: OptionBody): Promise<string> {
    return String(await this.putOption(key, body));
  }

  async updateOption(key: string, optionId: number, body: OptionBody): Promise<boolean> {
    await this.putOption(key, body, optionId);
    return true;
  }

  async deleteOption(key: string, optionId: number): Promise<boolean> {
    await this.changeOptions(key, (attribute) => {
      const option = optionOf(attribute, optionId);
      return attribute.options.filter((other) => other !== option);
    });
    return true;
  }

  private async find(key: string): Promise<Attribute> {
    const attributes = await this.deps.attributes.list(PRODUCT);
    return found(
      attributes.find(({ id, code }) => code === key || String(id) === key),
      'attributeCode',
      key,
    );
  }

  /** Options are only added here, since dropping one takes it from every product. */
  private write(code: string, body: AttributeBody, before: Attribute | undefined): Promise<AttributePayload> {
    const { attributes } = this.deps;
    const identity = { entityType: PRODUCT, code };
    return transaction(async () => {
      const defined = await attributes.save({ ...definitionInput(body, before), ...identity });
      const known = new Set((await attributes.choices(defined)).map(({ value }) => String(value)));
      const added = (body.options ?? []).filter(({ label, value = '' }) => label.trim() && !known.has(value));
      const ordered = inOrder(added, ({ sortOrder }) => sortOrder).map(optionInput);
      const { options } = await attributes.addOptions(PRODUCT, code, ordered);

      const chosen = options.filter(({ label }) =>
        added.some((one) => one.isDefault && one.label.trim() === label),
      );
      const defaultValue = chosen.map(({ id }) => id).join(',') || body.defaultValue;
      if (defaultValue !== undefined) await attributes.save({ ...identity, defaultValue });
      return this.get(code);
    });
  }

  private putOption(key: string, body: OptionBody, optionId?: number): Promise<number> {
    return transaction(async () => {
      const { code, options } = await this.changeOptions(key, (attribute) => {
        const earlier = optionId === undefined ? undefined : optionOf(attribute, optionId);
        const option = { ...earlier, ...optionInput(body) };
        return placed<OptionInput>(attribute.options, option, earlier, body.sortOrder || undefined);
      });
      const { id } = options.find(({ label }) => label === body.label.trim()) as AttributeOption;
      if (body.isDefault) await this.deps.attributes.save({ entityType: PRODUCT, code, defaultValue: id });
      return id;
    });
  }

  /** The list is saved whole, so it is read under the lock that adding nothing takes, lest a parallel call's option be lost. */
  private changeOptions(key: string, decide: (attribute: Attribute) => OptionInput[]): Promise<Attribute> {
    return transaction(async () => {
      const { code } = await this.find(key);
      const locked = await this.deps.attributes.addOptions(PRODUCT, code, []);
      return this.deps.attributes.save({ entityType: PRODUCT, code, options: decide(locked) });
    });
  }
}
