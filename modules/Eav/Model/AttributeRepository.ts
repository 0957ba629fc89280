import { cachedValue, purge } from '#framework/cache';
import { isModuleEnabled } from '#framework/context';
import { db, execute, query, sql, transaction } from '#framework/db';
import { Container, type Deps } from '#framework/di';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { canonicalClassName, moduleOfClass } from '#framework/module';
import { __ } from '#framework/i18n';
import {
  EAV_TAG,
  hasOptions,
  storeLabel,
  type Attribute,
  type AttributeValue,
  type Choice,
  type OptionSource,
} from '../Api/attribute';
import { Attributes, type AttributeInput, type OptionInput } from '../Api/Attributes';
import { AttributeSets } from '../Api/AttributeSets';
import { defineAttribute, settingsSchema, type Definition } from './attributeDefinition';
import { lockMetadata } from './lockMetadata';
import { parseValue } from './parseValue';
import { writeOptions } from './writeOptions';

/** With a code, just that attribute. */
async function load(entityType: string, code?: string): Promise<Attribute[]> {
  const rows = await query<Attribute & { settings: object }>(sql`
    SELECT id, entity_type AS "entityType", code, label, store_labels AS "storeLabels", input, scope, settings,
      is_required AS "isRequired", is_unique AS "isUnique", is_system AS "isSystem",
      default_value AS "defaultValue", source_model AS "sourceModel",
      (SELECT coalesce(json_agg(json_build_object('id', id, 'label', label, 'storeLabels', store_labels, 'swatch', swatch)
        ORDER BY sort_order), '[]') FROM eav_attribute_option WHERE attribute_id = eav_attribute.id) AS options
    FROM eav_attribute WHERE entity_type = ${entityType} AND code = coalesce(${code ?? null}, code) ORDER BY id`);
  return rows.map(({ settings, ...row }) => ({ ...settingsSchema.parse(settings), ...row }));
}

async function loadOne(entityType: string, code: string): Promise<Attribute> {
  const [attribute] = await load(entityType, code);
  if (!attribute) throw new NotFoundError('There is no attribute "%1".', code);
  return attribute;
}

const attributesOf = cachedValue([EAV_TAG], (entityType: string) => load(entityType));

export default class AttributeRepository extends Attributes {
  static inject = { container: Container, sets: AttributeSets };
  constructor(private readonly deps: Deps<typeof AttributeRepository>) {
    super();
  }

  async addEntityType(code: string, label: string, defaultSetId?: number): Promise<void> {
    await db().eavEntityType.create({
      data: { code, label, sets: { create: { id: defaultSetId, name: 'Default', isDefault: true } } },
    });
    await purge([EAV_TAG]);
  }

  list(entityType: string): Promise<readonly Attribute[]> {
    return attributesOf(entityType);
  }

  async find(entityType: string, code: string): Promise<Attribute | undefined> {
    return (await this.list(entityType)).find((attribute) => attribute.code === code);
  }

  async get(entityType: string, code: string): Promise<Attribute> {
    return (await this.find(entityType, code)) ?? loadOne(entityType, code);
  }

  save(input: AttributeInput): Promise<Attribute> {
    const { entityType, code } = input;
    return transaction(async () => {
      await lockMetadata();
      const sets = await this.deps.sets.list(entityType);
      if (sets.length === 0) throw new UserError('There is no entity type "%1".', entityType);
      const [before] = await load(entityType, code);
      const definition = defineAttribute(input, before);
      await dispatch('eav_attribute_save_before', { input, before });
      await this.writeDefinition(definition);
      if (before && before.scope !== definition.scope) await this.dropStrandedOverrides(definition);

      if (input.options) {
        if (input.options.length > 0 && (!hasOptions(definition) || definition.sourceModel)) {
          throw new FieldError('options', '"%1" cannot have options of its own.', definition.label);
        }
        await writeOptions(await loadOne(entityType, code), input.options);
      }
      const attribute = await this.writeDefault(await loadOne(entityType, code), input.defaultValue);
      if (input.group) for (const set of sets) await this.deps.sets.assign(set.id, [code], input.group);
      await dispatch('eav_attribute_save_after', { attribute, before });
      return attribute;
    });
  }

  addOptions(entityType: string, code: string, options: readonly OptionInput[]): Promise<Attribute> {
    return transaction(async () => {
      await lockMetadata();
      const attribute = await loadOne(entityType, code);
      const byLabel = new Map<string, OptionInput>();
      for (const option of [...attribute.options, ...options]) {
        const key = option.label.trim().toLowerCase();
        if (!byLabel.has(key)) byLabel.set(key, option);
      }
      if (byLabel.size === attribute.options.length) return attribute;
      return this.save({ entityType, code, options: [...byLabel.values()] });
    });
  }

  delete(entityType: string, code: string): Promise<void> {
    return transaction(async () => {
      await lockMetadata();
      const attribute = await loadOne(entityType, code);
      if (attribute.isSystem) {
        throw new UserError('"%1" is a system attribute and cannot be deleted.', attribute.label);
      }
      await dispatch('eav_attribute_delete_before', { attribute });
      await db().eavAttribute.delete({ where: { id: attribute.id } });
      await execute(
        sql`UPDATE eav_value SET data = data - ${code}::text WHERE entity_type = ${entityType} AND data ? ${code}`,
      );
      await purge([EAV_TAG]);
    });
  }

  async choices({ sourceModel, options }: Attribute): Promise<Choice[]> {
    if (sourceModel && !isModuleEnabled(moduleOfClass(canonicalClassName(sourceModel)))) return [];
    if (sourceModel) return this.deps.container.getNamed<OptionSource>(sourceModel).toOptionArray();
    return options.map((option) => ({ value: option.id, label: storeLabel(option), swatch: option.swatch }));
  }

  async text(attribute: Attribute, value: AttributeValue | undefined): Promise<string> {
    if (value === null || value === undefined) return '';
    if (typeof value === 'boolean') return value ? __('Yes') : __('No');
    if (!hasOptions(attribute)) return String(value);
    const chosen = [value].flat();
    const choices = (await this.choices(attribute)).filter((choice) => chosen.includes(choice.value));
    return choices.map(({ label }) => label).join(', ');
  }

  private async writeDefinition(definition: Definition): Promise<void> {
    const {
      entityType,
      code,
      label,
      storeLabels,
      input,
      scope,
      isRequired,
      isUnique,
      isSystem,
      sourceModel,
    } = definition;
    const settings = settingsSchema.parse(definition);
    const fields = {
      label,
      storeLabels,
      input,
      scope,
      isRequired,
      isUnique,
      isSystem,
      sourceModel,
      settings,
    };
    await db().eavAttribute.upsert({
      where: { entityType_code: { entityType, code } },
      create: { entityType, code, ...fields },
      update: fields,
    });
    await purge([EAV_TAG]);
  }

  /** Overrides in a scope that the attribute no longer has could be neither seen in a form nor removed. */
  private async dropStrandedOverrides({ entityType, code, scope }: Definition): Promise<void> {
    await execute(sql`
      UPDATE eav_value SET data = data - ${code}::text WHERE entity_type = ${entityType} AND data ? ${code}
        AND ((store_id <> 0 AND ${scope !== 'store'}) OR (website_id <> 0 AND ${scope !== 'website'}))`);
  }

  /** Without a new default, the stored one stays, less any option that is gone. */
  private async writeDefault(attribute: Attribute, given: AttributeValue | undefined): Promise<Attribute> {
    if (given === undefined && (attribute.defaultValue === null || !hasOptions(attribute))) return attribute;
    const options = new Map((await this.choices(attribute)).map(({ value }) => [String(value), value]));
    const kept = [attribute.defaultValue].flat().filter((value) => options.has(String(value)));
    const defaultValue = parseValue(attribute, given === undefined ? kept.join(',') : given, options);
    await execute(
      sql`UPDATE eav_attribute SET default_value = ${JSON.stringify(defaultValue)} WHERE id = ${attribute.id}`,
    );
    return { ...attribute, defaultValue };
  }
}
