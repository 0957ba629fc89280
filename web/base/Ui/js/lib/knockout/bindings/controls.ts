import ko, { type Observable } from 'knockout';

type Choice = Record<string, unknown>;

interface DatePicker {
  storage: Observable<string>;
  options?: { showsTime?: boolean };
}

/** The browser's own date input. The value is an ISO date, such as `2030-05-28`. */
ko.bindingHandlers['datepicker'] = {
  init(
    element: HTMLInputElement,
    valueAccessor: () => DatePicker | Observable<string>,
    _bindings,
    _model,
    context,
  ) {
    const given = valueAccessor();
    const { storage, options } = ko.isObservable(given)
      ? { storage: given, options: {} }
      : (given as DatePicker);
    element.type = options?.showsTime ? 'datetime-local' : 'date';
    ko.applyBindingsToNode(element, { value: storage }, context);
  },
};

/** Like `options`, but a choice whose value is a list of choices becomes a group. */
ko.bindingHandlers['optgroup'] = {
  init: () => ({ controlsDescendantBindings: true }),
  update(element: HTMLSelectElement, valueAccessor: () => Choice[] | undefined, bindings) {
    const setting = <Value>(name: string): Value | undefined => ko.unwrap(bindings.get<Value>(name));
    const chosen = [setting('selectedOptions') ?? setting('value')].flat().map(String);
    const createOption = (label: string, value: unknown): HTMLOptionElement => {
      const option = new Option(label, '', false, chosen.includes(String(value)));
      ko.selectExtensions.writeValue(option, value);
      return option;
    };
    const render = (choice: Choice): HTMLElement => {
      const value = choice[setting<string>('optionsValue') ?? 'value'];
      const label = String(choice[setting<string>('optionsText') ?? 'label'] ?? '');
      if (!Array.isArray(value)) return createOption(label, value);
      const group = Object.assign(document.createElement('optgroup'), { label });
      group.append(...value.map(render));
      return group;
    };
    const caption = setting<string>('optionsCaption');
    const choices = (ko.unwrap(valueAccessor()) ?? []).map(render);
    element.replaceChildren(...(caption ? [createOption(caption, undefined)] : []), ...choices);
  },
};
for (const name of ['value', 'selectedOptions']) {
  (ko.bindingHandlers[name] as { after?: string[] }).after?.push('optgroup');
}
