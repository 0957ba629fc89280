import type { ReactNode } from 'react';
import { Choices } from '#components/ui/Choices';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type Bundle from '#modules/Bundle/Block/Product/View/Type/Bundle';

export default function BundleOptions({ options }: PropsOf<Bundle>): ReactNode {
  if (options.length === 0) return null;
  return (
    <div
      className="fieldset fieldset-bundle-options"
      {...mageInit({ 'Cerise_Catalog/js/configured-price': {} })}
    >
      {options.map(({ question, quantityName }) => (
        <div key={question.name} className="grid gap-2">
          <Choices {...question} />
          {quantityName && (
            <label className="flex items-center justify-between gap-3 text-sm text-muted">
              {__('Another quantity of %1', question.label)}
              <input
                type="number"
                name={quantityName}
                min={0}
                step="any"
                className="input-text w-20 text-center"
              />
            </label>
          )}
        </div>
      ))}
    </div>
  );
}
