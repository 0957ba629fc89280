import ko from 'knockout';

type Handler = (...args: unknown[]) => unknown;

/** Calls back on clicks outside an element, for as long as Knockout keeps that element. */
export function onOuterClick(element: Element, callback: (event: Event) => void): void {
  const listener = (event: Event): void => {
    // The path still holds the element when the click has removed its own target.
    if (!event.composedPath().includes(element)) callback(event);
  };
  document.addEventListener('click', listener);
  ko.utils.domNodeDisposal.addDisposeCallback(element, () => document.removeEventListener('click', listener));
}

ko.bindingHandlers['outerClick'] = {
  init(element: Element, valueAccessor: () => Handler, _bindings, _model, context) {
    // The click that made the element appear is still on its way up.
    const createdAt = performance.now();
    onOuterClick(element, (event) => {
      if (event.timeStamp > createdAt) valueAccessor().call(context.$data);
    });
  },
};

/** Handlers by key code or key name: `{ 13: apply, Escape: cancel }`. */
ko.bindingHandlers['keyboard'] = {
  init(element: HTMLElement, valueAccessor: () => Record<string, Handler>, _bindings, _model, context) {
    element.addEventListener('keydown', (event) => {
      const handlers = valueAccessor();
      const handler = handlers[event.keyCode] ?? handlers[event.key];
      if (!event.isComposing && handler?.call(context.$data, event) === false) event.preventDefault();
    });
  },
};
