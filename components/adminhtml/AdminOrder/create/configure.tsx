import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { ChoiceField } from '#modules/AdminOrder/Api/ChoiceSource';
import type { Configuring } from '#modules/AdminOrder/Block/Search';
import { SelectField, TextArea, TextField } from './controls';

function Choice({ field }: { field: ChoiceField }): ReactNode {
  const { path, label, input, isRequired, options = [], initial } = field;
  const name = `add${path.map((key) => `[${key}]`).join('')}`;
  const control = { name, label, isRequired, errors: new Map<string, string>() };
  if (input === 'select') {
    return <SelectField {...control} options={options} value={initial} caption={__('Choose…')} />;
  }
  if (input === 'multiselect') {
    return <SelectField {...control} name={`${name}[]`} options={options} value={[initial ?? []].flat()} />;
  }
  if (input === 'textarea') return <TextArea {...control} />;
  return <TextField {...control} value={initial?.toString()} input={{ type: input, step: 'any' }} />;
}

/** What is typed here is not saved until the product is added, so reloads leave the panel alone. */
export default function Configure({ product }: { product: Configuring }): ReactNode {
  return (
    <fieldset
      id="order-configure"
      data-unsaved={product.id}
      className="mt-3 min-w-0 rounded-control border bg-canvas p-4"
    >
      <legend className="float-start mb-3 w-full font-semibold">{product.name}</legend>
      <input type="hidden" name="configuring" value={product.id} />
      <div className="clear-both grid gap-4 sm:grid-cols-3">
        {product.fields.map((field) => (
          <Choice key={field.path.join()} field={field} />
        ))}
        <Choice field={{ path: ['qty'], label: __('Quantity'), input: 'number', initial: 1 }} />
      </div>
      <div className="mt-4 flex gap-2">
        <button
          type="button"
          name="add_product"
          value={product.id}
          className="action-primary"
          data-focus="#product_query"
        >
          {__('Add to order')}
        </button>
        <button
          type="button"
          name="configure"
          value="0"
          className="action-tertiary"
          data-focus="#product_query"
        >
          {__('Cancel')}
        </button>
      </div>
    </fieldset>
  );
}
