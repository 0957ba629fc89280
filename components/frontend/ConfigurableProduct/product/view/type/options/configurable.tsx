import type { ReactNode } from 'react';
import { mageInit, themed, type PropsOf } from '#framework/layout';
import type Configurable from '#modules/ConfigurableProduct/Block/Product/View/Type/Configurable';
import AxisSelect from './select';

const Select = themed(AxisSelect);

export default function Dropdowns({ axes, chosen, jsonConfig }: PropsOf<Configurable>): ReactNode {
  if (axes.length === 0) return null;
  return (
    <div className="fieldset" {...mageInit({ 'Cerise_ConfigurableProduct/js/configurable': { jsonConfig } })}>
      {axes.map((axis) => (
        <Select key={axis.code} axis={axis} chosenId={chosen[axis.attributeId]} />
      ))}
    </div>
  );
}
