import type { Observable } from 'knockout';
import $t from 'mage/translate';
import Base, { type MassActions } from 'Cerise_Ui/js/grid/massactions';
import ask from './ask';
import type { Folders } from './folders';

interface GalleryActions extends MassActions {
  folders: Observable<Folders | undefined>;
}

/** Asks where to, before a move. */
export default Base.extend<GalleryActions>({
  defaults: { gridRole: 'massActions' },

  initObservable() {
    this._super();
    this.folders = this.findPart('folders');
    return this;
  },

  run(action, selections) {
    if (action.type !== 'move') {
      this._super();
      return;
    }
    const control = Object.assign(document.createElement('select'), { className: 'admin__control-select' });
    control.add(new Option($t('Unfiled'), 'none'));
    for (const { id, name, depth } of this.folders()?.list() ?? []) {
      control.add(new Option('\u2003'.repeat(depth) + name, String(id)));
    }
    const moveUrl = (action.url ?? '').replace(/\/$/, '');
    ask({
      title: $t('Move pictures'),
      label: $t('To folder'),
      action: $t('Move'),
      control,
      submit: (target) => void this.runByAjax(`${moveUrl}/target/${target}`, selections),
    });
  },
});
