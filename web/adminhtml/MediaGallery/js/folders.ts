import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import url from 'mage/url';
import type { Multiselect } from 'Cerise_Ui/js/grid/columns/multiselect';
import { afterConfirming } from 'Cerise_Ui/js/grid/follow';
import { get, post, type Fields } from 'Cerise_Ui/js/grid/http';
import Part, { type GridPart } from 'Cerise_Ui/js/grid/part';
import type { Folder } from '#modules/MediaGallery/Model/folders';
import ask from './ask';

export interface Folders extends GridPart {
  list: ObservableArray<Folder>;
  /** A folder's id, `none` for the pictures in no folder, or empty for all. */
  currentId: Observable<string>;
  canManage: Observable<boolean>;
  failure: Observable<string>;
  selections: Observable<Multiselect | undefined>;
  current(): Folder | undefined;
  open(id: string | number): void;
  load(): Promise<void>;
  askName(title: string, name: string, fields: Fields): void;
  create(): void;
  rename(folder: Folder): void;
  discard(folder: Folder): void;
}

export default Part.extend<Folders>({
  defaults: {
    template: 'Cerise_MediaGallery/folders',
    gridRole: 'folders',
    currentId: '',
    canManage: false,
    failure: '',
  },

  initObservable() {
    this._super();
    this.list = ko.observableArray<Folder>();
    this.selections = this.findPart('selections');
    void this.load();
    return this.observe('currentId canManage failure');
  },

  current() {
    return this.list().find(({ id }) => String(id) === this.currentId());
  },

  open(id) {
    this.currentId(String(id));
    this.selections()?.deselectAll();
    this.source.set('params.folder', String(id));
    this.source.update({ paging: { ...this.source.view().paging, current: 1 } });
  },

  async load() {
    try {
      const reply = await get<{ folders: Folder[]; canManage: boolean }>(
        url.build('media_gallery/folder/index'),
        {},
      );
      this.list(reply.folders);
      this.canManage(reply.canManage);
      this.failure('');
    } catch (error) {
      this.failure((error as Error).message);
    }
  },

  askName(title, value, fields) {
    const input = { className: 'admin__control-text', value, required: true, maxLength: 80 };
    ask({
      title,
      label: $t('Folder name'),
      action: $t('Save'),
      control: Object.assign(document.createElement('input'), input),
      submit: async (name) => {
        const { id } = await post<{ id: number }>(url.build('media_gallery/folder/save'), {
          ...fields,
          name,
        });
        await this.load();
        this.open(id);
      },
    });
  },

  create() {
    const parent = this.current();
    this.askName(parent ? $t('New folder in "%1"', parent.name) : $t('New folder'), '', {
      parent: parent?.id,
    });
  },

  rename({ id, name }) {
    this.askName($t('Rename folder'), name, { id });
  },

  discard({ id, name }) {
    const message = $t('Delete "%1" and its subfolders? Their pictures are kept, under Unfiled.', name);
    afterConfirming({ title: $t('Delete folder'), message }, () => {
      post(url.build('media_gallery/folder/delete'), { id }).then(
        () => this.load().then(() => this.open('')),
        (error: Error) => this.failure(error.message),
      );
    });
  },
});
