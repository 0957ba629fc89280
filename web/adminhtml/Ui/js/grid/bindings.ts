import ko from 'knockout';
import dropdown from './dropdown';

ko.bindingHandlers['dropdown'] = {
  init: (element: HTMLDetailsElement) => dropdown({}, element),
};

/** Shows a checkbox's state without writing back, as `checked` would. */
ko.bindingHandlers['ticked'] = {
  update(element: HTMLInputElement, value: () => boolean) {
    element.checked = value();
  },
};

ko.bindingHandlers['focusAtStart'] = {
  init(element: HTMLElement, value: () => boolean) {
    if (value()) element.focus();
  },
};

ko.bindingHandlers['indeterminate'] = {
  update(element: HTMLInputElement, value: () => boolean) {
    element.indeterminate = value();
  },
};
