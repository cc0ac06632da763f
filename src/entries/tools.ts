export {
  toToolError,
  type ToolError,
  type ToolErrorOptions,
} from '../integrations/servers/tools/tool-error.js';
