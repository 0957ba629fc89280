import pictureSources from '../picture-sources';
import Uploader, { type FileUploader } from './file-uploader';

export default Uploader.extend<FileUploader>({
  defaults: {
    allowedExtensions: 'jpg jpeg png gif webp avif',
    uploaderConfig: { url: 'media/picture/upload' },
  },

  getSources: () => pictureSources,
});
