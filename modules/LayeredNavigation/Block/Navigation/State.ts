import { Block } from '#framework/layout';
import { currentLayer, type Layer } from '../../Model/layer';

export default class State extends Block {
  static template = 'Cerise_LayeredNavigation::layer/state';

  load(): { layer: Layer | undefined } {
    return { layer: currentLayer.find() };
  }
}
