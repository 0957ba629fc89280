const VOID_TAGS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const COMMENT_OR_TAG = /<!--[\s\S]*?-->|<(\/?)([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^'">])*?)(\/?)>/gi;
const STARTS_WITH_KEY = /^\s*([\w$]+|'[^']*'|"[^"]*")\s*:/;

/** Names, each with the binding that it stands for. */
function table(sameName: string, renamed: Record<string, string>): Map<string, string> {
  const pairs = [...sameName.split(/\s+/).map((name) => [name, name] as const), ...Object.entries(renamed)];
  return new Map(pairs.map(([name, binding]) => [name.toLowerCase(), binding]));
}

const tags = table('if ifnot with text scope component repeat', {
  each: 'foreach',
  render: 'template',
  translate: 'i18n',
});

/** These wrap their element, the first outermost. */
const outerAttributes = table('if ifnot repeat', { outereach: 'foreach' });

const attributes = table(
  `css attr html with text click event submit enable disable options visible template hasFocus textInput
  component uniqueName optionsText optionsValue optionsCaption checkedValue selectedOptions afterRender outerClick
  keyboard collapsible openCollapsible closeCollapsible toggleCollapsible bindHtml mageInit tooltip optgroup
  datepicker`,
  {
    innerif: 'if',
    innerifnot: 'ifnot',
    each: 'foreach',
    translate: 'i18n',
    'ko-value': 'value',
    'ko-style': 'style',
    'ko-checked': 'checked',
    'ko-disabled': 'disable',
    'ko-focused': 'hasFocus',
    'ko-scope': 'scope',
  },
);

function bindingOf(name: string, args: string | null): string {
  const expression = args?.trim().replaceAll('\\:', ':') || (name === 'template' ? 'getTemplate()' : '$data');
  return STARTS_WITH_KEY.test(expression) ? `${name}: {${expression}}` : `${name}: ${expression}`;
}

function parse(html: string): DocumentFragment {
  return Object.assign(document.createElement('template'), { innerHTML: html }).content;
}

/** Done on the text, because the HTML parser would move unknown tags out of tables and ignore `/>`. */
function expandTags(html: string): string {
  const open: boolean[] = [];
  return html.replace(COMMENT_OR_TAG, (match, closes: string, tag = '', rest: string, selfCloses: string) => {
    const binding = tags.get(tag.toLowerCase());
    const plain = selfCloses && !VOID_TAGS.test(tag) ? `<${tag}${rest}></${tag}>` : match;
    if (!binding) return plain;
    if (closes) return open.pop() ? '<!-- /ko -->' : match;

    const args = parse(`<i${rest}></i>`).firstElementChild?.getAttribute('args') ?? null;
    // SVG has a `text` element of its own.
    const isShorthand = binding !== 'text' || args !== null || Boolean(selfCloses);
    if (!selfCloses) open.push(isShorthand);
    if (!isShorthand) return plain;
    return `<!-- ko ${bindingOf(binding, args)} -->${selfCloses ? '<!-- /ko -->' : ''}`;
  });
}

function expandAttributes(element: Element): void {
  const take = (name: string, binding: string): string => {
    const args = element.getAttribute(name);
    element.removeAttribute(name);
    return bindingOf(binding, args);
  };
  for (const [name, binding] of outerAttributes) {
    if (!element.hasAttribute(name)) continue;
    element.before(new Comment(` ko ${take(name, binding)} `));
    element.after(new Comment(' /ko '));
  }
  if (element.hasAttribute('render')) {
    element.prepend(new Comment(` ko ${take('render', 'template')} `));
    element.append(new Comment(' /ko '));
  }
  const bindings = [...attributes]
    .filter(([name]) => element.hasAttribute(name))
    .filter(([name]) => name !== 'translate' || !/^(yes|no)$/.test(element.getAttribute(name) ?? ''))
    .map(([name, binding]) => take(name, binding));
  if (bindings.length === 0) return;
  element.setAttribute(
    'data-bind',
    [element.getAttribute('data-bind'), ...bindings].filter(Boolean).join(', '),
  );
}

interface Renderer {
  addAttribute(name: string, options?: { binding?: string }): Renderer;
  addNode(name: string, options?: { binding?: string }): Renderer;
  parseTemplate(html: string): DocumentFragment;
}

/** The shorthand syntax of loaded templates. @api */
const renderer: Renderer = {
  addAttribute(name, { binding = name } = {}) {
    attributes.set(name.toLowerCase(), binding);
    return renderer;
  },

  addNode(name, { binding = name } = {}) {
    tags.set(name.toLowerCase(), binding);
    return renderer;
  },

  parseTemplate(html) {
    const fragment = parse(expandTags(html));
    fragment.querySelectorAll('*').forEach(expandAttributes);
    return fragment;
  },
};

export default renderer;
