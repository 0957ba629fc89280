import type { Observable, ObservableArray } from 'knockout';
import $t from 'mage/translate';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import client from '../client';
import type { PictureSource, UploadedFile } from '../picture-sources';
import sortable from '../sortable';

/** A list of stored files. Each one is posted to `uploaderConfig.url`, whose answer joins the list. @api */
export interface FileUploader extends Field<UploadedFile[]> {
  uploaderConfig: { url?: string; paramName?: string };
  isMultipleFiles: boolean;
  /** In bytes. */
  maxFileSize: number;
  /** Separated by spaces. */
  allowedExtensions: string;
  uploadCount: Observable<number>;
  refusals: ObservableArray<string>;
  isDraggedOver: Observable<boolean>;

  getFiles(): UploadedFile[];
  getSources(): PictureSource[];
  getExtensions(): string[];
  isBusy(): boolean;
  isPicture(file: UploadedFile): boolean;
  refusalOf(file: File): string | undefined;
  upload(files: File[]): Promise<void>;
  uploadOne(file: File): Promise<string | undefined>;
  addFile(file: UploadedFile): void;
  removeFile(file: UploadedFile): void;
  moveFile(from: number, to: number): void;
  pickFrom(source: PictureSource): Promise<void>;
  onFilesChosen(field: FileUploader, event: Event): void;
  onDrag(field: FileUploader, event: DragEvent): void;
  onHandleKey(index: number, event: KeyboardEvent): boolean;
  onListRendered(list: HTMLElement): void;
}

export default Abstract.extend<FileUploader>({
  defaults: {
    elementTmpl: 'ui/form/element/uploader',
    previewTmpl: 'ui/form/element/uploader/preview',
    uploaderConfig: {},
    isMultipleFiles: false,
    maxFileSize: 0,
    allowedExtensions: '',
    uploadCount: 0,
    refusals: [],
    isDraggedOver: false,
  },

  initObservable() {
    this._super();
    return this.observe('uploadCount refusals isDraggedOver');
  },

  normalizeData(value) {
    return typeof value === 'object' ? (Object.values(value ?? []) as UploadedFile[]) : [];
  },

  getFiles() {
    return this.normalizeData(this.value()) as UploadedFile[];
  },

  getSources: () => [],

  getExtensions() {
    return (this.allowedExtensions.toLowerCase().match(/\w+/g) ?? []).map((extension) => `.${extension}`);
  },

  isBusy() {
    return this.uploadCount() > 0;
  },

  isPicture({ type, name, url }) {
    return (
      Boolean(url) &&
      (type?.startsWith('image') ?? /\.(jpe?g|png|gif|webp|avif|svg)$/i.test(name || (url ?? '')))
    );
  },

  refusalOf({ name, size }) {
    const extensions = this.getExtensions();
    if (extensions.length > 0 && !extensions.some((extension) => name.toLowerCase().endsWith(extension))) {
      return $t('Only these kinds of file are allowed: %1.', extensions.join(', '));
    }
    if (!this.maxFileSize || size <= this.maxFileSize) return undefined;
    return $t('The file is larger than %1 KB.', Math.floor(this.maxFileSize / 1024));
  },

  async upload(files) {
    const wanted = this.isMultipleFiles ? files : files.slice(0, 1);
    this.refusals([]);
    this.uploadCount(this.uploadCount() + wanted.length);
    for (const file of wanted) {
      const refusal = this.refusalOf(file) ?? (await this.uploadOne(file));
      if (refusal) this.refusals.push(refusal.includes(file.name) ? refusal : `${file.name}: ${refusal}`);
      this.uploadCount(this.uploadCount() - 1);
    }
  },

  async uploadOne(file) {
    const { url, paramName = this.index } = this.uploaderConfig;
    if (!url) return $t('This field has no uploaderConfig.url.');
    const body = new FormData();
    body.set('param_name', paramName);
    body.set(paramName, file);
    const reply = await client.post(url, body);
    if (reply.error) return client.messagesOf(reply).join(' ');
    const { error: _error, ...stored } = reply;
    this.addFile({ name: file.name, ...stored });
    return undefined;
  },

  addFile(file) {
    const isPresent = this.getFiles().some((other) => other.file !== undefined && other.file === file.file);
    if (!isPresent) this.value(this.isMultipleFiles ? [...this.getFiles(), file] : [file]);
  },

  removeFile(file) {
    this.value(this.getFiles().filter((other) => other !== file));
    document.getElementById(this.uid)?.focus();
  },

  moveFile(from, to) {
    const files = [...this.getFiles()];
    if (to < 0 || to >= files.length) return;
    files.splice(to, 0, ...files.splice(from, 1));
    this.value(files);
    document.getElementById(`${this.uid}-handle-${to}`)?.focus();
  },

  async pickFrom(source) {
    for (const file of await source.pick({ multiple: this.isMultipleFiles })) this.addFile(file);
  },

  onFilesChosen(_field, { target }) {
    const input = target as HTMLInputElement;
    void this.upload([...(input.files ?? [])]);
    input.value = '';
  },

  onDrag(_field, { type, dataTransfer }) {
    if (this.disabled()) return;
    this.isDraggedOver(type === 'dragover');
    if (type === 'drop') void this.upload([...(dataTransfer?.files ?? [])]);
  },

  onHandleKey(index, event) {
    const step = sortable.stepOf(event);
    if (step) this.moveFile(index, index + step);
    return !step;
  },

  onListRendered(list) {
    if (this.isMultipleFiles) void sortable.enableDragging(list, (from, to) => this.moveFile(from, to));
  },
});
