import type { Editor, RawEditorOptions } from 'hugerte';
import pictureSources from '../../picture-sources';
import buttons from './buttons';
import translations from './translations';

const DIRECTIVE = /\{\{.*?\}\}/gs;
const TOOLBAR = 'blocks | bold italic | bullist numlist | link image table | removeformat';

/** The quotes of a `{{media url="…"}}` inside an attribute would end that attribute. */
function toEditor(html: string): string {
  return html.replace(DIRECTIVE, (directive) => directive.replaceAll('&', '&amp;').replaceAll('"', '&quot;'));
}

function fromEditor(html: string): string {
  return html.replace(DIRECTIVE, (directive) => directive.replaceAll('&quot;', '"').replaceAll('&amp;', '&'));
}

function addButtons(editor: Editor): void {
  for (const [name, button] of Object.entries(buttons)) {
    editor.ui.registry.addButton(name, {
      tooltip: button.label,
      ...(button.icon ? { icon: button.icon } : { text: button.label }),
      async onAction() {
        const html = await button.run(fromEditor(editor.selection.getContent()));
        if (html !== undefined) editor.insertContent(toEditor(html));
      },
    });
  }
}

async function pickPicture(done: (url: string) => void): Promise<void> {
  const [picture] = (await pictureSources[0]?.pick({ multiple: false })) ?? [];
  if (picture?.url) done(picture.url);
}

/** Loads HugeRTE and puts it in place of `target`. */
async function create(
  target: HTMLElement,
  { setup, ...options }: RawEditorOptions,
  extraButtons = '',
): Promise<Editor | undefined> {
  const { default: hugerte } = await import('hugerte');
  // Its default language takes the admin's words, so no language file is requested.
  hugerte.addI18n('en', translations);
  const [editor] = await hugerte.init({
    target,
    plugins: 'autoresize lists link image table',
    toolbar: `${TOOLBAR} | ${[extraButtons, ...Object.keys(buttons)].join(' ')}`,
    toolbar_mode: 'wrap',
    menubar: false,
    statusbar: false,
    max_height: 640,
    autoresize_bottom_margin: 0,
    contextmenu: false,
    browser_spellcheck: true,
    highlight_on_focus: false,
    // Menus must be inside a dialog to show above it.
    ui_mode: 'split',
    convert_urls: false,
    entity_encoding: 'raw',
    paste_data_images: false,
    extended_valid_elements: 'style[*],span[*],i[*]',
    valid_children: '+body[style]',
    directionality: document.dir === 'rtl' ? 'rtl' : 'ltr',
    content_style:
      'body { font: 14px/1.6 system-ui, sans-serif; margin: 12px; } img { max-width: 100%; height: auto; }',
    file_picker_types: 'image',
    file_picker_callback: pictureSources.length > 0 ? (done) => void pickPicture(done) : undefined,
    setup(created) {
      addButtons(created);
      setup?.(created);
    },
    ...options,
  });
  editor?.dom.setAttribs(editor.getBody(), { role: 'textbox', 'aria-multiline': 'true' });
  return editor;
}

export default { create, fromEditor, toEditor };
