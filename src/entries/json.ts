export { toCodeFrame, type CodeFrameOptions } from '../integrations/config/shared/code-frame.js';
export type { FileContent } from '../integrations/config/shared/decode.js';
export type { ConfigOptions } from '../integrations/config/shared/parse-config.js';
export { parseJson } from '../integrations/config/json/parse-json.js';
