import { CUSTOMER } from '#modules/Customer/Api/Customers';
import { hasOptions, type Attribute, type AttributeValue, type Choice } from '#modules/Eav/Api/attribute';
import type { Attributes } from '#modules/Eav/Api/Attributes';
import { EMPTY_VALUE, readBoolean, readChoice, type Table } from '#modules/ImportExport/Api/table';

/** A customer attribute as a column. */
export class AttributeColumn {
  readonly code: string;
  readonly isNumber: boolean;
  readonly isDate: boolean;

  constructor(
    private readonly attribute: Attribute,
    private readonly choices: readonly Choice[],
  ) {
    this.code = attribute.code;
    this.isNumber = ['price', 'weight', 'number'].includes(attribute.input);
    this.isDate = ['date', 'datetime'].includes(attribute.input);
  }

  read(text: string, table: Table): AttributeValue {
    const { input } = this.attribute;
    if (text === EMPTY_VALUE) return null;
    if (this.isNumber) return table.numbers.read(text);
    if (this.isDate) return table.dates.read(text);
    if (input === 'boolean') return readBoolean(text);
    if (!hasOptions(this.attribute)) return text;
    const values = this.choices.map(({ label, value }) => [label, value] as const);
    if (input !== 'multiselect') return readChoice(text, values);
    return text.split(/(?<!\\)\|/).map((label) => readChoice(label.replaceAll('\\|', '|').trim(), values));
  }

  write(value: AttributeValue | undefined): string | number | boolean | undefined {
    if (value === undefined || value === null) return undefined;
    if (!Array.isArray(value) && !hasOptions(this.attribute)) return value;
    const chosen = [value].flat();
    const labels = this.choices.filter((choice) => chosen.includes(choice.value)).map(({ label }) => label);
    return Array.isArray(value) ? labels.map((label) => label.replaceAll('|', '\\|')).join('|') : labels[0];
  }
}

export async function attributeColumns(attributes: Attributes): Promise<AttributeColumn[]> {
  const all = (await attributes.list(CUSTOMER)).toSorted((one, other) => (one.code < other.code ? -1 : 1));
  const columns: AttributeColumn[] = [];
  for (const attribute of all) {
    columns.push(
      new AttributeColumn(attribute, hasOptions(attribute) ? await attributes.choices(attribute) : []),
    );
  }
  return columns;
}
