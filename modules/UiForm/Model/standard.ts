// The rules are written once, where the browser's build finds them.
export { default as standard } from '../../../web/base/Ui/js/lib/validation/standard';
