import ko from 'knockout';
import type { UiElement } from 'uiElement';
import type { Field } from 'Cerise_Ui/js/form/element/abstract';
import Fieldset, { type Fieldset as FieldsetType } from 'Cerise_Ui/js/form/components/fieldset';

type Parameter = Field & { widgetDepends?: Record<string, string[]> };

/** The fields of one type of widget. It shows while that type is chosen, and applies each field's `depends`. */
interface Parameters extends FieldsetType {
  widgetId: string;
  refresh(): void;
}

function isMet(depends: Record<string, string[]>, valueOf: (name: string) => unknown): boolean {
  return Object.entries(depends).every(([name, wanted]) =>
    [valueOf(name)].flat().some((value) => Object.values(wanted).includes(String(value))),
  );
}

export default Fieldset.extend<Parameters>({
  defaults: {
    listens: { '${ $.provider }:data.widgetId': 'refresh', elems: 'refresh' },
  },

  initElement(element: UiElement) {
    const { value } = element as Parameter;
    if (ko.isObservable(value)) value.subscribe(() => this.refresh());
    return this._super();
  },

  refresh() {
    this.visible(this.source?.get('data.widgetId') === this.widgetId);

    const fields = this.elems() as Parameter[];
    const valueOf = (name: string): unknown =>
      fields.find(({ index }) => index === name)?.value() ??
      this.source?.get(`data.parameters.${this.widgetId}.${name}`);
    for (const field of fields) field.visible(isMet(field.widgetDepends ?? {}, valueOf));
  },
});
