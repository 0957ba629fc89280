import ko, { type Observable } from 'knockout';
import $t from 'mage/translate';
import url from 'mage/url';
import { afterConfirming } from 'Cerise_Ui/js/grid/follow';
import { formatNumber } from 'Cerise_Ui/js/grid/format';
import { get, post } from 'Cerise_Ui/js/grid/http';
import type { MassActions } from 'Cerise_Ui/js/grid/massactions';
import Part, { type GridPart } from 'Cerise_Ui/js/grid/part';
import createDialog, { type Dialog } from 'Cerise_Ui/js/modal/dialog';
import type { Message } from '#framework/http';
import type { AssetDetails } from '#modules/MediaGallery/Controller/Adminhtml/Image/Details';

type Texts = Record<'title' | 'description' | 'keywords', string>;

/** The panel that shows one picture, its texts and where it is used. */
export interface Details extends GridPart {
  dialog?: Dialog;
  openId?: number;
  asset: Observable<AssetDetails | undefined>;
  draft: Record<keyof Texts, Observable<string>>;
  message: Observable<Message | undefined>;
  isBusy: Observable<boolean>;
  massActions: Observable<MassActions | undefined>;
  attach(element: HTMLElement): void;
  open(id: number): Promise<void>;
  load(id: number): Promise<void>;
  dismiss(): void;
  facts(asset: AssetDetails): string;
  attempt(work: () => Promise<void>): Promise<void>;
  save(asset: AssetDetails): Promise<void>;
  discard(asset: AssetDetails): void;
}

function textsOf({ title, description, keywords }: AssetDetails): Texts {
  return { title, description, keywords: keywords.join('\n') };
}

export default Part.extend<Details>({
  defaults: { template: 'Cerise_MediaGallery/details', gridRole: 'details', isBusy: false },

  initObservable() {
    this._super();
    this.asset = ko.observable();
    this.message = ko.observable();
    this.draft = { title: ko.observable(''), description: ko.observable(''), keywords: ko.observable('') };
    this.massActions = this.findPart('massActions');
    return this.observe('isBusy');
  },

  attach(element) {
    this.dialog = createDialog(element, {
      type: 'slide',
      modalClass: 'media-details',
      dismiss: () => this.dismiss(),
    });
  },

  async open(id) {
    this.openId = id;
    this.asset(undefined);
    this.dialog?.setTitle($t('Picture'));
    this.dialog?.open();
    await this.attempt(() => this.load(id));
  },

  async load(id) {
    const asset = await get<AssetDetails>(url.build('media_gallery/image/details'), { id });
    if (id !== this.openId) return;
    for (const [name, text] of Object.entries(textsOf(asset))) this.draft[name as keyof Texts](text);
    this.asset(asset);
    this.dialog?.setTitle(asset.name);
  },

  dismiss() {
    const asset = this.asset();
    const isChanged = asset && ko.toJSON(this.draft) !== JSON.stringify(textsOf(asset));
    const question = { title: $t('Unsaved changes'), message: $t('Close without saving?') };
    afterConfirming(isChanged ? question : undefined, () => this.dialog?.close());
  },

  facts({ mimeType, width, height, size }) {
    const format = mimeType.replace('image/', '').toUpperCase();
    return $t('%1 · %2 × %3 pixels · %4 KB', format, width, height, formatNumber(Math.ceil(size / 1024)));
  },

  async attempt(work) {
    this.message(undefined);
    this.isBusy(true);
    await work().catch((error: Error) => this.message({ type: 'error', text: error.message }));
    this.isBusy(false);
  },

  save({ id, version }) {
    return this.attempt(async () => {
      const fields = { id, version, ...ko.toJS(this.draft) };
      const { warning } = await post<{ warning?: string }>(
        url.build('media_gallery/image/saveDetails'),
        fields,
      );
      void this.source.reload();
      this.massActions()?.messages([
        { type: warning ? 'warning' : 'success', text: warning ?? $t('The picture was saved.') },
      ]);
      this.dialog?.close();
    });
  },

  discard({ id, name }) {
    const remove = async (): Promise<void> => {
      const { messages } = await post<{ messages: Message[] }>(url.build('media_gallery/image/massDelete'), {
        selected: [id],
      });
      this.massActions()?.messages(messages);
      this.massActions()?.selections()?.deselectAll();
      this.dialog?.close();
      await this.source.reload();
    };
    const question = { title: $t('Delete picture'), message: $t('Delete "%1" for good?', name) };
    afterConfirming(question, () => void this.attempt(remove));
  },
});
