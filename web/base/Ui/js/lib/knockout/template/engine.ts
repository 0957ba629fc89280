import ko, { type Observable } from 'knockout';
import renderer from './renderer';

const loaded = new Map<string, Observable<Node | undefined>>();

/** `Acme_Blog/a/b` is `Acme_Blog/template/a/b.html`, and `ui/a` is `Cerise_Ui/templates/a.html`. */
function moduleIdOf(id: string): string {
  const path = id.includes('.') ? id : `${id}.html`;
  if (path.startsWith('ui/')) return path.replace('ui/', 'Cerise_Ui/templates/');
  return /^[^/]+\/templates?\//.test(path) ? path : path.replace(/^[^/]+/, '$&/template');
}

function inPage(id: string): Element | null {
  return document.getElementById(id) ?? (/^[#.[]/.test(id) ? document.querySelector(id) : null);
}

/** A template's nodes, or nothing while it loads. Whoever asked is run again when it has. */
function nodesOf(id: string): Node | undefined {
  let nodes = loaded.get(id);
  if (!nodes) {
    const pending = ko.observable<Node | undefined>();
    import(`text!${moduleIdOf(id)}`).then(
      ({ default: html }: { default: string }) => pending(renderer.parseTemplate(html)),
      (cause: unknown) => console.error(`There is no Knockout template "${id}" (${moduleIdOf(id)}).`, cause),
    );
    loaded.set(id, (nodes = pending));
  }
  return nodes();
}

const engine = new ko.nativeTemplateEngine();
const nativeSource = engine.makeTemplateSource.bind(engine);

engine.makeTemplateSource = (template, ownerDocument) => {
  if (typeof template !== 'string') return nativeSource(template, ownerDocument);
  const element = template ? inPage(template) : document.createElement('template');
  if (element) return new ko.templateSources.domElement(element);
  const nodes = (): Node => document.importNode(nodesOf(template) ?? new DocumentFragment(), true);
  return { nodes } as ReturnType<typeof nativeSource>;
};
ko.setTemplateEngine(engine);

// While a template loads nothing is rendered, so that `afterRender` runs once and on the real nodes.
const binding = ko.bindingHandlers.template;
const { update } = binding;
binding.update = (element, valueAccessor, ...rest) => {
  const options: unknown = ko.unwrap(valueAccessor());
  const name: unknown = typeof options === 'string' ? options : ko.unwrap(Object(options).name);
  const isLoading = typeof name === 'string' && name !== '' && !inPage(name) && !nodesOf(name);
  update(element, isLoading ? () => '' : valueAccessor, ...rest);
};
