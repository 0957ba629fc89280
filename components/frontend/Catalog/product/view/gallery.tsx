import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { Picture } from '#components/ui/Picture';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import { shownPictures } from '#modules/Catalog/Api/currentPage';
import type { Picture as PictureData } from '#modules/Catalog/Api/product';
import type View from '#modules/Catalog/Block/Product/View';
import { pictureSource, pictureUrl } from '#modules/Media/Api/pictureUrl';

const STAGE_WIDTH = 720;
const THUMBNAIL_WIDTH = 80;
const ZOOM_WIDTH = 2048;

function Thumbnails({ pictures }: { pictures: readonly PictureData[] }): ReactNode {
  return (
    <div className="gallery-thumbs">
      {pictures.map(({ file }, index) => (
        <a
          key={file}
          href={`#picture-${index + 1}`}
          aria-label={__('Picture %1 of %2', index + 1, pictures.length)}
        >
          <Picture source={pictureSource(file, THUMBNAIL_WIDTH)} sizes={`${THUMBNAIL_WIDTH}px`} alt="" />
        </a>
      ))}
    </div>
  );
}

function Zoom(): ReactNode {
  return (
    <dialog className="gallery-zoom" aria-label={__('Enlarged pictures')}>
      <Button variant="icon-only" aria-label={__('Close')}>
        <Icon name="icon-close" />
      </Button>
      <div className="gallery-zoom-pictures" tabIndex={0} role="group" aria-label={__('Pictures')} />
    </dialog>
  );
}

/** Without a script, the stage scrolls, the thumbnails are anchors, and a picture links to its large file. */
export default function Gallery({ product, offer: { pictures } }: PropsOf<View>): ReactNode {
  // They stay for a variant with one picture, so that choosing it moves nothing.
  const hasThumbnails = pictures.length > 1 || shownPictures(product).length > 1;
  return (
    <div data-offer="gallery" data-offer-key={pictures.map(({ file }) => file).join()}>
      <div className="gallery" {...mageInit({ 'Cerise_Catalog/js/gallery': {} })}>
        <div className="gallery-stage">
          {pictures.length === 0 && <Picture source={null} alt="" />}
          {pictures.map(({ file, label }, index) => (
            <a
              key={file}
              id={`picture-${index + 1}`}
              href={pictureUrl(file, ZOOM_WIDTH)}
              title={__('Enlarge')}
            >
              <Picture
                source={pictureSource(file, STAGE_WIDTH)}
                sizes="(min-width: 90rem) 680px, (min-width: 48rem) 50vw, 100vw"
                alt={label}
                isEager={index === 0}
              />
            </a>
          ))}
        </div>
        {hasThumbnails && <Thumbnails pictures={pictures} />}
        <Zoom />
      </div>
    </div>
  );
}
