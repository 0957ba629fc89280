import $t from 'mage/translate';
import type { PictureSource } from 'Cerise_Ui/js/form/picture-sources';

export default function withGallery(sources: PictureSource[]): PictureSource[] {
  const pick: PictureSource['pick'] = async (options) =>
    (await import('Cerise_MediaGallery/js/picker')).default(options);
  return [...sources, { label: $t('Choose from gallery'), pick }];
}
