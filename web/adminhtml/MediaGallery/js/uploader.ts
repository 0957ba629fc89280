import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import url from 'mage/url';
import Part, { type GridPart } from 'Cerise_Ui/js/grid/part';

interface Notice {
  type: 'success' | 'notice' | 'error';
  text: string;
}

export interface Uploader extends GridPart {
  total: Observable<number>;
  done: Observable<number>;
  notices: ObservableArray<Notice>;
  queue: { file: File; folder: string }[];
  /** Makes the whole gallery a place to drop files. */
  acceptDrops(element: HTMLElement): void;
  onChosen(data: unknown, event: Event): void;
  upload(files: File[]): Promise<void>;
}

/** Gives nothing for a picture that was added. */
async function send(file: File, folder: string): Promise<Notice | undefined> {
  const body = new FormData();
  body.set('image', file);
  body.set('folder', folder);
  const headers = {
    'x-requested-with': 'XMLHttpRequest',
    'x-form-key': String(Reflect.get(window, 'FORM_KEY')),
  };
  const reply: { isNew?: boolean; name?: string; message?: string } = await fetch(
    url.build('media_gallery/image/upload'),
    { method: 'POST', body, headers },
  )
    .then((response) => response.json())
    .catch(() => ({}));
  if (reply.isNew) return undefined;
  if (reply.name !== undefined) {
    return { type: 'notice', text: $t('"%1" is already in the gallery, as "%2".', file.name, reply.name) };
  }
  const reason = reply.message ?? $t('It may be too large, or the connection was lost.');
  const text = reason.includes(file.name) ? reason : $t('"%1" was not uploaded. %2', file.name, reason);
  return { type: 'error', text };
}

export default Part.extend<Uploader>({
  defaults: { template: 'Cerise_MediaGallery/uploader', gridRole: 'uploader', total: 0, done: 0 },

  initObservable() {
    this._super();
    this.queue = [];
    this.notices = ko.observableArray<Notice>();
    return this.observe('total done');
  },

  acceptDrops(element) {
    const zone = element.closest<HTMLElement>('.data-grid-wrap') ?? element;
    const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
    zone.addEventListener('dragover', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      zone.classList.add('_dropping');
    });
    zone.addEventListener('dragleave', () => zone.classList.remove('_dropping'));
    zone.addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      zone.classList.remove('_dropping');
      void this.upload([...(event.dataTransfer?.files ?? [])]);
    });
  },

  onChosen(_data, { target }) {
    const input = target as HTMLInputElement;
    void this.upload([...(input.files ?? [])]);
    input.value = '';
  },

  /** One file at a time, so that a bad one stops no other. Files dropped meanwhile join the queue. */
  async upload(files) {
    const isRunning = this.total() > 0;
    const folder = String(this.source.params['folder'] ?? '');
    this.queue.push(...files.map((file) => ({ file, folder })));
    this.total(this.total() + files.length);
    if (isRunning) return;

    this.notices([]);
    let added = 0;
    for (let next = this.queue.shift(); next; next = this.queue.shift()) {
      const notice = await send(next.file, next.folder);
      if (notice) this.notices.push(notice);
      else added++;
      this.done(this.done() + 1);
    }
    this.total(0);
    this.done(0);
    if (added > 0) this.notices.unshift({ type: 'success', text: $t('Uploaded %1 picture(s).', added) });
    await this.source.reload();
  },
});
