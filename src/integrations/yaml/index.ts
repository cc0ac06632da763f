export { toCodeFrame, type CodeFrameOptions } from '../config-file/code-frame.js';
export type { FileContent } from '../config-file/decode.js';
export type { ConfigOptions } from '../config-file/parse-config.js';
export { parseYaml } from './parse-yaml.js';
