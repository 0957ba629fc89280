import ko from 'knockout';
import type { Field } from 'Cerise_Ui/js/form/element/abstract';
import type { Select } from 'Cerise_Ui/js/form/element/select';
import options, { type Option, type RawOption } from 'Cerise_Ui/js/form/options';

function toElement(option: RawOption): HTMLElement {
  if (typeof option.value !== 'object' || option.value === null) {
    const element = new window.Option(option.label, String(option.value ?? ''));
    return Object.assign(element, { disabled: option.disabled === true });
  }
  const group = Object.assign(document.createElement('optgroup'), { label: option.label });
  group.append(...options.toList(option.value).map(toElement));
  return group;
}

/** A value that is no longer offered stays chosen, rather than turning into another one unseen. */
function entriesOf(field: Select): RawOption[] {
  const caption = field.caption() && !field.getOption('') ? [{ value: '', label: field.caption() }] : [];
  const unknown = options
    .toValues([field.value.peek()].flat())
    .filter((value) => value !== '' && !field.getOption(value));
  return [...caption, ...field.options(), ...unknown.map((value) => ({ value, label: String(value) }))];
}

/** Gives a field's control its id, name, focus, disabled state and ARIA attributes. @api */
const formControl: ko.BindingHandler<Field> = {
  init(element: HTMLElement, valueAccessor, _bindings, _viewModel, context) {
    const field = valueAccessor();
    const attributes = (): object => ({
      id: field.uid,
      name: field.inputName,
      'aria-invalid': Boolean(field.error()) && 'true',
      'aria-required': field.required() && !element.matches('[type=file]') && 'true',
      'aria-describedby': field.getDescriptionId(),
    });
    const accessors = { attr: attributes, disable: () => field.disabled, hasFocus: () => field.focused };
    ko.applyBindingAccessorsToNode(element, accessors, context);
  },
};

/** Fills a `<select>` with a field's options and groups, and keeps the type of the value chosen. */
const formOptions: ko.BindingHandler<Select> = {
  init(element: HTMLSelectElement, valueAccessor) {
    const field = valueAccessor();
    const watch = (update: () => void): unknown =>
      ko.computed(update, null, { disposeWhenNodeIsRemoved: element });
    watch(() => element.replaceChildren(...entriesOf(field).map(toElement)));
    watch(() => {
      entriesOf(field);
      for (const option of element.options) option.selected = field.isSelected(option.value);
    });
    element.addEventListener('change', () => {
      const values = [...element.selectedOptions].map(({ value }) => field.getOption(value)?.value ?? value);
      field.value(field.multiple ? values : values[0]);
      field.userChanges();
    });
  },
};

/** One checkbox or radio button of a set. */
const formChoice: ko.BindingHandler<{ field: Select; option: Option }> = {
  init(element: HTMLInputElement, valueAccessor) {
    const { field, option } = valueAccessor();
    element.addEventListener('change', () => field.choose(option));
  },
  update(element: HTMLInputElement, valueAccessor) {
    const { field, option } = valueAccessor();
    element.checked = field.isSelected(option.value);
    element.disabled = field.disabled() || option.disabled === true;
  },
};

Object.assign(ko.bindingHandlers, { formChoice, formControl, formOptions });
