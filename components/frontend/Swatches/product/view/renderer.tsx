import type { ReactNode } from 'react';
import AxisSelect from '#components/frontend/ConfigurableProduct/product/view/type/options/select';
import { Swatch } from '#components/ui/Swatch';
import { mageInit, themed, type PropsOf } from '#framework/layout';
import { swatchLook } from '#modules/Catalog/Api/swatchLook';
import type { VariantAxis } from '#modules/ConfigurableProduct/Api/Variants';
import type Configurable from '#modules/ConfigurableProduct/Block/Product/View/Type/Configurable';

const Select = themed(AxisSelect);

/** A plain select attribute with more options than this stays a dropdown. */
const MAX_BUTTONS = 12;

interface OptionProps {
  option: VariantAxis['options'][number];
  name: string;
  isChosen: boolean;
}

function Option({ option, name, isChosen }: OptionProps): ReactNode {
  const look = swatchLook(option.swatch);
  const text = option.swatch?.type === 'text' ? option.swatch.value : '';
  return (
    <label className={look ? 'swatch-option color' : 'swatch-option text'} title={option.label}>
      <input
        type="radio"
        name={name}
        value={option.id}
        aria-label={option.label}
        defaultChecked={isChosen}
        disabled={!option.isSaleable}
        required
      />
      {look ? <Swatch {...look} /> : text || option.label}
    </label>
  );
}

function Swatches({ axis, chosenId }: { axis: VariantAxis; chosenId?: number }): ReactNode {
  return (
    <fieldset className="swatch-attribute" data-attribute-code={axis.code}>
      <legend className="swatch-attribute-label">
        {axis.label}
        <span className="swatch-attribute-selected-option needs-script" aria-hidden="true">
          {axis.options.find((option) => option.id === chosenId)?.label}
        </span>
      </legend>
      <div className="swatch-attribute-options">
        {axis.options.map((option) => (
          <Option
            key={option.id}
            option={option}
            name={`super_attribute[${axis.attributeId}]`}
            isChosen={option.id === chosenId}
          />
        ))}
      </div>
    </fieldset>
  );
}

export default function Renderer({ axes, chosen, jsonConfig }: PropsOf<Configurable>): ReactNode {
  if (axes.length === 0) return null;
  return (
    <div
      className="swatch-opt"
      data-role="swatch-options"
      {...mageInit({ 'Cerise_Swatches/js/swatch-renderer': { jsonConfig } })}
    >
      {axes.map((axis) => {
        const Control = axis.input === 'select' && axis.options.length > MAX_BUTTONS ? Select : Swatches;
        return <Control key={axis.code} axis={axis} chosenId={chosen[axis.attributeId]} />;
      })}
    </div>
  );
}
