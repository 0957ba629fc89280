import editors from 'Cerise_Ui/js/form/element/wysiwyg/editor';

const WIDGET = /\{\{widget\s(?:(?!\{\{|\}\}).)*\}\}/gs;
const PLACEHOLDER = /<span [^>]*?data-widget="([^"]*)"[^>]*>.*?<\/span>/gs;
const MEDIA = /src="\{\{media url=(?:&quot;|')([\w./-]+)(?:&quot;|')\}\}"/g;
const MEDIA_PREVIEW = /src="\/media\/([\w./-]+)#directive"/g;

export interface KnownWidget {
  className: string;
  label: string;
}

function parameterOf(directive: string, name: string): string {
  const [, value = ''] = new RegExp(`\\s${name}="((?:\\\\.|[^"\\\\])*)"`, 's').exec(directive) ?? [];
  return value.replace(/\\([\\"'{}])/g, '$1');
}

function placeholderOf(directive: string, widgets: readonly KnownWidget[]): string {
  const type = parameterOf(directive, 'type').replace(/^\\?Magento\\/, 'Cerise\\');
  const label = widgets.find(({ className }) => className === type)?.label ?? type;
  const [detail] = ['heading', 'anchor_text', 'title'].flatMap((name) => parameterOf(directive, name) || []);

  const span = document.createElement('span');
  span.contentEditable = 'false';
  span.dataset['widget'] = encodeURIComponent(directive);
  span.textContent = detail ? `${label}: ${detail}` : label;
  return span.outerHTML;
}

/** Both take and give HTML as the editor holds it, with the quotes of its directives escaped. */
function show(html: string, widgets: readonly KnownWidget[]): string {
  return html
    .replace(WIDGET, (directive) => placeholderOf(editors.fromEditor(directive), widgets))
    .replace(MEDIA, 'src="/media/$1#directive"');
}

function hide(html: string): string {
  return html
    .replace(PLACEHOLDER, (_match, encoded: string) => editors.toEditor(decodeURIComponent(encoded)))
    .replace(MEDIA_PREVIEW, 'src="{{media url=&quot;$1&quot;}}"');
}

export default { hide, show };
