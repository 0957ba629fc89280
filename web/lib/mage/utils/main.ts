import * as arrays from './arrays';
import * as misc from './misc';
import * as objects from './objects';
import * as paths from './paths';
import { template } from './template';

/** `mageUtils` @api */
export default { ...arrays, ...misc, ...objects, ...paths, template };
