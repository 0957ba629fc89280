import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { Field } from './Field';

/** @api */
export interface Choice {
  id: number;
  label: string;
  /** Such as "+$5.00". */
  note?: string;
  isChosen?: boolean;
  isDisabled?: boolean;
}

/** @api */
export interface ChoicesProps {
  name: string;
  label: string;
  control: 'select' | 'radio' | 'checkbox' | 'multi';
  isRequired: boolean;
  choices: Choice[];
}

function List({ name, label, control, isRequired, choices }: ChoicesProps): ReactNode {
  const isMultiple = control === 'multi';
  const chosen = choices.filter(({ isChosen }) => isChosen).map(({ id }) => String(id));
  return (
    <Field name={name} label={label} required={isRequired}>
      <select
        id={name}
        name={isMultiple ? `${name}[]` : name}
        className={isMultiple ? 'select h-auto bg-none py-2' : 'select'}
        multiple={isMultiple}
        required={isRequired}
        defaultValue={isMultiple ? chosen : (chosen[0] ?? '')}
      >
        {!isMultiple && <option value="">{isRequired ? __('Choose an option…') : __('None')}</option>}
        {choices.map((choice) => (
          <option key={choice.id} value={choice.id} disabled={choice.isDisabled}>
            {choice.note ? `${choice.label} (${choice.note})` : choice.label}
          </option>
        ))}
      </select>
    </Field>
  );
}

function Boxes({ name, label, control, isRequired, choices }: ChoicesProps): ReactNode {
  const isRadio = control === 'radio';
  const none: Choice = { id: 0, label: __('None'), isChosen: !choices.some(({ isChosen }) => isChosen) };
  return (
    <fieldset className="field">
      <legend className="label">{label}</legend>
      <div className="divide-y divide-line rounded-control border border-line">
        {(isRadio && !isRequired ? [none, ...choices] : choices).map((choice) => (
          <label
            key={choice.id}
            className="flex min-h-11 cursor-pointer items-center gap-3 px-4 py-2 has-disabled:cursor-not-allowed has-disabled:text-muted"
          >
            <input
              type={control}
              name={isRadio ? name : `${name}[]`}
              value={choice.id || ''}
              required={isRequired && (isRadio || choices.length === 1)}
              defaultChecked={choice.isChosen}
              disabled={choice.isDisabled}
            />
            <span className="min-w-0 flex-1">{choice.label}</span>
            {choice.note && <bdi className="text-sm text-muted">{choice.note}</bdi>}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** One question of a product form, as a dropdown, a list, radio buttons or checkboxes. @api */
export function Choices(props: ChoicesProps): ReactNode {
  const label = props.isRequired ? props.label : __('%1 (optional)', props.label);
  const Control = props.control === 'select' || props.control === 'multi' ? List : Boxes;
  return <Control {...props} label={label} />;
}
