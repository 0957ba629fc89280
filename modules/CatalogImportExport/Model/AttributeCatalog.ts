import { savepoint } from '#framework/db';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { hasOptions, type Attribute, type Choice, type OptionValue } from '#modules/Eav/Api/attribute';
import type { Attributes } from '#modules/Eav/Api/Attributes';
import { EMPTY_VALUE } from '#modules/ImportExport/Api/table';
import type { ProductBatch } from '../Api/productColumns';
import { keyOf, plainText } from '../Api/cellText';
import { compareLabels, inferAttribute, inferOption } from './inferAttribute';
import { attributeCodeOf } from './magentoColumns';

const MAX_LABEL_LENGTH = 255;

export function labelsIn({ input }: Attribute, text: string): string[] {
  return (input === 'multiselect' ? text.split('|') : [text]).map(plainText).filter((label) => label !== '');
}

/** The attributes and options that one batch uses. It creates those that are missing. */
export class AttributeCatalog {
  private readonly byColumn = new Map<string, Attribute | UserError>();
  private readonly choices = new Map<string, Map<string, Choice>>();

  constructor(
    private readonly attributes: Attributes,
    private readonly batch: ProductBatch,
  ) {}

  async load(): Promise<void> {
    const known = await this.attributes.list(PRODUCT);
    const rows = this.batch.records.flatMap((record) => record.rows);
    for (const [column, profile] of this.batch.source.attributeColumns) {
      const texts = new Set(rows.flatMap((row) => row.cells.get(column) ?? []));
      if (texts.size === 0) continue;
      const code = attributeCodeOf(column);
      try {
        let attribute = known.find((candidate) => candidate.code === code);
        if (!attribute) {
          attribute = await savepoint(() => this.attributes.save(inferAttribute(code, profile)));
          this.batch.define(__('Attributes'), `${code} (${attribute.input})`);
        }
        texts.delete(EMPTY_VALUE);
        if (hasOptions(attribute)) await this.loadChoices(attribute, [...texts]);
        this.byColumn.set(column, attribute);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.byColumn.set(column, error);
      }
    }
  }

  /** @throws UserError when the column cannot be an attribute. */
  attribute(column: string): Attribute {
    const attribute = this.byColumn.get(column);
    if (!attribute || attribute instanceof UserError) {
      throw attribute ?? new Error(`"${column}" was not loaded.`);
    }
    return attribute;
  }

  option({ code }: Attribute, label: string): OptionValue {
    const choices = this.choices.get(code) ?? new Map<string, Choice>();
    const choice = choices.get(keyOf(label));
    if (choice) return choice.value;
    if (label.length > MAX_LABEL_LENGTH) {
      throw new UserError('An option may have at most %1 characters.', MAX_LABEL_LENGTH);
    }
    const labels = [...new Set(choices.values())].slice(0, 10).map((known) => `"${known.label}"`);
    throw new UserError('"%1" is not one of %2.', label, labels.join(', '));
  }

  private async loadChoices(attribute: Attribute, texts: string[]): Promise<void> {
    const complete = attribute.sourceModel ? attribute : await this.addOptions(attribute, texts);
    const byKey = new Map<string, Choice>();
    const choices = await this.attributes.choices(complete);
    // Hand-made files give a visibility as 4 as often as by its label.
    if (attribute.sourceModel) for (const choice of choices) byKey.set(keyOf(String(choice.value)), choice);
    for (const choice of choices) byKey.set(keyOf(plainText(choice.label)), choice);
    this.choices.set(attribute.code, byKey);
  }

  private async addOptions(attribute: Attribute, texts: string[]): Promise<Attribute> {
    const present = new Set(attribute.options.map(({ label }) => keyOf(plainText(label))));
    const added: string[] = [];
    for (const label of texts.flatMap((text) => labelsIn(attribute, text))) {
      if (!present.has(keyOf(label)) && label.length <= MAX_LABEL_LENGTH) added.push(label);
      present.add(keyOf(label));
    }
    if (added.length === 0) return attribute;

    const labels = attribute.options.map(({ label }) => label);
    const wasSorted = labels.toSorted(compareLabels).every((label, index) => label === labels[index]);
    const options = [
      ...attribute.options,
      ...added.sort(compareLabels).map((label) => inferOption(attribute, label)),
    ];
    // An order that the merchant has chosen is kept.
    if (wasSorted) options.sort((one, other) => compareLabels(one.label, other.label));
    const saved = await savepoint(() =>
      this.attributes.save({ entityType: PRODUCT, code: attribute.code, options }),
    );
    for (const label of added) this.batch.define(__('Options of %1', attribute.code), label);
    return saved;
  }
}
