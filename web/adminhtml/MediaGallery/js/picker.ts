import ko from 'knockout';
import $t from 'mage/translate';
import url from 'mage/url';
import registry from 'uiRegistry';
import alert from 'Cerise_Ui/js/modal/alert';
import createDialog from 'Cerise_Ui/js/modal/dialog';
import type { Picture, Tiles } from './tiles';

const NAMESPACE = 'media_gallery_listing';

interface Gallery {
  element: HTMLElement;
  tiles: Tiles;
}

/** Loaded once for a page, so that it reopens in the folder where it was left. */
let gallery: Promise<Gallery> | undefined;

async function load(): Promise<Gallery> {
  const address = url.build(`mui/index/render?namespace=${NAMESPACE}`);
  const response = await fetch(address, { headers: { 'x-requested-with': 'XMLHttpRequest' } }).catch(
    () => undefined,
  );
  if (response?.status === 403) throw new Error($t('Your role may not browse the media gallery.'));
  if (!response?.ok) throw new Error($t('The media gallery could not be loaded.'));

  const element = Object.assign(document.createElement('div'), { hidden: true });
  element.append(document.createRange().createContextualFragment(await response.text()));
  document.body.append(element);
  element.dispatchEvent(new Event('contentUpdated', { bubbles: true }));
  return { element, tiles: await registry.promise<Tiles>(`${NAMESPACE}.${NAMESPACE}.tiles`) };
}

function choose({ element, tiles }: Gallery, multiple: boolean): Promise<Picture[]> {
  return new Promise((resolve) => {
    let chosen: Picture[] = [];
    const accept = (): void => {
      chosen = tiles.picked();
      dialog.close();
    };
    const dialog = createDialog(element, {
      type: 'slide',
      title: multiple ? $t('Choose pictures') : $t('Choose a picture'),
      modalClass: 'media-picker',
      buttons: [
        { text: $t('Cancel'), class: 'action-secondary' },
        { text: $t('Add selected'), class: 'action-primary media-picker-accept', click: accept },
      ],
      closed() {
        dialog.element.remove();
        watcher.dispose();
        resolve(chosen);
      },
    });
    tiles.picked([]);
    tiles.picker({ multiple, accept });
    const watcher = ko.computed(() =>
      dialog.element
        .querySelector('.media-picker-accept')
        ?.toggleAttribute('disabled', tiles.picked().length === 0),
    );
    element.hidden = false;
    dialog.open();
  });
}

/** Opens the gallery in a dialog. Gives the chosen pictures, or none if the user gives up. @api */
export default async function pickPictures({ multiple = false } = {}): Promise<Picture[]> {
  try {
    const loaded = await (gallery ??= load());
    if (loaded.tiles.source.hasLoaded()) void loaded.tiles.source.reload();
    return await choose(loaded, multiple);
  } catch (error) {
    gallery = undefined;
    alert({ content: (error as Error).message });
    return [];
  }
}
