/** A stored file, as an uploader's route describes it. @api */
export interface UploadedFile {
  name: string;
  url?: string;
  file?: string;
  type?: string;
  size?: number;
  [property: string]: unknown;
}

/** A place to choose pictures from, such as a gallery. @api */
export interface PictureSource {
  label: string;
  /** Gives nothing if the user gives up. */
  pick(options: { multiple: boolean }): Promise<UploadedFile[]>;
}

/** Offered by image uploaders and the editor. A mixin adds to the list. @api */
export default [] as PictureSource[];
