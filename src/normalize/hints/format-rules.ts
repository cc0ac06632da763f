// Validators disagree on the edges of a format. These tests take only what all of them take, so a
// text that passes here passes there.

import { tableOf } from '../../model/collections.js';
import type { ParamsByCode } from '../../model/issue.js';
import { timeExample } from '../../wording/formats.js';

export interface FormatTest {
  /** Never true of a text that the validator would refuse. */
  readonly passes: (text: string) => boolean;
  /** The text would pass, but for a check digit. */
  readonly isMistyped?: ((text: string) => boolean) | undefined;
}

type Params = ParamsByCode['invalid_format'];
type Test = (text: string, params: Params) => boolean;

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);

const isHost = /* @__PURE__ */ matches(/^(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,24}$/i);
const isIpv4 = /* @__PURE__ */ matches(/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.\b|$)){4}$/);
export const isDecimal = /* @__PURE__ */ matches(/^-?\d+(?:\.\d+)?$/);

const isEmail: Test = (text) => isHost(/^\w+(?:[.+-]\w+)*@(.+)$/.exec(text)?.[1] ?? '');

const isUrl: Test = (text, { protocols = ['http', 'https'], hosts }) => {
  const [, protocol = '', host = ''] =
    /^(\w+):\/\/([^/:]+)(?::\d{2,4})?(?:\/[\w./?=&#~-]*)?$/.exec(text) ?? [];
  return protocols.includes(protocol) && isHost(host) && hosts?.includes(host) !== false;
};

const isUuid: Test = (text, { versions = [1, 2, 3, 4, 5] }) =>
  /^[\da-f]{8}(?:-[\da-f]{4}){2}-[89ab][\da-f]{3}-[\da-f]{12}$/i.test(text) &&
  versions.includes(Number(text[14]));

/** `Date` rolls February 30 over into March, so a day is real only if it comes back unchanged. */
const isDay = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === Number(text.slice(8));

/** The message shows an example with the zone and the precision that this variant wants. */
const isTime: Test = (text, params) =>
  text.replace(/\d/g, '0') === timeExample(params)?.replace(/\d/g, '0') &&
  !/(?:^|[T+])(?:2[4-9]|[3-9]\d):|:[6-9]/.test(text) &&
  (params.format === 'time' || isDay(text.slice(0, 10)));

const looksLikeCard = /* @__PURE__ */ matches(/^(?:(?:4\d|5[1-5])\d{14}|3[47]\d{13})$/);
const looksLikeIban = /* @__PURE__ */ matches(/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/);

function passesLuhn(digits: string): boolean {
  const worth = (digit: string, at: number) =>
    (digits.length - at) % 2 ? +digit : ((+digit * 2) % 10) + Number(+digit > 4);
  return !(digits.split('').reduce((sum, digit, at) => sum + worth(digit, at), 0) % 10);
}

function passesMod97(iban: string): boolean {
  const moved = iban.slice(4) + iban.slice(0, 4);
  return BigInt(moved.replace(/\D/g, (letter) => String(parseInt(letter, 36)))) % 97n === 1n;
}

/** For each format, the test of its shape, and that of its check digit if it has one. */
const FORMATS = /* @__PURE__ */ tableOf<readonly [Test, ((text: string) => boolean)?]>({
  email: [isEmail],
  url: [isUrl],
  uuid: [isUuid],
  date: [isDay],
  time: [isTime],
  datetime: [isTime],
  ip: [isIpv4],
  ipv4: [isIpv4],
  hostname: [isHost],
  decimal: [isDecimal],
  number_string: [isDecimal],
  hex_color: [/* @__PURE__ */ matches(/^#(?:[\da-f]{3}){1,2}$/i)],
  hex: [/* @__PURE__ */ matches(/^(?:[\da-f]{2})+$/i)],
  digits: [/* @__PURE__ */ matches(/^\d+$/)],
  alpha: [/* @__PURE__ */ matches(/^[a-z]+$/i)],
  alphanumeric: [/* @__PURE__ */ matches(/^[a-z\d]+$/i)],
  credit_card: [looksLikeCard, passesLuhn],
  iban: [looksLikeIban, passesMod97],
});

/** Our test for a format. Where the validator shows its own pattern, that takes its place. */
export function formatTest(params: Params): FormatTest | undefined {
  const [hasShape, addsUp] = FORMATS.get(params.format) ?? [];
  return (
    hasShape && {
      passes: (text) => hasShape(text, params) && addsUp?.(text) !== false,
      isMistyped(text) {
        const bare = text.replace(/[ -]/g, '');
        return !!addsUp && hasShape(bare, params) && !addsUp(bare);
      },
    }
  );
}
