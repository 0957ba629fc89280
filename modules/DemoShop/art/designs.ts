import type { Drawing } from './drawing';
import { BRASS, CREAM, type Fabric } from './fabrics';
import * as accessories from './shapes/accessories';
import { skirt, trousers } from './shapes/bottoms';
import { top, type Top } from './shapes/top';
import { HORN } from './shapes/trims';

export type Design = [draw: (art: Drawing) => void, fabric: Fabric];

const jersey: Fabric = {};
const poplin: Fabric = { crumple: 1.1, heather: 0.15 };
const linen: Fabric = { crumple: 1.7, heather: 0.8 };
const silk: Fabric = { crumple: 1.3, sheen: 2.2, heather: 0 };
const fleece: Fabric = { crumple: 0.8, heather: 0.7 };
const merino: Fabric = { crumple: 0.7, heather: 0.6 };
const knit: Fabric = { weave: 'knit', crumple: 0.6, heather: 0.5 };
const rib: Fabric = { weave: 'rib', crumple: 0.6 };
const twill: Fabric = { weave: 'twill', crumple: 0.9 };
const denim: Fabric = { weave: 'twill', heather: 1.2, thread: '#c99a55' };
const cord: Fabric = { weave: 'cord', crumple: 0.8, sheen: 1.3 };
const wool: Fabric = { crumple: 0.4, heather: 0.8, sheen: 0.8 };
const shell: Fabric = { crumple: 0.9, sheen: 1.7, heather: 0 };
const leather: Fabric = { crumple: 0.15, sheen: 1.8, thread: '#d8c3a0' };
const canvas: Fabric = { weave: 'twill', crumple: 0.6, heather: 0.6 };

const tee: Top = { neck: 'crew', sleeve: 'short' };
const fitted = { chest: 158, waist: 146, hem: 162, length: 520 };
const shirt: Top = { neck: 'collar', sleeve: 'long', front: 'buttons', hasShirtTail: true, length: 620 };
const jumper: Top = { neck: 'crew', sleeve: 'long', isRibbed: true, length: 510 };
const jacket: Top = { neck: 'collar', sleeve: 'long', front: 'buttons', chest: 190, buttons: HORN };
const coat: Top = { neck: 'lapel', sleeve: 'long', length: 880, hem: 212, buttons: HORN, pockets: ['welt'] };
const dress = { chest: 142, waist: 120, hem: 270, length: 940 };

/** How each product is drawn, by SKU. */
export const DESIGNS: Record<string, Design> = {
  WT01: [top({ ...tee, ...fitted }), jersey],
  WT02: [top({ neck: 'boat', sleeve: 'long', chest: 166, length: 530 }), { print: 'stripe' }],
  WT03: [top({ neck: 'scoop', sleeve: 'none', ...fitted, chest: 146, waist: 130, hem: 146 }), rib],
  WT04: [top({ ...shirt, chest: 172, pockets: ['chest'] }), linen],
  WT05: [top({ ...shirt, ...fitted, neck: 'camp', length: 570 }), silk],
  WT06: [top({ ...tee, ...fitted, neck: 'v' }), linen],
  WT07: [top({ ...jumper, neck: 'hood', length: 440, chest: 186 }), fleece],
  WK01: [top({ ...jumper, surface: 'cable', length: 480 }), knit],
  WK02: [top({ ...jumper, ...fitted, neck: 'roll', hem: 150, length: 490 }), merino],
  WK03: [top({ ...jumper, neck: 'v', front: 'buttons', buttons: HORN, pockets: ['patch'] }), knit],
  WK04: [top({ ...jumper, neck: 'v', sleeve: 'none', chest: 168, length: 450, surface: 'cable' }), knit],
  WK05: [top({ ...jumper, neck: 'stand', front: 'half-zip', length: 480 }), { ...knit, print: 'stripe' }],
  WO01: [top({ ...coat, front: 'double', belt: 'buckle', chest: 172, waist: 156, hem: 226 }), twill],
  WO02: [top({ ...coat, belt: 'tie', front: 'wrap', chest: 176, waist: 160, hem: 198 }), wool],
  WO03: [top({ ...jacket, neck: 'crew', surface: 'diamond', pockets: ['patch'], length: 540 }), shell],
  WO04: [top({ ...jacket, chest: 176, length: 480, pockets: ['flaps', 'welt'], buttons: BRASS }), denim],
  WO05: [top({ ...jacket, neck: 'stand', front: 'zip', surface: 'channel', chest: 200, length: 520 }), shell],
  WD01: [top({ ...dress, neck: 'v', sleeve: 'short', front: 'wrap', belt: 'tie' }), { print: 'floral' }],
  WD02: [
    top({
      ...dress,
      neck: 'collar',
      sleeve: 'short',
      front: 'buttons',
      belt: 'tie',
      hem: 240,
      buttons: HORN,
    }),
    linen,
  ],
  WD03: [
    top({ ...dress, neck: 'scoop', sleeve: 'none', belt: 'seam', tiers: [540, 730], hem: 290 }),
    { print: 'gingham' },
  ],
  WD04: [top({ ...dress, neck: 'v', sleeve: 'none', hem: 200 }), silk],
  WD05: [
    top({ ...dress, neck: 'roll', sleeve: 'long', waist: 128, hem: 160, isRibbed: true, length: 860 }),
    rib,
  ],
  WB01: [trousers({ style: 'jeans', waist: 124, leg: 132 }), denim],
  WB02: [trousers({ style: 'tailored', waist: 118, leg: 196, hasPleats: true }), wool],
  WB03: [skirt({ style: 'pleated', hem: 270, length: 700 }), { ...silk, crumple: 0.4 }],
  WB04: [skirt({ style: 'buttoned', hem: 210, length: 480 }), cord],
  WB05: [trousers({ style: 'drawcord', waist: 130, leg: 186, length: 380 }), linen],
  WB06: [skirt({ style: 'bias', hem: 236, length: 720 }), { ...silk, print: 'dot' }],
  MT01: [top({ ...tee, length: 580 }), jersey],
  MT02: [top({ ...tee, pockets: ['chest'], length: 580 }), { print: 'stripe' }],
  MT03: [top({ ...shirt, pockets: ['chest'] }), { ...poplin, print: 'pinstripe' }],
  MT04: [top({ ...shirt, pockets: ['flaps'], buttons: HORN }), { ...twill, print: 'check' }],
  MT05: [top({ ...tee, neck: 'collar', front: 'half-buttons', length: 580 }), fleece],
  MT06: [top({ ...tee, neck: 'camp', front: 'buttons', pockets: ['chest'] }), linen],
  MT07: [top({ ...jumper, neck: 'hood', pockets: ['pouch'], chest: 190, length: 530 }), fleece],
  MT08: [top({ ...jumper, chest: 188 }), fleece],
  MT09: [top({ neck: 'crew', sleeve: 'long', front: 'half-buttons', length: 590 }), { weave: 'waffle' }],
  MK01: [top({ ...jumper, length: 530 }), merino],
  MK02: [top({ ...jumper, neck: 'roll', surface: 'cable', chest: 188, length: 530 }), knit],
  MK03: [top({ ...jumper, neck: 'stand', front: 'half-zip', length: 530 }), rib],
  MK04: [
    top({ ...jumper, neck: 'v', front: 'buttons', buttons: HORN, pockets: ['welt'], length: 540 }),
    knit,
  ],
  MO01: [top({ ...jacket, pockets: ['chest', 'patch'], length: 590 }), twill],
  MO02: [
    top({
      ...jacket,
      front: 'zip',
      pockets: ['flaps', 'patch'],
      collarFill: '#5a3d2a',
      buttons: BRASS,
      length: 620,
    }),
    shell,
  ],
  MO03: [top({ ...jumper, neck: 'stand', front: 'zip', pockets: ['welt'], chest: 194 }), shell],
  MO04: [
    top({ neck: 'stand', sleeve: 'none', front: 'zip', surface: 'channel', chest: 196, pockets: ['welt'] }),
    shell,
  ],
  MO05: [top({ ...jacket, neck: 'hood', pockets: ['patch'], length: 700, hem: 206, buttons: CREAM }), shell],
  MO06: [top({ ...coat, front: 'buttons', chest: 190, hem: 200, length: 820 }), wool],
  MB01: [trousers({ style: 'jeans', leg: 122, ends: 'turn-up' }), denim],
  MB02: [trousers({ style: 'tailored', leg: 116 }), twill],
  MB03: [trousers({ style: 'drawcord', leg: 104, ends: 'rib', length: 850 }), fleece],
  MB04: [trousers({ style: 'tailored', leg: 170, length: 460, ends: 'turn-up' }), twill],
  MB05: [trousers({ style: 'tailored', leg: 140, hasCargoPockets: true }), canvas],
  AB01: [accessories.tote, canvas],
  AB02: [accessories.backpack, canvas],
  AB03: [accessories.saddleBag, leather],
  AB04: [accessories.holdall, canvas],
  AH01: [accessories.beanie, { ...rib, heather: 0.8 }],
  AH02: [accessories.cap, canvas],
  AH03: [accessories.bucketHat, canvas],
  AH04: [accessories.scarf, { ...wool, weave: 'twill', print: 'check' }],
  AS01: [accessories.socks, { ...rib, heather: 1 }],
  AS02: [accessories.belt, leather],
  AS03: [accessories.cardHolder, leather],
};
