import { storeLabel, type Attribute, type AttributeOption } from '#modules/Eav/Api/attribute';
import {
  requestedValues,
  type Facet,
  type FacetContext,
  type FacetItem,
  type FacetSource,
} from '../Api/facet';

const NOWHERE = new Int32Array();
const LOOKS: Readonly<Record<string, Facet['look']>> = {
  swatch_visual: 'colors',
  swatch_text: 'boxes',
  boolean: 'flag',
};

/** An id beats a label that reads the same, as a size "32" may. */
function chosenOptions({ code, options }: Attribute): (AttributeOption | undefined)[] {
  return requestedValues(code).map(
    (value) =>
      options.find(({ id }) => String(id) === value) ??
      options.find((option) =>
        [storeLabel(option), option.label].some((text) => text.toLowerCase() === value),
      ),
  );
}

function optionItems(attribute: Attribute, { set }: FacetContext): FacetItem[] {
  const chosen = chosenOptions(attribute);
  return attribute.options
    .filter((option) => set.options.has(option.id) || chosen.includes(option))
    .map((option) => ({
      value: String(option.id),
      label: storeLabel(option),
      isChosen: chosen.includes(option),
      places: set.options.get(option.id) ?? NOWHERE,
      optionId: option.id,
      swatch: option.swatch,
    }));
}

function flagItem(attribute: Attribute, { set }: FacetContext): FacetItem {
  return {
    value: '1',
    label: storeLabel(attribute),
    isChosen: requestedValues(attribute.code).some((value) => value === '1' || value === 'yes'),
    places: set.flags.get(attribute.id) ?? NOWHERE,
  };
}

export default class AttributeFacets implements FacetSource {
  facets(context: FacetContext): Facet[] {
    return context.attributes.map((attribute) => ({
      code: attribute.code,
      label: storeLabel(attribute),
      look: LOOKS[attribute.input] ?? 'list',
      position: attribute.position,
      items: attribute.input === 'boolean' ? [flagItem(attribute, context)] : optionItems(attribute, context),
    }));
  }
}
