import type { Editor, RawEditorOptions } from 'hugerte';
import ko, { type Observable } from 'knockout';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import editors from './wysiwyg/editor';

/** HTML, edited visually or as source. The editor's tidying reaches the value only with a real edit. @api */
export interface Wysiwyg extends Field<string> {
  /** False starts with the source. */
  wysiwyg: Observable<boolean>;
  rows: number;
  editorOptions: RawEditorOptions;
  /** The names of the buttons that `setUpEditor` adds. */
  extraButtons: string;
  editor?: Editor;
  /** The value that was last put into the editor, and what the editor made of it. */
  loaded: { value: string; tidied: string };
  isEditing: boolean;
  getEditorHeight(): number;
  startEditor(target: HTMLElement): Promise<void>;
  /** For a subclass to add buttons and listeners before the editor starts. */
  setUpEditor?(editor: Editor): void;
  connect(editor: Editor): void;
  fillEditor(): void;
  readEditor(): void;
  toggleEditor(): void;
}

const ROW_PX = 22;
const TOOLBAR_PX = 90;

export default Abstract.extend<Wysiwyg>({
  defaults: {
    elementTmpl: 'ui/form/element/wysiwyg',
    wysiwyg: true,
    rows: 10,
    editorOptions: {},
    extraButtons: '',
    isEditing: false,
  },

  initObservable() {
    this._super();
    this.observe('wysiwyg');
    this.disabled.subscribe((isDisabled) => this.editor?.mode.set(isDisabled ? 'readonly' : 'design'));
    return this;
  },

  getEditorHeight() {
    return this.rows * ROW_PX + TOOLBAR_PX;
  },

  async startEditor(target) {
    const options = {
      min_height: this.getEditorHeight(),
      iframe_aria_text: this.label,
      iframe_attrs: { title: this.label },
      setup: (created: Editor) => this.setUpEditor?.(created),
      ...this.editorOptions,
    };
    const editor = await editors.create(target, options, this.extraButtons).catch(() => undefined);
    if (!editor) return void this.wysiwyg(false);
    if (!target.isConnected) return editor.remove();
    ko.utils.domNodeDisposal.addDisposeCallback(target, () => {
      this.editor = undefined;
      editor.remove();
    });
    this.connect(editor);
  },

  connect(editor) {
    this.editor = editor;
    this.fillEditor();
    editor.mode.set(this.disabled() ? 'readonly' : 'design');
    editor.on('input keyup change undo redo ExecCommand blur', () => this.readEditor());
    // Keys pressed in the editor's frame do not reach the page.
    editor.addShortcut('meta+s', '', () => {
      document.dispatchEvent(new KeyboardEvent('keydown', { key: 's', ctrlKey: true }));
    });
  },

  fillEditor() {
    if (!this.editor) return;
    const value = String(this.value() ?? '');
    this.editor.resetContent(editors.toEditor(value));
    this.loaded = { value, tidied: this.editor.getContent() };
  },

  readEditor() {
    if (!this.editor) return;
    const html = this.editor.getContent();
    this.isEditing = true;
    this.value(html === this.loaded.tidied ? this.loaded.value : editors.fromEditor(html));
    this.isEditing = false;
  },

  onUpdate() {
    if (!this.isEditing) this.fillEditor();
    this._super();
  },

  toggleEditor() {
    this.wysiwyg(!this.wysiwyg());
  },
});
