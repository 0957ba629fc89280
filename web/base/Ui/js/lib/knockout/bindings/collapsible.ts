import ko, { type BindingContext, type Observable } from 'knockout';
import { onOuterClick } from './interaction';

interface Options {
  as?: string;
  opened?: boolean;
  closeOnOuter?: boolean;
  /** A click anywhere on the element toggles it. */
  onTarget?: boolean;
  openClass?: string;
  closeClass?: string;
}

type Action = 'open' | 'close' | 'toggle';
type Panel = Record<Action, () => void> & { opened: Observable<boolean> };

const DEFAULT_NAME = '$collapsible';

/** Gives the content `$collapsible`, an open or closed state. */
ko.bindingHandlers['collapsible'] = {
  init(element: HTMLElement, valueAccessor: () => Options | undefined, _bindings, _model, context) {
    const given = valueAccessor();
    const options = (given === context.$data ? undefined : given) ?? {};
    const { as = DEFAULT_NAME, closeOnOuter = true, openClass = '_active', closeClass = '' } = options;
    const opened = ko.observable(Boolean(options.opened));
    const panel: Panel = {
      opened,
      open: () => opened(true),
      close: () => opened(false),
      toggle: () => opened(!opened()),
    };
    const showState = (isOpen: boolean): void => {
      ko.utils.toggleDomNodeCssClass(element, openClass, isOpen);
      ko.utils.toggleDomNodeCssClass(element, closeClass, !isOpen);
    };
    showState(opened());
    opened.subscribe(showState);

    if (options.onTarget) element.addEventListener('click', panel.toggle);
    if (closeOnOuter) {
      onOuterClick(element, panel.close);
      element.addEventListener('keydown', (event) => {
        if (event.key !== 'Escape' || !opened()) return;
        event.preventDefault();
        element.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
        panel.close();
      });
    }
    ko.applyBindingsToDescendants(context.extend({ [as]: panel }), element);
    return { controlsDescendantBindings: true };
  },
};

function panelOf(context: BindingContext, name: unknown): Panel {
  return Reflect.get(context, typeof name === 'string' ? name : DEFAULT_NAME) as Panel;
}

for (const action of ['open', 'close', 'toggle'] as const) {
  ko.bindingHandlers[`${action}Collapsible`] = {
    init(element: HTMLElement, valueAccessor, _bindings, _model, context) {
      element.addEventListener('click', panelOf(context, valueAccessor())[action]);
    },
    update(element: HTMLElement, valueAccessor, _bindings, _model, context) {
      if (action === 'toggle') element.ariaExpanded = String(panelOf(context, valueAccessor()).opened());
    },
  };
}
