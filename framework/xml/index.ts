export { argumentType, mergeArguments, scalarArgument } from './arguments';
export { mergeXml, type XmlIdentities } from './mergeXml';
export { parseXml } from './parseXml';
export { collectMistakes, didYouMean, requiredAttribute, SourceError } from './SourceError';
export { childNamed, childrenNamed, descendants, isFalse, isTrue } from './XmlNode';
export type { SourcePosition, XmlNode } from './XmlNode';
