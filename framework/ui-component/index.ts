export { checkUiComponents } from './checkUiComponents';
export { currentUiFiles } from './UiFiles';
export { applyMeta, metaNode, type Meta, type MetaNode } from './meta';
export { applyDefaults, evaluateTree } from './evaluate';
export { toJsLayout, type JsLayout } from './toJsLayout';
export { everyNode, type DeclaredNode, type UiConfig, type UiNode } from './UiNode';
export { isRecord, mergeValues } from './values';
