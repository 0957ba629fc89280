import type { Editor } from 'hugerte';
import $t from 'mage/translate';
import Wysiwyg, { type Wysiwyg as WysiwygType } from 'Cerise_Ui/js/form/element/wysiwyg';
import editors from 'Cerise_Ui/js/form/element/wysiwyg/editor';
import configureWidget from './dialog';
import placeholders, { type KnownWidget } from './placeholders';

/** The editor for content whose directives are evaluated. It shows each widget as a placeholder. */
interface ContentEditor extends WysiwygType {
  widgets: Record<string, KnownWidget>;
  editWidget(editor: Editor): Promise<void>;
}

const PLACEHOLDER_STYLE = `[data-widget] {
  display: inline-block; padding: 6px 12px; border: 1px dashed #948c84; border-radius: 8px;
  background: #f6f3ef; font-weight: 500; cursor: pointer;
}`;

function selectedWidget(editor: Editor): HTMLElement | null {
  return editor.selection.getNode().closest<HTMLElement>('[data-widget]');
}

export default Wysiwyg.extend<ContentEditor>({
  defaults: { widgets: {}, extraButtons: 'widget' },

  setUpEditor(editor) {
    const edit = (): void => void this.editWidget(editor);
    editor.contentStyles.push(PLACEHOLDER_STYLE);
    editor.ui.registry.addButton('widget', {
      text: $t('Widget'),
      tooltip: $t('Insert or edit a widget'),
      onAction: edit,
    });

    editor.on('BeforeSetContent', (event) => {
      event.content = placeholders.show(event.content, Object.values(this.widgets));
    });
    editor.on('GetContent', (event) => {
      if (event.format === 'html') event.content = placeholders.hide(event.content);
    });
    editor.on('dblclick', () => selectedWidget(editor) && edit());
    editor.on('keydown', (event) => {
      if (event.key !== 'Enter' || !selectedWidget(editor)) return;
      event.preventDefault();
      edit();
    });
  },

  async editWidget(editor) {
    const selected = selectedWidget(editor);
    const bookmark = editor.selection.getBookmark(2, true);
    const directive = await configureWidget(
      selected ? decodeURIComponent(selected.dataset['widget'] ?? '') : undefined,
    );

    editor.focus();
    if (directive === undefined) return;
    if (selected) editor.selection.select(selected);
    else editor.selection.moveToBookmark(bookmark);
    editor.insertContent(editors.toEditor(directive));
  },
});
