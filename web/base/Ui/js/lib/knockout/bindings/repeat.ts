import ko from 'knockout';

type Options = number | unknown[] | { foreach?: unknown[]; count?: number; item?: string; index?: string };

const patterns = new WeakMap<Node, Node[]>();

/** Like `foreach`, but `$data` stays: the item is `$item()`, or what `item` names, and `$index` is a number. */
ko.bindingHandlers['repeat'] = {
  init(element: Node) {
    patterns.set(
      element,
      [...ko.virtualElements.childNodes(element)].map((node) => node.cloneNode(true)),
    );
    return { controlsDescendantBindings: true };
  },

  update(element: Node, valueAccessor: () => Options, _bindings, _model, context) {
    let options = ko.unwrap(valueAccessor());
    if (typeof options === 'number') options = { count: options };
    if (Array.isArray(options)) options = { foreach: options };
    const { item = '$item', index = '$index', count = 0 } = options;
    const items = ko.unwrap(options.foreach) ?? Array.from({ length: ko.unwrap(count) });

    const copies = items.map((value, position) => ({
      start: document.createComment('ko'),
      content: (patterns.get(element) ?? []).map((node) => node.cloneNode(true)),
      variables: { [item]: () => value, [index]: position },
    }));
    const nodes = copies.flatMap(({ start, content }) => [start, ...content, document.createComment('/ko')]);
    ko.virtualElements.setDomNodeChildren(element, nodes);
    ko.ignoreDependencies(() => {
      for (const { start, variables } of copies) {
        ko.applyBindingsToDescendants(context.extend(variables), start);
      }
    });
  },
};
ko.virtualElements.allowedBindings['repeat'] = true;
