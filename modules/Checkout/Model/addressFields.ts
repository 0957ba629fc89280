import { __ } from '#framework/i18n';
import type { JsLayoutNode } from '../Api/extensionPoints';

const INPUT = 'Cerise_Ui/js/form/element/abstract';
const OPTIONAL = { max_text_length: 255 };
const REQUIRED = { 'required-entry': true, ...OPTIONAL };

/** The fields of one address form. `section` is the first word of their `autocomplete`. */
export function addressFields(
  scope: string,
  section: string,
  childDefaults: object,
): Record<string, JsLayoutNode> {
  const input = (label: string, token: string, settings: JsLayoutNode = {}): JsLayoutNode => ({
    component: INPUT,
    label,
    autocomplete: `${section} ${token}`,
    validation: REQUIRED,
    ...settings,
  });
  const half = { additionalClasses: 'field-half' };
  const third = (element: string): JsLayoutNode => ({
    component: `Cerise_Checkout/js/form/${element}`,
    additionalClasses: 'field-third',
  });

  const fields: Record<string, JsLayoutNode> = {
    country_id: input(__('Country'), 'country', { component: 'Cerise_Checkout/js/form/country' }),
    firstname: input(__('First name'), 'given-name', half),
    lastname: input(__('Last name'), 'family-name', half),
    company: input(__('Company'), 'organization', { validation: OPTIONAL }),
    street: {
      component: 'Cerise_Ui/js/form/components/group',
      childDefaults,
      children: {
        0: input(__('Address'), 'address-line1', { dataScope: '0' }),
        1: input(__('Apartment, suite, etc.'), 'address-line2', { dataScope: '1', validation: OPTIONAL }),
      },
    },
    city: input(__('City'), 'address-level2', { additionalClasses: 'field-third' }),
    region_id: input(__('State / Province'), 'address-level1', {
      ...third('region'),
      caption: __('Choose…'),
    }),
    region: input(__('Region'), 'address-level1', third('region-name')),
    postcode: input(__('Postal code'), 'postal-code', third('post-code')),
    telephone: input(__('Phone'), 'tel', { inputType: 'tel', validation: OPTIONAL }),
  };
  const placed = Object.entries(fields).map(([name, field], index) => [
    name,
    { ...field, dataScope: `${scope}.${name}`, sortOrder: (index + 1) * 10 },
  ]);
  return Object.fromEntries(placed) as Record<string, JsLayoutNode>;
}
