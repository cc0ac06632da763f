import type { PipeTransform } from '@nestjs/common';
import type { Schema } from '../../../api/schema.js';
import { enforce } from '../shared/validate-part.js';
import { argumentOf } from './argument.js';
import { classValidator, type ClassPipeOptions } from './classes.js';
import { schemaValidator, type SchemaPipeOptions } from './schemas.js';
import { checkVersion } from './version.js';

/**
 * A pipe that validates an argument against any supported schema, and gives the schema's output.
 *
 * @example
 * create(@Body(validationPipe({ schema: userSchema })) user: User) {}
 */
export function validationPipe<Of extends Schema>(options: SchemaPipeOptions<Of>): PipeTransform;
/**
 * Nest's `ValidationPipe` for class-validator, with errors that `exceptionFilter` answers.
 *
 * @example
 * app.useGlobalPipes(validationPipe({ whitelist: true }));
 */
export function validationPipe(options?: ClassPipeOptions): PipeTransform;
export function validationPipe(
  options: ClassPipeOptions | { schema: unknown } = {},
): PipeTransform {
  checkVersion();
  const validate = 'schema' in options ? schemaValidator(options) : classValidator(options);
  return {
    transform: async (input: unknown, metadata) =>
      enforce(await validate(argumentOf(input, metadata))),
  };
}
