import { nested, nestedRemove } from 'mage/utils/paths';
import registry from '../../registry/registry';
import events from '../events';
import { announce, type UiState } from '../state';

const KEY = 'appData';

/** Serves for the life of the page where the browser refuses to store anything. */
let unsaved: object | undefined;

function read(): object {
  try {
    return unsaved ?? Object(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return {};
  }
}

function change(path: string, edit: (root: object) => void): UiState {
  const oldValue = storage.get(path);
  const root = read();
  edit(root);
  try {
    localStorage.setItem(KEY, JSON.stringify(root));
  } catch {
    unsaved = root;
  }
  announce(storage, path, oldValue, storage.get(path));
  return storage;
}

/** Where `statefull` properties are kept, unless `storageConfig.provider` names another component. */
const storage: UiState = {
  ...(events as UiState),
  get: (path) => nested(read(), path),
  set: (path, value) => change(path, (root) => nested(root, path, value)),
  remove: (path) => change(path, (root) => nestedRemove(root, path)),
};

registry.set('localStorage', storage);

export default storage;
