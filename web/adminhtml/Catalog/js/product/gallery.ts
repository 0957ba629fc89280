import type { Observable } from 'knockout';
import type { FileUploader } from 'Cerise_Ui/js/form/element/file-uploader';
import Uploader from 'Cerise_Ui/js/form/element/image-uploader';
import type { UploadedFile } from 'Cerise_Ui/js/form/picture-sources';

interface Picture extends UploadedFile {
  label?: string;
  roles?: string[];
  isDisabled?: boolean;
}

/** A product's pictures. The one that is selected shows its description and roles. */
export interface Gallery extends FileUploader {
  selectedFile: Observable<string | undefined>;
  getSelected(): Picture | undefined;
  select(picture: Picture): void;
  hasRole(picture: Picture | undefined, role: string): boolean;
  changeSelected(change: Partial<Picture>): void;
  toggleRole(role: string): void;
}

const FIRST_PICTURE_ROLES = ['image', 'small_image', 'thumbnail'];

export default Uploader.extend<Gallery>({
  defaults: {
    elementTmpl: 'Cerise_Catalog/product/gallery',
    previewTmpl: 'Cerise_Catalog/product/gallery-picture',
    isMultipleFiles: true,
  },

  initObservable() {
    this._super();
    return this.observe('selectedFile');
  },

  addFile(file) {
    const isFree = (role: string): boolean => !this.getFiles().some((other) => this.hasRole(other, role));
    this._super({ ...file, label: '', roles: FIRST_PICTURE_ROLES.filter(isFree), isDisabled: false });
  },

  getSelected() {
    return this.getFiles().find(({ file }) => file === this.selectedFile());
  },

  select({ file }) {
    this.selectedFile(file === this.selectedFile() ? undefined : file);
  },

  hasRole(picture, role) {
    return picture?.roles?.includes(role) ?? false;
  },

  changeSelected(change) {
    const selected = this.getSelected();
    this.value(
      this.getFiles().map((picture) => (picture === selected ? { ...picture, ...change } : picture)),
    );
  },

  toggleRole(role) {
    const hadRole = this.hasRole(this.getSelected(), role);
    const withoutRole = (picture: Picture): Picture =>
      this.hasRole(picture, role)
        ? { ...picture, roles: picture.roles?.filter((own) => own !== role) }
        : picture;
    this.value(this.getFiles().map(withoutRole));
    if (!hadRole) this.changeSelected({ roles: [...(this.getSelected()?.roles ?? []), role] });
  },
});
