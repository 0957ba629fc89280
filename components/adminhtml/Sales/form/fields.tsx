import type { ComponentProps, ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { Option } from '#framework/layout';
import type { OrderFormData } from '#modules/Sales/Block/Adminhtml/OrderForm';

interface FieldProps extends Pick<OrderFormData, 'values'> {
  name: string;
  label: string;
  initial?: string;
  note?: string;
}

function Labelled({ name, label, note, children }: FieldProps & { children: ReactNode }): ReactNode {
  return (
    <div className="admin__field">
      <label className="admin__field-label" htmlFor={name}>
        {label}
      </label>
      {children}
      {note && (
        <p id={`${name}_note`} className="admin__field-note">
          {note}
        </p>
      )}
    </div>
  );
}

function controlOf({ name, values, initial, note }: FieldProps): Record<string, string | undefined> {
  return {
    id: name,
    name,
    defaultValue: values.text(name, initial),
    'aria-describedby': note && `${name}_note`,
  };
}

export function TextField(props: FieldProps & { input?: ComponentProps<'input'> }): ReactNode {
  return (
    <Labelled {...props}>
      <input className="admin__control-text" {...controlOf(props)} {...props.input} />
    </Labelled>
  );
}

export function TextArea(props: FieldProps): ReactNode {
  return (
    <Labelled {...props}>
      <textarea className="admin__control-textarea" rows={3} {...controlOf(props)} />
    </Labelled>
  );
}

export function SelectField(props: FieldProps & { options: readonly Option[] }): ReactNode {
  return (
    <Labelled {...props}>
      <select className="admin__control-select" {...controlOf(props)}>
        {props.options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

export function Tick(props: Omit<FieldProps, 'initial'> & { initial?: boolean }): ReactNode {
  const { name, label, values, initial } = props;
  return (
    <label className="admin__field-option">
      <input
        type="checkbox"
        className="admin__control-checkbox"
        name={name}
        value="1"
        defaultChecked={values.isTicked(name, initial)}
      />
      {label}
    </label>
  );
}

export function NoteFields(
  props: Pick<OrderFormData, 'values' | 'canNotify'> & { notifies?: boolean },
): ReactNode {
  const { values, canNotify, notifies } = props;
  return (
    <>
      <TextArea name="comment" label={__('Comment')} values={values} />
      <div className="flex flex-wrap gap-x-5 gap-y-1">
        <Tick name="is_visible" label={__('Show the comment to the customer')} values={values} />
        {canNotify && (
          <Tick name="notify" label={__('Notify the customer')} values={values} initial={notifies} />
        )}
      </div>
    </>
  );
}

export function TrackFields(props: Pick<OrderFormData, 'values' | 'carriers'> & { row: number }): ReactNode {
  const { values, carriers, row } = props;
  const options = [
    { value: '', label: __('Choose a carrier') },
    ...carriers,
    { value: 'custom', label: __('Another carrier') },
  ];
  return (
    <div className="track-fields" role="group" aria-label={__('Parcel %1', row + 1)}>
      <SelectField name={`carrier_${row}`} label={__('Carrier')} options={options} values={values} />
      <div className="track-title">
        <TextField name={`carrier_title_${row}`} label={__('Carrier name')} values={values} />
      </div>
      <TextField name={`track_number_${row}`} label={__('Tracking number')} values={values} />
    </div>
  );
}
