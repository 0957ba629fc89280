import ko from 'knockout';
import mage from 'mage/apply/main';
import $t from 'mage/translate';

const ownsContent = (): { controlsDescendantBindings: boolean } => ({ controlsDescendantBindings: true });

ko.bindingHandlers['i18n'] = {
  init: ownsContent,
  update(element: Node, valueAccessor: () => string) {
    ko.utils.setTextContent(element, $t(ko.unwrap(valueAccessor())));
  },
};
ko.virtualElements.allowedBindings['i18n'] = true;

/** Like `html`, but the markup's own bindings and components start. Never give it users' text. */
ko.bindingHandlers['bindHtml'] = {
  init: ownsContent,
  update(element: HTMLElement, valueAccessor: () => string | undefined, _bindings, _model, context) {
    ko.virtualElements.emptyNode(element);
    element.append(document.createRange().createContextualFragment(ko.unwrap(valueAccessor()) ?? ''));
    ko.ignoreDependencies(() => {
      ko.applyBindingsToDescendants(context, element);
      mage.apply(element);
    });
  },
};

ko.bindingHandlers['mageInit'] = {
  init(element: Element, valueAccessor: () => Record<string, Record<string, unknown>>) {
    for (const [id, config] of Object.entries(valueAccessor())) mage.applyFor(element, config, id);
  },
};

ko.bindingHandlers['afterRender'] = {
  init(element: Element, valueAccessor: () => unknown, _bindings, _model, { $data }) {
    const callback = valueAccessor();
    if (typeof callback === 'function') callback.call($data, element, $data);
  },
};

/** The browser's own tooltip, from a text or from `{ content }`. */
ko.bindingHandlers['tooltip'] = {
  update(element: HTMLElement, valueAccessor: () => string | { content?: string } | undefined) {
    const value = ko.unwrap(valueAccessor());
    element.title = (typeof value === 'object' ? ko.unwrap(value?.content) : value) ?? '';
  },
};
