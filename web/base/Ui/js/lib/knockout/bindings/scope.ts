import ko from 'knockout';
import $t from 'mage/translate';
import registry, { type AsyncAccessor } from '../../registry/registry';

/** Waits for a component, then binds the content to it. */
ko.bindingHandlers['scope'] = {
  init(element: Node, valueAccessor: () => unknown, _bindings, _model, context) {
    let isDisposed = false;
    ko.utils.domNodeDisposal.addDisposeCallback(element, () => (isDisposed = true));
    const bind = (component: object): void => {
      if (isDisposed) return;
      const inner = context.createChildContext(component, undefined, (own) => Object.assign(own, { $t }));
      ko.applyBindingsToDescendants(inner, element);
    };
    const query = ko.unwrap<unknown>(valueAccessor()) as string | AsyncAccessor<object>;
    if (typeof query === 'function') query(bind);
    else registry.get(query, bind);
    return { controlsDescendantBindings: true };
  },
};
ko.virtualElements.allowedBindings['scope'] = true;
