import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { Scope } from '#modules/Reports/Model/readScope';

interface ChoiceProps {
  name: string;
  label: string;
  value: string | number;
  options: readonly (readonly [value: string | number, label: string])[];
  isLabelHidden?: boolean;
}

/** A select, unless there is nothing to choose. */
export default function Choice({ name, label, value, options, isLabelHidden }: ChoiceProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <div className="grid min-w-32 gap-1 max-sm:flex-1">
      <label className={isLabelHidden ? 'sr-only' : 'admin__field-label'} htmlFor={`report-${name}`}>
        {label}
      </label>
      <select id={`report-${name}`} name={name} defaultValue={value} className="admin__control-select">
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function ScopeChoices({ scope, isLabelHidden }: { scope: Scope; isLabelHidden?: boolean }): ReactNode {
  const stores = scope.stores.map(({ id, name }) => [id, name] as const);
  return (
    <>
      <Choice
        name="store"
        label={__('Store view')}
        value={scope.storeId}
        options={stores.length > 1 ? [[0, __('All store views')], ...stores] : []}
        isLabelHidden={isLabelHidden}
      />
      <Choice
        name="currency"
        label={__('Currency')}
        value={scope.currency}
        options={scope.currencies.map((code) => [code, code])}
        isLabelHidden={isLabelHidden}
      />
    </>
  );
}
