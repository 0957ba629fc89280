import type { AriaAttributes, ComponentProps, ReactNode } from 'react';
import { classes } from '#components/ui/classes';
import type { Option } from '#framework/layout';
import type { FormErrors } from '#modules/AdminOrder/Api/draft';

interface Control {
  name: string;
  label: string;
  errors: FormErrors;
  isRequired?: boolean;
  isLabelHidden?: boolean;
  className?: string;
}

function idOf(name: string): string {
  return name.replaceAll(']', '').replaceAll('[', '-');
}

function attributesOf({ name, errors, isRequired }: Control): AriaAttributes & { name: string; id: string } {
  const isInvalid = errors.has(name);
  return {
    name,
    id: idOf(name),
    'aria-required': isRequired || undefined,
    'aria-invalid': isInvalid || undefined,
    'aria-describedby': isInvalid ? `${idOf(name)}-error` : undefined,
  };
}

function Labelled({ control, children }: { control: Control; children: ReactNode }): ReactNode {
  const { name, label, errors, isRequired, isLabelHidden, className } = control;
  const id = idOf(name);
  return (
    <div id={`${id}-field`} className={classes('admin__field', isRequired && '_required', className)}>
      <label className={isLabelHidden ? 'sr-only' : 'admin__field-label'} htmlFor={id}>
        {label}
      </label>
      {children}
      {errors.has(name) && (
        <p id={`${id}-error`} className="admin__field-error" role="alert">
          {errors.get(name)}
        </p>
      )}
    </div>
  );
}

/** @api */
export function TextField(
  props: Control & { value?: string | null; input?: ComponentProps<'input'> },
): ReactNode {
  return (
    <Labelled control={props}>
      <input
        className="admin__control-text"
        maxLength={255}
        {...attributesOf(props)}
        {...props.input}
        defaultValue={props.value ?? ''}
      />
    </Labelled>
  );
}

/** @api */
export function TextArea(props: Control & { value?: string }): ReactNode {
  return (
    <Labelled control={props}>
      <textarea className="admin__control-textarea" {...attributesOf(props)} defaultValue={props.value} />
    </Labelled>
  );
}

interface Choices {
  options: readonly Option[];
  /** A list makes it a multiple choice. */
  value?: string | number | (string | number)[];
  /** The label of an empty first choice. */
  caption?: string;
}

/** @api */
export function SelectField(props: Control & Choices): ReactNode {
  const { options, value = '', caption } = props;
  const isMultiple = Array.isArray(value);
  return (
    <Labelled control={props}>
      <select
        className={isMultiple ? 'admin__control-multiselect' : 'admin__control-select'}
        multiple={isMultiple}
        {...attributesOf(props)}
        defaultValue={isMultiple ? value.map(String) : value}
      >
        {caption !== undefined && <option value="">{caption}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

/** It sends 0 and then, if it is ticked, 1. @api */
export function Checkbox({
  name,
  label,
  isChecked,
}: {
  name: string;
  label: string;
  isChecked?: boolean;
}): ReactNode {
  return (
    <label id={`${idOf(name)}-field`} className="admin__field-option col-span-full">
      <input type="hidden" name={name} value="0" />
      <input
        type="checkbox"
        id={idOf(name)}
        name={name}
        value="1"
        className="admin__control-checkbox"
        defaultChecked={isChecked}
      />
      {label}
    </label>
  );
}

/** A card that can be reloaded by its block's name. @api */
export function AreaCard({
  name,
  title,
  children,
}: {
  name: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={`order-${name}`} className="admin-card" aria-labelledby={`order-${name}-title`}>
      <h2 id={`order-${name}-title`} className="admin-card-title">
        {title}
      </h2>
      {children}
    </section>
  );
}
